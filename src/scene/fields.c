/* Reading, converting and checking the values that field tables describe. */
#include "scene/fields.h"

#include <float.h>
#include <limits.h>
#include <math.h>
#include <string.h>

#include "ashlar/parse.h"
#include "ashlar/vector.h"
#include "base/memory.h"
#include "base/suggest.h"

enum { MAX_COMPONENT_BYTES = 1 << 16 };

const char *const TYPE_NAMES[] = {"bool", "int",  "number", "vec3",   "color",
                                  "text", "file", "choice", "entity", NULL};
const char *const FILE_KIND_NAMES[] = {"any", "image", "model", "script", "sound", "scene", NULL};

static const struct {
    size_t size;
    const char *phrase;
} TYPES[] = {
    [ASH_TYPE_NONE] = {0, "nothing"},
    [ASH_TYPE_BOOL] = {sizeof(bool), "true or false"},
    [ASH_TYPE_INT] = {sizeof(int), "a whole number"},
    [ASH_TYPE_NUMBER] = {sizeof(double), "a number"},
    [ASH_TYPE_VEC3] = {sizeof(AshVec3), "three numbers"},
    [ASH_TYPE_COLOR] = {sizeof(AshColor), "a colour like \"#40a0ff\""},
    [ASH_TYPE_TEXT] = {sizeof(char *), "text"},
    [ASH_TYPE_FILE] = {sizeof(char *), "the path of a file"},
    [ASH_TYPE_CHOICE] = {sizeof(int), "one of its choices"},
    [ASH_TYPE_ENTITY] = {sizeof(AshEntity), "an entity"},
};

size_t type_size(AshType type) {
    return (unsigned)type < COUNT_OF(TYPES) ? TYPES[type].size : 0;
}

static bool is_stored_as_int(AshType type) {
    return type == ASH_TYPE_INT || type == ASH_TYPE_CHOICE;
}

static bool is_numeric(AshType type) {
    return type == ASH_TYPE_NUMBER || is_stored_as_int(type);
}

int choice_count(const char *const *choices) {
    int count = 0;
    while (choices && choices[count]) count++;
    return count;
}

Range field_range(const AshField *field) {
    if (field->type == ASH_TYPE_CHOICE) return (Range){0, choice_count(field->choices) - 1};
    double limit = field->type == ASH_TYPE_INT ? INT_MAX : DBL_MAX;
    if (field->min == 0 && field->max == 0) return (Range){-limit, limit};
    return (Range){ash_clamp(field->min, -limit, limit),
                   field->max < field->min ? limit : ash_clamp(field->max, -limit, limit)};
}

const AshField *ash_field_find(const AshComponentDesc *component, const char *name,
                               AshError *error) {
    for (int i = 0; i < component->field_count; i++) {
        if (strcmp(component->fields[i].name, name) == 0) return &component->fields[i];
    }
    Suggestion suggestion = {.word = name};
    for (int i = 0; i < component->field_count; i++) {
        suggestion_consider(&suggestion, component->fields[i].name);
    }
    ash_fail(error, "%s has no field \"%s\"%s", component->name, name,
             suggestion_hint(&suggestion));
    return NULL;
}

/* The members of an AshValue's union all start at the same byte, so most types are just copied. */

AshValue ash_field_get(const AshField *field, const void *data) {
    const void *place = (const uint8_t *)data + field->offset;
    AshValue value = {.type = field->type};
    if (is_stored_as_int(field->type)) {
        value.number = *(const int *)place;
    } else {
        memcpy(&value.vec3, place, type_size(field->type));
    }
    if (type_is_text(field->type) && !value.text) value.text = "";
    return value;
}

void field_put(const AshField *field, void *data, AshValue value) {
    void *place = (uint8_t *)data + field->offset;
    if (is_stored_as_int(field->type)) {
        *(int *)place = (int)value.number;
    } else {
        memcpy(place, &value.vec3, type_size(field->type));
    }
}

AshValue ash_field_initial(const AshField *field) {
    AshValue value = field->initial;
    value.type = field->type;
    if (type_is_text(field->type) && !value.text) value.text = "";
    return value;
}

void fields_reset(const AshComponentDesc *desc, void *data) {
    for (int i = 0; i < desc->field_count; i++) {
        field_put(&desc->fields[i], data, ash_field_initial(&desc->fields[i]));
    }
}

bool ash_value_equal(AshValue a, AshValue b) {
    if (is_numeric(a.type) && is_numeric(b.type)) return a.number == b.number;
    if (type_is_text(a.type) && type_is_text(b.type)) {
        return strcmp(a.text ? a.text : "", b.text ? b.text : "") == 0;
    }
    if (a.type != b.type) return false;
    if (a.type != ASH_TYPE_VEC3) return memcmp(&a.color, &b.color, type_size(a.type)) == 0;
    return ash_vec3_equal(a.vec3, b.vec3);
}

/* Fitting */

static bool check_number(const AshField *field, double number, AshError *error) {
    Range range = field_range(field);
    bool whole = is_stored_as_int(field->type);
    if (number >= range.min && number <= range.max && (!whole || number == floor(number))) {
        return true;
    }
    const char *kind = whole ? "a whole number" : "a number";
    if (range.min == -DBL_MAX && range.max == DBL_MAX) {
        return ash_fail(error, "\"%s\" must be %s, not %g", field->name, kind, number);
    }
    return ash_fail(error, "\"%s\" must be %s from %.10g to %.10g, not %.10g", field->name, kind,
                    range.min, range.max, number);
}

static bool find_choice(const AshField *field, AshValue *value, AshError *error) {
    Suggestion suggestion = {.word = value->text};
    for (int i = 0; field->choices[i]; i++) {
        if (strcmp(field->choices[i], value->text) == 0) {
            *value = (AshValue){ASH_TYPE_CHOICE, .number = i};
            return true;
        }
        suggestion_consider(&suggestion, field->choices[i]);
    }
    return ash_fail(error, "\"%s\" cannot be \"%s\"%s", field->name, value->text,
                    suggestion_hint(&suggestion));
}

bool ash_field_fit(const AshField *field, AshValue *value, AshError *error) {
    AshValue fitted = *value;
    if (type_is_text(fitted.type)) {
        AshColor color;
        if (!fitted.text) fitted.text = "";
        if (field->type == ASH_TYPE_CHOICE && !find_choice(field, &fitted, error)) return false;
        if (field->type == ASH_TYPE_COLOR && ash_parse_color(fitted.text, &color)) {
            fitted = (AshValue){ASH_TYPE_COLOR, .color = color};
        }
    }
    if (is_numeric(field->type) && is_numeric(fitted.type)) {
        if (!check_number(field, fitted.number, error)) return false;
    } else if (field->type == ASH_TYPE_VEC3 && fitted.type == ASH_TYPE_VEC3) {
        const double parts[] = {fitted.vec3.x, fitted.vec3.y, fitted.vec3.z};
        for (int i = 0; i < COUNT_OF(parts); i++) {
            if (!check_number(field, parts[i], error)) return false;
        }
    } else if (fitted.type != field->type &&
               !(type_is_text(field->type) && type_is_text(fitted.type))) {
        return ash_fail(error, "\"%s\" must be %s", field->name, TYPES[field->type].phrase);
    }
    *value = fitted;
    value->type = field->type;
    return true;
}

/* Checking descriptions */

static bool is_identifier(const char *name) {
    static const char ALLOWED[] = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_";
    return name && *name && !name[strspn(name, ALLOWED)];
}

static bool check_field(const AshComponentDesc *desc, const AshField *field, AshError *error) {
    if (!is_identifier(field->name)) {
        return ash_fail(error, "a field's name must be made of letters, digits and _");
    }
    size_t size = type_size(field->type);
    if (size == 0) return ash_fail(error, "\"%s\" has no type", field->name);
    if (field->offset > desc->size || size > desc->size - field->offset) {
        return ash_fail(error, "\"%s\" lies outside the struct", field->name);
    }
    if (field->type == ASH_TYPE_CHOICE && choice_count(field->choices) == 0) {
        return ash_fail(error, "\"%s\" has no choices", field->name);
    }
    for (const AshField *other = desc->fields; other < field; other++) {
        if (strcmp(other->name, field->name) == 0) {
            return ash_fail(error, "two fields are named \"%s\"", field->name);
        }
        if (other->offset < field->offset + size &&
            field->offset < other->offset + type_size(other->type)) {
            return ash_fail(error, "\"%s\" overlaps \"%s\"; is its member of the right C type?",
                            field->name, other->name);
        }
    }
    AshError cause;
    AshValue initial = ash_field_initial(field);
    return ash_field_fit(field, &initial, &cause) ||
           ash_fail(error, "the default of %s", cause.message);
}

bool fields_check(const AshComponentDesc *desc, AshError *error) {
    if (!is_identifier(desc->name)) {
        return ash_fail(error, "a component's name must be made of letters, digits and _");
    }
    if (desc->size == 0 || desc->size > MAX_COMPONENT_BYTES) {
        return ash_fail(error, "component \"%s\": its size must be from 1 to %d bytes", desc->name,
                        MAX_COMPONENT_BYTES);
    }
    for (int i = 0; i < desc->field_count; i++) {
        AshError cause;
        if (check_field(desc, &desc->fields[i], &cause)) continue;
        return ash_fail(error, "component \"%s\": %s", desc->name, cause.message);
    }
    return true;
}
