#include "content/file_watch.h"

#include "base/text_hash.h"

#define POLL_SECONDS 0.4

uint64_t file_stamp(const char *found) {
    if (!found) return 0;
    AshFileInfo info = ash_file_info(found);
    return mix_bits(text_hash(found) + (uint64_t)info.size) ^
           (uint64_t)(int64_t)(info.modified * 1e6);
}

char *watch_find(FileWatch *watch, const PackStack *packs, const char *path, AshError *error) {
    char *found = packs_find(packs, path, error);
    if (names_find(&watch->paths, path) < 0) {
        names_add(&watch->paths, path);
        watch->stamp += file_stamp(found);
    }
    watch->packs_stamp = packs_identity(packs);
    watch->checked = ash_seconds();
    return found;
}

bool watch_read_image(FileWatch *watch, const PackStack *packs, const char *path, AshImage *image,
                      AshError *error) {
    *image = (AshImage){0};
    char *found = watch_find(watch, packs, path, error);
    bool loaded = found && ash_image_load(found, image, error);
    free(found);
    return loaded;
}

typedef struct WatchedPacks {
    FileWatch *watch;
    const PackStack *packs;
} WatchedPacks;

static char *find_for_model(void *context, const char *path, AshError *error) {
    const WatchedPacks *watched = context;
    return watch_find(watched->watch, watched->packs, path, error);
}

bool watch_read_model(FileWatch *watch, const PackStack *packs, const char *path, ModelData *model,
                      AshError *error) {
    ModelSource source = {path, find_for_model, &(WatchedPacks){watch, packs}};
    return model_data_read(&source, model, error);
}

bool watch_is_stale(FileWatch *watch, const PackStack *packs) {
    double now = ash_seconds();
    if (now < watch->checked + POLL_SECONDS && watch->packs_stamp == packs_identity(packs))
        return false;
    watch->checked = now;
    watch->packs_stamp = packs_identity(packs);
    uint64_t stamp = 0;
    for (int i = 0; i < watch->paths.count; i++) {
        char *found = packs_find(packs, watch->paths.items[i], NULL);
        stamp += file_stamp(found);
        free(found);
    }
    return stamp != watch->stamp;
}

void watch_clear(FileWatch *watch) {
    ash_names_free(&watch->paths);
    *watch = (FileWatch){0};
}
