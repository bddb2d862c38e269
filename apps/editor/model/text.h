/* Short text. */
#ifndef EDITOR_TEXT_H
#define EDITOR_TEXT_H

#include "ashlar/files.h"

#define COUNT_OF(array) ((int)(sizeof(array) / sizeof *(array)))

enum { TEXT_SIZE = 4096 }; /* holds any path */

/* Room for a text. It lasts until the end of the enclosing block, as do the results of the other
 * macros here. */
#define SCRATCH ((char[TEXT_SIZE]){0})

/* A list of texts that ends with NULL. */
#define TEXTS(...) ((const char *const[]){__VA_ARGS__, NULL})

/* Like printf. */
#define FORMAT(...) text_print(SCRATCH, __VA_ARGS__)
char *text_print(char *buffer, const char *format, ...) ASH_PRINTF(2, 3);

/* These abort when memory runs out. A copy of NULL is NULL. */
void *allocate_zeroed(size_t size);
char *text_duplicate(const char *text);

/* Frees `*place`, and puts a copy of `text` there. */
void text_replace(char **place, const char *text);

/* `texts` ends with NULL. */
bool text_is_among(const char *text, const char *const *texts);

/* The index of a name, or -1. */
int names_index(const AshNames *names, const char *name);

/* Adds a copy, unless it is there already. Returns whether it did. */
bool names_include(AshNames *names, const char *name);

/* Of UTF-8. Any letter beyond ASCII counts as part of a word. */
bool byte_continues_character(char byte);
bool byte_is_in_word(char byte);

/* Folds a part into a checksum, which tells whether anything has changed. */
static inline uint64_t checksum_add(uint64_t sum, int64_t part) {
    sum = (sum ^ (uint64_t)part) * UINT64_C(0x9E3779B97F4A7C15); /* odd, with well mixed bits */
    return sum ^ sum >> 32;
}

/* Both ignore the case of ASCII letters. */
bool text_contains(const char *text, const char *part);
bool text_ends_with(const char *text, const char *ending);

/* "point_light" becomes "Point light". */
#define TITLE(name) text_make_title(FORMAT("%s", (name)))
char *text_make_title(char *text);

/* Text as a JSON string. One that is too long loses its closing quote, and so is refused. */
#define QUOTED(text) text_quote(SCRATCH, (text))
const char *text_quote(char *buffer, const char *text);

#endif
