/* The keys of a block that speak of items: its tool, its drops, its harm and its station. */
#include <string.h>

#include "base/suggest.h"
#include "content/block_type.h"
#include "content/content.h"

static AshBlockRules *rules_of(const AshContent *content, AshBlock block) {
    return &content->items.rules[content->blocks.states[block].type];
}

const AshBlockRules *ash_block_rules(const AshContent *content, AshBlock block) {
    return rules_of(content, block);
}

/* Some item must be such a tool, which catches a slip in either name. */
static const char *read_tool(const AshContent *content, AshJson *value) {
    Suggestion suggestion = {.word = ash_json_string(value, NULL, NULL)};
    if (!suggestion.word) return NULL;
    const ItemTable *table = &content->items;
    for (int i = 0; i < table->list.count; i++) {
        const char *tool = table->list.items[i].tool;
        if (tool && strcmp(tool, suggestion.word) == 0) return tool;
    }
    for (int i = 0; i < table->list.count; i++) {
        if (table->list.items[i].tool) suggestion_consider(&suggestion, table->list.items[i].tool);
    }
    ash_json_fail(value, "no item is the tool \"%s\"%s", suggestion.word,
                  suggestion_hint(&suggestion));
    return NULL;
}

/* An item's name, or an object. */
static AshDrop read_drop(const AshContent *content, AshJson *value) {
    if (ash_json_kind(value) != ASH_JSON_OBJECT) {
        return (AshDrop){item_named_by(content, value), 1, 1, 1};
    }
    AshDrop drop = {.item = item_named_by(content, ash_json_require(value, "item"))};
    drop.least = ash_json_int(value, "count", 1, 0, ASH_MAX_STACK);
    drop.most = ash_json_int(value, "up_to", drop.least, drop.least, ASH_MAX_STACK);
    drop.chance = ash_json_number(value, "chance", 1, 0, 1);
    return drop;
}

const AshDrop *drops_read(AshContent *content, AshJson *value, const char *usual, int *count) {
    bool is_list = ash_json_kind(value) == ASH_JSON_ARRAY;
    bool is_missing = ash_json_kind(value) <= ASH_JSON_NULL;
    int listed = is_list ? ash_json_count(value) : usual || !is_missing;
    AshDrop *drops = items_keep(&content->items, NEW_ARRAY(AshDrop, listed));
    *count = 0;
    for (int i = 0; i < listed; i++) {
        AshDrop drop = is_missing ? (AshDrop){ash_item_find(content, usual, NULL), 1, 1, 1}
                                  : read_drop(content, is_list ? ash_json_at(value, i) : value);
        if (drop.item) drops[(*count)++] = drop;
    }
    return drops;
}

static void read_rules(AshContent *content, const Entry *entry, AshBlock block) {
    static const char *const stations[] = {"none", "table", "chest", "furnace", NULL};
    AshBlockRules *rules = rules_of(content, block);
    AshJson *tool = ash_json_get(INHERITED(entry, "tool"));
    rules->tool = read_tool(content, tool);
    rules->tier = ash_json_int(INHERITED(entry, "tier"), 0, 0, MAX_TIER);
    if (!tool && rules->tier > 0) {
        ash_json_fail(ash_json_get(INHERITED(entry, "tier")), "a \"tier\" needs a \"tool\"");
    }
    if (!rules->tool) rules->tier = 0;
    AshJson *drops = ash_json_get(entry_own_giver(entry, "drops"), "drops");
    rules->drops = drops_read(content, drops, ash_json_key(entry->object), &rules->drop_count);
    rules->harm = ash_json_int(INHERITED(entry, "harm"), 0, 0, MAX_HARM);
    rules->station = (AshStation)ash_json_choice(INHERITED(entry, "station"), 0, stations);
    rules->cold = rules->burning = block;
}

static void link_burning(const AshContent *content, const Entry *entry, AshBlock block) {
    AshJson *value = ash_json_get(entry_own_giver(entry, "burning"), "burning");
    const AshItemInfo *item = item_named_by(content, value);
    if (!item) return;
    AshBlockRules *cold = rules_of(content, block), *burning = rules_of(content, item->block);
    if (cold->station != ASH_STATION_FURNACE || burning->station != ASH_STATION_FURNACE) {
        ash_json_fail(value, "both this block and \"%s\" need \"station\": \"furnace\"",
                      item->name);
        return;
    }
    cold->burning = item->block;
    burning->cold = block;
}

void item_rules_read(AshContent *content, const Entries *blocks) {
    ItemTable *table = &content->items;
    table->rules = items_keep(table, NEW_ARRAY(AshBlockRules, content->blocks.type_count));
    for (int pass = 0; pass < 2; pass++) {
        for (int i = 0; i < blocks->latest.count; i++) {
            const Entry *entry = blocks->latest.items[i];
            const AshItemInfo *item = ash_item_find(content, ash_json_key(entry->object), NULL);
            if (!item || item->block == ASH_AIR) continue;
            if (pass == 0) read_rules(content, entry, item->block);
            if (pass == 1) link_burning(content, entry, item->block);
        }
    }
}
