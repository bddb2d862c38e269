/* The scenario that steps a whole game, with a crowd of creatures round a breached lake. */
#ifndef CLI_BENCH_CREATURES_H
#define CLI_BENCH_CREATURES_H

#include "cli/bench/stage.h"

void bench_creatures(Stage *stage);

#endif
