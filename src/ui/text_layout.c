/* Measures, wraps and draws a canvas's text. It works in whole pixels, so glyphs stay sharp. */
#include <math.h>
#include <string.h>

#include "base/numbers.h"
#include "base/text.h"
#include "ui/canvas.h"

#define DEFAULT_SIZE 11.0F
/* In ems. */
#define LINE_HEIGHT 1.36F
#define CAPITAL_HEIGHT 0.73F
#define BACKGROUND_MARGIN 0.3F
#define SHADOW_OFFSET 0.07F

static const char ELLIPSIS[] = "…";

typedef struct Pen {
    AshCanvas *canvas;
    AshTextStyle style;
    int em;
    float line_height;
} Pen;

typedef struct Line {
    const char *start, *end;
    float width;
    bool cut_short; /* an ellipsis follows, and is a part of the width */
} Line;

static Pen pen_for(AshCanvas *canvas, AshTextStyle style) {
    float size = style.size > 0 ? style.size : DEFAULT_SIZE;
    int em = clamp_int((int)lroundf(size * canvas->scale), 1, MAX_FONT_PIXELS);
    style.color = canvas_color_or_white(style.color);
    return (Pen){canvas, style, em, roundf((float)em * LINE_HEIGHT)};
}

/* Steps past one character. `*glyph` is the glyph before, or NULL, and becomes this one. Returns
 * how far to move the pen before drawing it. */
static float next_glyph(const Pen *pen, const char **cursor, const Glyph **glyph) {
    uint32_t character = utf8_next(cursor);
    const Glyph *before = *glyph;
    *glyph = fonts_glyph(pen->canvas->fonts, character < ' ' ? ' ' : character, pen->em,
                         pen->style.bold);
    return roundf(fonts_kerning(before, *glyph));
}

/* As much of the text before `end` as fits into `room`. */
static Line fit(const Pen *pen, const char *start, const char *end, float room) {
    Line line = {.start = start, .end = start};
    const Glyph *glyph = NULL;
    for (const char *cursor = start; cursor < end;) {
        float width = line.width + next_glyph(pen, &cursor, &glyph);
        width += glyph->advance;
        if (width > room && line.end > start) break;
        line.end = cursor;
        line.width = width;
    }
    return line;
}

static Line single_line(const Pen *pen, const char *text, float room) {
    const char *end = text + strlen(text);
    Line line = fit(pen, text, end, room);
    if (line.end == end) return line;
    float ellipsis = fit(pen, ELLIPSIS, ELLIPSIS + strlen(ELLIPSIS), INFINITY).width;
    line = fit(pen, text, end, room - ellipsis);
    line.width += ellipsis;
    line.cut_short = true;
    return line;
}

/* Takes the next line of wrapped text. A word that is wider than `room` is broken. */
static Line wrapped_line(const Pen *pen, const char **text, float room) {
    const char *start = *text, *end = start + strcspn(start, "\n");
    Line line = fit(pen, start, end, room);
    if (line.end < end) {
        const char *space = line.end;
        while (space > start && *space != ' ') space--;
        if (space > start) line = fit(pen, start, space, room);
    }
    *text = line.end + (*line.end == ' ' || *line.end == '\n');
    return line;
}

/* Returns where the pen ends. */
static float add_glyphs(const Pen *pen, const char *cursor, const char *end, float x,
                        float baseline, AshColor color) {
    const Glyph *glyph = NULL;
    while (cursor < end) {
        x += next_glyph(pen, &cursor, &glyph);
        AshRect pixels = {x + glyph->left, baseline + glyph->top, glyph->texels.width,
                          glyph->texels.height};
        canvas_add(pen->canvas, (SpriteQuad){fonts_texture(pen->canvas->fonts), pixels,
                                             glyph->texels, color, pen->style.z});
        x += glyph->advance;
    }
    return x;
}

static void add_ink(const Pen *pen, Line line, float x, float baseline, AshColor color) {
    if (color.a == 0) return;
    x = add_glyphs(pen, line.start, line.end, x, baseline, color);
    if (line.cut_short) add_glyphs(pen, ELLIPSIS, ELLIPSIS + strlen(ELLIPSIS), x, baseline, color);
}

static void add_line(const Pen *pen, Line line, float left, float room, float top) {
    float em = (float)pen->em;
    float x = roundf(left + (room - line.width) * (float)pen->style.align / 2);
    float margin = roundf(em * BACKGROUND_MARGIN);
    AshRect behind = {x - margin, top, line.width + 2 * margin, pen->line_height};
    canvas_add(pen->canvas,
               (SpriteQuad){.pixels = behind, .tint = pen->style.background, .z = pen->style.z});

    float baseline = top + floorf((pen->line_height + roundf(em * CAPITAL_HEIGHT)) / 2);
    float offset = fmaxf(1, roundf(em * SHADOW_OFFSET));
    add_ink(pen, line, x + offset, baseline + offset, pen->style.shadow);
    add_ink(pen, line, x, baseline, pen->style.color);
}

/* Half a pixel more, so that text always fits into an area of its own measured width. */
static float room_in(const AshCanvas *canvas, float width) {
    return width * canvas->scale + 0.5F;
}

void ash_canvas_text(AshCanvas *canvas, AshRect area, const char *text, AshTextStyle style) {
    Pen pen = pen_for(canvas, style);
    float left = area.x * canvas->scale, room = room_in(canvas, area.width);
    if (!style.wrap) {
        float top = roundf((area.y + area.height / 2) * canvas->scale - pen.line_height / 2);
        if (*text) add_line(&pen, single_line(&pen, text, room), left, room, top);
        return;
    }
    float top = roundf(area.y * canvas->scale);
    while (*text) {
        add_line(&pen, wrapped_line(&pen, &text, room), left, room, top);
        top += pen.line_height;
    }
}

float ash_canvas_text_width(AshCanvas *canvas, const char *text, AshTextStyle style) {
    Pen pen = pen_for(canvas, style);
    return single_line(&pen, text, INFINITY).width / canvas->scale;
}

float ash_canvas_text_height(AshCanvas *canvas, float width, const char *text, AshTextStyle style) {
    Pen pen = pen_for(canvas, style);
    int lines = 0;
    for (; *text; lines++) wrapped_line(&pen, &text, room_in(canvas, width));
    return (float)lines * pen.line_height / canvas->scale;
}
