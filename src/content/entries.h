/* The JSON objects that define blocks, items or recipes, and how they inherit from one another.
 *
 * A key that an entry lacks is looked for in the one that it "extends", or else in the entry of
 * the same name that an earlier pack has. */
#ifndef CONTENT_ENTRIES_H
#define CONTENT_ENTRIES_H

#include "base/memory.h"
#include "content/packs.h"

typedef struct Entry {
    AshJson *object; /* its key is its name */
    int pack;
    struct Entry *earlier; /* the entry that it overrides */
    struct Entry *parent;  /* the entry that it inherits from; never a cycle */
} Entry;

typedef struct EntryKind {
    const char *folder;
    const char *noun, *with_article; /* "item", "an item" */
    const char *example;
} EntryKind;

typedef struct Entries {
    const EntryKind *kind;
    ARRAY(Entry *) latest; /* one for each name, in order of first mention */
    ARRAY(AshJson *) files;
} Entries;

Entries entries_read(const PackStack *packs, const EntryKind *kind, AshProblems *problems);

/* Reports the keys that nothing has asked for, and frees the entries. */
void entries_finish(Entries *entries);

/* The object that gives an entry its `key`, or NULL. */
AshJson *entry_giver(const Entry *entry, const char *key);

/* The same for a key that belongs to one name, which "extends" does not hand down. */
AshJson *entry_own_giver(const Entry *entry, const char *key);

/* Stands for a getter's first two arguments. */
#define INHERITED(entry, key) entry_giver(entry, key), key

/* Reports a member whose key cannot be the name of `what`, such as "a block". */
bool entry_check_name(const AshJson *member, const char *what);

/* "mossy_cobblestone" becomes "Mossy Cobblestone". The caller frees it. */
char *entry_title(const char *name);

#endif
