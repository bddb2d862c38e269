#include "editor/model/text.h"

#include <ctype.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "ashlar/json.h"
#include "game/list.h"

char *text_print(char *buffer, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(buffer, TEXT_SIZE, format, arguments);
    va_end(arguments);
    return buffer;
}

void *allocate_zeroed(size_t size) {
    void *memory = calloc(1, size ? size : 1);
    if (!memory) abort();
    return memory;
}

char *text_duplicate(const char *text) {
    return text ? memcpy(allocate_zeroed(strlen(text) + 1), text, strlen(text) + 1) : NULL;
}

void text_replace(char **place, const char *text) {
    char *copy = text_duplicate(text);
    free(*place);
    *place = copy;
}

bool text_is_among(const char *text, const char *const *texts) {
    while (*texts && strcmp(*texts, text) != 0) texts++;
    return *texts != NULL;
}

int names_index(const AshNames *names, const char *name) {
    for (int i = 0; i < names->count; i++) {
        if (strcmp(names->items[i], name) == 0) return i;
    }
    return -1;
}

bool names_include(AshNames *names, const char *name) {
    bool is_new = names_index(names, name) < 0;
    if (is_new) *LIST_ADD(*names) = text_duplicate(name);
    return is_new;
}

bool byte_continues_character(char byte) {
    return ((unsigned char)byte & 0xC0) == 0x80;
}

bool byte_is_in_word(char byte) {
    return !isascii(byte) || isalnum(byte) || byte == '_';
}

bool text_contains(const char *text, const char *part) {
    return strcasestr(text, part) != NULL;
}

bool text_ends_with(const char *text, const char *ending) {
    size_t length = strlen(text), wanted = strlen(ending);
    return length >= wanted && strcasecmp(text + length - wanted, ending) == 0;
}

char *text_make_title(char *text) {
    if (*text >= 'a' && *text <= 'z') *text = (char)(*text - 'a' + 'A');
    for (char *at = text; (at = strchr(at, '_'));) *at = ' ';
    return text;
}

const char *text_quote(char *buffer, const char *text) {
    AshJsonWriter *writer = ash_json_start(ASH_JSON_ONE_LINE);
    ash_json_put_string(writer, NULL, text);
    char *json = ash_json_finish(writer);
    text_print(buffer, "%s", json);
    ash_free(json);
    return buffer;
}
