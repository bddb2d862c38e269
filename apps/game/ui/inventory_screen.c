/* Every block on the left, with a search, and what the player carries on the right. */
#include <stdio.h>
#include <string.h>

#include "game/app_state.h"
#include "game/ui/hud.h"

enum { CATALOG_COLUMNS = 10, CATALOG_ROWS = 7, SCROLL_BAR_WIDTH = 8 };
enum { CATALOG_WIDTH = CATALOG_COLUMNS * SLOT_UNITS + SCROLL_BAR_WIDTH };
enum {
    POCKETS_WIDTH = HOTBAR_SLOTS * SLOT_UNITS,
    POCKET_ROWS = INVENTORY_SLOTS / HOTBAR_SLOTS - 1
};
enum { WIDTH = CATALOG_WIDTH + POCKETS_WIDTH + 3 * MARGIN };
enum { HEIGHT = ROW_HEIGHT + GAP + CATALOG_ROWS * SLOT_UNITS };

/* Widgets are numbered in this order. */
enum {
    SEARCH_WIDGET,
    FIRST_POCKET_WIDGET,
    FIRST_BLOCK_WIDGET = FIRST_POCKET_WIDGET + INVENTORY_SLOTS
};

/* One pass over the screen. */
typedef struct Desk {
    App *app;
    Inventory *inventory;
    const AshContent *content;
    Stack lit; /* what the user is on */
} Desk;

void open_inventory(App *app) {
    app->inventory_menu.search = (AshTextField){0};
    app_show(app, SCREEN_INVENTORY);
    ash_ui_set_focus(app->ui, FIRST_BLOCK_WIDGET);
}

/* Every word of the search must be in the block's title or its name. */
static bool matches(const AshBlockInfo *info, AshTextField search) {
    char *rest = NULL;
    for (char *word = strtok_r(search.text, " ", &rest); word; word = strtok_r(NULL, " ", &rest))
        if (!strcasestr(info->title, word) && !strcasestr(info->type, word)) return false;
    return true;
}

static AshRect grid_cell(AshRect area, int index, int columns) {
    int column = index % columns, row = index / columns;
    return (AshRect){area.x + (float)(column * SLOT_UNITS), area.y + (float)(row * SLOT_UNITS),
                     SLOT_UNITS, SLOT_UNITS};
}

static AshTouch run_slot(Desk *desk, AshRect area, const Stack *stack) {
    Studio *studio = desk->app->studio;
    AshTouch touch = ash_ui_touch(desk->app->ui, area);
    if (touch.lit) desk->lit = *stack;
    if (!ash_canvas_shows(studio->canvas, area)) return touch;
    area = ash_rect_inset(area, 1, 1);
    ash_draw_well(studio->canvas, area);
    if (touch.lit) {
        ash_canvas_fill(studio->canvas, area, ash_theme()->face);
        ash_canvas_frame(studio->canvas, area, 0.8F, ash_theme()->text);
    }
    icons_draw(&studio->icons, studio->canvas, desk->content, area, stack);
    return touch;
}

/* The hotbar slot whose key was pressed over a lit slot, or -1. */
static int take_slot_key(Desk *desk, AshTouch touch) {
    App *app = desk->app;
    if (!touch.lit || ash_ui_focus(app->ui) == SEARCH_WIDGET) return -1;
    for (int slot = 0; slot < HOTBAR_SLOTS; slot++) {
        if (ash_ui_key(app->ui,
                       app->settings.bindings.keys[CONTROL_FIRST_SLOT + slot][DEVICE_KEYBOARD])) {
            app->ignores_text = true;
            return slot;
        }
    }
    return -1;
}

static void run_pocket(Desk *desk, AshRect area, int slot) {
    Inventory *inventory = desk->inventory;
    AshTouch touch = run_slot(desk, area, &inventory->slots[slot]);
    int hotbar_slot = take_slot_key(desk, touch);
    if (hotbar_slot >= 0) {
        inventory_swap(inventory, slot, hotbar_slot);
    } else if (touch.pressed && touch.shift) {
        inventory_transfer(inventory, slot);
    } else if (touch.pressed || (touch.dropped && desk->app->inventory_menu.lifted)) {
        bool was_empty = inventory->cursor.count == 0;
        inventory_click(inventory, slot);
        desk->app->inventory_menu.lifted = was_empty && inventory->cursor.count > 0;
    } else if (touch.secondary) {
        inventory_split(inventory, slot);
    }
}

static void draw_help(App *app, AshRect area) {
    static const struct {
        const char *keys[DEVICE_COUNT], *effect;
    } HELP[] = {
        {{"Click", "A"}, "Pick up, put down or swap"},
        {{"Right click", "X"}, "Split, or put down one"},
        {{"Shift click", "Y"}, "Move, or take a full stack"},
        {{"1 to 9", NULL}, "Send to the hotbar"},
        {{"Click outside", NULL}, "Throw away"},
        {{NULL, "B"}, "Close"},
    };
    AshTextStyle strong = note_style();
    strong.color = ash_theme()->text;
    for (size_t i = 0; i < sizeof HELP / sizeof *HELP; i++) {
        const char *keys = HELP[i].keys[app->last_device];
        if (!keys) continue;
        AshRect row = ash_rect_cut_top(&area, LINE_HEIGHT, 2);
        ash_canvas_text(app->studio->canvas, ash_rect_cut_left(&row, 3 * SLOT_UNITS, 0), keys,
                        strong);
        ash_canvas_text(app->studio->canvas, row, HELP[i].effect, note_style());
    }
}

static void run_pockets(Desk *desk, AshRect area) {
    AshCanvas *canvas = desk->app->studio->canvas;
    AshRect hotbar = ash_rect_cut_bottom(&area, SLOT_UNITS, GAP);
    AshRect pockets = ash_rect_cut_bottom(&area, POCKET_ROWS * SLOT_UNITS, GAP);
    for (int slot = 0; slot < INVENTORY_SLOTS; slot++) {
        bool in_hotbar = slot < HOTBAR_SLOTS;
        run_pocket(desk,
                   grid_cell(in_hotbar ? hotbar : pockets, in_hotbar ? slot : slot - HOTBAR_SLOTS,
                             HOTBAR_SLOTS),
                   slot);
    }
    ash_canvas_frame(canvas, grid_cell(hotbar, desk->inventory->selected, HOTBAR_SLOTS), 1,
                     ash_theme()->accent);

    draw_help(desk->app, ash_rect_inset(area, 2, 0));
}

static void run_block(Desk *desk, AshRect area, const AshBlockInfo *info) {
    Inventory *inventory = desk->inventory;
    Stack stack = {.count = 1};
    snprintf(stack.item, sizeof stack.item, "%s", info->type);
    AshTouch touch = run_slot(desk, area, &stack);
    int hotbar_slot = take_slot_key(desk, touch);
    bool holds_other =
        inventory->cursor.count > 0 && strcmp(inventory->cursor.item, stack.item) != 0;
    if (hotbar_slot >= 0) {
        stack.count = STACK_LIMIT;
        inventory->slots[hotbar_slot] = stack;
    } else if (touch.pressed && touch.shift) {
        inventory_put(inventory, stack.item, STACK_LIMIT);
    } else if (touch.pressed && holds_other) {
        inventory_drop_cursor(inventory);
    } else if (touch.pressed || touch.secondary) {
        inventory_take_new(inventory, stack.item, 1);
        desk->app->inventory_menu.lifted = true;
    }
}

/* Returns the first block that matches the search, or NULL. */
static const AshBlockInfo *run_catalog(Desk *desk, AshRect area) {
    App *app = desk->app;
    InventoryMenu *menu = &app->inventory_menu;
    int count, shown = 0;
    const AshBlock *catalog = ash_block_catalog(desk->content, &count);
    for (int i = 0; i < count; i++)
        shown += matches(ash_block_info(desk->content, catalog[i]), menu->search);
    if (shown == 0) {
        AshTextStyle style = note_style();
        style.align = ASH_ALIGN_CENTER;
        ash_canvas_text(app->studio->canvas, area, "No block has that name", style);
    }
    int rows = (shown + CATALOG_COLUMNS - 1) / CATALOG_COLUMNS, cell = 0;
    AshRect grid = ash_ui_begin_list(app->ui, area, (float)(rows * SLOT_UNITS), &menu->scroll);
    const AshBlockInfo *first = NULL;
    for (int i = 0; i < count; i++) {
        const AshBlockInfo *info = ash_block_info(desk->content, catalog[i]);
        if (!matches(info, menu->search)) continue;
        if (!first) first = info;
        run_block(desk, grid_cell(grid, cell++, CATALOG_COLUMNS), info);
    }
    ash_ui_end_list(app->ui);
    return first;
}

/* Typing anywhere goes to the search. */
static void run_search(App *app, AshRect area) {
    const AshEvent *event = ash_ui_event(app->ui);
    InventoryMenu *menu = &app->inventory_menu;
    bool types = event->kind == ASH_EVENT_TEXT && event->text[0] != ' ';
    if (ash_ui_focus(app->ui) != SEARCH_WIDGET && (types || event->key == ASH_KEY_BACKSPACE)) {
        ash_ui_set_focus(app->ui, SEARCH_WIDGET);
        menu->search = (AshTextField){0};
    }
    if (ash_ui_text_field(app->ui, area, &menu->search, "Type to search")) menu->scroll = 0;
}

static void draw_cursor(Desk *desk) {
    Studio *studio = desk->app->studio;
    ash_canvas_layer(studio->canvas, LAYER_CURSOR);
    if (desk->inventory->cursor.count > 0) {
        AshRect cursor = ash_ui_cursor(desk->app->ui);
        cursor.x += GAP;
        cursor.y -= GAP;
        icons_draw(&studio->icons, studio->canvas, desk->content, cursor, &desk->inventory->cursor);
    } else if (desk->lit.count > 0) {
        ash_ui_tooltip(desk->app->ui, item_title(desk->content, desk->lit.item), desk->lit.item);
    }
}

static bool wants_to_close(App *app) {
    AshUi *ui = app->ui;
    AshKey key = app->settings.bindings.keys[CONTROL_INVENTORY][DEVICE_KEYBOARD];
    return ash_ui_back(ui) || ash_ui_key(ui, ASH_PAD_START) ||
           (ash_ui_focus(ui) != SEARCH_WIDGET && ash_ui_key(ui, key));
}

void inventory_screen(App *app) {
    Desk desk = {app, game_inventory(app->game), ash_world_content(app->world), {.count = 0}};
    AshRect area = layout_panel(app->studio->canvas, "Inventory", WIDTH, HEIGHT);
    AshRect panel =
        ash_rect_centered(ash_canvas_bounds(app->studio->canvas), WIDTH, HEIGHT + PANEL_TRIM);
    AshRect pockets = ash_rect_cut_right(&area, POCKETS_WIDTH, MARGIN);
    run_search(app, ash_rect_inset(ash_rect_cut_top(&area, ROW_HEIGHT, GAP), 1, 0));
    run_pockets(&desk, pockets);
    const AshBlockInfo *first = run_catalog(&desk, area);
    draw_cursor(&desk);

    AshRect cursor = ash_ui_cursor(app->ui);
    if (!ash_rect_contains(panel, cursor.x, cursor.y) && ash_ui_key(app->ui, ASH_MOUSE_LEFT))
        inventory_drop_cursor(desk.inventory);
    bool picked = first && ash_ui_key(app->ui, ASH_KEY_ENTER); /* left over by the search */
    if (picked) inventory_pick(desk.inventory, first->type);
    if (picked || wants_to_close(app)) {
        inventory_stow_cursor(desk.inventory);
        app_show(app, SCREEN_PLAY);
    }
}
