/* The inside of an AshBuild: a volume whose numbers are blocks. */
#ifndef CONTENT_BUILD_H
#define CONTENT_BUILD_H

#include "ashlar/build.h"
#include "content/content.h"
#include "formats/volume.h"

struct AshBuild {
    const AshContent *content;
    Volume volume;
    AshColor tints[TINT_COUNT + 1]; /* of the place that it came from */
    int64_t count;
    ARRAY(AshStandIn) stand_ins; /* each owns its name */
};

/* All air, with typical tints. */
AshBuild *build_create(const AshContent *content, AshCell size);

/* Takes the volume over, and turns its numbers into blocks. A swatch without a name becomes the
 * nearest block to its colour. */
AshBuild *build_translate(const AshContent *content, Volume *volume, const Swatches *swatches,
                          AshError *error);

/* The number of each block but air, indexed by block. The caller frees it. */
int64_t *build_counts(const AshBuild *build);

/* The text of a structure's template. The caller frees it. */
char *build_template(const AshBuild *build, const VolumeTask *task);

/* The block as it is after being mirrored along x, if asked, and then turned clockwise. */
AshBlock block_turned(const BlockTable *table, AshBlock block, bool mirrored, int quarter_turns);

#endif
