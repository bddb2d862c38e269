#include <math.h>

#include "ashlar/camera_path.h"
#include "support/check.h"

static const AshKeyframe keyframes[] = {
    {0, {{999000000, 80, 0}, 350, 0, .fov = 70}},
    {1, {{999000010, 80, 5}, 10, -20, .fov = 70}},
    {5, {{999000004, 90, 40}, 100, 30, .fov = 50}},
    {6.5, {{998999990, 70, 45}, 90, 0, .fov = 60}},
};
enum { KEYFRAMES = sizeof keyframes / sizeof *keyframes };

static AshCameraPath *make_path(void) {
    AshCameraPath *path = ash_camera_path_create();
    for (int i = 0; i < KEYFRAMES; i++) assert_true(ash_camera_path_add(path, keyframes[i], NULL));
    return path;
}

static void assert_passes_every_keyframe(const AshCameraPath *path) {
    assert_int_equal(ash_camera_path_count(path), KEYFRAMES);
    for (int i = 0; i < KEYFRAMES; i++) {
        AshCamera camera = ash_camera_path_at(path, keyframes[i].seconds);
        assert_true(camera.position.x == keyframes[i].camera.position.x);
        assert_true(camera.position.z == keyframes[i].camera.position.z);
        assert_true(camera.yaw == keyframes[i].camera.yaw);
        assert_true(camera.pitch == keyframes[i].camera.pitch);
        assert_true(camera.fov == keyframes[i].camera.fov);
    }
}

static void the_speed_does_not_jump_at_a_keyframe(void **state) {
    (void)state;
    AshCameraPath *path = make_path();
    assert_passes_every_keyframe(path);
    const double moment = 1e-4;
    for (int i = 1; i < KEYFRAMES - 1; i++) {
        AshVec3 before = ash_camera_path_at(path, keyframes[i].seconds - moment).position;
        AshVec3 after = ash_camera_path_at(path, keyframes[i].seconds + moment).position;
        AshVec3 at = keyframes[i].camera.position;
        assert_true(fabs((after.x - at.x) - (at.x - before.x)) / moment < 0.01);
        assert_true(fabs((after.z - at.z) - (at.z - before.z)) / moment < 0.01);
        assert_true((after.z - at.z) / moment > 1);
    }
    ash_camera_path_destroy(path);
}

static void it_turns_the_short_way_stays_level_and_rests_at_the_ends(void **state) {
    (void)state;
    AshCameraPath *path = make_path();
    assert_true(fabs(remainder(ash_camera_path_at(path, 0.5).yaw, 360)) < 2);
    assert_true(ash_camera_path_at(path, 0.5).position.y == 80);
    assert_true(ash_camera_path_at(path, -3).position.z == 0);
    assert_true(ash_camera_path_at(path, 99).position.z == 45);
    assert_false(ash_camera_path_add(path, keyframes[KEYFRAMES - 1], NULL));
    ash_camera_path_destroy(path);
}

static void a_saved_path_reads_back_exactly(void **state) {
    (void)state;
    AshError error;
    AshCameraPath *path = make_path();
    assert_ok(ash_camera_path_save(path, scratch_path("path.json"), &error), error);
    ash_camera_path_destroy(path);
    path = ash_camera_path_load(scratch_path("path.json"), &error);
    assert_ok(path, error);
    assert_passes_every_keyframe(path);
    ash_camera_path_destroy(path);
}

static void faults_in_a_file_are_explained(void **state) {
    (void)state;
    static const char *const cases[][2] = {
        {"[]", "object"},
        {"{}", "keyframes"},
        {"{\"keyframes\": []}", "at least one"},
        {"{\"keyframes\": [null]}", "object"},
        {"{\"keyframes\": [{\"seconds\": 0}]}", "position"},
        {"{\"keyframes\": [{\"seconds\": 0, \"position\": [0, 0, 0], \"pich\": 1}]}", "pitch"},
        {"{\"keyframes\": [{\"seconds\": 1, \"position\": [0, 0, 0]},\n"
         "{\"seconds\": 1, \"position\": [0, 0, 0]}]}",
         "bad.json:2:"},
    };
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        AshError error;
        assert_null(ash_camera_path_load(scratch_file("bad.json", cases[i][0]), &error));
        assert_contains(error.message, cases[i][1]);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_speed_does_not_jump_at_a_keyframe),
        cmocka_unit_test(it_turns_the_short_way_stays_level_and_rests_at_the_ends),
        cmocka_unit_test(a_saved_path_reads_back_exactly),
        cmocka_unit_test(faults_in_a_file_are_explained),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
