#include "content/pictures.h"

#include <string.h>

#include "base/suggest.h"
#include "base/text.h"
#include "content/texels.h"
#include "formats/image.h"

enum { DEFAULT_FPS = 8, MAX_REFERENCES = 32 };

struct Pictures {
    const PackStack *packs;
    const Manifest *manifests;
    AshProblems *problems;
    AshNames *loose; /* for each pack, the names in its textures/ */
    ARRAY(Picture *) read;
    char *atlas_path; /* the atlas last cut from */
    AshImage atlas;
};

/* Loose images */

/* The length of an image's name without its extension, or 0 if it is no image. */
static size_t stem_length(const char *file) {
    return image_has_extension(file) ? (size_t)(strrchr(file, '.') - file) : 0;
}

static bool has_stem(const char *file, const char *stem, bool in_any_case) {
    size_t length = strlen(stem);
    if (strlen(file) <= length || file[length] != '.' || stem_length(file) != length) return false;
    if (!in_any_case) return strncmp(file, stem, length) == 0;
    char *own = string_format("%.*s", (int)length, file);
    bool equal = text_equal_in_any_case(own, stem);
    free(own);
    return equal;
}

/* The image in a folder's list that `stem` means, or NULL. */
static const char *choose_file(Pictures *pictures, const char *pack, const AshNames *files,
                               const char *stem) {
    const char *chosen = NULL;
    for (int in_any_case = 0; in_any_case <= 1 && !chosen; in_any_case++) {
        for (int i = 0; i < files->count; i++) {
            if (!has_stem(files->items[i], stem, in_any_case)) continue;
            if (chosen) {
                ash_problems_add(pictures->problems, pack, 0, 0,
                                 "texture \"%s\" could be \"%s\" or \"%s\"; keep only one", stem,
                                 chosen, files->items[i]);
            }
            chosen = files->items[i];
        }
    }
    return chosen;
}

/* The path within one pack of the image that `name` means, or NULL. The caller frees it. */
static char *find_loose(Pictures *pictures, int pack, const char *name) {
    const char *folder = packs_folder(pictures->packs, pack);
    if (!path_stays_inside(name)) return string_copy(name); /* to be refused */
    if (image_has_extension(name)) {
        if (pack_has(folder, name)) return string_copy(name);
        char *path = path_join("textures", name);
        if (pack_has(folder, path)) return path;
        free(path);
        return NULL;
    }
    const char *stem = pack_path_name(name);
    char *parent = string_format("textures/%.*s", (int)(stem - name), name);
    AshNames nested = stem > name ? pack_list(folder, parent) : (AshNames){0};
    const AshNames *files = stem > name ? &nested : &pictures->loose[pack];
    const char *file = choose_file(pictures, folder, files, stem);
    char *path = file ? path_join(parent, file) : NULL;
    ash_names_free(&nested);
    free(parent);
    return path;
}

/* Where on disk it is, or NULL; `is_there` tells a refused file from an absent one. */
static char *locate_loose(Pictures *pictures, int pack, const AshJson *at, const char *name,
                          bool *is_there) {
    char *inside = find_loose(pictures, pack, name);
    *is_there = inside != NULL;
    if (!inside) return NULL;
    AshError error;
    char *path = pack_find(packs_folder(pictures->packs, pack), inside, &error);
    if (!path) ash_json_fail(at, "%s", error.message);
    free(inside);
    return path;
}

static AshImage load_image(Pictures *pictures, const char *path) {
    AshImage image = {0};
    AshError error;
    if (path && !ash_image_load(path, &image, &error))
        problems_add_error(pictures->problems, &error);
    return image;
}

static void report_unknown(const Pictures *pictures, const AshJson *at, const char *name) {
    AshNames known = {0};
    for (int pack = 0; pack < packs_count(pictures->packs); pack++) {
        const AshNames *files = &pictures->loose[pack];
        for (int i = 0; i < files->count; i++) {
            const char *file = files->items[i];
            size_t length = image_has_extension(name) ? strlen(file) : stem_length(file);
            ARRAY_PUSH(known, string_format("%.*s", (int)length, file));
        }
        const Manifest *manifest = &pictures->manifests[pack];
        for (int i = 0; i < manifest->textures.count; i++) {
            const TextureEntry *entry = &manifest->textures.items[i];
            if (entry->image) names_add(&known, ash_json_key(entry->member));
        }
    }
    Suggestion suggestion = {.word = name};
    for (int i = 0; i < known.count; i++) suggestion_consider(&suggestion, known.items[i]);
    ash_json_fail(at, "unknown texture \"%s\"%s", name,
                  suggestion.best ? suggestion_hint(&suggestion) : "; put its image in textures/");
    ash_names_free(&known);
}

/* Sizes */

/* Takes an image and returns it as square frames, or without pixels if its size is not allowed. */
static AshImage as_frames(Pictures *pictures, AshImage image, const char *path) {
    if (!image.pixels) return image;
    bool is_strip = image.height % image.width == 0;
    int longest = is_strip || image.width > image.height ? image.width : image.height;
    AshImage frames = {0};
    if (image.width < MIN_TEXTURE_SIZE || image.height < MIN_TEXTURE_SIZE) {
        ash_problems_add(pictures->problems, path, 0, 0,
                         "a texture must be at least %d pixels a side, not %dx%d", MIN_TEXTURE_SIZE,
                         image.width, image.height);
    } else if (image.height / image.width > MAX_TEXTURE_FRAMES) {
        ash_problems_add(pictures->problems, path, 0, 0,
                         "an animation may have %d frames, and this one has %d", MAX_TEXTURE_FRAMES,
                         image.height / image.width);
    } else if (longest > MAX_TEXTURE_SIZE) {
        int count = is_strip ? image.height / image.width : 1;
        frames = texels_shrink(&image, MAX_TEXTURE_SIZE, MAX_TEXTURE_SIZE * count);
    } else if (is_strip) {
        return image;
    } else {
        frames = texels_stretch(&image, longest, longest);
    }
    free(image.pixels);
    return frames;
}

/* Atlases */

static void open_atlas(Pictures *pictures, AshJson *image) {
    const char *name = ash_json_string(image, NULL, "");
    char *path = NULL;
    bool is_there = false;
    for (int pack = packs_count(pictures->packs) - 1; pack >= 0 && !is_there; pack--) {
        path = locate_loose(pictures, pack, image, name, &is_there);
    }
    if (!is_there) report_unknown(pictures, image, name);
    if (!path || !pictures->atlas_path || strcmp(path, pictures->atlas_path) != 0) {
        free(pictures->atlas.pixels);
        pictures->atlas = load_image(pictures, path);
    }
    free(pictures->atlas_path);
    pictures->atlas_path = path;
}

static AshImage cut_cell(Pictures *pictures, const TextureEntry *entry) {
    open_atlas(pictures, entry->image);
    const AshImage *atlas = &pictures->atlas;
    if (!atlas->pixels) return (AshImage){0};
    if (atlas->width % entry->grid[0] || atlas->height % entry->grid[1]) {
        ash_json_fail(entry->image, "this image is %dx%d, which does not divide into %dx%d cells",
                      atlas->width, atlas->height, entry->grid[0], entry->grid[1]);
        return (AshImage){0};
    }
    int width = atlas->width / entry->grid[0], height = atlas->height / entry->grid[1];
    AshImage cell =
        texels_crop(atlas, entry->cell[0] * width, entry->cell[1] * height, width, height);
    return as_frames(pictures, cell, pictures->atlas_path);
}

/* Names */

static bool is_entry_for(const TextureEntry *entry, const char *name) {
    return strcmp(ash_json_key(entry->member), name) == 0;
}

/* An entry whose "image" is its own name means the loose file, as if it had none. */
static const TextureEntry *find_source(const Manifest *manifest, const char *name) {
    for (int i = 0; i < manifest->textures.count; i++) {
        const TextureEntry *entry = &manifest->textures.items[i];
        if (!entry->image || !is_entry_for(entry, name)) continue;
        if (entry->grid[0] || strcmp(ash_json_string(entry->image, NULL, ""), name) != 0) {
            return entry;
        }
    }
    return NULL;
}

/* `giver` is set to the pack that the pixels came from. `depth` counts entries followed so far. */
static AshImage read_pixels(Pictures *pictures, const AshJson *at, const char *name, int depth,
                            int *giver) {
    if (depth > MAX_REFERENCES) {
        ash_json_fail(at, "texture \"%s\" is made from itself, in a cycle", name);
        return (AshImage){0};
    }
    for (*giver = packs_count(pictures->packs) - 1; *giver >= 0; --*giver) {
        const TextureEntry *entry = find_source(&pictures->manifests[*giver], name);
        if (entry && entry->grid[0]) return cut_cell(pictures, entry);
        if (entry) {
            const char *image = ash_json_string(entry->image, NULL, "");
            return read_pixels(pictures, entry->image, image, depth + 1, &(int){0});
        }
        bool is_there;
        char *path = locate_loose(pictures, *giver, at, name, &is_there);
        AshImage frames = as_frames(pictures, load_image(pictures, path), path);
        free(path);
        if (is_there) return frames;
    }
    report_unknown(pictures, at, name);
    return (AshImage){0};
}

/* New pixels keep the tint and speed that earlier packs gave the name, but not their overlay. */
static void apply_settings(Pictures *pictures, Picture *picture, int giver) {
    AshJson *overlay = NULL;
    for (int pack = 0; pack < packs_count(pictures->packs); pack++) {
        const Manifest *manifest = &pictures->manifests[pack];
        for (int i = 0; i < manifest->textures.count; i++) {
            const TextureEntry *entry = &manifest->textures.items[i];
            if (!is_entry_for(entry, picture->name)) continue;
            if (entry->fps > 0) picture->fps = entry->fps;
            if (entry->tint.is_given) picture->tint = entry->tint;
            if (entry->overlay_tint.is_given) picture->overlay_tint = entry->overlay_tint;
            if (entry->overlay && pack >= giver) overlay = entry->overlay;
        }
    }
    if (!overlay) return;
    const char *name = ash_json_string(overlay, NULL, "");
    picture->overlay = read_pixels(pictures, overlay, name, 0, &(int){0});
}

static void free_picture(Picture *picture) {
    free(picture->name);
    free(picture->image.pixels);
    free(picture->overlay.pixels);
    free(picture);
}

static const Picture *get_picture(Pictures *pictures, const AshJson *at, const char *name) {
    for (int i = 0; i < pictures->read.count; i++) {
        if (strcmp(pictures->read.items[i]->name, name) == 0) return pictures->read.items[i];
    }
    Picture *picture = NEW(Picture);
    picture->name = string_copy(name);
    picture->tint = picture->overlay_tint = tint_read(NULL, "tint");
    picture->fps = DEFAULT_FPS;
    int giver = 0;
    picture->image = read_pixels(pictures, at, name, 0, &giver);
    apply_settings(pictures, picture, giver);
    if (picture->image.pixels) return ARRAY_PUSH(pictures->read, picture);
    free_picture(picture); /* not kept, so that each place that names it is reported */
    return NULL;
}

const Picture *pictures_get(Pictures *pictures, AshJson *name) {
    const char *text = ash_json_string(name, NULL, NULL);
    return text ? get_picture(pictures, name, text) : NULL;
}

Pictures *pictures_create(const PackStack *packs, const Manifest *manifests,
                          AshProblems *problems) {
    int count = packs_count(packs);
    Pictures *pictures = NEW(Pictures);
    *pictures = (Pictures){packs, manifests, problems, .loose = NEW_ARRAY(AshNames, count)};
    for (int pack = 0; pack < count; pack++) {
        pictures->loose[pack] = pack_list(packs_folder(packs, pack), "textures");
    }
    /* Entries are read even if no block uses them, so that their faults come to light. */
    for (int pack = 0; pack < count; pack++) {
        for (int i = 0; i < manifests[pack].textures.count; i++) {
            const AshJson *member = manifests[pack].textures.items[i].member;
            get_picture(pictures, member, ash_json_key(member));
        }
    }
    return pictures;
}

void pictures_free(Pictures *pictures) {
    for (int i = 0; i < pictures->read.count; i++) free_picture(pictures->read.items[i]);
    for (int i = 0; i < packs_count(pictures->packs); i++) ash_names_free(&pictures->loose[i]);
    free(pictures->read.items);
    free(pictures->loose);
    free(pictures->atlas_path);
    free(pictures->atlas.pixels);
    free(pictures);
}
