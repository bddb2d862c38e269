#include "content/entries.h"

#include <ctype.h>
#include <string.h>

#include "base/suggest.h"
#include "content/block_type.h"

enum { MAX_ENTRIES = 16384, MAX_ANCESTORS = 64 };

static const char *name_of(const Entry *entry) {
    return ash_json_key(entry->object);
}

static Entry **find_entry(const Entries *entries, const char *name) {
    for (int i = 0; i < entries->latest.count; i++) {
        if (strcmp(name_of(entries->latest.items[i]), name) == 0) return &entries->latest.items[i];
    }
    return NULL;
}

/* Names */

bool entry_check_name(const AshJson *member, const char *what) {
    const char *name = ash_json_key(member);
    size_t length = strspn(name, "abcdefghijklmnopqrstuvwxyz0123456789_:");
    if (length > 0 && length <= MAX_BLOCK_NAME && !name[length]) return true;
    return json_fail_at_key(member, "\"%s\" cannot name %s; use 1 to %d of a-z, 0-9, _ and :", name,
                            what, MAX_BLOCK_NAME);
}

char *entry_title(const char *name) {
    const char *colon = strrchr(name, ':');
    char *title = string_copy(colon ? colon + 1 : name);
    for (char *letter = title; *letter; letter++) {
        if (*letter == '_') *letter = ' ';
        if (letter == title || letter[-1] == ' ') *letter = (char)toupper((unsigned char)*letter);
    }
    return title;
}

/* Gathering */

static void add_entry(Entries *entries, AshJson *object, int pack) {
    const char *name = ash_json_key(object);
    const EntryKind *kind = entries->kind;
    if (strcmp(name, "$schema") == 0) return;
    if (ash_json_kind(object) != ASH_JSON_OBJECT) {
        json_fail_at_key(object, "\"%s\" must be %s, as in %s", name, kind->with_article,
                         kind->example);
        return;
    }
    if (strcmp(name, "air") == 0) {
        json_fail_at_key(object, "\"air\" is built in and cannot be changed");
        return;
    }
    entry_check_name(object, kind->with_article);
    Entry **known = find_entry(entries, name);
    if (known && (*known)->pack == pack) {
        json_fail_at_key(object, "%s \"%s\" is already defined in %s", kind->noun, name,
                         json_file_of((*known)->object));
        return;
    }
    Entry *entry = NEW(Entry);
    *entry = (Entry){object, pack, .earlier = known ? *known : NULL};
    if (known) {
        *known = entry;
    } else {
        ARRAY_PUSH(entries->latest, entry);
    }
}

static void add_pack(Entries *entries, const char *folder, int pack, AshProblems *problems) {
    AshNames files = pack_list(folder, entries->kind->folder);
    for (int i = 0; i < files.count; i++) {
        if (!path_has_extension(files.items[i], ".json")) continue;
        char *path = path_join(entries->kind->folder, files.items[i]);
        AshJson *root = ARRAY_PUSH(entries->files, pack_read_json(folder, path, problems));
        int count = ash_json_count(ash_json_object(root, NULL));
        if (entries->latest.count + count > MAX_ENTRIES) {
            ash_json_fail(root, "the packs may define %d %ss, and this file makes more",
                          MAX_ENTRIES, entries->kind->noun);
            ash_json_free(entries->files.items[--entries->files.count]);
            count = 0;
        }
        for (int n = 0; n < count; n++) add_entry(entries, ash_json_at(root, n), pack);
        free(path);
    }
    ash_names_free(&files);
}

/* Inheritance */

static void link_parent(const Entries *entries, Entry *entry) {
    const char *name = ash_json_string(entry->object, "extends", NULL);
    const AshJson *value = ash_json_get(entry->object, "extends");
    Entry *parent = entry->earlier;
    if (name && !(parent && strcmp(name, name_of(entry)) == 0)) {
        Entry **found = find_entry(entries, name);
        parent = found ? *found : NULL;
    }
    if (name && !parent) {
        Suggestion suggestion = {.word = name};
        for (int i = 0; i < entries->latest.count; i++) {
            suggestion_consider(&suggestion, name_of(entries->latest.items[i]));
        }
        ash_json_fail(value, "unknown %s \"%s\"%s", entries->kind->noun, name,
                      suggestion_hint(&suggestion));
    }
    for (const Entry *above = parent; above; above = above->parent) {
        if (above != entry) continue;
        ash_json_fail(value ? value : entry->object,
                      "\"extends\" forms a cycle: \"%s\" leads back to \"%s\"", name_of(parent),
                      name_of(entry));
        return;
    }
    entry->parent = parent;
}

/* Every key is looked for along the whole line of ancestors. */
static void cut_long_line(Entry *entry) {
    const Entry *above = entry->parent;
    for (int i = 0; above && i < MAX_ANCESTORS; i++) above = above->parent;
    if (!above) return;
    json_fail_at_key(entry->object, "\"extends\" leads on more than %d times from here",
                     MAX_ANCESTORS);
    entry->parent = NULL;
}

Entries entries_read(const PackStack *packs, const EntryKind *kind, AshProblems *problems) {
    Entries entries = {.kind = kind};
    for (int pack = 0; pack < packs_count(packs); pack++) {
        add_pack(&entries, packs_folder(packs, pack), pack, problems);
    }
    for (int i = 0; i < entries.latest.count; i++) {
        for (Entry *entry = entries.latest.items[i]; entry; entry = entry->earlier) {
            link_parent(&entries, entry);
        }
    }
    for (int i = 0; i < entries.latest.count; i++) {
        for (Entry *entry = entries.latest.items[i]; entry; entry = entry->earlier) {
            cut_long_line(entry);
        }
    }
    return entries;
}

/* This asks every entry of the name, so that none of them has the key reported as unknown. */
AshJson *entry_own_giver(const Entry *entry, const char *key) {
    AshJson *giver = NULL;
    for (; entry; entry = entry->earlier) {
        if (ash_json_get(entry->object, key) && !giver) giver = entry->object;
    }
    return giver;
}

AshJson *entry_giver(const Entry *entry, const char *key) {
    entry_own_giver(entry, key);
    while (entry && !ash_json_get(entry->object, key)) entry = entry->parent;
    return entry ? entry->object : NULL;
}

void entries_finish(Entries *entries) {
    for (int i = 0; i < entries->files.count; i++) {
        ash_json_report_unknown(entries->files.items[i]);
        ash_json_free(entries->files.items[i]);
    }
    for (int i = 0; i < entries->latest.count; i++) {
        for (Entry *entry = entries->latest.items[i], *next; entry; entry = next) {
            next = entry->earlier;
            free(entry);
        }
    }
    free(entries->files.items);
    free(entries->latest.items);
}
