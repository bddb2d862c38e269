#include "render/scene/scene_pass.h"

/* Those of the blocks' features that mean something to a scene's shaders. */
enum {
    SCENE_FEATURES =
        FEATURE_SHADOWS | FEATURE_GLOW | FEATURE_LAMPS | FEATURE_SKYBOX | FEATURE_MULTISAMPLED
};

static Outlooks outlooks_of(const Frame *frame, const AshCamera *camera, Shadows *shadows) {
    Outlooks outlooks = {.count = FIRST_SHADOW_OUTLOOK + shadows->count};
    mat4 matrix;
    vec3 to_eye;
    camera_matrix(camera, frame->aspect, matrix);
    offset_between(camera->position, frame->view.camera.position, to_eye);
    glm_translate(matrix, to_eye);
    if (!frame->view.debug.no_frustum_culling) outlooks.frusta[CAMERA_OUTLOOK] = frustum_of(matrix);
    for (int i = 0; i < shadows->count; i++)
        outlooks.frusta[FIRST_SHADOW_OUTLOOK + i] = frustum_of(shadows->cascades[i].matrix);
    return outlooks;
}

unsigned scene_pass_prepare(ScenePass *pass, Frame *frame, AshWorld *world,
                            const AshCamera *culling_camera, Shadows *shadows) {
    AshScene *scene = frame->view.scene;
    pass->seen = pass->cast = (MeshCount){0};
    pass->list.entities = 0;
    if (!scene) return 0;
    pass->expects_glow |= frame_has_hand(frame);
    assets_begin(&pass->assets, scene);
    samplers_prepare(&pass->samplers, frame->view.graphics.smooth_texels, pass->is_software);
    const AshEnvironment *environment = ash_scene_environment(scene);
    if (environment->background == ASH_BACKGROUND_SKYBOX && environment->skybox &&
        environment->skybox[0])
        frame->skybox = assets_get(&pass->assets, ASSET_SKYBOX, environment->skybox)->texture;

    const AshPose *poses = ash_scene_poses(scene, frame->view.lag);
    pass->outlooks = outlooks_of(frame, culling_camera, shadows);
    entity_list_gather(&pass->list,
                       &(Gathering){frame, poses, &pass->outlooks, &pass->assets, world});
    return lamps_bind(&pass->lamps, frame, poses);
}

static MeshDraw draw_from(ScenePass *pass, const Frame *frame, int outlook, unsigned features) {
    if (pass->expects_glow) features |= FEATURE_GLOW; /* one shader serves with and without */
    return (MeshDraw){.frame = frame,
                      .shaders = pass->shaders,
                      .samplers = &pass->samplers,
                      .features = features & SCENE_FEATURES,
                      .outlook = outlook,
                      .frustum = &pass->outlooks.frusta[outlook],
                      .count = outlook == CAMERA_OUTLOOK ? &pass->seen : &pass->cast};
}

static void draw_solids(ScenePass *pass, const MeshDraw *draw) {
    entity_pass_draw_solids(&pass->entities, &pass->list, draw);
    smooth_pass_draw(&pass->smooth, &pass->assets, draw);
}

void scene_pass_cast_shadows(ScenePass *pass, const Frame *frame, const Shadows *shadows) {
    for (int i = 0; frame->view.scene && i < shadows->count; i++) {
        MeshDraw draw = draw_from(pass, frame, FIRST_SHADOW_OUTLOOK + i, 0);
        draw.cascade = shadows->cascades[i].matrix[0];
        glFramebufferTextureLayer(GL_FRAMEBUFFER, GL_DEPTH_ATTACHMENT, shadows->maps, 0, i);
        draw_solids(pass, &draw);
    }
}

void scene_pass_draw_solids(ScenePass *pass, const Frame *frame, unsigned features) {
    MeshDraw draw = draw_from(pass, frame, CAMERA_OUTLOOK, features);
    if (frame->view.scene) draw_solids(pass, &draw);
}

void scene_pass_draw_transparent(ScenePass *pass, const Frame *frame, unsigned features) {
    if (!frame->view.scene) return;
    MeshDraw draw = draw_from(pass, frame, CAMERA_OUTLOOK, features);
    entity_pass_draw_transparent(&pass->entities, &pass->list, &draw);
}

void scene_pass_draw_example(ScenePass *pass, const Frame *frame, Batch batch, unsigned features) {
    batch.mesh = assets_shape(&pass->assets, &(AshRenderable){.mesh = ASH_MESH_CUBE}, 0)->meshes;
    Batch *batches[] = {&batch};
    ListedPart part = {.batch = &batch, .outlooks = 1U << CAMERA_OUTLOOK};
    EntityList list = {.parts = {&part, 1, 1}, .batches = {batches, 1, 1}};
    MeshCount uncounted = {0};
    MeshDraw draw = draw_from(pass, frame, CAMERA_OUTLOOK, features);
    draw.count = &uncounted;
    if (features & FEATURE_CASTER) draw.cascade = frame->uniforms.shadow_turn[0];
    entity_pass_draw_solids(&pass->entities, &list, &draw);
    entity_pass_draw_transparent(&pass->entities, &list, &draw);
}

void scene_pass_free(ScenePass *pass) {
    smooth_pass_free(&pass->smooth);
    entity_pass_free(&pass->entities);
    entity_list_free(&pass->list);
    lamps_free(&pass->lamps);
    samplers_free(&pass->samplers);
    assets_free(&pass->assets);
}
