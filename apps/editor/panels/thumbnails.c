#include "editor/panels/thumbnails.h"

#include <math.h>

enum { SIDE = 128 };

typedef struct Thumbnail {
    char *path;
    double modified;
    AshTexture *texture; /* NULL if the file cannot be shown */
} Thumbnail;

struct Thumbnails {
    LIST(Thumbnail) all;
    double rests_until; /* so that making them takes at most half of the time */
};

Thumbnails *thumbnails_create(void) {
    return allocate_zeroed(sizeof(Thumbnails));
}

void thumbnails_destroy(Thumbnails *thumbnails) {
    for (int i = 0; i < thumbnails->all.count; i++) {
        free(thumbnails->all.items[i].path);
        ash_texture_destroy(thumbnails->all.items[i].texture);
    }
    free(thumbnails->all.items);
    free(thumbnails);
}

Icon file_icon(const char *path) {
    static const Icon ICONS[] = {[ASH_FILE_ANY] = ICON_FILE,    [ASH_FILE_IMAGE] = ICON_IMAGE,
                                 [ASH_FILE_MODEL] = ICON_CUBE,  [ASH_FILE_SCRIPT] = ICON_SCRIPT,
                                 [ASH_FILE_SOUND] = ICON_SOUND, [ASH_FILE_SCENE] = ICON_SCENE};
    return ICONS[file_kind_of(path)];
}

static AshColor average(const AshImage *image, int left, int top, int side) {
    uint64_t sums[4] = {0}, count = 0;
    for (int y = top; y < top + side && y < image->height; y++) {
        for (int x = left; x < left + side && x < image->width; x++, count++) {
            const uint8_t *parts =
                (const uint8_t *)&image->pixels[(size_t)y * (size_t)image->width + (size_t)x];
            for (int i = 0; i < 4; i++) sums[i] += parts[i];
        }
    }
    if (count == 0) return (AshColor){0};
    return (AshColor){(uint8_t)(sums[0] / count), (uint8_t)(sums[1] / count),
                      (uint8_t)(sums[2] / count), (uint8_t)(sums[3] / count)};
}

/* Pixel art stays crisp, and anything larger is averaged down. */
static AshTexture *picture_thumbnail(const Document *document, const char *path) {
    enum { LARGEST_CRISP = 48 };
    const char *on_disk = ON_DISK(document, path, NULL);
    AshImage image;
    if (!on_disk || !ash_image_load(on_disk, &image, NULL)) return NULL;
    int longest = image.width > image.height ? image.width : image.height;
    int step = (longest + SIDE - 1) / SIDE;
    AshColor *pixels = allocate_zeroed(SIDE * SIDE * sizeof *pixels);
    AshImage small = {(image.width + step - 1) / step, (image.height + step - 1) / step, pixels};
    for (int i = 0; i < small.width * small.height; i++)
        pixels[i] = average(&image, i % small.width * step, i / small.width * step, step);
    AshTexture *texture = ash_texture_create(&small, longest <= LARGEST_CRISP ? ASH_FILTER_NEAREST
                                                                              : ASH_FILTER_LINEAR);
    free(pixels);
    ash_free(image.pixels);
    return texture;
}

static AshTexture *model_thumbnail(Editor *editor, const char *path) {
    const AshColor background = {84, 91, 105, 255};
    AshTarget *target = ash_target_create(SIDE, SIDE, NULL);
    AshImage image = {0};
    if (target && ash_renderer_model_thumbnail(editor->renderer, editor->document->scene, path,
                                               background, target, NULL))
        image = ash_target_read(target);
    AshTexture *texture = image.pixels ? ash_texture_create(&image, ASH_FILTER_LINEAR) : NULL;
    ash_free(image.pixels);
    ash_target_destroy(target);
    return texture;
}

static Thumbnail *find_or_add(Thumbnails *thumbnails, const char *path) {
    for (int i = 0; i < thumbnails->all.count; i++) {
        if (strcmp(thumbnails->all.items[i].path, path) == 0) return &thumbnails->all.items[i];
    }
    Thumbnail *added = LIST_ADD(thumbnails->all);
    *added = (Thumbnail){.path = text_duplicate(path), .modified = -1};
    return added;
}

static const AshTexture *texture_of(Editor *editor, const ProjectFile *file) {
    if (file->kind != ASH_FILE_IMAGE && file->kind != ASH_FILE_MODEL) return NULL;
    Thumbnail *thumbnail = find_or_add(editor->thumbnails, file->path);
    if (thumbnail->modified == file->modified) return thumbnail->texture;
    double start = ash_seconds();
    editor_wake(editor);
    if (start < editor->thumbnails->rests_until) return NULL;
    ash_texture_destroy(thumbnail->texture);
    thumbnail->texture = file->kind == ASH_FILE_MODEL
                             ? model_thumbnail(editor, file->path)
                             : picture_thumbnail(editor->document, file->path);
    thumbnail->modified = file->modified;
    editor->thumbnails->rests_until = 2 * ash_seconds() - start;
    return thumbnail->texture;
}

void thumbnail_draw(Editor *editor, const ProjectFile *file, AshRect area) {
    const AshTexture *texture = texture_of(editor, file);
    if (!texture) {
        icon_draw(file->is_folder ? ICON_FOLDER : file_icon(file->path), area,
                  floorf(area.height * 0.72F),
                  gui_color(file->is_folder ? COLOR_ACCENT : COLOR_FAINT));
        return;
    }
    AshSize size = ash_texture_size(texture);
    float scale = fminf(area.width / (float)size.width, area.height / (float)size.height);
    area = ash_rect_centered(area, (float)size.width * scale, (float)size.height * scale);
    gui_draw_image(ash_texture_gl_name(texture), area, WHOLE_TEXTURE);
    gui_name_area(FORMAT("Thumbnail of %s", file_name_of(file->path)), area);
}
