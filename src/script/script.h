/* One script file while it runs, and what each language must provide for that.
 *
 * Every file has a Lua state or a Python namespace of its own, so stopping it harms no other. A
 * script that stops may still be on the C stack: it is closed later, when no call is under way. */
#ifndef SCRIPT_SCRIPT_H
#define SCRIPT_SCRIPT_H

#include "base/files.h"
#include "script/budget.h"
#include "script/values.h"

/* Calls under way at once, as when a handler sends a message. */
enum { MAX_CALL_DEPTH = 8 };

typedef struct Script Script;

/* Stands for a function or another object that a language keeps for C. Zero is none. */
typedef int Reference;

/* These run within a call, which has a budget. Before returning false they call script_blame. */
typedef struct Language {
    const char *extension;
    bool needs_trust;
    /* Runs the top of the file. With `only_fields`, untrusted code is read instead. */
    bool (*open)(Script *script, const char *source, bool only_fields);
    void (*close)(Script *script);
    /* A function comes with a new reference. */
    bool (*read_global)(Script *script, const char *name, Value *value);
    /* Makes the `self` of an entity script from a table. */
    bool (*make_object)(Script *script, const Value *table, Reference *object);
    /* An argument of ASH_SCRIPT_FUNCTION passes whatever it refers to. `*result` comes with the
     * type that is wanted: ASH_SCRIPT_ANY, or ASH_SCRIPT_BOOL for whether it was true itself. */
    bool (*call)(Script *script, Reference function, const Value *arguments, int count,
                 Value *result);
    void (*release)(Script *script, Reference reference);
} Language;

extern const Language lua_language, python_language;

typedef enum ScriptRole {
    ROLE_PACK,   /* a pack's init file */
    ROLE_ENTITY, /* shared by the entities that name it */
    ROLE_FILE,   /* run by the `script` command */
} ScriptRole;

typedef enum Callback {
    CALLBACK_START,
    CALLBACK_UPDATE,
    CALLBACK_COLLISION,
    CALLBACK_SEPARATION,
    CALLBACK_COUNT
} Callback;

struct Script {
    AshScripts *scripts;
    ScriptRole role;
    char *name; /* as it was asked for */
    char *path; /* on disk; NULL if it was not found */
    char *root; /* the folder that it may require files from */
    const Language *language;
    void *host; /* the language's own; NULL while closed */

    bool running;
    bool wants_consent;
    AshScriptMessage fault;

    AshNames sources; /* every file that it read or looked for */
    uint64_t stamp;   /* of those, when it did */
    ARRAY(AshEntity) spawned;

    Reference callbacks[CALLBACK_COUNT];
    AshComponentDesc *fields;
};

/* One entry into a script. */
typedef struct Call {
    Script *script;
    AshEntity entity; /* whose callback it is, or zero */
    Budget budget;
    int depth; /* 0 for the outermost */
    int scratch_mark;
    struct Call *outer;
} Call;

Script *script_create(AshScripts *scripts, ScriptRole role, const char *name, const char *root);
void script_free(Script *script);

/* Finds, reads and runs the file. After a failure the script is stopped. */
bool script_open(Script *script, bool only_fields);

/* Frees what its language holds. No call may be under way. */
void script_close(Script *script);

/* Whether one of its files has been saved, added or removed. */
bool script_is_stale(const Script *script);

/* Brackets the use of a language. The values that it gave last until script_leave, which returns
 * `succeeded`, and stops a script that has run out of time. */
bool script_enter(Call *call, Script *script, AshEntity entity);
bool script_leave(Call *call, bool succeeded);

/* Calls a function, and after an error reports it and stops the script. Returns whether the
 * function returned true. */
bool script_call(Script *script, AshEntity entity, Reference function, const Value *arguments,
                 int count);

void script_release(Script *script, Reference reference);

/* Sets the script's fault, and returns false. `file` is on disk, or NULL for the script's own. */
bool script_blame(Script *script, const char *file, int line, const char *cause);

/* Stops the script, with its fault as a message. */
void script_fail(Script *script);

/* Ends its handlers, timers, commands and HUD. */
void script_stop(Script *script);

/* Whether the call that is under way must end: its time is up, or the script has been stopped. */
bool script_is_overdue(Script *script);

/* Reads the module "a.b" from a/b.lua or a/b.py, beside the script or else at its root. `*path`
 * becomes NULL if there is none, and otherwise lasts as long as the script. Free the text. */
char *script_read_module(Script *script, const char *module, const char **path, AshError *error);

#endif
