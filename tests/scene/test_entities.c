/* Entities, components, queries, fields and poses. */
#include <math.h>
#include <stdio.h>

#include "ashlar/vector.h"
#include "scene/fields.h"
#include "scene/scene.h"
#include "scene/scenes.h"

static void a_new_scene_has_a_camera_and_a_light(void **state) {
    (void)state;
    AshScene *scene = ash_scene_create(NULL, NULL);
    assert_string_equal(ash_entity_name(scene, ash_scene_camera(scene)), "Camera");
    assert_non_null(ash_entity_get(scene, ash_scene_find(scene, "Light"), ASH_DIRECTIONAL_LIGHT));
    AshEntity first = ash_scene_camera(scene), second = ash_entity_clone(scene, first);
    assert_int_equal(ash_scene_camera(scene), first);
    ((AshLens *)ash_entity_get(scene, first, ASH_CAMERA))->active = false;
    assert_int_equal(ash_scene_camera(scene), second);
    ash_scene_destroy(scene);
}

static void a_stale_handle_is_never_another_entity(void **state) {
    (void)state;
    AshScene *scene = scenes_empty();
    AshEntity old = ash_entity_create(scene, "old", 0), child = ash_entity_create(scene, "", old);
    ash_entity_destroy(scene, old);
    AshEntity young = ash_entity_create(scene, "young", 0);
    assert_int_equal(ash_entity_index(young), ash_entity_index(old));
    const AshEntity stale[] = {old, child, UINT64_MAX, ash_entity_index(child)};
    for (int i = 0; i < COUNT_OF(stale); i++) {
        assert_false(ash_entity_exists(scene, stale[i]));
        assert_null(ash_entity_add(scene, stale[i], ASH_BODY));
        assert_null(ash_entity_name(scene, stale[i]));
        assert_false(ash_entity_create(scene, "", stale[i]) || ash_entity_clone(scene, stale[i]));
        assert_false(ash_entity_first_child(scene, stale[i]) || ash_scene_next(scene, stale[i]));
        assert_false(ash_entity_set_parent(scene, young, stale[i], 0, NULL));
        ash_entity_look_at(scene, stale[i], (AshVec3){1, 2, 3});
        ash_entity_destroy(scene, stale[i]);
    }
    assert_int_equal(ash_scene_entity_count(scene), 1);
    ash_scene_destroy(scene);
}

static void queries_agree_with_asking_every_entity(void **state) {
    (void)state;
    Random random = {1};
    AshScene *scene = scenes_empty();
    for (int round = 0; round < 2000; round++) {
        scenes_scribble(scene, &random);
        uint64_t expected = 0, found = 0;
        int count = 0;
        for (AshEntity entity = 0; (entity = ash_scene_next(scene, entity)); count++) {
            bool has_both =
                ash_entity_get(scene, entity, SAMPLE) && ash_entity_get(scene, entity, ASH_SCRIPT);
            if (has_both) expected += entity;
        }
        for (AshQuery query = {.with = {SAMPLE, ASH_SCRIPT}}; ash_query_next(scene, &query);) {
            assert_ptr_equal(query.data[1], ash_entity_get(scene, query.entity, ASH_SCRIPT));
            found += query.entity;
        }
        assert_int_equal(found, expected);
        assert_int_equal(count, ash_scene_entity_count(scene));
    }
    ash_scene_destroy(scene);
}

static void a_query_may_destroy_and_create_as_it_goes(void **state) {
    (void)state;
    AshScene *scene = scenes_empty();
    for (int i = 0; i < 50; i++) ash_entity_create(scene, "old", 0);
    int visits = 0;
    for (AshQuery query = {.with = {ASH_NAME}}; ash_query_next(scene, &query); visits++) {
        assert_string_equal(ash_entity_name(scene, query.entity), "old");
        ash_entity_create(scene, "new", 0);
        if (visits % 3) ash_entity_destroy(scene, query.entity);
    }
    assert_int_equal(visits, 50);
    ash_scene_destroy(scene);
}

static void a_tree_may_be_very_deep_but_has_no_cycle(void **state) {
    (void)state;
    enum { DEPTH = 30000 };
    AshScene *scene = scenes_empty();
    AshEntity top = ash_entity_create(scene, "", 0), leaf = top;
    for (int i = 0; i < DEPTH; i++) {
        leaf = ash_entity_create(scene, "", leaf);
        ash_entity_transform(scene, leaf)->position.y = 1;
    }
    assert_false(ash_entity_set_parent(scene, top, leaf, 0, NULL));
    assert_near(ash_scene_poses(scene, 0)[ash_entity_index(leaf)].position.y, DEPTH, 0);
    ash_entity_destroy(scene, ash_entity_clone(scene, top));
    assert_int_equal(ash_scene_entity_count(scene), DEPTH + 1);
    ash_scene_destroy(scene);
}

static void a_clone_refers_to_its_own_parts(void **state) {
    (void)state;
    AshScene *scene = scenes_parse("{'entities': [{'id': 1, 'sample': {'target': 2}}, "
                                   "{'id': 2, 'parent': 1, 'sample': {'target': 3}}, {'id': 3}]}");
    AshEntity clone = ash_entity_clone(scene, ash_scene_find_id(scene, 1));
    AshEntity child = ash_entity_first_child(scene, clone);
    assert_int_equal(ash_entity_next_sibling(scene, ash_scene_find_id(scene, 1)), clone);
    assert_int_equal(((Sample *)ash_entity_get(scene, clone, SAMPLE))->target, child);
    assert_int_equal(((Sample *)ash_entity_get(scene, child, SAMPLE))->target,
                     ash_scene_find_id(scene, 3));
    ash_scene_destroy(scene);
}

/* Returns the error's message, or "" after success. */
static const char *try_to_set(AshScene *scene, Sample *sample, const char *name, AshValue value) {
    static AshError error;
    const AshField *field = ash_field_find(&SAMPLE_DESC, name, &error);
    return field && ash_scene_set_field(scene, field, sample, value, &error) ? "" : error.message;
}

static void fields_convert_what_fits_and_refuse_the_rest(void **state) {
    (void)state;
    AshScene *scene = scenes_empty();
    Sample *sample = ash_entity_add(scene, ash_entity_create(scene, "", 0), SAMPLE);
    assert_string_equal(sample->label, "plain");
    const struct {
        const char *field;
        AshValue value;
        const char *complaint;
    } cases[] = {
        {"count", {ASH_TYPE_NUMBER, .number = 7}, ""},
        {"mood", {ASH_TYPE_TEXT, .text = "angry"}, ""},
        {"tint", {ASH_TYPE_TEXT, .text = "#102030"}, ""},
        {"count",
         {ASH_TYPE_NUMBER, .number = 1.5},
         "\"count\" must be a whole number from 1 to 9, not 1.5"},
        {"mood",
         {ASH_TYPE_TEXT, .text = "angri"},
         "\"mood\" cannot be \"angri\"; did you mean \"angry\"?"},
        {"way", {ASH_TYPE_VEC3, .vec3 = {0, INFINITY, 0}}, "\"way\" must be a number, not inf"},
        {"flag", {ASH_TYPE_NUMBER, .number = 1}, "\"flag\" must be true or false"},
        {"wieght", {0}, "sample has no field \"wieght\"; did you mean \"weight\"?"},
    };
    for (int i = 0; i < COUNT_OF(cases); i++) {
        assert_string_equal(try_to_set(scene, sample, cases[i].field, cases[i].value),
                            cases[i].complaint);
    }
    assert_true(sample->count == 7 && sample->mood == 1 && sample->tint.b == 0x30);
    ash_scene_destroy(scene);
}

static void faulty_descriptions_are_refused(void **state) {
    (void)state;
    const struct {
        const char *name;
        AshField fields[2];
        const char *complaint;
    } cases[] = {
        {"body", {{"a", ASH_TYPE_INT, .offset = 0}, {"b", ASH_TYPE_INT, .offset = 4}}, "taken"},
        {"parent", {{"a", ASH_TYPE_INT, .offset = 0}, {"b", ASH_TYPE_INT, .offset = 4}}, "taken"},
        {"two words", {{0}}, "letters, digits and _"},
        {"x", {{"a", ASH_TYPE_NUMBER, .offset = 0}, {"b", ASH_TYPE_INT, .offset = 4}}, "overlaps"},
        {"x", {{"a", ASH_TYPE_VEC3, .offset = 0}}, "outside the struct"},
        {"x", {{"a", ASH_TYPE_CHOICE, .offset = 0}}, "no choices"},
        {"x", {{"a", ASH_TYPE_INT, .min = 1, .max = 2}}, "the default of \"a\""},
    };
    AshScene *scene = scenes_empty();
    for (int i = 0; i < COUNT_OF(cases); i++) {
        AshError error;
        AshComponentDesc desc = {cases[i].name, 8, cases[i].fields, .field_count = 2};
        assert_false(ash_scene_register(scene, &desc, &error));
        assert_contains(error.message, cases[i].complaint);
    }
    for (AshComponent kind = 0; (kind = ash_scene_next_component(scene, kind));) {
        AshError error;
        assert_ok(fields_check(ash_component_desc(scene, kind), &error), error);
    }
    ash_scene_destroy(scene);
}

static void text_that_changes_every_step_does_not_pile_up(void **state) {
    (void)state;
    AshScene *scene = scenes_empty();
    AshEntity entity = ash_entity_create(scene, "Keeper", 0);
    Sample *sample = ash_entity_add(scene, entity, SAMPLE);
    for (int i = 0; i < 10000; i++) {
        char text[16];
        snprintf(text, sizeof text, "%d", i);
        sample->label = ash_scene_text(scene, text);
        ash_scene_begin_step(scene);
        assert_string_equal(sample->label, text);
    }
    assert_in_range(scene->texts.count, 2, 2000);
    assert_string_equal(ash_entity_name(scene, entity), "Keeper");
    ash_scene_destroy(scene);
}

/* Poses */

static void turn_pair(double *a, double *b, double degrees) {
    double sine = sin(degrees * M_PI / 180), cosine = cos(degrees * M_PI / 180), old = *a;
    *a = old * cosine - *b * sine;
    *b = old * sine + *b * cosine;
}

static AshVec3 slowly_to_world(const AshScene *scene, AshEntity entity, AshVec3 point) {
    for (; entity; entity = ash_entity_parent(scene, entity)) {
        AshTransform t = *ash_entity_transform(scene, entity);
        point = (AshVec3){point.x * t.scale.x, point.y * t.scale.y, point.z * t.scale.z};
        turn_pair(&point.x, &point.y, t.rotation.z);
        turn_pair(&point.y, &point.z, t.rotation.x);
        turn_pair(&point.x, &point.z, t.rotation.y);
        point = ash_vec3_add(point, t.position);
    }
    return point;
}

static AshVec3 random_vec(Random *random, double low, double high) {
    return (AshVec3){random_real(random, low, high), random_real(random, low, high),
                     random_real(random, low, high)};
}

static void poses_match_plain_trigonometry_at_the_edge_of_the_world(void **state) {
    (void)state;
    Random random = {2};
    AshScene *scene = scenes_empty();
    for (int i = 0; i < 300; i++) {
        AshEntity parent = i % 3 ? scenes_random_entity(scene, &random) : 0;
        AshTransform *transform = ash_entity_transform(scene, ash_entity_create(scene, "", parent));
        *transform = (AshTransform){random_vec(&random, -3, 3), random_vec(&random, -1e5, 1e5),
                                    random_vec(&random, -1.2, 1.2)};
        if (!parent) transform->position.x += 999e6;
    }
    const AshPose *poses = ash_scene_poses(scene, 0);
    for (AshEntity entity = 0; (entity = ash_scene_next(scene, entity));) {
        AshVec3 point = random_vec(&random, -1, 1),
                expected = slowly_to_world(scene, entity, point);
        AshPose pose = ash_entity_pose(scene, entity);
        assert_vec_near(ash_pose_point(&pose, point), expected, 1e-5);
        assert_vec_near(ash_pose_point(&poses[ash_entity_index(entity)], point), expected, 1e-5);
    }
    ash_scene_destroy(scene);
}

static void reparenting_can_keep_a_pose(void **state) {
    (void)state;
    Random random = {3};
    AshScene *scene = scenes_empty();
    for (int i = 0; i < 200; i++) {
        AshEntity parent = ash_entity_create(scene, "", 0),
                  entity = ash_entity_create(scene, "", 0);
        *ash_entity_transform(scene, parent) =
            (AshTransform){{5, 6, 7}, random_vec(&random, -180, 180), {2, 2, 2}};
        AshTransform original = {{1, 2, 3}, random_vec(&random, -89, 89), {i % 2 ? 1 : -1, 2, 0.5}};
        if (i % 10 == 0) original.rotation.x = 90;
        AshPose pose = ash_transform_pose(&original);
        ash_entity_set_parent(scene, entity, parent, 0, NULL);
        ash_entity_set_pose(scene, entity, &pose);
        AshVec3 point = {1, 1, 1};
        assert_vec_near(slowly_to_world(scene, entity, point), ash_pose_point(&pose, point), 1e-4);
        assert_vec_near(ash_pose_transform(&pose).scale, original.scale, 0);
    }
    ash_scene_destroy(scene);
}

static void a_camera_entity_looks_as_a_camera_does(void **state) {
    (void)state;
    AshScene *scene = scenes_empty();
    AshEntity entity = ash_entity_create(scene, "", 0);
    ash_entity_look_at(scene, entity, ash_direction(120, -35));
    AshCamera camera = ash_entity_view(scene, entity, 0);
    assert_vec_near((AshVec3){camera.yaw, camera.pitch, camera.roll}, (AshVec3){120, -35, 0}, 1e-4);
    ash_scene_destroy(scene);
}

static void drawing_lags_between_steps_but_not_after_a_snap(void **state) {
    (void)state;
    AshScene *scene = scenes_empty();
    AshEntity parent = ash_entity_create(scene, "", 0),
              child = ash_entity_create(scene, "", parent);
    ash_scene_begin_step(scene);
    ash_entity_transform(scene, parent)->position.x = 8;
    AshEntity newcomer = ash_entity_create(scene, "", parent);
    assert_near(ash_scene_poses(scene, 0.25)[ash_entity_index(child)].position.x, 6, 0);
    assert_near(ash_entity_view(scene, child, 0.25).position.x, 6, 0);
    assert_near(ash_scene_poses(scene, 0.25)[ash_entity_index(newcomer)].position.x, 8, 0);
    ash_entity_snap(scene, parent);
    assert_near(ash_scene_poses(scene, 0.25)[ash_entity_index(child)].position.x, 8, 0);
    ash_scene_destroy(scene);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_new_scene_has_a_camera_and_a_light),
        cmocka_unit_test(a_stale_handle_is_never_another_entity),
        cmocka_unit_test(queries_agree_with_asking_every_entity),
        cmocka_unit_test(a_query_may_destroy_and_create_as_it_goes),
        cmocka_unit_test(a_tree_may_be_very_deep_but_has_no_cycle),
        cmocka_unit_test(a_clone_refers_to_its_own_parts),
        cmocka_unit_test(fields_convert_what_fits_and_refuse_the_rest),
        cmocka_unit_test(faulty_descriptions_are_refused),
        cmocka_unit_test(text_that_changes_every_step_does_not_pile_up),
        cmocka_unit_test(poses_match_plain_trigonometry_at_the_edge_of_the_world),
        cmocka_unit_test(reparenting_can_keep_a_pose),
        cmocka_unit_test(a_camera_entity_looks_as_a_camera_does),
        cmocka_unit_test(drawing_lags_between_steps_but_not_after_a_snap),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
