/* A page does not say which table it belongs to, so rows are told apart by the types of their
 * values. The indexes repeat every key, and so name the rows that are gone. */
#include "store/salvage.h"

#include <string.h>

#include "store/page_scan.h"
#include "store/schema.h"
#include "store/section_codec.h"

/* The format whose rows have the shapes below. A later format needs shapes of its own. */
enum { SALVAGED_VERSION = 1 };

/* Runs a statement with the row's values, from `first` on. */
static void insert(Salvage *salvage, const char *sql, const ScannedRow *row, int first, int count) {
    Query query = query_begin(&salvage->database, sql);
    for (int i = first; i < first + count; i++) {
        const RowValue *value = &row->values[i];
        if (row->shape[i] == 'i') {
            query_bind_int(&query, value->integer);
        } else if (row->shape[i] == 'n') {
            query.bound++; /* what is not bound is NULL */
        } else {
            query_bind_bytes(&query, value->bytes, value->size);
        }
    }
    query_next(&query);
    query_end(&query);
    salvage->rows++;
}

static bool has_sound_texts(const ScannedRow *row) {
    for (int i = 0; row->shape[i]; i++) {
        const RowValue *value = &row->values[i];
        if (row->shape[i] == 't' && memchr(value->bytes, '\0', value->size)) return false;
    }
    return row->whole;
}

static void keep_terrain(Salvage *salvage, const ScannedRow *row) {
    char *preset = string_format("%.*s", (int)row->values[4].size, row->values[4].bytes);
    AshProblems faults = {0};
    ash_json_free(ash_json_parse("preset", preset, &faults));
    free(preset);
    if (!ash_problems_finish(&faults, NULL)) return;
    insert(salvage, "REPLACE INTO world VALUES (1, ?, ?, CAST(? AS TEXT), CAST(? AS TEXT), ?)", row,
           1, 5);
    salvage->has_terrain = true;
}

/* A pack's folder is absolute, and no block's name starts with a slash. */
static void keep_name(Salvage *salvage, ScannedRow row) {
    bool is_pack = row.values[1].size > 0 && row.values[1].bytes[0] == '/';
    row.shape[0] = 'i';
    row.values[0].integer = row.id;
    insert(salvage,
           is_pack ? "REPLACE INTO packs VALUES (?, CAST(? AS TEXT))"
                   : "REPLACE INTO block_names VALUES (?, CAST(? AS TEXT))",
           &row, 0, 2);
}

typedef struct Gathering {
    Salvage salvage;
    AshNames block_names; /* of the sound sections, in case their table is lost */
} Gathering;

static void keep_section(Gathering *gathering, ScannedRow row) {
    Bytes bytes = {(uint8_t *)row.values[3].bytes, row.values[3].size};
    if (!section_add_names(bytes, &gathering->block_names)) {
        insert(&gathering->salvage, "INSERT INTO damaged_sections VALUES (?, ?, ?, ?)", &row, 0, 4);
        return;
    }
    row.shape[4] = 'i';
    row.values[4].integer = row.id;
    insert(&gathering->salvage, "INSERT INTO temp.found VALUES (?, ?, ?, ?, ?)", &row, 0, 5);
}

static bool has_shape(const ScannedRow *row, const char *shape) {
    return strcmp(row->shape, shape) == 0;
}

static void keep_row(const ScannedRow *row, void *context) {
    Gathering *gathering = context;
    Salvage *salvage = &gathering->salvage;
    if (row->in_index) {
        if (has_shape(row, "iiii")) {
            insert(salvage, "INSERT INTO temp.places VALUES (?, ?, ?)", row, 0, 3);
        } else if (has_shape(row, "ti") && has_sound_texts(row)) {
            insert(salvage, "INSERT INTO temp.keys VALUES (CAST(? AS TEXT))", row, 0, 1);
        }
    } else if (has_shape(row, "iiib")) {
        keep_section(gathering, *row);
    } else if (!has_sound_texts(row)) {
        return;
    } else if (has_shape(row, "niitti") || has_shape(row, "niittn")) {
        keep_terrain(salvage, row);
    } else if (has_shape(row, "nt")) {
        keep_name(salvage, *row);
    } else if (has_shape(row, "tti") || has_shape(row, "ttn")) {
        insert(salvage, "REPLACE INTO states VALUES (CAST(? AS TEXT), CAST(? AS TEXT), ?)", row, 0,
               3);
    }
}

static void report_sections(Database *database, const char *name, AshProblems *losses) {
    Query lost = query_begin(database, "SELECT x, z, level FROM temp.places UNION "
                                       "SELECT x, z, level FROM damaged_sections EXCEPT "
                                       "SELECT x, z, level FROM sections");
    while (query_next(&lost)) {
        int64_t x = query_int(&lost, 0), z = query_int(&lost, 1), level = query_int(&lost, 2);
        if (!schema_is_section_place(x, z, level)) continue;
        ash_problems_add(losses, name, 0, 0,
                         "the section at %d %d %d is damaged; it shows as new terrain",
                         (int)x * SECTION_SIZE, level_bottom((int)level), (int)z * SECTION_SIZE);
    }
    query_end(&lost);
}

static void report_keys(Database *database, const char *name, AshProblems *losses) {
    Query lost = query_begin(database, "SELECT key FROM temp.keys EXCEPT SELECT key FROM states "
                                       "EXCEPT SELECT name FROM block_names");
    while (query_next(&lost)) {
        ash_problems_add(losses, name, 0, 0, "the record \"%s\" is lost", query_text(&lost, 0));
    }
    query_end(&lost);
}

Salvage salvage_world(Bytes file, const char *name, AshProblems *losses) {
    Gathering gathering = {.salvage.database = database_open(NULL)};
    Database *database = &gathering.salvage.database;
    database_begin(database, TRANSACTION_WRITE);
    schema_apply(database, &(Schema){world_schema.steps, SALVAGED_VERSION}, 0);
    database_run(database, "CREATE TEMP TABLE found (x, z, level, data, id);"
                           "CREATE TEMP TABLE places (x, z, level); CREATE TEMP TABLE keys (key)");
    page_scan(file, keep_row, &gathering);

    /* Of two copies of a section, the one that was saved later has the higher id. */
    database_run(database, "REPLACE INTO sections SELECT x, z, level, data FROM found ORDER BY id");
    AshNames *names = &gathering.block_names;
    schema_add_block_names(database, (const char *const *)names->items, names->count);
    ash_names_free(names);
    report_sections(database, name, losses);
    report_keys(database, name, losses);
    gathering.salvage.doubts_terrain = !schema_check_rows(database, name, losses);
    schema_accept_rows(database);
    return gathering.salvage;
}
