/* A scene without blocks: a model under circling lamps. To see a model of your own, give the
 * program a folder and the model's name in it. */
#include <ashlar/ashlar.h>
#include <stdio.h>

enum { DEGREES_A_SECOND = 40 };

static void update(AshSimulation *game, void *context) {
    (void)context;
    AshScene *scene = ash_simulation_scene(game);
    AshTransform *wheel = ash_entity_transform(scene, ash_scene_find(scene, "Wheel"));
    wheel->rotation.y = DEGREES_A_SECOND * ash_simulation_seconds(game);
}

static AshRenderable *add_shape(AshScene *scene, AshEntity entity, AshMesh mesh, double size) {
    ash_entity_transform(scene, entity)->scale = (AshVec3){size, size, size};
    AshRenderable *renderable = ash_entity_add(scene, entity, ASH_RENDERABLE);
    renderable->mesh = mesh;
    return renderable;
}

static void add_lamp(AshScene *scene, AshEntity parent, AshVec3 position, AshColor color) {
    AshEntity lamp = ash_entity_create(scene, "Lamp", parent);
    ash_entity_transform(scene, lamp)->position = position;
    AshLamp *light = ash_entity_add(scene, lamp, ASH_POINT_LIGHT);
    light->color = color;
    AshRenderable *bulb = add_shape(scene, lamp, ASH_MESH_SPHERE, 0.2);
    bulb->color = color;
    bulb->unlit = true;
}

static void furnish(AshScene *scene, const char *model) {
    ash_scene_environment(scene)->background = ASH_BACKGROUND_COLOR;
    AshLamp *sun = ash_entity_get(scene, ash_scene_find(scene, "Light"), ASH_DIRECTIONAL_LIGHT);
    sun->diffuse = 0.4;
    sun->ambient = 0.05;
    add_shape(scene, ash_entity_create(scene, "Floor", 0), ASH_MESH_PLANE, 7)->shininess = 32;
    AshEntity statue = ash_entity_create(scene, "Statue", 0);
    add_shape(scene, statue, ASH_MESH_MODEL, 1.5)->model = model;
    ash_entity_transform(scene, statue)->rotation.y = 135;
    AshLens *lens = ash_entity_get(scene, ash_scene_camera(scene), ASH_CAMERA);
    lens->fov = 45;
    ash_entity_look_at(scene, ash_scene_camera(scene), (AshVec3){0, 0.8, 0});

    /* Children move with their parent. */
    AshEntity wheel = ash_entity_create(scene, "Wheel", 0);
    add_lamp(scene, wheel, (AshVec3){2.2, 1.2, 0}, (AshColor){255, 140, 50, 255});
    add_lamp(scene, wheel, (AshVec3){-2.2, 1.2, 0}, (AshColor){70, 150, 255, 255});
}

static void print_notice(const char *message, void *context) {
    (void)context;
    fprintf(stderr, "%s\n", message);
}

int main(int argc, char **argv) {
    bool has_own = argc == 3;
    AshSceneDesc desc = {.packs = (const char *const *)argv + 1, .pack_count = has_own};
    AshError error;
    AshScene *scene = ash_scene_create(&desc, &error);
    if (scene) furnish(scene, has_own ? argv[2] : "models/aurox.glb");
    AshAppDesc app = {.game = {.scene = scene, .update = update}, .notice = print_notice};
    bool is_well = scene && ash_app_run(&app, &error);
    if (!is_well) fprintf(stderr, "%s\n", error.message);
    ash_scene_destroy(scene);
    return is_well ? 0 : 1;
}
