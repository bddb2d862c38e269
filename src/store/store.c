/* The file uses SQLite's rollback journal, not its write-ahead log: then a confirmed save is in the
 * one file even after a crash, and reading makes no other file. */
#include "store/store.h"

#include <string.h>

#include "base/files.h"
#include "base/lock.h"
#include "base/map.h"
#include "base/numbers.h"
#include "content/block_type.h"
#include "store/schema.h"
#include "store/section_codec.h"

typedef struct SavedColumn {
    ColumnPos pos;
    uint64_t levels;     /* bit n: the file has a section at level n */
    uint64_t unreadable; /* those that failed to load, whose bytes must be kept */
} SavedColumn;

struct Store {
    char *name; /* for messages */
    HeldFile *file;
    bool read_only;

    Lock database_lock; /* taken before columns_lock */
    Database database;
    bool is_known_sound; /* its pages have been checked */

    /* An index of the file, so that untouched terrain never waits for the disk. */
    Lock columns_lock;
    Map columns;
};

/* The index */

static SavedColumn find_column(Store *store, ColumnPos pos) {
    lock_take(&store->columns_lock);
    const SavedColumn *column = map_get(&store->columns, column_key(pos));
    SavedColumn copy = column ? *column : (SavedColumn){.pos = pos};
    lock_release(&store->columns_lock);
    return copy;
}

static void note_section(Store *store, ColumnPos pos, int level, bool readable) {
    lock_take(&store->columns_lock);
    SavedColumn *column = map_get(&store->columns, column_key(pos));
    if (!column) {
        column = NEW(SavedColumn);
        column->pos = pos;
        map_put(&store->columns, column_key(pos), column);
    }
    uint64_t bit = bit_range(level, level);
    column->levels |= bit;
    column->unreadable = readable ? column->unreadable & ~bit : column->unreadable | bit;
    lock_release(&store->columns_lock);
}

static void read_index(Store *store) {
    Query select = query_begin(&store->database, "SELECT x, z, level FROM sections");
    while (query_next(&select)) {
        int64_t x = query_int(&select, 0), z = query_int(&select, 1), level = query_int(&select, 2);
        if (schema_is_section_place(x, z, level)) {
            note_section(store, (ColumnPos){(int32_t)x, (int32_t)z}, (int)level, true);
        }
    }
    query_end(&select);
}

ColumnPos *store_list_columns(Store *store, int *count) {
    lock_take(&store->columns_lock);
    ColumnPos *list = NEW_ARRAY(ColumnPos, store->columns.count);
    *count = 0;
    int cursor = 0;
    for (const SavedColumn *column; (column = map_next(&store->columns, &cursor));) {
        list[(*count)++] = column->pos;
    }
    lock_release(&store->columns_lock);
    return list;
}

/* Transactions */

static Database *begin(Store *store, Transaction kind) {
    lock_take(&store->database_lock);
    database_begin(&store->database, kind);
    return &store->database;
}

/* `verb` says what could not be done. */
static bool end(Store *store, const char *verb, AshError *error) {
    const char *failure = database_end(&store->database);
    lock_release(&store->database_lock);
    if (!failure) return true;
    const char *remedy = failure == DATABASE_DAMAGED ? "; `ashlar repair` makes a sound copy" : "";
    return ash_fail(error, "%s: cannot %s: %s%s", store->name, verb, failure, remedy);
}

/* Opening */

static Store *allocate_store(const char *path) {
    Store *store = NEW(Store);
    store->name = string_copy(path ? path : "the world in memory");
    store->database_lock = (Lock)LOCK_OPEN;
    store->columns_lock = (Lock)LOCK_OPEN;
    return store;
}

void store_close(Store *store) {
    if (!store) return;
    database_close(&store->database);
    held_file_close(store->file);
    int cursor = 0;
    for (SavedColumn *column; (column = map_next(&store->columns, &cursor));) free(column);
    map_free(&store->columns);
    free(store->name);
    free(store);
}

static bool attach_file(Store *store, const char *path, AshError *error) {
    store->file = held_file_open(path, error);
    if (!store->file) return false;
    if (!schema_identify(store->file, path, error)) return false;
    if (!database_check_neighbours(path, error)) return false;
    if (!store->read_only && !held_file_claim(store->file, error)) return false;

    store->database = database_open(path);
    /* Leaving PERSIST removes a journal that a crash left unfinished. */
    database_run(&store->database,
                 store->read_only ? "PRAGMA query_only = ON"
                                  : "PRAGMA journal_mode = PERSIST; PRAGMA journal_mode = DELETE");
    if (!schema_migrate(&store->database, &world_schema, store->read_only, path, error))
        return false;
    begin(store, TRANSACTION_READ);
    read_index(store);
    return end(store, "open", error);
}

static Store *open_store(const char *path, bool read_only, AshError *error) {
    Store *store = allocate_store(path);
    store->read_only = read_only;
    if (attach_file(store, path, error)) return store;
    store_close(store);
    return NULL;
}

Store *store_open(const char *path, AshError *error) {
    return open_store(path, false, error);
}

Store *store_open_read_only(const char *path, AshError *error) {
    return open_store(path, true, error);
}

/* The world is built in memory and then written whole, so no crash leaves half of one. */
Store *store_create(const char *path, const WorldInfo *info, AshError *error) {
    Store *draft = allocate_store(path);
    draft->database = database_open(NULL);
    Database *database = begin(draft, TRANSACTION_WRITE);
    schema_apply(database, &world_schema, 0);
    schema_write_info(database, info);
    bool built = end(draft, "create", error);
    if (built && !path) return draft;

    bool written = built && database_write_new_file(database, path, error);
    store_close(draft);
    if (!written) return NULL;
    Store *store = store_open(path, error);
    if (!store) ash_file_remove(path, NULL);
    return store;
}

bool store_copy_to(const Store *store, const char *path, AshError *error) {
    if (!ash_file_info(path).exists) return database_write_new_file(&store->database, path, error);
    Store *old = store_open(path, error);
    if (!old) return false;
    const char *failure = database_replace(&old->database, &store->database);
    store_close(old);
    return !failure || ash_fail(error, "%s: cannot save it: %s", path, failure);
}

/* Reading */

bool store_read_info(Store *store, WorldInfo *info, AshError *error) {
    schema_read_info(begin(store, TRANSACTION_READ), info);
    char *file = store->file ? path_resolve(store->name) : NULL;
    if (file) info->folder = path_folder(file);
    free(file);
    if (end(store, "read", error)) {
        if (info->block_names.count <= MAX_BLOCKS) return true;
        ash_fail(error, "%s: it names more than the limit of %d blocks", store->name, MAX_BLOCKS);
    }
    world_info_free(info);
    return false;
}

bool store_read_states(Store *store, StateList *states, AshError *error) {
    schema_read_states(begin(store, TRANSACTION_READ), states);
    return end(store, "read", error);
}

static void bind_place(Query *query, ColumnPos pos, int level) {
    query_bind_int(query, pos.x);
    query_bind_int(query, pos.z);
    query_bind_int(query, level);
}

/* The error is a cause alone. */
static Section *load_section(Store *store, const BlockTable *table, ColumnPos pos, int level,
                             AshError *error) {
    Database *database = begin(store, TRANSACTION_READ);
    Query select =
        query_begin(database, "SELECT data FROM sections WHERE (x, z, level) = (?, ?, ?)");
    bind_place(&select, pos, level);
    Bytes bytes = {0};
    if (query_next(&select)) {
        const void *data = query_bytes(&select, 0, &bytes.size);
        bytes.data = memory_copy(data, bytes.size);
    } else {
        ash_fail(error, "%s", database->failure ? database->failure : "it is missing");
    }
    query_end(&select);
    end(store, "read", NULL);

    Section *section = bytes.data ? section_decode(table, bytes, error) : NULL;
    free(bytes.data);
    return section;
}

static void describe_damage(const Store *store, ColumnPos pos, int level, const AshError *cause,
                            AshError *error) {
    ash_fail(error, "%s: the section at %d %d %d is damaged (%s); it shows as new terrain",
             store->name, pos.x * SECTION_SIZE, level_bottom(level), pos.z * SECTION_SIZE,
             cause->message);
}

bool store_load_column(Store *store, const BlockTable *table, Column *column, AshError *error) {
    ColumnPos pos = column->pos;
    int failures = 0;
    for (uint64_t levels = find_column(store, pos).levels; levels;) {
        int level = take_bit(&levels);
        AshError cause;
        Section *section = load_section(store, table, pos, level, &cause);
        if (section) {
            column_put(column, level, section);
            continue;
        }
        note_section(store, pos, level, false);
        if (failures++ == 0) describe_damage(store, pos, level, &cause, error);
    }
    if (failures > 1 && error)
        ash_fail(error, "%s, like %d above it", error->message, failures - 1);
    return failures == 0;
}

/* Checking */

/* Within a transaction. Reads the whole file, until it has once been found sound. */
static void check_pages(Store *store) {
    if (store->is_known_sound) return;
    Query check = query_begin(&store->database, "PRAGMA integrity_check(1)");
    store->is_known_sound = query_next(&check) && strcmp(query_text(&check, 0), "ok") == 0;
    query_end(&check);
    if (!store->is_known_sound) database_fail(&store->database, DATABASE_DAMAGED);
}

bool store_has_sound_pages(Store *store) {
    begin(store, TRANSACTION_READ);
    check_pages(store);
    return end(store, "check", NULL);
}

void store_check_records(Store *store, AshProblems *problems) {
    schema_check_rows(begin(store, TRANSACTION_READ), store->name, problems);
    end(store, "check", NULL);
}

void store_check_column(Store *store, const BlockTable *table, ColumnPos pos,
                        AshProblems *problems) {
    for (uint64_t levels = find_column(store, pos).levels; levels;) {
        int level = take_bit(&levels);
        AshError cause, problem;
        Section *section = load_section(store, table, pos, level, &cause);
        if (section) {
            section_release(section);
        } else {
            describe_damage(store, pos, level, &cause, &problem);
            ash_problems_add(problems, NULL, 0, 0, "%s", problem.message);
        }
    }
}

/* Writing */

static void write_sections(Store *store, const SaveBatch *batch, const Bytes *encoded) {
    Query keep = query_begin(&store->database, "INSERT INTO damaged_sections SELECT * FROM sections"
                                               " WHERE (x, z, level) = (?, ?, ?)");
    Query insert = query_begin(&store->database, "REPLACE INTO sections VALUES (?, ?, ?, ?)");
    for (int i = 0; i < batch->sections.count; i++) {
        const SavedSection *saved = &batch->sections.items[i];
        if (find_column(store, saved->pos).unreadable >> saved->level & 1) {
            bind_place(&keep, saved->pos, saved->level);
            query_next(&keep);
        }
        bind_place(&insert, saved->pos, saved->level);
        query_bind_bytes(&insert, encoded[i].data, encoded[i].size);
        query_next(&insert);
    }
    query_end(&keep);
    query_end(&insert);
}

bool store_write(Store *store, const BlockTable *table, const SaveBatch *batch, AshError *error) {
    if (store->read_only) return ash_fail(error, "%s: was opened only for reading", store->name);

    /* Compress first, so that the database is held only for the disk's part. */
    int count = batch->sections.count, name_count = 0;
    const SavedSection *sections = batch->sections.items;
    SectionEncoder *encoder = section_encoder_create(table);
    Bytes *encoded = NEW_ARRAY(Bytes, count);
    for (int i = 0; i < count; i++) encoded[i] = section_encode(encoder, sections[i].section);
    const char **names = section_encoder_names(encoder, &name_count);
    section_encoder_destroy(encoder);

    Database *database = begin(store, TRANSACTION_WRITE);
    check_pages(store); /* a damaged list of free pages would have SQLite write over sound rows */
    if (batch->info) schema_write_info(database, batch->info);
    schema_add_block_names(database, names, name_count);
    schema_write_states(database, &batch->states);
    write_sections(store, batch, encoded);
    bool saved = end(store, "save", error);

    for (int i = 0; i < count; i++) {
        if (saved) note_section(store, sections[i].pos, sections[i].level, true);
        free(encoded[i].data);
    }
    free(encoded);
    free(names);
    return saved;
}
