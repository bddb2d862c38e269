/* Memory for the game's own things: growable lists, and single values. A list that is zero is
 * empty; free `items` when done. Like the engine, all this aborts when memory runs out, since the
 * world's file is safe at every moment. */
#ifndef GAME_LIST_H
#define GAME_LIST_H

#include <stdlib.h>
#include <string.h>

#define LIST(Type)                                                                                 \
    struct {                                                                                       \
        __typeof__(Type) *items;                                                                   \
        int count, capacity;                                                                       \
    }

/* Gives a pointer to a new last element, which is all zero. Older pointers go stale. */
#define LIST_ADD(list)                                                                             \
    ((list).items =                                                                                \
         list_extend((list).items, (list).count, &(list).capacity, sizeof *(list).items),          \
     &(list).items[(list).count++])

/* The last element takes its place. */
#define LIST_REMOVE(list, index) ((list).items[index] = (list).items[--(list).count])

/* Makes `to` hold what `from` does, in memory of its own. */
#define LIST_COPY(to, from)                                                                        \
    do {                                                                                           \
        (to).count = 0;                                                                            \
        while ((to).count < (from).count) {                                                        \
            int next = (to).count;                                                                 \
            *LIST_ADD(to) = (from).items[next];                                                    \
        }                                                                                          \
    } while (0)

/* All zero. */
static inline void *allocate(size_t size) {
    void *memory = calloc(1, size);
    if (!memory) abort();
    return memory;
}

static inline void *list_extend(void *items, int count, int *capacity, size_t size) {
    if (!items || count == *capacity) {
        *capacity = 2 * count + 4;
        items = realloc(items, (size_t)*capacity * size);
        if (!items) abort();
    }
    memset((char *)items + (size_t)count * size, 0, size);
    return items;
}

#endif
