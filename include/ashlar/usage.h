/* What this process takes from the machine. */
#ifndef ASHLAR_USAGE_H
#define ASHLAR_USAGE_H

#include "ashlar/base.h"

typedef struct AshUsage {
    double cpu_seconds; /* of all threads */
    int64_t resident_bytes, peak_resident_bytes;
    /* How much more it can take before the system, its container or its own limits run out. */
    int64_t spare_bytes;
} AshUsage;

/* Reads a few small system files, so a few calls a second are plenty. */
ASH_API AshUsage ash_usage(void);

#endif
