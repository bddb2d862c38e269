#include "store/store.h"

static char *copy_if_set(const char *text) {
    return text ? string_copy(text) : NULL;
}

static AshNames copy_strings(const AshNames *list) {
    AshNames copy = {0};
    for (int i = 0; i < list->count; i++) ARRAY_PUSH(copy, string_copy(list->items[i]));
    return copy;
}

WorldInfo world_info_copy(const WorldInfo *info) {
    WorldInfo copy = *info;
    copy.preset_source = copy_if_set(info->preset_source);
    copy.preset = copy_if_set(info->preset);
    copy.packs = copy_strings(&info->packs);
    copy.block_names = copy_strings(&info->block_names);
    return copy;
}

void world_info_free(WorldInfo *info) {
    free(info->preset_source);
    free(info->preset);
    ash_names_free(&info->packs);
    ash_names_free(&info->block_names);
    *info = (WorldInfo){0};
}
