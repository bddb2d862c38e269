#include "game/ui/icons.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "ashlar/render.h"
#include "ashlar/widgets.h"

enum { CAPACITY = ICON_GRID * ICON_GRID, MOST_ON_SCREEN = 120, MAX_ICON_PIXELS = 256 };

/* Icons, then counts: two draw calls, however many slots there are. */
enum { ICON_Z = 1, COUNT_Z };

void icons_forget(Icons *icons) {
    ash_texture_destroy(icons->texture);
    icons->texture = NULL;
    icons->count = 0;
}

void icons_begin(Icons *icons, const AshCanvas *canvas) {
    int pixels = (int)fminf(ceilf(ICON_UNITS * ash_canvas_scale(canvas)), MAX_ICON_PIXELS);
    if (pixels != icons->pixels || icons->count > CAPACITY - MOST_ON_SCREEN) icons_forget(icons);
    icons->pixels = pixels;
}

static AshRect cell_region(const Icons *icons, int cell) {
    int x = cell % ICON_GRID * icons->pixels, y = cell / ICON_GRID * icons->pixels;
    return (AshRect){(float)x, (float)y, (float)icons->pixels, (float)icons->pixels};
}

/* -1 if there is no such block. */
static int find_or_paint(Icons *icons, const AshContent *content, const char *item) {
    for (int cell = 0; cell < icons->count; cell++)
        if (strcmp(icons->items[cell], item) == 0) return cell;
    AshBlock block;
    if (icons->count == CAPACITY || !ash_block_find(content, item, &block, NULL)) return -1;

    int side = icons->pixels;
    AshImage icon = {side, side, calloc((size_t)side * (size_t)side, sizeof(AshColor))};
    if (!icon.pixels) return -1;
    ash_paint_block_icon(content, block, side, icon.pixels, side);
    if (!icons->texture) {
        AshImage blank = {.width = side * ICON_GRID, .height = side * ICON_GRID};
        icons->texture = ash_texture_create(&blank, ASH_FILTER_NEAREST);
    }
    AshRect region = cell_region(icons, icons->count);
    ash_texture_update(icons->texture, (int)region.x, (int)region.y, &icon);
    free(icon.pixels);
    snprintf(icons->items[icons->count], ITEM_NAME_SIZE, "%s", item);
    return icons->count++;
}

void icons_draw(Icons *icons, AshCanvas *canvas, const AshContent *content, AshRect slot,
                const Stack *stack) {
    if (stack->count == 0) return;
    const AshTheme *theme = ash_theme();
    float side = (float)icons->pixels / ash_canvas_scale(canvas);
    AshRect area = ash_rect_centered(slot, side, side);
    AshTextStyle style = {.color = theme->text, .shadow = theme->edge, .bold = true};
    int below = ash_canvas_layer(canvas, 0);
    ash_canvas_layer(canvas, below + ICON_Z);
    int cell = find_or_paint(icons, content, stack->item);
    if (cell >= 0) {
        ash_canvas_sprite(canvas, &(AshSprite){.texture = icons->texture,
                                               .region = cell_region(icons, cell),
                                               .area = area});
    } else {
        style.align = ASH_ALIGN_CENTER;
        ash_canvas_text(canvas, area, "?", style);
    }
    if (stack->count > 1) {
        char count[16];
        snprintf(count, sizeof count, "%d", stack->count);
        style.size = 8.5F;
        style.align = ASH_ALIGN_RIGHT;
        ash_canvas_layer(canvas, below + COUNT_Z);
        ash_canvas_text(canvas, ash_rect_cut_bottom(&area, 7, 0), count, style);
    }
    ash_canvas_layer(canvas, below);
}

const char *item_title(const AshContent *content, const char *item) {
    AshBlock block;
    if (!ash_block_find(content, item, &block, NULL)) return item;
    return ash_block_info(content, block)->title;
}
