/* A flat world, a small window without a display and a renderer, for tests that look at pictures.
 * These fail the test on any error. */
#ifndef TESTS_RENDER_STUDIO_H
#define TESTS_RENDER_STUDIO_H

#include "ashlar/render.h"
#include "ashlar/window.h"
#include "support/world_fixture.h"

enum { STUDIO_WIDTH = 192, STUDIO_HEIGHT = 144, STUDIO_PIXELS = STUDIO_WIDTH * STUDIO_HEIGHT };
enum { STUDIO_FLOOR = 64 }; /* the lowest air */

typedef struct Studio {
    AshWindow *window;
    AshRenderer *renderer;
    AshWorld *world;
    AshView view;
} Studio;

typedef struct Photo {
    AshColor pixels[STUDIO_PIXELS];
} Photo;

typedef struct Rgb {
    double r, g, b;
} Rgb;

/* cmocka fixtures: the first three for a group, and the last for each test in it. */
int studio_open_core(void **state);
int studio_open_es(void **state);
int studio_close(void **state);
int studio_reset(void **state);

#define STUDIO_TEST(test) cmocka_unit_test_setup(test, studio_reset)

/* Replaces the world, and sets the view to noon at low quality, 32 blocks deep, with no clouds. */
void studio_load(Studio *studio, const AshWorldDesc *desc);

void studio_fill(Studio *studio, AshCell from, AshCell to, const char *block);
void studio_look(Studio *studio, AshVec3 eye, double yaw, double pitch);

/* Draws the whole view and reads it; or only reads what was last drawn. */
Photo studio_shoot(Studio *studio);
Photo studio_read(Studio *studio);

/* The mean colour of the 5 x 5 pixels round a pixel, or round where a point of the world shows. */
Rgb photo_near(const Photo *photo, int x, int y);
Rgb photo_at(const Photo *photo, const Studio *studio, AshVec3 point);
Rgb photo_middle(const Photo *photo);
Rgb photo_mean(const Photo *photo);

/* How many pixels differ by more than `tolerance` in some channel. */
int photos_differ(const Photo *a, const Photo *b, int tolerance);

double brightness(Rgb color);
double color_gap(Rgb a, Rgb b); /* in the channel where it is largest */

/* Fails, showing both numbers, unless the first is the smaller. */
#define assert_below(a, b)                                                                         \
    do {                                                                                           \
        double low = (a), high = (b);                                                              \
        if (!(low < high)) fail_msg("%s is %g, not below %s, %g", #a, low, #b, high);              \
    } while (0)

#endif
