#include "game/ui/layout.h"

#include <math.h>

AshColor faded(AshColor color, float opacity) {
    color.a = (uint8_t)lroundf((float)color.a * fminf(1, fmaxf(0, opacity)));
    return color;
}

AshTextStyle body_style(void) {
    return (AshTextStyle){.color = ash_theme()->text};
}

AshTextStyle note_style(void) {
    return (AshTextStyle){.size = 9.5F, .color = ash_theme()->faint_text};
}

AshRect layout_panel(AshCanvas *canvas, const char *heading, float width, float content_height) {
    const AshTheme *theme = ash_theme();
    AshRect screen = ash_canvas_bounds(canvas);
    AshRect panel = ash_rect_centered(screen, width, content_height + PANEL_TRIM);
    ash_canvas_fill(canvas, screen, theme->shade);
    ash_canvas_slab(canvas, panel, theme->panel);
    AshRect inside = ash_rect_inset(panel, MARGIN, MARGIN);
    AshRect top = ash_rect_cut_top(&inside, HEADING_HEIGHT, GAP);
    top.y -= 2;
    ash_canvas_text(canvas, top, heading,
                    (AshTextStyle){.size = 14, .color = theme->text, .bold = true});
    return inside;
}

AshRect layout_labelled(AshCanvas *canvas, AshRect row, const char *label, float width) {
    AshRect widget = ash_rect_cut_right(&row, width, GAP);
    ash_canvas_text(canvas, row, label, body_style());
    return widget;
}
