#include "content/manifest.h"

#include <math.h>

enum { MAX_GRID = 256, CLASSIC_GRID = 16, MAX_FPS = 60 };

static const AshFormat pack_format = {.name = "pack", .version_key = "format"};

TintChoice tint_read(AshJson *from, const char *key) {
    static const char *const names[] = {"grass", "foliage", "none", "#rrggbb", NULL};
    const char *word = ash_json_string(from, key, NULL);
    TintChoice tint = {word != NULL, TINT_NONE, {255, 255, 255, 255}};
    if (word && word[0] == '#') {
        tint.color = ash_json_color(from, key, tint.color);
    } else if (word) {
        tint.biome = (Tint)ash_json_choice(from, key, TINT_NONE, names);
    }
    return tint;
}

/* The value if it is a string, so that later messages can point at it. */
static AshJson *as_string(AshJson *value) {
    if (ash_json_kind(value) == ASH_JSON_NULL) return NULL;
    return ash_json_string(value, NULL, NULL) ? value : NULL;
}

static void read_texture(Manifest *manifest, AshJson *member) {
    TextureEntry entry = {.member = member};
    bool is_short = ash_json_kind(member) == ASH_JSON_STRING;
    AshJson *object = is_short ? NULL : member;
    entry.image = is_short ? member : as_string(ash_json_get(object, "image"));
    entry.tint = tint_read(object, "tint");
    entry.overlay = as_string(ash_json_get(object, "overlay"));
    entry.overlay_tint = tint_read(object, "overlay_tint");
    entry.fps = ash_json_number(object, "fps", 0, 0.01, MAX_FPS);
    ARRAY_PUSH(manifest->textures, entry);
}

/* Two whole numbers, from `min` to the matching one of `max`. */
static bool read_pair(AshJson *list, int pair[2], int min, const int max[2]) {
    double numbers[2];
    if (!ash_json_numbers(list, NULL, numbers, 2, -INFINITY, INFINITY)) return false;
    for (int i = 0; i < 2; i++)
        pair[i] = ash_json_int(ash_json_at(list, i), NULL, min, min, max[i]);
    return true;
}

static void read_atlas(Manifest *manifest, AshJson *atlas) {
    TextureEntry entry = {.grid = {CLASSIC_GRID, CLASSIC_GRID}};
    entry.image = as_string(ash_json_require(atlas, "image"));
    read_pair(ash_json_get(atlas, "grid"), entry.grid, 1, (int[]){MAX_GRID, MAX_GRID});
    AshJson *cells = ash_json_object(ash_json_require(atlas, "cells"), NULL);
    for (int i = 0; i < ash_json_count(cells); i++) {
        entry.member = ash_json_at(cells, i);
        int last[2] = {entry.grid[0] - 1, entry.grid[1] - 1};
        if (read_pair(entry.member, entry.cell, 0, last) && entry.image) {
            ARRAY_PUSH(manifest->textures, entry);
        }
    }
}

Manifest manifest_read(const char *folder, AshProblems *problems) {
    Manifest manifest = {0};
    if (!pack_has(folder, "pack.json")) return manifest;
    AshJson *root = manifest.root = pack_read_format(folder, "pack.json", &pack_format, problems);
    ash_json_string(root, "title", NULL);
    ash_json_string(root, "description", NULL);
    manifest.font = as_string(ash_json_get(root, "font"));
    manifest.aliases = ash_json_object(root, "aliases");

    AshJson *textures = ash_json_object(root, "textures");
    for (int i = 0; i < ash_json_count(textures); i++) {
        read_texture(&manifest, ash_json_at(textures, i));
    }
    AshJson *atlases = ash_json_array(root, "atlases");
    for (int i = 0; i < ash_json_count(atlases); i++)
        read_atlas(&manifest, ash_json_at(atlases, i));
    ash_json_report_unknown(root);
    return manifest;
}

void manifest_free(Manifest *manifest) {
    ash_json_free(manifest->root);
    free(manifest->textures.items);
}
