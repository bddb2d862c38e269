#include "scene/scenes.h"

#include <math.h>
#include <stdio.h>
#include <string.h>

#include "base/memory.h"
#include "scene/fields.h"

static const AshField SAMPLE_FIELDS[] = {
    {ASH_FIELD(Sample, flag, ASH_TYPE_BOOL), .initial.flag = true},
    {ASH_FIELD(Sample, count, ASH_TYPE_INT), .initial.number = 3, .min = 1, .max = 9},
    {ASH_FIELD(Sample, weight, ASH_TYPE_NUMBER)},
    {ASH_FIELD(Sample, way, ASH_TYPE_VEC3)},
    {ASH_FIELD(Sample, tint, ASH_TYPE_COLOR)},
    {ASH_FIELD(Sample, label, ASH_TYPE_TEXT), .initial.text = "plain"},
    {ASH_FIELD(Sample, sound, ASH_TYPE_FILE), .file_kind = ASH_FILE_SOUND},
    {ASH_FIELD(Sample, mood, ASH_TYPE_CHOICE),
     .choices = (const char *const[]){"calm", "angry", NULL}},
    {ASH_FIELD(Sample, target, ASH_TYPE_ENTITY)},
};
const AshComponentDesc SAMPLE_DESC = {"sample", sizeof(Sample), SAMPLE_FIELDS,
                                      .field_count = COUNT_OF(SAMPLE_FIELDS)};

static const AshSceneDesc DESC = {.components = &SAMPLE_DESC, .component_count = 1, .empty = true};

AshScene *scenes_empty(void) {
    AshError error;
    AshScene *scene = ash_scene_create(&DESC, &error);
    assert_ok(scene, error);
    return scene;
}

const char *requoted(const char *text) {
    static char *copy;
    free(copy);
    copy = string_copy(text);
    for (char *at = copy; (at = strchr(at, '\''));) *at = '"';
    return copy;
}

AshScene *scenes_parse(const char *text) {
    AshProblems problems = {0};
    AshError error;
    AshScene *scene = ash_scene_parse(&DESC, "scene.json", requoted(text), &problems);
    assert_ok(ash_problems_finish(&problems, &error), error);
    return scene;
}

AshEntity scenes_random_entity(const AshScene *scene, Random *random) {
    AshComponentArray all = ash_scene_components(scene, ASH_NAME);
    return all.count ? all.entities[random_int(random, 0, all.count - 1)] : 0;
}

static AshValue random_value(AshScene *scene, Random *random, const AshField *field) {
    Range range = field_range(field);
    double number = random_real(random, fmax(range.min, -50), fmin(range.max, 50));
    AshValue value = {.type = field->type};
    char text[32];
    snprintf(text, sizeof text, "\"é\\\n%d", random_int(random, 0, 99));
    uint8_t byte = (uint8_t)random_bits(random);
    switch (field->type) {
    case ASH_TYPE_BOOL:
        value.flag = byte & 1;
        break;
    case ASH_TYPE_NUMBER:
        value.number = number;
        break;
    case ASH_TYPE_VEC3:
        value.vec3 = (AshVec3){number, 0, number / 3};
        break;
    case ASH_TYPE_COLOR:
        value.color = (AshColor){byte, 7, 0, byte | 0xFE};
        break;
    case ASH_TYPE_ENTITY:
        value.entity = scenes_random_entity(scene, random);
        break;
    case ASH_TYPE_TEXT:
    case ASH_TYPE_FILE:
        value.text = ash_scene_text(scene, text);
        break;
    default:
        value.number = round(number);
    }
    return value;
}

static void set_random_field(AshScene *scene, Random *random, const AshComponentDesc *desc,
                             void *data) {
    const AshField *field = &desc->fields[random_int(random, 0, desc->field_count - 1)];
    AshError error;
    if (!data) return;
    assert_ok(ash_scene_set_field(scene, field, data, random_value(scene, random, field), &error),
              error);
}

void scenes_scribble(AshScene *scene, Random *random) {
    AshEntity entity = scenes_random_entity(scene, random);
    AshEntity other = random_int(random, 0, 3) ? scenes_random_entity(scene, random) : 0;
    AshComponent kind =
        random_int(random, 0, 2) ? random_int(random, ASH_NAME, ASH_SMOOTH_TERRAIN) : SAMPLE;
    const AshField *field = &SAMPLE_FIELDS[random_int(random, 0, COUNT_OF(SAMPLE_FIELDS) - 1)];
    switch (random_int(random, 0, 15)) {
    case 0:
        ash_entity_destroy(scene, entity);
        break;
    case 1:
        ash_entity_remove(scene, entity, kind);
        break;
    case 2:
        ash_entity_set_parent(scene, entity, ash_entity_parent(scene, other), other, NULL);
        break;
    case 3:
        ash_entity_set_parent(scene, entity, other, 0, NULL);
        break;
    case 4:
        set_random_field(scene, random, ash_environment_desc(), ash_scene_environment(scene));
        break;
    case 5:
        if (ash_scene_entity_count(scene) < 100) ash_entity_clone(scene, entity);
        break;
    case 6:
        ash_entity_add(scene, entity, ASH_SCRIPT);
        ash_entity_set_property(scene, entity, field->name, random_value(scene, random, field));
        break;
    case 7:
    case 8:
    case 9:
        ash_entity_create(scene, "Thing", other);
        break;
    default:
        set_random_field(scene, random, ash_component_desc(scene, kind),
                         ash_entity_add(scene, entity, kind));
    }
}

void assert_same_text(const AshScene *scene, const char *expected) {
    char *text = ash_scene_to_text(scene);
    assert_string_equal(text, expected);
    ash_free(text);
}

void assert_near(double value, double expected, double tolerance) {
    if (!(fabs(value - expected) <= tolerance)) fail_msg("%.15g is not %.15g", value, expected);
}

void assert_vec_near(AshVec3 value, AshVec3 expected, double tolerance) {
    assert_near(value.x, expected.x, tolerance);
    assert_near(value.y, expected.y, tolerance);
    assert_near(value.z, expected.z, tolerance);
}
