/* Trying the game: a simulation runs on a copy of the scene, and on a trial of the world. */
#include "editor/model/document_parts.h"
#include "game/ui/settings_file.h"

bool document_play(Document *document, AshError *error) {
    if (document->game) return true;
    document_end_step(document);
    if (!drafts_save_all(document, error)) return false;
    if (document->world && !ash_world_save(document->world, error)) return false;
    if (!document->world && ash_project_info(document->project)->has_world)
        return ash_fail(error, "the project's world could not be opened; the log says why");
    document_autosave(document, NULL);
    document->audio = ash_audio_create(NULL);
    document->game_commands = console_commands_create(document);
    AshControls controls;
    settings_load_user_controls(&controls, NULL); /* the game reports a fault in its own file */
    AshSimulationDesc desc = {.project = document->project,
                              .scene = document->scene,
                              .world = document->world,
                              .restores_world = true,
                              .trust = document->desc.trust,
                              .audio = document->audio,
                              .commands = document->game_commands,
                              .controls = &controls};
    document->game = ash_simulation_create(&desc, error);
    if (!document->game) document_stop(document);
    document->revision++;
    return document->game != NULL;
}

void document_stop(Document *document) {
    play_log_messages(document);
    ash_simulation_destroy(document->game);
    ash_commands_destroy(document->game_commands);
    document->game = NULL;
    document->game_commands = NULL;
    ash_audio_destroy(document->audio); /* which ends its sounds */
    document->audio = NULL;
    document->is_paused = false;
    document->revision++;
    if (document->scene) selection_prune(&document->selection, document->scene);
}

static void after_steps(Document *document) {
    document->revision++;
    selection_prune(&document->selection, document_scene(document));
    if (ash_simulation_has_ended(document->game)) document_stop(document);
}

void document_advance(Document *document, double seconds) {
    if (document->game) ash_audio_set_paused(document->audio, document->is_paused);
    if (!document->game || document->is_paused) return;
    ash_simulation_advance(document->game, seconds);
    after_steps(document);
}

void document_step(Document *document) {
    if (!document->game) return;
    document->is_paused = true;
    ash_simulation_step(document->game);
    after_steps(document);
}

void play_log_messages(Document *document) {
    if (!document->game) return;
    AshScripts *scripts = ash_simulation_scripts(document->game);
    AshScriptMessage message;
    while (scripts && ash_scripts_take_message(scripts, &message)) {
        log_add_at(document->log, message.is_error ? LOG_ERROR : LOG_INFO,
                   *message.file ? message.file : NULL, message.line, message.text);
    }
    AshError notice;
    while (ash_simulation_take_notice(document->game, &notice))
        log_add(document->log, LOG_WARNING, notice.message);
}
