#include "render/blocks/block_art.h"

#include <math.h>
#include <string.h>

#include "content/texels.h"
#include "render/blocks/mipmaps.h"
#include "render/gpu/shaders.h"

/* These and PackedFace are repeated in quad.glsl. */
enum { FACES_IN_A_ROW = 256, POSITION_UNITS = 256, POSITION_BITS = 10, UV_UNITS = 4096 };
enum { FRAMES_SHIFT = 12, FLAGS_SHIFT = 20, SHINE_SHIFT = 24, MAX_FRAMES = 256 };
enum { FACE_HAS_NO_SIDE = 1 << 3 }; /* beside the FaceFlags */

/* Two texels. Vectors are signed fixed point, x lowest. */
typedef struct PackedFace {
    uint32_t origin, edge_u, edge_v;
    uint32_t look; /* first layer, frames - 1, flags, shine */
    uint32_t uv_origin, uv_u, uv_v;
    float cycles_a_second;
} PackedFace;

static float rounded(float position) {
    return rintf(position * POSITION_UNITS) / POSITION_UNITS;
}

/* Rounds the ends of an edge, not its length, so that faces which meet still do. */
void face_as_drawn(const Face *face, float origin[3], float edge_u[3], float edge_v[3]) {
    for (int axis = 0; axis < 3; axis++) {
        origin[axis] = rounded(face->origin[axis]);
        edge_u[axis] = rounded(face->origin[axis] + face->edge_u[axis]) - origin[axis];
        edge_v[axis] = rounded(face->origin[axis] + face->edge_v[axis]) - origin[axis];
    }
}

static uint32_t pack_position(const float position[3]) {
    uint32_t packed = 0;
    for (int axis = 0; axis < 3; axis++) {
        uint32_t units = (uint32_t)lroundf(position[axis] * POSITION_UNITS);
        packed |= (units & ((1U << POSITION_BITS) - 1)) << axis * POSITION_BITS;
    }
    return packed;
}

static uint32_t pack_uv(const float uv[2]) {
    return (uint16_t)lroundf(uv[0] * UV_UNITS) | (uint32_t)lroundf(uv[1] * UV_UNITS) << 16;
}

static PackedFace pack_face(const Face *face, const Texture *texture) {
    uint32_t frames =
        (uint32_t)(texture->frame_count < MAX_FRAMES ? texture->frame_count : MAX_FRAMES);
    uint32_t flags = face->flags | (face->side == SIDE_ANY ? FACE_HAS_NO_SIDE : 0U);
    float origin[3], edge_u[3], edge_v[3];
    face_as_drawn(face, origin, edge_u, edge_v);
    return (PackedFace){
        .origin = pack_position(origin),
        .edge_u = pack_position(edge_u),
        .edge_v = pack_position(edge_v),
        .look = (uint32_t)texture->first_layer | (frames - 1) << FRAMES_SHIFT |
                flags << FLAGS_SHIFT | (uint32_t)face->shine << SHINE_SHIFT,
        .uv_origin = pack_uv(face->uv_origin),
        .uv_u = pack_uv(face->uv_u),
        .uv_v = pack_uv(face->uv_v),
        .cycles_a_second = frames > 1 ? 1 / (texture->frame_seconds * (float)frames) : 0,
    };
}

static void load_faces(BlockArt *art, const AshContent *content) {
    int rows = content->blocks.face_count / FACES_IN_A_ROW + 1;
    PackedFace *packed = NEW_ARRAY(PackedFace, rows * FACES_IN_A_ROW);
    for (int i = 0; i < content->blocks.face_count; i++) {
        const Face *face = &content->blocks.faces[i];
        packed[i] = pack_face(face, &content->textures.textures[face->texture]);
    }
    art->faces = gl_texture_create(GL_TEXTURE_2D);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA32UI, 2 * FACES_IN_A_ROW, rows, 0, GL_RGBA_INTEGER,
                 GL_UNSIGNED_INT, packed);
    art->bytes += (size_t)rows * FACES_IN_A_ROW * sizeof *packed;
    free(packed);
}

/* A small picture fills its layer with repeated texels. The caller frees the result. */
static AshColor *frame_at_size(const Texture *texture, int frame, int size) {
    int own = texture->own_size;
    AshImage picture = {own, own, &texture->texels[frame * own * own]};
    if (size >= own) return texels_stretch(&picture, size, size).pixels;
    AshColor *texels = NEW_ARRAY(AshColor, size * size);
    mipmap_shrink(picture.pixels, own, texels, size, texture->cutout);
    return texels;
}

/* Layer by layer, so that only the driver ever holds them all at full size. */
static void load_level(BlockArt *art, const TextureSet *set, int level) {
    int size = set->size >> level;
    for (const Texture *texture = set->textures; texture < set->textures + set->count; texture++) {
        for (int frame = 0; frame < texture->frame_count; frame++) {
            AshColor *texels = frame_at_size(texture, frame, size);
            glTexSubImage3D(GL_TEXTURE_2D_ARRAY, level, 0, 0, texture->first_layer + frame, size,
                            size, 1, GL_RGBA, GL_UNSIGNED_BYTE, texels);
            free(texels);
        }
    }
    art->bytes += (size_t)(size * size) * (size_t)set->layer_count * sizeof(AshColor);
}

static void load_layers(BlockArt *art, const TextureSet *set) {
    for (int level = 0, size = set->size; size > 0; level++, size /= 2) {
        glTexImage3D(GL_TEXTURE_2D_ARRAY, level, GL_RGBA8, size, size, set->layer_count, 0, GL_RGBA,
                     GL_UNSIGNED_BYTE, NULL);
    }
    for (int level = 0; set->size >> level; level++) load_level(art, set, level);
}

static void set_filter(bool smooth) {
    gl_texture_sampling(GL_TEXTURE_2D_ARRAY,
                        smooth ? GL_NEAREST_MIPMAP_LINEAR : GL_NEAREST_MIPMAP_NEAREST, GL_NEAREST,
                        GL_REPEAT);
}

bool block_art_load(BlockArt *art, const AshContent *content, AshError *error) {
    block_art_free(art);
    int most_layers = gl_integer(GL_MAX_ARRAY_TEXTURE_LAYERS);
    if (most_layers > 1 << FRAMES_SHIFT) most_layers = 1 << FRAMES_SHIFT;
    if (content->textures.layer_count > most_layers)
        return ash_fail(error,
                        "the packs have %d block textures and animation frames, but this graphics "
                        "driver holds only %d",
                        content->textures.layer_count, most_layers);
    load_faces(art, content);
    art->textures = gl_texture_create(GL_TEXTURE_2D_ARRAY);
    load_layers(art, &content->textures);
    set_filter(art->smooth);
    return true;
}

void block_art_free(BlockArt *art) {
    glDeleteTextures(1, &art->textures);
    glDeleteTextures(1, &art->faces);
    *art = (BlockArt){0};
}

void block_art_bind(BlockArt *art, bool smooth) {
    if (smooth != art->smooth) {
        art->smooth = smooth;
        glBindTexture(GL_TEXTURE_2D_ARRAY, art->textures);
        set_filter(smooth);
    }
    texture_bind(UNIT_BLOCKS, GL_TEXTURE_2D_ARRAY, art->textures);
    texture_bind(UNIT_FACES, GL_TEXTURE_2D, art->faces);
}
