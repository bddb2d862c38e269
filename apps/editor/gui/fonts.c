#include "editor/gui/fonts.h"

#include <fontconfig/fontconfig.h>
#include <math.h>

#include "ashlar/files.h"
#include "editor/gui/backend.h"
#include "editor/model/text.h"
#include "game/list.h"

enum { LAST_LATIN = 0xFF, ELLIPSIS = 0x2026, CHARACTERS = 0x10000 };

static const struct {
    const char *pattern;
    float pixels; /* of a line */
} FACES[GUI_FONT_COUNT] = {
    [GUI_REGULAR] = {"sans-serif", 15},
    [GUI_BOLD] = {"sans-serif:bold", 15},
    [GUI_MONO] = {"monospace", 16},
    [GUI_HEADING] = {"sans-serif:bold", 20},
};

struct GuiFonts {
    FcConfig *config;
    FcFontSet *candidates[GUI_FONT_COUNT]; /* best first */
    bool wanted[CHARACTERS];
    float built_scale; /* 0 while the atlas is out of date */
};

typedef LIST(FontSource) FontSources;
typedef LIST(uint16_t) Ranges;

GuiFonts *gui_fonts_create(void) {
    GuiFonts *fonts = allocate_zeroed(sizeof *fonts);
    fonts->config = FcInitLoadConfigAndFonts();
    for (int i = 0; i < GUI_FONT_COUNT; i++) {
        FcPattern *pattern = FcNameParse((const FcChar8 *)FACES[i].pattern);
        FcConfigSubstitute(fonts->config, pattern, FcMatchPattern);
        FcDefaultSubstitute(pattern);
        FcResult result;
        fonts->candidates[i] = FcFontSort(fonts->config, pattern, FcTrue, NULL, &result);
        FcPatternDestroy(pattern);
    }
    for (int character = ' '; character <= LAST_LATIN; character++) fonts->wanted[character] = true;
    fonts->wanted[ELLIPSIS] = true;
    return fonts;
}

void gui_fonts_destroy(GuiFonts *fonts) {
    for (int i = 0; i < GUI_FONT_COUNT; i++) {
        if (fonts->candidates[i]) FcFontSetDestroy(fonts->candidates[i]);
    }
    if (fonts->config) FcConfigDestroy(fonts->config);
    free(fonts);
}

bool gui_fonts_want(GuiFonts *fonts, const char *text, int length) {
    const FcChar8 *at = (const FcChar8 *)text;
    const FcChar8 *end = at + (length < 0 ? strlen(text) : (size_t)length);
    while (at < end) {
        FcChar32 character = 0;
        int size = *at < 0x80 ? 1 : FcUtf8ToUcs4(at, &character, (int)(end - at));
        at += size > 0 ? size : 1;
        if (character <= LAST_LATIN || character >= CHARACTERS || fonts->wanted[character])
            continue;
        fonts->wanted[character] = true;
        fonts->built_scale = 0;
    }
    return fonts->built_scale == 0;
}

/* Takes the characters that a font has out of `missing`. */
static Ranges take_characters(FcPattern *font, bool *missing) {
    Ranges ranges = {0};
    FcCharSet *has;
    FcBool is_outline;
    if (FcPatternGetCharSet(font, FC_CHARSET, 0, &has) != FcResultMatch ||
        FcPatternGetBool(font, FC_OUTLINE, 0, &is_outline) != FcResultMatch || !is_outline)
        return ranges;
    for (FcChar32 character = 0; character < CHARACTERS; character++) {
        if (!missing[character] || !FcCharSetHasChar(has, character)) continue;
        missing[character] = false;
        *LIST_ADD(ranges) = (uint16_t)character;
        *LIST_ADD(ranges) = (uint16_t)character;
    }
    if (ranges.count > 0) *LIST_ADD(ranges) = 0;
    return ranges;
}

static void add_sources(const GuiFonts *fonts, GuiFont font, float scale, FontSources *sources) {
    const FcFontSet *set = fonts->candidates[font];
    bool *missing = memcpy(allocate_zeroed(sizeof fonts->wanted), fonts->wanted, CHARACTERS);
    for (int i = 0; set && i < set->nfont && memchr(missing, true, CHARACTERS); i++) {
        Ranges ranges = take_characters(set->fonts[i], missing);
        FontSource source = {font, .pixels = roundf(FACES[font].pixels * scale), ranges.items};
        FcChar8 *file;
        size_t size = 0;
        if (ranges.items && FcPatternGetString(set->fonts[i], FC_FILE, 0, &file) == FcResultMatch)
            source.bytes = ash_file_read((const char *)file, &size, NULL);
        source.size = (int)size;
        FcPatternGetInteger(set->fonts[i], FC_INDEX, 0, &source.index);
        if (source.bytes) *LIST_ADD(*sources) = source;
        if (!source.bytes) free(ranges.items);
    }
    free(missing);
}

void gui_fonts_update(GuiFonts *fonts, float scale) {
    if (fonts->built_scale == scale) return;
    fonts->built_scale = scale;
    FontSources sources = {0};
    for (GuiFont font = 0; font < GUI_FONT_COUNT; font++) add_sources(fonts, font, scale, &sources);
    bridge_set_fonts(sources.items, sources.count);
    for (int i = 0; i < sources.count; i++) {
        ash_free(sources.items[i].bytes);
        free((void *)sources.items[i].ranges);
    }
    free(sources.items);
}
