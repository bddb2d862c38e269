/* The world file: one SQLite database with what made the world and the sections that were edited.
 *
 * Any thread may read. One thread at a time may write; only a reader of a column that has saved
 * sections waits for its commit. A write is one transaction: after a crash the file holds all of it
 * or none. */
#ifndef STORE_STORE_H
#define STORE_STORE_H

#include "ashlar/files.h"
#include "ashlar/json.h"
#include "base/memory.h"
#include "voxel/column.h"

typedef struct Store Store;

/* What a world needs to be made again. It owns its strings. */
typedef struct WorldInfo {
    int64_t seed;
    int generator_version;
    char *preset_source;  /* the name or path that it was made from */
    char *preset;         /* resolved */
    AshNames packs;       /* absolute folders */
    AshNames block_names; /* every block, with states, that the preset or a saved section names */
    AshNames seals;       /* of the places that the user has allowed, the oldest first */
    char *folder;         /* the one that holds the file, or NULL; it is not saved */
} WorldInfo;

/* Each is a guess that a stranger's world may make. */
enum { MAX_SEALS = 512 };

WorldInfo world_info_copy(const WorldInfo *info);
void world_info_free(WorldInfo *info);

typedef struct SavedSection {
    ColumnPos pos;
    int level;
    Section *section;
} SavedSection;

typedef struct SavedState {
    char *key;
    char *text; /* in a batch, NULL removes the state */
} SavedState;
typedef ARRAY(SavedState) StateList;

typedef struct SaveBatch {
    ARRAY(SavedSection) sections;
    StateList states;
    const WorldInfo *info; /* NULL if unchanged; block names are only ever added */
} SaveBatch;

/* Refuses to overwrite, and leaves no file after a failure. A NULL path keeps it in memory. */
Store *store_create(const char *path, const WorldInfo *info, AshError *error);
Store *store_open(const char *path, AshError *error); /* refuses while another writer has it */

/* Changes nothing on disk, and store_write fails. The file may be read-only, or open elsewhere. */
Store *store_open_read_only(const char *path, AshError *error);

void store_close(Store *store); /* accepts NULL */

/* As ash_world_copy. No other thread may be using the store. */
bool store_copy_to(const Store *store, const char *path, AshError *error);

/* The caller frees what these fill. */
bool store_read_info(Store *store, WorldInfo *info, AshError *error);
bool store_read_states(Store *store, StateList *states, AshError *error);

/* Puts the saved sections into a freshly generated column; quick if it has none. A section that
 * cannot be read is left as generated and named in the error, and the rest are still put. Its
 * bytes stay in the file even if that section is saved again. */
bool store_load_column(Store *store, const BlockTable *table, Column *column, AshError *error);

/* Whether SQLite finds its own structure whole. Reads the whole file. */
bool store_has_sound_pages(Store *store);

/* Adds a problem for the info, and for each state, if it fails its checksum. */
void store_check_records(Store *store, AshProblems *problems);

/* Adds a problem for each saved section of a column that cannot be read. */
void store_check_column(Store *store, const BlockTable *table, ColumnPos pos,
                        AshProblems *problems);

/* The columns that have saved sections. The caller frees the result. */
ColumnPos *store_list_columns(Store *store, int *count);

/* Returns once the batch is safe on disk. Adds its sections' block names to the world's. Never
 * writes into a file whose pages are damaged. */
bool store_write(Store *store, const BlockTable *table, const SaveBatch *batch, AshError *error);

#endif
