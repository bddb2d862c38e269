#include "voxel/ray.h"

#include <math.h>

/* The point at time t is origin + t * direction, counted from the lowest corner of `base`. */
typedef struct Ray {
    const BlockReader *reader;
    AshCell base;
    double origin[AXIS_COUNT], direction[AXIS_COUNT];
    double speed; /* the length of `direction` */
} Ray;

/* Where the walk through the grid stands, from Ray.base, and the axis of its last step. */
typedef struct Place {
    int offset[AXIS_COUNT];
    int axis;
} Place;

/* The part of a ray that is within a box. */
typedef struct Span {
    double enter, leave;
    int axis; /* of the face where it enters */
} Span;

/* Every time comes from this one division, never from a running sum. So error does not grow with
 * distance, and the grid and the boxes agree about ties. */
static double time_at(const Ray *ray, int axis, double plane) {
    return (plane - ray->origin[axis]) / ray->direction[axis];
}

/* Of faces entered at the same time, that on `first_axis` is chosen. */
static bool cross_box(const Ray *ray, const double min[], const double max[], int first_axis,
                      Span *span) {
    *span = (Span){-INFINITY, INFINITY, first_axis};
    for (int i = 0; i < AXIS_COUNT; i++) {
        int axis = (first_axis + i) % AXIS_COUNT;
        if (ray->direction[axis] == 0) {
            if (ray->origin[axis] < min[axis] || ray->origin[axis] >= max[axis]) return false;
            continue;
        }
        double at_min = time_at(ray, axis, min[axis]);
        double at_max = time_at(ray, axis, max[axis]);
        span->leave = fmin(span->leave, fmax(at_min, at_max));
        if (fmin(at_min, at_max) <= span->enter) continue;
        span->enter = fmin(at_min, at_max);
        span->axis = axis;
    }
    return span->enter <= span->leave;
}

static bool starts_within(const Ray *ray, const double min[], const double max[]) {
    for (int axis = 0; axis < AXIS_COUNT; axis++) {
        if (ray->origin[axis] < min[axis] || ray->origin[axis] >= max[axis]) return false;
    }
    return true;
}

static int main_axis(const Ray *ray) {
    int longest = AXIS_Y;
    for (int axis = 0; axis < AXIS_COUNT; axis++) {
        if (fabs(ray->direction[axis]) > fabs(ray->direction[longest])) longest = axis;
    }
    return longest;
}

/* Records a hit on `box`, if that is nearer than the one in `hit`. */
static void hit_box(const Ray *ray, Place place, const ModelBox *box, AshRayHit *hit) {
    double min[AXIS_COUNT];
    double max[AXIS_COUNT];
    for (int axis = 0; axis < AXIS_COUNT; axis++) {
        min[axis] = place.offset[axis] + (double)box->min[axis];
        max[axis] = place.offset[axis] + fmin(box->max[axis], 1);
    }
    Span span = {.axis = place.axis};
    bool inside = starts_within(ray, min, max);
    if (!inside && (!cross_box(ray, min, max, place.axis, &span) || span.enter < 0)) return;
    if (!inside && span.enter * ray->speed >= hit->distance) return;

    double point[AXIS_COUNT];
    for (int axis = 0; axis < AXIS_COUNT; axis++) {
        point[axis] = ray->origin[axis] + span.enter * ray->direction[axis] - place.offset[axis];
    }
    hit->point = (AshVec3){point[AXIS_X], point[AXIS_Y], point[AXIS_Z]};
    hit->side = (AshSide)(span.axis * 2 + (ray->direction[span.axis] > 0));
    hit->distance = span.enter * ray->speed;
    hit->inside = inside;
}

static bool hit_cell(const Ray *ray, Place place, AshRayHit *hit) {
    const BlockReader *reader = ray->reader;
    AshCell cell = cell_offset(ray->base, place.offset);
    AshBlock block = reader->read(reader->context, cell);
    const BlockState *state = &reader->table->states[block];
    if (state->outline_count == 0 || state->flags & BLOCK_LIQUID) return false;

    *hit = (AshRayHit){.cell = cell, .block = block, .distance = INFINITY};
    unsigned joins = reader_joins(reader, cell, state);
    for (int i = 0; i < state->outline_count; i++) {
        const ModelBox *box = &state->outline[i];
        if (model_box_is_present(box, joins)) hit_box(ray, place, box, hit);
    }
    return isfinite(hit->distance);
}

static double time_of_leaving(const Ray *ray, Place place, int axis) {
    if (ray->direction[axis] == 0) return INFINITY;
    return time_at(ray, axis, place.offset[axis] + (ray->direction[axis] > 0));
}

/* Visits the cells in the order that the ray does, until time `last`. */
static bool walk(const Ray *ray, double last, AshRayHit *hit) {
    Place place = {.axis = main_axis(ray)};
    bool found = hit_cell(ray, place, hit);
    while (!found) {
        double times[AXIS_COUNT];
        for (int axis = 0; axis < AXIS_COUNT; axis++) {
            times[axis] = time_of_leaving(ray, place, axis);
        }
        double soonest = fmin(times[AXIS_X], fmin(times[AXIS_Y], times[AXIS_Z]));
        if (soonest > last) return false;

        /* At an edge there is a choice of next cells, and the first free one is taken. */
        Place from = place;
        for (int axis = 0; axis < AXIS_COUNT; axis++) {
            if (times[axis] != soonest) continue;
            place = from;
            place.axis = axis;
            place.offset[axis] += ray->direction[axis] > 0 ? 1 : -1;
            found = hit_cell(ray, place, hit);
            if (!found) break;
        }
    }
    return true;
}

/* Scales by a power of two, which avoids overflow and rounds nothing. False for no direction. */
static bool set_direction(Ray *ray, AshVec3 direction) {
    const double parts[] = {direction.x, direction.y, direction.z};
    int exponent = 0;
    frexp(fmax(fabs(direction.x), fmax(fabs(direction.y), fabs(direction.z))), &exponent);
    for (int axis = 0; axis < AXIS_COUNT; axis++) {
        ray->direction[axis] = ldexp(parts[axis], -exponent);
    }
    ray->speed = hypot(hypot(ray->direction[0], ray->direction[1]), ray->direction[2]);
    return isfinite(ray->speed) && ray->speed > 0;
}

/* Moves the origin on to time `start`, and counts it from the cell that it is then in. */
static void rebase(Ray *ray, double start) {
    int offset[AXIS_COUNT];
    for (int axis = 0; axis < AXIS_COUNT; axis++) {
        double position = ray->origin[axis] + start * ray->direction[axis];
        position = fmin(fmax(position, -2.0 * ASH_MAX_XZ), 2.0 * ASH_MAX_XZ);
        offset[axis] = (int)floor(position);
        /* Just below zero, the difference would round up to 1. */
        ray->origin[axis] = fmin(position - offset[axis], nextafter(1, 0));
    }
    ray->base = cell_offset(ray->base, offset);
}

bool ray_cast(const BlockReader *reader, AshVec3 origin, AshVec3 direction, double reach,
              AshRayHit *hit) {
    static const double world_min[] = {-ASH_MAX_XZ, ASH_MIN_Y, -ASH_MAX_XZ};
    static const double world_max[] = {ASH_MAX_XZ + 1, ASH_MAX_Y + 1, ASH_MAX_XZ + 1};
    Ray ray = {.reader = reader, .origin = {origin.x, origin.y, origin.z}};
    if (!isfinite(origin.x + origin.y + origin.z) || !set_direction(&ray, direction)) return false;
    Span within;
    if (!cross_box(&ray, world_min, world_max, AXIS_Y, &within) || within.leave < 0) return false;

    /* A ray from outside the world skips to just short of it. */
    double start = fmax(floor(within.enter) - 1, 0);
    rebase(&ray, start);
    double skipped = start * ray.speed;
    double limit = fmin(reach - skipped, ASH_MAX_REACH);
    AshRayHit nearest;
    if (!walk(&ray, fmin(limit / ray.speed, within.leave - start) + 1, &nearest)) return false;
    if (isnan(reach) || nearest.distance > limit) return false;
    *hit = nearest;
    hit->distance += skipped;
    return true;
}
