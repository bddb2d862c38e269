/* A model's thumbnail is a picture of a small scene that holds nothing else. */
#include "render/renderer.h"

#include "base/numbers.h"

enum { FOV = 30, YAW = -35, PITCH = -25, SAMPLES = 4 };

static AshScene *studio_with(const PackStack *packs, AshColor background, AshError *error) {
    const char **folders = NEW_ARRAY(const char *, packs_count(packs));
    for (int i = 0; i < packs_count(packs); i++) folders[i] = packs_folder(packs, i);
    AshScene *studio = ash_scene_create(
        &(AshSceneDesc){.packs = folders, .pack_count = packs_count(packs), .empty = true}, error);
    free(folders);
    if (!studio) return NULL;
    *ash_scene_environment(studio) =
        (AshEnvironment){.background = ASH_BACKGROUND_COLOR, .color = background};
    AshEntity light = ash_entity_create(studio, NULL, 0);
    ash_entity_transform(studio, light)->rotation = (AshVec3){-50, -10, 0};
    *(AshLamp *)ash_entity_add(studio, light, ASH_DIRECTIONAL_LIGHT) =
        (AshLamp){{255, 255, 255, 255}, .ambient = 0.6, .diffuse = 0.45, .specular = 0.3};
    return studio;
}

/* Scales the model into a ball one block in radius, round the origin. */
static void add_model(AshScene *studio, const Asset *model) {
    vec3 box[2], centre;
    model_rest_box(&model->model, box);
    glm_aabb_center(box, centre);
    double scale = 1 / fmaxf(glm_aabb_radius(box), FLT_MIN);
    AshEntity entity = ash_entity_create(studio, NULL, 0);
    *ash_entity_transform(studio, entity) =
        (AshTransform){{-centre[0] * scale, -centre[1] * scale, -centre[2] * scale},
                       .scale = {scale, scale, scale}};
    AshRenderable *renderable = ash_entity_add(studio, entity, ASH_RENDERABLE);
    renderable->mesh = ASH_MESH_MODEL;
    renderable->color = (AshColor){255, 255, 255, 255};
    renderable->model = ash_scene_text(studio, model->name);
    renderable->animation = "none";
}

bool ash_renderer_model_thumbnail(AshRenderer *renderer, AshScene *scene, const char *path,
                                  AshColor background, AshTarget *target, AshError *error) {
    assets_begin(&renderer->scene.assets, scene);
    const Asset *model = assets_get(&renderer->scene.assets, ASSET_MODEL, path);
    if (model->fault) return ash_fail(error, "%s", model->fault);
    AshScene *studio = studio_with(renderer->scene.assets.packs, background, error);
    if (!studio) return false;
    add_model(studio, model);

    double narrowness = fmax((double)target->height / target->width, 1);
    double back = -narrowness / sin(FOV / 2.0 * RADIANS_PER_DEGREE);
    AshVec3 ahead = ash_direction(YAW, PITCH);
    AshView view = {
        .camera = {{ahead.x * back, ahead.y * back, ahead.z * back}, YAW, PITCH, .fov = FOV},
        .graphics = {.msaa = SAMPLES, .smooth_texels = true},
        .scene = studio,
        .target = target};
    AshRenderStats stats = renderer->stats;
    bool drawn = ash_renderer_draw(renderer, NULL, &view, error);
    renderer->stats = stats;
    ash_scene_destroy(studio);
    return drawn;
}
