/* The hash is a sum over the cells of weight(block) * weight(x) * weight(y, z), with random-looking
 * weights. A sum can be taken in any order, so the box is read in tiles that follow the world's
 * columns, in bounded memory, and a row of one block takes a single multiplication. */
#include "command/box_hash.h"

#include <string.h>

#include "ashlar/content.h"
#include "base/memory.h"
#include "base/text_hash.h"

/* Wide enough to keep every worker busy generating, and low enough to stay in the cache. */
enum { TILE_WIDTH = 256, TILE_HEIGHT = 8 };

typedef struct Hasher {
    AshWorld *world;
    AshCell origin;
    uint64_t *block_weights;
    AshBlock *cells;
    uint64_t sum;
} Hasher;

/* Odd, so that no product loses a factor's bits. */
static uint64_t weight(uint64_t a, uint64_t b) {
    return mix_bits(mix_bits(a + UINT64_C(0x9E3779B97F4A7C15)) + b) | 1;
}

static uint64_t *weigh_blocks(const AshContent *content) {
    uint64_t *weights = NEW_ARRAY(uint64_t, ash_block_count(content));
    for (int block = 0; block < ash_block_count(content); block++) {
        weights[block] = text_hash(ash_block_info(content, (AshBlock)block)->name);
    }
    return weights;
}

static void add_tile(Hasher *hasher, AshBox tile) {
    int width = tile.max.x - tile.min.x + 1;
    uint64_t x_weights[TILE_WIDTH], whole_row = 0;
    for (int x = 0; x < width; x++) {
        x_weights[x] = weight(UINT64_MAX, (uint64_t)(tile.min.x - hasher->origin.x) + (uint64_t)x);
        whole_row += x_weights[x];
    }
    ash_world_read(hasher->world, tile, hasher->cells);
    const AshBlock *row = hasher->cells;
    for (int y = tile.min.y; y <= tile.max.y; y++) {
        for (int z = tile.min.z; z <= tile.max.z; z++, row += width) {
            uint64_t sum = 0;
            if (memcmp(row, row + 1, (size_t)(width - 1) * sizeof *row) == 0) {
                sum = hasher->block_weights[row[0]] * whole_row;
            } else {
                for (int x = 0; x < width; x++) sum += hasher->block_weights[row[x]] * x_weights[x];
            }
            hasher->sum +=
                sum * weight((uint64_t)(y - hasher->origin.y), (uint64_t)(z - hasher->origin.z));
        }
    }
}

/* The last coordinate of the tile that holds `first`. */
static int tile_end(int first, int size, int limit) {
    return min_int(first | (size - 1), limit);
}

uint64_t box_hash(AshWorld *world, AshBox box) {
    Hasher hasher = {
        .world = world,
        .origin = box.min,
        .block_weights = weigh_blocks(ash_world_content(world)),
        .cells = memory_alloc(sizeof(AshBlock) * TILE_WIDTH * TILE_WIDTH * TILE_HEIGHT),
    };
    AshBox tile;
    for (tile.min.z = box.min.z; tile.min.z <= box.max.z; tile.min.z = tile.max.z + 1) {
        tile.max.z = tile_end(tile.min.z, TILE_WIDTH, box.max.z);
        for (tile.min.x = box.min.x; tile.min.x <= box.max.x; tile.min.x = tile.max.x + 1) {
            tile.max.x = tile_end(tile.min.x, TILE_WIDTH, box.max.x);
            for (tile.min.y = box.min.y; tile.min.y <= box.max.y; tile.min.y = tile.max.y + 1) {
                tile.max.y = tile_end(tile.min.y, TILE_HEIGHT, box.max.y);
                add_tile(&hasher, tile);
            }
        }
    }
    free(hasher.block_weights);
    free(hasher.cells);
    return mix_bits(hasher.sum);
}
