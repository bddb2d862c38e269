/* A function that a script has left to be called: on an event, by a timer or as a command. A hook
 * that is cancelled stays in the list until no call is under way. */
#ifndef SCRIPT_HOOKS_H
#define SCRIPT_HOOKS_H

#include "script/api.h"

typedef struct ScriptCommand ScriptCommand;

struct Hook {
    int id;
    Script *script;
    Reference function;
    AshEntity entity; /* it ends with the entity whose callback made it */
    bool cancelled;

    const AshScriptEvent *event;
    int64_t due, period; /* of a timer, in steps; otherwise 0 */
    ScriptCommand *command;
};

/* Makes a hook for the calling script, with its id as the call's result. */
Hook *hook_add(AshScriptCall *call, Reference function, AshError *error);

/* commands.c */

bool command_hook_add(AshScriptCall *call, AshError *error);

/* Takes the command out of the console, and uncovers any that it hid. */
void command_hook_withdraw(const Hook *hook);

#endif
