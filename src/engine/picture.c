/* One picture, in one call. */
#include "ashlar/app.h"

bool ash_draw_image(AshWorld *world, const AshView *view, AshImage *image, AshError *error) {
    if (image->width < 1 || image->height < 1) return ash_fail(error, "the image has no size");
    AshView whole = *view;
    if (whole.graphics.distance == 0) whole.graphics = ash_graphics_preset(ASH_QUALITY_MEDIUM);
    if (world) ash_view_prefetch(world, &whole, image->width, image->height);

    AshWindowDesc desc = {.width = image->width, .height = image->height, .offscreen = true};
    AshWindow *window = ash_window_open(&desc, error);
    AshRenderer *renderer = window ? ash_renderer_create(window, error) : NULL;
    bool drawn = renderer && ash_renderer_draw_complete(renderer, world, &whole, error) &&
                 !ash_renderer_take_notice(renderer, error);
    if (drawn) *image = ash_renderer_read(renderer);
    ash_renderer_destroy(renderer);
    ash_window_close(window);
    return drawn;
}
