/* The shapes that a block can choose: from a definition and its states to faces and boxes. */
#ifndef CONTENT_BLOCK_SHAPES_H
#define CONTENT_BLOCK_SHAPES_H

#include "content/block_reader.h"
#include "content/model.h"

/* Fills the faces, model, boxes and join group of `state`. The caller frees its three arrays. */
void block_shape_build(const BlockDefinition *block, StateValues values, TextureBakery *bakery,
                       FaceList *faces, BlockState *state);

#endif
