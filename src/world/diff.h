/* The cells in which two sections differ. Any thread may call these. */
#ifndef WORLD_DIFF_H
#define WORLD_DIFF_H

#include "voxel/section.h"

int diff_count(const Section *a, const Section *b);

/* `current`, with the cells of `to` wherever that differs from `from`: a new reference. */
Section *diff_apply(const BlockTable *table, const Section *current, const Section *from,
                    Section *to);

#endif
