/* A scene without blocks: a model under circling lamps, turned by a component of our own.
 * Give it a folder and the name of a model in it, to see yours. */
#include <ashlar/ashlar.h>
#include <stdio.h>

typedef struct Spin {
    double speed;
} Spin;

/* Described once, it can be saved in scene files, inspected and scripted like the built-in ones. */
static const AshField SPIN_FIELDS[] = {
    {ASH_FIELD(Spin, speed, ASH_TYPE_NUMBER), .initial.number = 40, .help = "Degrees a second."},
};
static const AshComponentDesc SPIN_DESC = {"spin", sizeof(Spin), SPIN_FIELDS, .field_count = 1};
enum { SPIN = ASH_FIRST_USER_COMPONENT };

static void update(AshSimulation *game, void *context) {
    (void)context;
    AshScene *scene = ash_simulation_scene(game);
    for (AshQuery query = {.with = {SPIN, ASH_TRANSFORM}}; ash_query_next(scene, &query);) {
        const Spin *spin = query.data[0];
        AshTransform *transform = query.data[1];
        transform->rotation.y += spin->speed / ASH_STEPS_PER_SECOND;
    }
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
    ash_entity_add(scene, wheel, SPIN);
    add_lamp(scene, wheel, (AshVec3){2.2, 1.2, 0}, (AshColor){255, 140, 50, 255});
    add_lamp(scene, wheel, (AshVec3){-2.2, 1.2, 0}, (AshColor){70, 150, 255, 255});
}

static void print_notice(const char *message, void *context) {
    (void)context;
    fprintf(stderr, "%s\n", message);
}

int main(int argc, char **argv) {
    bool has_own = argc == 3;
    AshSceneDesc desc = {.packs = (const char *const *)argv + 1,
                         .pack_count = has_own,
                         .components = &SPIN_DESC,
                         .component_count = 1};
    AshError error;
    AshScene *scene = ash_scene_create(&desc, &error);
    if (scene) furnish(scene, has_own ? argv[2] : "models/aurox.glb");
    AshAppDesc app = {.game = {.scene = scene, .update = update}, .notice = print_notice};
    bool is_well = scene && ash_app_run(&app, &error);
    if (!is_well) fprintf(stderr, "%s\n", error.message);
    ash_scene_destroy(scene);
    return is_well ? 0 : 1;
}
