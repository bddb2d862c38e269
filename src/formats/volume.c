#include "formats/volume.h"

#include <stdarg.h>
#include <stdio.h>
#include <string.h>

#include "base/numbers.h"
#include "formats/schematic.h"
#include "formats/vox.h"

bool volume_task_fail(const VolumeTask *task, const char *format, ...) {
    char cause[sizeof(AshError)];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(cause, sizeof cause, format, arguments);
    va_end(arguments);
    return ash_fail(task->error, "%s: %s", task->name, cause);
}

bool volume_task_goes_on(const VolumeTask *task, double fraction) {
    if (!task->progress || task->progress(task->context, fraction)) return true;
    return volume_task_fail(task, "cancelled; nothing was changed");
}

static uint64_t tile_key(AshCell cell) {
    return (uint64_t)(cell.x >> TILE_SHIFT) << 40 | (uint64_t)(cell.y >> TILE_SHIFT) << 20 |
           (uint64_t)(cell.z >> TILE_SHIFT);
}

Tile *volume_find_tile(const Volume *volume, AshCell cell) {
    bool inside = (cell.x | cell.y | cell.z) >= 0 && cell.x < volume->size.x &&
                  cell.y < volume->size.y && cell.z < volume->size.z;
    return inside ? map_get(&volume->tiles, tile_key(cell)) : NULL;
}

Tile *volume_make_tile(Volume *volume, AshCell cell, const VolumeTask *task) {
    Tile *tile = volume_find_tile(volume, cell);
    if (tile) return tile;
    if (volume->tiles.count == MAX_VOLUME_TILES) {
        volume_task_fail(task, "it is too large: the limit is blocks in %d cubes of %d a side",
                         MAX_VOLUME_TILES, TILE_SIZE);
        return NULL;
    }
    tile = calloc(1, sizeof *tile);
    if (!tile) {
        volume_task_fail(task, "there is not enough memory for it");
        return NULL;
    }
    tile->corner = (AshCell){cell.x & -TILE_SIZE, cell.y & -TILE_SIZE, cell.z & -TILE_SIZE};
    map_put(&volume->tiles, tile_key(cell), tile);
    return tile;
}

void volume_read_row(const Volume *volume, AshCell first, int count, uint16_t *numbers) {
    for (int done = 0, length; done < count; done += length) {
        AshCell cell = {first.x + done, first.y, first.z};
        const Tile *tile = volume_find_tile(volume, cell);
        length = min_int(TILE_SIZE - cell.x % TILE_SIZE, count - done);
        if (tile) {
            memcpy(&numbers[done], &tile->cells[tile_index(cell)],
                   (size_t)length * sizeof *numbers);
        } else {
            memset(&numbers[done], 0, (size_t)length * sizeof *numbers);
        }
    }
}

void volume_count(const Volume *volume, int64_t *counts) {
    int cursor = 0;
    for (const Tile *tile; (tile = map_next(&volume->tiles, &cursor));) {
        for (int i = 0; i < TILE_CELLS; i++) {
            if (tile->cells[i]) counts[tile->cells[i]]++;
        }
    }
}

void volume_renumber(Volume *volume, const uint16_t *numbers) {
    int cursor = 0;
    for (Tile *tile; (tile = map_next(&volume->tiles, &cursor));) {
        for (int i = 0; i < TILE_CELLS; i++) tile->cells[i] = numbers[tile->cells[i]];
    }
}

void volume_free(Volume *volume) {
    int cursor = 0;
    for (Tile *tile; (tile = map_next(&volume->tiles, &cursor));) free(tile);
    map_free(&volume->tiles);
    *volume = (Volume){0};
}

void swatches_free(Swatches *swatches) {
    for (int i = 0; i < swatches->count; i++) free(swatches->items[i].name);
    free(swatches->items);
    *swatches = (Swatches){0};
}

bool volume_is_recognised(Bytes file) {
    return vox_is_recognised(file) || schematic_is_recognised(file);
}

bool volume_decode(Bytes file, Volume *volume, Swatches *swatches, const VolumeTask *task) {
    *volume = (Volume){0};
    *swatches = (Swatches){0};
    if (!volume_is_recognised(file)) {
        return volume_task_fail(task, "%s a MagicaVoxel .vox, a Sponge .schem or an old .schematic",
                                file.size ? "this is not" : "the file is empty, and should be");
    }
    ARRAY_PUSH(*swatches, (Swatch){0});
    if ((vox_is_recognised(file) ? vox_decode : schematic_decode)(file, volume, swatches, task))
        return true;
    volume_free(volume);
    swatches_free(swatches);
    return false;
}
