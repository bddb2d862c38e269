#ifndef CLI_BENCH_TRANSFORMS_H
#define CLI_BENCH_TRANSFORMS_H

#include "cli/bench/stage.h"

void bench_transforms(Stage *stage);

#endif
