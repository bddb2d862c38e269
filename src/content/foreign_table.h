/* The packs' import.json: how the names and colours in other programs' files become blocks. */
#ifndef CONTENT_FOREIGN_TABLE_H
#define CONTENT_FOREIGN_TABLE_H

#include "base/memory.h"
#include "content/content.h"
#include "content/packs.h"

/* The prefix of a name that is Ashlar's own, in a foreign file. */
#define OWN_NAMESPACE "ashlar:"

/* A foreign name that may hold * and ?, with the states that it must have, and what it means. */
typedef struct ForeignRule {
    const char *pattern, *meaning;
} ForeignRule;

typedef enum RuleKind {
    RULES_BLOCKS,    /* to a block that is its match */
    RULES_STATES,    /* to states for the block */
    RULES_SHAPES,    /* to a pattern for the names of the blocks that could stand in */
    RULES_MATERIALS, /* to a block whose colour the stand-in should have */
    RULES_IDS,       /* from an old id, with or without ":DATA", to a foreign name */
    RULE_KIND_COUNT
} RuleKind;

typedef struct ForeignTable {
    const AshContent *content;
    ARRAY(ForeignRule) rules[RULE_KIND_COUNT]; /* later packs' first; the first match counts */
    ARRAY(const char *) not_for_colors;        /* patterns for the names of blocks */
    ARRAY(AshJson *) files;                    /* these own the strings */
} ForeignTable;

/* `problems` must outlive the table. */
ForeignTable foreign_table_read(const AshContent *content, AshProblems *problems);

/* Adds the rules of one file, which the table takes over. */
void foreign_table_add(ForeignTable *table, AshJson *root);
void foreign_table_free(ForeignTable *table);

#endif
