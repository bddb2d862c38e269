#include "render/stage_set.h"

#include <time.h>

enum { COLOR_TOLERANCE = 6, PATIENCE_SECONDS = 20 };

int set_build(void **state) {
    Studio *studio = *state;
    AshError error;
    scratch_file("set/pack.json", "{}");
    const char *folder = scratch_path("set");
    AshScene *scene = ash_scene_create(&(AshSceneDesc){.packs = &folder, .pack_count = 1}, &error);
    assert_ok(scene, error);
    studio->view = (AshView){
        .camera = {{0, 0, 5}, .fov = 72}, .graphics = {.distance = 32}, .hour = 12, .scene = scene};
    ash_scene_environment(scene)->background = ASH_BACKGROUND_COLOR;
    ash_scene_environment(scene)->color = BACKGROUND;
    *(AshLamp *)ash_entity_get(scene, set_sun(studio), ASH_DIRECTIONAL_LIGHT) =
        (AshLamp){WHITE, .ambient = 1};
    return 0;
}

int set_strike(void **state) {
    Studio *studio = *state;
    ash_scene_destroy(studio->view.scene);
    ash_world_close(studio->world);
    studio->world = NULL;
    AshError notice;
    if (ash_renderer_take_notice(studio->renderer, &notice)) fail_msg("%s", notice.message);
    return 0;
}

AshEntity set_sun(const Studio *studio) {
    return ash_scene_find(studio->view.scene, "Light");
}

void set_add_world(Studio *studio) {
    AshScene *scene = studio->view.scene;
    studio->world = fixture_create(&(AshWorldDesc){.preset = "flat"});
    ash_scene_set_world(scene, studio->world);
    ash_scene_environment(scene)->background = ASH_BACKGROUND_DAY_CYCLE;
    ash_entity_destroy(scene, set_sun(studio));
}

AshEntity set_add(Studio *studio, AshMesh mesh, AshColor color, AshVec3 position) {
    AshEntity entity = ash_entity_create(studio->view.scene, NULL, 0);
    ash_entity_transform(studio->view.scene, entity)->position = position;
    AshRenderable *renderable = ash_entity_add(studio->view.scene, entity, ASH_RENDERABLE);
    renderable->mesh = mesh;
    renderable->color = color;
    return entity;
}

AshRenderable *set_renderable(const Studio *studio, AshEntity entity) {
    return ash_entity_get(studio->view.scene, entity, ASH_RENDERABLE);
}

Rgb color_at(Studio *studio, double x, double y, double z) {
    Photo photo = studio_shoot(studio);
    return photo_at(&photo, studio, (AshVec3){x, y, z});
}

static bool is_near(Rgb seen, AshColor expected) {
    return color_gap(seen, (Rgb){expected.r, expected.g, expected.b}) <= COLOR_TOLERANCE;
}

void assert_color(Rgb seen, AshColor expected) {
    if (is_near(seen, expected)) return;
    fail_msg("saw %.0f %.0f %.0f, not %d %d %d", seen.r, seen.g, seen.b, expected.r, expected.g,
             expected.b);
}

void assert_notice(Studio *studio, const char *part) {
    AshError notice;
    assert_true(ash_renderer_take_notice(studio->renderer, &notice));
    assert_contains(notice.message, part);
}

void await_color(Studio *studio, AshColor color) {
    double deadline = ash_seconds() + PATIENCE_SECONDS;
    Photo photo = studio_shoot(studio);
    while (!is_near(photo_middle(&photo), color) && ash_seconds() < deadline) {
        nanosleep(&(struct timespec){.tv_nsec = 20000000}, NULL);
        photo = studio_shoot(studio);
    }
    assert_color(photo_middle(&photo), color);
}
