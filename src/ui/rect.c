#include "ashlar/canvas.h"

#include <math.h>

bool ash_rect_contains(AshRect rect, float x, float y) {
    return x >= rect.x && x < rect.x + rect.width && y >= rect.y && y < rect.y + rect.height;
}

AshRect ash_rect_inset(AshRect rect, float x, float y) {
    return (AshRect){rect.x + x, rect.y + y, rect.width - 2 * x, rect.height - 2 * y};
}

AshRect ash_rect_centered(AshRect in, float width, float height) {
    return (AshRect){in.x + (in.width - width) / 2, in.y + (in.height - height) / 2, width, height};
}

AshRect ash_rect_overlap(AshRect a, AshRect b) {
    float left = fmaxf(a.x, b.x), right = fminf(a.x + a.width, b.x + b.width);
    float top = fmaxf(a.y, b.y), bottom = fminf(a.y + a.height, b.y + b.height);
    return (AshRect){left, top, fmaxf(0, right - left), fmaxf(0, bottom - top)};
}

AshRect ash_rect_cut_top(AshRect *rect, float height, float gap) {
    AshRect strip = {rect->x, rect->y, rect->width, height};
    rect->y += height + gap;
    rect->height -= height + gap;
    return strip;
}

AshRect ash_rect_cut_bottom(AshRect *rect, float height, float gap) {
    rect->height -= height + gap;
    return (AshRect){rect->x, rect->y + rect->height + gap, rect->width, height};
}

AshRect ash_rect_cut_left(AshRect *rect, float width, float gap) {
    AshRect strip = {rect->x, rect->y, width, rect->height};
    rect->x += width + gap;
    rect->width -= width + gap;
    return strip;
}

AshRect ash_rect_cut_right(AshRect *rect, float width, float gap) {
    rect->width -= width + gap;
    return (AshRect){rect->x + rect->width + gap, rect->y, width, rect->height};
}

AshRect ash_rect_column(AshRect rect, int index, int count, float gap) {
    float pitch = (rect.width + gap) / (float)count;
    return (AshRect){rect.x + pitch * (float)index, rect.y, pitch - gap, rect.height};
}
