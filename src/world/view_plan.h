/* Which columns a viewer wants, in what order, and in how much detail. */
#ifndef WORLD_VIEW_PLAN_H
#define WORLD_VIEW_PLAN_H

#include "base/memory.h"
#include "world/stream.h"

enum { NEAR_DISTANCE = 48, MIDDLE_DISTANCE = 104 }; /* blocks: where each Detail ends */

/* The Detail of each section of a column. */
typedef struct ColumnDetail {
    uint64_t near_levels; /* a bit each */
    bool is_far;          /* or else the other levels are DETAIL_MIDDLE */
} ColumnDetail;

typedef struct PlannedColumn {
    ColumnPos pos;
    float cost; /* its distance, and more if it is out of sight */
} PlannedColumn;
typedef ARRAY(PlannedColumn) ViewPlan;

/* Fills the plan with the nearest visible columns first. */
void view_plan_make(ViewPlan *plan, const Viewer *viewer);

/* Whether a plan made for `planned` is good enough for `viewer` while the picture keeps moving. */
bool view_plan_still_serves(const Viewer *planned, const Viewer *viewer);

bool view_is_same(const Viewer *a, const Viewer *b);

/* Blocks from the viewer to the nearest point of a column, measured level. */
double view_distance_to(const Viewer *viewer, ColumnPos pos);

ColumnDetail view_detail_of(const Viewer *viewer, ColumnPos pos);

#endif
