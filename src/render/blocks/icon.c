/* Block icons, painted on the CPU so that they need no context and can go into any atlas. */
#include "ashlar/render.h"
#include "base/memory.h"
#include "base/numbers.h"
#include "render/blocks/lone_block.h"
#include "render/blocks/mipmaps.h"

/* Each pixel is the mean of SAMPLES x SAMPLES points. */
enum { SAMPLES = 2 };

/* Blocks: a model no longer than the first is enlarged until its diagonal is the second. */
#define SMALL_BLOCK 0.7F
#define SMALL_BLOCK_SPAN 1.4F

/* The view from above the north-east corner, as rows: right, down and towards the viewer. A unit
 * cube just fills the unit square. */
static const float VIEW[3][3] = {
    {-0.44F, 0, -0.44F}, {0.22F, -0.54F, -0.22F}, {0.612F, 0.5F, -0.612F}};

typedef struct Sample {
    vec4 color; /* premultiplied */
    float depth;
} Sample;

typedef struct Icon {
    const TextureSet *textures;
    Sample *samples;
    int size; /* in samples */
} Icon;

/* A face as it lies in the icon's unit square, with z towards the viewer. */
typedef struct Patch {
    const Face *face;
    vec3 origin, edge_u, edge_v;
    float brightness;
} Patch;

static void to_view(const float vector[3], float zoom, vec3 seen) {
    for (int row = 0; row < 3; row++)
        seen[row] = zoom * glm_dot((float *)VIEW[row], (float *)vector);
}

/* What is in the middle of the icon, and how much it is enlarged. */
typedef struct Framing {
    vec3 centre;
    float zoom;
} Framing;

/* A block that is small every way, such as a torch, would be a speck at the scale of a cube. */
static Framing framing_of(const LoneBlock *lone) {
    vec3 bounds[2], size;
    glm_aabb_invalidate(bounds);
    for (int i = 0; i < 4 * lone->count; i++) {
        vec3 corner;
        vec2 uv;
        face_point(lone->faces[i / 4], (float)(i & 1), (float)(i >> 1 & 1), corner, uv);
        glm_vec3_minv(bounds[0], corner, bounds[0]);
        glm_vec3_maxv(bounds[1], corner, bounds[1]);
    }
    glm_vec3_sub(bounds[1], bounds[0], size);
    Framing framing = {{0.5F, 0.5F, 0.5F}, 1};
    if (lone->count == 0 || glm_vec3_max(size) > SMALL_BLOCK) return framing;
    glm_aabb_center(bounds, framing.centre);
    framing.zoom = SMALL_BLOCK_SPAN / fmaxf(glm_vec3_norm(size), 0.25F);
    return framing;
}

static Patch patch_in_view(const Face *face, Framing framing) {
    Patch patch = {.face = face, .brightness = 1};
    vec3 from_centre, normal;
    glm_vec3_sub((float *)face->origin, framing.centre, from_centre);
    to_view(from_centre, framing.zoom, patch.origin);
    glm_vec3_adds(patch.origin, 0.5F, patch.origin);
    to_view(face->edge_u, framing.zoom, patch.edge_u);
    to_view(face->edge_v, framing.zoom, patch.edge_v);
    face_normal(face, normal);
    glm_vec3_mul(normal, normal, normal);
    if (!(face->flags & FACE_GLOWS)) patch.brightness = glm_dot(normal, (vec3){0.84F, 1, 0.66F});
    return patch;
}

/* The face's texture, flat and upright. */
static Patch patch_as_sprite(const Face *face) {
    return (Patch){face,
                   {face->uv_origin[0], face->uv_origin[1], 0},
                   {face->uv_u[0], face->uv_u[1], 0},
                   {face->uv_v[0], face->uv_v[1], 0},
                   1};
}

static void patch_color(const Icon *icon, const Patch *patch, float a, float b, vec4 color) {
    const Face *face = patch->face;
    const Texture *texture = &icon->textures->textures[face->texture];
    vec3 position, tint;
    vec2 uv;
    face_point(face, a, b, position, uv);
    lone_face_tint(face, tint);
    int size = texture->own_size;
    int x = (int)floorf(uv[0] * (float)size) & (size - 1);
    int y = (int)floorf(uv[1] * (float)size) & (size - 1);
    AshColor texel = texture->texels[y * size + x];

    float alpha = (float)texel.a / 255;
    if (face->pass == PASS_OPAQUE) glm_vec3_lerp(GLM_VEC3_ONE, tint, alpha, tint);
    if (face->pass != PASS_TRANSLUCENT)
        alpha = face->pass == PASS_OPAQUE || texel.a >= CUTOUT_THRESHOLD ? 1 : 0;
    glm_vec3_mul((vec3){texel.r, texel.g, texel.b}, tint, color);
    glm_vec3_scale(color, patch->brightness * alpha, color);
    color[3] = alpha;
}

/* Lays the colour over or under what is there, by depth. */
static void blend(Sample *sample, vec4 color, float depth) {
    if (color[3] == 0) return;
    if (sample->color[3] == 0 || depth > sample->depth) {
        glm_vec4_scale(sample->color, 1 - color[3], sample->color);
        glm_vec4_add(sample->color, color, sample->color);
        sample->depth = depth;
    } else {
        glm_vec4_muladds(color, 1 - sample->color[3], sample->color);
    }
}

static void paint_patch(Icon *icon, const Patch *patch) {
    const float *u = patch->edge_u, *v = patch->edge_v;
    float area = u[0] * v[1] - u[1] * v[0];
    if (fabsf(area) < GLM_FLT_EPSILON) return;
    for (int y = 0; y < icon->size; y++) {
        for (int x = 0; x < icon->size; x++) {
            float right = ((float)x + 0.5F) / (float)icon->size - patch->origin[0];
            float down = ((float)y + 0.5F) / (float)icon->size - patch->origin[1];
            float a = (right * v[1] - down * v[0]) / area, b = (down * u[0] - right * u[1]) / area;
            if (a < 0 || a >= 1 || b < 0 || b >= 1) continue;
            vec4 color;
            patch_color(icon, patch, a, b, color);
            blend(&icon->samples[y * icon->size + x], color,
                  patch->origin[2] + a * u[2] + b * v[2]);
        }
    }
}

/* Leaves show their far side through their holes, in shade. */
static void paint_block(Icon *icon, const LoneBlock *lone) {
    Framing framing = framing_of(lone);
    for (int i = 0; i < lone->count; i++) {
        const Face *face = lone->faces[i];
        vec3 normal;
        face_normal(face, normal);
        bool faces_away = glm_dot(normal, (float *)VIEW[2]) < 0;
        if (faces_away && face->pass != PASS_CUTOUT) continue;
        Patch patch = patch_in_view(face, framing);
        if (faces_away) patch.brightness *= 0.7F;
        paint_patch(icon, &patch);
    }
}

static AshColor mean_pixel(const Icon *icon, int x, int y) {
    vec4 sum = {0};
    for (int i = 0; i < SAMPLES * SAMPLES; i++) {
        int at = (y * SAMPLES + i / SAMPLES) * icon->size + x * SAMPLES + i % SAMPLES;
        glm_vec4_add(sum, icon->samples[at].color, sum);
    }
    if (sum[3] == 0) return (AshColor){0};
    return (AshColor){(uint8_t)(sum[0] / sum[3]), (uint8_t)(sum[1] / sum[3]),
                      (uint8_t)(sum[2] / sum[3]),
                      (uint8_t)lroundf(sum[3] * 255 / (SAMPLES * SAMPLES))};
}

void ash_paint_block_icon(const AshContent *content, AshBlock block, int size, AshColor *pixels,
                          int stride) {
    if (size <= 0) return;
    Icon icon = {&content->textures, NULL, size * SAMPLES};
    icon.samples = NEW_ARRAY(Sample, icon.size * icon.size);
    LoneBlock lone =
        lone_block(&content->blocks, block < content->blocks.state_count ? block : ASH_AIR);
    if (lone.is_sprite) {
        Patch patch = patch_as_sprite(lone.faces[0]);
        paint_patch(&icon, &patch);
    } else {
        paint_block(&icon, &lone);
    }
    for (int y = 0; y < size; y++) {
        for (int x = 0; x < size; x++) pixels[y * stride + x] = mean_pixel(&icon, x, y);
    }
    free(icon.samples);
}
