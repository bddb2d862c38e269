#include "editor/gui/icons.h"

#include <math.h>
#include <stdlib.h>

enum { GRID = 16, MAX_POINTS = 24 };

/* Shapes on a grid of 16, each a letter and its numbers. L is a line through points, O an outline
 * and F a filled convex shape, clockwise. C is a circle and D a disc: a centre and a radius. A is
 * an arc: those three, then two angles in degrees. */
static const char *const DRAWINGS[ICON_COUNT] = {
    [ICON_NONE] = "",
    [ICON_BLANK] = "",
    [ICON_SELECT] = "F4 1.5 13 9.5 4 13.5 L8 10 10.5 15",
    [ICON_MOVE] = ("L8 3 8 13 L3 8 13 8 F8 0 10.5 3.5 5.5 3.5 F8 16 5.5 12.5 10.5 12.5 "
                   "F0 8 3.5 5.5 3.5 10.5 F16 8 12.5 10.5 12.5 5.5"),
    [ICON_ROTATE] = "A8 8 5.8 20 320 F15 1.5 15 7 9.5 7 D8 8 1.3",
    [ICON_SCALE] = "F1.5 9 7 9 7 14.5 1.5 14.5 L6 10 12.5 3.5 F9 1.5 14.5 1.5 14.5 7",
    [ICON_WORLD] =
        "C8 8 6.5 L1.5 8 14.5 8 O8 1.5 10.4 4.5 11 8 10.4 11.5 8 14.5 5.6 11.5 5 8 5.6 4.5",
    [ICON_MAGNET] = ("A8 8.5 5.5 0 180 A8 8.5 2 0 180 L2.5 8.5 2.5 2 6 2 6 8.5 "
                     "L10 8.5 10 2 13.5 2 13.5 8.5 L2.5 5 6 5 L10 5 13.5 5"),
    [ICON_PLAY] = "F4 2 14 8 4 14",
    [ICON_PAUSE] = "F3.5 2.5 6.5 2.5 6.5 13.5 3.5 13.5 F9.5 2.5 12.5 2.5 12.5 13.5 9.5 13.5",
    [ICON_STEP] = "F2.5 2.5 10.5 8 2.5 13.5 F11.5 2.5 13.5 2.5 13.5 13.5 11.5 13.5",
    [ICON_STOP] = "F3 3 13 3 13 13 3 13",
    [ICON_PLUS] = "L8 2.5 8 13.5 L2.5 8 13.5 8",
    [ICON_CLOSE] = "L4 4 12 12 L12 4 4 12",
    [ICON_MORE] = "D8 3 1.3 D8 8 1.3 D8 13 1.3",
    [ICON_RIGHT] = "L6 4 10 8 6 12",
    [ICON_DOWN] = "L4 6 8 10 12 6",
    [ICON_UP] = "L8 14 8 3 L3.5 7 8 2.5 12.5 7",
    [ICON_SEARCH] = "C7 7 4.5 L10.2 10.2 14 14",
    [ICON_REVERT] = "A8 8.5 5 215 510 F1.5 2 7 7.5 1.5 7.5",
    [ICON_PENCIL] = "O2.5 13.5 3 10.5 11 2.5 13.5 5 5.5 13 L9.5 4 12 6.5",
    [ICON_TRASH] = "L2.5 4 13.5 4 L6 4 6 2 10 2 10 4 L4 4 4.5 14 11.5 14 12 4",
    [ICON_EYE] = "O1 8 4 4.7 8 3.5 12 4.7 15 8 12 11.3 8 12.5 4 11.3 D8 8 2.3",
    [ICON_ENTITY] = "C8 8 4.5",
    [ICON_CUBE] = "O8 1.5 14 4.7 14 11.3 8 14.5 2 11.3 2 4.7 L2 4.7 8 8 14 4.7 L8 8 8 14.5",
    [ICON_BULB] = "A8 6 4.5 125 415 L5.5 9.7 6 12 10 12 10.5 9.7 L6.2 14.5 9.8 14.5",
    [ICON_SUN] = ("D8 8 3 L8 0.5 8 3 L8 13 8 15.5 L0.5 8 3 8 L13 8 15.5 8 L2.7 2.7 4.4 4.4 "
                  "L11.6 11.6 13.3 13.3 L13.3 2.7 11.6 4.4 L2.7 13.3 4.4 11.6"),
    [ICON_CAMERA] = "F1 4 10.5 4 10.5 12 1 12 F10 8 15 4.5 15 11.5",
    [ICON_BODY] = "O4.5 2 11.5 2 11.5 9 4.5 9 L1.5 13.5 14.5 13.5",
    [ICON_TERRAIN] = "O1 13 6 3.5 9 9 11 6.5 15 13",
    [ICON_COMPONENT] = "O8 1.5 14.5 8 8 14.5 1.5 8 D8 8 1.6",
    [ICON_SCRIPT] = "L5 4.5 1.5 8 5 11.5 L11 4.5 14.5 8 11 11.5 L9.2 3 6.8 13",
    [ICON_FOLDER] = "F1 2.5 6 2.5 8 5 1 5 F1 4.5 15 4.5 15 13.5 1 13.5",
    [ICON_FILE] = "O3 1.5 9.5 1.5 13 5 13 14.5 3 14.5 L5.5 8 10.5 8 L5.5 11 10.5 11",
    [ICON_IMAGE] = "O1.5 2.5 14.5 2.5 14.5 13.5 1.5 13.5 L2 12 6 7.5 11 13 D11 6 1.4",
    [ICON_SOUND] =
        "F1.5 6 5 6 5 10 1.5 10 F4 6 8.5 2.5 8.5 13.5 4 10 A9 8 2.8 -50 50 A9 8 5.5 -50 50",
    [ICON_SCENE] = "O8 2 14.5 5.5 8 9 1.5 5.5 L1.5 8.2 8 11.7 14.5 8.2 L1.5 11 8 14.5 14.5 11",
    [ICON_ERASER] =
        "O1.5 10 9.5 2 14.5 7 8 13.5 5 13.5 F9.5 2 14.5 7 10 11.5 5 6.5 L8 13.5 14 13.5",
    [ICON_BRUSH] =
        "O2 2 12 2 12 6 2 6 L12 4 14.5 4 14.5 8.5 8 8.5 8 10.5 F6.5 10 9.5 10 9.5 15 6.5 15",
    [ICON_DROPPER] = "O2 14 2.5 11.5 9 5 11 7 4.5 13.5 L7.5 3.5 12.5 8.5 D12.2 3.8 2.4",
    [ICON_RAISE] = "L1 14.5 4 14 8 10 12 14 15 14.5 L8 7.5 8 1.5 L5 4.5 8 1.5 11 4.5",
    [ICON_LOWER] = "L1 10 4 10.5 8 14.5 12 10.5 15 10 L8 1 8 8 L5 5 8 8 11 5",
    [ICON_SMOOTH] = "L1 6 4.5 2.5 8 6 11.5 2.5 15 6 L1 12.5 4.5 11.5 8 12 11.5 12.5 15 11.5",
    [ICON_REGION] =
        ("L2 5.5 2 2 5.5 2 L10.5 2 14 2 14 5.5 L14 10.5 14 14 10.5 14 L5.5 14 2 14 2 10.5 "
         "F6 6 10 6 10 10 6 10"),
    [ICON_STAMP] = "D8 3.5 2.5 L8 5 8 9 O2.5 9 13.5 9 13.5 12 2.5 12 L2.5 14.5 13.5 14.5",
    [ICON_SPHERE] = "C8 8 6.3 A8 0.5 9.8 51 129",
    [ICON_CYLINDER] =
        "O3 4 5 2.4 8 2 11 2.4 13 4 11 5.6 8 6 5 5.6 L3 4 3 12 5 13.6 8 14 11 13.6 13 12 13 4",
    [ICON_LINE] = "L3 13 13 3 D3 13 2 D13 3 2",
    [ICON_WARNING] = "O8 2 14.8 14 1.2 14 L8 6 8 10 D8 11.9 0.9",
};

typedef struct Pen {
    GuiPoint origin;
    float unit, thickness;
    AshColor color;
} Pen;

static GuiPoint place(const Pen *pen, float x, float y) {
    return (GuiPoint){pen->origin.x + x * pen->unit, pen->origin.y + y * pen->unit};
}

static void draw_shape(const Pen *pen, char kind, const float *numbers, int count) {
    GuiPoint points[MAX_POINTS];
    int point_count = kind == 'A' ? MAX_POINTS : count / 2;
    for (int i = 0; i < point_count; i++) {
        float degrees = numbers[3] + (numbers[4] - numbers[3]) * (float)i / (MAX_POINTS - 1);
        float angle = degrees * (float)M_PI / 180;
        points[i] = kind == 'A' ? place(pen, numbers[0] + numbers[2] * cosf(angle),
                                        numbers[1] + numbers[2] * sinf(angle))
                                : place(pen, numbers[2 * i], numbers[2 * i + 1]);
    }
    if (kind == 'C' || kind == 'D') {
        gui_draw_circle(place(pen, numbers[0], numbers[1]), numbers[2] * pen->unit, pen->color,
                        kind == 'C' ? pen->thickness : 0);
    } else if (kind == 'F') {
        gui_draw_convex(points, point_count, pen->color);
    } else {
        gui_draw_path(points, point_count, pen->color, pen->thickness, kind == 'O');
    }
}

void icon_draw(Icon icon, AshRect area, float size, AshColor color) {
    AshRect box = ash_rect_centered(area, size, size);
    Pen pen = {{floorf(box.x), floorf(box.y)}, size / GRID, fmaxf(1.3F * size / GRID, 1.1F), color};
    for (const char *at = DRAWINGS[icon]; *at;) {
        char kind = *at++, *end;
        float numbers[2 * MAX_POINTS] = {0};
        int count = 0;
        for (; numbers[count] = strtof(at, &end), end != at; at = end) count++;
        at += *at == ' ';
        draw_shape(&pen, kind, numbers, count);
    }
}
