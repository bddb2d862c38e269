/* A box of cells, as voxel files hold them, stored in tiles so that empty space costs nothing. */
#ifndef FORMATS_VOLUME_H
#define FORMATS_VOLUME_H

#include "base/files.h"
#include "base/map.h"
#include "base/memory.h"

enum {
    TILE_SHIFT = 5,
    TILE_SIZE = 1 << TILE_SHIFT,
    TILE_CELLS = TILE_SIZE * TILE_SIZE * TILE_SIZE
};
enum { MAX_VOLUME_SIDE = 65535, MAX_VOLUME_TILES = 16384, MAX_VOLUME_FILE_BYTES = 512 << 20 };

typedef struct Tile {
    AshCell corner;             /* its lowest cell */
    uint16_t cells[TILE_CELLS]; /* x runs fastest, then z, then y */
} Tile;

/* Cells hold numbers, and 0 is empty. Zero, with a size, is an empty volume. */
typedef struct Volume {
    AshCell size;
    Map tiles;    /* of Tile */
    Tile *recent; /* the one last written */
} Volume;

/* What a number stands for in a file: a name, a colour, or both. */
typedef struct Swatch {
    char *name; /* such as "minecraft:oak_log[axis=x]", or NULL */
    AshColor color;
} Swatch;
typedef ARRAY(Swatch) Swatches; /* indexed by number; the first is unused */

/* The file that is being read or written, and whom to tell how it is going. */
typedef struct VolumeTask {
    const char *name;                                 /* for messages */
    bool (*progress)(void *context, double fraction); /* may be NULL; false cancels */
    void *context;
    AshError *error;
} VolumeTask;

/* Sets the error to the file's name and this cause. Always returns false. */
bool volume_task_fail(const VolumeTask *task, const char *format, ...) ASH_PRINTF(2, 3);

/* Reports progress. Fails if the task has been cancelled. */
bool volume_task_goes_on(const VolumeTask *task, double fraction);

static inline int tile_index(AshCell cell) {
    int last = TILE_SIZE - 1;
    return ((cell.y & last) * TILE_SIZE + (cell.z & last)) * TILE_SIZE + (cell.x & last);
}

static inline AshCell tile_cell(const Tile *tile, int index) {
    return (AshCell){tile->corner.x + index % TILE_SIZE,
                     tile->corner.y + index / (TILE_SIZE * TILE_SIZE),
                     tile->corner.z + index / TILE_SIZE % TILE_SIZE};
}

/* The tile that holds a cell, or NULL if there is none or the cell is outside the volume. */
Tile *volume_find_tile(const Volume *volume, AshCell cell);

/* The same, but it adds a tile if need be. Fails past MAX_VOLUME_TILES. */
Tile *volume_make_tile(Volume *volume, AshCell cell, const VolumeTask *task);

static inline uint16_t volume_get(const Volume *volume, AshCell cell) {
    const Tile *tile = volume_find_tile(volume, cell);
    return tile ? tile->cells[tile_index(cell)] : 0;
}

/* The cell must be within the volume. */
static inline bool volume_set(Volume *volume, AshCell cell, uint16_t number,
                              const VolumeTask *task) {
    Tile *tile = volume->recent;
    if (!tile ||
        ((cell.x ^ tile->corner.x) | (cell.y ^ tile->corner.y) | (cell.z ^ tile->corner.z)) >>
            TILE_SHIFT) {
        tile = volume->recent = volume_make_tile(volume, cell, task);
    }
    if (tile) tile->cells[tile_index(cell)] = number;
    return tile != NULL;
}

/* Copies `count` cells along x. */
void volume_read_row(const Volume *volume, AshCell first, int count, uint16_t *numbers);

/* Adds the number of cells that hold each number, but for 0, to `counts`. */
void volume_count(const Volume *volume, int64_t *counts);

/* Replaces each cell's number n by numbers[n]. numbers[0] must be 0. */
void volume_renumber(Volume *volume, const uint16_t *numbers);

void volume_free(Volume *volume);
void swatches_free(Swatches *swatches);

/* Whether a file is one that volume_decode should be given, judged by its first bytes. */
bool volume_is_recognised(Bytes file);

/* Reads a MagicaVoxel file or a schematic, with y up. Both results are empty after a failure. */
bool volume_decode(Bytes file, Volume *volume, Swatches *swatches, const VolumeTask *task);

#endif
