/* The frame loop of a project or a program: events, then the simulation, then the picture. It has
 * no menus; one thread owns it. */
#include "ashlar/app.h"

#include "ashlar/content.h"
#include "ashlar/ui.h"
#include "base/memory.h"

enum { SHOWN_NOTICES = 4, NOTICE_SECONDS = 10 };
enum { SNAPSHOT_WIDTH = 640, SNAPSHOT_HEIGHT = 360 };

typedef struct Notice {
    AshError text;
    double until; /* on the clock of ash_seconds */
} Notice;

struct AshApp {
    AshAppDesc desc;
    const char *snapshot; /* the file that ASHLAR_SNAPSHOT names, or NULL */
    char *title;
    AshSimulation *simulation;
    AshAudio *audio; /* NULL if the caller gave one, or there is no window to see */
    AshWindow *window;
    AshRenderer *renderer;
    AshCanvas *canvas;
    AshGraphics graphics;
    double last_frame;
    bool is_paused, is_fullscreen, holds_pointer, has_failed;
    Notice notices[SHOWN_NOTICES]; /* a ring */
    int next_notice;
    AshError failure;
};

/* Opening and closing */

/* The game comes first, so that a fault in its files is reported without a window flashing up. */
static bool start(AshApp *app, AshError *error) {
    AshAppDesc *desc = &app->desc;
    if (!desc->game.audio && !desc->window.offscreen) {
        desc->game.audio = app->audio = ash_audio_create(NULL);
    }
    app->simulation = ash_simulation_create(&desc->game, error);
    if (!app->simulation) return false;
    const AshContent *content = ash_scene_content(ash_simulation_scene(app->simulation), error);
    const char *title = desc->game.project ? ash_project_info(desc->game.project)->name : "Ashlar";
    desc->window.title = app->title = string_copy(desc->window.title ? desc->window.title : title);
    if (content) app->window = ash_window_open(&desc->window, error);
    if (app->window) app->renderer = ash_renderer_create(app->window, error);
    if (app->renderer) app->canvas = ash_canvas_create(app->window, error);
    if (!app->canvas || !ash_canvas_set_font(app->canvas, ash_content_font(content), error)) {
        return false;
    }
    AshImage icon;
    if (ash_content_image(content, "images/icon.png", &icon, NULL)) {
        ash_window_set_icon(app->window, &icon);
        ash_free(icon.pixels);
    }
    ash_window_set_vsync(app->window, !desc->uncapped && !desc->window.offscreen);
    app->graphics = ash_renderer_suggest(app->renderer, NULL);
    app->last_frame = ash_seconds();
    return true;
}

static void destroy(AshApp *app) {
    ash_canvas_destroy(app->canvas);
    ash_renderer_destroy(app->renderer);
    ash_simulation_destroy(app->simulation);
    ash_audio_destroy(app->audio);
    ash_window_close(app->window);
    free(app->title);
    free(app);
}

AshApp *ash_app_open(const AshAppDesc *desc, AshError *error) {
    AshApp *app = NEW(AshApp);
    app->desc = *desc;
    const char *snapshot = getenv("ASHLAR_SNAPSHOT");
    if (snapshot && *snapshot) {
        app->snapshot = snapshot;
        app->desc.window.offscreen = true;
        if (!desc->window.width) app->desc.window.width = SNAPSHOT_WIDTH;
        if (!desc->window.height) app->desc.window.height = SNAPSHOT_HEIGHT;
    }
    if (start(app, error)) return app;
    destroy(app);
    return NULL;
}

bool ash_app_close(AshApp *app, AshError *error) {
    if (!app) return true;
    bool is_well = ash_simulation_save(app->simulation, error) &&
                   (!app->has_failed || ash_fail(error, "%s", app->failure.message));
    destroy(app);
    return is_well;
}

bool ash_app_run(const AshAppDesc *desc, AshError *error) {
    AshApp *app = ash_app_open(desc, error);
    if (!app) return false;
    while (ash_app_frame(app)) continue;
    return ash_app_close(app, error);
}

AshSimulation *ash_app_simulation(const AshApp *app) {
    return app->simulation;
}

AshWindow *ash_app_window(const AshApp *app) {
    return app->window;
}

AshRenderer *ash_app_renderer(const AshApp *app) {
    return app->renderer;
}

/* Input */

static void handle(AshApp *app, const AshEvent *event) {
    AshKey pressed = event->kind == ASH_EVENT_KEY_DOWN ? event->key : ASH_KEY_NONE;
    if (event->kind == ASH_EVENT_QUIT || (app->is_paused && pressed == ASH_KEY_Q)) {
        ash_simulation_end(app->simulation);
    } else if (event->kind == ASH_EVENT_FOCUS_LOST) {
        app->is_paused |= app->holds_pointer;
    } else if (pressed == ASH_KEY_F11) {
        app->is_fullscreen = !app->is_fullscreen;
        ash_window_set_fullscreen(app->window, app->is_fullscreen);
    } else if (pressed == ASH_KEY_ESCAPE || pressed == ASH_PAD_START ||
               (app->is_paused && pressed == ASH_MOUSE_LEFT)) {
        app->is_paused = !app->is_paused;
    } else if (!app->is_paused || event->kind == ASH_EVENT_KEY_UP) {
        ash_input_add_event(ash_simulation_input(app->simulation), event);
    }
}

static void take_input(AshApp *app) {
    AshEvent event;
    while (ash_window_poll(app->window, &event)) handle(app, &event);
    for (AshAxis axis = 0; axis < ASH_AXIS_COUNT; axis++) {
        ash_simulation_input(app->simulation)->axes[axis] = ash_window_axis(app->window, axis);
    }
    bool wants_pointer = !app->is_paused && ash_simulation_wants_pointer(app->simulation);
    if (wants_pointer != app->holds_pointer) ash_window_capture_pointer(app->window, wants_pointer);
    app->holds_pointer = wants_pointer;
}

/* Drawing */

static void take_notices(AshApp *app) {
    AshError text;
    while (ash_simulation_take_notice(app->simulation, &text) ||
           ash_renderer_take_notice(app->renderer, &text)) {
        app->notices[app->next_notice] = (Notice){text, ash_seconds() + NOTICE_SECONDS};
        app->next_notice = (app->next_notice + 1) % SHOWN_NOTICES;
        if (app->desc.notice) app->desc.notice(text.message, app->desc.game.context);
    }
}

static void draw_notices(const AshApp *app) {
    const AshTextStyle style = {.color = {255, 214, 140, 255}, .wrap = true};
    AshRect rest = ash_rect_inset(ash_canvas_bounds(app->canvas), 8, 32);
    for (int age = 1; age <= SHOWN_NOTICES; age++) {
        const Notice *notice =
            &app->notices[(app->next_notice + SHOWN_NOTICES - age) % SHOWN_NOTICES];
        if (notice->until < ash_seconds()) continue;
        float height = ash_canvas_text_height(app->canvas, rest.width, notice->text.message, style);
        AshRect area = ash_rect_cut_bottom(&rest, height, 6);
        ash_canvas_fill(app->canvas, ash_rect_inset(area, -4, -2), (AshColor){0, 0, 0, 170});
        ash_canvas_text(app->canvas, area, notice->text.message, style);
    }
}

static void draw_pause(AshCanvas *canvas) {
    AshRect screen = ash_canvas_bounds(canvas), box = ash_rect_centered(screen, screen.width, 56);
    ash_canvas_fill(canvas, screen, (AshColor){0, 0, 0, 140});
    ash_canvas_text(canvas, ash_rect_cut_top(&box, 36, 0), "Paused",
                    (AshTextStyle){.size = 24, .bold = true, .align = ASH_ALIGN_CENTER});
    char *hint = string_format("Click to go on, or press %s to quit", ash_key_label(ASH_KEY_Q));
    ash_canvas_text(canvas, box, hint, (AshTextStyle){.align = ASH_ALIGN_CENTER});
    free(hint);
}

static bool draw(AshApp *app, bool waits, AshError *error) {
    enum { ABOVE_THE_GAME = 1 << 20 };
    AshView view = ash_simulation_view(app->simulation);
    view.graphics = app->graphics;
    if (app->desc.view) app->desc.view(&view, app->desc.game.context);
    AshWorld *world = ash_scene_world(ash_simulation_scene(app->simulation));
    if (!(waits ? ash_renderer_draw_complete : ash_renderer_draw)(app->renderer, world, &view,
                                                                  error)) {
        return false;
    }
    take_notices(app);
    ash_canvas_begin(app->canvas, ash_ui_scale(ash_window_size(app->window), 1));
    ash_simulation_draw_hud(app->simulation, app->canvas);
    ash_canvas_layer(app->canvas, ABOVE_THE_GAME);
    if (app->is_paused) draw_pause(app->canvas);
    draw_notices(app);
    ash_canvas_draw(app->canvas);
    return true;
}

bool ash_app_picture(AshApp *app, AshImage *image, AshError *error) {
    if (!draw(app, true, error)) return false;
    *image = ash_renderer_read(app->renderer);
    return true;
}

static bool take_snapshot(AshApp *app, AshError *error) {
    for (int i = 0; i < ASH_STEPS_PER_SECOND; i++) ash_simulation_step(app->simulation);
    ash_simulation_end(app->simulation);
    AshImage image = {0};
    bool saved =
        ash_app_picture(app, &image, error) && ash_image_save_png(app->snapshot, &image, error);
    ash_free(image.pixels);
    return saved;
}

static void update_title(AshApp *app) {
    char *title = string_format("%s%s", app->is_paused ? "Paused - " : "", app->title);
    ash_window_set_title(app->window, title);
    free(title);
}

static bool run_frame(AshApp *app, AshError *error) {
    if (app->desc.window.offscreen) {
        ash_simulation_step(app->simulation);
        return draw(app, true, error);
    }
    take_input(app);
    ash_audio_set_paused(app->desc.game.audio, app->is_paused);
    double now = ash_seconds();
    if (!app->is_paused) ash_simulation_advance(app->simulation, now - app->last_frame);
    app->last_frame = now;
    if (!draw(app, false, error)) return false;
    ash_window_present(app->window);
    update_title(app);
    /* Some drivers accept vsync and then ignore it. */
    if (!app->desc.uncapped) ash_window_pace(app->window, 0);
    return true;
}

bool ash_app_frame(AshApp *app) {
    if (app->has_failed || ash_simulation_has_ended(app->simulation)) return false;
    app->has_failed = !(app->snapshot ? take_snapshot : run_frame)(app, &app->failure);
    return !app->has_failed && !ash_simulation_has_ended(app->simulation);
}
