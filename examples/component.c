/* A component of your own, and a query that visits every entity with it: a pond of bobbing cubes.
 */
#include <ashlar/ashlar.h>
#include <math.h>
#include <stdio.h>

typedef struct Bob {
    double height, delay;
} Bob;

/* Described once, it can be saved in scene files, inspected and scripted like the built-in ones. */
static const AshField BOB_FIELDS[] = {
    {ASH_FIELD(Bob, height, ASH_TYPE_NUMBER), .initial.number = 1, .help = "Blocks up and down."},
    {ASH_FIELD(Bob, delay, ASH_TYPE_NUMBER), .help = "Seconds."},
};
static const AshComponentDesc BOB_DESC = {"bob", sizeof(Bob), BOB_FIELDS, .field_count = 2};
enum { BOB = ASH_FIRST_USER_COMPONENT, RADIUS = 14 };

static void update(AshSimulation *game, void *context) {
    (void)context;
    AshScene *scene = ash_simulation_scene(game);
    for (AshQuery query = {.with = {BOB, ASH_TRANSFORM}}; ash_query_next(scene, &query);) {
        const Bob *bob = query.data[0];
        AshTransform *transform = query.data[1];
        transform->position.y = bob->height * sin(3 * (ash_simulation_seconds(game) - bob->delay));
    }
}

static void add_cube(AshScene *scene, int x, int z) {
    double outwards = hypot(x, z) / RADIUS;
    if (outwards >= 1) return;
    AshEntity cube = ash_entity_create(scene, "Cube", 0);
    *ash_entity_transform(scene, cube) = (AshTransform){{x, 0, z}, .scale = {0.9, 2, 0.9}};
    AshRenderable *look = ash_entity_add(scene, cube, ASH_RENDERABLE);
    look->color = (AshColor){(uint8_t)(255 - 220 * outwards), 150, (uint8_t)(255 * outwards), 255};
    Bob *bob = ash_entity_add(scene, cube, BOB);
    bob->delay = 3.5 * outwards;
}

static void start(AshSimulation *game, void *context) {
    (void)context;
    AshScene *scene = ash_simulation_scene(game);
    for (int z = -RADIUS; z <= RADIUS; z++) {
        for (int x = -RADIUS; x <= RADIUS; x++) add_cube(scene, x, z);
    }
    ash_scene_environment(scene)->background = ASH_BACKGROUND_COLOR;
    ash_entity_set_position(scene, ash_scene_camera(scene), (AshVec3){9, 15, 16});
    ash_entity_look_at(scene, ash_scene_camera(scene), (AshVec3){0, -3, 0});
}

int main(void) {
    AshError error;
    AshSceneDesc desc = {.components = &BOB_DESC, .component_count = 1};
    AshScene *scene = ash_scene_create(&desc, &error);
    AshAppDesc app = {.game = {.scene = scene, .start = start, .update = update}};
    bool is_well = scene && ash_app_run(&app, &error);
    if (!is_well) fprintf(stderr, "%s\n", error.message);
    ash_scene_destroy(scene);
    return is_well ? 0 : 1;
}
