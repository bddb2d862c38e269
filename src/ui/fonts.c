#include "ui/fonts.h"

#include <fontconfig/fontconfig.h>
#include <ft2build.h>
#include FT_FREETYPE_H

#include "base/files.h"
#include "base/map.h"
#include "base/memory.h"
#include "base/numbers.h"
#include "render/sprite.h"

enum { ATLAS_SIDE = 2048, MAX_FONT_BYTES = 128 << 20 };

/* The installed fonts for one weight, best first. Each is opened when it is first needed. */
typedef struct Fallbacks {
    FcFontSet *set;
    FT_Face *faces;
} Fallbacks;

/* Glyphs are packed in rows, from left to right. */
typedef struct Shelf {
    int x, y, height;
} Shelf;

struct Fonts {
    FT_Library library;
    FT_Face chosen;
    Bytes chosen_file;
    FcConfig *config;
    Fallbacks regular, bold;
    Map glyphs;
    AshTexture *atlas;
    Shelf shelf;
    bool full;
};

static Fallbacks find_fallbacks(FcConfig *config, const char *description) {
    FcPattern *pattern = FcNameParse((const FcChar8 *)description);
    FcConfigSubstitute(config, pattern, FcMatchPattern);
    FcDefaultSubstitute(pattern);
    FcResult result;
    FcFontSet *set = FcFontSort(config, pattern, FcTrue, NULL, &result);
    FcPatternDestroy(pattern);
    if (!set) set = FcFontSetCreate();
    return (Fallbacks){set, NEW_ARRAY(FT_Face, set->nfont + 1)};
}

static void free_fallbacks(Fallbacks *fallbacks) {
    if (fallbacks->set) FcFontSetDestroy(fallbacks->set);
    free(fallbacks->faces);
}

static FT_Face fallback_face(Fonts *fonts, Fallbacks *fallbacks, uint32_t character) {
    for (int i = 0; i < fallbacks->set->nfont; i++) {
        FcPattern *font = fallbacks->set->fonts[i];
        FcCharSet *characters;
        FcChar8 *file;
        int index = 0;
        if (FcPatternGetCharSet(font, FC_CHARSET, 0, &characters) != FcResultMatch ||
            !FcCharSetHasChar(characters, character) ||
            FcPatternGetString(font, FC_FILE, 0, &file) != FcResultMatch)
            continue;
        FcPatternGetInteger(font, FC_INDEX, 0, &index);
        FT_Face *face = &fallbacks->faces[i];
        if (!*face && FT_New_Face(fonts->library, (const char *)file, index, face) != 0) continue;
        if (FT_IS_SCALABLE(*face)) return *face;
    }
    return NULL;
}

/* If no font has the character, the usual one draws its box for a missing glyph. */
static FT_Face face_for(Fonts *fonts, uint32_t character, bool bold) {
    if (fonts->chosen && FT_Get_Char_Index(fonts->chosen, character)) return fonts->chosen;
    Fallbacks *fallbacks = bold ? &fonts->bold : &fonts->regular;
    FT_Face face = fallback_face(fonts, fallbacks, character);
    return face ? face : fallback_face(fonts, fallbacks, 'a');
}

static void forget_glyphs(Fonts *fonts) {
    int cursor = 0;
    for (Glyph *glyph; (glyph = map_next(&fonts->glyphs, &cursor));) free(glyph);
    map_free(&fonts->glyphs);
    fonts->shelf = (Shelf){.x = 1, .height = 1}; /* past the solid texel */
    fonts->full = false;
}

Fonts *fonts_create(AshError *error) {
    Fonts *fonts = NEW(Fonts);
    fonts->config = FcInitLoadConfigAndFonts();
    if (fonts->config && FT_Init_FreeType(&fonts->library) == 0) {
        fonts->regular = find_fallbacks(fonts->config, "DejaVu Sans,sans-serif");
        fonts->bold = find_fallbacks(fonts->config, "DejaVu Sans,sans-serif:bold");
    }
    if (!fonts->regular.set || !face_for(fonts, 'a', false)) {
        ash_fail(error, "no font is installed; install one, such as fonts-dejavu-core");
        fonts_destroy(fonts);
        return NULL;
    }
    fonts->atlas = sprite_mask_create(ATLAS_SIDE);
    sprite_mask_update(fonts->atlas, 0, 0, (AshSize){1, 1}, &(uint8_t){UINT8_MAX}, 1);
    forget_glyphs(fonts);
    return fonts;
}

void fonts_destroy(Fonts *fonts) {
    if (!fonts) return;
    forget_glyphs(fonts);
    ash_texture_destroy(fonts->atlas);
    free_fallbacks(&fonts->regular);
    free_fallbacks(&fonts->bold);
    if (fonts->library) FT_Done_FreeType(fonts->library); /* and its faces */
    if (fonts->config) FcConfigDestroy(fonts->config);
    free(fonts->chosen_file.data);
    free(fonts);
}

/* The file is read whole: FreeType would map it, and crash when an editor rewrote it. */
bool fonts_choose_file(Fonts *fonts, const char *path, AshError *error) {
    FT_Face face = NULL;
    Bytes file = {0};
    if (path && !file_read(path, MAX_FONT_BYTES, &file, error)) return false;
    if (path && (FT_New_Memory_Face(fonts->library, file.data, (FT_Long)file.size, 0, &face) != 0 ||
                 !FT_IS_SCALABLE(face))) {
        if (face) FT_Done_Face(face);
        free(file.data);
        return ash_fail(error, "%s: cannot be read as a TrueType or OpenType font", path);
    }
    forget_glyphs(fonts);
    if (fonts->chosen) FT_Done_Face(fonts->chosen);
    free(fonts->chosen_file.data);
    fonts->chosen = face;
    fonts->chosen_file = file;
    return true;
}

void fonts_begin_frame(Fonts *fonts) {
    if (fonts->full) forget_glyphs(fonts);
}

/* Without room the result is empty, and the glyph goes undrawn for this one frame. */
static AshRect store_bitmap(Fonts *fonts, const FT_Bitmap *bitmap) {
    AshSize size = {(int)bitmap->width, (int)bitmap->rows};
    if (size.width == 0 || size.width > ATLAS_SIDE || bitmap->pixel_mode != FT_PIXEL_MODE_GRAY)
        return (AshRect){0};
    Shelf *shelf = &fonts->shelf;
    if (shelf->x + size.width > ATLAS_SIDE) *shelf = (Shelf){.y = shelf->y + shelf->height};
    if (shelf->y + size.height > ATLAS_SIDE) {
        fonts->full = true;
        return (AshRect){0};
    }
    sprite_mask_update(fonts->atlas, shelf->x, shelf->y, size, bitmap->buffer, bitmap->pitch);
    AshRect texels = {(float)shelf->x, (float)shelf->y, (float)size.width, (float)size.height};
    shelf->x += size.width;
    shelf->height = max_int(shelf->height, size.height);
    return texels;
}

static Glyph draw_glyph(Fonts *fonts, uint32_t character, int pixels, bool bold) {
    FT_Face face = face_for(fonts, character, bold);
    if (!face || FT_Set_Pixel_Sizes(face, 0, (FT_UInt)pixels) != 0 ||
        FT_Load_Char(face, character, FT_LOAD_RENDER | FT_LOAD_NO_BITMAP) != 0)
        return (Glyph){0};
    FT_GlyphSlot slot = face->glyph;
    return (Glyph){
        .texels = store_bitmap(fonts, &slot->bitmap),
        .left = (float)slot->bitmap_left,
        .top = (float)-slot->bitmap_top,
        .advance = (float)slot->advance.x / 64, /* FreeType counts 64ths of a pixel */
        .face = face,
        .index = slot->glyph_index,
        .pixels_per_font_unit = (float)pixels / (float)face->units_per_EM,
    };
}

const Glyph *fonts_glyph(Fonts *fonts, uint32_t character, int pixels, bool bold) {
    uint64_t key = (uint64_t)character << 32 | (uint64_t)pixels << 1 | bold;
    Glyph *glyph = map_get(&fonts->glyphs, key);
    if (glyph) return glyph;
    glyph = NEW(Glyph);
    *glyph = draw_glyph(fonts, character, pixels, bold);
    map_put(&fonts->glyphs, key, glyph);
    return glyph;
}

float fonts_kerning(const Glyph *left, const Glyph *right) {
    FT_Vector kerning;
    if (!left || !left->face || left->face != right->face ||
        FT_Get_Kerning(left->face, left->index, right->index, FT_KERNING_UNSCALED, &kerning) != 0)
        return 0;
    return (float)kerning.x * left->pixels_per_font_unit;
}

const AshTexture *fonts_texture(const Fonts *fonts) {
    return fonts->atlas;
}
