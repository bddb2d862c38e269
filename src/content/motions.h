/* How blocks move by themselves: the keys of a block that block updates follow. */
#ifndef CONTENT_MOTIONS_H
#define CONTENT_MOTIONS_H

#include "ashlar/world.h"
#include "content/entries.h"

enum { MAX_MEETINGS = 8, MAX_PACE = 3600 };

/* Blocks here are the plain ones of their types. */
typedef struct Meeting {
    AshBlock liquid, product;
} Meeting;

/* One for each block type. */
typedef struct Motion {
    int pace;   /* steps that it takes to move one block */
    int spread; /* blocks that a liquid runs on level ground */
    bool falls;
    bool washable; /* liquids and falling blocks destroy it; true of air */
    int meeting_count;
    Meeting meetings[MAX_MEETINGS];
} Motion;

/* Needs the content's blocks. The caller frees the result. */
Motion *motions_read(const AshContent *content, const Entries *blocks);

#endif
