/* Draws the 3D view into a texture, and only when it would look different. */
#include "ashlar/ui.h"
#include "editor/viewport/viewport.h"

#define SLOW_SECONDS 0.04    /* a picture that takes longer is drawn rough while it moves */
#define STILL_SECONDS 0.2    /* after which it has stopped moving */
#define LOADING_SECONDS 0.05 /* at least, between pictures while terrain arrives */
#define RELOAD_SECONDS 0.7   /* in which the renderer notices a changed file */

static bool same_camera(const AshCamera *a, const AshCamera *b) {
    return ash_vec3_equal(a->position, b->position) && a->yaw == b->yaw && a->pitch == b->pitch &&
           a->roll == b->roll && a->fov == b->fov && a->ortho_height == b->ortho_height;
}

static uint64_t add_mark(uint64_t sum, AshVec3 point, AshColor color) {
    int64_t parts[4] = {0};
    memcpy(parts, &point, sizeof point);
    memcpy(&parts[3], &color, sizeof color);
    for (int i = 0; i < COUNT_OF(parts); i++) sum = checksum_add(sum, parts[i]);
    return sum;
}

static uint64_t sum_up_overlay(const Viewport *viewport) {
    uint64_t sum = 0;
    for (int i = 0; i < viewport->lines.count; i++) {
        const AshLine *line = &viewport->lines.items[i];
        sum = add_mark(add_mark(sum, line->from, line->color), line->to, line->color);
    }
    for (int i = 0; i < viewport->patches.count; i++)
        sum =
            add_mark(sum, viewport->patches.items[i].corners[0], viewport->patches.items[i].color);
    return sum;
}

/* Apart from the lines, which the tool has yet to add. */
static bool has_changed(const Editor *editor, const Picture *picture, const AshView *view) {
    const AshView *drawn = &picture->view;
    return picture->revision != editor->document->revision ||
           picture->files_revision != editor->files.revision ||
           picture->quality != editor->settings.quality ||
           !same_camera(&drawn->camera, &view->camera) ||
           drawn->graphics.distance != view->graphics.distance ||
           drawn->debug.wireframe != view->debug.wireframe;
}

static bool is_due(const Picture *picture) {
    return picture->redraw_at > 0 && ash_seconds() >= picture->redraw_at;
}

bool viewport_is_unfinished(Editor *editor) {
    return panel_is_shown(editor, &viewport_panel) && is_due(&viewport_of(editor)->picture);
}

static AshSize size_for(const Editor *editor, AshRect area, bool is_rough) {
    static const float SHARES[] = {1, 1, 0.75F, 0.5F, 0.25F};
    return surface_size_for(area, SHARES[is_rough ? RESOLUTION_HALF : editor->settings.resolution]);
}

static bool should_be_rough(const Editor *editor, const Viewport *viewport, const AshView *view) {
    const Picture *picture = &viewport->picture;
    const Document *document = editor->document;
    if (editor->settings.resolution != RESOLUTION_AUTOMATIC || picture->full_seconds < SLOW_SECONDS)
        return false;
    if (document->game && (!document->is_paused || viewport->uses_game_camera))
        return false; /* its HUD must stay readable */
    if (!has_changed(editor, picture, view)) return picture->is_rough && !is_due(picture);
    return gui_is_busy() || !same_camera(&picture->view.camera, &view->camera);
}

const Surface *picture_prepare(Editor *editor, Viewport *viewport, const AshView *view) {
    Picture *picture = &viewport->picture;
    bool is_rough = should_be_rough(editor, viewport, view);
    AshSize size = size_for(editor, viewport->area, is_rough);
    Surface *surface = &picture->surfaces[is_rough];
    picture->is_blank = is_rough != picture->is_rough;
    picture->is_rough = is_rough;
    if (!surface_has_size(surface, size)) {
        AshError error;
        if (!surface_resize(surface, size, &error)) log_add(&editor->log, LOG_ERROR, error.message);
        picture->is_blank = true;
    }
    return surface;
}

static void draw_hud(Editor *editor, Picture *picture) {
    if (!picture->hud) picture->hud = ash_canvas_create(editor->window, NULL);
    if (!picture->hud) return;
    ash_canvas_begin_in(picture->hud, picture->view.target,
                        ash_ui_scale(picture->surfaces[picture->is_rough].size, 1));
    ash_simulation_draw_hud(editor->document->game, picture->hud);
    ash_canvas_draw(picture->hud);
}

/* While terrain loads, half of the time is left to the workers and the widgets. */
static void plan_redraw(const Editor *editor, Picture *picture, double seconds) {
    const AshWorld *world = editor->document->world;
    AshWorldStats work = world ? ash_world_stats(world) : (AshWorldStats){0};
    bool is_loading = picture->stats.progress < 1 || work.jobs + work.meshes_to_upload > 0;
    double wait = picture->is_rough ? STILL_SECONDS
                  : is_loading      ? fmax(seconds, LOADING_SECONDS)
                  : picture->files_revision != editor->files.revision ? RELOAD_SECONDS
                                                                      : 0;
    picture->redraw_at = wait > 0 ? ash_seconds() + wait : 0;
}

static void remember(const Editor *editor, Picture *picture) {
    picture->revision = editor->document->revision;
    picture->files_revision = editor->files.revision;
    picture->quality = editor->settings.quality;

    picture->drawn_at = ash_seconds();
}

void picture_update(Editor *editor, Viewport *viewport, AshView view) {
    Picture *picture = &viewport->picture;
    uint64_t overlay = sum_up_overlay(viewport);
    bool is_stale =
        has_changed(editor, picture, &view) || overlay != picture->overlay || is_due(picture);
    double start = ash_seconds();
    /* Keys and clicks that are waiting come first. */
    bool can_wait = gui_input()->has_backlog && start < picture->drawn_at + STILL_SECONDS;
    if (!picture->is_blank && (!is_stale || can_wait)) return;

    view.target = picture->surfaces[picture->is_rough].target;
    view.lines = viewport->lines.items;
    view.line_count = viewport->lines.count;
    view.patches = viewport->patches.items;
    view.patch_count = viewport->patches.count;
    picture->overlay = overlay;
    picture->view = view;
    AshError error;
    bool is_drawn = ash_renderer_draw(editor->renderer, editor->document->world, &view, &error);
    if (!is_drawn) log_add(&editor->log, LOG_ERROR, error.message);
    picture->stats = ash_renderer_stats(editor->renderer);
    if (!is_drawn) picture->stats.progress = 1; /* only a changed file can help */
    if (editor->document->game && viewport->uses_game_camera) draw_hud(editor, picture);
    ash_renderer_finish(editor->renderer);

    double seconds = ash_seconds() - start;
    picture->milliseconds[picture->frames_drawn++ % TIMED_FRAMES] = (float)(1000 * seconds);
    if (!picture->is_rough) picture->full_seconds = seconds;
    plan_redraw(editor, picture, seconds);
    remember(editor, picture);
}

void picture_free(Picture *picture) {
    for (int i = 0; i < COUNT_OF(picture->surfaces); i++)
        ash_target_destroy(picture->surfaces[i].target);
    ash_canvas_destroy(picture->hud);
}
