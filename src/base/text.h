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

/* Knows the letter case of ASCII, Latin-1, Greek and Cyrillic, whatever the locale. */
bool text_equal_in_any_case(const char *a, const char *b);

/* Turns UTF-8 or UTF-16, with or without a byte-order mark, or Windows-1252 into UTF-8 with "\n"
 * line endings. Fails for bytes that are not text; `name` is for the message. The caller frees the
 * result. */
char *text_decode(const char *name, const void *bytes, size_t size, AshError *error);

/* The steps of text_decode, for text that arrives piece by piece. */

typedef enum Encoding { ENCODING_BYTES, ENCODING_UTF16_LITTLE, ENCODING_UTF16_BIG } Encoding;

Encoding text_detect(const uint8_t *bytes, size_t size);

static inline size_t text_unit_size(Encoding encoding) {
    return encoding == ENCODING_BYTES ? 1 : 2;
}

/* The code unit that starts at `bytes`. */
static inline uint32_t text_unit(Encoding encoding, const uint8_t *bytes) {
    if (encoding == ENCODING_BYTES) return bytes[0];
    int high = encoding == ENCODING_UTF16_LITTLE;
    return (uint32_t)bytes[high] << 8 | bytes[!high];
}

/* The number of bytes before the first line ending, or `size` if there is none. */
size_t text_line_size(Encoding encoding, const uint8_t *bytes, size_t size);

/* Decodes one line, without its ending. False if it is not text. */
bool text_add_line(Text *text, Encoding encoding, const uint8_t *bytes, size_t size);

#endif
