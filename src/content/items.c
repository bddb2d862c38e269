#include "content/items.h"

#include <string.h>

#include "base/suggest.h"
#include "base/text.h"
#include "content/block_type.h"
#include "content/content.h"

enum { MAX_HEALS = 1000, MAX_SPEED = 1000, MAX_USES = 1000000 };

static const EntryKind ITEM_ENTRIES = {"items", "item", "an item", "\"ruby\": {\"stack\": 16}"};
static const char *const NO_GROUPS[] = {NULL};

void *items_keep(ItemTable *table, void *memory) {
    return ARRAY_PUSH(table->owned, memory);
}

const char *items_keep_text(ItemTable *table, const char *text) {
    return text ? items_keep(table, string_copy(text)) : NULL;
}

void items_free(ItemTable *table) {
    for (int i = 0; i < table->owned.count; i++) free(table->owned.items[i]);
    free(table->owned.items);
    free(table->list.items);
    free(table->recipes.items);
}

/* Finding */

int ash_item_count(const AshContent *content) {
    return content->items.list.count;
}

const AshItemInfo *ash_item_at(const AshContent *content, int index) {
    return &content->items.list.items[index];
}

static int compare_items(const void *a, const void *b) {
    return strcmp((*(const AshItemInfo *const *)a)->name, (*(const AshItemInfo *const *)b)->name);
}

static const AshItemInfo *find_exactly(const ItemTable *table, const char *name) {
    const AshItemInfo *key = &(AshItemInfo){.name = name};
    const AshItemInfo **found =
        bsearch(&key, table->by_name, (size_t)table->list.count, sizeof(void *), compare_items);
    return found ? *found : NULL;
}

const AshItemInfo *ash_item_find(const AshContent *content, const char *name, AshError *error) {
    const ItemTable *table = &content->items;
    const AshItemInfo *item = find_exactly(table, name);
    AshBlock block;
    if (!item && ash_block_find(content, name, &block, NULL) &&
        !content->infos[block].placeholder) {
        item = find_exactly(table, content->infos[block].type);
    }
    if (item || !error) return item;
    Suggestion suggestion = {.word = name};
    for (int i = 0; i < table->list.count; i++) {
        suggestion_consider(&suggestion, table->list.items[i].name);
    }
    ash_fail(error, "unknown item \"%s\"%s", name, suggestion_hint(&suggestion));
    return NULL;
}

const AshItemInfo *item_named_by(const AshContent *content, AshJson *value) {
    const char *name = ash_json_string(value, NULL, NULL);
    AshError error;
    const AshItemInfo *item = name ? ash_item_find(content, name, &error) : NULL;
    if (name && !item) ash_json_fail(value, "%s", error.message);
    return item;
}

bool ash_item_fits(const AshItemInfo *item, const char *ingredient) {
    if (!item || !ingredient) return false;
    if (ingredient[0] != '#') return strcmp(item->name, ingredient) == 0;
    for (const char *const *group = item->groups; *group; group++) {
        if (strcmp(*group, ingredient + 1) == 0) return true;
    }
    return false;
}

/* Reading */

typedef struct ItemReader {
    AshContent *content;
    AshNames pictures; /* listed once, so that no picture's file is opened before it is shown */
} ItemReader;

static const char *find_picture(ItemReader *reader, const char *name) {
    for (int i = 0; i < reader->pictures.count; i++) {
        if (!text_equal_in_any_case(reader->pictures.items[i], name)) continue;
        return items_keep(&reader->content->items, string_format(ITEM_PICTURES "/%s.png", name));
    }
    return NULL;
}

static AshItemInfo *add_item(ItemReader *reader, const char *name, const char *title) {
    ItemTable *table = &reader->content->items;
    ARRAY_PUSH(table->list, (AshItemInfo){.name = name,
                                          .title = title,
                                          .picture = find_picture(reader, name),
                                          .listed = true,
                                          .groups = NO_GROUPS,
                                          .stack_limit = ASH_MAX_STACK,
                                          .harm = 1,
                                          .speed = 1});
    return &table->list.items[table->list.count - 1];
}

static void add_blocks(ItemReader *reader) {
    const AshContent *content = reader->content;
    for (int type = 0, next = 0; type < content->blocks.type_count; type++) {
        const AshBlockInfo *info = &content->infos[content->blocks.types[type].first];
        if (info->plain == ASH_AIR || info->placeholder) continue;
        AshItemInfo *item = add_item(reader, info->type, info->title);
        item->block = info->plain;
        item->listed = next < content->catalog_count && content->catalog[next] == info->plain;
        next += item->listed;
    }
}

/* An entry with the name of a block adds to that block's item. */
static AshItemInfo *find_or_add(ItemReader *reader, const char *name) {
    ItemTable *table = &reader->content->items;
    for (int i = 0; i < table->list.count; i++) {
        if (strcmp(table->list.items[i].name, name) == 0) return &table->list.items[i];
    }
    return add_item(reader, items_keep_text(table, name), items_keep(table, entry_title(name)));
}

static void read_picture(ItemReader *reader, const Entry *entry, AshItemInfo *item) {
    const char *given = ash_json_string(INHERITED(entry, "picture"), NULL);
    if (given) item->picture = find_picture(reader, given);
    if (item->picture || (!given && item->block != ASH_AIR)) return;
    Suggestion suggestion = {.word = given ? given : item->name};
    for (int i = 0; i < reader->pictures.count; i++) {
        suggestion_consider(&suggestion, reader->pictures.items[i]);
    }
    ash_json_fail(given ? ash_json_get(INHERITED(entry, "picture")) : entry->object,
                  "item \"%s\" needs the picture " ITEM_PICTURES "/%s.png%s", item->name,
                  suggestion.word, suggestion_hint(&suggestion));
}

static const char *const *read_groups(ItemTable *table, AshJson *names) {
    int count = ash_json_count(names);
    const char **groups = items_keep(table, NEW_ARRAY(const char *, count + 1));
    for (int i = 0; i < count; i++) {
        const char *name = ash_json_string(ash_json_at(names, i), NULL, "");
        groups[i] = items_keep_text(table, name + (name[0] == '#'));
    }
    return groups;
}

static void read_item(ItemReader *reader, const Entry *entry) {
    ItemTable *table = &reader->content->items;
    AshItemInfo *item = find_or_add(reader, ash_json_key(entry->object));
    const char *title = ash_json_string(entry_own_giver(entry, "title"), "title", NULL);
    if (title) item->title = items_keep_text(table, title);
    read_picture(reader, entry, item);
    item->groups = read_groups(table, ash_json_array(INHERITED(entry, "groups")));
    item->heals = ash_json_int(INHERITED(entry, "heals"), 0, 0, MAX_HEALS);
    item->harm = ash_json_int(INHERITED(entry, "harm"), 1, 0, MAX_HARM);
    item->fuel_seconds =
        ash_json_number(INHERITED(entry, "fuel_seconds"), 0, 0, MAX_FURNACE_SECONDS);
    item->tool = items_keep_text(table, ash_json_string(INHERITED(entry, "tool"), NULL));
    item->tier = ash_json_int(INHERITED(entry, "tier"), 1, 1, MAX_TIER);
    item->speed = ash_json_number(INHERITED(entry, "speed"), 1, 1, MAX_SPEED);
    item->uses = ash_json_int(INHERITED(entry, "uses"), 0, 0, MAX_USES);
    int usual_limit = item->uses > 0 ? 1 : ASH_MAX_STACK;
    item->stack_limit = ash_json_int(INHERITED(entry, "stack"), usual_limit, 1, ASH_MAX_STACK);
    if (item->stack_limit > usual_limit) {
        ash_json_fail(ash_json_get(INHERITED(entry, "stack")),
                      "an item with \"uses\" wears out on its own, so it cannot stack");
    }
}

void items_read(AshContent *content, AshProblems *problems) {
    ItemReader reader = {content, packs_list(content->packs, ITEM_PICTURES, ".png")};
    add_blocks(&reader);
    Entries entries = entries_read(content->packs, &ITEM_ENTRIES, problems);
    for (int i = 0; i < entries.latest.count; i++) read_item(&reader, entries.latest.items[i]);
    entries_finish(&entries);
    ash_names_free(&reader.pictures);

    ItemTable *table = &content->items;
    table->by_name = items_keep(table, NEW_ARRAY(const AshItemInfo *, table->list.count));
    for (int i = 0; i < table->list.count; i++) table->by_name[i] = &table->list.items[i];
    qsort(table->by_name, (size_t)table->list.count, sizeof(void *), compare_items);
}
