#include "base/files.h"
#include "store/store.h"

static char *copy_if_set(const char *text) {
    return text ? string_copy(text) : NULL;
}

WorldInfo world_info_copy(const WorldInfo *info) {
    WorldInfo copy = *info;
    copy.preset_source = copy_if_set(info->preset_source);
    copy.preset = copy_if_set(info->preset);
    copy.packs = names_copy(&info->packs);
    copy.block_names = names_copy(&info->block_names);
    copy.seals = names_copy(&info->seals);
    copy.folder = copy_if_set(info->folder);
    return copy;
}

void world_info_free(WorldInfo *info) {
    free(info->preset_source);
    free(info->preset);
    ash_names_free(&info->packs);
    ash_names_free(&info->block_names);
    ash_names_free(&info->seals);
    free(info->folder);
    *info = (WorldInfo){0};
}
