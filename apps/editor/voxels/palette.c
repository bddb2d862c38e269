#include "editor/voxels/palette.h"

#include <math.h>

#include "ashlar/content.h"
#include "ashlar/render.h"
#include "editor/gui/widgets.h"

enum { ICON_PIXELS = 48, ATLAS_ICONS = 24 /* a side */, CELL = 36, POPUP_SIDE = 310 };

void palette_free(Palette *palette) {
    ash_texture_destroy(palette->atlas);
    free(palette->painted.items);
}

/* NULL while the packs have a fault. */
static const AshContent *follow_content(Palette *palette) {
    const AshContent *content = ash_scene_content(palette->document->scene, NULL);
    if (content != palette->content ||
        palette->content_revision != palette->document->content_revision)
        palette->painted.count = 0;
    palette->content_revision = palette->document->content_revision;
    return palette->content = content;
}

static int place_in_atlas(Palette *palette, AshBlock block) {
    for (int i = 0; i < palette->painted.count; i++) {
        if (palette->painted.items[i] == block) return i;
    }
    int side = ICON_PIXELS * ATLAS_ICONS;
    if (!palette->atlas)
        palette->atlas = ash_texture_create(&(AshImage){side, side, NULL}, ASH_FILTER_LINEAR);
    int place = palette->painted.count %= ATLAS_ICONS * ATLAS_ICONS;
    *LIST_ADD(palette->painted) = block;
    AshColor pixels[ICON_PIXELS * ICON_PIXELS] = {{0}};
    ash_paint_block_icon(palette->content, block, ICON_PIXELS, pixels, ICON_PIXELS);
    ash_texture_update(palette->atlas, place % ATLAS_ICONS * ICON_PIXELS,
                       place / ATLAS_ICONS * ICON_PIXELS,
                       &(AshImage){ICON_PIXELS, ICON_PIXELS, pixels});
    return place;
}

static void draw_block(Palette *palette, AshBlock block, AshRect area) {
    if (block == ASH_AIR) {
        icon_draw(ICON_CUBE, area, area.height * 0.8F, gui_color(COLOR_FAINT));
        return;
    }
    int place = place_in_atlas(palette, block), row = place / ATLAS_ICONS;
    float size = 1.0F / ATLAS_ICONS, half_pixel = size / ICON_PIXELS / 2;
    AshRect part = {(float)(place % ATLAS_ICONS) * size, (float)row * size, size, size};
    gui_draw_image(ash_texture_gl_name(palette->atlas), area,
                   ash_rect_inset(part, half_pixel, half_pixel));
}

void palette_draw_icon(Palette *palette, const char *name, AshRect area) {
    AshBlock block = ASH_AIR;
    if (follow_content(palette) && ash_block_find(palette->content, name, &block, NULL))
        draw_block(palette, block, area);
}

static bool draw_cell(Palette *palette, AshBlock block, AshRect cell, const char *chosen) {
    const AshBlockInfo *info = ash_block_info(palette->content, block);
    size_t length = strcspn(chosen, "[");
    bool is_chosen = strlen(info->type) == length && strncmp(info->type, chosen, length) == 0;
    GuiTouch touch = widget_list_row(info->name, cell, is_chosen);
    gui_tooltip(FORMAT("%s\n%s", info->title, info->name));
    if (is_chosen) gui_draw_frame(cell, gui_color(COLOR_ACCENT), gui_px(3), gui_px(2));
    draw_block(palette, block, ash_rect_centered(cell, gui_px(CELL - 6), gui_px(CELL - 6)));
    return touch.clicked;
}

static const char *show_grid(Palette *palette, char *search, const char *chosen, AshRect area) {
    if (!follow_content(palette)) return NULL;
    gui_move_to(area.x, area.y);
    widget_search(search, PALETTE_SEARCH_SIZE, area.width);
    bool takes_first = widget_was_entered() && *search;
    const char *choice = NULL;
    ash_rect_cut_top(&area, gui_widget_height(), gui_px(4));
    LIST(AshBlock) found = {0};
    for (int block = 0; block < ash_block_count(palette->content); block++) {
        const AshBlockInfo *info = ash_block_info(palette->content, (AshBlock)block);
        bool matches = text_contains(info->name, search) || text_contains(info->title, search);
        if (info->plain != block || info->placeholder || !matches) continue;
        *LIST_ADD(found) = (AshBlock)block;
        if (takes_first && (!choice || strcasecmp(info->type, search) == 0)) choice = info->name;
    }
    gui_begin_panel("Blocks", area, 0);
    int columns = (int)fmaxf(gui_free_area().width / gui_px(CELL), 1),
        row_count = (found.count + columns - 1) / columns;
    Rows rows = rows_begin(row_count, gui_px(CELL));
    for (int i = 0; i < found.count; i++) {
        if (i / columns < rows.first || i / columns >= rows.end) continue;
        AshBlock block = found.items[i];
        if (draw_cell(palette, block,
                      ash_rect_column(rows_area(&rows, i / columns), i % columns, columns, 0),
                      chosen))
            choice = ash_block_info(palette->content, block)->name;
    }
    if (found.count == 0) widget_placeholder("No block has that name");
    gui_end_panel();
    free(found.items);
    return choice;
}

const char *palette_grid(Palette *palette, const char *chosen, AshRect area) {
    return show_grid(palette, palette->search, chosen, area);
}

const char *palette_choose(Palette *palette, const char *chosen) {
    AshRect area = gui_free_area();
    area.width = area.height = gui_px(POPUP_SIDE);
    widget_start_typing(palette->popup_search);
    const char *choice = show_grid(palette, palette->popup_search, chosen, area);
    if (choice) gui_close_popup();
    return choice;
}

const char *palette_button(Palette *palette, const char *name, const char *chosen, float width) {
    GuiTouch touch = widget_list_button(name, ICON_BLANK, *chosen ? chosen : NULL, width);
    AshRect icon = gui_last_area();
    icon.width = icon.height;
    palette_draw_icon(palette, chosen, ash_rect_inset(icon, gui_px(3), gui_px(3)));
    if (!widget_begin_dropdown(FORMAT("%s blocks", name), touch.clicked)) return NULL;
    const char *choice = palette_choose(palette, chosen);
    gui_end_popup();
    return choice;
}
