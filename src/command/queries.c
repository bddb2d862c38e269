/* The commands that read the world. */
#include <inttypes.h>
#include <stdio.h>
#include <string.h>

#include "ashlar/content.h"
#include "ashlar/physics.h"
#include "command/box_hash.h"
#include "command/table.h"

enum { MAX_DUMP_CELLS = 1 << 23 }; /* the reply takes about 25 bytes for each */

static void put_triple(AshJsonWriter *reply, const char *key, int a, int b, int c) {
    ash_json_begin_array(reply, key);
    ash_json_put_int(reply, NULL, a);
    ash_json_put_int(reply, NULL, b);
    ash_json_put_int(reply, NULL, c);
    ash_json_end(reply);
}

static const char *name_of(const AshCall *call, AshBlock block) {
    return ash_block_info(ash_world_content(call->world), block)->name;
}

static bool run_get(AshCall *call, AshError *error) {
    (void)error;
    AshCell cell = call->arguments[0].cell;
    AshLight light = ash_world_light(call->world, cell);
    ash_json_put_string(call->reply, "block", name_of(call, ash_world_get(call->world, cell)));
    ash_json_put_int(call->reply, "sky", light.sky);
    put_triple(call->reply, "light", light.red, light.green, light.blue);
    return true;
}

/* Placeholders keep one block each, so several may bear the name of one type. */
static void merge_placeholders(const AshContent *content, int64_t *counts) {
    for (int block = ash_block_count(content) - 1; block > ASH_AIR; block--) {
        const AshBlockInfo *info = ash_block_info(content, (AshBlock)block);
        if (!info->placeholder || counts[block] == 0) continue;
        int first = 0;
        while (strcmp(ash_block_info(content, (AshBlock)first)->type, info->type) != 0) first++;
        int64_t count = counts[block];
        counts[block] = 0;
        counts[first] += count;
    }
}

static bool run_count(AshCall *call, AshError *error) {
    (void)error;
    const AshContent *content = ash_world_content(call->world);
    int64_t *counts = NEW_ARRAY(int64_t, ash_block_count(content));
    ash_world_count(call->world, call->arguments[0].box, counts);
    merge_placeholders(content, counts);
    ash_json_begin_object(call->reply, "blocks");
    for (int block = 0; block < ash_block_count(content);) {
        const AshBlockInfo *info = ash_block_info(content, (AshBlock)block);
        int64_t total = 0;
        for (int i = 0; i < info->variant_count; i++) total += counts[block++];
        if (total > 0) ash_json_put_int(call->reply, info->type, total);
    }
    free(counts);
    return true;
}

static void dump_blocks(AshCall *call, AshBox box, int count) {
    AshBlock *blocks = NEW_ARRAY(AshBlock, count);
    ash_world_read(call->world, box, blocks);
    ash_json_begin_array(call->reply, "blocks");
    for (int i = 0; i < count; i++)
        ash_json_put_string(call->reply, NULL, name_of(call, blocks[i]));
    ash_json_end(call->reply);
    free(blocks);
}

static void dump_light(AshCall *call, AshBox box, int count) {
    AshLight *light = NEW_ARRAY(AshLight, count);
    ash_world_read_light(call->world, box, light);
    ash_json_begin_array(call->reply, "sky");
    for (int i = 0; i < count; i++) ash_json_put_int(call->reply, NULL, light[i].sky);
    ash_json_end(call->reply);
    ash_json_begin_array(call->reply, "light");
    for (int i = 0; i < count; i++) {
        put_triple(call->reply, NULL, light[i].red, light[i].green, light[i].blue);
    }
    ash_json_end(call->reply);
    free(light);
}

static bool run_dump(AshCall *call, AshError *error) {
    AshBox box = call->arguments[0].box;
    double volume = ash_box_volume(box);
    if (volume > MAX_DUMP_CELLS) {
        return ash_fail(error, "the box has %.0f cells, and dump takes at most %d", volume,
                        MAX_DUMP_CELLS);
    }
    dump_blocks(call, box, (int)volume);
    dump_light(call, box, (int)volume);
    return true;
}

static bool run_hash(AshCall *call, AshError *error) {
    (void)error;
    char text[sizeof "0123456789abcdef"];
    snprintf(text, sizeof text, "%016" PRIx64, box_hash(call->world, call->arguments[0].box));
    ash_json_put_string(call->reply, "hash", text);
    return true;
}

static bool run_height(AshCall *call, AshError *error) {
    (void)error;
    int32_t x = (int32_t)call->arguments[0].integer, z = (int32_t)call->arguments[1].integer;
    ash_json_put_int(call->reply, "y", ash_world_height(call->world, x, z));
    return true;
}

static bool run_ray(AshCall *call, AshError *error) {
    const AshArgument *given = call->arguments;
    AshVec3 direction = {given[1].number, given[2].number, given[3].number};
    if (direction.x == 0 && direction.y == 0 && direction.z == 0) {
        return ash_fail(error, "the direction DX DY DZ must not be 0 0 0");
    }
    if (given[4].number < 0) return ash_fail(error, "REACH must not be negative");
    AshRayHit hit;
    if (!ash_world_ray(call->world, given[0].point, direction, given[4].number, &hit)) {
        ash_json_put_string(call->reply, "hit", NULL);
        return true;
    }
    AshCell normal = {0};
    if (!hit.inside) normal = ash_cell_beside(normal, hit.side);
    put_triple(call->reply, "hit", hit.cell.x, hit.cell.y, hit.cell.z);
    put_triple(call->reply, "normal", normal.x, normal.y, normal.z);
    return true;
}

static const AshCommand queries[] = {
    {"get", "Gives the block and the light in a cell.", run_get, {CELL_PARAMETER}},
    {"count", "Counts the blocks in a box, by name.", run_count, {BOX_PARAMETER}},
    {"dump", "Lists the blocks and light of up to 8,388,608 cells.", run_dump, {BOX_PARAMETER}},
    {"hash", "Gives a hash of the blocks in a box, wherever it lies.", run_hash, {BOX_PARAMETER}},
    {"height",
     "Finds the highest block that is not air.",
     run_height,
     {{"X", ASH_PARAMETER_INTEGER, .min = -ASH_MAX_XZ, .max = ASH_MAX_XZ},
      {"Z", ASH_PARAMETER_INTEGER, .min = -ASH_MAX_XZ, .max = ASH_MAX_XZ}}},
    {"ray",
     "Finds the first block along a ray, through liquids, within 16,384 blocks.",
     run_ray,
     {{.name = "X Y Z", .type = ASH_PARAMETER_POINT},
      {.name = "DX", .type = ASH_PARAMETER_NUMBER},
      {.name = "DY", .type = ASH_PARAMETER_NUMBER},
      {.name = "DZ", .type = ASH_PARAMETER_NUMBER},
      {.name = "REACH", .type = ASH_PARAMETER_NUMBER}}},
};

void command_add_queries(AshCommands *commands) {
    ash_commands_add(commands, queries, COUNT_OF(queries), NULL);
}
