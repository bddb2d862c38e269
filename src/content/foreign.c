#include "content/foreign.h"

#include <limits.h>
#include <stdio.h>
#include <string.h>

#include "ashlar/content.h"
#include "base/suggest.h"
#include "content/block_colors.h"
#include "content/block_type.h"
#include "formats/schematic.h"

#define MINECRAFT_NAMESPACE "minecraft:"
enum { MAX_STATES = 16 };

/* A name taken apart: "door[half=upper,open=true]". The states point into `type`'s buffer. */
typedef struct Name {
    char type[FOREIGN_NAME_SIZE];
    const char *keys[MAX_STATES], *values[MAX_STATES];
    int state_count;
} Name;

static const char *after_prefix(const char *text, const char *prefix) {
    return strncmp(text, prefix, strlen(prefix)) == 0 ? text + strlen(prefix) : NULL;
}

static void split_name(const char *text, Name *name) {
    const char *bare = after_prefix(text, MINECRAFT_NAMESPACE);
    snprintf(name->type, sizeof name->type, "%s", bare ? bare : text);
    name->state_count = 0;
    char *states = strchr(name->type, '['), *rest = NULL;
    if (!states) return;
    *states++ = '\0';
    for (char *state; name->state_count < MAX_STATES && (state = strtok_r(states, ",]", &rest));
         states = NULL) {
        char *equals = strchr(state, '=');
        if (!equals) continue;
        *equals = '\0';
        name->keys[name->state_count] = state;
        name->values[name->state_count++] = equals + 1;
    }
}

static bool has_state(const Name *name, const char *key, const char *value) {
    for (int i = 0; i < name->state_count; i++) {
        if (!strcmp(name->keys[i], key) && !strcmp(name->values[i], value)) return true;
    }
    return false;
}

static bool fits(const Name *name, const char *pattern_text) {
    Name pattern;
    split_name(pattern_text, &pattern);
    bool fitting = name_fits(pattern.type, name->type);
    for (int i = 0; i < pattern.state_count && fitting; i++)
        fitting = has_state(name, pattern.keys[i], pattern.values[i]);
    return fitting;
}

static const char *meaning_of(const ForeignTable *table, RuleKind kind, const Name *name) {
    for (int i = 0; i < table->rules[kind].count; i++) {
        const ForeignRule *rule = &table->rules[kind].items[i];
        if (fits(name, rule->pattern)) return rule->meaning;
    }
    return NULL;
}

/* States and values that the block lacks are passed over. */
static AshBlock with_states(const ForeignTable *table, AshBlock block, const char *text) {
    Name name;
    split_name(text, &name);
    for (int i = 0; i < name.state_count; i++)
        block = ash_block_with_state(table->content, block, name.keys[i], name.values[i]);
    return block;
}

/* Old ids */

/* Each list of choices in braces uses the next bits of `data`, from the lowest. */
static void choose(const char *template, unsigned long data, char text[FOREIGN_NAME_SIZE]) {
    size_t length = 0;
    for (const char *next = template; *next && length < FOREIGN_NAME_SIZE - 1;) {
        if (*next != '{') {
            text[length++] = *next++;
            continue;
        }
        const char *end = next + strcspn(next, "}");
        unsigned long count = 1, index = 0;
        for (const char *c = next; c < end; c++) count += *c == ',';
        for (next++; next < end && length < FOREIGN_NAME_SIZE - 1; next++) {
            if (*next == ',') index++;
            if (*next != ',' && index == data % count) text[length++] = *next;
        }
        data /= count;
        next = end + 1;
    }
    text[length] = '\0';
}

/* `numbers` is "ID:DATA". */
static void name_of_id(const ForeignTable *table, const char *numbers,
                       char text[FOREIGN_NAME_SIZE]) {
    Name id;
    split_name(numbers, &id);
    const char *template = meaning_of(table, RULES_IDS, &id);
    size_t length = strcspn(id.type, ":");
    unsigned long data = id.type[length] ? strtoul(&id.type[length + 1], NULL, 10) : 0;
    id.type[length] = '\0';
    if (!template) template = meaning_of(table, RULES_IDS, &id);
    if (template) {
        choose(template, data, text);
    } else {
        snprintf(text, FOREIGN_NAME_SIZE, "id %.20s", id.type);
    }
}

/* Importing */

typedef bool BlockFilter(const ForeignTable *table, AshBlock block, const char *pattern);

static AshBlock nearest_where(const ForeignTable *table, AshColor color, BlockFilter *allows,
                              const char *pattern) {
    const BlockTable *blocks = &table->content->blocks;
    AshBlock nearest = ASH_AIR;
    for (int type = 1, least = INT_MAX; type < blocks->type_count; type++) {
        AshBlock block = blocks->types[type].first;
        int distance = color_distance(color, block_mean_color(table->content, block));
        if (distance >= least || block_has(blocks, block, BLOCK_PLACEHOLDER) ||
            !allows(table, block, pattern))
            continue;
        least = distance;
        nearest = block;
    }
    return nearest;
}

static bool has_name_like(const ForeignTable *table, AshBlock block, const char *pattern) {
    return name_fits(pattern, table->content->blocks.states[block].name);
}

static bool is_plain_material(const ForeignTable *table, AshBlock block, const char *unused) {
    (void)unused;
    const BlockTable *blocks = &table->content->blocks;
    const BlockState *state = &blocks->states[block];
    bool plain = (state->flags & (BLOCK_OPAQUE | BLOCK_EMITS)) == BLOCK_OPAQUE &&
                 blocks->faces[state->faces[ASH_UP]].tint == TINT_NONE &&
                 ash_block_info(table->content, block)->break_seconds >= 0;
    for (int i = 0; i < table->not_for_colors.count && plain; i++)
        plain = !has_name_like(table, block, table->not_for_colors.items[i]);
    return plain;
}

AshBlock foreign_nearest_block(const ForeignTable *table, AshColor color) {
    return nearest_where(table, color, is_plain_material, NULL);
}

static AshBlock stand_in_for(const ForeignTable *table, const Name *name) {
    const char *material = meaning_of(table, RULES_MATERIALS, name),
               *shape = meaning_of(table, RULES_SHAPES, name);
    AshBlock block = ASH_AIR;
    block_table_find(&table->content->blocks, material ? material : "stone", &block, NULL);
    if (!shape) return block;
    AshBlock shaped =
        nearest_where(table, block_mean_color(table->content, block), has_name_like, shape);
    return shaped == ASH_AIR ? block : shaped;
}

Translation foreign_to_block(const ForeignTable *table, const char *text) {
    const BlockTable *blocks = &table->content->blocks;
    char modern[FOREIGN_NAME_SIZE];
    if (after_prefix(text, LEGACY_PREFIX)) {
        name_of_id(table, after_prefix(text, LEGACY_PREFIX), modern);
        text = modern;
    }
    Name name;
    split_name(text, &name);
    Translation result = {0};
    snprintf(result.name, sizeof result.name, "%s", name.type);
    const char *own = after_prefix(text, OWN_NAMESPACE);
    if (own && block_table_find(blocks, own, &result.block, NULL)) return result;

    const char *match = meaning_of(table, RULES_BLOCKS, &name);
    result.is_stand_in = !match || !block_table_find(blocks, match, &result.block, NULL);
    result.block =
        with_states(table, result.is_stand_in ? stand_in_for(table, &name) : result.block, text);
    for (int i = table->rules[RULES_STATES].count - 1; i >= 0; i--) {
        const ForeignRule *rule = &table->rules[RULES_STATES].items[i];
        if (fits(&name, rule->pattern))
            result.block = with_states(table, result.block, rule->meaning);
    }
    if (match) result.block = with_states(table, result.block, match);
    return result;
}

/* Exporting: the rules are run backwards, and the guess is checked by running them forwards. */

static void append_state(char text[FOREIGN_NAME_SIZE], const char *key, const char *value) {
    size_t length = strlen(text);
    if (length > 0 && text[length - 1] == ']') length--;
    snprintf(text + length, FOREIGN_NAME_SIZE - length, "%c%s=%s]", strchr(text, '[') ? ',' : '[',
             key, value);
}

static void append_foreign_state(const ForeignTable *table, const char *type, const char *key,
                                 const char *value, char text[FOREIGN_NAME_SIZE]) {
    for (int i = 0; i < table->rules[RULES_STATES].count; i++) {
        Name pattern, meaning;
        split_name(table->rules[RULES_STATES].items[i].pattern, &pattern);
        split_name(table->rules[RULES_STATES].items[i].meaning, &meaning);
        if (pattern.state_count != 1 || !name_fits(pattern.type, type) ||
            !has_state(&meaning, key, value))
            continue;
        append_state(text, pattern.keys[0], pattern.values[0]);
        return;
    }
    append_state(text, key, value);
}

static void guess_name(const ForeignTable *table, const ForeignRule *rule, AshBlock block,
                       char text[FOREIGN_NAME_SIZE]) {
    static const char *const KEYS[] = {"axis", "facing", "half", "hinge", "level", "open"};
    Name foreign, fixed;
    split_name(rule->pattern, &foreign);
    split_name(rule->meaning, &fixed);
    snprintf(text, FOREIGN_NAME_SIZE, "%s%s", strchr(rule->pattern, ':') ? "" : MINECRAFT_NAMESPACE,
             rule->pattern);
    for (int i = 0; i < COUNT_OF(KEYS); i++) {
        const char *value = ash_block_state(table->content, block, KEYS[i]);
        if (value && !has_state(&fixed, KEYS[i], value))
            append_foreign_state(table, foreign.type, KEYS[i], value, text);
    }
}

char *foreign_from_block(const ForeignTable *table, AshBlock block) {
    const BlockTable *blocks = &table->content->blocks;
    const char *type = block_type_of(blocks, block)->name;
    for (int i = 0; i < table->rules[RULES_BLOCKS].count; i++) {
        const ForeignRule *rule = &table->rules[RULES_BLOCKS].items[i];
        const char *rest = after_prefix(rule->meaning, type);
        if (!rest || (*rest && *rest != '[') || strpbrk(rule->pattern, "*?")) continue;
        char text[FOREIGN_NAME_SIZE];
        guess_name(table, rule, block, text);
        if (foreign_to_block(table, text).block == block) return string_copy(text);
    }
    return string_format(OWN_NAMESPACE "%s", blocks->states[block].name);
}
