#include "editor/design/preview.h"

#include "editor/viewport/space.h"

#define PATIENCE 0.25    /* seconds that the old picture stays while a new one fills in */
#define ROUGH_SHARE 0.5F /* of the pixels along a side */
#define DEGREES_A_PIXEL 0.4
#define ZOOM_A_NOTCH 0.85

enum { MIN_MAP_SCALE = 2, MAX_MAP_SCALE = 128, CLICK_SLACK = 4 /* pixels */ };

/* Blocks: the camera's nearest and farthest, then how far the world is drawn, sharp and rough. */
static const struct {
    double nearest, farthest;
    int distance[2], horizon[2];
} RANGES[] = {
    [FORM_PRESET] = {12, 500, {96, 16}, {1024, 384}}, [FORM_BLOCK] = {2, 10, {32, 16}, {0}}};

void preview_free(Preview *preview) {
    if (preview->job) {
        Sample last = sample_finish(preview->job);
        sample_free(&last);
    }
    ash_renderer_destroy(preview->renderer);
    ash_target_destroy(preview->front.target);
    ash_target_destroy(preview->back.target);
    ash_texture_destroy(preview->map);
    ash_world_close(preview->retired);
    sample_free(&preview->sample);
}

/* Following the form */

static void adopt(Preview *preview, Sample sample) {
    preview->retired = preview->sample.world;
    preview->sample.world = NULL;
    sample_free(&preview->sample);
    preview->sample = sample;
    preview->is_new = true;
    preview->is_finished = false;
    preview->arrived_at = ash_seconds();
    if (!sample.map.pixels) return;
    ash_texture_destroy(preview->map);
    preview->map = ash_texture_create(&sample.map, ASH_FILTER_LINEAR);
    preview->map_dragged = (GuiPoint){0};
    if (preview->is_stale) return;
    preview->desc.finds_spawn = false;
    preview->desc.x = (int32_t)sample.focus.x;
    preview->desc.z = (int32_t)sample.focus.z;
}

void preview_follow(Preview *preview, Editor *editor, Form *form) {
    bool is_dragging = gui_is_busy() && !gui_is_typing();
    preview->is_stale |= preview->desc.is_rough && !is_dragging;
    bool is_behind = preview->is_stale || preview->revision != form->revision;
    if (is_behind && preview->changed_at == 0) preview->changed_at = ash_seconds();
    if (preview->job && sample_is_ready(preview->job)) {
        Sample sample = sample_finish(preview->job);
        preview->job = NULL;
        preview->has_faults = !sample.world;
        /* The places of faults hold only in the text that they were found in. */
        if (sample.world || !is_behind) form_set_faults(form, &sample.problems);
        if (sample.world) adopt(preview, sample);
        if (!sample.world) sample_free(&sample);
    }
    /* During a drag each sample is shown before the next begins; after it, only the last counts. */
    if (is_behind && !preview->job && !(preview->is_new && is_dragging)) {
        preview->is_new = false;
        preview->desc.is_rough = is_dragging;
        preview->job = sample_start(form, preview->desc, preview->retired);
        preview->retired = NULL;
        preview->revision = form->revision;
        preview->is_stale = false;
        preview->started_at = preview->changed_at;
        preview->changed_at = 0;
    }
    if (preview->job || is_behind) editor_wake(editor);
}

/* The 3D view */

static bool steer(Preview *preview, FormKind kind, GuiTouch touch) {
    const GuiInput *input = gui_input();
    GuiPoint moved = touch.held && !touch.pressed ? input->moved : (GuiPoint){0};
    float wheel = touch.hovered ? input->state.wheel : 0;
    preview->yaw += moved.x * DEGREES_A_PIXEL;
    preview->pitch = ash_clamp(preview->pitch - moved.y * DEGREES_A_PIXEL, -89, -2);
    preview->distance = ash_clamp(preview->distance * pow(ZOOM_A_NOTCH, wheel),
                                  RANGES[kind].nearest, RANGES[kind].farthest);
    return moved.x != 0 || moved.y != 0 || wheel != 0;
}

static AshView view_of(const Preview *preview, FormKind kind) {
    enum { CLEARANCE = 6, FIELD_OF_VIEW = 50 };
    AshView view = {.camera = {.yaw = preview->yaw, .pitch = preview->pitch, .fov = FIELD_OF_VIEW},
                    .graphics = ash_graphics_preset(ASH_QUALITY_LOW),
                    .hour = preview->hour};
    AshVec3 *eye = &view.camera.position;
    *eye = ash_vec3_along(preview->sample.focus, ash_direction(preview->yaw, preview->pitch),
                          -preview->distance);
    if (kind == FORM_PRESET) {
        AshCell under = ash_cell_at(*eye);
        eye->y =
            fmax(eye->y, ash_world_height(preview->sample.world, under.x, under.z) + CLEARANCE);
    }
    view.graphics.distance = RANGES[kind].distance[preview->desc.is_rough];
    view.graphics.horizon = RANGES[kind].horizon[preview->desc.is_rough];
    view.graphics.clouds = false;
    view.graphics.highlights = kind == FORM_BLOCK;
    return view;
}

static bool draw_view(Preview *preview, AshWindow *window, FormKind kind, AshSize size,
                      AshError *error) {
    if (!preview->renderer) preview->renderer = ash_renderer_create(window, error);
    bool is_ready = preview->back.target && surface_has_size(&preview->back, size);
    if (!preview->renderer || (!is_ready && !surface_resize(&preview->back, size, error)))
        return false;
    AshView view = view_of(preview, kind);
    view.target = preview->back.target;
    if (!ash_renderer_draw(preview->renderer, preview->sample.world, &view, error)) return false;
    preview->is_finished = ash_renderer_stats(preview->renderer).progress >= 1;
    if (preview->is_new && !preview->is_finished && ash_seconds() < preview->arrived_at + PATIENCE)
        return true;
    Surface drawn = preview->back;
    preview->back = preview->front;
    preview->front = drawn;
    if (preview->is_new) preview->seconds = ash_seconds() - preview->started_at;
    preview->is_new = false;
    return true;
}

static void draw_caption(AshRect area, const char *text, AshColor color) {
    GuiPoint corner = {area.x + gui_px(6), area.y + area.height - gui_widget_height() - gui_px(6)};
    gui_push_clip(area);
    draw_badge(corner, ASH_ALIGN_LEFT, text, color);
    gui_pop_clip();
}

void preview_show_view(Preview *preview, Editor *editor, FormKind kind, AshRect area) {
    GuiTouch touch = gui_touch("Preview", area);
    gui_tooltip("Drag to turn; the wheel zooms");
    gui_draw_fill(area, gui_color(COLOR_FIELD), 0);
    if (steer(preview, kind, touch)) preview->is_finished = false;
    AshSize size = surface_size_for(area, preview->desc.is_rough || touch.held ? ROUGH_SHARE : 1);
    preview->is_finished &= surface_has_size(&preview->front, size);
    /* While the next sample is on its way, the cores are better spent on that. */
    bool is_due = preview->is_new || (!preview->is_finished && (!preview->job || touch.held));
    AshError error = {""};
    if (preview->sample.world && is_due && draw_view(preview, editor->window, kind, size, &error))
        editor_wake(editor);
    surface_show(&preview->front, area);
    preview->is_new &= !error.message[0];
    if (error.message[0] || preview->has_faults) {
        const char *held = preview->front.target ? "There is a fault: this is the last good version"
                                                 : "There is a fault";
        draw_caption(area, error.message[0] ? error.message : held, gui_color(COLOR_ERROR));
    } else if (preview->job || preview->is_new) {
        draw_caption(area, "Updating\u2026", gui_color(COLOR_FAINT));
    } else {
        draw_caption(area, FORMAT("Updated in %.2f s", preview->seconds), gui_color(COLOR_FAINT));
    }
}

/* The map */

static void move_map(Preview *preview, GuiTouch touch, AshRect area) {
    const GuiInput *input = gui_input();
    SampleDesc *desc = &preview->desc;
    GuiPoint *dragged = &preview->map_dragged;
    if (touch.held && !touch.pressed)
        *dragged = (GuiPoint){dragged->x + input->moved.x, dragged->y + input->moved.y};
    float wheel = touch.hovered ? input->state.wheel : 0;
    if (wheel != 0)
        desc->map_scale =
            (int)ash_clamp(desc->map_scale * (wheel > 0 ? 0.5 : 2), MIN_MAP_SCALE, MAX_MAP_SCALE);
    if (touch.clicked) {
        if (hypotf(dragged->x, dragged->y) < gui_px(CLICK_SLACK))
            *dragged = (GuiPoint){area.x + area.width / 2 - input->pointer.x,
                                  area.y + area.height / 2 - input->pointer.y};
        double blocks = (double)desc->map_scale * MAP_SIDE / fmaxf(area.width, area.height);
        desc->x -= (int32_t)lround(dragged->x * blocks);
        desc->z -= (int32_t)lround(dragged->y * blocks);
    }
    preview->is_stale |= wheel != 0 || touch.clicked;
}

void preview_show_map(Preview *preview, AshRect area) {
    GuiTouch touch = gui_touch("Map", area);
    gui_tooltip("Click or drag to look at another place; the wheel zooms");
    gui_draw_fill(area, gui_color(COLOR_FIELD), 0);
    if (!preview->map) return;
    move_map(preview, touch, area);
    float side = fmaxf(area.width, area.height);
    AshRect whole = ash_rect_centered(area, side, side);
    whole.x += preview->map_dragged.x;
    whole.y += preview->map_dragged.y;
    gui_push_clip(area);
    gui_draw_image(ash_texture_gl_name(preview->map), whole, WHOLE_TEXTURE);
    gui_pop_clip();
    GuiPoint middle = {area.x + area.width / 2, area.y + area.height / 2};
    AshVec3 ahead = ash_vec3_scale(ash_direction(preview->yaw, 0), gui_px(16));
    draw_line(middle, (GuiPoint){middle.x + (float)ahead.x, middle.y + (float)ahead.z},
              (AshColor){255, 255, 255, 255}, gui_px(2));
    gui_draw_circle(middle, gui_px(5), (AshColor){255, 255, 255, 255}, 0);
    gui_draw_circle(middle, gui_px(3.5F), (AshColor){220, 50, 40, 255}, 0);
    const SampleDesc *desc = &preview->desc;
    draw_caption(area,
                 FORMAT("%d, %d \u00b7 %.0f blocks wide", desc->x, desc->z,
                        (double)((float)desc->map_scale * MAP_SIDE * area.width / side)),
                 gui_color(COLOR_TEXT));
}
