#include "store/saves.h"

#include <sqlite3.h>
#include <stdio.h>
#include <string.h>

#include "ashlar/parse.h"

enum { PLACEHOLDERS = 300, REWRITTEN = 2, LEVEL = 34, KINDS = 2 };

static AshContent *content;

const BlockTable *saves_table(void) {
    if (content) return &content->blocks;
    char texts[PLACEHOLDERS][sizeof "unknown_000"];
    const char *names[PLACEHOLDERS];
    for (unsigned i = 0; i < PLACEHOLDERS; i++) {
        snprintf(texts[i], sizeof texts[i], "unknown_%03u", i);
        names[i] = texts[i];
    }
    AshError error;
    content = content_load(&(ContentDesc){.kept_names = names, .kept_count = PLACEHOLDERS}, &error);
    assert_ok(content, error);
    return &content->blocks;
}

int saves_release(void **state) {
    (void)state;
    if (content) content_free(content);
    content = NULL;
    return 0;
}

Section *saves_random_section(Random *random, int kinds) {
    AshBlock cells[SECTION_CELLS];
    for (int i = 0; i < SECTION_CELLS; i++) cells[i] = (AshBlock)random_int(random, 0, kinds - 1);
    return section_pack(saves_table(), cells);
}

bool saves_same_cells(const Section *a, const Section *b) {
    AshBlock first[SECTION_CELLS], second[SECTION_CELLS];
    section_unpack(a, first);
    section_unpack(b, second);
    return memcmp(first, second, sizeof first) == 0;
}

Store *saves_create(const char *path) {
    AshError error;
    Store *store = store_create(path, &(WorldInfo){.seed = 7, .preset = "{}"}, &error);
    assert_ok(store, error);
    return store;
}

/* Section `index` of a save; the last is in a column that no earlier save has. */
static SavedSection section_of(int number, int index) {
    Random random = {(uint64_t)(number * 100 + index)};
    ColumnPos pos = index < REWRITTEN ? (ColumnPos){-index, 0} : (ColumnPos){0, number};
    return (SavedSection){pos, LEVEL, saves_random_section(&random, KINDS)};
}

bool saves_write(Store *store, int number, AshError *error) {
    SavedSection sections[REWRITTEN + 1];
    for (int i = 0; i < COUNT_OF(sections); i++) sections[i] = section_of(number, i);
    SavedState state = {"number", string_format("%d", number)};
    SaveBatch batch = {.sections = {sections, COUNT_OF(sections), 0}, .states = {&state, 1, 0}};
    bool saved = store_write(store, saves_table(), &batch, error);
    for (int i = 0; i < COUNT_OF(sections); i++) section_release(sections[i].section);
    free(state.text);
    return saved;
}

static int read_number(Store *store) {
    AshError error;
    StateList states;
    assert_ok(store_read_states(store, &states, &error), error);
    assert_int_equal(states.count, 1);
    int64_t number = 0;
    assert_ok(ash_parse_integer(states.items[0].text, 0, 0, &number, &error), error);
    free(states.items[0].key);
    free(states.items[0].text);
    free(states.items);
    return (int)number;
}

int saves_verify(Store *store) {
    int number = read_number(store), count = 0;
    free(store_list_columns(store, &count));
    assert_int_equal(count, REWRITTEN + number);
    for (int i = 0; i <= REWRITTEN; i++) {
        SavedSection expected = section_of(number, i);
        Column *column = column_create(expected.pos);
        AshError error;
        assert_ok(store_load_column(store, saves_table(), column, &error), error);
        assert_true(saves_same_cells(column->sections[LEVEL], expected.section));
        section_release(expected.section);
        column_release(column);
    }
    return number;
}

int saves_verify_file(const char *path) {
    AshError error;
    Store *store = store_open(path, &error);
    assert_ok(store, error);
    int number = saves_verify(store);
    store_close(store);
    return number;
}

static int keep_first_value(void *result, int count, char **values, char **names) {
    (void)count, (void)names;
    *(int *)result = (int)strtol(values[0], NULL, 10);
    return 0;
}

int saves_sql(const char *path, const char *sql) {
    sqlite3 *connection = NULL;
    int result = 0;
    assert_int_equal(sqlite3_open(path, &connection), SQLITE_OK);
    sqlite3_busy_timeout(connection, 60 * 1000);
    assert_int_equal(sqlite3_exec(connection, sql, keep_first_value, &result, NULL), SQLITE_OK);
    sqlite3_close(connection);
    return result;
}
