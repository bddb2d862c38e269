#include "base/text.h"

#include <stdarg.h>
#include <stdio.h>
#include <string.h>

#include "base/memory.h"

enum {
    BYTE_ORDER_MARK = 0xFEFF,
    END_OF_FILE_MARK = 0x1A, /* old Windows tools leave one at the end */
    HIGH_SURROGATE = 0xD800,
    LOW_SURROGATE = 0xDC00,
    SURROGATE_END = 0xE000,
    LAST_CODE_POINT = 0x10FFFF,
};

/* Growing text */

/* Makes the text longer, and returns where the new bytes go. */
static char *extend(Text *text, size_t count) {
    if (!text->chars || text->length + count >= text->capacity) {
        text->capacity = (text->length + count) * 3 / 2 + 64;
        text->chars = memory_resize(text->chars, text->capacity);
    }
    char *added = text->chars + text->length;
    text->length += count;
    added[count] = '\0';
    return added;
}

void text_add_bytes(Text *text, const void *bytes, size_t count) {
    memcpy(extend(text, count), bytes, count);
}

void text_add(Text *text, const char *string) {
    text_add_bytes(text, string, strlen(string));
}

void text_add_character(Text *text, uint32_t code_point) {
    static const uint8_t lead_bits[] = {0x00, 0xC0, 0xE0, 0xF0};
    int extra = (code_point >= 0x80) + (code_point >= 0x800) + (code_point >= 0x10000);
    char *bytes = extend(text, (size_t)extra + 1);
    for (int i = extra; i > 0; i--, code_point >>= 6) bytes[i] = (char)(0x80 | (code_point & 0x3F));
    bytes[0] = (char)(lead_bits[extra] | code_point);
}

void text_add_format(Text *text, const char *format, ...) {
    char *added = NULL;
    va_list arguments;
    va_start(arguments, format);
    if (vasprintf(&added, format, arguments) < 0) abort();
    va_end(arguments);
    text_add(text, added);
    free(added);
}

char *text_take(Text *text) {
    char *chars = text->chars ? text->chars : string_copy("");
    *text = (Text){0};
    return chars;
}

/* UTF-8 */

static bool is_surrogate(uint32_t code) {
    return code >= HIGH_SURROGATE && code < SURROGATE_END;
}

/* Returns the length of the sequence at `bytes`, or 0 if it is not valid. */
static size_t read_sequence(const uint8_t *bytes, size_t size, uint32_t *code_point) {
    static const uint32_t smallest[] = {0, 0, 0x80, 0x800, 0x10000};
    *code_point = bytes[0];
    if (bytes[0] < 0x80) return 1;
    size_t length = bytes[0] >= 0xF0 ? 4 : bytes[0] >= 0xE0 ? 3 : 2;
    if (bytes[0] < 0xC0 || bytes[0] >= 0xF8 || length > size) return 0;
    uint32_t code = bytes[0] & (0x7FU >> length);
    for (size_t i = 1; i < length; i++) {
        if ((bytes[i] & 0xC0) != 0x80) return 0;
        code = code << 6 | (bytes[i] & 0x3FU);
    }
    *code_point = code;
    return code >= smallest[length] && code <= LAST_CODE_POINT && !is_surrogate(code) ? length : 0;
}

uint32_t utf8_next(const char **cursor) {
    uint32_t code_point;
    size_t length = read_sequence((const uint8_t *)*cursor, SIZE_MAX, &code_point);
    *cursor += length ? length : 1;
    return length ? code_point : REPLACEMENT_CHARACTER;
}

static bool is_utf8(const uint8_t *bytes, size_t size) {
    uint32_t code_point;
    for (size_t at = 0, length; at < size; at += length) {
        length = read_sequence(bytes + at, size - at, &code_point);
        if (!length) return false;
    }
    return true;
}

static uint32_t lower_case(uint32_t code) {
    bool is_latin = (code >= 'A' && code <= 'Z') || (code >= 0xC0 && code <= 0xDE && code != 0xD7);
    bool is_greek = code >= 0x391 && code <= 0x3AB, is_cyrillic = code >= 0x410 && code <= 0x42F;
    return is_latin || is_greek || is_cyrillic ? code + ('a' - 'A') : code;
}

bool text_equal_in_any_case(const char *a, const char *b) {
    while (*a && *b) {
        if (lower_case(utf8_next(&a)) != lower_case(utf8_next(&b))) return false;
    }
    return *a == *b;
}

/* Decoding */

static uint32_t from_windows_1252(uint8_t byte) {
    /* It differs from Latin-1 only in 0x80 to 0x9F. */
    static const uint16_t specials[32] = {
        0x20AC, 0x0081, 0x201A, 0x0192, 0x201E, 0x2026, 0x2020, 0x2021, 0x02C6, 0x2030, 0x0160,
        0x2039, 0x0152, 0x008D, 0x017D, 0x008F, 0x0090, 0x2018, 0x2019, 0x201C, 0x201D, 0x2022,
        0x2013, 0x2014, 0x02DC, 0x2122, 0x0161, 0x203A, 0x0153, 0x009D, 0x017E, 0x0178,
    };
    return byte >= 0x80 && byte < 0xA0 ? specials[byte - 0x80] : byte;
}

/* Each line is judged alone, so a file that two editors have written to still reads well. */
static bool add_byte_line(Text *text, const uint8_t *bytes, size_t size) {
    static const uint8_t mark[] = {0xEF, 0xBB, 0xBF};
    if (memchr(bytes, 0, size)) return false;
    while (size >= sizeof mark && memcmp(bytes, mark, sizeof mark) == 0) {
        bytes += sizeof mark;
        size -= sizeof mark;
    }
    if (is_utf8(bytes, size)) {
        text_add_bytes(text, bytes, size);
    } else {
        for (size_t i = 0; i < size; i++) text_add_character(text, from_windows_1252(bytes[i]));
    }
    return true;
}

static bool add_utf16_line(Text *text, Encoding encoding, const uint8_t *bytes, size_t size) {
    if (size % 2) return false;
    for (size_t at = 0; at < size; at += 2) {
        uint32_t code = text_unit(encoding, bytes + at);
        if (is_surrogate(code) && code < LOW_SURROGATE && at + 2 < size) {
            at += 2;
            uint32_t low = text_unit(encoding, bytes + at);
            if (!is_surrogate(low) || low < LOW_SURROGATE) return false;
            code = 0x10000 + ((code - HIGH_SURROGATE) << 10) + (low - LOW_SURROGATE);
        }
        if (code == 0 || is_surrogate(code)) return false;
        if (code != BYTE_ORDER_MARK) text_add_character(text, code);
    }
    return true;
}

bool text_add_line(Text *text, Encoding encoding, const uint8_t *bytes, size_t size) {
    size_t unit = text_unit_size(encoding);
    if (size >= unit && text_unit(encoding, bytes + size - unit) == END_OF_FILE_MARK) size -= unit;
    extend(text, 0);
    return encoding == ENCODING_BYTES ? add_byte_line(text, bytes, size)
                                      : add_utf16_line(text, encoding, bytes, size);
}

Encoding text_detect(const uint8_t *bytes, size_t size) {
    enum { SAMPLE_BYTES = 1024 };
    if (size < 2) return ENCODING_BYTES;
    if (text_unit(ENCODING_UTF16_LITTLE, bytes) == BYTE_ORDER_MARK) return ENCODING_UTF16_LITTLE;
    if (text_unit(ENCODING_UTF16_BIG, bytes) == BYTE_ORDER_MARK) return ENCODING_UTF16_BIG;

    /* Without a mark, UTF-16 shows by the zero high bytes of its ASCII characters. */
    size_t sample = size < SAMPLE_BYTES ? size : SAMPLE_BYTES, zeros[2] = {0};
    for (size_t i = 0; i < sample; i++) zeros[i % 2] += bytes[i] == 0;
    if ((zeros[0] + zeros[1]) * 8 < sample) return ENCODING_BYTES;
    return zeros[1] > zeros[0] ? ENCODING_UTF16_LITTLE : ENCODING_UTF16_BIG;
}

size_t text_line_size(Encoding encoding, const uint8_t *bytes, size_t size) {
    size_t step = text_unit_size(encoding);
    for (size_t at = 0; at + step <= size; at += step) {
        uint32_t unit = text_unit(encoding, bytes + at);
        if (unit == '\n' || unit == '\r') return at;
    }
    return size;
}

char *text_decode(const char *name, const void *bytes, size_t size, AshError *error) {
    const uint8_t *at = bytes, *end = at + size;
    Encoding encoding = text_detect(at, size);
    size_t step = text_unit_size(encoding);
    Text text = {0};
    for (int line = 1; at < end; line++) {
        size_t line_size = text_line_size(encoding, at, (size_t)(end - at));
        if (!text_add_line(&text, encoding, at, line_size)) {
            free(text.chars);
            ash_fail(error, "%s:%d:1: this is not text; save the file as UTF-8", name, line);
            return NULL;
        }
        at += line_size;
        if (at == end) break;
        bool is_pair = text_unit(encoding, at) == '\r' && (size_t)(end - at) >= 2 * step &&
                       text_unit(encoding, at + step) == '\n';
        at += is_pair ? 2 * step : step;
        text_add(&text, "\n");
    }
    return text_take(&text);
}
