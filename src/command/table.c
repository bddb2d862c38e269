#include "command/table.h"

#include <string.h>

#include "base/suggest.h"
#include "base/text.h"

static void describe(AshJsonWriter *reply, const AshCommand *command) {
    char *usage = ash_command_usage(command);
    ash_json_put_string(reply, "usage", usage);
    ash_json_put_string(reply, "help", command->help);
    free(usage);
}

static bool run_help(AshCall *call, AshError *error) {
    const AshCommands *commands = call->context;
    if (call->arguments[0].given) {
        describe(call->reply, command_find(commands, call->arguments[0].text, error)->command);
        return true;
    }
    ash_json_begin_array(call->reply, "commands");
    for (int i = 0; i < commands->entries.count; i++) {
        ash_json_begin_object(call->reply, NULL);
        describe(call->reply, commands->entries.items[i].command);
        ash_json_end(call->reply);
    }
    return true;
}

static const AshCommand help_command = {
    "help",
    "Lists the commands, or explains one.",
    run_help,
    {{.name = "COMMAND", .type = ASH_PARAMETER_COMMAND, .optional = true}},
};

AshCommands *ash_commands_create(AshWorld *world) {
    AshCommands *commands = NEW(AshCommands);
    commands->world = world;
    ash_commands_add(commands, &help_command, 1, commands);
    if (!world) return commands;
    command_add_queries(commands);
    command_add_edits(commands);
    command_add_exchanges(commands);
    return commands;
}

void ash_commands_destroy(AshCommands *commands) {
    if (commands) free(commands->entries.items);
    free(commands);
}

static void insert(AshCommands *commands, CommandEntry entry) {
    ARRAY_RESERVE(commands->entries, commands->entries.count + 1);
    CommandEntry *place = commands->entries.items, *end = place + commands->entries.count;
    while (place < end && strcasecmp(place->command->name, entry.command->name) < 0) place++;
    if (place == end || strcasecmp(place->command->name, entry.command->name) != 0) {
        memmove(place + 1, place, (size_t)(end - place) * sizeof *place);
        commands->entries.count++;
    }
    *place = entry;
}

void ash_commands_add(AshCommands *commands, const AshCommand *list, int count, void *context) {
    for (int i = 0; i < count; i++) insert(commands, (CommandEntry){&list[i], context});
}

bool ash_commands_remove(AshCommands *commands, const AshCommand *command) {
    CommandEntry *place = commands->entries.items, *end = place + commands->entries.count;
    while (place < end && place->command != command) place++;
    if (place == end) return false;
    memmove(place, place + 1, (size_t)(end - place - 1) * sizeof *place);
    commands->entries.count--;
    return true;
}

int ash_commands_count(const AshCommands *commands) {
    return commands->entries.count;
}

const AshCommand *ash_commands_at(const AshCommands *commands, int index) {
    if (index < 0 || index >= commands->entries.count) return NULL;
    return commands->entries.items[index].command;
}

const CommandEntry *command_find(const AshCommands *commands, const char *name, AshError *error) {
    const CommandEntry *entries = commands->entries.items;
    for (int i = 0; i < commands->entries.count; i++) {
        if (strcasecmp(entries[i].command->name, name) == 0) return &entries[i];
    }
    Suggestion suggestion = {.word = name};
    for (int i = 0; i < commands->entries.count; i++) {
        suggestion_consider(&suggestion, entries[i].command->name);
    }
    ash_fail(error, "unknown command \"%.60s\"%s", name,
             suggestion.best ? suggestion_hint(&suggestion) : "; \"help\" lists them");
    return NULL;
}

char *ash_command_usage(const AshCommand *command) {
    Text usage = {0};
    text_add(&usage, command->name);
    for (int i = 0; i < command_parameter_count(command); i++) {
        const AshParameter *parameter = &command->parameters[i];
        text_add_format(&usage, parameter->optional ? " [%s]" : " %s", parameter->name);
    }
    return text_take(&usage);
}

static bool run_words(AshCommands *commands, const Words *words, AshJsonWriter *reply,
                      AshError *error) {
    if (words->in_quote) return ash_fail(error, "a quote is not closed");
    const CommandEntry *entry = command_find(commands, words->list.items[0].text, error);
    AshArgument arguments[ASH_MAX_PARAMETERS] = {0};
    if (!entry || !command_read_arguments(commands, entry->command, words->list.items + 1,
                                          words->list.count - 1, arguments, error)) {
        return false;
    }
    AshCall call = {commands->world, entry->context, arguments, reply};
    return entry->command->run(&call, error);
}

static AshJsonWriter *begin_reply(void) {
    AshJsonWriter *writer = ash_json_start(ASH_JSON_ONE_LINE);
    ash_json_begin_object(writer, NULL);
    return writer;
}

bool ash_commands_run(AshCommands *commands, const char *line, char **reply, AshError *error) {
    if (reply) *reply = NULL;
    Words words = words_split(line);
    if (words.list.count == 0) return true;

    AshError cause = {"the command failed"};
    AshJsonWriter *writer = begin_reply();
    bool done = run_words(commands, &words, writer, &cause);
    words_free(&words);
    if (!done) {
        free(ash_json_finish(writer));
        writer = begin_reply();
        ash_json_put_string(writer, "error", cause.message);
        if (error) *error = cause;
    }
    char *text = ash_json_finish(writer);
    if (reply) *reply = text;
    if (!reply) free(text);
    return done;
}
