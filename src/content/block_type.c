/* Between a block's number, the values of its states and its name. */
#include "content/block_type.h"

#include <string.h>

#include "base/memory.h"
#include "base/suggest.h"
#include "base/text.h"

static const struct {
    const char *name;
    int count;
    const char *values[LIQUID_LEVELS];
} kinds[STATE_KIND_COUNT] = {
    [STATE_AXIS] = {"axis", 3, {"y", "x", "z"}},
    [STATE_FACING] = {"facing", 4, {"north", "east", "south", "west"}},
    [STATE_MOUNT] = {"facing", 5, {"up", "north", "east", "south", "west"}},
    [STATE_HALF] = {"half", 2, {"bottom", "top"}},
    [STATE_DOOR_HALF] = {"half", 2, {"lower", "upper"}},
    [STATE_HINGE] = {"hinge", 2, {"left", "right"}},
    [STATE_LEVEL] = {"level", 8, {"0", "1", "2", "3", "4", "5", "6", "7"}},
    [STATE_OPEN] = {"open", 2, {"false", "true"}},
};

/* Numbers */

static int value_count(const BlockType *type, StateKind kind) {
    return type_has_state(type, kind) ? kinds[kind].count : 1;
}

int type_block_count(const BlockType *type) {
    int count = 1;
    for (StateKind kind = 0; kind < STATE_KIND_COUNT; kind++) count *= value_count(type, kind);
    return count;
}

StateValues type_values(const BlockType *type, AshBlock block) {
    StateValues values;
    int rest = block - type->first;
    for (StateKind kind = 0; kind < STATE_KIND_COUNT; kind++) {
        values.of[kind] = (uint8_t)(rest % value_count(type, kind));
        rest /= value_count(type, kind);
    }
    return values;
}

AshBlock type_block(const BlockType *type, StateValues values) {
    int block = type->first, stride = 1;
    for (StateKind kind = 0; kind < STATE_KIND_COUNT; kind++) {
        if (type_has_state(type, kind)) block += values.of[kind] * stride;
        stride *= value_count(type, kind);
    }
    return (AshBlock)block;
}

/* States by name */

static int find_kind(const BlockType *type, const char *state) {
    for (StateKind kind = 0; kind < STATE_KIND_COUNT; kind++) {
        if (type_has_state(type, kind) && strcmp(kinds[kind].name, state) == 0) return (int)kind;
    }
    return -1;
}

const char *type_get_state(const BlockType *type, AshBlock block, const char *state) {
    int kind = find_kind(type, state);
    return kind < 0 ? NULL : kinds[kind].values[type_values(type, block).of[kind]];
}

static bool fail_unknown_state(const BlockType *type, const char *state, AshError *error) {
    Text valid = {0};
    for (StateKind kind = 0; kind < STATE_KIND_COUNT; kind++) {
        if (!type_has_state(type, kind)) continue;
        text_add_format(&valid, "%s%s", valid.length ? ", " : "", kinds[kind].name);
    }
    ash_fail(error, "block \"%s\" has no state \"%s\"; it has %s", type->name, state,
             valid.length ? valid.chars : "none");
    free(valid.chars);
    return false;
}

bool type_set_state(const BlockType *type, AshBlock *block, const char *state, const char *value,
                    AshError *error) {
    int kind = find_kind(type, state);
    if (kind < 0) return fail_unknown_state(type, state, error);
    for (int i = 0; i < kinds[kind].count; i++) {
        if (strcmp(kinds[kind].values[i], value) != 0) continue;
        StateValues values = type_values(type, *block);
        values.of[kind] = (uint8_t)i;
        *block = type_block(type, values);
        return true;
    }
    Text valid = {0};
    for (int i = 0; i < kinds[kind].count; i++) {
        text_add_format(&valid, "%s%s", i ? ", " : "", kinds[kind].values[i]);
    }
    ash_fail(error, "\"%s\" of block \"%s\" must be one of %s, not \"%s\"", state, type->name,
             valid.chars, value);
    free(valid.chars);
    return false;
}

/* Whole names */

char *type_block_name(const BlockType *type, AshBlock block) {
    StateValues values = type_values(type, block);
    Text name = {0};
    text_add(&name, type->name);
    const char *separator = "[";
    for (StateKind kind = 0; kind < STATE_KIND_COUNT; kind++) {
        if (!values.of[kind]) continue;
        text_add_format(&name, "%s%s=%s", separator, kinds[kind].name,
                        kinds[kind].values[values.of[kind]]);
        separator = ",";
    }
    if (block != type->first) text_add(&name, "]");
    return text_take(&name);
}

static bool find_plain(const BlockTable *table, const char *name, AshBlock *block,
                       AshError *error) {
    for (int i = 0; i < table->type_count; i++) {
        *block = table->types[i].first;
        if (block_has(table, *block, BLOCK_PLACEHOLDER)) continue;
        if (strcmp(table->types[i].name, name) == 0) return true;
    }
    for (int i = 0; i < table->alias_count; i++) {
        *block = table->aliases[i].block;
        if (strcmp(table->aliases[i].name, name) == 0) return true;
    }
    Suggestion suggestion = {.word = name};
    for (int i = 0; error && i < table->type_count; i++) {
        if (block_has(table, table->types[i].first, BLOCK_PLACEHOLDER)) continue;
        suggestion_consider(&suggestion, table->types[i].name);
    }
    return ash_fail(error, "unknown block \"%s\"%s", name, suggestion_hint(&suggestion));
}

static char *trimmed(char *text) {
    text += strspn(text, " ");
    for (char *end = text + strlen(text); end > text && end[-1] == ' '; end--) end[-1] = '\0';
    return text;
}

/* `list` is what stood between the brackets, and is cut up here. */
static bool apply_states(const BlockType *type, char *list, AshBlock *block, AshError *error) {
    unsigned given = 0;
    char *rest = NULL;
    for (char *pair = strtok_r(list, ",", &rest); pair; pair = strtok_r(NULL, ",", &rest)) {
        char *value = strchr(pair, '=');
        if (!value) {
            return ash_fail(error, "\"%s\" of block \"%s\" needs a value, as in log[axis=x]", pair,
                            type->name);
        }
        *value++ = '\0';
        const char *state = trimmed(pair);
        if (!type_set_state(type, block, state, trimmed(value), error)) return false;
        unsigned bit = 1U << (unsigned)find_kind(type, state) % STATE_KIND_COUNT;
        if (given & bit) {
            return ash_fail(error, "\"%s\" of block \"%s\" is given twice", state, type->name);
        }
        given |= bit;
    }
    return true;
}

static bool find_defined(const BlockTable *table, const char *name, AshBlock *block,
                         AshError *error) {
    if (!strchr(name, '[')) return find_plain(table, name, block, error);
    size_t length = strlen(name);
    if (name[length - 1] != ']') return ash_fail(error, "block \"%s\" must end with ]", name);
    char *plain = string_format("%.*s", (int)length - 1, name);
    char *states = plain + strcspn(plain, "[");
    *states++ = '\0';
    bool found = find_plain(table, plain, block, error) &&
                 apply_states(block_type_of(table, *block), states, block, error);
    free(plain);
    return found;
}

bool block_table_find(const BlockTable *table, const char *name, AshBlock *block, AshError *error) {
    /* Placeholders come last, and answer only to the exact name that they keep. */
    for (int i = table->state_count - 1; block_has(table, (AshBlock)i, BLOCK_PLACEHOLDER); i--) {
        if (strcmp(table->states[i].name, name) != 0) continue;
        *block = (AshBlock)i;
        return true;
    }
    AshBlock found = ASH_AIR;
    if (!find_defined(table, name, &found, error)) return false;
    *block = found;
    return true;
}
