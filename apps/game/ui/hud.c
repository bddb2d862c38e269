#include "game/ui/hud.h"

#include <math.h>
#include <stdio.h>
#include <string.h>

#include "game/player/harvest.h"
#include "game/player/vitals.h"
#include "game/scripting.h"
#include "game/ui/layout.h"

enum { CROSSHAIR_ARM = 5, HOTBAR_BORDER = 2, HOTBAR_MARGIN = 5 };
enum { GAUGE_SIGNS = 10, SIGN_TEXELS = 9 };

static const float SIGN_TEXEL_UNITS = 1.45F, HALF_SIGN = 5.0F / SIGN_TEXELS;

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
        icons_draw(&studio->icons, canvas, slot, &inventory->slots[i], 1);
    }
    AshRect selected = ash_rect_column(row, inventory->selected, HOTBAR_SLOTS, 0);
    ash_canvas_frame(canvas, ash_rect_inset(selected, -border, -border), HOTBAR_BORDER,
                     theme->accent);
}

/* Takes the bottom row of `column`, for hearts or bubbles that are `share` full, in halves. */
static void draw_gauge(Studio *studio, AshRect *column, const char *picture, double share) {
    float side = SIGN_TEXELS * ash_canvas_snap(studio->canvas, SIGN_TEXEL_UNITS);
    AshRect area = ash_rect_cut_bottom(column, side, 1);
    area.width = side;
    int halves = (int)ceil(share * 2 * GAUGE_SIGNS - 1e-9);
    for (int i = 0; i < GAUGE_SIGNS; i++) {
        float full = 2 * i >= halves ? 0 : 2 * i + 1 == halves ? HALF_SIGN : 1;
        pictures_draw_gauge(&studio->icons.pictures, studio->canvas, picture, area, full, ASH_EAST);
        area.x += side - side / SIGN_TEXELS; /* neighbours share their rims */
    }
}

static void draw_vitals(Studio *studio, const Vitals *vitals, AshRect *column) {
    draw_gauge(studio, column, "images/hud/heart.png", (double)vitals->health / FULL_HEALTH);
    if (vitals->air_steps == FULL_AIR_STEPS) return;
    draw_gauge(studio, column, "images/hud/bubble.png", (double)vitals->air_steps / FULL_AIR_STEPS);
}

static void draw_caption(AshCanvas *canvas, AshRect row, const char *text, float opacity) {
    AshTextStyle style = {
        .color = faded(ash_theme()->text, opacity),
        .background = faded(ash_theme()->shade, opacity),
        .align = ASH_ALIGN_CENTER,
    };
    ash_canvas_text(canvas, row, text, style);
}

/* Says so while the player digs at a block that will give nothing for want of a tool. */
static void draw_advice(AshCanvas *canvas, Game *game) {
    AshRayHit target;
    const AshItemInfo *held = game_held_item(game);
    if (!game_target(game, &target) || game_dug(game, target.cell) == 0 ||
        harvest_yields(game_content(game), target.block, held)) {
        return;
    }
    const char *tool = ash_block_rules(game_content(game), target.block)->tool;
    bool has_kind = held && held->tool && strcmp(held->tool, tool) == 0;
    char text[160];
    snprintf(text, sizeof text, "This gives nothing without %s %s",
             has_kind                   ? "a better"
             : strchr("aeiou", tool[0]) ? "an"
                                        : "a",
             tool);
    AshRect row = ash_rect_centered(ash_canvas_bounds(canvas), ASH_UI_WIDTH, LINE_HEIGHT);
    row.y += 3 * LINE_HEIGHT;
    draw_caption(canvas, row, text, 1);
}

void hud_draw(Studio *studio, Game *game, float name_opacity) {
    AshCanvas *canvas = studio->canvas;
    AshRect screen = ash_canvas_bounds(canvas);
    const Vitals *vitals = game_vitals(game);
    if (vitals->safe_steps > 0) {
        ash_canvas_fill(canvas, screen, faded(HURT_COLOR, (float)vitals->safe_steps / SAFE_STEPS));
    }
    AshRect column =
        ash_rect_centered(screen, HOTBAR_SLOTS * SLOT_UNITS, screen.height - 2 * HOTBAR_MARGIN);
    if (game_viewpoint(game) == VIEWPOINT_EYE) draw_crosshair(canvas);
    draw_hotbar(studio, game, ash_rect_cut_bottom(&column, SLOT_UNITS, HOTBAR_MARGIN));
    if (game_mode(game) == MODE_SURVIVAL) {
        draw_vitals(studio, vitals, &column);
        draw_advice(canvas, game);
    }
    ash_scripts_draw_hud(game_scripts(game), canvas);
    const Stack *held = inventory_held(game_inventory(game));
    if (held->count == 0 || name_opacity <= 0) return;
    draw_caption(canvas, ash_rect_cut_bottom(&column, LINE_HEIGHT, 0),
                 item_title(game_content(game), held->item), name_opacity);
}

void hud_draw_gathered(Studio *studio, const Game *game, const Stack *stack, float opacity) {
    if (stack->count == 0 || opacity <= 0) return;
    char text[2 * ITEM_NAME_SIZE];
    snprintf(text, sizeof text, "+%d %s", stack->count,
             item_title(game_content(game), stack->item));
    AshRect screen = ash_canvas_bounds(studio->canvas);
    ash_rect_cut_bottom(&screen, HUD_HEIGHT + LINE_HEIGHT, 0);
    draw_caption(studio->canvas, ash_rect_cut_bottom(&screen, LINE_HEIGHT, 0), text, opacity);
}
