#include "world/world.h"

const SectionLight *light_cache_get(AshWorld *world, ColumnPos pos, int level) {
    LightCache *cache = &world->light_cache;
    CachedLight *oldest = &cache->entries[0];
    for (CachedLight *entry = oldest; entry < cache->entries + CACHED_LIGHTS; entry++) {
        if (entry->light && entry->level == level && column_key(entry->pos) == column_key(pos)) {
            entry->last_used = ++cache->clock;
            return entry->light;
        }
        if (entry->last_used < oldest->last_used) oldest = entry;
    }

    LightField *field = world_own_scratch(world)->light;
    Neighbourhood around = slots_load_around(world, pos);
    light_field_compute(field, &around, world_blocks(world), level, level);
    neighbourhood_release(&around);
    free(oldest->light);
    *oldest = (CachedLight){light_field_section(field, level), pos, level, ++cache->clock};
    return oldest->light;
}

void light_cache_forget(LightCache *cache, AshBox box) {
    for (CachedLight *entry = cache->entries; entry < cache->entries + CACHED_LIGHTS; entry++) {
        if (!entry->light) continue;
        if (box_is_empty(box_overlap(box, section_box(entry->pos, entry->level)))) continue;
        free(entry->light);
        *entry = (CachedLight){0};
    }
}

void light_cache_clear(LightCache *cache) {
    for (int i = 0; i < CACHED_LIGHTS; i++) free(cache->entries[i].light);
    *cache = (LightCache){0};
}
