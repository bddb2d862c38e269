#include "script/values.h"

#include <float.h>
#include <limits.h>
#include <math.h>
#include <string.h>

enum { MAX_DEPTH = 24, MAX_VALUE_MIB = 16, MAX_FIELD_TEXT = 4096 };

/* Whole numbers up to this are exact in a double. */
static const double LARGEST_WHOLE = 0x1p53;

static const char *const TYPE_PHRASES[] = {
    [ASH_SCRIPT_NONE] = "nothing",        [ASH_SCRIPT_BOOL] = "true or false",
    [ASH_SCRIPT_INTEGER] = "a number",    [ASH_SCRIPT_NUMBER] = "a number",
    [ASH_SCRIPT_TEXT] = "text",           [ASH_SCRIPT_VECTOR] = "a vector",
    [ASH_SCRIPT_ENTITY] = "an entity",    [ASH_SCRIPT_COMPONENT] = "a component",
    [ASH_SCRIPT_FUNCTION] = "a function", [ASH_SCRIPT_LIST] = "a list",
    [ASH_SCRIPT_TABLE] = "a table",
};

void *scratch_adopt(Scratch *scratch, void *memory) {
    ARRAY_PUSH(scratch->blocks, memory);
    return memory;
}

Value *scratch_values(Scratch *scratch, int count) {
    return scratch_adopt(scratch, NEW_ARRAY(Value, count + 1));
}

const char *scratch_text(Scratch *scratch, const char *text) {
    return scratch_adopt(scratch, string_copy(text));
}

void scratch_trim(Scratch *scratch, int kept) {
    while (scratch->blocks.count > kept) free(scratch->blocks.items[--scratch->blocks.count]);
}

static bool intake_admits(Intake *intake, size_t bytes) {
    intake->bytes += bytes;
    return intake->bytes <= (size_t)MAX_VALUE_MIB << 20 ||
           ash_fail(intake->error, "a value is larger than %d MiB", MAX_VALUE_MIB);
}

Value *intake_open(Intake *intake, size_t count) {
    if (++intake->depth > MAX_DEPTH) {
        ash_fail(intake->error, "a value holds itself, or is nested over %d deep", MAX_DEPTH);
        return NULL;
    }
    if (!intake_admits(intake, (count + 1) * sizeof(Value))) return NULL;
    return scratch_values(intake->scratch, (int)count);
}

/* Text within a table is copied, since a handler might change the table during the call. */
const char *intake_text(Intake *intake, const char *text, size_t length) {
    if (!intake_admits(intake, length)) return NULL;
    if (strlen(text) != length) {
        ash_fail(intake->error, "text may not hold a zero byte");
        return NULL;
    }
    return intake->depth ? scratch_text(intake->scratch, text) : text;
}

Value value_table(Scratch *scratch, const Value *items, int count) {
    Value *copy = scratch_values(scratch, count);
    memcpy(copy, items, (size_t)count * sizeof *items);
    return (Value){.type = ASH_SCRIPT_TABLE, .items = copy, .count = count};
}

const Value *value_member(const Value *table, const char *key) {
    for (int i = 0; table->type == ASH_SCRIPT_TABLE && i < table->count; i++) {
        if (strcmp(table->items[i].key, key) == 0) return &table->items[i];
    }
    return NULL;
}

/* Fitting */

/* Turns [1, 2, 3] or {x = 1, y = 2, z = 3} into a vector, and leaves anything else alone. */
static void gather_vector(Value *value) {
    static const char *const AXES[] = {"x", "y", "z"};
    bool is_list = value->type == ASH_SCRIPT_LIST && value->count == 3;
    double parts[3];
    for (int i = 0; i < 3; i++) {
        const Value *part = is_list ? &value->items[i] : value_member(value, AXES[i]);
        if (!part || !value_is_number(part)) return;
        parts[i] = part->number;
    }
    *value = value_vector((AshVec3){parts[0], parts[1], parts[2]});
}

static bool is_finite(AshVec3 vector) {
    return isfinite(vector.x + vector.y + vector.z);
}

static bool fit_number(Value *value, AshScriptType type, const char *name, AshError *error) {
    if (!isfinite(value->number)) return ash_fail(error, "\"%s\" must be a finite number", name);
    value->type = type;
    if (type == ASH_SCRIPT_NUMBER) return true;
    value->number = floor(value->number);
    return fabs(value->number) <= INT32_MAX ||
           ash_fail(error, "\"%s\" is out of range at %.10g", name, value->number);
}

bool value_fit(Value *value, AshScriptType type, const char *name, AshError *error) {
    if (type == ASH_SCRIPT_ANY) return true;
    bool wants_number = type == ASH_SCRIPT_INTEGER || type == ASH_SCRIPT_NUMBER;
    if (wants_number && value_is_number(value)) return fit_number(value, type, name, error);
    if (type == ASH_SCRIPT_VECTOR) gather_vector(value);
    bool is_empty = value->type == ASH_SCRIPT_LIST && value->count == 0;
    if (type == ASH_SCRIPT_TABLE && is_empty) value->type = type; /* Lua's {} is both */
    if (value->type != type) {
        return ash_fail(error, "\"%s\" must be %s, not %s", name, TYPE_PHRASES[type],
                        TYPE_PHRASES[value->type]);
    }
    return type != ASH_SCRIPT_VECTOR || is_finite(value->vector) ||
           ash_fail(error, "\"%s\" must be three finite numbers", name);
}

/* Fields */

static Value color_value(Scratch *scratch, AshColor color) {
    char *text = string_format("#%02x%02x%02x%02x", color.r, color.g, color.b, color.a);
    if (color.a == UINT8_MAX) text[strlen("#rrggbb")] = '\0';
    return value_text(scratch_adopt(scratch, text));
}

Value value_from_field(Scratch *scratch, const AshField *field, AshValue from) {
    switch (from.type) {
    case ASH_TYPE_BOOL:
        return value_bool(from.flag);
    case ASH_TYPE_INT:
        return value_integer((int64_t)from.number);
    case ASH_TYPE_NUMBER:
        return value_number(from.number);
    case ASH_TYPE_VEC3:
        return value_vector(from.vec3);
    case ASH_TYPE_COLOR:
        return color_value(scratch, from.color);
    case ASH_TYPE_TEXT:
    case ASH_TYPE_FILE:
        return value_text(from.text);
    case ASH_TYPE_ENTITY:
        return value_entity(from.entity);
    case ASH_TYPE_CHOICE:
        for (int i = 0; field && field->choices[i]; i++) {
            if (i == (int)from.number) return value_text(field->choices[i]);
        }
        return value_number(from.number);
    default:
        return (Value){0};
    }
}

bool value_to_field(Value value, const char *name, AshValue *result, AshError *error) {
    gather_vector(&value);
    switch (value.type) {
    case ASH_SCRIPT_NONE:
        *result = (AshValue){.type = ASH_TYPE_ENTITY};
        break;
    case ASH_SCRIPT_ENTITY:
        *result = (AshValue){.type = ASH_TYPE_ENTITY, .entity = value.entity};
        break;
    case ASH_SCRIPT_BOOL:
        *result = (AshValue){.type = ASH_TYPE_BOOL, .flag = value.flag};
        break;
    case ASH_SCRIPT_INTEGER:
    case ASH_SCRIPT_NUMBER:
        *result = (AshValue){.type = ASH_TYPE_NUMBER, .number = value.number};
        break;
    case ASH_SCRIPT_VECTOR:
        *result = (AshValue){.type = ASH_TYPE_VEC3, .vec3 = value.vector};
        break;
    case ASH_SCRIPT_TEXT:
        *result = (AshValue){.type = ASH_TYPE_TEXT, .text = value.text};
        return strlen(value.text) <= MAX_FIELD_TEXT ||
               ash_fail(error, "\"%s\" is longer than %d bytes", name, MAX_FIELD_TEXT);
    default:
        return ash_fail(error, "\"%s\" cannot be %s", name, TYPE_PHRASES[value.type]);
    }
    return true;
}

bool value_pick(Value value, const char *what, const char *const *names, int *index,
                AshError *error) {
    AshField field = {.name = what, .type = ASH_TYPE_CHOICE, .choices = names};
    AshValue picked;
    if (!value_to_field(value, what, &picked, error) || !ash_field_fit(&field, &picked, error)) {
        return false;
    }
    *index = (int)picked.number;
    return true;
}

/* JSON */

static bool write_items(const AshScene *scene, AshJsonWriter *writer, const char *key,
                        const Value *value, AshError *error) {
    bool is_table = value->type == ASH_SCRIPT_TABLE;
    (is_table ? ash_json_begin_object : ash_json_begin_array)(writer, key);
    bool written = true;
    for (int i = 0; i < value->count && written; i++) {
        const Value *item = &value->items[i];
        if (is_table && item->key[0] == '$') {
            written =
                ash_fail(error, "the key \"%.60s\" cannot be stored: \"$\" marks the engine's own",
                         item->key);
            break;
        }
        written = value_write(scene, writer, is_table ? item->key : NULL, item, error);
    }
    ash_json_end(writer);
    return written;
}

bool value_write(const AshScene *scene, AshJsonWriter *writer, const char *key, const Value *value,
                 AshError *error) {
    switch (value->type) {
    case ASH_SCRIPT_NONE:
        ash_json_put_string(writer, key, NULL);
        return true;
    case ASH_SCRIPT_BOOL:
        ash_json_put_bool(writer, key, value->flag);
        return true;
    case ASH_SCRIPT_TEXT:
        ash_json_put_string(writer, key, value->text);
        return true;
    case ASH_SCRIPT_INTEGER:
    case ASH_SCRIPT_NUMBER:
        ash_json_put_number(writer, key, value->number);
        return isfinite(value->number) || ash_fail(error, "only finite numbers can be stored");
    case ASH_SCRIPT_VECTOR:
        ash_json_begin_object(writer, key);
        ash_json_put_numbers(writer, "$vector",
                             (double[]){value->vector.x, value->vector.y, value->vector.z}, 3);
        ash_json_end(writer);
        return is_finite(value->vector) || ash_fail(error, "only finite numbers can be stored");
    case ASH_SCRIPT_ENTITY:
        ash_json_begin_object(writer, key);
        ash_json_put_int(writer, "$entity", ash_entity_id(scene, value->entity));
        ash_json_end(writer);
        return true;
    case ASH_SCRIPT_LIST:
    case ASH_SCRIPT_TABLE:
        return write_items(scene, writer, key, value, error);
    default:
        return ash_fail(error, "%s cannot be stored", TYPE_PHRASES[value->type]);
    }
}

static Value read_items(const AshScene *scene, Scratch *scratch, AshJson *json) {
    bool is_table = ash_json_kind(json) == ASH_JSON_OBJECT;
    double parts[3];
    if (is_table && ash_json_numbers(json, "$vector", parts, 3, -DBL_MAX, DBL_MAX)) {
        return value_vector((AshVec3){parts[0], parts[1], parts[2]});
    }
    if (is_table && ash_json_get(json, "$entity")) {
        return value_entity(ash_scene_find_id(scene, ash_json_int(json, "$entity", 0, 0, INT_MAX)));
    }
    int count = ash_json_count(json);
    Value *items = scratch_values(scratch, count);
    for (int i = 0; i < count; i++) {
        AshJson *item = ash_json_at(json, i);
        items[i] = value_keyed(is_table ? scratch_text(scratch, ash_json_key(item)) : NULL,
                               value_read(scene, scratch, item));
    }
    return (Value){
        .type = is_table ? ASH_SCRIPT_TABLE : ASH_SCRIPT_LIST, .items = items, .count = count};
}

Value value_read(const AshScene *scene, Scratch *scratch, AshJson *json) {
    switch (ash_json_kind(json)) {
    case ASH_JSON_BOOL:
        return value_bool(ash_json_bool(json, NULL, false));
    case ASH_JSON_STRING:
        return value_text(scratch_text(scratch, ash_json_string(json, NULL, "")));
    case ASH_JSON_NUMBER: {
        double number = ash_json_number(json, NULL, 0, -DBL_MAX, DBL_MAX);
        bool is_whole = number == floor(number) && fabs(number) <= LARGEST_WHOLE;
        return is_whole ? value_integer((int64_t)number) : value_number(number);
    }
    case ASH_JSON_ARRAY:
    case ASH_JSON_OBJECT:
        return read_items(scene, scratch, json);
    default:
        return (Value){0};
    }
}
