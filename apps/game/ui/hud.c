#include "game/ui/hud.h"

#include "game/ui/layout.h"

enum { CROSSHAIR_ARM = 5, HOTBAR_BORDER = 2, HOTBAR_MARGIN = 5 };

/* Light with a dark rim, so that it shows against snow and against the night. */
static void draw_crosshair(AshCanvas *canvas) {
    float thickness = ash_canvas_snap(canvas, 1), rim = ash_canvas_snap(canvas, 0.5F);
    float length = 2 * ash_canvas_snap(canvas, CROSSHAIR_ARM) + thickness;
    AshRect across = ash_rect_centered(ash_canvas_bounds(canvas), length, thickness);
    AshRect down = ash_rect_centered(ash_canvas_bounds(canvas), thickness, length);
    AshColor dark = faded(ash_theme()->edge, 0.35F), light = {255, 255, 255, 255};
    ash_canvas_fill(canvas, ash_rect_inset(across, -rim, -rim), dark);
    ash_canvas_fill(canvas, ash_rect_inset(down, -rim, -rim), dark);
    ash_canvas_fill(canvas, across, light);
    ash_canvas_fill(canvas, down, light);
}

static void draw_hotbar(Studio *studio, Game *game, AshRect row) {
    AshCanvas *canvas = studio->canvas;
    const AshTheme *theme = ash_theme();
    const Inventory *inventory = game_inventory(game);
    float border = ash_canvas_snap(canvas, 1);
    ash_canvas_frame(canvas, ash_rect_inset(row, -border, -border), border, theme->edge);
    for (int i = 0; i < HOTBAR_SLOTS; i++) {
        AshRect slot = ash_rect_column(row, i, HOTBAR_SLOTS, 0);
        ash_canvas_fill(canvas, slot, faded(theme->well, 0.72F));
        ash_canvas_frame(canvas, slot, 0.8F, theme->face);
        icons_draw(&studio->icons, canvas, ash_world_content(game_world(game)), slot,
                   &inventory->slots[i]);
    }
    AshRect selected = ash_rect_column(row, inventory->selected, HOTBAR_SLOTS, 0);
    ash_canvas_frame(canvas, ash_rect_inset(selected, -border, -border), HOTBAR_BORDER,
                     theme->accent);
}

void hud_draw(Studio *studio, Game *game, float name_opacity) {
    AshCanvas *canvas = studio->canvas;
    AshRect screen = ash_canvas_bounds(canvas);
    ash_rect_cut_bottom(&screen, HOTBAR_MARGIN, 0);
    AshRect row = ash_rect_cut_bottom(&screen, SLOT_UNITS, HOTBAR_MARGIN);
    draw_crosshair(canvas);
    draw_hotbar(studio, game, ash_rect_centered(row, HOTBAR_SLOTS * SLOT_UNITS, SLOT_UNITS));

    const Stack *held = inventory_held(game_inventory(game));
    if (held->count == 0 || name_opacity <= 0) return;
    AshTextStyle style = {
        .color = faded(ash_theme()->text, name_opacity),
        .background = faded(ash_theme()->shade, name_opacity),
        .align = ASH_ALIGN_CENTER,
    };
    ash_canvas_text(canvas, ash_rect_cut_bottom(&screen, LINE_HEIGHT, 0),
                    item_title(ash_world_content(game_world(game)), held->item), style);
}
