#include "base/map.h"

#include "base/memory.h"
#include "base/numbers.h"

/* Open addressing with linear probing; the capacity is a power of two, at most half used. */

static int home_of(const Map *map, uint64_t key) {
    return (int)(mix_bits(key) & (uint64_t)(map->capacity - 1));
}

/* The entry that holds `key`, or the free one where it would go. */
static int find(const Map *map, uint64_t key) {
    int index = home_of(map, key);
    while (map->entries[index].value && map->entries[index].key != key) {
        index = (index + 1) & (map->capacity - 1);
    }
    return index;
}

static void grow(Map *map) {
    Map old = *map;
    map->capacity = max_int(16, old.capacity * 2);
    map->entries = NEW_ARRAY(MapEntry, map->capacity);
    for (int i = 0; i < old.capacity; i++) {
        if (old.entries[i].value) map->entries[find(map, old.entries[i].key)] = old.entries[i];
    }
    free(old.entries);
}

void *map_get(const Map *map, uint64_t key) {
    return map->count ? map->entries[find(map, key)].value : NULL;
}

void map_put(Map *map, uint64_t key, void *value) {
    if (map->count * 2 >= map->capacity) grow(map);
    MapEntry *entry = &map->entries[find(map, key)];
    map->count += !entry->value;
    *entry = (MapEntry){key, value};
}

void map_remove(Map *map, uint64_t key) {
    if (!map_get(map, key)) return;
    int wrap = map->capacity - 1;
    int hole = find(map, key);
    /* Later entries of the same run move back, so that no probe stops early at the hole. */
    for (int i = (hole + 1) & wrap; map->entries[i].value; i = (i + 1) & wrap) {
        if (((i - home_of(map, map->entries[i].key)) & wrap) < ((i - hole) & wrap)) continue;
        map->entries[hole] = map->entries[i];
        hole = i;
    }
    map->entries[hole].value = NULL;
    map->count--;
}

void *map_next(const Map *map, int *cursor) {
    while (*cursor < map->capacity) {
        void *value = map->entries[(*cursor)++].value;
        if (value) return value;
    }
    return NULL;
}

void map_free(Map *map) {
    free(map->entries);
    *map = (Map){0};
}
