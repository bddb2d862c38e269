#include "content/block_entries.h"

#include <string.h>

#include "base/suggest.h"
#include "content/block_type.h"

static const char *name_of(const BlockEntry *entry) {
    return ash_json_key(entry->object);
}

static BlockEntry **find_entry(const BlockEntries *entries, const char *name) {
    for (int i = 0; i < entries->latest.count; i++) {
        if (strcmp(name_of(entries->latest.items[i]), name) == 0) return &entries->latest.items[i];
    }
    return NULL;
}

/* Gathering */

static void add_entry(BlockEntries *entries, AshJson *object, int pack) {
    const char *name = ash_json_key(object);
    if (strcmp(name, "$schema") == 0) return;
    if (ash_json_kind(object) != ASH_JSON_OBJECT) {
        json_fail_at_key(object, "\"%s\" must be a block, as in \"ruby\": {\"texture\": \"ruby\"}",
                         name);
        return;
    }
    if (strcmp(name, "air") == 0) {
        json_fail_at_key(object, "\"air\" is built in and cannot be changed");
        return;
    }
    block_check_name(object);
    BlockEntry **known = find_entry(entries, name);
    if (known && (*known)->pack == pack) {
        json_fail_at_key(object, "block \"%s\" is already defined in %s", name,
                         json_file_of((*known)->object));
        return;
    }
    BlockEntry *entry = NEW(BlockEntry);
    *entry = (BlockEntry){object, pack, .earlier = known ? *known : NULL};
    if (known) {
        *known = entry;
    } else {
        ARRAY_PUSH(entries->latest, entry);
    }
}

static void add_pack(BlockEntries *entries, const char *folder, int pack, AshProblems *problems) {
    AshNames files = pack_list(folder, "blocks");
    for (int i = 0; i < files.count; i++) {
        if (!path_has_extension(files.items[i], ".json")) continue;
        char *path = path_join("blocks", files.items[i]);
        AshJson *root = ARRAY_PUSH(entries->files, pack_read_json(folder, path, problems));
        int count = ash_json_count(ash_json_object(root, NULL));
        for (int n = 0; n < count; n++) add_entry(entries, ash_json_at(root, n), pack);
        free(path);
    }
    ash_names_free(&files);
}

/* Inheritance */

static void link_parent(const BlockEntries *entries, BlockEntry *entry) {
    const char *name = ash_json_string(entry->object, "extends", NULL);
    const AshJson *value = ash_json_get(entry->object, "extends");
    BlockEntry *parent = entry->earlier;
    if (name && !(parent && strcmp(name, name_of(entry)) == 0)) {
        BlockEntry **found = find_entry(entries, name);
        parent = found ? *found : NULL;
    }
    if (name && !parent) {
        Suggestion suggestion = {.word = name};
        for (int i = 0; i < entries->latest.count; i++) {
            suggestion_consider(&suggestion, name_of(entries->latest.items[i]));
        }
        ash_json_fail(value, "unknown block \"%s\"%s", name, suggestion_hint(&suggestion));
    }
    for (const BlockEntry *above = parent; above; above = above->parent) {
        if (above != entry) continue;
        ash_json_fail(value ? value : entry->object,
                      "\"extends\" forms a cycle: \"%s\" leads back to \"%s\"", name_of(parent),
                      name_of(entry));
        return;
    }
    entry->parent = parent;
}

BlockEntries block_entries_read(const PackStack *packs, AshProblems *problems) {
    BlockEntries entries = {0};
    for (int pack = 0; pack < packs_count(packs); pack++) {
        add_pack(&entries, packs_folder(packs, pack), pack, problems);
    }
    for (int i = 0; i < entries.latest.count; i++) {
        for (BlockEntry *entry = entries.latest.items[i]; entry; entry = entry->earlier) {
            link_parent(&entries, entry);
        }
    }
    return entries;
}

/* This asks every entry of the name, so that none of them has the key reported as unknown. */
AshJson *block_entry_own_giver(const BlockEntry *entry, const char *key) {
    AshJson *giver = NULL;
    for (; entry; entry = entry->earlier) {
        if (ash_json_get(entry->object, key) && !giver) giver = entry->object;
    }
    return giver;
}

AshJson *block_entry_giver(const BlockEntry *entry, const char *key) {
    block_entry_own_giver(entry, key);
    while (entry && !ash_json_get(entry->object, key)) entry = entry->parent;
    return entry ? entry->object : NULL;
}

void block_entries_finish(BlockEntries *entries) {
    for (int i = 0; i < entries->files.count; i++) {
        ash_json_report_unknown(entries->files.items[i]);
        ash_json_free(entries->files.items[i]);
    }
    for (int i = 0; i < entries->latest.count; i++) {
        for (BlockEntry *entry = entries->latest.items[i], *next; entry; entry = next) {
            next = entry->earlier;
            free(entry);
        }
    }
    free(entries->files.items);
    free(entries->latest.items);
}
