/* A sample: a throwaway world that shows a preset or a block type as its files now are. It is made
 * on a thread of its own, so that the editor never waits for it. No window is needed. */
#ifndef EDITOR_DESIGN_SAMPLE_H
#define EDITOR_DESIGN_SAMPLE_H

#include "ashlar/map.h"
#include "editor/design/form.h"

enum { MAP_SIDE = 384 /* pixels */ };

typedef struct SampleDesc {
    int64_t seed;
    int32_t x, z;     /* the place to show */
    bool finds_spawn; /* instead of that place */
    int map_scale;    /* blocks to a pixel */
    bool is_rough;    /* its map shows as much with fewer pixels */
} SampleDesc;

typedef struct Sample {
    AshWorld *world; /* NULL if there were problems */
    AshProblems problems;
    AshVec3 focus;
    AshImage map; /* of a preset */
} Sample;

typedef struct SampleJob SampleJob;

/* Copies what it needs of the form, and takes over `finished`, to close it. That may be NULL. */
SampleJob *sample_start(const Form *form, SampleDesc desc, AshWorld *finished);
bool sample_is_ready(const SampleJob *job);

/* Waits if need be, and frees the job. */
Sample sample_finish(SampleJob *job);
void sample_free(Sample *sample);

#endif
