#include "script/playground.h"

#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "ashlar/content.h"

int playground_open(void **state) {
    static int count;
    Playground *ground = *state = calloc(1, sizeof(Playground));
    if (!ground) return 1;
    snprintf(ground->folder, sizeof ground->folder, "pack%d", ++count);
    setenv("XDG_CONFIG_HOME", scratch_path("config"), 1);
    playground_write(ground, "pack.json", "{}");
    const char *pack = scratch_path(ground->folder);
    ground->world =
        ash_world_create(&(AshWorldDesc){.preset = "flat", .threads = 1}, &ground->error);
    assert_ok(ground->world, ground->error);
    AshSceneDesc desc = {.packs = &pack, .pack_count = 1, .empty = true};
    ground->scene = ash_scene_create(&desc, &ground->error);
    assert_ok(ground->scene, ground->error);
    ash_scene_set_world(ground->scene, ground->world);
    ground->commands = ash_commands_create(ground->world);
    return 0;
}

int playground_close(void **state) {
    Playground *ground = *state;
    ash_scripts_destroy(ground->scripts);
    ash_commands_destroy(ground->commands);
    ash_scene_destroy(ground->scene);
    ash_world_close(ground->world);
    free(ground);
    return 0;
}

void playground_restart(Playground *ground, AshScriptsDesc desc) {
    ash_scripts_destroy(ground->scripts);
    desc.scene = ground->scene;
    desc.input = &ground->input;
    desc.commands = ground->commands;
    ground->scripts = ash_scripts_create(&desc);
}

static AshScripts *scripts_of(Playground *ground) {
    if (!ground->scripts)
        playground_restart(ground, (AshScriptsDesc){.trust = true, .time_limit = 30});
    return ground->scripts;
}

const char *playground_write(Playground *ground, const char *name, const char *text) {
    char path[256];
    snprintf(path, sizeof path, "%s/%s", ground->folder, name);
    return scratch_file(path, text);
}

const char *playground_run(Playground *ground, const char *name, const char *text) {
    const char *path = playground_write(ground, name, text);
    return ash_scripts_run_file(scripts_of(ground), path, &ground->error) ? ""
                                                                          : ground->error.message;
}

const char *playground_command(Playground *ground, const char *line) {
    static char text[2048];
    char *reply = NULL;
    scripts_of(ground);
    ash_commands_run(ground->commands, line, &reply, NULL);
    snprintf(text, sizeof text, "%s", reply);
    ash_free(reply);
    return text;
}

AshEntity playground_entity(Playground *ground, const char *name, const char *script) {
    AshEntity entity = ash_entity_create(ground->scene, name, 0);
    ((AshScript *)ash_entity_add(ground->scene, entity, ASH_SCRIPT))->file = script;
    return entity;
}

void playground_step(Playground *ground, int count) {
    for (int i = 0; i < count; i++) {
        ash_scene_begin_step(ground->scene);
        ash_scripts_step(scripts_of(ground));
        ash_scene_end_step(ground->scene);
        ash_scripts_collide(ground->scripts);
        ash_input_end_step(&ground->input);
    }
}

const char *playground_log(Playground *ground) {
    static char log[16384];
    log[0] = '\0';
    for (AshScriptMessage message; ash_scripts_take_message(scripts_of(ground), &message);) {
        size_t length = strlen(log);
        snprintf(log + length, sizeof log - length, "%s%s", length ? "|" : "", message.text);
        if (message.is_error) ground->fault = message;
    }
    return log;
}

void playground_await(Playground *ground, const char *part) {
    enum { PATIENCE_SECONDS = 60, PAUSE_MICROSECONDS = 20000 };
    double deadline = ash_seconds() + PATIENCE_SECONDS;
    for (playground_step(ground, 1); !strstr(playground_log(ground), part);
         playground_step(ground, 1)) {
        if (ash_seconds() > deadline) fail_msg("no message held \"%s\"", part);
        usleep(PAUSE_MICROSECONDS);
    }
}

const char *playground_block(Playground *ground, int x, int y, int z) {
    AshBlock block = ash_world_get(ground->world, (AshCell){x, y, z});
    return ash_block_info(ash_world_content(ground->world), block)->name;
}
