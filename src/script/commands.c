/* Console commands that scripts add. One may hide another script's, but never the program's. */
#include <ctype.h>
#include <math.h>
#include <stdio.h>
#include <string.h>

#include "ashlar/parse.h"
#include "script/hooks.h"

enum { MAX_TEXT_LENGTH = 500 };

struct ScriptCommand {
    AshCommand command;
    char usage[MAX_TEXT_LENGTH + 1]; /* cut into the names of the command and its parameters */
    char help[MAX_TEXT_LENGTH + 1];
};

static Value word_value(const char *word) {
    double number = 0;
    if (!ash_parse_number(word, 0, 0, &number, NULL)) return value_text(word);
    bool is_whole = number == floor(number) && fabs(number) <= INT32_MAX;
    return is_whole ? value_integer((int64_t)number) : value_number(number);
}

static bool write_reply(Script *script, AshJsonWriter *reply, const Value *result) {
    const AshScene *scene = script->scripts->desc.scene;
    AshError error;
    bool written = true;
    if (result->type == ASH_SCRIPT_TABLE) {
        for (int i = 0; i < result->count && written; i++) {
            written = value_write(scene, reply, result->items[i].key, &result->items[i], &error);
        }
    } else if (result->type != ASH_SCRIPT_NONE) {
        written = value_write(scene, reply, "result", result, &error);
    }
    return written || script_blame(script, NULL, 0, error.message);
}

/* An error here is most often a slip in what was typed, so it fails the command and leaves the
 * script running. */
static bool run_command(AshCall *command, AshError *error) {
    const Hook *hook = command->context;
    Script *script = hook->script;
    AshScripts *scripts = script->scripts;
    if (scripts->call) return ash_fail(error, "a script cannot run a script's command");
    Value words[ASH_MAX_PARAMETERS];
    int count = 0;
    for (; count < ASH_MAX_PARAMETERS && command->arguments[count].given; count++) {
        words[count] = word_value(command->arguments[count].text);
    }
    int last_id = scripts->last_hook_id;
    transaction_begin(scripts);
    Call call;
    Value result = {.type = ASH_SCRIPT_ANY};
    bool done = script_enter(&call, script, hook->entity) &&
                script->language->call(script, hook->function, words, count, &result) &&
                write_reply(script, command->reply, &result);
    done = script_leave(&call, done) || ash_fail(error, "%s", script->fault.text);
    transaction_end(scripts, done);
    if (!done) hooks_cancel(script, last_id);
    return done;
}

static bool read_usage(ScriptCommand *added, AshError *error) {
    char *rest = NULL;
    const char *name = added->command.name = strtok_r(added->usage, " ", &rest);
    for (int i = 0; name && name[i]; i++) {
        if (!isalnum((unsigned char)name[i]) && name[i] != '_') name = NULL;
    }
    if (!name) return ash_fail(error, "a command's name is made of letters, digits and _");
    bool optional = false;
    char *word = NULL;
    for (int i = 0; (word = strtok_r(NULL, " ]", &rest)); i++) {
        if (i == ASH_MAX_PARAMETERS) {
            return ash_fail(error, "a command takes %d words at most", ASH_MAX_PARAMETERS);
        }
        optional = optional || word[0] == '[';
        added->command.parameters[i] =
            (AshParameter){.name = word + (word[0] == '['), .optional = optional};
    }
    return true;
}

static bool name_is_free(const AshCommands *commands, const char *name, AshError *error) {
    for (int i = 0; commands && i < ash_commands_count(commands); i++) {
        const AshCommand *other = ash_commands_at(commands, i);
        if (other->run != run_command && strcasecmp(other->name, name) == 0) {
            return ash_fail(error, "\"%s\" is one of the program's own commands", name);
        }
    }
    return true;
}

bool command_hook_add(AshScriptCall *call, AshError *error) {
    AshCommands *commands = call->scripts->desc.commands;
    const char *usage = call->arguments[0].text, *help = call->arguments[1].text;
    if (strlen(usage) > MAX_TEXT_LENGTH || strlen(help) > MAX_TEXT_LENGTH) {
        return ash_fail(error, "the usage and the help may each have %d bytes", MAX_TEXT_LENGTH);
    }
    ScriptCommand *added = NEW(ScriptCommand);
    snprintf(added->usage, sizeof added->usage, "%s", usage);
    snprintf(added->help, sizeof added->help, "%s", help);
    added->command = (AshCommand){.help = added->help, .run = run_command};
    bool valid = read_usage(added, error) && name_is_free(commands, added->command.name, error);
    Hook *hook = valid ? hook_add(call, call->arguments[2].function, error) : NULL;
    if (!hook) {
        free(added);
        return false;
    }
    hook->command = added;
    if (commands) ash_commands_add(commands, &added->command, 1, hook);
    return true;
}

void command_hook_withdraw(const Hook *hook) {
    AshScripts *scripts = hook->script->scripts;
    AshCommands *commands = scripts->desc.commands;
    if (!commands || !ash_commands_remove(commands, &hook->command->command)) return;
    for (int i = scripts->hooks.count - 1; i >= 0; i--) {
        Hook *other = scripts->hooks.items[i];
        if (!other->command || other->cancelled) continue;
        if (strcasecmp(other->command->command.name, hook->command->command.name) != 0) continue;
        ash_commands_add(commands, &other->command->command, 1, other);
        return;
    }
}
