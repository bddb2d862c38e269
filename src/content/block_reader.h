/* Reads the entries of blocks into definitions, with every default filled in. */
#ifndef CONTENT_BLOCK_READER_H
#define CONTENT_BLOCK_READER_H

#include "content/block_type.h"
#include "content/entries.h"
#include "content/pictures.h"

enum { MAX_BOXES = 64 };

/* Directions are those of the block in its default state, when its front is north. */
typedef struct SidePictures {
    const Picture *of[ASH_SIDE_COUNT];
} SidePictures;

typedef struct BoxDefinition {
    float min[3], max[3]; /* sixteenths of a block */
    SidePictures pictures;
} BoxDefinition;

typedef struct BlockDefinition {
    char *name, *title, *material;
    char *parent; /* the block that it extends, or NULL */
    Shape shape;
    unsigned states; /* as in BlockType */
    Support support;
    unsigned flags; /* BlockFlags */
    SidePictures pictures;
    ARRAY(BoxDefinition) boxes;
    TintChoice tint;
    Pass pass;
    uint8_t emission[3];
    uint8_t shine;
    bool glows;
    bool is_listed; /* in the inventory */
    float break_seconds;
} BlockDefinition;

typedef ARRAY(BlockDefinition) BlockDefinitions;

/* Air first, then the blocks in the order in which the packs first name them. A faulty block is
 * still defined, so that its faults do not cause more. */
BlockDefinitions block_definitions_read(const Entries *entries, Pictures *pictures);
void block_definitions_free(BlockDefinitions *definitions);

#endif
