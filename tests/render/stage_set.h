/* A studio with a scene: no world, a plain background, an even white light, and the camera five
 * blocks south of the origin. The scene's files are in the scratch folder "set". */
#ifndef TESTS_RENDER_STAGE_SET_H
#define TESTS_RENDER_STAGE_SET_H

#include "render/studio.h"

static const AshColor BACKGROUND = {10, 20, 30, 255}, WHITE = {255, 255, 255, 255};
static const AshColor RED = {255, 0, 0, 255}, GREEN = {0, 255, 0, 255}, BLUE = {0, 0, 255, 255};

int set_build(void **state);
int set_strike(void **state);

#define SET_TEST(test) cmocka_unit_test_setup_teardown(test, set_build, set_strike)

/* The directional light, which has only ambient light at first. */
AshEntity set_sun(const Studio *studio);

/* Gives the scene a flat world, and the day cycle. */
void set_add_world(Studio *studio);

AshEntity set_add(Studio *studio, AshMesh mesh, AshColor color, AshVec3 position);
AshRenderable *set_renderable(const Studio *studio, AshEntity entity);

/* Draws the view, and gives the colour where a point shows. */
Rgb color_at(Studio *studio, double x, double y, double z);

/* Fails unless the colour is within a few steps of the expected one. */
void assert_color(Rgb seen, AshColor expected);

/* Takes the oldest notice, which must contain `part`. */
void assert_notice(Studio *studio, const char *part);

/* Draws until the middle of the picture has this colour, as it will once a file is reloaded. */
void await_color(Studio *studio, AshColor color);

#endif
