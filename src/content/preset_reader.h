/* What the files that read a preset share. A fault is reported and reading goes on, so a preset is
 * only fit for use if no problem was added. */
#ifndef CONTENT_PRESET_READER_H
#define CONTENT_PRESET_READER_H

#include "content/packs.h"
#include "content/preset.h"

#define PRESET_MAX_NUMBER 1e12

typedef struct NamedField {
    enum { FIELD_UNREAD, FIELD_BEING_READ, FIELD_READ } progress;
    Field field;
} NamedField;

/* Where the images and templates that a preset names come from, and where copies go. */
typedef struct PresetFiles {
    const PackStack *packs;    /* NULL when every file must be embedded already */
    const AshContent *content; /* likewise */
    AshNames loose_presets;    /* those outside any pack, which may name files beside them */
    AshJson *embedded;
    AshJsonWriter *copies; /* an open object that takes each file read; may be NULL */
    AshNames copied;
} PresetFiles;

typedef struct PresetReader {
    Preset *preset;
    const BlockTable *blocks;
    PresetFiles *files;
    AshJson *fields;   /* the preset's object of that name */
    NamedField *named; /* one for each of its members */
    uint32_t salt;     /* for the next noise; follows from the name of what is being read */
    int depth;         /* of the fields being read inside one another */
} PresetReader;

/* preset.c */
void preset_read(Preset *preset, AshJson *root, const BlockTable *blocks, PresetFiles *files);
Material preset_material(PresetReader *reader, const AshJson *place, const char *name);

/* Air if `from` is missing. Without a fallback the key is required. */
Material preset_read_material(PresetReader *reader, AshJson *from, const char *key,
                              const char *fallback);

/* A whole number, or [low, high]. */
Range preset_read_range(AshJson *from, const char *key, Range fallback, int min, int max);

/* The index of the member called `name`. If there is none it reports an unknown `noun` at `place`
 * and returns -1. */
int preset_find_member(AshJson *object, const char *name, const char *noun, const AshJson *place);

/* preset_fields.c; after the sea */
void preset_read_fields(PresetReader *reader, AshJson *root);
Field preset_read_field(PresetReader *reader, AshJson *value, double fallback);
Field preset_named_field(PresetReader *reader, const AshJson *place, const char *name);
uint32_t preset_salt(const char *name);

/* preset_biomes.c */
void preset_read_biomes(PresetReader *reader, AshJson *root);

/* preset_structures.c; after the biomes */
void preset_read_structures(PresetReader *reader, AshJson *root);

/* preset_files.c */
bool preset_find_block(PresetFiles *files, const BlockTable *blocks, const char *name,
                       AshBlock *block, AshError *error);

/* The name of what a block becomes in a turned structure. */
const char *preset_turned_name(PresetFiles *files, const BlockTable *blocks, AshBlock block,
                               int quarter_turns);

/* `name` is a string value that holds a file's path. */
void preset_load_image(PresetFiles *files, AshJson *name, AshImage *image);

/* The caller frees `*document`, which is NULL if the result belongs to the preset's own. */
AshJson *preset_load_json(PresetFiles *files, AshJson *name, AshJson **document);

#endif
