/* The lists at the left of the inventory screen: every item, and the recipes. */
#include <stdio.h>

#include "game/items/crafting.h"
#include "game/ui/slots.h"

static const float LACKING_OPACITY = 0.35F;

/* Every word of the search must be in the item's title or its name. */
static bool matches(const SlotPass *pass, const AshItemInfo *item) {
    AshTextField search = pass->app->inventory_menu.search;
    char *rest = NULL;
    for (char *word = strtok_r(search.text, " ", &rest); word; word = strtok_r(NULL, " ", &rest))
        if (!strcasestr(item->title, word) && !strcasestr(item->name, word)) return false;
    return true;
}

static int columns_in(AshRect area) {
    return (int)(area.width / SLOT_UNITS);
}

/* Returns the area of the whole grid. */
static AshRect begin_list(SlotPass *pass, AshRect area, int count) {
    App *app = pass->app;
    if (count == 0) {
        AshTextStyle style = note_style();
        style.align = ASH_ALIGN_CENTER;
        ash_canvas_text(app->studio->canvas, area, "Nothing has that name", style);
    }
    int rows = (count + columns_in(area) - 1) / columns_in(area);
    return ash_ui_begin_list(app->ui, area, (float)(rows * SLOT_UNITS),
                             &app->inventory_menu.scroll);
}

/* Every item */

static void run_item(SlotPass *pass, AshRect area, const AshItemInfo *item) {
    Stack *cursor = &pass->inventory->cursor;
    Stack one = stack_of(item->name, 1), full = stack_of(item->name, item->stack_limit);
    AshTouch touch = slot_run(pass, area, &one, 1);
    if (touch.lit) snprintf(pass->detail, sizeof pass->detail, "%s", item->name);
    int hotbar_slot = slot_take_hotbar_key(pass, touch);
    bool holds_other = cursor->count > 0 && !stack_holds(cursor, item->name);
    if (hotbar_slot >= 0) {
        pass->inventory->slots[hotbar_slot] = full;
    } else if (touch.pressed && touch.shift) {
        inventory_take(pass->inventory, pass->content, &full);
    } else if ((touch.pressed || touch.secondary) && holds_other) {
        *cursor = touch.secondary ? one : (Stack){0};
    } else if (touch.pressed || touch.secondary) {
        stack_move(pass->content, &one, cursor, 1);
        pass->app->inventory_menu.lifted = true;
    }
}

const AshItemInfo *catalog_run(SlotPass *pass, AshRect area) {
    LIST(const AshItemInfo *) shown = {0};
    for (int i = 0; i < ash_item_count(pass->content); i++) {
        const AshItemInfo *item = ash_item_at(pass->content, i);
        if (item->listed && matches(pass, item)) *LIST_ADD(shown) = item;
    }
    AshRect grid = begin_list(pass, area, shown.count);
    for (int i = 0; i < shown.count; i++) {
        run_item(pass, slot_area(grid, i, columns_in(area)), shown.items[i]);
    }
    ash_ui_end_list(pass->app->ui);
    const AshItemInfo *first = shown.count > 0 ? shown.items[0] : NULL;
    free(shown.items);
    return first;
}

/* Recipes */

typedef enum Readiness { READY, LACKS_TABLE, LACKS_ITEMS, READINESS_COUNT } Readiness;

typedef struct Offer {
    int recipe;
    Readiness readiness;
} Offer;

static bool is_too_large(const SlotPass *pass, const AshRecipe *recipe) {
    return recipe_needs_table(recipe) && desk_station(pass->game) != ASH_STATION_TABLE;
}

static Readiness readiness_of(const SlotPass *pass, const AshRecipe *recipe) {
    const Container *furnace = desk_container(pass->game);
    if (furnace && crafting_smelted(pass->content, &furnace->slots[FURNACE_INPUT]) == recipe)
        return READY;
    if (!crafting_has_ingredients(pass->inventory, pass->content, recipe)) return LACKS_ITEMS;
    return is_too_large(pass, recipe) ? LACKS_TABLE : READY;
}

/* Such as "3 of any planks + 2 Stick, at a crafting table". */
static void describe(SlotPass *pass, const AshRecipe *recipe) {
    Needs needs = crafting_needs(recipe);
    char *text = pass->detail;
    text[0] = '\0';
    for (int i = 0; i < needs.count; i++) {
        const char *name = needs.ingredients[i];
        snprintf(text + strlen(text), sizeof pass->detail - strlen(text), "%s%d %s%s",
                 i > 0 ? " + " : "", needs.counts[i], name[0] == '#' ? "of any " : "",
                 name[0] == '#' ? name + 1 : item_title(pass->content, name));
    }
    if (!is_too_large(pass, recipe)) return;
    snprintf(text + strlen(text), sizeof pass->detail - strlen(text), ", at a crafting table");
}

static void run_recipe(SlotPass *pass, AshRect area, Offer offer) {
    const AshRecipe *recipe = ash_recipe_at(pass->content, offer.recipe);
    Stack result = stack_of(recipe->result->name, recipe->count);
    AshTouch touch =
        slot_run(pass, area, &result, offer.readiness == LACKS_ITEMS ? LACKING_OPACITY : 1);
    if (offer.readiness == READY && !touch.lit) {
        ash_canvas_frame(pass->app->studio->canvas, ash_rect_inset(area, 1, 1), 0.8F,
                         ash_theme()->accent);
    }
    if (touch.lit) {
        describe(pass, recipe);
        pass->hinted = recipe;
    }
    if (!touch.pressed) return;
    InventoryMenu *menu = &pass->app->inventory_menu;
    menu->lifted = false;
    menu->pinned_recipe = offer.readiness == READY ? -1 : offer.recipe;
    if (offer.readiness == READY) {
        inventory_take(pass->inventory, pass->content, &pass->inventory->cursor);
        desk_lay_out(pass->game, recipe, touch.shift);
    }
}

void recipe_list_run(SlotPass *pass, AshRect area) {
    bool at_furnace = desk_station(pass->game) == ASH_STATION_FURNACE;
    LIST(Offer) offers = {0};
    for (int i = 0; i < ash_recipe_count(pass->content); i++) {
        const AshRecipe *recipe = ash_recipe_at(pass->content, i);
        if ((recipe->kind == ASH_RECIPE_SMELTED) != at_furnace || !matches(pass, recipe->result))
            continue;
        *LIST_ADD(offers) = (Offer){i, readiness_of(pass, recipe)};
        if (i == pass->app->inventory_menu.pinned_recipe) pass->hinted = recipe;
    }
    AshRect grid = begin_list(pass, area, offers.count);
    int cell = 0;
    for (Readiness readiness = READY; readiness < READINESS_COUNT; readiness++) {
        for (int i = 0; i < offers.count; i++) {
            if (offers.items[i].readiness != readiness) continue;
            run_recipe(pass, slot_area(grid, cell++, columns_in(area)), offers.items[i]);
        }
    }
    ash_ui_end_list(pass->app->ui);
    free(offers.items);
}
