#include "render/sky/shadows.h"

#include "base/numbers.h"

enum { MAP_SIZE = 2048 }; /* texels; repeated in shadows.glsl */

/* Blocks towards the sun from a cascade's centre, and away from it, that its depths tell apart.
 * Casters nearer the sun than that are flattened onto the map. */
#define HALF_DEPTH 400.0F

/* Blocks beyond a cascade from which casters are wanted, when only one picture is drawn. */
#define CASTER_MARGIN 32

/* A cascade's centre lies this share of its radius ahead of the eye. */
#define LEAD 0.7

#define SUN_STEP 0.002F /* radians */

/* Half the width of each cascade in blocks, by the number of cascades. */
static const float RADII[ASH_MAX_SHADOWS + 1][ASH_MAX_SHADOWS] = {
    {0}, {40}, {20, 80}, {12, 40, 144}};

static float radius_of(const AshGraphics *graphics, int cascade) {
    return RADII[graphics->shadows][cascade];
}

double shadows_reach(const AshGraphics *graphics) {
    if (graphics->shadows == 0) return 0;
    return radius_of(graphics, graphics->shadows - 1) * (1 + LEAD) + CASTER_MARGIN;
}

static void drop_maps(Shadows *shadows) {
    glDeleteTextures(1, &shadows->maps);
    glDeleteFramebuffers(1, &shadows->framebuffer);
    shadows->maps = shadows->framebuffer = 0;
}

static void resize_maps(Shadows *shadows, int count) {
    drop_maps(shadows);
    shadows->count = count;
    if (count == 0) return;
    shadows->maps = gl_texture_create(GL_TEXTURE_2D_ARRAY);
    glTexImage3D(GL_TEXTURE_2D_ARRAY, 0, GL_DEPTH_COMPONENT16, MAP_SIZE, MAP_SIZE, count, 0,
                 GL_DEPTH_COMPONENT, GL_UNSIGNED_SHORT, NULL);
    gl_texture_sampling(GL_TEXTURE_2D_ARRAY, GL_LINEAR, GL_LINEAR, GL_CLAMP_TO_EDGE);
    glTexParameteri(GL_TEXTURE_2D_ARRAY, GL_TEXTURE_COMPARE_MODE, GL_COMPARE_REF_TO_TEXTURE);
    glGenFramebuffers(1, &shadows->framebuffer);
}

/* Turns the world so that the light shines down -Z. */
static void light_turn(const vec3 to_light, mat4 turn) {
    vec3 shine;
    for (int axis = 0; axis < 3; axis++) shine[axis] = -roundf(to_light[axis] / SUN_STEP);
    glm_vec3_normalize(shine);
    glm_look((vec3){0}, shine, fabsf(shine[2]) < 0.999F ? GLM_ZUP : GLM_YUP, turn);
}

/* Moving from where it was, not from the world's origin, keeps the numbers small. */
static void follow(AshVec3 *centre, AshVec3 wanted, mat4 turn, float radius) {
    vec3 move;
    offset_between(*centre, wanted, move);
    if (!(glm_vec3_norm(move) < radius)) {
        *centre = wanted;
        return;
    }
    float texel = 2 * radius / MAP_SIZE;
    glm_mat4_mulv3(turn, move, 0, move);
    for (int axis = 0; axis < 3; axis++) {
        double length = roundf(move[axis] / texel) * texel;
        centre->x += turn[0][axis] * length;
        centre->y += turn[1][axis] * length;
        centre->z += turn[2][axis] * length;
    }
}

static void place_cascade(Cascade *cascade, Frame *frame, int index) {
    const AshCamera *camera = &frame->view.camera;
    FrameUniforms *uniforms = &frame->uniforms;
    float radius = radius_of(&frame->view.graphics, index);
    AshVec3 eye = camera->position, ahead = ash_direction(camera->yaw, camera->pitch);
    double lead = radius * LEAD;
    follow(&cascade->centre,
           (AshVec3){eye.x + ahead.x * lead, eye.y + ahead.y * lead, eye.z + ahead.z * lead},
           uniforms->shadow_turn, radius);

    vec3 scale = {1 / radius, 1 / radius, -1 / HALF_DEPTH}, offset;
    offset_between(cascade->centre, eye, offset);
    glm_mat4_mulv3(uniforms->shadow_turn, offset, 0, offset);
    glm_vec3_mul(offset, scale, offset);
    glm_translate_make(cascade->matrix, offset);
    glm_scale(cascade->matrix, scale);
    glm_mat4_mul(cascade->matrix, uniforms->shadow_turn, cascade->matrix);
    glm_vec4(scale, 2 * radius / MAP_SIZE, uniforms->cascade_scales[index]);
    glm_vec4(offset, (float)index, uniforms->cascade_offsets[index]);
}

/* The shader always looks at ASH_MAX_SHADOWS cascades, so the last one is repeated. */
void shadows_prepare(Shadows *shadows, Frame *frame) {
    FrameUniforms *uniforms = &frame->uniforms;
    int count = frame->view.graphics.shadows;
    if (count != shadows->count) resize_maps(shadows, count);
    if (count == 0) return;
    light_turn(uniforms->light_direction, uniforms->shadow_turn);
    for (int i = 0; i < count; i++) place_cascade(&shadows->cascades[i], frame, i);
    for (int i = count; i < ASH_MAX_SHADOWS; i++) {
        glm_vec4_copy(uniforms->cascade_scales[i - 1], uniforms->cascade_scales[i]);
        glm_vec4_copy(uniforms->cascade_offsets[i - 1], uniforms->cascade_offsets[i]);
    }
}

/* The first thing that the light meets faces it, and has sky light on it. */
static uint64_t groups_facing_light(const vec3 to_light) {
    uint64_t groups = groups_of_side(SIDE_ANY);
    for (int axis = 0; axis < 3; axis++) groups |= groups_of_side(2 * axis + (to_light[axis] < 0));
    return groups & groups_of_layer(LAYER_EXPOSED);
}

static void draw_cascade(Shadows *shadows, int index, const Frame *frame, const MeshStore *store,
                         QuadRuns *runs, ShaderSet *shaders, DrawCount *count) {
    Cascade *cascade = &shadows->cascades[index];
    Culling culling = {
        .eye = frame->view.camera.position,
        .frustum = frustum_of(cascade->matrix),
        .distance = fmin(frame->view.graphics.distance, shadows_reach(&frame->view.graphics)),
        .groups = groups_facing_light(frame->uniforms.light_direction)};
    visibility_find(store, &culling, &shadows->casters);
    sort_for_solid_passes(&shadows->casters);

    glFramebufferTextureLayer(GL_FRAMEBUFFER, GL_DEPTH_ATTACHMENT, shadows->maps, 0, index);
    glClear(GL_DEPTH_BUFFER_BIT);
    for (int pass = PASS_OPAQUE; pass <= PASS_CUTOUT; pass++) {
        QuadDraw draw = {&store->pool,
                         shadows->casters.items,
                         shadows->casters.count,
                         groups_of_pass(pass),
                         frame->eye,
                         false};
        if (count_quads(draw.sections, draw.section_count, draw.groups) == 0) continue;
        GLuint program =
            shaders_use(shaders, SHADER_CASTERS, pass == PASS_CUTOUT ? FEATURE_CUTOUT : 0);
        if (!program) continue;
        glUniformMatrix4fv(glGetUniformLocation(program, "cascade"), 1, GL_FALSE,
                           cascade->matrix[0]);
        quad_runs_draw(runs, &draw, count);
    }
}

void shadows_draw(Shadows *shadows, const Frame *frame, const MeshStore *store, QuadRuns *runs,
                  ShaderSet *shaders, DrawCount *count) {
    if (shadows->count == 0) return;
    texture_bind(UNIT_SHADOWS, GL_TEXTURE_2D_ARRAY, 0);
    glBindFramebuffer(GL_FRAMEBUFFER, shadows->framebuffer);
    glDrawBuffers(1, (GLenum[]){GL_NONE});
    glReadBuffer(GL_NONE);
    glViewport(0, 0, MAP_SIZE, MAP_SIZE);
    glDisable(GL_CULL_FACE);
    for (int i = 0; i < shadows->count; i++)
        draw_cascade(shadows, i, frame, store, runs, shaders, count);
    texture_bind(UNIT_SHADOWS, GL_TEXTURE_2D_ARRAY, shadows->maps);
}

size_t shadows_bytes(const Shadows *shadows) {
    return (size_t)shadows->count * MAP_SIZE * MAP_SIZE * sizeof(uint16_t);
}

void shadows_free(Shadows *shadows) {
    drop_maps(shadows);
    free(shadows->casters.items);
}
