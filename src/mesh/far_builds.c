/* The player's builds in a tile. Summaries cut them at every section, so they are joined again
 * here: faces inside a build would cost time, and show through where depth is coarse. */
#include <string.h>

#include "mesh/far_draft.h"

/* Zero if two boxes have the same colours and the same cross-section along x. */
static int compare_sections(const FarBox *a, const FarBox *b) {
    for (int axis = 1; axis < 3; axis++) {
        if (a->min[axis] != b->min[axis]) return a->min[axis] < b->min[axis] ? -1 : 1;
        if (a->max[axis] != b->max[axis]) return a->max[axis] < b->max[axis] ? -1 : 1;
    }
    int order = memcmp(&a->top, &b->top, sizeof a->top);
    return order ? order : memcmp(&a->side, &b->side, sizeof a->side);
}

static int by_section_then_x(const void *a, const void *b) {
    const FarBox *first = a, *second = b;
    int order = compare_sections(first, second);
    return order ? order : (first->min[0] > second->min[0]) - (first->min[0] < second->min[0]);
}

static void join_along_x(FarBoxes *boxes) {
    qsort(boxes->items, (size_t)boxes->count, sizeof(FarBox), by_section_then_x);
    FarBox *last = boxes->items;
    for (const FarBox *next = last + 1; next < boxes->items + boxes->count; next++) {
        if (compare_sections(last, next) == 0 && last->max[0] == next->min[0]) {
            last->max[0] = next->max[0];
        } else {
            *++last = *next;
        }
    }
    boxes->count = (int)(last - boxes->items) + 1;
}

/* Three turns bring a box back to where it was. */
static void turn_axes(FarBoxes *boxes) {
    for (FarBox *box = boxes->items; box < boxes->items + boxes->count; box++) {
        FarBox old = *box;
        for (int axis = 0; axis < 3; axis++) {
            box->min[axis] = old.min[(axis + 1) % 3];
            box->max[axis] = old.max[(axis + 1) % 3];
        }
    }
}

static void add_column(FarDraft *draft, const FarEdits *edits) {
    FarPlace place = draft->tile->place;
    Area column = area_of_column(edits->pos);
    if (!areas_meet(column, far_area(place))) return;
    const int corner[3] = {column.min_x - place.x, 0, column.min_z - place.z};
    const BuiltBoxes *built = &edits->built[min_int(place.level, BUILT_LEVELS - 1)];
    for (int i = 0; i < built->count; i++) {
        FarBox box = {0};
        for (int axis = 0; axis < 3; axis++) {
            box.min[axis] = (float)(corner[axis] + built->items[i].min[axis]);
            box.max[axis] = (float)(corner[axis] + built->items[i].max[axis]);
        }
        ARRAY_PUSH(draft->tile->boxes, far_painted(draft, box, built->items[i].block));
    }
}

void far_add_builds(FarDraft *draft) {
    int cursor = 0;
    for (const FarEdits *edits; (edits = map_next(&draft->source->edits, &cursor));)
        add_column(draft, edits);
    FarBoxes *boxes = &draft->tile->boxes;
    for (int axis = 0; axis < 3 && boxes->count > 0; axis++) {
        join_along_x(boxes);
        turn_axes(boxes);
    }
}
