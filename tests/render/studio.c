#include "render/studio.h"

#include <string.h>

#include "base/memory.h"
#include "base/numbers.h"
#include "render/frustum.h"
#include "render/gpu/gl.h"

enum { PATCH_REACH = 2, STUDIO_DISTANCE = 32, STUDIO_FOV = 72 };

static int open_with(void **state, AshGl gl) {
    AshError error;
    Studio *studio = *state = NEW(Studio);
    studio->window = ash_window_open(
        &(AshWindowDesc){
            .width = STUDIO_WIDTH, .height = STUDIO_HEIGHT, .gl = gl, .offscreen = true},
        &error);
    assert_ok(studio->window, error);
    studio->renderer = ash_renderer_create(studio->window, &error);
    assert_ok(studio->renderer, error);
    return 0;
}

int studio_open_core(void **state) {
    return open_with(state, ASH_GL_CORE);
}

int studio_open_es(void **state) {
    return open_with(state, ASH_GL_ES);
}

int studio_close(void **state) {
    Studio *studio = *state;
    ash_renderer_destroy(studio->renderer);
    ash_window_close(studio->window);
    ash_world_close(studio->world);
    free(studio);
    return 0;
}

int studio_reset(void **state) {
    studio_load(*state, &(AshWorldDesc){.preset = "flat"});
    return 0;
}

void studio_load(Studio *studio, const AshWorldDesc *desc) {
    ash_world_close(studio->world);
    studio->world = fixture_create(desc);
    studio->view = (AshView){.camera = {{0.5, STUDIO_FLOOR + 2, 0.5}, .fov = STUDIO_FOV},
                             .graphics = {.distance = STUDIO_DISTANCE},
                             .hour = 12};
}

void studio_fill(Studio *studio, AshCell from, AshCell to, const char *block) {
    fixture_fill(studio->world, ash_box(from, to), block);
}

void studio_look(Studio *studio, AshVec3 eye, double yaw, double pitch) {
    studio->view.camera.position = eye;
    studio->view.camera.yaw = yaw;
    studio->view.camera.pitch = pitch;
}

Photo studio_shoot(Studio *studio) {
    AshError error;
    assert_ok(ash_renderer_draw_complete(studio->renderer, studio->world, &studio->view, &error),
              error);
    return studio_read(studio);
}

Photo studio_read(Studio *studio) {
    AshImage image = ash_renderer_read(studio->renderer);
    AshColor *pixels = image.pixels;
    assert_int_equal(image.width * image.height, STUDIO_PIXELS);
    Photo photo;
    memcpy(photo.pixels, pixels, sizeof photo.pixels);
    ash_free(pixels);
    assert_int_equal(glGetError(), GL_NO_ERROR);
    return photo;
}

static Rgb mean_of(const Photo *photo, int left, int top, int width, int height) {
    assert_in_range(left, 0, STUDIO_WIDTH - width);
    assert_in_range(top, 0, STUDIO_HEIGHT - height);
    Rgb sum = {0};
    for (int i = 0; i < width * height; i++) {
        AshColor pixel = photo->pixels[(top + i / width) * STUDIO_WIDTH + left + i % width];
        sum = (Rgb){sum.r + pixel.r, sum.g + pixel.g, sum.b + pixel.b};
    }
    return (Rgb){sum.r / width / height, sum.g / width / height, sum.b / width / height};
}

Rgb photo_near(const Photo *photo, int x, int y) {
    int size = 2 * PATCH_REACH + 1;
    return mean_of(photo, x - PATCH_REACH, y - PATCH_REACH, size, size);
}

Rgb photo_at(const Photo *photo, const Studio *studio, AshVec3 point) {
    mat4 matrix;
    vec4 place = {0, 0, 0, 1};
    camera_matrix(&studio->view.camera, (double)STUDIO_WIDTH / STUDIO_HEIGHT, matrix);
    offset_between(studio->view.camera.position, point, place);
    glm_mat4_mulv(matrix, place, place);
    return photo_near(photo, (int)((1 + place[0] / place[3]) * STUDIO_WIDTH / 2),
                      (int)((1 - place[1] / place[3]) * STUDIO_HEIGHT / 2));
}

Rgb photo_middle(const Photo *photo) {
    return photo_near(photo, STUDIO_WIDTH / 2, STUDIO_HEIGHT / 2);
}

Rgb photo_mean(const Photo *photo) {
    return mean_of(photo, 0, 0, STUDIO_WIDTH, STUDIO_HEIGHT);
}

int photos_differ(const Photo *a, const Photo *b, int tolerance) {
    int count = 0;
    for (int i = 0; i < STUDIO_PIXELS; i++) {
        AshColor p = a->pixels[i], q = b->pixels[i];
        count += max_int(abs(p.r - q.r), max_int(abs(p.g - q.g), abs(p.b - q.b))) > tolerance;
    }
    return count;
}

double brightness(Rgb color) {
    return (color.r + color.g + color.b) / 3;
}

double color_gap(Rgb a, Rgb b) {
    return fmax(fabs(a.r - b.r), fmax(fabs(a.g - b.g), fabs(a.b - b.b)));
}
