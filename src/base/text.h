/* The one decoder that all text goes through, and text that grows. */
#ifndef BASE_TEXT_H
#define BASE_TEXT_H

#include "ashlar/base.h"

enum { REPLACEMENT_CHARACTER = 0xFFFD };

/* Zero is empty. Once anything has been added, `chars` ends with a zero byte; free it when done. */
typedef struct Text {
    char *chars;
    size_t length, capacity;
} Text;

void text_add(Text *text, const char *string);
void text_add_bytes(Text *text, const void *bytes, size_t count);
void text_add_character(Text *text, uint32_t code_point);
void text_add_format(Text *text, const char *format, ...) ASH_PRINTF(2, 3);

/* Hands over the characters, never NULL, and leaves the text empty. */
char *text_take(Text *text);

/* Reads one character and steps past it. A byte that is not UTF-8 gives REPLACEMENT_CHARACTER. */
uint32_t utf8_next(const char **cursor);

/* Turns UTF-8 or UTF-16, with or without a byte-order mark, or Windows-1252 into UTF-8 with "\n"
 * line endings. Fails for bytes that are not text; `name` is for the message. The caller frees the
 * result. */
char *text_decode(const char *name, const void *bytes, size_t size, AshError *error);

#endif
