#include "support/schema.h"

#include <jansson.h>
#include <string.h>

#include "base/files.h"
#include "base/memory.h"
#include "support/check.h"

#define STRAY "qqqqqqqqqqqq"
#define SEEN "x-seen" /* marks a property of the schema that the reader asked for */

typedef struct Probe {
    json_t *schema, *sample;
    SchemaReader *read;
} Probe;

/* Reads the sample as it is now. Returns what follows `marker` in a complaint, or NULL. */
static char *complaint_after(const Probe *probe, const char *marker) {
    AshProblems problems = {0};
    char *text = json_dumps(probe->sample, JSON_ENCODE_ANY), *rest = NULL;
    probe->read(text, &problems);
    for (int i = 0; i < problems.count && !rest; i++) {
        const char *found = strstr(problems.items[i].cause, marker);
        if (found) rest = string_copy(found + strlen(marker));
    }
    ash_problems_finish(&problems, NULL);
    free(text);
    return rest;
}

/* The same with one member replaced for the moment. Takes `value`. */
static char *complaint_with(const Probe *probe, json_t *object, const char *key, json_t *value,
                            const char *marker) {
    json_t *old = json_incref(json_object_get(object, key));
    json_object_set_new(object, key, value);
    char *rest = complaint_after(probe, marker);
    if (old) json_object_set_new(object, key, old);
    if (!old) json_object_del(object, key);
    return rest;
}

/* Splits "a, b, c" and frees it. The list ends at ", not". */
static AshNames split_list(char *list) {
    AshNames names = {0};
    char *end = strstr(list, ", not "), *rest = NULL;
    if (end) *end = '\0';
    for (char *name = strtok_r(list, ", ", &rest); name; name = strtok_r(NULL, ", ", &rest)) {
        names_add(&names, name);
    }
    free(list);
    return names;
}

static bool has_word(const json_t *words, const char *word) {
    for (size_t i = 0; i < json_array_size(words); i++) {
        if (has_word(json_array_get(words, i), word)) return true;
    }
    return json_is_string(words) && strcmp(json_string_value(words), word) == 0;
}

static bool allows_type(const json_t *rule, const json_t *value) {
    const json_t *type = json_object_get(rule, "type");
    if (!type) return true;
    if (json_is_integer(value) && has_word(type, "integer")) return true;
    return has_word(type, json_is_object(value)    ? "object"
                          : json_is_array(value)   ? "array"
                          : json_is_string(value)  ? "string"
                          : json_is_number(value)  ? "number"
                          : json_is_boolean(value) ? "boolean"
                                                   : "null");
}

/* The part of a rule that applies to this kind of value, or NULL if none does. */
static json_t *rule_for(const Probe *probe, json_t *rule, const json_t *value) {
    const char *reference = json_string_value(json_object_get(rule, "$ref"));
    if (reference) {
        json_t *definitions = json_object_get(probe->schema, "definitions");
        json_t *target = json_object_get(definitions, path_name(reference));
        if (!target) fail_msg("the schema has no %s", reference);
        return rule_for(probe, target, value);
    }
    json_t *choices = json_object_get(rule, "anyOf");
    for (size_t i = 0; i < json_array_size(choices); i++) {
        json_t *choice = rule_for(probe, json_array_get(choices, i), value);
        if (choice) return choice;
    }
    return !choices && allows_type(rule, value) ? rule : NULL;
}

static void compare_bound(const Probe *probe, json_t *object, const char *key, const json_t *rule,
                          const char *bound, int outwards) {
    if (!json_object_get(rule, bound)) return;
    double limit = json_number_value(json_object_get(rule, bound));
    double step = has_word(json_object_get(rule, "type"), "integer") ? 1 : 0.001;
    char *marker = string_format("\"%s\" must be a", key);
    char *inside = complaint_with(probe, object, key, json_real(limit), marker);
    char *outside = complaint_with(probe, object, key, json_real(limit + outwards * step), "");
    if (inside || !outside) fail_msg("the %s of \"%s\" is not %g in the reader", bound, key, limit);
    free(marker);
    free(inside);
    free(outside);
}

static void compare_choices(const Probe *probe, json_t *object, const char *key, json_t *choices) {
    char *list = complaint_with(probe, object, key, json_string(STRAY), "must be one of ");
    if (!list) fail_msg("the reader has no list of choices for \"%s\"", key);
    AshNames names = split_list(list ? list : string_copy(""));
    for (int i = 0; i < names.count; i++) {
        if (has_word(choices, names.items[i])) continue;
        fail_msg("the schema lacks the choice \"%s\" for \"%s\"", names.items[i], key);
    }
    if ((size_t)names.count != json_array_size(choices)) fail_msg("\"%s\" has extra choices", key);
    ash_names_free(&names);
}

static void compare_member(const Probe *probe, json_t *object, const char *key, json_t *rule) {
    json_t *number = json_integer(0), *word = json_string("");
    const json_t *as_number = rule_for(probe, rule, number), *as_word = rule_for(probe, rule, word);
    compare_bound(probe, object, key, as_number, "minimum", -1);
    compare_bound(probe, object, key, as_number, "maximum", 1);
    json_t *choices = json_object_get(as_word, "enum");
    if (choices) compare_choices(probe, object, key, choices);
    json_decref(number);
    json_decref(word);
}

static void compare_keys(const Probe *probe, json_t *object, json_t *properties) {
    char *list = complaint_with(probe, object, STRAY, json_true(), "the keys here are: ");
    if (!list) fail_msg("the reader accepts a stray key in %s", json_dumps(object, 0));
    AshNames keys = split_list(list ? list : string_copy(""));
    for (int i = 0; i < keys.count; i++) {
        json_t *rule = json_object_get(properties, keys.items[i]);
        if (!rule) fail_msg("the schema lacks the key \"%s\"", keys.items[i]);
        if (!json_object_get(rule, SEEN)) compare_member(probe, object, keys.items[i], rule);
        json_object_set_new(rule, SEEN, json_true());
    }
    ash_names_free(&keys);
}

static void walk(const Probe *probe, json_t *value, json_t *whole_rule) {
    if (!json_is_object(whole_rule)) return;
    json_t *rule = rule_for(probe, whole_rule, value);
    if (!rule) fail_msg("the schema does not allow %s", json_dumps(value, JSON_ENCODE_ANY));
    json_t *items = json_object_get(rule, "items");
    for (size_t i = 0; i < json_array_size(value); i++) {
        walk(probe, json_array_get(value, i),
             json_is_array(items) ? json_array_get(items, i) : items);
    }
    if (!json_is_object(value)) return;

    json_t *properties = json_object_get(rule, "properties"), *member;
    json_t *others = json_object_get(rule, "additionalProperties");
    if (json_is_false(others)) compare_keys(probe, value, properties);
    const char *key;
    json_object_foreach(value, key, member) {
        json_t *own = json_object_get(properties, key);
        walk(probe, member, own ? own : others);
    }
}

static void assert_all_seen(json_t *part) {
    const char *key;
    json_t *inner;
    if (json_is_false(json_object_get(part, "additionalProperties"))) {
        json_object_foreach(json_object_get(part, "properties"), key, inner) {
            if (json_object_get(inner, SEEN) || strcmp(key, "$schema") == 0) continue;
            fail_msg("no reader asked for the schema's key \"%s\" in any sample", key);
        }
    }
    json_object_foreach(part, key, inner) assert_all_seen(inner);
    for (size_t i = 0; i < json_array_size(part); i++) assert_all_seen(json_array_get(part, i));
}

void assert_schema_in_step(const char *schema_path, SchemaReader *read,
                           const char *const *samples) {
    json_error_t fault;
    Probe probe = {json_load_file(schema_path, JSON_REJECT_DUPLICATES, &fault), NULL, read};
    if (!probe.schema) fail_msg("%s:%d: %s", schema_path, fault.line, fault.text);
    for (; *samples; samples++) {
        probe.sample = json_loads(*samples, 0, &fault);
        if (!probe.sample) fail_msg("a sample is not JSON: %s", fault.text);
        char *complaint = complaint_after(&probe, "");
        if (complaint) fail_msg("the reader refuses a sample: %s", complaint);
        free(complaint);
        walk(&probe, probe.sample, probe.schema);
        json_decref(probe.sample);
    }
    assert_all_seen(probe.schema);
    json_decref(probe.schema);
}
