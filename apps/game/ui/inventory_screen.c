/* What the player carries, at the lower right. Above it is the crafting grid, or the open chest or
 * furnace; and at the left, with a search, the recipes or creative mode's list of every item. */
#include "game/items/crafting.h"
#include "game/items/drops.h"
#include "game/ui/slots.h"

enum {
    POCKETS_WIDTH = HOTBAR_SLOTS * SLOT_UNITS,
    POCKET_ROWS = INVENTORY_SLOTS / HOTBAR_SLOTS - 1
};
enum { CATALOG_COLUMNS = 10, RECIPE_COLUMNS = 7, LIST_ROWS = 7 };
enum {
    HEIGHT = ROW_HEIGHT + GAP + LIST_ROWS * SLOT_UNITS,
    WORK_HEIGHT = ASH_GRID_SIDE * SLOT_UNITS
};
enum { ARROW_WIDTH = 34, ARROW_HEIGHT = 26, FLAME_WIDTH = 19, FLAME_HEIGHT = 21 };

/* Widgets are numbered in this order, on a screen that has a list. */
enum {
    SEARCH_WIDGET,
    FIRST_POCKET_WIDGET,
    FIRST_LISTED_WIDGET = FIRST_POCKET_WIDGET + INVENTORY_SLOTS
};

void open_inventory(App *app) {
    InventoryMenu *menu = &app->inventory_menu;
    AshStation station = desk_station(app->game);
    bool keeps_place = game_mode(app->game) != MODE_SURVIVAL && station == menu->station;
    *menu = (InventoryMenu){.station = station,
                            .pinned_recipe = -1,
                            .painted = -1,
                            .scroll = keeps_place ? menu->scroll : 0};
    app_show(app, SCREEN_INVENTORY);
    ash_ui_set_focus(app->ui, station == ASH_STATION_CHEST ? 0 : FIRST_LISTED_WIDGET);
}

static bool shows_catalog(const SlotPass *pass) {
    return game_mode(pass->game) != MODE_SURVIVAL && desk_station(pass->game) == ASH_STATION_NONE;
}

/* Takes the pockets and the hotbar from the bottom of `area`. */
static void run_pockets(SlotPass *pass, AshRect *area) {
    AshRect hotbar = ash_rect_cut_bottom(area, SLOT_UNITS, GAP);
    AshRect pockets = ash_rect_cut_bottom(area, POCKET_ROWS * SLOT_UNITS, GAP);
    for (int slot = 0; slot < INVENTORY_SLOTS; slot++) {
        AshRect place = slot < HOTBAR_SLOTS ? slot_area(hotbar, slot, HOTBAR_SLOTS)
                                            : slot_area(pockets, slot - HOTBAR_SLOTS, HOTBAR_SLOTS);
        slot_run_spot(pass, place, (Spot){AREA_POCKETS, slot}, NULL);
    }
    ash_canvas_frame(pass->app->studio->canvas,
                     slot_area(hotbar, pass->inventory->selected, HOTBAR_SLOTS), 1,
                     ash_theme()->accent);
}

/* Above the pockets */

static void draw_creative_help(App *app, AshRect area) {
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

/* An arrow that is `share` full, and after it the slot for what has been made. */
static void run_product(SlotPass *pass, AshRect area, float share, Spot spot, const char *hint) {
    Studio *studio = pass->app->studio;
    AshRect arrow =
        ash_rect_centered(ash_rect_cut_left(&area, 2 * SLOT_UNITS, 0), ARROW_WIDTH, ARROW_HEIGHT);
    pictures_draw_gauge(&studio->icons.pictures, studio->canvas, "images/hud/arrow.png", arrow,
                        share, ASH_EAST);
    area.width = SLOT_UNITS + 2 * GAP;
    slot_run_spot(pass, ash_rect_centered(area, area.width, area.width), spot, hint);
}

static bool grid_is_empty(const Inventory *inventory) {
    for (int cell = 0; cell < ASH_GRID_CELLS; cell++) {
        if (inventory->grid[cell].count > 0) return false;
    }
    return true;
}

static void run_grid(SlotPass *pass, AshRect area) {
    int side = desk_grid_side(pass->game);
    const AshRecipe *hinted = pass->hinted;
    if (hinted &&
        (hinted->width > side || hinted->height > side || !grid_is_empty(pass->inventory)))
        hinted = NULL;
    float length = (float)(side * SLOT_UNITS);
    area = ash_rect_centered(area, length + 3 * SLOT_UNITS + 2 * GAP, length);
    AshRect grid = ash_rect_cut_left(&area, length, 0);
    for (int i = 0; i < side * side; i++) {
        int x = i % side, y = i / side;
        bool is_hinted = hinted && x < hinted->width && y < hinted->height;
        slot_run_spot(pass, slot_area(grid, i, side), (Spot){AREA_GRID, y * ASH_GRID_SIDE + x},
                      is_hinted ? hinted->ingredients[y * hinted->width + x] : NULL);
    }
    Spot result = {AREA_RESULT, 0};
    run_product(pass, area, desk_stack(pass->game, result).count > 0 ? 1 : 0, result,
                hinted ? hinted->result->name : NULL);
}

static void run_furnace(SlotPass *pass, AshRect area) {
    Studio *studio = pass->app->studio;
    const Container *furnace = desk_container(pass->game);
    const AshRecipe *hinted = furnace->slots[FURNACE_INPUT].count == 0 ? pass->hinted : NULL;
    float fire =
        furnace->fuel_steps > 0 ? (float)furnace->fire_steps / (float)furnace->fuel_steps : 0;
    float progress = (float)furnace_progress(pass->content, furnace);
    area = ash_rect_centered(area, 4 * SLOT_UNITS + 2 * GAP, WORK_HEIGHT);
    AshRect column = ash_rect_cut_left(&area, SLOT_UNITS, 0);
    static const char *const LABELS[] = {"Smelt", "", "Fuel"};
    AshTextStyle style = note_style();
    style.align = ASH_ALIGN_RIGHT;
    for (int row = 0; row < ASH_GRID_SIDE; row++) {
        AshRect label = slot_area(column, row, 1);
        label = (AshRect){label.x - GAP - 2 * SLOT_UNITS, label.y, 2 * SLOT_UNITS, SLOT_UNITS};
        ash_canvas_text(studio->canvas, label, LABELS[row], style);
    }
    slot_run_spot(pass, slot_area(column, 0, 1), (Spot){AREA_CONTAINER, FURNACE_INPUT},
                  hinted ? hinted->ingredients[0] : NULL);
    pictures_draw_gauge(&studio->icons.pictures, studio->canvas, "images/hud/flame.png",
                        ash_rect_centered(column, FLAME_WIDTH, FLAME_HEIGHT), fire, ASH_UP);
    slot_run_spot(pass, slot_area(column, 2, 1), (Spot){AREA_CONTAINER, FURNACE_FUEL}, NULL);
    run_product(pass, area, progress, (Spot){AREA_CONTAINER, FURNACE_OUTPUT},
                hinted ? hinted->result->name : NULL);
}

static const char *advice(const SlotPass *pass) {
    bool has_pad = pass->app->last_device == DEVICE_GAMEPAD;
    const Container *container = desk_container(pass->game);
    if (container && container->kind == ASH_STATION_FURNACE && container->fire_steps == 0 &&
        container->slots[FURNACE_INPUT].count > 0 && container->slots[FURNACE_FUEL].count == 0) {
        return "It needs fuel: coal or wood";
    }
    if (container) return has_pad ? "Y moves a stack across" : "Shift click moves a stack across";
    if (crafting_match(pass->content, pass->inventory->grid)) {
        return has_pad ? "A takes the result, and Y all of it"
                       : "Click the result; shift click takes all";
    }
    if (pass->hinted && recipe_needs_table(pass->hinted) &&
        desk_station(pass->game) != ASH_STATION_TABLE) {
        return "Place a crafting table and use it to make this";
    }
    return "Choose a recipe to lay it out in the grid";
}

static void run_work(SlotPass *pass, AshRect area) {
    AshStation station = desk_station(pass->game);
    AshRect work = ash_rect_cut_top(&area, WORK_HEIGHT, 2);
    if (station == ASH_STATION_FURNACE) {
        run_furnace(pass, work);
    } else if (station == ASH_STATION_CHEST) {
        for (int slot = 0; slot < CHEST_SLOTS; slot++) {
            slot_run_spot(pass, slot_area(work, slot, HOTBAR_SLOTS), (Spot){AREA_CONTAINER, slot},
                          NULL);
        }
    } else {
        run_grid(pass, work);
    }
    AshTextStyle style = note_style();
    style.align = ASH_ALIGN_CENTER;
    ash_canvas_text(pass->app->studio->canvas, area, advice(pass), style);
}

/* The whole */

/* In the list of every item, typing anywhere goes to the search. Elsewhere a walking key would. */
static void run_search(SlotPass *pass, AshRect area) {
    App *app = pass->app;
    const AshEvent *event = ash_ui_event(app->ui);
    InventoryMenu *menu = &app->inventory_menu;
    bool types =
        (event->kind == ASH_EVENT_TEXT && event->text[0] != ' ') || event->key == ASH_KEY_BACKSPACE;
    if (shows_catalog(pass) && ash_ui_focus(app->ui) != SEARCH_WIDGET && types) {
        ash_ui_set_focus(app->ui, SEARCH_WIDGET);
        menu->search = (AshTextField){0};
    }
    const char *hint = shows_catalog(pass) ? "Type to search" : "Search the recipes";
    if (ash_ui_text_field(app->ui, area, &menu->search, hint)) menu->scroll = 0;
    menu->is_searching = ash_ui_focus(app->ui) == SEARCH_WIDGET;
}

static bool wants_to_close(App *app) {
    AshUi *ui = app->ui;
    AshKey key = app->settings.bindings.keys[CONTROL_INVENTORY][DEVICE_KEYBOARD];
    return ash_ui_back(ui) || ash_ui_key(ui, ASH_PAD_START) ||
           (!app->inventory_menu.is_searching && ash_ui_key(ui, key));
}

/* Creative mode's items just vanish. */
static void run_outside(SlotPass *pass, AshRect panel) {
    AshUi *ui = pass->app->ui;
    AshRect pointer = ash_ui_cursor(ui);
    Stack *cursor = &pass->inventory->cursor;
    if (ash_rect_contains(panel, pointer.x, pointer.y)) return;
    int count = ash_ui_key(ui, ASH_MOUSE_LEFT) ? cursor->count : ash_ui_key(ui, ASH_MOUSE_RIGHT);
    if (shows_catalog(pass)) {
        stack_consume(cursor, count);
    } else {
        drops_throw(pass->game, cursor, count);
    }
}

static const char *heading(const SlotPass *pass) {
    if (desk_station(pass->game) == ASH_STATION_NONE) return "Inventory";
    return ash_block_info(pass->content, ash_world_get(pass->app->world, desk_cell(pass->game)))
        ->title;
}

void inventory_screen(App *app) {
    SlotPass pass = {app, app->game, game_inventory(app->game), .content = game_content(app->game)};
    AshCanvas *canvas = app->studio->canvas;
    const AshEvent *event = ash_ui_event(app->ui);
    if (event->kind == ASH_EVENT_KEY_UP || app->last_device == DEVICE_GAMEPAD)
        app->inventory_menu.painted = -1;
    bool has_list = desk_station(app->game) != ASH_STATION_CHEST,
         has_catalog = shows_catalog(&pass);
    int list_width =
        (has_catalog ? CATALOG_COLUMNS : RECIPE_COLUMNS) * SLOT_UNITS + SCROLL_BAR_WIDTH;
    float width = (float)(POCKETS_WIDTH + 2 * MARGIN + (has_list ? list_width + MARGIN : 0));
    AshRect left = layout_panel(canvas, heading(&pass), width, HEIGHT);
    AshRect right = ash_rect_cut_right(&left, POCKETS_WIDTH, MARGIN);

    if (has_list) run_search(&pass, ash_rect_inset(ash_rect_cut_top(&left, ROW_HEIGHT, GAP), 1, 0));
    run_pockets(&pass, &right);
    const AshItemInfo *first = NULL;
    if (has_catalog) {
        draw_creative_help(app, ash_rect_inset(right, 2, 0));
        first = catalog_run(&pass, left);
    } else {
        if (has_list) recipe_list_run(&pass, left);
        run_work(&pass, right);
    }
    slot_draw_cursor(&pass);
    run_outside(&pass, ash_rect_centered(ash_canvas_bounds(canvas), width, HEIGHT + PANEL_TRIM));

    bool picked = first && ash_ui_key(app->ui, ASH_KEY_ENTER); /* left over by the search */
    if (picked) game_take_in_hand(app->game, first->name);
    if (picked || wants_to_close(app)) app_show(app, SCREEN_PLAY);
}
