/* The editor's console: the world's commands, and some for the scene. */
#include "editor/model/document_parts.h"
#include "editor/model/entities.h"

static bool run_undo(AshCall *call, AshError *error) {
    return document_undo(call->context, error);
}

static bool run_redo(AshCall *call, AshError *error) {
    return document_redo(call->context, error);
}

static bool run_save(AshCall *call, AshError *error) {
    return document_save(call->context, error);
}

static bool run_create(AshCall *call, AshError *error) {
    AshError kinds = {""};
    for (const EntityKind *kind = ENTITY_KINDS; kind->name; kind++) {
        ash_fail(&kinds, "%s %s", kinds.message, kind->name);
        if (strcasecmp(kind->name, call->arguments[0].text) != 0) continue;
        AshEntity entity = entities_create(call->context, kind, 0, call->arguments[1].point);
        ash_json_put_string(call->reply, "name",
                            ash_entity_name(document_scene(call->context), entity));
        return true;
    }
    return ash_fail(error, "KIND must be one of:%s", kinds.message);
}

static bool run_select(AshCall *call, AshError *error) {
    Document *document = call->context;
    AshEntity entity = ash_scene_find(document_scene(document), call->arguments[0].text);
    if (!entity) return ash_fail(error, "no entity is called \"%s\"", call->arguments[0].text);
    selection_set(&document->selection, entity);
    return true;
}

static const AshCommand EDITING_COMMANDS[] = {
    {.name = "undo", "Takes back the last change, of any kind.", run_undo},
    {.name = "redo", "Makes the change that was last undone.", run_redo},
};

static const AshCommand SCENE_COMMANDS[] = {
    {.name = "save", "Saves the scene, the world and the open scripts.", run_save},
    {"create",
     "Adds an entity, such as a cube.",
     run_create,
     {{.name = "KIND", ASH_PARAMETER_TEXT},
      {.name = "X Y Z", ASH_PARAMETER_POINT, .optional = true}}},
    {"select",
     "Selects the entity with a name.",
     run_select,
     {{.name = "NAME", ASH_PARAMETER_TEXT}}},
};

AshCommands *console_commands_create(Document *document) {
    AshCommands *commands = ash_commands_create(document->world);
    ash_commands_add(commands, EDITING_COMMANDS, COUNT_OF(EDITING_COMMANDS), document);
    ash_commands_add(commands, SCENE_COMMANDS, COUNT_OF(SCENE_COMMANDS), document);
    return commands;
}

static void log_help(Log *log, AshJson *command) {
    log_add(log, LOG_INFO,
            FORMAT("%-32s  %s", ash_json_string(command, "usage", ""),
                   ash_json_string(command, "help", "")));
}

static void log_reply(Log *log, const char *reply) {
    AshProblems problems = {0};
    AshJson *root = ash_json_parse("reply", reply, &problems);
    AshJson *commands = ash_json_get(root, "commands");
    for (int i = 0; i < ash_json_count(commands); i++) log_help(log, ash_json_at(commands, i));
    if (ash_json_get(root, "usage")) {
        log_help(log, root);
    } else if (!commands && ash_json_count(root) > 0) {
        log_add(log, LOG_INFO, reply);
    }
    ash_json_free(root);
    ash_problems_finish(&problems, NULL);
}

bool document_run_command(Document *document, const char *line) {
    log_add(document->log, LOG_COMMAND, FORMAT("> %s", line));
    document_edit_world(document, FORMAT("Command: %s", line));
    char *reply;
    AshError error;
    bool done = ash_commands_run(document->game ? document->game_commands : document->commands,
                                 line, &reply, &error);
    document_end_step(document);
    if (!done) log_add(document->log, LOG_ERROR, error.message);
    if (done && reply) log_reply(document->log, reply);
    ash_free(reply);
    return done;
}
