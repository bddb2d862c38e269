/* Reads a model that is named by its place on disk, and not by its path in the packs. */
#include "ashlar/model.h"

#include <string.h>

#include "content/packs.h"
#include "formats/model.h"

bool ash_is_model_path(const char *path) {
    return model_has_extension(path);
}

/* The pack or project that holds a folder, or else the folder. The caller frees it. */
static char *root_round(const char *folder) {
    char *root = string_copy(folder);
    while (!pack_has(root, "pack.json") && !pack_has(root, "project.json")) {
        char *above = path_folder(root);
        bool is_top = strlen(above) <= 1;
        free(root);
        root = above;
        if (!is_top) continue;
        free(root);
        return string_copy(folder);
    }
    return root;
}

typedef struct Search {
    const char *root;
    AshNames *found;
} Search;

/* Paths start with the root, so that messages name the whole of them. */
static char *find_in_root(void *context, const char *path, AshError *error) {
    const Search *search = context;
    const char *inside = path + strlen(search->root);
    char *file = pack_find(search->root, inside + (*inside == '/'), error);
    if (file) names_add_once(search->found, file);
    return file;
}

static void describe(ModelData *model, AshModelInfo *info) {
    vec3 box[2];
    model_rest_box(model, box);
    info->bounds =
        (AshBounds){{box[0][0], box[0][1], box[0][2]}, {box[1][0], box[1][1], box[1][2]}};
    info->triangles = model_triangles(model);
    for (int i = 0; i < model->parts.count; i++)
        info->vertices += model->meshes.items[model->parts.items[i].mesh].vertices.count;
    for (int i = 0; i < model->clips.count; i++)
        names_add(&info->animations, model->clips.items[i].name);
    info->warnings = model->warnings;
    model->warnings = (AshNames){0};
}

bool ash_model_inspect(const char *path, AshModelInfo *info, AshError *error) {
    *info = (AshModelInfo){0};
    char *real = path_resolve(path);
    if (!real) return ash_fail(error, "%s: no such file", path);
    char *folder = path_folder(real), *root = root_round(folder);
    ModelData model;
    Search search = {root, &info->files};
    names_add(&info->files, real);
    bool is_read = model_data_read(&(ModelSource){real, find_in_root, &search}, &model, error);
    if (is_read) describe(&model, info);
    if (!is_read) ash_names_free(&info->files);
    model_data_free(&model);
    free(root);
    free(folder);
    free(real);
    return is_read;
}

void ash_model_info_free(AshModelInfo *info) {
    ash_names_free(&info->animations);
    ash_names_free(&info->warnings);
    ash_names_free(&info->files);
}
