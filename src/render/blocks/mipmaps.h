/* Smaller copies of a block texture that look like it from afar.
 *
 * A plain average would darken a cut-out with the colour of its holes, and wear it away as its
 * alpha sinks below the shader's threshold. */
#ifndef RENDER_BLOCKS_MIPMAPS_H
#define RENDER_BLOCKS_MIPMAPS_H

#include "ashlar/base.h"

enum { CUTOUT_THRESHOLD = 128 }; /* the least alpha that is drawn */

/* Fills `to`, a square of `to_size`, from the full texture. A cut-out keeps its share of visible
 * texels, and their colour. */
void mipmap_shrink(const AshColor *from, int from_size, AshColor *to, int to_size, bool cutout);

#endif
