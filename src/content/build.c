#include "content/build.h"

#include <string.h>

#include "base/text.h"
#include "content/block_colors.h"
#include "content/block_type.h"
#include "content/foreign.h"
#include "content/preset.h"

AshBuild *build_create(const AshContent *content, AshCell size) {
    AshBuild *build = NEW(AshBuild);
    build->content = content;
    build->volume.size = size;
    for (Tint tint = 0; tint <= TINT_NONE; tint++) build->tints[tint] = typical_tint(tint);
    return build;
}

void ash_build_destroy(AshBuild *build) {
    if (!build) return;
    for (int i = 0; i < build->stand_ins.count; i++) free((char *)build->stand_ins.items[i].name);
    free(build->stand_ins.items);
    volume_free(&build->volume);
    free(build);
}

AshCell ash_build_size(const AshBuild *build) {
    return build->volume.size;
}

int64_t ash_build_count(const AshBuild *build) {
    return build->count;
}

AshBlock ash_build_get(const AshBuild *build, AshCell cell) {
    return volume_get(&build->volume, cell);
}

const AshStandIn *ash_build_stand_ins(const AshBuild *build, int *count) {
    *count = build->stand_ins.count;
    return build->stand_ins.items;
}

void ash_build_report(const AshBuild *build, AshJsonWriter *json) {
    AshCell size = ash_build_size(build);
    ash_json_put_numbers(json, "size", (double[]){size.x, size.y, size.z}, 3);
    ash_json_put_int(json, "placed", ash_build_count(build));
    int count = 0;
    const AshStandIn *stand_ins = ash_build_stand_ins(build, &count);
    ash_json_begin_array(json, "stand_ins");
    for (int i = 0; i < count; i++) {
        ash_json_begin_object(json, NULL);
        ash_json_put_string(json, "name", stand_ins[i].name);
        ash_json_put_string(json, "block", stand_ins[i].type);
        ash_json_put_int(json, "count", stand_ins[i].count);
        ash_json_end(json);
    }
    ash_json_end(json);
}

int64_t *build_counts(const AshBuild *build) {
    int64_t *counts = NEW_ARRAY(int64_t, build->content->blocks.state_count);
    volume_count(&build->volume, counts);
    return counts;
}

/* Translating */

static void note_stand_in(AshBuild *build, const Translation *translation, int64_t count) {
    const char *type = block_type_of(&build->content->blocks, translation->block)->name;
    for (int i = 0; i < build->stand_ins.count; i++) {
        AshStandIn *known = &build->stand_ins.items[i];
        if (known->type != type || strcmp(known->name, translation->name) != 0) continue;
        known->count += count;
        return;
    }
    ARRAY_PUSH(build->stand_ins, (AshStandIn){string_copy(translation->name), type, count});
}

static int most_common_first(const void *first, const void *second) {
    const AshStandIn *a = first, *b = second;
    if (a->count != b->count) return a->count > b->count ? -1 : 1;
    return strcmp(a->name, b->name);
}

/* A swatch that has a colour as well falls back on it where its name is unknown. */
static AshBlock translate(AshBuild *build, const ForeignTable *table, const Swatch *swatch,
                          int64_t count) {
    if (!swatch->name) return foreign_nearest_block(table, swatch->color);
    Translation translation = foreign_to_block(table, swatch->name);
    if (translation.is_stand_in && swatch->color.a)
        translation.block = foreign_nearest_block(table, swatch->color);
    if (translation.is_stand_in) note_stand_in(build, &translation, count);
    return translation.block;
}

static void translate_all(AshBuild *build, const ForeignTable *table, const Swatches *swatches) {
    int64_t *counts = NEW_ARRAY(int64_t, swatches->count);
    AshBlock *blocks = NEW_ARRAY(AshBlock, swatches->count);
    volume_count(&build->volume, counts);
    for (int i = 1; i < swatches->count; i++) {
        if (counts[i]) blocks[i] = translate(build, table, &swatches->items[i], counts[i]);
        if (blocks[i] != ASH_AIR) build->count += counts[i];
    }
    volume_renumber(&build->volume, blocks);
    if (build->stand_ins.count > 1) {
        qsort(build->stand_ins.items, (size_t)build->stand_ins.count, sizeof(AshStandIn),
              most_common_first);
    }
    free(counts);
    free(blocks);
}

AshBuild *build_translate(const AshContent *content, Volume *volume, const Swatches *swatches,
                          AshError *error) {
    AshBuild *build = build_create(content, volume->size);
    build->volume = *volume;
    *volume = (Volume){0};
    AshProblems problems = {0};
    ForeignTable table = foreign_table_read(content, &problems);
    if (problems.count == 0) translate_all(build, &table, swatches);
    foreign_table_free(&table);
    if (ash_problems_finish(&problems, error)) return build;
    ash_build_destroy(build);
    return NULL;
}

/* Turning */

static int facing_turned(int facing, bool mirrored, int quarter_turns) {
    return ((mirrored ? FACING_COUNT - facing : facing) + quarter_turns) % FACING_COUNT;
}

AshBlock block_turned(const BlockTable *table, AshBlock block, bool mirrored, int quarter_turns) {
    const BlockType *type = block_type_of(table, block);
    StateValues values = type_values(type, block);
    uint8_t *of = values.of;
    of[STATE_FACING] = (uint8_t)facing_turned(of[STATE_FACING], mirrored, quarter_turns);
    if (of[STATE_MOUNT])
        of[STATE_MOUNT] =
            (uint8_t)(1 + facing_turned(of[STATE_MOUNT] - 1, mirrored, quarter_turns));
    if (of[STATE_AXIS] && quarter_turns % 2)
        of[STATE_AXIS] = (uint8_t)(3 - of[STATE_AXIS]); /* x and z swap */
    if (mirrored) of[STATE_HINGE] = !of[STATE_HINGE];
    return type_block(type, values);
}

static AshCell cell_turned(AshCell cell, AshCell size, bool mirrored, int quarter_turns) {
    int x = mirrored ? size.x - 1 - cell.x : cell.x, from_east = size.x - 1 - x,
        from_south = size.z - 1 - cell.z;
    return (AshCell){(int[]){x, from_south, from_east, cell.z}[quarter_turns], cell.y,
                     (int[]){cell.z, x, from_south, from_east}[quarter_turns]};
}

bool ash_build_turn(AshBuild *build, bool mirrored, int quarter_turns, AshError *error) {
    quarter_turns &= FACING_COUNT - 1;
    const BlockTable *table = &build->content->blocks;
    AshCell size = build->volume.size;
    Volume turned = {.size = quarter_turns % 2 ? (AshCell){size.z, size.y, size.x} : size};
    VolumeTask task = {"the turned build", .error = error};
    int cursor = 0;
    for (const Tile *tile; (tile = map_next(&build->volume.tiles, &cursor));) {
        for (int i = 0; i < TILE_CELLS; i++) {
            if (!tile->cells[i]) continue;
            if (volume_set(&turned, cell_turned(tile_cell(tile, i), size, mirrored, quarter_turns),
                           tile->cells[i], &task))
                continue;
            volume_free(&turned);
            return false;
        }
    }
    AshBlock *blocks = NEW_ARRAY(AshBlock, table->state_count);
    for (int i = 0; i < table->state_count; i++)
        blocks[i] = block_turned(table, (AshBlock)i, mirrored, quarter_turns);
    volume_renumber(&turned, blocks);
    free(blocks);
    volume_free(&build->volume);
    build->volume = turned;
    return true;
}

/* Templates */

/* The nth character of a legend: printable ASCII first, then accented letters. */
static uint32_t symbol_at(int64_t n) {
    enum { ACCENTED = 0x100 };
    static const char ASCII[] =
        "#=+*%@&$abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789";
    return (uint32_t)(n < (int)strlen(ASCII) ? ASCII[n] : ACCENTED + n);
}

static void write_layers(AshJsonWriter *json, const Volume *volume, const int64_t *symbols) {
    ash_json_begin_array(json, "layers");
    for (int y = 0; y < volume->size.y; y++) {
        ash_json_begin_array(json, NULL);
        for (int z = 0; z < volume->size.z; z++) {
            Text row = {0};
            for (int x = 0; x < volume->size.x; x++) {
                AshBlock block = volume_get(volume, (AshCell){x, y, z});
                text_add_character(&row, block == ASH_AIR ? ' ' : symbol_at(symbols[block]));
            }
            ash_json_put_string(json, NULL, row.chars);
            free(row.chars);
        }
        ash_json_end(json);
    }
}

char *build_template(const AshBuild *build, const VolumeTask *task) {
    AshCell size = build->volume.size;
    if (size.x > MAX_TEMPLATE_SIDE || size.y > MAX_TEMPLATE_SIDE || size.z > MAX_TEMPLATE_SIDE) {
        volume_task_fail(task, "it is %d x %d x %d, and a structure may be %d blocks a side",
                         size.x, size.y, size.z, MAX_TEMPLATE_SIDE);
        return NULL;
    }
    const BlockTable *table = &build->content->blocks;
    int64_t *symbols = build_counts(build);
    AshJsonWriter *json = ash_json_start(ASH_JSON_INDENTED);
    ash_json_begin_object(json, NULL);
    ash_json_begin_object(json, "legend");
    int count = 0;
    for (int block = 0; block < table->state_count && count <= MAX_MATERIALS; block++) {
        if (!symbols[block]) continue;
        Text symbol = {0};
        text_add_character(&symbol, symbol_at(count));
        ash_json_put_string(json, symbol.chars, table->states[block].name);
        free(symbol.chars);
        symbols[block] = count++;
    }
    ash_json_end(json);
    if (count < MAX_MATERIALS) write_layers(json, &build->volume, symbols);
    free(symbols);
    char *text = ash_json_finish(json);
    if (count < MAX_MATERIALS) return text;
    free(text);
    volume_task_fail(task, "a structure may have %d kinds of block", MAX_MATERIALS - 1);
    return NULL;
}
