/* A JSON document in memory, shared by the parser, the getters and the writer.
 *
 * Jansson checks the syntax and decodes the values. This tree lies beside Jansson's and adds what
 * messages need: where each value was written, and which keys a reader has asked for. */
#ifndef BASE_JSON_TREE_H
#define BASE_JSON_TREE_H

#include <jansson.h>

#include "base/files.h"
#include "base/json.h"
#include "base/memory.h"

enum { MAX_PROBLEMS = 1000 };

typedef struct JsonSource {
    char *name, *text;
    json_t *parsed; /* owns every key and string */
    AshProblems *problems;
    struct JsonSource *next; /* among those that one root owns */
} JsonSource;

struct AshJson {
    const JsonSource *source;
    const json_t *parsed;
    const char *key;        /* NULL unless it is a member of an object */
    const char *list_key;   /* for an element of an array: the nearest key above it */
    int offset, key_offset; /* bytes into the source's text */
    int end;                /* likewise: just past the value */
    ARRAY(AshJson *) children;
    AshNames asked; /* the keys that getters have looked for here */
    bool is_used, is_skipped;
    JsonSource *owned_sources; /* only in a root */
};

/* The index of a member among an object's children, or -1. */
int json_member_index(const AshJson *object, const char *key);

/* Adds a problem at a byte offset. */
void json_report(const JsonSource *source, int offset, const char *cause);

#endif
