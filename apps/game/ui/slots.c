#include "game/ui/slots.h"

#include <math.h>
#include <stdio.h>

static const float HINT_OPACITY = 0.3F;

AshRect slot_area(AshRect grid, int index, int columns) {
    int column = index % columns, row = index / columns;
    return (AshRect){grid.x + (float)(column * SLOT_UNITS), grid.y + (float)(row * SLOT_UNITS),
                     SLOT_UNITS, SLOT_UNITS};
}

AshTouch slot_run(SlotPass *pass, AshRect area, const Stack *stack, float opacity) {
    Studio *studio = pass->app->studio;
    AshTouch touch = ash_ui_touch(pass->app->ui, area);
    if (touch.lit) pass->lit = *stack;
    if (!ash_canvas_shows(studio->canvas, area)) return touch;
    area = ash_rect_inset(area, 1, 1);
    ash_canvas_well(studio->canvas, area);
    if (touch.lit) {
        ash_canvas_fill(studio->canvas, area, ash_theme()->face);
        ash_canvas_frame(studio->canvas, area, 0.8F, ash_theme()->text);
    }
    icons_draw(&studio->icons, studio->canvas, area, stack, opacity);
    return touch;
}

int slot_take_hotbar_key(SlotPass *pass, AshTouch touch) {
    App *app = pass->app;
    if (!touch.lit || app->inventory_menu.is_searching) return -1;
    for (int slot = 0; slot < HOTBAR_SLOTS; slot++) {
        if (ash_ui_key(app->ui,
                       app->settings.bindings.keys[CONTROL_FIRST_SLOT + slot][DEVICE_KEYBOARD])) {
            app->ignores_text = true;
            return slot;
        }
    }
    return -1;
}

/* The items of a group take turns, a second each. */
static Stack example_of(const SlotPass *pass, const char *ingredient) {
    int count = 0, total = ash_item_count(pass->content);
    for (int i = 0; i < total; i++)
        count += ash_item_fits(ash_item_at(pass->content, i), ingredient);
    int turn = count > 0 ? (int)fmod(game_seconds(pass->game), count) : 0;
    for (int i = 0; i < total; i++) {
        const AshItemInfo *item = ash_item_at(pass->content, i);
        if (ash_item_fits(item, ingredient) && turn-- == 0) return stack_of(item->name, 1);
    }
    return (Stack){0};
}

/* Whether the right button, held since it put an item down, has come to this slot. */
static bool is_painted(SlotPass *pass, AshTouch touch, int widget, const Stack *stack) {
    InventoryMenu *menu = &pass->app->inventory_menu;
    return touch.lit && menu->painted >= 0 && menu->painted != widget &&
           stack_room(pass->content, &pass->inventory->cursor, stack) > 0;
}

void slot_run_spot(SlotPass *pass, AshRect area, Spot spot, const char *ingredient) {
    InventoryMenu *menu = &pass->app->inventory_menu;
    Stack stack = desk_stack(pass->game, spot);
    bool hints = stack.count == 0 && ingredient;
    Stack shown = hints ? example_of(pass, ingredient) : stack;
    int widget = ash_ui_next(pass->app->ui);
    AshTouch touch = slot_run(pass, area, &shown, hints ? HINT_OPACITY : 1);
    int hotbar_slot = slot_take_hotbar_key(pass, touch);
    bool had_nothing = pass->inventory->cursor.count == 0, is_result = spot.area == AREA_RESULT;
    if (hotbar_slot >= 0) {
        desk_swap_with_hotbar(pass->game, spot, hotbar_slot);
    } else if (touch.pressed && touch.shift) {
        desk_click(pass->game, spot, CLICK_TRANSFER);
        menu->lifted = false;
    } else if (touch.pressed || (touch.dropped && menu->lifted && !is_result)) {
        desk_click(pass->game, spot, CLICK_WHOLE);
        menu->lifted = had_nothing && pass->inventory->cursor.count > 0;
    } else if (touch.secondary || (!is_result && is_painted(pass, touch, widget, &stack))) {
        desk_click(pass->game, spot, CLICK_PART);
        menu->painted = had_nothing || is_result ? -1 : widget;
    }
}

static void describe(const AshItemInfo *item, const Stack *stack, char *text, size_t size) {
    if (!item) {
        snprintf(text, size, "From a pack that is missing");
    } else if (item->uses > 0) {
        snprintf(text, size, "%d of %d uses left", item->uses - stack->wear, item->uses);
    } else if (item->heals > 0) {
        snprintf(text, size, "Heals %g heart%s", item->heals / 2.0, item->heals == 2 ? "" : "s");
    } else if (item->fuel_seconds > 0) {
        snprintf(text, size, "Burns for %g seconds", item->fuel_seconds);
    }
}

void slot_draw_cursor(SlotPass *pass) {
    Studio *studio = pass->app->studio;
    ash_canvas_layer(studio->canvas, LAYER_CURSOR);
    if (pass->inventory->cursor.count > 0) {
        AshRect cursor = ash_ui_cursor(pass->app->ui);
        cursor.x += GAP;
        cursor.y -= GAP;
        icons_draw(&studio->icons, studio->canvas, cursor, &pass->inventory->cursor, 1);
    } else if (pass->lit.count > 0) {
        const AshItemInfo *item = stack_info(pass->content, &pass->lit);
        if (!pass->detail[0]) describe(item, &pass->lit, pass->detail, sizeof pass->detail);
        ash_ui_tooltip(pass->app->ui, item_title(pass->content, pass->lit.item),
                       pass->detail[0] ? pass->detail : NULL);
    }
}
