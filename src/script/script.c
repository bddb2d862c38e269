#include "script/script.h"

#include <stdio.h>
#include <string.h>

#include "content/file_watch.h"
#include "scene/scene.h"
#include "script/scripts.h"

/* The top of a file may build a whole level, so it gets longer than a callback. */
static const double OPENING_FACTOR = 5;

static const char NEEDS_CONSENT[] =
    "Python can do anything that you can, so it runs only with --trust or your consent";
static const char NEEDS_TRUST[] = "Python in a hidden file or folder runs only with --trust";

static const Language *language_of(const char *name) {
    if (path_has_extension(name, lua_language.extension)) return &lua_language;
    return path_has_extension(name, python_language.extension) ? &python_language : NULL;
}

Script *script_create(AshScripts *scripts, ScriptRole role, const char *name, const char *root) {
    Script *script = NEW(Script);
    script->scripts = scripts;
    script->role = role;
    script->name = string_copy(name);
    script->root = root ? string_copy(root) : NULL;
    script->language = language_of(name);
    return script;
}

void script_close(Script *script) {
    if (!script->host) return;
    Call call;
    script_enter(&call, script, 0);
    script->language->close(script);
    script_leave(&call, true);
    script->host = NULL;
}

void script_free(Script *script) {
    script_close(script);
    ash_names_free(&script->sources);
    free(script->spawned.items);
    free(script->fields);
    free(script->name);
    free(script->path);
    free(script->root);
    free(script);
}

/* Files */

static const char *watch_source(Script *script, const char *path) {
    if (names_find(&script->sources, path) < 0) {
        names_add(&script->sources, path);
        script->stamp += file_stamp(path);
    }
    return script->sources.items[names_find(&script->sources, path)];
}

/* `*root` becomes the pack that holds an entity script, if `root` is not NULL. */
static char *locate(const Script *script, char **root, AshError *error) {
    if (script->role == ROLE_PACK) return pack_find(script->root, script->name, error);
    if (script->role == ROLE_FILE) return path_join(script->root, path_name(script->name));
    const PackStack *packs = scene_packs(script->scripts->desc.scene);
    int index = packs_count(packs) - 1;
    while (index > 0 && !pack_has(packs_folder(packs, index), script->name)) index--;
    if (root) {
        free(*root);
        *root = string_copy(packs_folder(packs, index));
    }
    return packs_find(packs, script->name, error);
}

bool script_is_stale(const Script *script) {
    char *path = locate(script, NULL, NULL);
    bool moved = path && script->path ? strcmp(path, script->path) != 0 : path != script->path;
    free(path);
    uint64_t stamp = 0;
    for (int i = 0; i < script->sources.count; i++) stamp += file_stamp(script->sources.items[i]);
    return moved || stamp != script->stamp;
}

static const char *find_module(Script *script, const char *folder, const char *file) {
    char *wanted = path_join(folder, file);
    char *found = pack_find(script->root, wanted, NULL);
    const char *path = found ? watch_source(script, found) : NULL;
    enum { MAX_MISSING_WATCHED = 64 };
    if (!found && script->sources.count < MAX_MISSING_WATCHED) {
        char *missing = path_join(script->root, wanted);
        watch_source(script, missing);
        free(missing);
    }
    free(found);
    free(wanted);
    return path;
}

char *script_read_module(Script *script, const char *module, const char **path, AshError *error) {
    char *file = string_format("%s%s", module, script->language->extension);
    for (size_t i = 0; module[i]; i++) {
        if (file[i] == '.' || file[i] == '\\') file[i] = '/';
    }
    char *folder = path_folder(script->role == ROLE_ENTITY ? script->name : "");
    *path = find_module(script, folder, file);
    if (!*path) *path = find_module(script, ".", file);
    if (!*path) ash_fail(error, "there is no %s beside the script or at the top of its pack", file);
    free(folder);
    free(file);
    if (!*path) return NULL;
    if (consent_covers(script, *path)) return ash_file_read_text(*path, error);
    ash_fail(error, "%s: %s", module, NEEDS_TRUST);
    return NULL;
}

static char *read_source(Script *script, AshError *error) {
    ash_names_free(&script->sources);
    script->stamp = 0;
    free(script->path);
    script->path = locate(script, &script->root, error);
    if (!script->path) return NULL;
    watch_source(script, script->path);
    if (script->language) return ash_file_read_text(script->path, error);
    ash_fail(error, "a script's name must end in .lua or .py");
    return NULL;
}

static bool run_source(Script *script, const char *source, bool only_fields) {
    if (!only_fields && !consent_covers(script, script->path)) {
        script->wants_consent = consent_can_cover(script);
        return script_blame(script, NULL, 0, script->wants_consent ? NEEDS_CONSENT : NEEDS_TRUST);
    }
    script->running = true;
    Call call;
    bool opened = script_enter(&call, script, 0);
    call.budget.seconds *= OPENING_FACTOR;
    opened = opened && script->language->open(script, source, only_fields);
    if (opened && script->role == ROLE_ENTITY) opened = script_read_declarations(script);
    return script_leave(&call, opened) && script->running;
}

bool script_open(Script *script, bool only_fields) {
    script->wants_consent = false;
    AshError error;
    char *source = read_source(script, &error);
    bool opened = source ? run_source(script, source, only_fields)
                         : script_blame(script, NULL, 0, error.message);
    free(source);
    if (!opened) script_stop(script);
    return opened;
}

/* Calls */

bool script_enter(Call *call, Script *script, AshEntity entity) {
    AshScripts *scripts = script->scripts;
    *call = (Call){
        .script = script,
        .entity = entity,
        .budget = {.seconds = scripts->desc.time_limit},
        .depth = scripts->call ? scripts->call->depth + 1 : 0,
        .scratch_mark = scripts->scratch.blocks.count,
        .outer = scripts->call,
    };
    scripts->call = call;
    return call->depth < MAX_CALL_DEPTH ||
           script_blame(script, NULL, 0, "handlers set each other off without end");
}

bool script_leave(Call *call, bool succeeded) {
    AshScripts *scripts = call->script->scripts;
    scratch_trim(&scripts->scratch, call->scratch_mark);
    scripts->call = call->outer;
    if (!call->budget.spent) return succeeded;
    script_stop(call->script);
    /* Those who waited for it are not to blame. */
    for (Call *outer = call->outer; outer; outer = outer->outer) {
        outer->budget = (Budget){.seconds = outer->budget.seconds};
    }
    return false;
}

bool script_call(Script *script, AshEntity entity, Reference function, const Value *arguments,
                 int count) {
    if (!script->running || !function) return false;
    Call call;
    Value result = {.type = ASH_SCRIPT_BOOL};
    bool called = script_enter(&call, script, entity) &&
                  script->language->call(script, function, arguments, count, &result);
    bool was_running = script->running;
    if (script_leave(&call, called)) return result.type == ASH_SCRIPT_BOOL && result.flag;
    if (was_running) script_fail(script);
    return false;
}

void script_release(Script *script, Reference reference) {
    if (!script->running || !reference) return;
    Call call;
    script_enter(&call, script, 0);
    script->language->release(script, reference);
    script_leave(&call, true);
}

bool script_is_overdue(Script *script) {
    Call *call = script->scripts->call;
    return !script->running || (call && budget_is_spent(&call->budget));
}

/* Faults */

/* From the name of the pack's folder on, since every pack may have an init.lua. */
static const char *short_name(const Script *script, const char *file) {
    size_t length = script->root ? strlen(script->root) : 0;
    if (!length || strncmp(file, script->root, length) != 0) return file;
    return file + (path_name(script->root) - script->root);
}

bool script_blame(Script *script, const char *file, int line, const char *cause) {
    if (!file) file = script->path;
    const Call *call = script->scripts->call;
    if (call && !script->running) return false; /* the first fault stands */
    AshError text;
    if (call && call->budget.spent) {
        ash_fail(&text, "still running after %g s; is there an endless loop?",
                 call->budget.seconds);
    } else {
        ash_fail(&text, "%s", cause);
    }
    const char *name = file ? short_name(script, file) : script->name;
    AshError whole = text;
    if (line > 0) {
        ash_fail(&whole, "%s:%d: %s", name, line, text.message);
    } else if (!strstr(text.message, name)) {
        ash_fail(&whole, "%s: %s", name, text.message);
    }
    AshScriptMessage *fault = &script->fault;
    *fault = (AshScriptMessage){.is_error = true, .line = line > 0 ? line : 0};
    snprintf(fault->file, sizeof fault->file, "%s", file ? file : "");
    snprintf(fault->text, sizeof fault->text, "%s", whole.message);
    return false;
}

void script_fail(Script *script) {
    if (!consent_is_awaited_by_another(script)) scripts_post(script->scripts, &script->fault);
    script_stop(script);
}

void script_stop(Script *script) {
    script->running = false;
    script->scripts->needs_sweep = true;
    hooks_cancel(script, 0);
    hud_remove_all(script);
}
