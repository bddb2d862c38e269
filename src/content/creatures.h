/* The table behind ashlar/creatures.h. Its strings and lists belong to the item table. */
#ifndef CONTENT_CREATURES_H
#define CONTENT_CREATURES_H

#include "ashlar/creatures.h"
#include "base/memory.h"
#include "content/packs.h"

typedef ARRAY(AshCreatureInfo) CreatureTable;

/* Call it once the items are read. */
void creatures_read(AshContent *content, AshProblems *problems);

#endif
