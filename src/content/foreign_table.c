#include "content/foreign_table.h"

#include <string.h>

#include "base/suggest.h"

static const char *const SECTIONS[RULE_KIND_COUNT] = {"blocks", "states", "shapes", "materials",
                                                      "ids"};

static bool matches_a_block(const BlockTable *blocks, const char *pattern) {
    for (int block = 0; block < blocks->state_count; block++) {
        if (name_fits(pattern, blocks->states[block].name)) return true;
    }
    return false;
}

/* Lists of choices close in turn, and each has 2, 4, 8 or 16 so as to use whole bits. */
static bool has_sound_choices(const char *text) {
    for (; (text = strpbrk(text, "{}")); text++) {
        if (*text == '}') return false;
        int choices = 1;
        for (text++; *text && *text != '{' && *text != '}'; text++) choices += *text == ',';
        if (*text != '}' || choices > 16 || (choices & (choices - 1)) != 0) return false;
    }
    return true;
}

static bool check_meaning(const BlockTable *blocks, RuleKind kind, const AshJson *member,
                          const char *meaning) {
    AshError error;
    switch (kind) {
    case RULES_STATES:
        return (meaning[0] == '[' && meaning[strlen(meaning) - 1] == ']') ||
               ash_json_fail(member, "states are written like \"[half=top]\"");
    case RULES_SHAPES:
        return matches_a_block(blocks, meaning) ||
               ash_json_fail(member, "no block's name fits \"%s\"", meaning);
    case RULES_IDS:
        return has_sound_choices(meaning) ||
               ash_json_fail(member, "each { } must hold 2, 4, 8 or 16 choices");
    default:
        return block_table_find(blocks, meaning, &(AshBlock){0}, &error) ||
               ash_json_fail(member, "%s", error.message);
    }
}

void foreign_table_add(ForeignTable *table, AshJson *root) {
    ARRAY_PUSH(table->files, root);
    AshJson *file = ash_json_object(root, NULL);
    for (RuleKind kind = 0; kind < RULE_KIND_COUNT; kind++) {
        AshJson *section = ash_json_object(file, SECTIONS[kind]);
        for (int i = 0; i < ash_json_count(section); i++) {
            AshJson *member = ash_json_at(section, i);
            const char *meaning = ash_json_string(member, NULL, NULL);
            if (!meaning || !check_meaning(&table->content->blocks, kind, member, meaning))
                continue;
            ARRAY_PUSH(table->rules[kind], (ForeignRule){ash_json_key(member), meaning});
        }
    }
    AshJson *patterns = ash_json_array(file, "not_for_colors");
    for (int i = 0; i < ash_json_count(patterns); i++) {
        ARRAY_PUSH(table->not_for_colors, ash_json_string(ash_json_at(patterns, i), NULL, ""));
    }
    ash_json_report_unknown(root);
}

ForeignTable foreign_table_read(const AshContent *content, AshProblems *problems) {
    ForeignTable table = {.content = content};
    for (int pack = packs_count(content->packs) - 1; pack >= 0; pack--) {
        const char *folder = packs_folder(content->packs, pack);
        if (pack_has(folder, "import.json"))
            foreign_table_add(&table, pack_read_json(folder, "import.json", problems));
    }
    return table;
}

void foreign_table_free(ForeignTable *table) {
    for (int i = 0; i < table->files.count; i++) ash_json_free(table->files.items[i]);
    for (int kind = 0; kind < RULE_KIND_COUNT; kind++) free(table->rules[kind].items);
    free(table->not_for_colors.items);
    free(table->files.items);
}
