#include "base/memory.h"

#include <stdarg.h>
#include <stdio.h>
#include <string.h>

static void *checked(void *memory) {
    if (!memory) abort();
    return memory;
}

void *memory_alloc(size_t bytes) {
    return checked(malloc(bytes ? bytes : 1));
}

void *memory_zeroed(size_t count, size_t size) {
    return checked(calloc(count ? count : 1, size));
}

void *memory_resize(void *memory, size_t bytes) {
    return checked(realloc(memory, bytes ? bytes : 1));
}

void *memory_copy(const void *source, size_t bytes) {
    void *copy = memory_alloc(bytes);
    if (bytes) memcpy(copy, source, bytes);
    return copy;
}

char *string_copy(const char *text) {
    return memory_copy(text, strlen(text) + 1);
}

char *string_format(const char *format, ...) {
    char *text = NULL;
    va_list arguments;
    va_start(arguments, format);
    int length = vasprintf(&text, format, arguments);
    va_end(arguments);
    return checked(length < 0 ? NULL : text);
}

void ash_free(void *memory) {
    free(memory);
}
