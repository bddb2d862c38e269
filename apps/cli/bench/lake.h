/* A raised lake whose dam can be broken, to load block updates. */
#ifndef CLI_BENCH_LAKE_H
#define CLI_BENCH_LAKE_H

#include "ashlar/world.h"

/* Blocks: the lake is a square on a stepped hill, whose foot is LAKE_HILL_SIDE across. */
enum { LAKE_SIDE = 64, LAKE_HILL_SIDE = 124 };

/* `corner` is the hill's lowest cell, just above level ground. Returns with the lake at rest. */
void lake_build(AshWorld *world, AshCell corner);

/* Takes the dam away all round. The water runs for about ten seconds. */
void lake_breach(AshWorld *world, AshCell corner);

#endif
