/* A scene's skybox: a folder of six pictures, named by either of the two common conventions. */
#include "content/sky.h"

static const char *const SIDE_NAMES[ASH_SIDE_COUNT][2] = {{"east", "right"}, {"west", "left"},
                                                          {"up", "top"},     {"down", "bottom"},
                                                          {"south", "back"}, {"north", "front"}};
static const char *const EXTENSIONS[] = {"png", "jpg", "jpeg", "tga", "bmp"};

static bool read_side(FileWatch *watch, const PackStack *packs, const char *folder, int side,
                      AshImage *face, AshError *error) {
    char *found = NULL;
    for (int i = 0; !found && i < 2 * COUNT_OF(EXTENSIONS); i++) {
        char *path = string_format("%s/%s.%s", folder, SIDE_NAMES[side][i % 2], EXTENSIONS[i / 2]);
        found = watch_find(watch, packs, path, NULL);
        free(path);
    }
    if (!found) {
        return ash_fail(error, "the skybox folder \"%s\" has no picture named %s or %s", folder,
                        SIDE_NAMES[side][0], SIDE_NAMES[side][1]);
    }
    bool loaded = ash_image_load(found, face, error);
    free(found);
    return loaded;
}

bool skybox_read(FileWatch *watch, const PackStack *packs, const char *folder,
                 AshImage faces[ASH_SIDE_COUNT], AshError *error) {
    bool is_read = true;
    for (int side = 0; side < ASH_SIDE_COUNT; side++) {
        AshImage *face = &faces[side];
        *face = (AshImage){0};
        is_read = is_read && read_side(watch, packs, folder, side, face, error);
        int size = faces[0].width;
        if (!is_read || (face->width == size && face->height == size && size <= MAX_SKY_IMAGE_SIDE))
            continue;
        is_read =
            ash_fail(error,
                     "the skybox \"%s\" needs six equal squares of at most %d a side, but "
                     "%s is %dx%d",
                     folder, MAX_SKY_IMAGE_SIDE, SIDE_NAMES[side][0], face->width, face->height);
    }
    for (int side = 0; !is_read && side < ASH_SIDE_COUNT; side++) free(faces[side].pixels);
    return is_read;
}
