/* What lies over the player's world: the loading bar, the HUD, death and the pause menu. */
#include <math.h>
#include <stdio.h>

#include "game/app_state.h"
#include "game/player/vitals.h"
#include "game/ui/hud.h"

enum { BAR_WIDTH = 240, BAR_HEIGHT = 8, PAUSE_WIDTH = 230, FAILURE_WIDTH = 400, DEATH_WIDTH = 330 };

/* The clicks and jumps of a last fight must not press a button of the death screen. */
enum { DEATH_DEAF_STEPS = 40 };

/* Once the ground is there, the loading bar waits for this share of the view, but not for long. */
static const double ENOUGH_OF_THE_VIEW = 0.5;
static const double LONGEST_EXTRA_WAIT = 1.5;

static const double ITEM_NAME_SECONDS = 2.5;

/* From 0 to 1, at which the game shows. */
static double loading_progress(App *app) {
    AshRenderStats stats = ash_renderer_stats(app->studio->renderer);
    double view = stats.progress / ENOUGH_OF_THE_VIEW;
    if (stats.shaders_waiting > 0) view = fmin(view, 0.95);
    if (game_is_waiting(app->game)) return fmin(view, 0.95);
    if (app->play.ground_arrived == 0) app->play.ground_arrived = ash_seconds();
    return fmin(1, fmax(view, (ash_seconds() - app->play.ground_arrived) / LONGEST_EXTRA_WAIT));
}

static void draw_loading(App *app, float progress) {
    AshCanvas *canvas = app->studio->canvas;
    const AshTheme *theme = ash_theme();
    AshRect screen = ash_canvas_bounds(canvas);
    ash_canvas_fill(canvas, screen, theme->panel);
    AshRect area = ash_rect_centered(screen, BAR_WIDTH, 130);
    draw_logo(app, ash_rect_cut_top(&area, 56, MARGIN));
    ash_canvas_text(canvas, ash_rect_cut_top(&area, LINE_HEIGHT, GAP), app->save.name,
                    (AshTextStyle){.color = theme->text, .align = ASH_ALIGN_CENTER});
    AshRect bar = ash_rect_cut_top(&area, BAR_HEIGHT, 0);
    ash_canvas_well(canvas, bar);
    bar = ash_rect_inset(bar, 2, 2);
    bar.width *= progress;
    ash_canvas_fill(canvas, bar, theme->accent);
}

static void give_hint(App *app, Control control, const char *effect) {
    AshKey key = app->settings.bindings.keys[control][app->last_device];
    if (key != ASH_KEY_NONE) app_tell(app, "%s %s", ash_key_label(key), effect);
}

static void give_hints(App *app) {
    if (game_mode(app->game) == MODE_SURVIVAL) {
        give_hint(app, (Control)ACTION_BREAK, "digs while you hold it: start with a tree");
        give_hint(app, CONTROL_INVENTORY, "opens the inventory and its recipes");
        give_hint(app, (Control)ACTION_USE, "places, opens and eats");
        return;
    }
    give_hint(app, CONTROL_INVENTORY, "opens the inventory");
    give_hint(app, CONTROL_FLY, "switches between walking and flying");
    give_hint(app, CONTROL_CONSOLE, "opens the console");
}

bool play_screen_hear(void *context, Game *game, const GameEvent *event) {
    App *app = context;
    PlayState *play = &app->play;
    if (event->kind == EVENT_WORN_OUT) {
        app_tell(app, "Your %s has worn out", item_title(game_content(game), event->item));
    } else if (event->kind == EVENT_PICKED_UP) {
        bool adds = stack_holds(&play->gathered, event->item) &&
                    ash_seconds() < play->gathered_at + ITEM_NAME_SECONDS;
        play->gathered =
            stack_of(event->item, (int)event->amount + (adds ? play->gathered.count : 0));
        play->gathered_at = ash_seconds();
    }
    return false;
}

/* Of a caption that appeared at this time. */
static float caption_opacity(double since) {
    return 2 * (float)(since + ITEM_NAME_SECONDS - ash_seconds());
}

void play_screen(App *app) {
    PlayState *play = &app->play;
    AshCanvas *canvas = app->studio->canvas;
    double progress = play->loading ? loading_progress(app) : 1;
    play->loading = progress < 1;
    if (play->loading) {
        draw_loading(app, (float)progress);
        return;
    }
    if (play->wants_hints) give_hints(app);
    play->wants_hints = false;
    bool with_hud = !play->hud_hidden && !game_is_playing_path(app->game);
    if (play->debug_shown) debug_overlay_draw(app->studio, app->game, &app->meters);
    if (!with_hud) {
        messages_draw_banner(&app->messages, canvas);
        return;
    }
    hud_draw(app->studio, app->game, caption_opacity(play->held_since));
    hud_draw_gathered(app->studio, app->game, &play->gathered, caption_opacity(play->gathered_at));
    AshRect area = ash_rect_inset(ash_canvas_bounds(canvas), MARGIN, GAP);
    ash_rect_cut_bottom(&area, HUD_HEIGHT, 0);
    area.width *= 0.7F;
    messages_draw_recent(&app->messages, canvas, area);
}

static bool next_button(App *app, AshRect *area, const char *label, AshButtonStyle style) {
    return ash_ui_button(app->ui, ash_rect_cut_top(area, ROW_HEIGHT, GAP), label, style);
}

void death_screen(App *app) {
    AshCanvas *canvas = app->studio->canvas;
    const Vitals *vitals = game_vitals(app->game);
    AshCell place = ash_cell_at(game_position(app->game));
    char heading[sizeof vitals->cause + 16], note[96];
    snprintf(heading, sizeof heading, "You died %s", vitals->cause);
    snprintf(note, sizeof note, "What you carried lies at %d, %d, %d.", place.x, place.y, place.z);
    if (place.y < ASH_MIN_Y) snprintf(note, sizeof note, "What you carried waits at the spawn.");
    ash_canvas_fill(canvas, ash_canvas_bounds(canvas), HURT_COLOR);
    AshRect area =
        layout_panel(canvas, heading, DEATH_WIDTH, LINE_HEIGHT + MARGIN + 2 * ROW_HEIGHT + GAP);
    ash_canvas_text(canvas, ash_rect_cut_top(&area, LINE_HEIGHT, MARGIN), note, body_style());
    if (vitals->dead_steps < DEATH_DEAF_STEPS) ash_ui_use_event(app->ui);
    if (next_button(app, &area, "Return to the spawn", ASH_BUTTON_PRIMARY)) {
        app_tell(app, "%s", note);
        game_respawn(app->game);
    }
    if (next_button(app, &area, "Save and go to the title", ASH_BUTTON_PLAIN))
        app_leave_world(app, TO_TITLE);
}

void pause_screen(App *app) {
    AshUi *ui = app->ui;
    AshRect area =
        layout_panel(app->studio->canvas, "Paused", PAUSE_WIDTH, 4 * ROW_HEIGHT + 3 * GAP);
    if (next_button(app, &area, "Back to the game", ASH_BUTTON_PRIMARY) || ash_ui_back(ui) ||
        ash_ui_key(ui, ASH_PAD_START))
        app_show(app, SCREEN_PLAY);
    if (next_button(app, &area, "Settings", ASH_BUTTON_PLAIN)) app_show(app, SCREEN_SETTINGS);
    if (next_button(app, &area, "Save and go to the title", ASH_BUTTON_PLAIN))
        app_leave_world(app, TO_TITLE);
    if (next_button(app, &area, "Save and quit", ASH_BUTTON_PLAIN))
        app_leave_world(app, TO_DESKTOP);
}

void save_failed_screen(App *app) {
    AshCanvas *canvas = app->studio->canvas;
    SaveFailure *failure = &app->save_failure;
    Destination destination = failure->was_quitting ? TO_DESKTOP : TO_TITLE;
    AshTextStyle style = {.size = 10, .color = ash_theme()->danger, .wrap = true};
    float height =
        ash_canvas_text_height(canvas, FAILURE_WIDTH - 2 * MARGIN, failure->error.message, style);
    AshRect area = layout_panel(canvas, "The world was not saved", FAILURE_WIDTH,
                                height + LINE_HEIGHT + MARGIN + 3 * (ROW_HEIGHT + GAP));
    ash_canvas_text(canvas, ash_rect_cut_top(&area, height, GAP), failure->error.message, style);
    ash_canvas_text(canvas, ash_rect_cut_top(&area, LINE_HEIGHT, MARGIN),
                    "Your changes are still here. Mend the cause, then try again.", body_style());
    if (next_button(app, &area, "Try again", ASH_BUTTON_PRIMARY)) app_leave_world(app, destination);
    if (next_button(app, &area, "Back to the game", ASH_BUTTON_PLAIN) || ash_ui_back(app->ui))
        app_show(app, SCREEN_PLAY);
    if (next_button(app, &area, "Leave without saving", ASH_BUTTON_DANGER)) {
        app_abandon_world(app, destination);
        if (failure->was_quitting) app_stop(app, &failure->error);
    }
}
