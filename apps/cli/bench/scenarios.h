/* The scenarios of `ashlar bench`. */
#ifndef CLI_BENCH_SCENARIOS_H
#define CLI_BENCH_SCENARIOS_H

#include "cli/bench/stage.h"

typedef struct Scenario {
    const char *name, *summary;
    const char *preset;    /* NULL for no world */
    int distance, horizon; /* blocks; a distance of 0 draws nothing */
    void (*run)(Stage *stage);
} Scenario;

/* Ends with one that has no name. */
extern const Scenario BENCH_SCENARIOS[];

/* Those that have a file of their own. */
void bench_creatures(Stage *stage);
void bench_crowd(Stage *stage);
void bench_importing(Stage *stage);
void bench_scripted(Stage *stage);
void bench_transforms(Stage *stage);

#endif
