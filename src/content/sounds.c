#include "content/sounds.h"

#include <string.h>

#include "base/suggest.h"
#include "content/entries.h"

enum { USUAL_RANGE = 24, MAX_RANGE = 1024, USUAL_MOST = 4, MAX_MOST = 32 };

static const EntryKind SOUND_ENTRIES = {"sounds", "sound", "a sound",
                                        "\"bell\": {\"files\": \"bell.ogg\"}"};

bool sounds_load_file(const PackStack *packs, const char *path, SoundData *data, AshError *error) {
    *data = (SoundData){0};
    char *found = packs_find(packs, path, error);
    bool loaded = found && sound_load(found, data, error);
    free(found);
    return loaded;
}

typedef struct Reader {
    const PackStack *packs;
    bool decodes;
} Reader;

static void read_file(const Reader *reader, AshJson *value, Sound *sound) {
    const char *name = ash_json_string(value, NULL, NULL);
    if (!name) return;
    char *path = path_join(SOUND_ENTRIES.folder, name);
    names_add(&sound->files, path);
    SoundData data = {0};
    AshError error;
    if (reader->decodes && !sounds_load_file(reader->packs, path, &data, &error)) {
        ash_json_fail(value, "%s", error.message);
    }
    free(data.samples);
    free(path);
}

static Sound read_sound(const Reader *reader, const Entry *entry) {
    Sound sound = {
        .name = string_copy(ash_json_key(entry->object)),
        .volume = ash_json_number(INHERITED(entry, "volume"), 1, 0, 1),
        .pitch = ash_json_number(INHERITED(entry, "pitch"), 1, 0.25, 4),
        .pitch_spread = ash_json_number(INHERITED(entry, "pitch_spread"), 0, 0, 0.5),
        .range = ash_json_number(INHERITED(entry, "range"), USUAL_RANGE, 1, MAX_RANGE),
        .most = ash_json_int(INHERITED(entry, "most"), USUAL_MOST, 1, MAX_MOST),
    };
    AshJson *files = ash_json_get(INHERITED(entry, "files"));
    if (!files && !entry_giver(entry, "extends")) {
        json_fail_at_key(entry->object, "sound \"%s\" needs \"files\"", sound.name);
    }
    bool is_list = ash_json_kind(files) == ASH_JSON_ARRAY;
    for (int i = 0; i < (is_list ? ash_json_count(files) : 1); i++) {
        read_file(reader, is_list ? ash_json_at(files, i) : files, &sound);
    }
    return sound;
}

static Sounds read_all(const Reader *reader, AshProblems *problems) {
    Sounds sounds = {0};
    Entries entries = entries_read(reader->packs, &SOUND_ENTRIES, problems);
    for (int i = 0; i < entries.latest.count; i++) {
        ARRAY_PUSH(sounds, read_sound(reader, entries.latest.items[i]));
    }
    entries_finish(&entries);
    return sounds;
}

Sounds sounds_read(const PackStack *packs, AshProblems *problems) {
    return read_all(&(Reader){packs, .decodes = false}, problems);
}

void sounds_free(Sounds *sounds) {
    for (int i = 0; i < sounds->count; i++) {
        free(sounds->items[i].name);
        ash_names_free(&sounds->items[i].files);
    }
    free(sounds->items);
    *sounds = (Sounds){0};
}

int sounds_find(Sounds *sounds, const char *name) {
    for (int i = 0; i < sounds->count; i++) {
        if (strcmp(sounds->items[i].name, name) == 0) return i;
    }
    if (!sound_has_extension(name)) return -1;
    Sound sound = {string_copy(name), .volume = 1, .pitch = 1, .range = USUAL_RANGE,
                   .most = MAX_MOST};
    names_add(&sound.files, name);
    ARRAY_PUSH(*sounds, sound);
    return sounds->count - 1;
}

/* A material is whatever comes before the last underscore of a sound's name. */
static AshNames list_materials(const Sounds *sounds) {
    AshNames materials = {0};
    names_add(&materials, "none");
    for (int i = 0; i < sounds->count; i++) {
        const char *name = sounds->items[i].name, *action = strrchr(name, '_');
        if (!action) continue;
        char *material = string_format("%.*s", (int)(action - name), name);
        names_add_once(&materials, material);
        free(material);
    }
    return materials;
}

void sounds_check(const AshContent *content, AshProblems *problems) {
    Sounds sounds = read_all(&(Reader){content->packs, .decodes = true}, problems);
    AshNames materials = list_materials(&sounds);
    for (int block = ASH_AIR + 1; block < content->blocks.state_count; block++) {
        const AshBlockInfo *info = &content->infos[block];
        if (block != info->plain || names_find(&materials, info->material) >= 0) continue;
        Suggestion suggestion = {.word = info->material};
        for (int i = 0; i < materials.count; i++)
            suggestion_consider(&suggestion, materials.items[i]);
        ash_problems_add(problems, NULL, 0, 0, "block \"%s\": the material \"%s\" has no sounds%s",
                         info->type, info->material, suggestion_hint(&suggestion));
    }
    ash_names_free(&materials);
    sounds_free(&sounds);
}
