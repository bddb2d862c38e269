/* A target to draw a 3D view into, which follows the size that is wanted. Zero has none yet. */
#ifndef EDITOR_SURFACE_H
#define EDITOR_SURFACE_H

#include <math.h>

#include "ashlar/render.h"
#include "editor/gui/gui.h"

typedef struct Surface {
    AshTarget *target; /* NULL also after a failure */
    AshSize size;
} Surface;

/* `share` of an area's pixels along each side. */
static inline AshSize surface_size_for(AshRect area, float share) {
    return (AshSize){(int)fmaxf(ceilf(area.width * share), 1),
                     (int)fmaxf(ceilf(area.height * share), 1)};
}

static inline bool surface_has_size(const Surface *surface, AshSize size) {
    return surface->size.width == size.width && surface->size.height == size.height;
}

/* Its picture is lost. */
static inline bool surface_resize(Surface *surface, AshSize size, AshError *error) {
    ash_target_destroy(surface->target);
    *surface = (Surface){ash_target_create(size.width, size.height, error), size};
    return surface->target != NULL;
}

static inline void surface_show(const Surface *surface, AshRect area) {
    const AshRect right_way_up = {0, 1, 1, -1};
    if (surface->target) gui_draw_image(ash_target_gl_name(surface->target), area, right_way_up);
}

#endif
