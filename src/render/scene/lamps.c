#include "render/scene/lamps.h"

#include "base/numbers.h"
#include "render/gpu/shaders.h"

/* A lamp ends where it has faded to this share of white. These are repeated in lamps.glsl. */
#define FAINTEST 0.03F
#define SHELLS_A_DOUBLING 3.0F

/* A directional light is a point light this far away, which does not fade. */
#define FAR_AWAY 1e6F

/* Moves the lamp's strength into its falloff, so that one threshold ends every lamp. */
static bool shader_lamp(const AshLamp *from, bool fades, ShaderLamp *lamp) {
    color_to_vector(from->color, lamp->color);
    float brightest = glm_vec3_max(lamp->color);
    double strongest = fmax(from->ambient + from->diffuse, from->specular);
    double strength = brightest * strongest;
    if (!(strength > 0) || !isfinite(strength)) return false;
    glm_vec3_divs(lamp->color, brightest, lamp->color);
    lamp->ambient = (float)(from->ambient / strongest);
    lamp->diffuse = (float)(from->diffuse / strongest);
    lamp->specular = (float)(from->specular / strongest);
    lamp->constant = (float)((fades ? fmax(from->constant, 0.001) : 1) / strength);
    lamp->linear = (float)((fades ? fmax(from->linear, 0) : 0) / strength);
    lamp->quadratic = (float)((fades ? fmax(from->quadratic, 0) : 0) / strength);
    return lamp->constant < 1 / FAINTEST;
}

/* Solves constant + linear * d + quadratic * d * d = 1 / FAINTEST. */
static float lamp_range(const ShaderLamp *lamp) {
    float rest = 1 / FAINTEST - lamp->constant;
    float divisor = lamp->linear + sqrtf(glm_pow2(lamp->linear) + 4 * lamp->quadratic * rest);
    return divisor > 0 ? 2 * rest / divisor : INFINITY;
}

static void find_directional(Lamps *lamps, const Frame *frame, const AshPose *poses) {
    AshQuery query = {.with = {ASH_DIRECTIONAL_LIGHT}};
    while (ash_query_next(frame->view.scene, &query)) {
        FoundLamp found = {.range = INFINITY};
        if (query.entity == frame->sun || !shader_lamp(query.data[0], false, &found.lamp)) continue;
        glm_vec3_scale_as((float *)poses[ash_entity_index(query.entity)].axes[2], FAR_AWAY,
                          found.lamp.position);
        ARRAY_PUSH(lamps->found, found);
    }
}

static void find_points(Lamps *lamps, const Frame *frame, const AshPose *poses) {
    Frustum frustum = frustum_of((vec4 *)frame->uniforms.view_projection);
    for (AshQuery query = {.with = {ASH_POINT_LIGHT}}; ash_query_next(frame->view.scene, &query);) {
        FoundLamp found;
        if (!shader_lamp(query.data[0], true, &found.lamp)) continue;
        offset_between(frame->view.camera.position, poses[ash_entity_index(query.entity)].position,
                       found.lamp.position);
        found.distance = glm_vec3_norm(found.lamp.position);
        found.range = lamp_range(&found.lamp);
        vec3 min, max;
        glm_vec3_subs(found.lamp.position, fminf(found.range, FAR_AWAY), min);
        glm_vec3_adds(found.lamp.position, fminf(found.range, FAR_AWAY), max);
        if (isfinite(found.distance) && frustum_touches(&frustum, min, max))
            ARRAY_PUSH(lamps->found, found);
    }
}

static int nearer_first(const void *first, const void *second) {
    const FoundLamp *a = first, *b = second;
    return (a->distance > b->distance) - (a->distance < b->distance);
}

static void mark(LampMask *slices, float from, float to, int lamp) {
    int last = (int)glm_clamp(to, 0, LAMP_SLICES - 1);
    for (int slice = (int)glm_clamp(from, 0, LAMP_SLICES - 1); slice <= last; slice++)
        slices[slice][lamp / 32] |= 1U << lamp % 32;
}

/* Marks the columns (axis 0) or rows (axis 1) that a lamp reaches. Each is the space between two
 * planes, where the picture's coordinate equals one of its edges. */
static void mark_strips(LampMask *strips, const Frame *frame, int axis, const FoundLamp *found,
                        int lamp) {
    const vec4 *matrix = frame->uniforms.view_projection;
    float before = 0;
    for (int edge = 0; edge <= LAMP_SLICES; edge++) {
        float coordinate = 2 * (float)edge / LAMP_SLICES - 1;
        vec4 plane;
        for (int i = 0; i < 4; i++) plane[i] = matrix[i][axis] - coordinate * matrix[i][3];
        float beyond =
            (glm_vec3_dot(plane, (float *)found->lamp.position) + plane[3]) / glm_vec3_norm(plane);
        if (edge > 0 && before > -found->range && beyond < found->range)
            mark(strips, (float)edge - 1, (float)edge - 1, lamp);
        before = beyond;
    }
}

static float shell_at(float distance) {
    return log2f(fmaxf(distance, 1)) * SHELLS_A_DOUBLING;
}

unsigned lamps_bind(Lamps *lamps, const Frame *frame, const AshPose *poses) {
    lamps->found.count = 0;
    find_directional(lamps, frame, poses);
    find_points(lamps, frame, poses);
    if (lamps->found.count == 0) return 0;
    if (lamps->found.count > MAX_LAMPS)
        qsort(lamps->found.items, (size_t)lamps->found.count, sizeof(FoundLamp), nearer_first);

    LampUniforms uniforms = {.slices_a_pixel = {(float)LAMP_SLICES / (float)frame->width,
                                                (float)LAMP_SLICES / (float)frame->height}};
    for (int i = 0; i < min_int(lamps->found.count, MAX_LAMPS); i++) {
        const FoundLamp *found = &lamps->found.items[i];
        uniforms.lamps[i] = found->lamp;
        mark_strips(uniforms.columns, frame, 0, found, i);
        mark_strips(uniforms.rows, frame, 1, found, i);
        mark(uniforms.shells, shell_at(found->distance - found->range),
             shell_at(found->distance + found->range), i);
    }
    if (!lamps->buffer) glGenBuffers(1, &lamps->buffer);
    glBindBufferBase(GL_UNIFORM_BUFFER, LAMPS_BINDING, lamps->buffer);
    glBufferData(GL_UNIFORM_BUFFER, sizeof uniforms, &uniforms, GL_STREAM_DRAW);
    return FEATURE_LAMPS;
}

void lamps_free(Lamps *lamps) {
    glDeleteBuffers(1, &lamps->buffer);
    free(lamps->found.items);
}
