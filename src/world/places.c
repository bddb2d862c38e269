#include "world/places.h"

#include <string.h>

#include "base/files.h"
#include "base/seal.h"
#include "content/preset.h"

static bool has_seal(const WorldInfo *info, Seal seal) {
    return seal.digits[0] && names_find(&info->seals, seal.digits) >= 0;
}

/* A world saved straight into the home folder has no claim to all that is there. */
static bool is_in_own_folder(const WorldInfo *info, const char *place) {
    const char *home = getenv("HOME");
    return info->folder && path_is_within(place, info->folder) &&
           !(home && path_is_within(home, info->folder));
}

static bool is_allowed(const WorldInfo *info, const char *place) {
    for (SealKind kind = 0; kind < SEAL_KIND_COUNT; kind++) {
        if (has_seal(info, seal_make(kind, place))) return true;
    }
    return is_in_own_folder(info, place);
}

void places_allow(WorldInfo *info, const char *place) {
    for (SealKind kind = 0; kind < SEAL_KIND_COUNT; kind++) {
        Seal seal = seal_make(kind, place);
        if (seal.digits[0]) names_add_once(&info->seals, seal.digits);
    }
    while (info->seals.count > MAX_SEALS) names_remove(&info->seals, 0);
}

bool places_allow_all(WorldInfo *info) {
    AshNames withheld = places_withheld(info);
    for (int i = 0; i < withheld.count; i++) places_allow(info, withheld.items[i]);
    bool any = withheld.count > 0;
    ash_names_free(&withheld);
    return any;
}

static void add_packs(const WorldInfo *info, bool allowed, AshNames *packs) {
    for (int i = 0; i < info->packs.count; i++) {
        const char *folder = info->packs.items[i];
        if (ash_file_info(folder).is_folder && is_allowed(info, folder) == allowed)
            names_add(packs, folder);
    }
}

AshNames places_packs(const WorldInfo *info) {
    AshNames packs = {0};
    add_packs(info, true, &packs);
    return packs;
}

const char *places_preset(const WorldInfo *info) {
    const char *source = info->preset_source;
    return !preset_is_path(source) || is_allowed(info, source) ? source : NULL;
}

char *places_adopt_preset(WorldInfo *info, const char *source) {
    if (!preset_is_path(source)) return string_copy(source);
    /* The file itself may be a link, and what it names is then looked for beside the link. */
    char *given = path_folder(source), *folder = path_resolve(given);
    char *file = path_join(folder ? folder : given, path_name(source));
    places_allow(info, file);
    free(folder);
    free(given);
    return file;
}

AshNames places_withheld(const WorldInfo *info) {
    AshNames places = {0};
    add_packs(info, false, &places);
    if (!places_preset(info) && ash_file_info(info->preset_source).exists)
        names_add(&places, info->preset_source);
    return places;
}

const char *places_pack_trouble(const WorldInfo *info, const char *folder) {
    if (!ash_file_info(folder).is_folder)
        return "this world's pack is missing; give its new place with --pack";
    if (is_allowed(info, folder)) return NULL;
    return "this world asks for a pack outside its own folder, which was not read; "
           "allow it with --pack DIR or --trust";
}
