#include "voxel/shape.h"

#include <math.h>

#include "voxel/box.h"

/* A shape with `from` as the origin. Its numbers are whole, so comparisons of them are exact. */
typedef struct Solid {
    AshShapeKind kind;
    double axis[3], length_squared;
    double radius_squared;
    int longest; /* the index of the axis's longest part */
} Solid;

static AshCell far_end(const AshShape *shape) {
    return shape->kind == ASH_SHAPE_SPHERE ? shape->from : shape->to;
}

AshBox shape_box(const AshShape *shape) {
    return box_grow(ash_box(shape->from, far_end(shape)), (int)shape->radius);
}

static double dot(const double a[3], const double b[3]) {
    return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
}

static Solid solid_of(const AshShape *shape) {
    AshCell from = shape->from, to = far_end(shape);
    Solid solid = {shape->kind,
                   {to.x - from.x, to.y - from.y, to.z - from.z},
                   .radius_squared = shape->radius * shape->radius};
    solid.length_squared = dot(solid.axis, solid.axis);
    for (int i = 1; i < 3; i++) {
        if (fabs(solid.axis[i]) > fabs(solid.axis[solid.longest])) solid.longest = i;
    }
    return solid;
}

/* The thinnest unbroken line has one cell in each layer across its longest part. */
static bool is_on_core(const Solid *solid, const double point[3]) {
    double layer = point[solid->longest], layers = solid->axis[solid->longest];
    if (layers == 0 || layer * layers < 0 || fabs(layer) > fabs(layers)) return false;
    for (int i = 0; i < 3; i++) {
        if (point[i] != floor(solid->axis[i] * layer / layers + 0.5)) return false;
    }
    return true;
}

static bool holds(const Solid *solid, const double point[3]) {
    double along = dot(point, solid->axis), squared = dot(point, point);
    bool has_flat_ends = solid->kind == ASH_SHAPE_CYLINDER;
    if (solid->length_squared == 0) { /* a cylinder without length is a level disc */
        return squared <= solid->radius_squared && (!has_flat_ends || point[1] == 0);
    }
    if (solid->kind == ASH_SHAPE_LINE && solid->radius_squared < 1 && is_on_core(solid, point)) {
        return true;
    }
    if (along < 0) return !has_flat_ends && squared <= solid->radius_squared;
    if (along > solid->length_squared) {
        return !has_flat_ends &&
               squared - 2 * along + solid->length_squared <= solid->radius_squared;
    }
    return (squared - solid->radius_squared) * solid->length_squared <= along * along;
}

/* Whether the middle of a box is so far from the shape's axis that none of it can be inside. */
static bool is_clear_of(const AshShape *shape, const Solid *solid, AshBox box) {
    const double reach = SECTION_SIZE; /* more than half a section's diagonal */
    double middle[3] = {0.5 * box.min.x + 0.5 * box.max.x - shape->from.x,
                        0.5 * box.min.y + 0.5 * box.max.y - shape->from.y,
                        0.5 * box.min.z + 0.5 * box.max.z - shape->from.z};
    Solid wider = *solid;
    wider.kind = ASH_SHAPE_LINE;
    wider.radius_squared = (shape->radius + reach) * (shape->radius + reach);
    return !holds(&wider, middle);
}

static bool holds_cell(const AshShape *shape, const Solid *solid, int x, int y, int z) {
    return holds(solid, (double[]){x - shape->from.x, y - shape->from.y, z - shape->from.z});
}

/* A shape meets a row in one run of cells, so only the two ends are looked for. */
void shape_mask(const AshShape *shape, AshBox cells, CellMask *mask) {
    *mask = (CellMask){0};
    Solid solid = solid_of(shape);
    if (is_clear_of(shape, &solid, cells)) return;
    for (int y = cells.min.y; y <= cells.max.y; y++) {
        for (int z = cells.min.z; z <= cells.max.z; z++) {
            int first = cells.min.x, last = cells.max.x;
            while (first <= last && !holds_cell(shape, &solid, first, y, z)) first++;
            while (first < last && !holds_cell(shape, &solid, last, y, z)) last--;
            if (first > last) continue;
            mask->rows[row_index(y & SECTION_LAST, z & SECTION_LAST)] =
                (uint32_t)bit_range(first & SECTION_LAST, last & SECTION_LAST);
        }
    }
}
