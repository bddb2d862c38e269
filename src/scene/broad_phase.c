/* Sweep and prune: with the bodies sorted along one axis, each is compared only with those that
 * start before it ends. Unlike a grid, it does not mind how much their sizes differ. */
#include "ashlar/vector.h"
#include "scene/bodies.h"

static int compare_keys(const void *first, const void *second) {
    const SortKey *a = first, *b = second;
    if (a->value != b->value) return a->value < b->value ? -1 : 1;
    return a->collider - b->collider;
}

void bodies_sort(Bodies *bodies, int axis) {
    int count = bodies->order.count = bodies->colliders.count;
    SortKey *keys = ARRAY_RESERVE(bodies->order, count);
    for (int i = 0; i < count; i++) {
        keys[i] = (SortKey){ash_vec3_get(bodies->colliders.items[i].reach.min, axis), i};
    }
    qsort(keys, (size_t)count, sizeof *keys, compare_keys);
}

/* The axis along which the bodies are most spread out prunes the most. */
static int widest_axis(const Bodies *bodies) {
    const Collider *colliders = bodies->colliders.items;
    int count = bodies->colliders.count;
    AshVec3 mean = {0}, spread = {0};
    for (int i = 0; i < count; i++) {
        mean = ash_vec3_along(mean, colliders[i].reach.min, 1.0 / count);
    }
    for (int i = 0; i < count; i++) {
        AshVec3 away = ash_vec3_sub(colliders[i].reach.min, mean);
        spread = ash_vec3_add(spread, (AshVec3){fabs(away.x), fabs(away.y), fabs(away.z)});
    }
    if (spread.x >= spread.y && spread.x >= spread.z) return 0;
    return spread.y > spread.z ? 1 : 2;
}

/* Without branches, which would be guessed wrong half of the time. */
static bool overlap(const AshBounds *a, const AshBounds *b) {
    return (a->min.x <= b->max.x) & (b->min.x <= a->max.x) & (a->min.y <= b->max.y) &
           (b->min.y <= a->max.y) & (a->min.z <= b->max.z) & (b->min.z <= a->max.z);
}

static bool can_meet(const Collider *a, const Collider *b) {
    if (a->parent == b->entity || b->parent == a->entity) return false;
    return a->body->kind != b->body->kind || a->body->kind == ASH_BODY_DYNAMIC;
}

static bool is_solid_pair(const Bodies *bodies, Pair pair) {
    return bodies->colliders.items[pair.a].body->kind != ASH_BODY_TRIGGER &&
           bodies->colliders.items[pair.b].body->kind != ASH_BODY_TRIGGER;
}

static void list_neighbours(Bodies *bodies) {
    Collider *colliders = bodies->colliders.items;
    const Pair *pairs = bodies->pairs.items;
    for (int i = 0; i < bodies->pairs.count; i++) {
        if (!is_solid_pair(bodies, pairs[i])) continue;
        colliders[pairs[i].a].neighbour_count++;
        colliders[pairs[i].b].neighbour_count++;
    }
    int total = 0;
    for (int i = 0; i < bodies->colliders.count; i++) {
        total += colliders[i].neighbour_count;
        colliders[i].first_neighbour = total; /* counts down as the run is filled */
    }
    int *neighbours = ARRAY_RESERVE(bodies->neighbours, total);
    for (int i = 0; i < bodies->pairs.count; i++) {
        if (!is_solid_pair(bodies, pairs[i])) continue;
        neighbours[--colliders[pairs[i].a].first_neighbour] = pairs[i].b;
        neighbours[--colliders[pairs[i].b].first_neighbour] = pairs[i].a;
    }
}

void bodies_find_pairs(Bodies *bodies) {
    int axis = widest_axis(bodies);
    bodies_sort(bodies, axis);
    const SortKey *keys = bodies->order.items;
    const Collider *colliders = bodies->colliders.items;
    int count = bodies->order.count;
    AshBounds *reaches = ARRAY_RESERVE(bodies->reaches, count);
    for (int i = 0; i < count; i++) reaches[i] = colliders[keys[i].collider].reach;
    bodies->pairs.count = 0;
    for (int i = 0; i < count; i++) {
        double end = ash_vec3_get(reaches[i].max, axis);
        for (int k = i + 1; k < count && keys[k].value <= end; k++) {
            if (!overlap(&reaches[i], &reaches[k])) continue;
            Pair pair = {keys[i].collider, keys[k].collider};
            if (can_meet(&colliders[pair.a], &colliders[pair.b])) ARRAY_PUSH(bodies->pairs, pair);
        }
    }
    list_neighbours(bodies);
}
