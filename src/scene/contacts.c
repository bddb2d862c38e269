/* What touches what, and the events that follow from a change in that. */
#include "ashlar/vector.h"
#include "scene/bodies.h"

int bounds_parting_axis(const AshBounds *a, const AshBounds *b, double *gap) {
    int best = 1; /* of equals, up: a body in the same place as another ends on top of it */
    for (int axis = 0; axis < 3; axis += 2) {
        if (bounds_gap(a, b, axis) > bounds_gap(a, b, best)) best = axis;
    }
    *gap = bounds_gap(a, b, best);
    return best;
}

void contacts_add(Bodies *bodies, AshEntity entity, AshEntity other, AshVec3 normal) {
    AshCollision contact = {.entity = entity, .other = other, .normal = normal};
    if (other && other < entity) {
        contact = (AshCollision){other, entity, .normal = ash_vec3_sub((AshVec3){0}, normal)};
    }
    ARRAY_PUSH(bodies->touching, contact);
}

/* The whole path counts, so that a fast body cannot skip a thin trigger. */
static void test_trigger(Bodies *bodies, const Collider *visitor, const Collider *trigger) {
    AshVec3 half = ash_vec3_scale(ash_vec3_sub(visitor->box.max, visitor->box.min), 0.5);
    AshVec3 back = ash_vec3_sub(trigger->moved, visitor->moved);
    AshBounds zone = ash_bounds_grown(
        trigger->box, ash_vec3_sub(half, (AshVec3){BODY_SKIN, BODY_SKIN, BODY_SKIN}));
    double entry;
    if (!ash_bounds_crossed(zone, ash_bounds_center(visitor->box), back, &entry)) return;
    ARRAY_PUSH(bodies->touching, (AshCollision){visitor->entity, trigger->entity, .trigger = true});
}

static void test_solids(Bodies *bodies, const Collider *a, const Collider *b) {
    double gap;
    int axis = bounds_parting_axis(&a->box, &b->box, &gap);
    if (gap > BODY_SKIN) return;
    /* Boxes that meet only at an edge do not touch. */
    for (int other = 0; other < 3; other++) {
        if (other != axis && bounds_gap(&a->box, &b->box, other) > -BODY_SKIN) return;
    }
    double apart =
        ash_vec3_get(ash_vec3_sub(ash_bounds_center(a->box), ash_bounds_center(b->box)), axis);
    contacts_add(bodies, a->entity, b->entity, ash_vec3_on_axis(axis, copysign(1, apart)));
}

/* The ground and each wall are separate contacts, so that walking into a wall is an event. */
static double side_of(const AshCollision *contact) {
    return contact->other ? 0 : ash_vec3_dot(contact->normal, (AshVec3){1, 2, 3});
}

static int compare_contacts(const void *first, const void *second) {
    const AshCollision *a = first, *b = second;
    if (a->entity != b->entity) return a->entity < b->entity ? -1 : 1;
    if (a->other != b->other) return a->other < b->other ? -1 : 1;
    return (side_of(a) > side_of(b)) - (side_of(a) < side_of(b));
}

static void sort_without_twins(Contacts *contacts) {
    if (contacts->count == 0) return;
    AshCollision *items = contacts->items;
    qsort(items, (size_t)contacts->count, sizeof *items, compare_contacts);
    int kept = 1;
    for (int i = 1; i < contacts->count; i++) {
        if (compare_contacts(&items[kept - 1], &items[i]) != 0) items[kept++] = items[i];
    }
    contacts->count = kept;
}

/* Both lists are sorted, so one pass finds what only one of them has. */
static void list_changes(Bodies *bodies) {
    const Contacts *now = &bodies->touching, *before = &bodies->touched;
    bodies->events.count = 0;
    for (int i = 0, k = 0; i < now->count || k < before->count;) {
        int order = i == now->count      ? 1
                    : k == before->count ? -1
                                         : compare_contacts(&now->items[i], &before->items[k]);
        if (order != 0) {
            AshCollision event = order < 0 ? now->items[i] : before->items[k];
            event.began = order < 0;
            ARRAY_PUSH(bodies->events, event);
        }
        i += order <= 0;
        k += order >= 0;
    }
}

void contacts_finish(Bodies *bodies) {
    for (int i = 0; i < bodies->pairs.count; i++) {
        const Collider *a = &bodies->colliders.items[bodies->pairs.items[i].a];
        const Collider *b = &bodies->colliders.items[bodies->pairs.items[i].b];
        if (a->body->kind == ASH_BODY_TRIGGER) {
            test_trigger(bodies, b, a);
        } else if (b->body->kind == ASH_BODY_TRIGGER) {
            test_trigger(bodies, a, b);
        } else {
            test_solids(bodies, a, b);
        }
    }
    sort_without_twins(&bodies->touching);
    list_changes(bodies);
    Contacts spare = bodies->touched;
    bodies->touched = bodies->touching;
    bodies->touching = spare;
    bodies->touching.count = 0;
}
