/* Which columns a viewer wants, in what order, and which of their sections are near. */
#ifndef WORLD_VIEW_PLAN_H
#define WORLD_VIEW_PLAN_H

#include "base/memory.h"
#include "world/stream.h"

enum { NEAR_DISTANCE = 48 }; /* blocks: further sections are meshed as far */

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

/* A bit for each of the column's sections that is near. */
uint64_t view_near_levels(const Viewer *viewer, ColumnPos pos);

#endif
