/* Running a file or a command so that a failure changes nothing. The world's history takes back the
 * blocks, a clone of the scene the entities, and a journal the saved state. */
#include <string.h>

#include "scene/scene.h"
#include "script/scripts.h"

typedef struct OldState {
    char *key, *text; /* `text` is NULL if there was none */
} OldState;

struct Transaction {
    AshScene *scene;
    ARRAY(OldState) states;
    int64_t state_bytes;
};

void transaction_begin(AshScripts *scripts) {
    scripts->transaction = NEW(Transaction);
    scripts->transaction->scene = ash_scene_clone(scripts->desc.scene);
    scripts->transaction->state_bytes = scripts->state_bytes;
    AshWorld *world = ash_scene_world(scripts->desc.scene);
    if (world) ash_world_begin_edit(world);
    for (int i = 0; i < scripts->parts.count; i++) {
        const AshScriptExtension *part = &scripts->parts.items[i];
        if (part->remember) part->remember(part->context);
    }
}

void transaction_note_state(AshScripts *scripts, const char *key) {
    Transaction *transaction = scripts->transaction;
    if (!transaction) return;
    for (int i = 0; i < transaction->states.count; i++) {
        if (strcmp(transaction->states.items[i].key, key) == 0) return;
    }
    const char *text = ash_scene_state(scripts->desc.scene, key);
    ARRAY_PUSH(transaction->states, (OldState){string_copy(key), text ? string_copy(text) : NULL});
}

static void restore_scene(AshScene *scene, AshScene *clone) {
    ash_scene_swap(scene, clone);
    scene->last_id = clone->last_id; /* so that a handle from the failed run stays stale */
    scene->doubts = clone->doubts;
    clone->doubts = (AshProblems){0};
}

void transaction_end(AshScripts *scripts, bool keep) {
    Transaction *transaction = scripts->transaction;
    scripts->transaction = NULL;
    AshScene *scene = scripts->desc.scene;
    AshWorld *world = ash_scene_world(scene);
    if (world && keep) ash_world_end_edit(world);
    if (world && !keep) ash_world_cancel_edit(world);
    if (!keep) {
        restore_scene(scene, transaction->scene);
        scripts->state_bytes = transaction->state_bytes;
    }
    for (int i = 0; i < transaction->states.count; i++) {
        OldState old = transaction->states.items[i];
        if (!keep) ash_scene_set_state(scene, old.key, old.text);
        free(old.key);
        free(old.text);
    }
    for (int i = 0; i < scripts->parts.count && !keep; i++) {
        const AshScriptExtension *part = &scripts->parts.items[i];
        if (part->restore) part->restore(part->context);
    }
    ash_scene_destroy(transaction->scene);
    free(transaction->states.items);
    free(transaction);
}

/* A file stays while it has something left to do, until it is run again. */
static void retire_files(const Script *newest) {
    AshScripts *scripts = newest->scripts;
    for (int i = 0; i < scripts->files.count; i++) {
        Script *script = scripts->files.items[i];
        if (script->role != ROLE_FILE || !script->running) continue;
        bool is_replaced = script != newest && strcmp(script->path, newest->path) == 0;
        if (is_replaced || !(hooks_exist(script) || hud_shows(script))) script_stop(script);
    }
}

bool ash_scripts_run_file(AshScripts *scripts, const char *path, AshError *error) {
    if (scripts->call) return ash_fail(error, "%s: a script cannot run another", path);
    char *folder = path_folder(path);
    char *root = path_resolve(folder);
    Script *script = script_create(scripts, ROLE_FILE, path, root ? root : folder);
    free(root);
    free(folder);
    ARRAY_PUSH(scripts->files, script);

    transaction_begin(scripts);
    bool done = script_open(script, false) || ash_fail(error, "%s", script->fault.text);
    transaction_end(scripts, done);
    if (done) retire_files(script);
    scripts_sweep(scripts);
    return done;
}
