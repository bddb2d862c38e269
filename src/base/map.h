/* A hash map from 64-bit keys to pointers that are not NULL. Zero is an empty map. */
#ifndef BASE_MAP_H
#define BASE_MAP_H

#include <stdint.h>

typedef struct MapEntry {
    uint64_t key;
    void *value; /* NULL in a free entry */
} MapEntry;

typedef struct Map {
    MapEntry *entries;
    int count, capacity;
} Map;

/* NULL for a key that is not there. */
void *map_get(const Map *map, uint64_t key);
void map_put(Map *map, uint64_t key, void *value);
void map_remove(Map *map, uint64_t key);

/* Visits every value, then returns NULL. Start `cursor` at 0, and leave the map unchanged. */
void *map_next(const Map *map, int *cursor);

/* Empties the map. The values are the caller's to free. */
void map_free(Map *map);

#endif
