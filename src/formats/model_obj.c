/* Wavefront OBJ, with its materials and textures in files beside it. */
#include <stdarg.h>
#include <stdio.h>

#include "formats/binary.h"
#include "formats/model_write.h"

enum { LINE_SIZE = 1024 };

ASH_PRINTF(2, 3) static void print(ByteWriter *text, const char *format, ...) {
    char line[LINE_SIZE];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(line, sizeof line, format, arguments);
    va_end(arguments);
    write_text(text, line);
}

/* Whole numbers are spared the point, and no locale can turn one into a comma. */
static void print_numbers(ByteWriter *text, const char *keyword, const float *numbers, int count) {
    enum { SCALE = 100000 };
    write_text(text, keyword);
    for (int i = 0; i < count; i++) {
        long long scaled = llround(fabs((double)numbers[i]) * SCALE);
        print(text, " %s%lld", numbers[i] < 0 && scaled ? "-" : "", scaled / SCALE);
        if (scaled % SCALE) print(text, ".%05lld", scaled % SCALE);
    }
    write_text(text, "\n");
}

/* `first` is the number of the mesh's first vertex; the format counts from 1. */
static void print_mesh(ByteWriter *text, const ModelMesh *mesh, uint32_t first) {
    print(text, "usemtl material_%d\n", mesh->material);
    for (int i = 0; i < mesh->vertices.count; i++) {
        const ModelVertex *vertex = &mesh->vertices.items[i];
        print_numbers(text, "v", vertex->position, 3);
        print_numbers(text, "vt", (float[]){vertex->uv[0], 1 - vertex->uv[1]}, 2);
        print_numbers(text, "vn", vertex->normal, 3);
    }
    for (int i = 0; i < mesh->indices.count; i++) {
        uint32_t number = first + mesh->indices.items[i];
        print(text, "%s %u/%u/%u%s", i % 3 == 0 ? "f" : "", number, number, number,
              i % 3 == 2 ? "\n" : "");
    }
}

/* Frees the text. */
static bool save_text(ByteWriter *text, const char *path, AshError *error) {
    bool saved = ash_file_write(path, text->bytes.data, text->bytes.size, error);
    free(text->bytes.data);
    return saved;
}

static bool save_textures(const ModelData *model, const char *stem_path, AshError *error) {
    char *folder = string_format("%s_textures", stem_path);
    bool saved = ash_folder_make(folder, error);
    for (int i = 0; i < model->textures.count && saved; i++) {
        char *path = string_format("%s/%d.png", folder, i);
        saved = ash_image_save_png(path, &model->textures.items[i], error);
        free(path);
    }
    free(folder);
    return saved;
}

static bool save_materials(const ModelData *model, const char *stem_path, AshError *error) {
    ByteWriter text = {0};
    for (int i = 0; i < model->materials.count; i++) {
        const ModelMaterial *material = &model->materials.items[i];
        const char *stem = path_name(stem_path);
        print(&text, "newmtl material_%d\nKd 1 1 1\nKs 0 0 0\nillum 1\n", i);
        print(&text, "map_Kd %s_textures/%d.png\n", stem, material->texture);
        if (material->alpha != ALPHA_IGNORED)
            print(&text, "map_d %s_textures/%d.png\n", stem, material->texture);
        write_text(&text, "\n");
    }
    char *path = string_format("%s.mtl", stem_path);
    bool saved = save_text(&text, path, error);
    free(path);
    return saved;
}

static bool save_meshes(const ModelData *model, const char *path, const char *stem,
                        AshError *error) {
    ByteWriter text = {0};
    print(&text, "mtllib %s.mtl\no %s\n", stem, stem);
    uint32_t first = 1;
    for (int i = 0; i < model->meshes.count; i++) {
        print_mesh(&text, &model->meshes.items[i], first);
        first += (uint32_t)model->meshes.items[i].vertices.count;
    }
    return save_text(&text, path, error);
}

bool model_write_obj(const ModelData *model, const char *path, AshError *error) {
    char *stem_path = string_format("%.*s", (int)(strlen(path) - strlen(".obj")), path);
    char *stem = stem_path + (path_name(path) - path);
    for (char *space = stem; (space = strpbrk(space, " \t\r\n"));) *space = '_';
    bool saved = save_meshes(model, path, stem, error) && save_materials(model, stem_path, error) &&
                 save_textures(model, stem_path, error);
    free(stem_path);
    return saved;
}
