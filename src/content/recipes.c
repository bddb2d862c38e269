/* Reads recipes/NAME.json of every pack. A recipe with a fault is left out. */
#include <string.h>

#include "base/numbers.h"
#include "base/suggest.h"
#include "content/content.h"

static const double USUAL_SECONDS = 8, LEAST_SECONDS = 0.1;

static const EntryKind RECIPE_ENTRIES = {"recipes", "recipe", "a recipe",
                                         "\"planks\": {\"shapeless\": [\"log\"], \"count\": 4}"};

/* In the order of AshRecipeKind. */
static const char *const KIND_KEYS[] = {"pattern", "shapeless", "smelt"};

int ash_recipe_count(const AshContent *content) {
    return content->items.recipes.count;
}

const AshRecipe *ash_recipe_at(const AshContent *content, int index) {
    return &content->items.recipes.items[index];
}

static const char *read_group(AshContent *content, const AshJson *value, const char *ingredient) {
    ItemTable *table = &content->items;
    for (int i = 0; i < table->list.count; i++) {
        if (ash_item_fits(&table->list.items[i], ingredient)) {
            return items_keep_text(table, ingredient);
        }
    }
    Suggestion suggestion = {.word = ingredient + 1};
    for (int i = 0; i < table->list.count; i++) {
        for (const char *const *group = table->list.items[i].groups; *group; group++) {
            suggestion_consider(&suggestion, *group);
        }
    }
    ash_json_fail(value, "no item is in the group \"%s\"%s", suggestion.word,
                  suggestion_hint(&suggestion));
    return NULL;
}

static const char *read_ingredient(AshContent *content, AshJson *value) {
    if (ash_json_kind(value) == ASH_JSON_NULL) ash_json_fail(value, "an ingredient cannot be null");
    const char *text = ash_json_string(value, NULL, "");
    if (text[0] == '#') return read_group(content, value, text);
    const AshItemInfo *item = item_named_by(content, value);
    return item ? item->name : NULL;
}

static bool read_shapeless(AshContent *content, AshJson *list, AshRecipe *recipe) {
    int count = ash_json_count(ash_json_array(list, NULL));
    if (count < 1 || count > ASH_GRID_CELLS) {
        return ash_json_fail(list, "\"shapeless\" must list 1 to %d ingredients", ASH_GRID_CELLS);
    }
    while (recipe->width * recipe->width < count) recipe->height = ++recipe->width;
    bool is_whole = true;
    for (int i = 0; i < count; i++) {
        recipe->ingredients[i] = read_ingredient(content, ash_json_at(list, i));
        is_whole &= recipe->ingredients[i] != NULL;
    }
    return is_whole;
}

/* Takes the cells without the empty rows and columns round them. False if all are empty. */
static bool take_trimmed(const char *cells[ASH_GRID_SIDE][ASH_GRID_SIDE], AshRecipe *recipe) {
    int left = ASH_GRID_SIDE, top = ASH_GRID_SIDE, right = -1, bottom = -1;
    for (int cell = 0; cell < ASH_GRID_CELLS; cell++) {
        int x = cell % ASH_GRID_SIDE, y = cell / ASH_GRID_SIDE;
        if (!cells[y][x]) continue;
        left = min_int(left, x), right = max_int(right, x);
        top = min_int(top, y), bottom = max_int(bottom, y);
    }
    recipe->width = right - left + 1;
    recipe->height = bottom - top + 1;
    for (int y = top, next = 0; y <= bottom; y++) {
        for (int x = left; x <= right; x++) recipe->ingredients[next++] = cells[y][x];
    }
    return right >= 0;
}

static bool read_row(AshContent *content, AshJson *row, AshJson *key, const char **cells) {
    const char *letters = ash_json_string(row, NULL, "");
    for (int x = 0; letters[x]; x++) {
        if (x == ASH_GRID_SIDE || (unsigned char)letters[x] > '~') {
            return ash_json_fail(row, "a row has at most %d plain letters or spaces",
                                 ASH_GRID_SIDE);
        }
        if (letters[x] == ' ') continue;
        AshJson *meaning = ash_json_get(key, (char[]){letters[x], '\0'});
        if (!meaning)
            return ash_json_fail(row, "\"%c\" is not in the recipe's \"key\"", letters[x]);
        cells[x] = read_ingredient(content, meaning);
        if (!cells[x]) return false;
    }
    return true;
}

static bool read_pattern(AshContent *content, AshJson *rows, AshJson *key, AshRecipe *recipe) {
    const char *cells[ASH_GRID_SIDE][ASH_GRID_SIDE] = {0};
    int count = ash_json_count(ash_json_array(rows, NULL));
    if (count > ASH_GRID_SIDE) {
        return ash_json_fail(rows, "a \"pattern\" has at most %d rows", ASH_GRID_SIDE);
    }
    for (int y = 0; y < count; y++) {
        if (!read_row(content, ash_json_at(rows, y), key, cells[y])) return false;
    }
    return take_trimmed(cells, recipe) || ash_json_fail(rows, "this \"pattern\" is empty");
}

/* The nearest entry that says how a thing is made decides. NULL after a fault. */
static AshJson *read_kind(const Entry *entry, AshRecipe *recipe) {
    const AshJson *object = entry->object;
    for (int kind = 0; kind < COUNT_OF(KIND_KEYS); kind++) entry_giver(entry, KIND_KEYS[kind]);
    for (const Entry *giver = entry; giver; giver = giver->parent) {
        AshJson *found = NULL;
        for (int kind = 0; kind < COUNT_OF(KIND_KEYS); kind++) {
            AshJson *value = ash_json_get(giver->object, KIND_KEYS[kind]);
            if (ash_json_kind(value) <= ASH_JSON_NULL) continue;
            if (found)
                json_fail_at_key(value, "this recipe has \"%s\" already", ash_json_key(found));
            found = value;
            recipe->kind = (AshRecipeKind)kind;
        }
        if (found) return found;
    }
    json_fail_at_key(object, "recipe \"%s\" needs a \"pattern\", \"shapeless\" or \"smelt\"",
                     ash_json_key(object));
    return NULL;
}

static bool read_result(const AshContent *content, const Entry *entry, AshRecipe *recipe) {
    AshJson *makes = ash_json_get(entry_own_giver(entry, "makes"), "makes");
    AshError error;
    recipe->count = ash_json_int(INHERITED(entry, "count"), 1, 1, ASH_MAX_STACK);
    recipe->result = item_named_by(content, makes);
    if (ash_json_kind(makes) <= ASH_JSON_NULL) {
        recipe->result = ash_item_find(content, ash_json_key(entry->object), &error);
        if (!recipe->result) {
            json_fail_at_key(entry->object,
                             "without \"makes\", a recipe is named after its item: %s",
                             error.message);
        }
    }
    if (!recipe->result) return false;
    return recipe->count <= recipe->result->stack_limit ||
           ash_json_fail(ash_json_get(INHERITED(entry, "count")), "a stack of \"%s\" holds only %d",
                         recipe->result->name, recipe->result->stack_limit);
}

static bool read_recipe(AshContent *content, const Entry *entry, AshRecipe *recipe) {
    bool is_enabled = ash_json_bool(entry_own_giver(entry, "enabled"), "enabled", true);
    bool has_result = read_result(content, entry, recipe);
    recipe->seconds = ash_json_number(INHERITED(entry, "seconds"), USUAL_SECONDS, LEAST_SECONDS,
                                      MAX_FURNACE_SECONDS);
    AshJson *key = ash_json_object(INHERITED(entry, "key"));
    json_skip(key); /* a later pack's pattern may leave some of its letters unused */
    AshJson *method = read_kind(entry, recipe);
    if (!method) return false;
    bool is_whole;
    if (recipe->kind == ASH_RECIPE_SHAPED) {
        is_whole = read_pattern(content, method, key, recipe);
    } else if (recipe->kind == ASH_RECIPE_SHAPELESS) {
        is_whole = read_shapeless(content, method, recipe);
    } else {
        recipe->width = recipe->height = 1;
        recipe->ingredients[0] = read_ingredient(content, method);
        is_whole = recipe->ingredients[0] != NULL;
    }
    return is_whole && has_result && is_enabled;
}

void recipes_read(AshContent *content, AshProblems *problems) {
    Entries entries = entries_read(content->packs, &RECIPE_ENTRIES, problems);
    for (int i = 0; i < entries.latest.count; i++) {
        AshRecipe recipe = {0};
        if (read_recipe(content, entries.latest.items[i], &recipe)) {
            ARRAY_PUSH(content->items.recipes, recipe);
        }
    }
    entries_finish(&entries);
}
