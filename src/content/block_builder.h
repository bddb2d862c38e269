/* Puts the block table together: defined types first, then aliases, then placeholders. */
#ifndef CONTENT_BLOCK_BUILDER_H
#define CONTENT_BLOCK_BUILDER_H

#include "content/content.h"
#include "content/manifest.h"

/* Fills everything in `content` that concerns blocks and textures, from its packs. Even after a
 * problem, blocks can be found by name. `manifests` has one element for each pack. */
void blocks_build(AshContent *content, const Entries *entries, const Manifest *manifests,
                  const ContentDesc *desc, AshProblems *problems);
void blocks_free(AshContent *content);

#endif
