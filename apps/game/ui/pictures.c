#include "game/ui/pictures.h"

static const AshColor EMPTY_TINT = {22, 20, 20, 215};

struct KeptPicture {
    AshImage image;
    AshTexture *texture; /* made when it is first drawn */
    char path[];
};

void pictures_use_content(Pictures *pictures, const AshContent *content) {
    for (int i = 0; i < pictures->kept.count; i++) {
        ash_texture_destroy(pictures->kept.items[i]->texture);
        ash_free(pictures->kept.items[i]->image.pixels);
        free(pictures->kept.items[i]);
    }
    free(pictures->kept.items);
    *pictures = (Pictures){.content = content};
}

static KeptPicture *find_or_read(Pictures *pictures, const char *path) {
    for (int i = 0; i < pictures->kept.count; i++) {
        if (strcmp(pictures->kept.items[i]->path, path) == 0) return pictures->kept.items[i];
    }
    size_t size = strlen(path) + 1;
    KeptPicture *picture = allocate(sizeof *picture + size);
    memcpy(picture->path, path, size);
    ash_content_image(pictures->content, path, &picture->image, NULL);
    return *LIST_ADD(pictures->kept) = picture;
}

const AshImage *pictures_image(Pictures *pictures, const char *path) {
    const KeptPicture *picture = find_or_read(pictures, path);
    return picture->image.pixels ? &picture->image : NULL;
}

void pictures_draw_gauge(Pictures *pictures, AshCanvas *canvas, const char *path, AshRect area,
                         float share, AshSide towards) {
    KeptPicture *picture = find_or_read(pictures, path);
    if (!picture->image.pixels) return;
    if (!picture->texture)
        picture->texture = ash_texture_create(&picture->image, ASH_FILTER_NEAREST);
    AshSprite sprite = {.texture = picture->texture, .area = area, .tint = EMPTY_TINT};
    if (share < 1) ash_canvas_sprite(canvas, &sprite);
    if (share <= 0) return;

    AshRect full = towards == ASH_UP ? ash_rect_cut_bottom(&area, area.height * share, 0)
                                     : ash_rect_cut_left(&area, area.width * share, 0);
    AshRect before = ash_canvas_clip(canvas, full);
    sprite.tint = (AshColor){0};
    ash_canvas_sprite(canvas, &sprite);
    ash_canvas_clip(canvas, before);
}
