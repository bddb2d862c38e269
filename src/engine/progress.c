/* A player's progress: the world with its states, or without a world a small file of states. */
#include <string.h>

#include "ashlar/format.h"
#include "engine/simulation.h"
#include "scene/scene.h"

#define PLAYER_STATE "ashlar.player"

static const AshFormat state_format = {.name = "saved game", .version_key = "ashlar.version"};

static char *state_path(const AshSimulation *simulation, bool makes_folder, AshError *error) {
    char *folder = ash_project_save_folder(simulation->desc.project, error);
    bool is_there = folder && (!makes_folder || ash_folder_make(folder, error));
    char *path = is_there ? path_join(folder, "state.json") : NULL;
    free(folder);
    return path;
}

/* A damaged file stops the game from starting, since playing on would overwrite it. */
static bool read_states(AshSimulation *simulation, AshError *error) {
    char *path = state_path(simulation, false, error);
    if (!path) return false;
    AshProblems problems = {0};
    AshJson *root =
        ash_file_info(path).exists ? ash_format_load(&state_format, path, &problems) : NULL;
    AshJson *states = ash_json_object(root, NULL);
    for (int i = 0; i < ash_json_count(states); i++) {
        AshJson *member = ash_json_at(states, i);
        if (strcmp(ash_json_key(member), state_format.version_key) == 0) continue;
        ash_scene_set_state(simulation->scene, ash_json_key(member),
                            ash_json_string(member, NULL, NULL));
    }
    ash_json_free(root);
    free(path);
    return ash_problems_finish(&problems, error);
}

static bool write_states(AshSimulation *simulation, AshError *error) {
    const AshScene *scene = simulation->scene;
    if (scene->state_keys.count == 0) return true;
    AshJsonWriter *json = ash_json_start(ASH_JSON_INDENTED);
    ash_json_begin_object(json, NULL);
    ash_format_put_version(&state_format, json);
    for (int i = 0; i < scene->state_keys.count; i++) {
        const char *text = scene->state_texts.items[i];
        if (text) ash_json_put_string(json, scene->state_keys.items[i], text);
    }
    char *text = ash_json_finish(json), *path = state_path(simulation, true, error);
    bool written = path && ash_format_write(&state_format, path, text, error);
    free(path);
    free(text);
    return written;
}

/* The scene starts afresh each time. Only a builder, whose work is kept, carries on in place. */

static void recall_builder(AshSimulation *simulation) {
    const char *text = ash_scene_state(simulation->scene, PLAYER_STATE);
    AshProblems ignored = {0};
    AshJson *root = text ? ash_json_parse(PLAYER_STATE, text, &ignored) : NULL;
    double feet[3], look[2];
    if (ash_json_numbers(root, "position", feet, 3, -ASH_MAX_XZ, ASH_MAX_XZ) &&
        ash_json_numbers(root, "look", look, 2, -360, 360)) {
        player_place(&simulation->player, simulation->scene, (AshVec3){feet[0], feet[1], feet[2]},
                     look[0], look[1]);
    }
    ash_json_free(root);
    ash_problems_finish(&ignored, NULL);
}

static void record_builder(AshSimulation *simulation) {
    AshScene *scene = simulation->scene;
    if (!ash_entity_exists(scene, simulation->player.entity)) return;
    AshVec3 feet = ash_entity_pose(scene, simulation->player.entity).position;
    AshCamera camera = ash_entity_view(scene, simulation->player.camera, 0);
    AshJsonWriter *json = ash_json_start(ASH_JSON_ONE_LINE);
    ash_json_begin_object(json, NULL);
    ash_json_put_numbers(json, "position", (double[]){feet.x, feet.y, feet.z}, 3);
    ash_json_put_numbers(json, "look", (double[]){camera.yaw, camera.pitch}, 2);
    char *text = ash_json_finish(json);
    ash_scene_set_state(scene, PLAYER_STATE, text);
    free(text);
}

bool progress_load(AshSimulation *simulation, AshError *error) {
    if (!simulation->desc.keeps_progress) return true;
    if (simulation->desc.building) recall_builder(simulation);
    return simulation->world || !simulation->desc.project || read_states(simulation, error);
}

bool progress_save(AshSimulation *simulation, bool waits, AshError *error) {
    if (!simulation->desc.keeps_progress) return true;
    if (!simulation->world) return !simulation->desc.project || write_states(simulation, error);
    if (simulation->desc.building) record_builder(simulation);
    if (waits) return ash_world_save(simulation->world, error);
    ash_world_save_in_background(simulation->world);
    return true;
}
