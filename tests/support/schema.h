/* Keeps a JSON Schema in step with the reader of the same files, by probing the reader.
 *
 * At every place in the samples, a stray key, a stray word or a number just out of range is put in,
 * and the reader's complaint must name the keys, choices or range that the schema has there.
 * Between them the samples must reach every object that the schema describes, but they need not use
 * every key. Known keywords: type, properties, additionalProperties, items, enum, minimum, maximum,
 * anyOf (chosen by type) and $ref (into "definitions"). */
#ifndef TESTS_SUPPORT_SCHEMA_H
#define TESTS_SUPPORT_SCHEMA_H

#include "ashlar/json.h"

/* Reads a whole file's text, and reports through the ash_json_ getters. */
typedef void SchemaReader(const char *text, AshProblems *problems);

/* `samples` are valid documents, and the list ends with NULL. */
void assert_schema_in_step(const char *schema_path, SchemaReader *read, const char *const *samples);

#endif
