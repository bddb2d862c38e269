#include "content/textures.h"

#include <string.h>

#include "base/numbers.h"
#include "content/texels.h"

/* Past this, every layer is made smaller. */
#define MAX_SET_BYTES ((size_t)512 << 20)

struct BakedTexture {
    TextureUse use;
    Tint biome;
    AshImage frames;
    AshColor average;
};

static int frame_count(const AshImage *frames) {
    return frames->height / frames->width;
}

static AshImage missing_texture(void) {
    enum { SIZE = MIN_TEXTURE_SIZE, CHECK = SIZE / 2 };
    static const AshColor colors[] = {{236, 40, 220, 255}, {28, 20, 34, 255}};
    AshImage image = {SIZE, SIZE, NEW_ARRAY(AshColor, SIZE * SIZE)};
    for (int i = 0; i < SIZE * SIZE; i++) {
        image.pixels[i] = colors[(i % SIZE / CHECK + i / SIZE / CHECK) % 2];
    }
    return image;
}

static uint8_t mix(uint8_t under, uint8_t over, int weight) {
    return (uint8_t)((under * (UINT8_MAX - weight) + over * weight) / UINT8_MAX);
}

static AshColor blend(AshColor under, AshColor over) {
    return (AshColor){mix(under.r, over.r, over.a), mix(under.g, over.g, over.a),
                      mix(under.b, over.b, over.a), mix(under.a, UINT8_MAX, over.a)};
}

static void fill_holes(AshImage *image) {
    enum { SHADE = 190 }; /* of 255: what shows through a leaf is other leaves, in shadow */
    AshColor average = texels_average(image);
    if (average.a == UINT8_MAX) return;
    AshColor behind = {mix(0, average.r, SHADE), mix(0, average.g, SHADE), mix(0, average.b, SHADE),
                       UINT8_MAX};
    for (int i = 0; i < texel_count(image); i++) image->pixels[i] = blend(behind, image->pixels[i]);
}

static void lay_overlay(BakedTexture *baked) {
    const Picture *picture = baked->use.picture;
    AshImage *frames = &baked->frames;
    int size = frames->width;
    AshImage overlay =
        texels_stretch(&picture->overlay, size, size * frame_count(&picture->overlay));
    texels_multiply(&overlay, picture->overlay_tint.color);
    for (int i = 0; i < texel_count(frames); i++) {
        frames->pixels[i] = blend(frames->pixels[i], overlay.pixels[i % texel_count(&overlay)]);
    }
    baked->average = texels_average(frames);

    /* An opaque face has no other use for alpha, so it can mark the texels that the biome tints. */
    if (baked->biome == TINT_NONE && picture->overlay_tint.biome != TINT_NONE) {
        baked->biome = picture->overlay_tint.biome;
        for (int i = 0; baked->use.pass == PASS_OPAQUE && i < texel_count(frames); i++) {
            frames->pixels[i].a = overlay.pixels[i % texel_count(&overlay)].a;
        }
    }
    free(overlay.pixels);
}

static BakedTexture bake(TextureUse use) {
    const Picture *picture = use.picture;
    BakedTexture baked = {use, picture ? use.tint.biome : TINT_NONE, {0}, {0}};
    if (picture) {
        int size = max_int(picture->image.width, picture->overlay.width);
        baked.frames = texels_stretch(&picture->image, size, size * frame_count(&picture->image));
        texels_multiply(&baked.frames, use.tint.color);
    } else {
        baked.frames = missing_texture();
    }
    (use.pass == PASS_OPAQUE ? fill_holes : texels_bleed)(&baked.frames);
    baked.average = texels_average(&baked.frames);
    if (picture && picture->overlay.pixels) lay_overlay(&baked);
    return baked;
}

static bool is_same_use(const TextureUse *a, const TextureUse *b) {
    return a->picture == b->picture && a->pass == b->pass && a->tint.biome == b->tint.biome &&
           memcmp(&a->tint.color, &b->tint.color, sizeof(AshColor)) == 0;
}

Paint textures_bake(TextureBakery *bakery, TextureUse use) {
    if (use.picture && !use.tint.is_given) use.tint = use.picture->tint;
    int index = 0;
    while (index < bakery->count && !is_same_use(&bakery->items[index].use, &use)) index++;
    if (index > MAX_TEXTURE_LAYERS) index = 0; /* already too many, which finishing reports */
    if (index == bakery->count) ARRAY_PUSH(*bakery, bake(use));
    return (Paint){(uint16_t)index, (uint8_t)use.pass, (uint8_t)bakery->items[index].biome};
}

/* The smallest power of two that holds a texture. */
static int own_size(const BakedTexture *baked) {
    int size = MIN_TEXTURE_SIZE;
    while (size < baked->frames.width) size *= 2;
    return size;
}

/* That of the largest texture, memory allowing. */
static int choose_size(const TextureBakery *bakery, int layer_count) {
    int size = MIN_TEXTURE_SIZE;
    for (int i = 0; i < bakery->count; i++) size = max_int(size, own_size(&bakery->items[i]));
    while ((size_t)(size * size) * (size_t)layer_count * sizeof(AshColor) > MAX_SET_BYTES)
        size /= 2;
    return size;
}

static TextureSet assemble(const TextureBakery *bakery, int layer_count) {
    int size = choose_size(bakery, layer_count);
    Texture *textures = NEW_ARRAY(Texture, bakery->count);
    for (int i = 0, layer = 0; i < bakery->count; layer += textures[i++].frame_count) {
        const BakedTexture *baked = &bakery->items[i];
        textures[i] = (Texture){
            .first_layer = layer,
            .frame_count = frame_count(&baked->frames),
            .frame_seconds = baked->use.picture ? (float)(1 / baked->use.picture->fps) : 1,
            .own_size = min_int(own_size(baked), size),
            .cutout = baked->use.pass == PASS_CUTOUT,
            .average = baked->average,
        };
        int own = textures[i].own_size;
        textures[i].texels =
            texels_stretch(&baked->frames, own, own * textures[i].frame_count).pixels;
    }
    return (TextureSet){textures, bakery->count, layer_count, size};
}

TextureSet textures_finish(TextureBakery *bakery, AshProblems *problems) {
    int layer_count = 0;
    for (int i = 0; i < bakery->count; i++) layer_count += frame_count(&bakery->items[i].frames);
    if (layer_count > MAX_TEXTURE_LAYERS) {
        ash_problems_add(problems, NULL, 0, 0,
                         "the packs need more than %d textures, counting each tint and frame",
                         MAX_TEXTURE_LAYERS);
    }
    bool fits = layer_count <= MAX_TEXTURE_LAYERS;
    TextureSet set = fits ? assemble(bakery, layer_count) : (TextureSet){0};
    for (int i = 0; i < bakery->count; i++) free(bakery->items[i].frames.pixels);
    free(bakery->items);
    *bakery = (TextureBakery){0};
    return set;
}

void textures_free(TextureSet *set) {
    for (int i = 0; i < set->count; i++) free(set->textures[i].texels);
    free(set->textures);
}
