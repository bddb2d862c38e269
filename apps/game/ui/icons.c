#include "game/ui/icons.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "ashlar/render.h"
#include "game/ui/layout.h"

enum { CAPACITY = ICON_GRID * ICON_GRID, MOST_ON_SCREEN = 140, MAX_ICON_PIXELS = 256 };

/* Icons, then counts: two draw calls, however many slots there are. */
enum { ICON_Z = 1, COUNT_Z };

static void icons_forget(Icons *icons) {
    ash_texture_destroy(icons->texture);
    icons->texture = NULL;
    icons->count = 0;
}

void icons_use_content(Icons *icons, const AshContent *content) {
    icons_forget(icons);
    pictures_use_content(&icons->pictures, content);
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

/* At a whole number of pixels to a texel, unless that would leave it much too small. */
static void paint_picture(const AshImage *picture, AshImage *icon) {
    int side = icon->width / picture->width * picture->width;
    if (side * 5 < icon->width * 4) side = icon->width;
    int margin = (icon->width - side) / 2;
    for (int y = 0; y < side; y++) {
        const AshColor *row =
            &picture->pixels[(2 * y + 1) * picture->height / (2 * side) * picture->width];
        for (int x = 0; x < side; x++) {
            icon->pixels[(margin + y) * icon->width + margin + x] =
                row[(2 * x + 1) * picture->width / (2 * side)];
        }
    }
}

static void paint(Icons *icons, const AshItemInfo *item, AshImage *icon) {
    const AshImage *picture =
        item->picture ? pictures_image(&icons->pictures, item->picture) : NULL;
    int margin = icon->width / ICON_UNITS;
    if (picture) {
        paint_picture(picture, icon);
    } else {
        ash_paint_block_icon(icons->pictures.content, item->block, icon->width - 2 * margin,
                             &icon->pixels[margin * icon->width + margin], icon->width);
    }
}

/* -1 if there is no room. */
static int find_or_paint(Icons *icons, const AshItemInfo *item) {
    for (int cell = 0; cell < icons->count; cell++)
        if (strcmp(icons->items[cell], item->name) == 0) return cell;
    if (icons->count == CAPACITY) return -1;

    int side = icons->pixels;
    AshImage icon = {side, side, allocate((size_t)side * (size_t)side * sizeof(AshColor))};
    paint(icons, item, &icon);
    if (!icons->texture) {
        AshImage blank = {.width = side * ICON_GRID, .height = side * ICON_GRID};
        icons->texture = ash_texture_create(&blank, ASH_FILTER_NEAREST);
    }
    AshRect region = cell_region(icons, icons->count);
    ash_texture_update(icons->texture, (int)region.x, (int)region.y, &icon);
    free(icon.pixels);
    snprintf(icons->items[icons->count], ITEM_NAME_SIZE, "%s", item->name);
    return icons->count++;
}

/* A bar that shrinks, and turns from green to red. */
static void draw_wear(AshCanvas *canvas, AshRect area, float left) {
    static const AshColor FRESH = {96, 220, 84, 255}, SPENT = {240, 64, 48, 255},
                          WORN = {244, 200, 60, 255};
    AshRect bar = ash_rect_inset(ash_rect_cut_bottom(&area, 3, 0), 2, 0);
    ash_canvas_fill(canvas, bar, ash_theme()->edge);
    bar.width = ash_canvas_snap(canvas, bar.width * fmaxf(left, 0));
    bar.height = 2;
    ash_canvas_fill(canvas, bar, left > 0.5F ? FRESH : left > 0.2F ? WORN : SPENT);
}

void icons_draw(Icons *icons, AshCanvas *canvas, AshRect slot, const Stack *stack, float opacity) {
    if (stack->count == 0) return;
    const AshTheme *theme = ash_theme();
    float side = (float)icons->pixels / ash_canvas_scale(canvas);
    AshRect area = ash_rect_centered(slot, side, side);
    AshTextStyle style = {
        .color = faded(theme->text, opacity), .shadow = faded(theme->edge, opacity), .bold = true};
    int below = ash_canvas_layer(canvas, 0);
    ash_canvas_layer(canvas, below + ICON_Z);
    const AshItemInfo *item = stack_info(icons->pictures.content, stack);
    int cell = item ? find_or_paint(icons, item) : -1;
    if (cell >= 0) {
        ash_canvas_sprite(canvas,
                          &(AshSprite){.texture = icons->texture,
                                       .region = cell_region(icons, cell),
                                       .area = area,
                                       .tint = faded((AshColor){255, 255, 255, 255}, opacity)});
    } else {
        style.align = ASH_ALIGN_CENTER;
        ash_canvas_text(canvas, area, "?", style);
    }
    ash_canvas_layer(canvas, below + COUNT_Z);
    if (item && item->uses > 0 && stack->wear > 0) {
        draw_wear(canvas, area, 1 - (float)stack->wear / (float)item->uses);
    }
    if (stack->count > 1) {
        char count[16];
        snprintf(count, sizeof count, "%d", stack->count);
        style.size = 8.5F;
        style.align = ASH_ALIGN_RIGHT;
        ash_canvas_text(canvas, ash_rect_cut_bottom(&area, 7, 0), count, style);
    }
    ash_canvas_layer(canvas, below);
}

const char *item_title(const AshContent *content, const char *item) {
    const AshItemInfo *info = ash_item_find(content, item, NULL);
    return info ? info->title : item;
}
