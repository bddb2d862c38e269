/* Finds the images and templates that a preset names, and embeds copies of them: a template as
 * itself, and an image as a PNG file in base 64. */
#include <string.h>

#include "content/build.h"
#include "content/preset_reader.h"
#include "formats/image.h"

enum { DIGIT_BITS = 6, MAX_MAP_SIDE = 4096 };
static const char DIGITS[] = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";

static char *encode_base64(Bytes bytes) {
    size_t length = (bytes.size * 8 + DIGIT_BITS - 1) / DIGIT_BITS;
    char *text = NEW_ARRAY(char, length + 1);
    for (size_t i = 0; i < length; i++) {
        size_t byte = i * DIGIT_BITS / 8, skipped = i * DIGIT_BITS % 8;
        int pair = bytes.data[byte] << 8 | (byte + 1 < bytes.size ? bytes.data[byte + 1] : 0);
        text[i] = DIGITS[pair >> (16 - DIGIT_BITS - skipped) & 63];
    }
    return text;
}

/* Stops at the first character that is not a digit. */
static Bytes decode_base64(const char *text) {
    Bytes bytes = {NEW_ARRAY(uint8_t, strlen(text) + 1), 0};
    uint32_t bits = 0;
    int bit_count = 0;
    for (const char *digit; *text && (digit = strchr(DIGITS, *text)); text++) {
        bits = bits << DIGIT_BITS | (uint32_t)(digit - DIGITS);
        bit_count += DIGIT_BITS;
        if (bit_count < 8) continue;
        bit_count -= 8;
        bytes.data[bytes.size++] = (uint8_t)(bits >> bit_count);
    }
    return bytes;
}

/* Beside the preset that names it, if that is a loose file, or else in the packs. */
static char *find_file(const PresetFiles *files, const AshJson *name, const char *path) {
    AshError error;
    char *found = NULL;
    bool loose = names_find(&files->loose_presets, json_file_of(name)) >= 0;
    if (!files->packs) {
        ash_fail(&error, "\"%s\" is not embedded", path);
    } else {
        if (loose) {
            char *folder = path_folder(json_file_of(name));
            found = pack_find(folder, path, &error);
            free(folder);
        }
        if (!found && (!loose || packs_have(files->packs, path))) {
            found = packs_find(files->packs, path, &error);
        }
    }
    if (!found) ash_json_fail(name, "%s", error.message);
    return found;
}

static bool needs_copy(PresetFiles *files, const char *path) {
    if (!files->copies || names_find(&files->copied, path) >= 0) return false;
    names_add(&files->copied, path);
    return true;
}

static bool read_image(const PresetFiles *files, AshJson *name, const char *path, AshImage *image) {
    AshError error;
    bool read;
    const char *embedded = ash_json_string(files->embedded, path, NULL);
    if (embedded) {
        Bytes bytes = decode_base64(embedded);
        read = image_decode(path, bytes.data, bytes.size, image, &error);
        free(bytes.data);
    } else {
        char *found = find_file(files, name, path);
        if (!found) return false;
        read = ash_image_load(found, image, &error);
        free(found);
    }
    return read || ash_json_fail(name, "%s", error.message);
}

void preset_load_image(PresetFiles *files, AshJson *name, AshImage *image) {
    const char *path = ash_json_string(name, NULL, NULL);
    if (!path || !read_image(files, name, path, image)) return;
    if (image->width > MAX_MAP_SIDE || image->height > MAX_MAP_SIDE) {
        ash_json_fail(name, "\"%s\" is %dx%d pixels; a map may be at most %d a side", path,
                      image->width, image->height, MAX_MAP_SIDE);
    } else if (needs_copy(files, path)) {
        Bytes png = image_encode_png(image);
        char *text = encode_base64(png);
        ash_json_put_string(files->copies, path, text);
        free(text);
        free(png.data);
    }
}

/* A .vox or a schematic is turned into a template, so that a world does not depend on the packs'
 * import tables. */
static char *template_of(const AshContent *content, Bytes file, const VolumeTask *task) {
    Volume volume;
    Swatches swatches;
    if (!volume_decode(file, &volume, &swatches, task)) return NULL;
    AshBuild *build = build_translate(content, &volume, &swatches, task->error);
    char *text = build ? build_template(build, task) : NULL;
    swatches_free(&swatches);
    ash_build_destroy(build);
    return text;
}

static AshJson *load_template(const PresetFiles *files, const AshJson *name, const char *path) {
    AshError error;
    Bytes file = {0};
    AshJson *json = NULL;
    if (!file_read(path, MAX_VOLUME_FILE_BYTES, &file, &error) || !volume_is_recognised(file)) {
        json = ash_json_load(path, json_problems_of(name));
    } else {
        char *text = template_of(files->content, file, &(VolumeTask){path, .error = &error});
        if (text) json = ash_json_parse(path, text, json_problems_of(name));
        if (!text) ash_json_fail(name, "%s", error.message);
        free(text);
    }
    free(file.data);
    return json;
}

AshJson *preset_load_json(PresetFiles *files, AshJson *name, AshJson **document) {
    *document = NULL;
    const char *path = ash_json_string(name, NULL, NULL);
    if (!path) return NULL;
    AshJson *json = ash_json_get(files->embedded, path);
    if (!json) {
        char *found = find_file(files, name, path);
        if (found) json = *document = load_template(files, name, found);
        free(found);
    }
    if (json && needs_copy(files, path)) ash_json_put_value(files->copies, path, json);
    return json;
}

/* A world that has lost a pack keeps placeholders under its blocks' own names. So where a preset
 * uses an alias or spells out a default state, the block's own name is embedded too. */
bool preset_find_block(PresetFiles *files, const BlockTable *blocks, const char *name,
                       AshBlock *block, AshError *error) {
    const char *wanted = ash_json_string(files->embedded, name, name);
    if (!block_table_find(blocks, wanted, block, error)) return false;
    const char *own_name = blocks->states[*block].name;
    if (strcmp(own_name, name) != 0 && needs_copy(files, name)) {
        ash_json_put_string(files->copies, name, own_name);
    }
    return true;
}

/* How a block turns depends on the packs, which may change or go. So each turn that makes another
 * block is embedded, and in a world's preset no other does. */
const char *preset_turned_name(PresetFiles *files, const BlockTable *blocks, AshBlock block,
                               int quarter_turns) {
    const char *own_name = blocks->states[block].name;
    if (files->packs) block = block_turned(blocks, block, false, quarter_turns);
    char *key = string_format("%s turned %d", own_name, quarter_turns);
    const char *name = ash_json_string(files->embedded, key, blocks->states[block].name);
    if (strcmp(name, own_name) != 0 && needs_copy(files, key)) {
        ash_json_put_string(files->copies, key, name);
    }
    free(key);
    return name;
}
