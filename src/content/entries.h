/* The JSON objects that define blocks, and how they inherit from one another.
 *
 * A key that an entry lacks is looked for in the block that it "extends", or else in the entry of
 * the same name that an earlier pack has. */
#ifndef CONTENT_BLOCK_ENTRIES_H
#define CONTENT_BLOCK_ENTRIES_H

#include "base/memory.h"
#include "content/packs.h"

typedef struct BlockEntry {
    AshJson *object; /* its key is the block's name */
    int pack;
    struct BlockEntry *earlier; /* the entry that it overrides */
    struct BlockEntry *parent;  /* the entry that it inherits from; never a cycle */
} BlockEntry;

typedef struct BlockEntries {
    ARRAY(BlockEntry *) latest; /* one for each name, in order of first mention */
    ARRAY(AshJson *) files;
} BlockEntries;

BlockEntries block_entries_read(const PackStack *packs, AshProblems *problems);

/* Reports the keys that nothing has asked for, and frees the entries. */
void block_entries_finish(BlockEntries *entries);

/* The object that gives an entry its `key`, or NULL. */
AshJson *block_entry_giver(const BlockEntry *entry, const char *key);

/* The same for a key that belongs to one name, which "extends" does not hand down. */
AshJson *block_entry_own_giver(const BlockEntry *entry, const char *key);

#endif
