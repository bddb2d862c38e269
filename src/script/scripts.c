/* Starting, stepping and reloading the scripts of a scene, and their messages. */
#include "script/scripts.h"

#include <stdio.h>
#include <string.h>

#include "scene/scene.h"
#include "script/api.h"

enum { DEFAULT_MEMORY_LIMIT = 256 << 20, MAX_MESSAGES = 1000 };
static const double DEFAULT_TIME_LIMIT = 1;
static const double POLL_SECONDS = 0.4;
static const char *const INIT_FILES[] = {"init.lua", "init.py"};

Script *scripts_start(AshScripts *scripts, ScriptRole role, const char *name, const char *root) {
    Script *script = script_create(scripts, role, name, root);
    ARRAY_PUSH(scripts->files, script);
    if (!script_open(script, false)) script_fail(script);
    return script;
}

/* What the script made is removed, since it is about to make it again. */
void scripts_restart(Script *script) {
    AshScripts *scripts = script->scripts;
    script_stop(script);
    scripts_sweep(scripts);
    while (script->spawned.count > 0) {
        ash_entity_destroy(scripts->desc.scene, script->spawned.items[--script->spawned.count]);
    }
    if (script_open(script, false)) return;
    bool was_removed = script->role == ROLE_PACK && !script->path;
    if (!was_removed) script_fail(script);
}

void scripts_sweep(AshScripts *scripts) {
    if (scripts->call || !scripts->needs_sweep) return;
    scripts->needs_sweep = false;
    hooks_sweep(scripts);
    int kept = 0;
    for (int i = 0; i < scripts->files.count; i++) {
        Script *script = scripts->files.items[i];
        if (!script->running && script->host) {
            instances_reset(script);
            script_close(script);
        }
        if (!script->running && script->role == ROLE_FILE) {
            script_free(script);
        } else {
            scripts->files.items[kept++] = script;
        }
    }
    scripts->files.count = kept;
}

static bool has_pack_script(const AshScripts *scripts, const char *folder, const char *name) {
    for (int i = 0; i < scripts->files.count; i++) {
        const Script *script = scripts->files.items[i];
        if (script->role != ROLE_PACK || strcmp(script->name, name) != 0) continue;
        if (strcmp(script->root, folder) == 0) return true;
    }
    return false;
}

static void start_pack_scripts(AshScripts *scripts) {
    const PackStack *packs = scene_packs(scripts->desc.scene);
    for (int pack = 0; pack < packs_count(packs); pack++) {
        const char *folder = packs_folder(packs, pack);
        for (int i = 0; i < COUNT_OF(INIT_FILES); i++) {
            if (!has_pack_script(scripts, folder, INIT_FILES[i]) &&
                pack_has(folder, INIT_FILES[i])) {
                scripts_start(scripts, ROLE_PACK, INIT_FILES[i], folder);
            }
        }
    }
}

void ash_scripts_reload_if_changed(AshScripts *scripts) {
    double now = ash_seconds();
    if (scripts->call || now < scripts->polled + POLL_SECONDS) return;
    scripts->polled = now;
    for (int i = 0; i < scripts->files.count; i++) {
        Script *script = scripts->files.items[i];
        if (script->role != ROLE_FILE && script_is_stale(script)) scripts_restart(script);
    }
    start_pack_scripts(scripts);
    scripts_sweep(scripts);
}

AshScripts *scripts_create_idle(const AshScriptsDesc *desc) {
    AshScripts *scripts = NEW(AshScripts);
    scripts->desc = *desc;
    if (desc->time_limit <= 0) scripts->desc.time_limit = DEFAULT_TIME_LIMIT;
    if (desc->memory_limit == 0) scripts->desc.memory_limit = DEFAULT_MEMORY_LIMIT;
    for (int i = 0; api_part(i); i++) ARRAY_PUSH(scripts->parts, *api_part(i));
    for (int i = 0; i < desc->extension_count; i++) ARRAY_PUSH(scripts->parts, desc->extensions[i]);
    return scripts;
}

static bool run_script_command(AshCall *call, AshError *error) {
    return ash_scripts_run_file(call->context, call->arguments[0].text, error);
}

static const AshCommand SCRIPT_COMMAND = {
    .name = "script",
    .help = "Runs a .lua or .py file, as one step of undo.",
    .run = run_script_command,
    .parameters = {{.name = "FILE", .type = ASH_PARAMETER_TEXT}},
};

AshScripts *ash_scripts_create(const AshScriptsDesc *desc) {
    AshScripts *scripts = scripts_create_idle(desc);
    if (desc->commands) ash_commands_add(desc->commands, &SCRIPT_COMMAND, 1, scripts);
    ash_scripts_reload_if_changed(scripts);
    return scripts;
}

void ash_scripts_destroy(AshScripts *scripts) {
    if (!scripts) return;
    for (int i = 0; i < scripts->files.count; i++) script_stop(scripts->files.items[i]);
    scripts_sweep(scripts);
    instances_free(scripts);
    hud_free(scripts);
    if (scripts->desc.commands) ash_commands_remove(scripts->desc.commands, &SCRIPT_COMMAND);
    for (int i = 0; i < scripts->files.count; i++) script_free(scripts->files.items[i]);
    for (int i = 0; i < scripts->messages.count; i++) free(scripts->messages.items[i]);
    scratch_trim(&scripts->scratch, 0);
    free((void *)scripts->scratch.blocks.items);
    free((void *)scripts->files.items);
    free((void *)scripts->hooks.items);
    free((void *)scripts->messages.items);
    ash_names_free(&scripts->allowed_folders);
    free(scripts->parts.items);
    free(scripts);
}

void ash_scripts_step(AshScripts *scripts) {
    if (scripts->call) return;
    consent_take_answer(scripts);
    ash_scripts_reload_if_changed(scripts);
    scripts->steps++;
    hooks_run_timers(scripts);
    Value seconds = value_number(1.0 / ASH_STEPS_PER_SECOND);
    ash_scripts_emit(scripts, "step", &seconds, 1);
    instances_step(scripts);
    scripts_sweep(scripts);
}

/* Messages */

static void drop_oldest(AshScripts *scripts) {
    AshScriptMessage **items = scripts->messages.items;
    free(items[0]);
    memmove((void *)items, (void *)(items + 1), (size_t)--scripts->messages.count * sizeof(void *));
}

void scripts_post(AshScripts *scripts, const AshScriptMessage *message) {
    if (scripts->messages.count == MAX_MESSAGES) {
        if (!message->is_error && scripts->messages.items[0]->is_error) return;
        drop_oldest(scripts);
    }
    ARRAY_PUSH(scripts->messages, memory_copy(message, sizeof *message));
}

void scripts_print(AshScripts *scripts, const char *text) {
    AshScriptMessage message = {0};
    snprintf(message.text, sizeof message.text, "%s", text);
    scripts_post(scripts, &message);
}

bool ash_scripts_take_message(AshScripts *scripts, AshScriptMessage *message) {
    if (scripts->messages.count == 0) return false;
    *message = *scripts->messages.items[0];
    drop_oldest(scripts);
    return true;
}
