/* Small packs in the scratch folder. In their text, ' stands for ". */
#ifndef TESTS_CONTENT_SCRATCH_PACK_H
#define TESTS_CONTENT_SCRATCH_PACK_H

#include "content/content.h"
#include "support/check.h"

/* Like scratch_file. */
const char *scratch_json(const char *name, const char *text);

/* Writes a PNG that is `first` in its upper half and `second` in its lower. */
void scratch_image(const char *name, int width, int height, AshColor first, AshColor second);

/* The base pack with scratch_path(pack) over it, unless that is NULL. */
AshContent *load_with_pack(const char *pack);

AshBlock block_named(const AshContent *content, const char *name);
const BlockState *state_named(const AshContent *content, const char *name);

#endif
