#include "store/schema.h"

#include <string.h>

#include "base/files.h"
#include "base/text.h"

enum { APPLICATION_ID = 0x4173686C }; /* "Ashl" */

/* A row of the states table that belongs to WorldInfo. */
#define SEALS_KEY "ashlar.seals"

#define WORLD_CHECKSUM "checksum_of(seed, generator_version, preset_source, preset)"
#define STATE_CHECKSUM "checksum_of(key, text)"

/* In the header of every SQLite file. */
enum { VERSION_OFFSET = 60, APPLICATION_ID_OFFSET = 68, HEADER_BYTES = 100 };
static const char sqlite_signature[] = "SQLite format 3";

/* A change of format is a new step at the end. Released steps never change. */
static const char *const steps[] = {
    "CREATE TABLE world (id INTEGER PRIMARY KEY CHECK (id = 1), seed INTEGER NOT NULL,"
    " generator_version INTEGER NOT NULL, preset_source TEXT NOT NULL, preset TEXT NOT NULL,"
    " checksum INTEGER);"
    "CREATE TABLE packs (position INTEGER PRIMARY KEY, folder TEXT NOT NULL);"
    "CREATE TABLE block_names (position INTEGER PRIMARY KEY, name TEXT NOT NULL UNIQUE);"
    "CREATE TABLE states (key TEXT NOT NULL PRIMARY KEY, text TEXT NOT NULL, checksum INTEGER);"
    "CREATE TABLE sections (x INTEGER NOT NULL, z INTEGER NOT NULL, level INTEGER NOT NULL,"
    " data BLOB NOT NULL, PRIMARY KEY (x, z, level));"
    "CREATE TABLE damaged_sections (x INTEGER, z INTEGER, level INTEGER, data BLOB);",
};

const Schema world_schema = {steps, COUNT_OF(steps)};

static uint32_t read_big_endian(const uint8_t *bytes) {
    return (uint32_t)bytes[0] << 24 | (uint32_t)bytes[1] << 16 | (uint32_t)bytes[2] << 8 | bytes[3];
}

static bool check_version(uint32_t version, const Schema *schema, const char *path,
                          AshError *error) {
    if (version == 0) return ash_fail(error, "%s: is not an Ashlar world", path);
    if (version <= (uint32_t)schema->version) return true;
    return ash_fail(error,
                    "%s: was saved by a newer version of Ashlar (format %u; this one reads %d)",
                    path, version, schema->version);
}

bool schema_identify(const HeldFile *file, const char *path, AshError *error) {
    uint8_t header[HEADER_BYTES] = {0};
    if (held_file_read(file, 0, header, sizeof header) == 0)
        return ash_fail(error, "%s: is an empty file, not an Ashlar world", path);
    bool is_ours = memcmp(header, sqlite_signature, sizeof sqlite_signature) == 0 &&
                   read_big_endian(header + APPLICATION_ID_OFFSET) == APPLICATION_ID;
    uint32_t version = is_ours ? read_big_endian(header + VERSION_OFFSET) : 0;
    return check_version(version, &world_schema, path, error);
}

bool schema_is_newer(const HeldFile *file) {
    uint8_t header[HEADER_BYTES] = {0};
    held_file_read(file, 0, header, sizeof header);
    return read_big_endian(header + APPLICATION_ID_OFFSET) == APPLICATION_ID &&
           read_big_endian(header + VERSION_OFFSET) > (uint32_t)world_schema.version;
}

static bool is_column_index(int64_t index) {
    return index >= -ASH_MAX_XZ / SECTION_SIZE && index <= ASH_MAX_XZ / SECTION_SIZE;
}

bool schema_is_section_place(int64_t x, int64_t z, int64_t level) {
    return is_column_index(x) && is_column_index(z) && level >= 0 && level < COLUMN_SECTIONS;
}

void schema_apply(Database *database, const Schema *schema, int version) {
    for (; version < schema->version; version++) database_run(database, schema->steps[version]);
    char *marks = string_format("PRAGMA application_id = %d; PRAGMA user_version = %d",
                                APPLICATION_ID, schema->version);
    database_run(database, marks);
    free(marks);
}

static bool back_up(const Database *database, int version, AshError *error) {
    char *backup = path_for_backup(sqlite3_db_filename(database->connection, NULL), version);
    bool done = database_write_new_file(database, backup, error);
    free(backup);
    return done;
}

static void move_into_memory(Database *database) {
    Database copy = database_open(NULL);
    if (!copy.failure) copy.failure = database_replace(&copy, database);
    database_close(database);
    *database = copy;
}

bool schema_migrate(Database *database, const Schema *schema, bool read_only, const char *path,
                    AshError *error) {
    /* The header may have said otherwise, until SQLite undid a migration that was cut short. */
    Query select = query_begin(database, "PRAGMA user_version");
    uint32_t version = query_next(&select) ? (uint32_t)query_int(&select, 0) : 0;
    query_end(&select);
    if (database->failure) return ash_fail(error, "%s: cannot open: %s", path, database->failure);
    if (!check_version(version, schema, path, error)) return false;
    if ((int)version == schema->version) return true;

    if (read_only) move_into_memory(database);
    if (!read_only && !back_up(database, (int)version, error)) return false;
    database_begin(database, TRANSACTION_WRITE);
    schema_apply(database, schema, (int)version);
    const char *failure = database_end(database);
    return !failure || ash_fail(error, "%s: cannot update the format: %s", path, failure);
}

static void insert_strings(Database *database, const char *sql, const char *const *strings,
                           int count) {
    Query insert = query_begin(database, sql);
    for (int i = 0; i < count; i++) {
        query_bind_text(&insert, strings[i]);
        query_next(&insert);
    }
    query_end(&insert);
}

static AshNames select_strings(Database *database, const char *sql) {
    AshNames list = {0};
    Query select = query_begin(database, sql);
    while (query_next(&select)) ARRAY_PUSH(list, string_copy(query_text(&select, 0)));
    query_end(&select);
    return list;
}

void schema_add_block_names(Database *database, const char *const *names, int count) {
    insert_strings(database, "INSERT OR IGNORE INTO block_names (name) VALUES (?)", names, count);
}

static void write_seals(Database *database, const AshNames *seals) {
    Text text = {0};
    for (int i = 0; i < seals->count; i++)
        text_add_format(&text, "%s%s", i ? " " : "", seals->items[i]);
    schema_write_states(database, &(StateList){&(SavedState){SEALS_KEY, text.chars}, .count = 1});
    free(text.chars);
}

static AshNames read_seals(Database *database) {
    AshNames seals = {0};
    Query select = query_begin(database, "SELECT text FROM states WHERE key = '" SEALS_KEY "'");
    char *text = string_copy(query_next(&select) ? query_text(&select, 0) : ""), *rest = NULL;
    query_end(&select);
    for (char *seal = strtok_r(text, " ", &rest); seal && seals.count < MAX_SEALS;
         seal = strtok_r(NULL, " ", &rest))
        names_add(&seals, seal);
    free(text);
    return seals;
}

void schema_write_info(Database *database, const WorldInfo *info) {
    Query insert = query_begin(
        database, "REPLACE INTO world VALUES (1, ?1, ?2, ?3, ?4, checksum_of(?1, ?2, ?3, ?4))");
    query_bind_int(&insert, info->seed);
    query_bind_int(&insert, info->generator_version);
    query_bind_text(&insert, info->preset_source);
    query_bind_text(&insert, info->preset);
    query_next(&insert);
    query_end(&insert);

    database_run(database, "DELETE FROM packs");
    insert_strings(database, "INSERT INTO packs (folder) VALUES (?)",
                   (const char *const *)info->packs.items, info->packs.count);
    schema_add_block_names(database, (const char *const *)info->block_names.items,
                           info->block_names.count);
    write_seals(database, &info->seals);
}

void schema_read_info(Database *database, WorldInfo *info) {
    *info = (WorldInfo){0};
    Query select =
        query_begin(database, "SELECT seed, generator_version, preset_source, preset FROM world");
    if (query_next(&select)) {
        info->seed = query_int(&select, 0);
        info->generator_version = (int)query_int(&select, 1);
        info->preset_source = string_copy(query_text(&select, 2));
        info->preset = string_copy(query_text(&select, 3));
    } else {
        database_fail(database, "the file is damaged: its seed and preset are gone");
    }
    query_end(&select);
    info->packs = select_strings(database, "SELECT folder FROM packs ORDER BY position");
    info->block_names = select_strings(database, "SELECT name FROM block_names ORDER BY position");
    info->seals = read_seals(database);
}

void schema_write_states(Database *database, const StateList *states) {
    /* Writing what is there already leaves the disk alone. */
    Query insert = query_begin(
        database, "INSERT INTO states VALUES (?1, ?2, checksum_of(?1, ?2)) "
                  "ON CONFLICT (key) DO UPDATE SET text = ?2, checksum = excluded.checksum "
                  "WHERE (text, checksum) IS NOT (?2, excluded.checksum)");
    Query removal = query_begin(database, "DELETE FROM states WHERE key = ?");
    for (int i = 0; i < states->count; i++) {
        const SavedState *state = &states->items[i];
        Query *query = state->text ? &insert : &removal;
        query_bind_text(query, state->key);
        if (state->text) query_bind_text(query, state->text);
        query_next(query);
    }
    query_end(&removal);
    query_end(&insert);
}

void schema_read_states(Database *database, StateList *states) {
    *states = (StateList){0};
    Query select = query_begin(database, "SELECT key, text FROM states WHERE key != '" SEALS_KEY
                                         "' ORDER BY key");
    while (query_next(&select)) {
        ARRAY_PUSH(*states, (SavedState){string_copy(query_text(&select, 0)),
                                         string_copy(query_text(&select, 1))});
    }
    query_end(&select);
}

bool schema_check_rows(Database *database, const char *name, AshProblems *problems) {
    AshNames keys =
        select_strings(database, "SELECT key FROM states WHERE checksum != " STATE_CHECKSUM);
    for (int i = 0; i < keys.count; i++) {
        ash_problems_add(
            problems, name, 0, 0,
            "the record \"%s\" is damaged (its checksum is wrong); it is kept as it is",
            keys.items[i]);
    }
    ash_names_free(&keys);
    Query select = query_begin(database, "SELECT id FROM world WHERE checksum != " WORLD_CHECKSUM);
    bool has_sound_terrain = !query_next(&select);
    query_end(&select);
    if (!has_sound_terrain) {
        ash_problems_add(
            problems, name, 0, 0,
            "its seed or preset is damaged (the checksum is wrong), so its terrain may "
            "differ; `ashlar repair --terrain-from` takes them from a backup");
    }
    return has_sound_terrain;
}

void schema_accept_rows(Database *database) {
    database_run(database,
                 "UPDATE world SET checksum = " WORLD_CHECKSUM " WHERE checksum NOT NULL;"
                 "UPDATE states SET checksum = " STATE_CHECKSUM " WHERE checksum NOT NULL");
}
