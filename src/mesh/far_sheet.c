/* The ground as a right-triangulated irregular network: two right triangles cover the tile, and a
 * triangle is halved through the middle of its long edge wherever that point lies too far from the
 * edge. A point's error includes those of the points that depend on it, so the triangles on both
 * sides of an edge always agree, and the sheet has no cracks. */
#include <math.h>

#include "mesh/far_draft.h"

/* Fog is worked out at the vertices, so even flat land has one every so many cells. */
enum { WIDEST_TRIANGLE = 16 };

typedef struct Point {
    int x, z;
} Point;

typedef struct Sheet {
    FarTile *tile;
    float tolerance;
    float errors[FAR_POINTS][FAR_POINTS];
    uint16_t vertices[2][FAR_POINTS][FAR_POINTS]; /* index + 1, on the sheet and under it */
} Sheet;

/* `reach` is the way from a point to one end of the edge that it halves. */
typedef void PointVisitor(Sheet *sheet, Point point, Point reach);

/* The points that halve the sides of the squares that are 2 * half wide. */
static void visit_sides(Sheet *sheet, int half, PointVisitor *visit) {
    for (int along = half; along < FAR_CELLS; along += 2 * half) {
        for (int across = 0; across <= FAR_CELLS; across += 2 * half) {
            visit(sheet, (Point){along, across}, (Point){half, 0});
            visit(sheet, (Point){across, along}, (Point){0, half});
        }
    }
}

/* Those that halve their diagonals, which alternate like a chessboard. */
static void visit_middles(Sheet *sheet, int half, PointVisitor *visit) {
    for (int z = half; z < FAR_CELLS; z += 2 * half) {
        for (int x = half; x < FAR_CELLS; x += 2 * half)
            visit(sheet, (Point){x, z}, (Point){half, (x ^ z) & 2 * half ? -half : half});
    }
}

static float height_of_edge(const Sheet *sheet, Point point, Point reach) {
    const FarHeights *heights = &sheet->tile->heights;
    return (heights->at[point.z - reach.z][point.x - reach.x] +
            heights->at[point.z + reach.z][point.x + reach.x]) /
           2;
}

static void find_error(Sheet *sheet, Point point, Point reach) {
    float error =
        fabsf(sheet->tile->heights.at[point.z][point.x] - height_of_edge(sheet, point, reach));
    if (max_int(reach.x, reach.z) >= WIDEST_TRIANGLE) error = INFINITY;
    Point child = {(reach.x + reach.z) / 2, (reach.z - reach.x) / 2};
    for (int turn = 0; turn < 4; turn++, child = (Point){-child.z, child.x}) {
        int x = point.x + child.x, z = point.z + child.z;
        if (x < 0 || z < 0 || x > FAR_CELLS || z > FAR_CELLS) continue;
        if (sheet->errors[z][x] > error) error = sheet->errors[z][x];
    }
    sheet->errors[point.z][point.x] = error;
}

static void flatten(Sheet *sheet, Point point, Point reach) {
    if (sheet->errors[point.z][point.x] <= sheet->tolerance)
        sheet->tile->heights.at[point.z][point.x] = height_of_edge(sheet, point, reach);
}

static void add_corner(Sheet *sheet, Point point, bool under) {
    FarTile *tile = sheet->tile;
    uint16_t *known = &sheet->vertices[under][point.z][point.x];
    if (!*known) {
        int cell = far_size(tile->place) / FAR_CELLS;
        float y = under ? tile->bottom : tile->heights.at[point.z][point.x];
        ARRAY_PUSH(tile->vertices,
                   (FarVertex){(float)(point.x * cell), y, (float)(point.z * cell)});
        *known = (uint16_t)tile->vertices.count;
    }
    ARRAY_PUSH(tile->indices, (uint16_t)(*known - 1));
}

static void add_skirt_if_outer(Sheet *sheet, Point from, Point to) {
    bool outer =
        (from.x == to.x && from.x % FAR_CELLS == 0) || (from.z == to.z && from.z % FAR_CELLS == 0);
    if (!outer) return;
    add_corner(sheet, to, false);
    add_corner(sheet, from, false);
    add_corner(sheet, from, true);
    add_corner(sheet, to, false);
    add_corner(sheet, from, true);
    add_corner(sheet, to, true);
}

/* The long edge runs from a to b. Corners are anticlockwise from above. */
static void add_triangle(Sheet *sheet, Point a, Point b, Point c) {
    Point middle = {(a.x + b.x) / 2, (a.z + b.z) / 2};
    bool can_halve = abs(a.x - c.x) + abs(a.z - c.z) > 1;
    if (can_halve && sheet->errors[middle.z][middle.x] > sheet->tolerance) {
        add_triangle(sheet, c, a, middle);
        add_triangle(sheet, b, c, middle);
        return;
    }
    const Point corners[3] = {a, b, c};
    for (int i = 0; i < 3; i++) add_corner(sheet, corners[i], false);
    for (int i = 0; i < 3; i++) add_skirt_if_outer(sheet, corners[i], corners[(i + 1) % 3]);
}

void far_add_sheet(FarTile *tile, float tolerance) {
    Sheet sheet = {.tile = tile, .tolerance = tolerance};
    for (int half = 1; half < FAR_CELLS; half *= 2) {
        visit_sides(&sheet, half, find_error);
        visit_middles(&sheet, half, find_error);
    }
    for (int half = FAR_CELLS / 2; half > 0; half /= 2) {
        visit_middles(&sheet, half, flatten);
        visit_sides(&sheet, half, flatten);
    }
    Point first = {0, 0}, last = {FAR_CELLS, FAR_CELLS};
    add_triangle(&sheet, first, last, (Point){FAR_CELLS, 0});
    add_triangle(&sheet, last, first, (Point){0, FAR_CELLS});
}
