#include "engine/simulation.h"

#include <math.h>

#include "ashlar/updates.h"
#include "scene/bodies.h"

enum { MAX_STEPS_PER_ADVANCE = 15, AUTOSAVE_STEPS = 30 * ASH_STEPS_PER_SECOND };

/* Setting up */

static bool make_scene(AshSimulation *simulation, AshError *error) {
    const AshSimulationDesc *desc = &simulation->desc;
    if (desc->scene) {
        simulation->scene = ash_scene_clone(desc->scene);
    } else if (desc->project) {
        AshProblems problems = {0};
        simulation->scene = ash_project_load_scene(desc->project, NULL, &problems);
        ash_problems_finish(&problems, error);
    } else {
        simulation->scene = ash_scene_create(NULL, error);
    }
    return simulation->scene != NULL;
}

static bool find_world(AshSimulation *simulation, AshError *error) {
    const AshSimulationDesc *desc = &simulation->desc;
    simulation->world = desc->world ? desc->world : ash_scene_world(simulation->scene);
    if (!simulation->world && desc->project && ash_project_info(desc->project)->has_world) {
        AshWorldUse use = desc->keeps_progress ? ASH_WORLD_TO_PLAY : ASH_WORLD_TO_TRY;
        simulation->world = ash_project_open_world(desc->project, use, desc->threads, error);
        simulation->owns_world = true;
        if (!simulation->world) return false;
    }
    ash_scene_set_world(simulation->scene, simulation->world);
    if (simulation->world && desc->restores_world) ash_world_begin_trial(simulation->world);
    if (simulation->world && !desc->scene && !desc->project) {
        scene_move_to_spawn(simulation->scene, ash_world_spawn(simulation->world));
    }
    return true;
}

static void use_sounds(AshSimulation *simulation) {
    AshAudio *audio = simulation->desc.audio;
    if (audio) ash_audio_use_content(audio, ash_scene_content(simulation->scene, NULL));
}

static bool set_up(AshSimulation *simulation, AshError *error) {
    AshSimulationDesc *desc = &simulation->desc;
    if (desc->keeps_progress && desc->restores_world) {
        return ash_fail(error, "a simulation cannot both keep its progress and restore its world");
    }
    if (desc->project) {
        const AshProjectInfo *info = ash_project_info(desc->project);
        if (desc->player == ASH_PLAYER_NONE) desc->player = info->player;
        desc->building |= info->building;
    }
    if (!make_scene(simulation, error) || !find_world(simulation, error)) return false;
    use_sounds(simulation);
    desc->building &= simulation->world && desc->player != ASH_PLAYER_NONE;
    ash_simulation_set_player_mode(simulation, desc->player);
    return progress_load(simulation, error);
}

static void play_for_script(void *simulation, const char *name, const AshVec3 *position) {
    AshSoundDesc sound = {.name = name, .everywhere = !position};
    if (position) sound.position = *position;
    ash_audio_play(ash_simulation_audio(simulation), &sound);
}

static void quit_for_script(void *simulation) {
    ash_simulation_end(simulation);
}

AshSimulation *ash_simulation_create(const AshSimulationDesc *desc, AshError *error) {
    AshSimulation *simulation = NEW(AshSimulation);
    simulation->desc = *desc;
    simulation->player.controls = desc->controls ? *desc->controls : ash_controls_usual();
    if (!set_up(simulation, error)) {
        ash_simulation_destroy(simulation);
        return NULL;
    }
    simulation->scripts = ash_scripts_create(&(AshScriptsDesc){
        .scene = simulation->scene,
        .input = &simulation->input,
        .commands = desc->commands,
        .trust = desc->trust,
        .extensions = desc->extensions,
        .extension_count = desc->extension_count,
        .play_sound = play_for_script,
        .quit = quit_for_script,
        .context = simulation,
    });
    if (desc->start) desc->start(simulation, desc->context);
    return simulation;
}

void ash_simulation_destroy(AshSimulation *simulation) {
    if (!simulation) return;
    ash_scripts_destroy(simulation->scripts);
    free(simulation->speakers.items);
    ash_audio_use_content(simulation->desc.audio, NULL);
    ash_scene_destroy(simulation->scene);
    if (simulation->world && simulation->desc.restores_world)
        ash_world_end_trial(simulation->world);
    if (simulation->owns_world) ash_world_close(simulation->world);
    free(simulation);
}

bool ash_simulation_save(AshSimulation *simulation, AshError *error) {
    return progress_save(simulation, true, error);
}

AshScene *ash_simulation_scene(const AshSimulation *simulation) {
    return simulation->scene;
}

AshScripts *ash_simulation_scripts(const AshSimulation *simulation) {
    return simulation->scripts;
}

AshAudio *ash_simulation_audio(const AshSimulation *simulation) {
    return simulation->desc.audio;
}

AshInputState *ash_simulation_input(AshSimulation *simulation) {
    return &simulation->input;
}

AshEntity ash_simulation_player(const AshSimulation *simulation) {
    return simulation->player.entity;
}

void ash_simulation_set_player_mode(AshSimulation *simulation, AshPlayerMode mode) {
    player_set_mode(&simulation->player, simulation->scene, mode);
}

bool ash_simulation_wants_pointer(const AshSimulation *simulation) {
    const AshProject *project = simulation->desc.project;
    return simulation->player.mode != ASH_PLAYER_NONE ||
           (project && ash_project_info(project)->captures_pointer);
}

double ash_simulation_seconds(const AshSimulation *simulation) {
    return (double)simulation->steps * STEP_SECONDS;
}

void ash_simulation_end(AshSimulation *simulation) {
    simulation->has_ended = true;
}

bool ash_simulation_has_ended(const AshSimulation *simulation) {
    return simulation->has_ended;
}

/* Running */

static bool is_building(const AshSimulation *simulation) {
    return simulation->desc.building && simulation->player.mode != ASH_PLAYER_NONE;
}

static void autosave(AshSimulation *simulation) {
    AshError error;
    if (progress_save(simulation, false, &error)) return;
    problems_add_error(&simulation->scene->doubts, &error);
}

static void update_blocks(AshSimulation *simulation) {
    AshBlockEvents events = ash_world_update(simulation->world, simulation->follows_clock);
    ash_audio_hear_world(simulation->desc.audio, simulation->world, events);
}

static void play_sounds(AshSimulation *simulation) {
    AshScene *scene = simulation->scene;
    AshAudio *audio = simulation->desc.audio;
    if (audio) ash_audio_listen(audio, ash_entity_view(scene, ash_scene_camera(scene), 0));
    speakers_step(&simulation->speakers, scene, audio);
}

void ash_simulation_step(AshSimulation *simulation) {
    if (simulation->has_ended) return;
    const AshSimulationDesc *desc = &simulation->desc;
    ash_scene_begin_step(simulation->scene);
    player_step(&simulation->player, simulation->scene, &simulation->input);
    if (is_building(simulation)) builder_step(simulation);
    ash_scripts_step(simulation->scripts);
    if (desc->update) desc->update(simulation, desc->context);
    if (simulation->world) update_blocks(simulation);
    ash_scene_end_step(simulation->scene);
    ash_scripts_collide(simulation->scripts);
    play_sounds(simulation);
    ash_input_end_step(&simulation->input);
    simulation->lag = 0;
    if (++simulation->steps % AUTOSAVE_STEPS == 0) autosave(simulation);
}

void ash_simulation_advance(AshSimulation *simulation, double seconds) {
    if (simulation->owns_world && ash_world_reload_if_changed(simulation->world)) {
        use_sounds(simulation);
    }
    ash_scripts_reload_if_changed(simulation->scripts);
    double due = fmin(fmax(seconds, 0) / STEP_SECONDS, MAX_STEPS_PER_ADVANCE) - simulation->lag;
    int steps = (int)ceil(due);
    simulation->follows_clock = true;
    for (int i = 0; i < steps; i++) ash_simulation_step(simulation);
    simulation->follows_clock = false;
    simulation->lag = steps - due;
}

/* Showing */

AshView ash_simulation_view(AshSimulation *simulation) {
    AshScene *scene = simulation->scene;
    AshView view = {
        .camera = ash_entity_view(scene, ash_scene_camera(scene), simulation->lag),
        .hour = ash_scene_environment(scene)->hour,
        .seconds = ash_simulation_seconds(simulation) - simulation->lag * STEP_SECONDS,
        .scene = scene,
        .lag = simulation->lag,
    };
    player_aim(&simulation->player, scene, &simulation->input, &view.camera);
    if (is_building(simulation)) builder_show(&simulation->builder, simulation->world, &view);
    return view;
}

void ash_simulation_draw_hud(AshSimulation *simulation, AshCanvas *canvas) {
    const AshSimulationDesc *desc = &simulation->desc;
    if (is_building(simulation)) builder_draw_hud(&simulation->builder, simulation->world, canvas);
    if (desc->hud) desc->hud(simulation, canvas, desc->context);
    ash_scripts_draw_hud(simulation->scripts, canvas);
}

bool ash_simulation_take_notice(AshSimulation *simulation, AshError *notice) {
    const AshProblems *doubts = &simulation->scene->doubts;
    if (simulation->doubts_reported < doubts->count) {
        ash_fail(notice, "%s", doubts->items[simulation->doubts_reported++].message);
        return true;
    }
    AshScriptMessage message;
    if (ash_scripts_take_message(simulation->scripts, &message)) {
        ash_fail(notice, "%s", message.text);
        return true;
    }
    if (ash_audio_take_notice(simulation->desc.audio, notice)) return true;
    return simulation->world && ash_world_take_notice(simulation->world, notice);
}
