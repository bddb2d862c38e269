/* Reading JSON that people write, and writing JSON.
 *
 * Reading never stops at a wrong value: a getter adds a located problem to a list and returns its
 * fallback, so a reader is straight-line code that looks at the list once, at the end.
 *
 *     AshProblems problems = {0};
 *     AshJson *root = ash_json_load(path, &problems);
 *     double fov = ash_json_number(root, "fov", 72, 30, 120);
 *     ash_json_report_unknown(root);
 *     ash_json_free(root);
 *     return ash_problems_finish(&problems, error);
 *
 * Use a document from one thread. */
#ifndef ASHLAR_JSON_H
#define ASHLAR_JSON_H

#include "ashlar/base.h"

/* Problems */

typedef struct AshProblem {
    char *file;       /* NULL if the cause names it */
    int line, column; /* from 1; 0 for the file as a whole */
    char *cause;
    char *message; /* "file:line:column: cause" */
} AshProblem;

/* Zero is an empty list. */
typedef struct AshProblems {
    AshProblem *items;
    int count, capacity;
} AshProblems;

/* A problem that is already in the list is not added again. */
ASH_API void ash_problems_add(AshProblems *problems, const char *file, int line, int column,
                              const char *format, ...) ASH_PRINTF(5, 6);

/* Frees the list. True if it was empty; otherwise the error gives the first problem and the number
 * of others. */
ASH_API bool ash_problems_finish(AshProblems *problems, AshError *error);

/* Reading. Every function accepts NULL for a value, and treats it as missing. */

typedef struct AshJson AshJson;

typedef enum AshJsonKind {
    ASH_JSON_MISSING,
    ASH_JSON_NULL,
    ASH_JSON_BOOL,
    ASH_JSON_NUMBER,
    ASH_JSON_STRING,
    ASH_JSON_ARRAY,
    ASH_JSON_OBJECT,
} AshJsonKind;

/* Comments and trailing commas are allowed; a duplicate key is not. After a fault of syntax the
 * result is NULL. `problems` must outlive the document. `name` stands for the file in messages. */
ASH_API AshJson *ash_json_load(const char *path, AshProblems *problems);
ASH_API AshJson *ash_json_parse(const char *name, const char *text, AshProblems *problems);

/* Frees a document, with every value and string that came from it. */
ASH_API void ash_json_free(AshJson *root);

ASH_API AshJsonKind ash_json_kind(const AshJson *value);

/* A member of any kind, or NULL. The second form reports one that is missing. */
ASH_API AshJson *ash_json_get(AshJson *object, const char *key);
ASH_API AshJson *ash_json_require(AshJson *object, const char *key);

/* The elements of an array or the members of an object, in order, and a member's key. */
ASH_API int ash_json_count(const AshJson *value);
ASH_API AshJson *ash_json_at(AshJson *value, int index);
ASH_API const char *ash_json_key(const AshJson *member);

/* Typed getters read the member `key` of `from`, or `from` itself if `key` is NULL. A missing or
 * null member gives the fallback; so does a wrong one, which is also reported. Ranges are
 * inclusive. */
ASH_API AshJson *ash_json_object(AshJson *from, const char *key);
ASH_API AshJson *ash_json_array(AshJson *from, const char *key);
ASH_API bool ash_json_bool(AshJson *from, const char *key, bool fallback);
ASH_API int ash_json_int(AshJson *from, const char *key, int fallback, int min, int max);
ASH_API double ash_json_number(AshJson *from, const char *key, double fallback, double min,
                               double max);
ASH_API const char *ash_json_string(AshJson *from, const char *key, const char *fallback);

/* The index of a string in `names`, which ends with NULL. */
ASH_API int ash_json_choice(AshJson *from, const char *key, int fallback, const char *const *names);

/* "#rrggbb" or "#rrggbbaa". */
ASH_API AshColor ash_json_color(AshJson *from, const char *key, AshColor fallback);

/* An array of exactly `count` numbers. If it is missing or wrong, `numbers` is left alone. */
ASH_API bool ash_json_numbers(AshJson *from, const char *key, double *numbers, int count,
                              double min, double max);

/* Adds a problem of the caller's own, placed at a value. Always returns false. */
ASH_API bool ash_json_fail(const AshJson *value, const char *format, ...) ASH_PRINTF(2, 3);

/* Call once, after reading. In every object under `root` that a getter has looked into, it reports
 * the keys that none asked for, each with the nearest key that was. "$schema" is always allowed. */
ASH_API void ash_json_report_unknown(AshJson *root);

/* The value under `root` at which a problem was placed, or NULL. */
ASH_API AshJson *ash_json_locate(AshJson *root, const AshProblem *problem);

/* Changes one value in a document's text, and keeps its comments and layout. `path` is keys from
 * the top down, ending with NULL; in a list the key is an index, and one past the end adds an item.
 * Missing objects are added. `value` is JSON text, or NULL to remove. Free with ash_free. */
ASH_API char *ash_json_edit(const char *text, const char *const *path, const char *value,
                            AshError *error);

/* Likewise gives the member at `path` another key, in its place. Fails if the key is taken. */
ASH_API char *ash_json_rename(const char *text, const char *const *path, const char *key,
                              AshError *error);

/* Writing. `key` is NULL for the outermost value and inside an array. */

typedef struct AshJsonWriter AshJsonWriter;
typedef enum AshJsonLayout { ASH_JSON_ONE_LINE, ASH_JSON_INDENTED } AshJsonLayout;

ASH_API AshJsonWriter *ash_json_start(AshJsonLayout layout);

/* Closes whatever is open and frees the writer. Free the text with ash_free. Only indented text
 * ends with a newline. */
ASH_API char *ash_json_finish(AshJsonWriter *writer);

ASH_API void ash_json_begin_object(AshJsonWriter *writer, const char *key);
ASH_API void ash_json_begin_array(AshJsonWriter *writer, const char *key);
ASH_API void ash_json_end(AshJsonWriter *writer);

/* NULL is written as null, and bytes that are not UTF-8 as U+FFFD. */
ASH_API void ash_json_put_string(AshJsonWriter *writer, const char *key, const char *text);
ASH_API void ash_json_put_bool(AshJsonWriter *writer, const char *key, bool value);
ASH_API void ash_json_put_int(AshJsonWriter *writer, const char *key, int64_t value);

/* The shortest form that reads back the same; null if it is not finite. */
ASH_API void ash_json_put_number(AshJsonWriter *writer, const char *key, double value);
ASH_API void ash_json_put_numbers(AshJsonWriter *writer, const char *key, const double *numbers,
                                  int count);

/* A copy of a value that was read. */
ASH_API void ash_json_put_value(AshJsonWriter *writer, const char *key, const AshJson *value);

#endif
