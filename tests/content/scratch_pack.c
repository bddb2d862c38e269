#include "content/scratch_pack.h"

#include <string.h>

#include "base/memory.h"

const char *scratch_json(const char *name, const char *text) {
    char *json = string_copy(text);
    for (char *quote = json; (quote = strchr(quote, '\''));) *quote = '"';
    const char *path = scratch_file(name, json);
    free(json);
    return path;
}

void scratch_image(const char *name, int width, int height, AshColor first, AshColor second) {
    AshImage image = {width, height, NEW_ARRAY(AshColor, width * height)};
    for (int i = 0; i < width * height; i++)
        image.pixels[i] = i / width < height / 2 ? first : second;
    AshError error;
    assert_ok(ash_image_save_png(scratch_file(name, ""), &image, &error), error);
    free(image.pixels);
}

AshContent *load_with_pack(const char *pack) {
    const char *folder = pack ? scratch_path(pack) : NULL;
    AshError error;
    AshContent *content = content_load(&(ContentDesc){&folder, pack != NULL, NULL, 0}, &error);
    assert_ok(content, error);
    return content;
}

AshBlock block_named(const AshContent *content, const char *name) {
    AshBlock block;
    AshError error;
    assert_ok(ash_block_find(content, name, &block, &error), error);
    return block;
}

const BlockState *state_named(const AshContent *content, const char *name) {
    return &content->blocks.states[block_named(content, name)];
}
