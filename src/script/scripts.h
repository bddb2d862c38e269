/* The inside of an AshScripts, shared by the files that implement ashlar/script.h. It belongs to
 * the scene's thread. */
#ifndef SCRIPT_SCRIPTS_H
#define SCRIPT_SCRIPTS_H

#include "base/map.h"
#include "script/script.h"

typedef struct Hook Hook;
typedef struct HudItem HudItem;
typedef struct HudPicture HudPicture;
typedef struct Instance Instance;
typedef struct Transaction Transaction;

struct AshScripts {
    AshScriptsDesc desc;
    ARRAY(AshScriptExtension) parts; /* of the API table: the engine's, then the caller's */
    ARRAY(Script *) files;
    Call *call; /* the innermost, or NULL */
    Scratch scratch;
    int64_t steps;
    double polled; /* when the files were last looked at, by ash_seconds */
    bool needs_sweep;

    ARRAY(Hook *) hooks; /* in order of id */
    int last_hook_id;

    ARRAY(Instance *) instances;
    Map instance_by_entity;

    ARRAY(HudItem *) hud;
    ARRAY(HudPicture *) pictures;

    ARRAY(AshScriptMessage *) messages;
    Transaction *transaction;
    int64_t state_bytes;      /* by which the saved state has grown */
    AshNames allowed_folders; /* the seals of those whose Python has had consent in this game */
    bool question_shown, consent_declined;
};

/* scripts.c */

/* Runs nothing yet. */
AshScripts *scripts_create_idle(const AshScriptsDesc *desc);

/* Creates a script, and opens it or reports why not. */
Script *scripts_start(AshScripts *scripts, ScriptRole role, const char *name, const char *root);
void scripts_restart(Script *script);

/* Frees what has stopped, unless a call is under way. */
void scripts_sweep(AshScripts *scripts);

void scripts_post(AshScripts *scripts, const AshScriptMessage *message);
void scripts_print(AshScripts *scripts, const char *text);

/* hooks.c: event handlers, timers and console commands */

void hooks_run_timers(AshScripts *scripts);

/* Cancels those of a script that are newer than `after_id`. */
void hooks_cancel(Script *script, int after_id);
bool hooks_exist(const Script *script);
void hooks_sweep(AshScripts *scripts);

/* instances.c: entity scripts */

void instances_step(AshScripts *scripts);

/* Forgets the `self` of each of a script's entities, so that they start again. */
void instances_reset(Script *script);
void instances_free(AshScripts *scripts);

/* declared_fields.c: reads the callbacks and the fields of an entity script that has just run. */
bool script_read_declarations(Script *script);

/* hud.c */

void hud_remove_all(Script *script);
bool hud_shows(const Script *script);
void hud_free(AshScripts *scripts);

/* consent.c */

/* Whether a script may run a file: its own, or a module. */
bool consent_covers(const Script *script, const char *path);

/* False for a hidden file, which only AshScriptsDesc.trust lets run. */
bool consent_can_cover(const Script *script);

/* Whether it waits for consent with another script of its folder, which has said so already. */
bool consent_is_awaited_by_another(const Script *script);

void consent_draw_question(AshScripts *scripts, AshCanvas *canvas);
void consent_take_answer(AshScripts *scripts);

/* transaction.c: makes what a script does one step of undo, or takes all of it back. */

void transaction_begin(AshScripts *scripts);
void transaction_end(AshScripts *scripts, bool keep);

/* Call before a saved state changes. */
void transaction_note_state(AshScripts *scripts, const char *key);

#endif
