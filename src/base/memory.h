/* Allocation that cannot fail, and growable arrays.
 *
 * Running out of memory here aborts: sizes that come from users are checked against a limit before
 * they get this far, and the world file is safe at every moment. Free with free(). */
#ifndef BASE_MEMORY_H
#define BASE_MEMORY_H

#include <stddef.h>
#include <stdlib.h>

#include "ashlar/base.h"

#define NEVER_NULL __attribute__((returns_nonnull))

void *memory_alloc(size_t bytes) NEVER_NULL;
void *memory_zeroed(size_t count, size_t size) NEVER_NULL;
void *memory_resize(void *memory, size_t bytes) NEVER_NULL;
void *memory_copy(const void *source, size_t bytes) NEVER_NULL;
char *string_copy(const char *text) NEVER_NULL;
char *string_format(const char *format, ...) ASH_PRINTF(1, 2) NEVER_NULL;

#define NEW(Type) ((Type *)memory_zeroed(1, sizeof(Type)))
#define NEW_ARRAY(Type, count) ((Type *)memory_zeroed((size_t)(count), sizeof(Type)))
#define COUNT_OF(array) ((int)(sizeof(array) / sizeof((array)[0])))

/* A growable array. Zero is empty; free `items` when done. */
#define ARRAY(Type)                                                                                \
    struct {                                                                                       \
        __typeof__(Type) *items;                                                                   \
        int count, capacity;                                                                       \
    }

#define ARRAY_RESERVE(array, total)                                                                \
    ((array).items = array_grow((array).items, &(array).capacity, (total), sizeof *(array).items))

#define ARRAY_PUSH(array, ...)                                                                     \
    (ARRAY_RESERVE(array, (array).count + 1), (array).items[(array).count++] = (__VA_ARGS__))

NEVER_NULL static inline void *array_grow(void *items, int *capacity, int total, size_t size) {
    if (items && total <= *capacity) return items;
    *capacity = total + total / 2 + 8;
    return memory_resize(items, (size_t)*capacity * size);
}

#endif
