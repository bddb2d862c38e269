#include "terrain/land.h"

#include <string.h>

#include "base/numbers.h"

static AshContent *content;

static void free_content(void) {
    content_free(content);
}

const AshContent *land_content(void) {
    if (content) return content;
    AshError error;
    content = content_load(&(ContentDesc){0}, &error);
    assert_ok(content, error);
    assert_int_equal(atexit(free_content), 0);
    return content;
}

AshBlock land_block_named(const char *name) {
    AshBlock block;
    AshError error;
    assert_ok(block_table_find(&land_content()->blocks, name, &block, &error), error);
    return block;
}

const char *land_write_json(const char *name, const char *text) {
    char *json = string_copy(text);
    for (char *quote = json; (quote = strchr(quote, '\''));) *quote = '"';
    const char *path = scratch_file(name, json);
    free(json);
    return path;
}

Land land_open(const char *source, int64_t seed) {
    if (source[0] == '{') source = land_write_json("land.json", source);
    AshError error;
    char *preset = terrain_resolve_preset(land_content(), source, &error);
    assert_ok(preset, error);
    Terrain *terrain = terrain_create(preset, seed, &land_content()->blocks, &error);
    free(preset);
    assert_ok(terrain, error);
    return (Land){.terrain = terrain, .scratch = terrain_scratch_create()};
}

void land_close(Land *land) {
    int cursor = 0;
    for (Column *column; (column = map_next(&land->columns, &cursor));) column_release(column);
    map_free(&land->columns);
    terrain_scratch_free(land->scratch);
    terrain_free(land->terrain);
}

const Column *land_column(Land *land, ColumnPos pos) {
    Column *column = map_get(&land->columns, column_key(pos));
    if (column) return column;
    column = column_create(pos);
    terrain_generate(land->terrain, land->scratch, column);
    map_put(&land->columns, column_key(pos), column);
    return column;
}

AshBlock land_get(Land *land, int32_t x, int y, int32_t z) {
    return column_get(land_column(land, column_at(x, z)), x, y, z);
}

OverviewSample land_sample(Land *land, int32_t x, int32_t z) {
    OverviewSample sample;
    terrain_overview(land->terrain, land->scratch, (OverviewGrid){x, z, 1, 1, 1}, &sample);
    return sample;
}

/* A sum over the palette, so that the order of its entries does not matter. */
static uint64_t hash_section(const Section *section) {
    uint64_t sum = 0;
    for (int entry = 0; entry < section->palette_count; entry++) {
        if (section->palette[entry] == ASH_AIR) continue;
        uint64_t name = 0;
        for (const char *c = content->blocks.states[section->palette[entry]].name; *c; c++) {
            name = mix_bits(name + (uint8_t)*c);
        }
        CellMask mask = {{0}};
        section_select_entry(section, entry, &mask);
        for (uint64_t row = 0; row < SECTION_ROWS; row++) {
            if (mask.rows[row]) sum += mix_bits(name + (row << 32 | mask.rows[row]));
        }
    }
    return sum;
}

uint64_t land_hash_column(const Column *column) {
    uint64_t hash = 0;
    for (int level = 0; level < COLUMN_SECTIONS; level++) {
        hash = mix_bits(hash + hash_section(column->sections[level]));
    }
    for (int i = 0; i < SECTION_ROWS; i++) {
        for (int tint = 0; tint < TINT_COUNT; tint++)
            hash = mix_bits(hash + column->tints[tint][i]);
    }
    return hash;
}
