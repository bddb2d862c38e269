/* Typed getters over a JSON tree, and the messages for values that are wrong. */
#include <float.h>
#include <limits.h>
#include <math.h>
#include <stdarg.h>
#include <stdio.h>
#include <string.h>

#include "ashlar/parse.h"
#include "base/json_tree.h"
#include "base/suggest.h"
#include "base/text.h"

/* Reporting */

ASH_PRINTF(3, 0)
static void report(const AshJson *value, int offset, const char *format, va_list arguments) {
    char *cause = NULL;
    if (vasprintf(&cause, format, arguments) < 0) abort();
    json_report(value->source, offset, cause);
    free(cause);
}

bool ash_json_fail(const AshJson *value, const char *format, ...) {
    if (!value) return false;
    va_list arguments;
    va_start(arguments, format);
    report(value, value->offset, format, arguments);
    va_end(arguments);
    return false;
}

bool json_fail_at_key(const AshJson *member, const char *format, ...) {
    if (!member) return false;
    va_list arguments;
    va_start(arguments, format);
    report(member, member->key_offset, format, arguments);
    va_end(arguments);
    return false;
}

const char *json_file_of(const AshJson *value) {
    return value ? value->source->name : NULL;
}

AshProblems *json_problems_of(const AshJson *value) {
    return value ? value->source->problems : NULL;
}

static void describe_value(Text *text, const AshJson *value) {
    enum { MAX_QUOTED = 80 };
    int count = value->children.count;
    if (json_is_object(value->parsed)) {
        text_add(text, "an object");
    } else if (json_is_array(value->parsed)) {
        text_add_format(text, "a list of %d item%s", count, count == 1 ? "" : "s");
    } else if (json_string_length(value->parsed) > MAX_QUOTED) {
        text_add(text, "a long string");
    } else {
        AshJsonWriter *writer = ash_json_start(ASH_JSON_ONE_LINE);
        ash_json_put_value(writer, NULL, value);
        char *written = ash_json_finish(writer);
        text_add(text, written);
        free(written);
    }
}

/* Reports `"fov" must be a number, not "wide"`. */
static void must_be(const AshJson *value, const char *wanted, const char *hint) {
    Text text = {0};
    if (value->key) {
        text_add_format(&text, "\"%s\"", value->key);
    } else if (value->list_key) {
        text_add_format(&text, "an item of \"%s\"", value->list_key);
    } else {
        text_add(&text, "this");
    }
    text_add_format(&text, " must be %s, not ", wanted);
    describe_value(&text, value);
    ash_json_fail(value, "%s%s", text.chars, hint);
    free(text.chars);
}

/* Structure */

AshJsonKind ash_json_kind(const AshJson *value) {
    if (!value) return ASH_JSON_MISSING;
    if (json_is_object(value->parsed)) return ASH_JSON_OBJECT;
    if (json_is_array(value->parsed)) return ASH_JSON_ARRAY;
    if (json_is_string(value->parsed)) return ASH_JSON_STRING;
    if (json_is_number(value->parsed)) return ASH_JSON_NUMBER;
    return json_is_null(value->parsed) ? ASH_JSON_NULL : ASH_JSON_BOOL;
}

AshJson *ash_json_get(AshJson *object, const char *key) {
    if (!ash_json_object(object, NULL)) return NULL;
    names_add_once(&object->asked, key);
    return ash_json_at(object, json_member_index(object, key));
}

AshJson *ash_json_require(AshJson *object, const char *key) {
    AshJson *member = ash_json_get(object, key);
    if (member && !json_is_null(member->parsed)) return member;
    if (ash_json_kind(object) == ASH_JSON_OBJECT) ash_json_fail(object, "\"%s\" is missing", key);
    return NULL;
}

int ash_json_count(const AshJson *value) {
    return value ? value->children.count : 0;
}

AshJson *ash_json_at(AshJson *value, int index) {
    if (!value || index < 0 || index >= value->children.count) return NULL;
    value->children.items[index]->is_used = true;
    return value->children.items[index];
}

const char *ash_json_key(const AshJson *member) {
    return member ? member->key : NULL;
}

/* Typed getters */

/* A member that is null counts as missing. */
static AshJson *find(AshJson *from, const char *key) {
    if (!key) return from;
    AshJson *member = ash_json_get(from, key);
    return ash_json_kind(member) == ASH_JSON_NULL ? NULL : member;
}

static AshJson *find_kind(AshJson *from, const char *key, AshJsonKind kind, const char *wanted) {
    AshJson *value = find(from, key);
    if (!value || ash_json_kind(value) == kind) return value;
    must_be(value, wanted, "");
    return NULL;
}

AshJson *ash_json_object(AshJson *from, const char *key) {
    return find_kind(from, key, ASH_JSON_OBJECT, "an object in { }");
}

AshJson *ash_json_array(AshJson *from, const char *key) {
    return find_kind(from, key, ASH_JSON_ARRAY, "a list in [ ]");
}

bool ash_json_bool(AshJson *from, const char *key, bool fallback) {
    const AshJson *value = find_kind(from, key, ASH_JSON_BOOL, "true or false");
    return value ? json_is_true(value->parsed) : fallback;
}

const char *ash_json_string(AshJson *from, const char *key, const char *fallback) {
    const AshJson *value = find_kind(from, key, ASH_JSON_STRING, "a string");
    return value ? json_string_value(value->parsed) : fallback;
}

static bool check_number(const AshJson *value, bool whole, double min, double max) {
    if (!value) return false;
    double number = json_number_value(value->parsed);
    bool fits = number >= min && number <= max && (!whole || number == floor(number));
    if (json_is_number(value->parsed) && fits) return true;

    Text wanted = {0};
    text_add(&wanted, whole ? "a whole number" : "a number");
    if (max < FLT_MAX) {
        text_add_format(&wanted, " from %.10g to %.10g", min, max);
    } else if (min > -FLT_MAX) {
        text_add_format(&wanted, " of at least %.10g", min);
    }
    must_be(value, wanted.chars, "");
    free(wanted.chars);
    return false;
}

int ash_json_int(AshJson *from, const char *key, int fallback, int min, int max) {
    const AshJson *value = find(from, key);
    return check_number(value, true, min, max) ? (int)json_number_value(value->parsed) : fallback;
}

double ash_json_number(AshJson *from, const char *key, double fallback, double min, double max) {
    const AshJson *value = find(from, key);
    return check_number(value, false, min, max) ? json_number_value(value->parsed) : fallback;
}

bool ash_json_numbers(AshJson *from, const char *key, double *numbers, int count, double min,
                      double max) {
    AshJson *list = find(from, key);
    if (!list) return false;
    if (!json_is_array(list->parsed) || list->children.count != count) {
        char wanted[48];
        snprintf(wanted, sizeof wanted, "a list of %d numbers", count);
        must_be(list, wanted, "");
        return false;
    }
    bool fits = true;
    for (int i = 0; i < count; i++) fits &= check_number(list->children.items[i], false, min, max);
    for (int i = 0; fits && i < count; i++) {
        numbers[i] = json_number_value(list->children.items[i]->parsed);
    }
    return fits;
}

int ash_json_choice(AshJson *from, const char *key, int fallback, const char *const *names) {
    const AshJson *value = find(from, key);
    if (!value) return fallback;
    const char *word = json_string_value(value->parsed);
    for (int i = 0; word && names[i]; i++) {
        if (strcmp(names[i], word) == 0) return i;
    }
    Suggestion suggestion = {.word = word ? word : ""};
    Text wanted = {0};
    text_add(&wanted, "one of");
    for (int i = 0; names[i]; i++) {
        suggestion_consider(&suggestion, names[i]);
        text_add_format(&wanted, "%s %s", i ? "," : "", names[i]);
    }
    must_be(value, wanted.chars, suggestion_hint(&suggestion));
    free(wanted.chars);
    return fallback;
}

AshColor ash_json_color(AshJson *from, const char *key, AshColor fallback) {
    const AshJson *value = find(from, key);
    if (!value) return fallback;
    const char *word = json_string_value(value->parsed);
    AshColor color = fallback;
    if (!word || !ash_parse_color(word, &color)) must_be(value, "a colour like \"#40a0ff\"", "");
    return color;
}

/* Unknown keys */

void json_skip(AshJson *value) {
    if (value) value->is_skipped = true;
}

static void report_unknown_key(const AshJson *object, const AshJson *member) {
    Suggestion suggestion = {.word = member->key};
    Text valid = {0};
    for (int i = 0; i < object->asked.count; i++) {
        suggestion_consider(&suggestion, object->asked.items[i]);
        text_add_format(&valid, "%s%s", i ? ", " : "; the keys here are: ", object->asked.items[i]);
    }
    json_fail_at_key(member, "unknown key \"%s\"%s", member->key,
                     suggestion.best ? suggestion_hint(&suggestion) : valid.chars);
    free(valid.chars);
}

static void report_unknown_keys(AshJson *root) {
    if (!root || root->is_skipped) return;
    for (int i = 0; i < root->children.count; i++) {
        AshJson *child = root->children.items[i];
        if (child->is_used) {
            report_unknown_keys(child);
        } else if (root->asked.count > 0 && strcmp(child->key, "$schema") != 0) {
            report_unknown_key(root, child);
        }
    }
}

/* These go first in the list, since a misspelt key is often the cause of the other problems. */
void ash_json_report_unknown(AshJson *root) {
    if (!root) return;
    AshProblems *problems = root->source->problems;
    int earlier = problems->count;
    report_unknown_keys(root);
    for (int i = earlier; i < problems->count; i++) {
        AshProblem unknown = problems->items[i], *place = &problems->items[i - earlier];
        memmove(place + 1, place, (size_t)earlier * sizeof *place);
        *place = unknown;
    }
}
