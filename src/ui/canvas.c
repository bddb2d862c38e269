#include "ui/canvas.h"

#include <math.h>

#include "base/memory.h"

AshCanvas *ash_canvas_create(AshWindow *window, AshError *error) {
    AshCanvas *canvas = NEW(AshCanvas);
    canvas->window = window;
    if (!(canvas->batch = sprite_batch_create(error)) || !(canvas->fonts = fonts_create(error))) {
        ash_canvas_destroy(canvas);
        return NULL;
    }
    ash_canvas_begin(canvas, 1);
    return canvas;
}

void ash_canvas_destroy(AshCanvas *canvas) {
    if (!canvas) return;
    fonts_destroy(canvas->fonts);
    sprite_batch_destroy(canvas->batch);
    free(canvas);
}

bool ash_canvas_set_font(AshCanvas *canvas, const char *path, AshError *error) {
    return fonts_choose_file(canvas->fonts, path, error);
}

void ash_canvas_begin(AshCanvas *canvas, float scale) {
    ash_canvas_begin_in(canvas, NULL, scale);
}

void ash_canvas_begin_in(AshCanvas *canvas, AshTarget *target, float scale) {
    canvas->target = target;
    canvas->size = target ? sprite_target_size(target) : ash_window_size(canvas->window);
    canvas->scale = scale > 0 ? scale : 1;
    canvas->clip = ash_canvas_bounds(canvas);
    canvas->layer = 0;
    sprite_batch_clear(canvas->batch);
    fonts_begin_frame(canvas->fonts);
}

int ash_canvas_draw(AshCanvas *canvas) {
    return canvas->target ? sprite_batch_draw_into(canvas->batch, canvas->target)
                          : sprite_batch_draw(canvas->batch, canvas->size);
}

AshRect ash_canvas_bounds(const AshCanvas *canvas) {
    return (AshRect){0, 0, (float)canvas->size.width / canvas->scale,
                     (float)canvas->size.height / canvas->scale};
}

float ash_canvas_scale(const AshCanvas *canvas) {
    return canvas->scale;
}

float ash_canvas_snap(const AshCanvas *canvas, float length) {
    return fmaxf(1, roundf(length * canvas->scale)) / canvas->scale;
}

AshRect ash_canvas_clip(AshCanvas *canvas, AshRect area) {
    AshRect before = canvas->clip;
    canvas->clip = area;
    return before;
}

bool ash_canvas_shows(const AshCanvas *canvas, AshRect area) {
    AshRect shown = ash_rect_overlap(area, canvas->clip);
    return shown.width > 0 && shown.height > 0;
}

int ash_canvas_layer(AshCanvas *canvas, int z) {
    int before = canvas->layer;
    canvas->layer = z;
    return before;
}

/* Layouts often land on half pixels. The nudge rounds all of those the same way, whatever error
 * their arithmetic has picked up. */
static float to_pixel(const AshCanvas *canvas, float position) {
    return roundf(position * canvas->scale + 0.01F);
}

static AshRect to_pixels(const AshCanvas *canvas, AshRect area) {
    float left = to_pixel(canvas, area.x), top = to_pixel(canvas, area.y);
    return (AshRect){left, top, to_pixel(canvas, area.x + area.width) - left,
                     to_pixel(canvas, area.y + area.height) - top};
}

void canvas_add(AshCanvas *canvas, SpriteQuad quad) {
    AshRect whole = quad.pixels;
    quad.pixels = ash_rect_overlap(whole, to_pixels(canvas, canvas->clip));
    if (quad.pixels.width <= 0 || quad.pixels.height <= 0 || quad.tint.a == 0) return;
    if (quad.texture) {
        float across = quad.texels.width / whole.width, down = quad.texels.height / whole.height;
        quad.texels = (AshRect){quad.texels.x + (quad.pixels.x - whole.x) * across,
                                quad.texels.y + (quad.pixels.y - whole.y) * down,
                                quad.pixels.width * across, quad.pixels.height * down};
    } else {
        quad.texture = fonts_texture(canvas->fonts);
        quad.texels = (AshRect){0.5F, 0.5F, 0, 0};
    }
    quad.z += canvas->layer;
    sprite_batch_add(canvas->batch, quad);
}

AshColor canvas_color_or_white(AshColor color) {
    return color.r || color.g || color.b || color.a ? color : (AshColor){255, 255, 255, 255};
}

void ash_canvas_sprite(AshCanvas *canvas, const AshSprite *sprite) {
    AshRect region = sprite->region, area = sprite->area;
    if (sprite->texture && region.width == 0) {
        AshSize size = ash_texture_size(sprite->texture);
        region = (AshRect){0, 0, (float)size.width, (float)size.height};
    }
    if (area.width == 0 && area.height == 0) {
        float scale = sprite->scale > 0 ? sprite->scale : 1;
        area = (AshRect){area.x, area.y, region.width * scale, region.height * scale};
    }
    canvas_add(canvas, (SpriteQuad){sprite->texture, to_pixels(canvas, area), region,
                                    canvas_color_or_white(sprite->tint), sprite->z});
}

void ash_canvas_fill(AshCanvas *canvas, AshRect area, AshColor color) {
    canvas_add(canvas, (SpriteQuad){.pixels = to_pixels(canvas, area), .tint = color});
}

void ash_canvas_frame(AshCanvas *canvas, AshRect area, float thickness, AshColor color) {
    float line = ash_canvas_snap(canvas, thickness);
    ash_canvas_fill(canvas, ash_rect_cut_top(&area, line, 0), color);
    ash_canvas_fill(canvas, ash_rect_cut_bottom(&area, line, 0), color);
    ash_canvas_fill(canvas, ash_rect_cut_left(&area, line, 0), color);
    ash_canvas_fill(canvas, ash_rect_cut_right(&area, line, 0), color);
}
