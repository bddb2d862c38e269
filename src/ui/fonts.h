/* Finds a font for each character, and keeps the glyphs drawn so far in one texture.
 *
 * A character comes from the chosen font file if that has it, and otherwise from the best of the
 * installed fonts that does. Used on the window's thread. */
#ifndef UI_FONTS_H
#define UI_FONTS_H

#include "ashlar/canvas.h"

enum { MAX_FONT_PIXELS = 256 };

typedef struct Fonts Fonts;

/* In pixels. */
typedef struct Glyph {
    AshRect texels;
    float left, top; /* from the pen on the baseline; down is positive */
    float advance;
    void *face; /* with the next two, for kerning */
    unsigned index;
    float pixels_per_font_unit;
} Glyph;

Fonts *fonts_create(AshError *error);
void fonts_destroy(Fonts *fonts); /* accepts NULL */
bool fonts_choose_file(Fonts *fonts, const char *path, AshError *error);

/* Makes room if the texture has filled up. Glyphs last until this or fonts_choose_file. */
void fonts_begin_frame(Fonts *fonts);

const Glyph *fonts_glyph(Fonts *fonts, uint32_t character, int pixels, bool bold);
float fonts_kerning(const Glyph *left, const Glyph *right);

/* Its first texel is solid, so that plain fills and text can share a draw call. */
const AshTexture *fonts_texture(const Fonts *fonts);

#endif
