/* A block game in a window: walk with WASD, break with the left button and build with the right. */
#include <ashlar/ashlar.h>
#include <stdio.h>

int main(void) {
    AshError error;
    /* Without a path, a world lasts only while it is open. */
    AshWorld *world = ash_world_create(&(AshWorldDesc){.seed = 5}, &error);
    AshAppDesc app = {
        .window.title = "My block game",
        .game = {.world = world, .player = ASH_PLAYER_WALK, .building = true},
    };
    bool is_well = world && ash_app_run(&app, &error);
    if (!is_well) fprintf(stderr, "%s\n", error.message);
    ash_world_close(world);
    return is_well ? 0 : 1;
}
