#include "content/packs.h"

#include <string.h>

#include "base/memory.h"
#include "base/numbers.h"
#include "base/suggest.h"
#include "base/text_hash.h"
#include "content/file_watch.h"
#include "formats/image.h"

struct PackStack {
    AshNames folders;
    uint64_t identity;
};

/* The stack */

static bool add_pack(PackStack *packs, const char *folder, AshError *error) {
    char *resolved = path_resolve(folder);
    bool is_folder = resolved && ash_file_info(resolved).is_folder;
    if (is_folder && names_find(&packs->folders, resolved) < 0) {
        names_add(&packs->folders, resolved);
        packs->identity = mix_bits(packs->identity + text_hash(resolved));
    }
    const char *cause = resolved ? "a pack is a folder, and this is a file" : "no such pack folder";
    free(resolved);
    return is_folder || ash_fail(error, "%s: %s", folder, cause);
}

PackStack *packs_open(const char *const *folders, int count, AshError *error) {
    PackStack *packs = NEW(PackStack);
    char *base = ash_folder_path(ASH_FOLDER_PROGRAM_DATA, "packs/base", error);
    bool is_open = base && add_pack(packs, base, error);
    free(base);
    for (int i = 0; is_open && i < count; i++) is_open = add_pack(packs, folders[i], error);
    if (is_open) return packs;
    packs_close(packs);
    return NULL;
}

PackStack *packs_copy(const PackStack *packs) {
    PackStack *copy = NEW(PackStack);
    *copy = (PackStack){names_copy(&packs->folders), packs->identity};
    return copy;
}

void packs_close(PackStack *packs) {
    if (!packs) return;
    ash_names_free(&packs->folders);
    free(packs);
}

int packs_count(const PackStack *packs) {
    return packs->folders.count;
}

const char *packs_folder(const PackStack *packs, int index) {
    return packs->folders.items[index];
}

uint64_t packs_identity(const PackStack *packs) {
    return packs->identity;
}

/* Finding a path in one folder */

typedef enum Outcome { FOUND, ABSENT, REFUSED } Outcome;

const char *pack_path_name(const char *path) {
    const char *name = path + strlen(path);
    while (name > path && name[-1] != '/' && name[-1] != '\\') name--;
    return name;
}

/* Sets `*found` only for FOUND, and the error only for REFUSED. */
static Outcome locate(const char *folder, const char *path, char **found, AshError *error) {
    char *place = ash_path_within(folder, path, error);
    if (!place) return REFUSED;
    if (ash_file_info(place).exists) {
        *found = place;
        return FOUND;
    }
    free(place);
    return ABSENT;
}

AshNames pack_list(const char *folder, const char *path) {
    char *found = NULL;
    if (locate(folder, path, &found, NULL) != FOUND) return (AshNames){0};
    AshNames names = ash_folder_list(found);
    free(found);
    return names;
}

/* Finding a path in several, the last first */

static void fail_with_suggestion(const char *const *folders, int count, const char *path,
                                 AshError *error) {
    const char *name = pack_path_name(path);
    char *parent = string_format("%.*s", (int)(name - path), path);
    AshNames beside = {0};
    for (int i = 0; i < count; i++) {
        AshNames names = pack_list(folders[i], parent);
        for (int n = 0; n < names.count; n++) names_add(&beside, names.items[n]);
        ash_names_free(&names);
    }
    Suggestion suggestion = {.word = name};
    for (int i = 0; i < beside.count; i++) suggestion_consider(&suggestion, beside.items[i]);
    ash_fail(error, "there is no file \"%s\" in %s%s", path, count == 1 ? folders[0] : "the packs",
             suggestion_hint(&suggestion));
    ash_names_free(&beside);
    free(parent);
}

static char *find_in(const char *const *folders, int count, const char *path, AshError *error) {
    char *found = NULL;
    Outcome outcome = ABSENT;
    for (int i = count - 1; i >= 0 && outcome == ABSENT; i--) {
        outcome = locate(folders[i], path, &found, error);
    }
    if (outcome == ABSENT && error) fail_with_suggestion(folders, count, path, error);
    return found;
}

char *pack_find(const char *folder, const char *path, AshError *error) {
    return find_in(&folder, 1, path, error);
}

char *packs_find(const PackStack *packs, const char *path, AshError *error) {
    return find_in((const char *const *)packs->folders.items, packs->folders.count, path, error);
}

bool pack_has(const char *folder, const char *path) {
    char *found = NULL;
    Outcome outcome = locate(folder, path, &found, NULL);
    free(found);
    return outcome != ABSENT;
}

bool packs_have(const PackStack *packs, const char *path) {
    for (int i = 0; i < packs->folders.count; i++) {
        if (pack_has(packs->folders.items[i], path)) return true;
    }
    return false;
}

AshNames packs_list(const PackStack *packs, const char *folder, const char *extension) {
    AshNames all = {0};
    for (int i = 0; i < packs->folders.count; i++) {
        AshNames names = pack_list(packs->folders.items[i], folder);
        for (int n = 0; n < names.count; n++) {
            char *name = names.items[n];
            if (!path_has_extension(name, extension)) continue;
            name[strlen(name) - strlen(extension)] = '\0';
            names_add_once(&all, name);
        }
        ash_names_free(&names);
    }
    names_sort(&all);
    return all;
}

/* Reading */

char *packs_read_text(const PackStack *packs, const char *path, AshError *error) {
    char *found = packs_find(packs, path, error);
    char *text = found ? ash_file_read_text(found, error) : NULL;
    free(found);
    return text;
}

AshJson *pack_read_json(const char *folder, const char *path, AshProblems *problems) {
    AshError error;
    char *found = pack_find(folder, path, &error);
    if (!found) problems_add_error(problems, &error);
    AshJson *root = found ? ash_json_load(found, problems) : NULL;
    free(found);
    return root;
}

AshJson *pack_read_format(const char *folder, const char *path, const AshFormat *format,
                          AshProblems *problems) {
    AshError error;
    char *found = pack_find(folder, path, &error);
    if (!found) problems_add_error(problems, &error);
    AshJson *root = found ? ash_format_load(format, found, problems) : NULL;
    free(found);
    return root;
}

bool packs_read_image(const PackStack *packs, const char *path, AshImage *image, AshError *error) {
    *image = (AshImage){0};
    char *found = packs_find(packs, path, error);
    bool loaded = found && ash_image_load(found, image, error);
    free(found);
    return loaded;
}

/* Noticing changes */

/* Other files do not count: saving a world or a scene inside a pack must not reload it. */
static bool is_pack_file(const char *name) {
    static const char *const extensions[] = {".json", ".glsl", ".ttf", ".otf", ".wav", ".ogg"};
    for (int i = 0; i < COUNT_OF(extensions); i++) {
        if (path_has_extension(name, extensions[i])) return true;
    }
    return image_has_extension(name);
}

static uint64_t folder_fingerprint(const char *folder, const char *pack, int depth) {
    enum { MAX_DEPTH = 4 };
    uint64_t sum = 0;
    AshNames names = ash_folder_list(folder);
    for (int i = 0; i < names.count; i++) {
        char *path = path_join(folder, names.items[i]);
        AshFileInfo info = ash_file_info(path);
        bool holds_scenes = depth == 0 && strcmp(names.items[i], "scenes") == 0;
        if (info.is_folder && !holds_scenes && depth < MAX_DEPTH && path_is_within(path, pack)) {
            sum += folder_fingerprint(path, pack, depth + 1);
        } else if (is_pack_file(path) && strcmp(names.items[i], "project.json") != 0) {
            sum += file_stamp(path);
        }
        free(path);
    }
    ash_names_free(&names);
    return sum;
}

uint64_t packs_fingerprint(const PackStack *packs) {
    uint64_t sum = 0;
    for (int i = 0; i < packs->folders.count; i++) {
        sum += folder_fingerprint(packs->folders.items[i], packs->folders.items[i], 0);
    }
    return sum;
}
