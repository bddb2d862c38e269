/* Writes a .vox file: a model for each cube of 256 cells that has any, under one group. */
#include <stdio.h>

#include "base/numbers.h"
#include "formats/binary.h"
#include "formats/vox.h"

enum { VERSION = 150, ROOT_NODE = 0, GROUP_NODE = 1, FIRST_MODEL_NODE = 2 };
#define NONE UINT32_MAX

typedef struct Writing {
    const Volume *volume;
    const uint16_t *numbers;
    ByteWriter chunks;  /* the children of MAIN */
    ByteWriter content; /* of the chunk being written */
    ARRAY(AshBox) models;
} Writing;

static void put(Writing *writing, uint32_t number) {
    write_little_endian32(&writing->content, number);
}

static void put_string(Writing *writing, const char *text) {
    put(writing, (uint32_t)strlen(text));
    write_text(&writing->content, text);
}

static void write_chunk(ByteWriter *file, const char *id, Bytes content, Bytes children) {
    write_text(file, id);
    write_little_endian32(file, (uint32_t)content.size);
    write_little_endian32(file, (uint32_t)children.size);
    write_bytes(file, content.data, content.size);
    write_bytes(file, children.data, children.size);
}

static void end_chunk(Writing *writing, const char *id) {
    write_chunk(&writing->chunks, id, writing->content.bytes, (Bytes){0});
    writing->content.bytes.size = 0;
}

static void gather_voxels(const Tile *tile, const uint16_t *numbers, AshBox box,
                          ByteWriter *voxels) {
    for (int i = 0; tile && i < TILE_CELLS; i++) {
        if (!tile->cells[i]) continue;
        AshCell cell = tile_cell(tile, i);
        uint8_t voxel[4] = {(uint8_t)(cell.x - box.min.x), (uint8_t)(box.max.z - cell.z),
                            (uint8_t)(cell.y - box.min.y), (uint8_t)numbers[tile->cells[i]]};
        write_bytes(voxels, voxel, sizeof voxel);
    }
}

static void write_model(Writing *writing, AshCell min) {
    AshCell size = writing->volume->size;
    AshBox box = {min,
                  {min_int(min.x + VOX_MODEL_SIDE, size.x) - 1,
                   min_int(min.y + VOX_MODEL_SIDE, size.y) - 1,
                   min_int(min.z + VOX_MODEL_SIDE, size.z) - 1}};
    ByteWriter voxels = {0};
    for (int y = min.y; y <= box.max.y; y += TILE_SIZE) {
        for (int z = min.z; z <= box.max.z; z += TILE_SIZE) {
            for (int x = min.x; x <= box.max.x; x += TILE_SIZE) {
                gather_voxels(volume_find_tile(writing->volume, (AshCell){x, y, z}),
                              writing->numbers, box, &voxels);
            }
        }
    }
    if (voxels.bytes.size == 0) return;
    put(writing, (uint32_t)(box.max.x - min.x + 1));
    put(writing, (uint32_t)(box.max.z - min.z + 1));
    put(writing, (uint32_t)(box.max.y - min.y + 1));
    end_chunk(writing, "SIZE");
    put(writing, (uint32_t)(voxels.bytes.size / 4));
    write_bytes(&writing->content, voxels.bytes.data, voxels.bytes.size);
    end_chunk(writing, "XYZI");
    free(voxels.bytes.data);
    ARRAY_PUSH(writing->models, box);
}

static void write_transform(Writing *writing, uint32_t id, const char *translation) {
    const uint32_t fields[] = {id, 0, id + 1, NONE, id == ROOT_NODE ? NONE : 0, 1, 1};
    for (int i = 0; i < COUNT_OF(fields); i++) put(writing, fields[i]);
    put_string(writing, "_t");
    put_string(writing, translation);
    end_chunk(writing, "nTRN");
}

/* A model is placed by its middle. The whole stands on the ground, centred on the origin. */
static void write_scene(Writing *writing) {
    AshCell size = writing->volume->size;
    write_transform(writing, ROOT_NODE, "0 0 0");
    put(writing, GROUP_NODE);
    put(writing, 0);
    put(writing, (uint32_t)writing->models.count);
    for (int i = 0; i < writing->models.count; i++)
        put(writing, (uint32_t)(FIRST_MODEL_NODE + 2 * i));
    end_chunk(writing, "nGRP");
    for (int i = 0; i < writing->models.count; i++) {
        AshBox box = writing->models.items[i];
        char middle[64];
        snprintf(middle, sizeof middle, "%d %d %d", (box.min.x + box.max.x + 1) / 2 - size.x / 2,
                 (box.max.z - box.min.z + 1) / 2 - box.max.z - 1 + size.z / 2,
                 (box.min.y + box.max.y + 1) / 2);
        uint32_t id = (uint32_t)(FIRST_MODEL_NODE + 2 * i);
        write_transform(writing, id, middle);
        const uint32_t shape[] = {id + 1, 0, 1, (uint32_t)i, 0};
        for (int field = 0; field < COUNT_OF(shape); field++) put(writing, shape[field]);
        end_chunk(writing, "nSHP");
    }
    const uint32_t layer[] = {0, 0, NONE};
    for (int field = 0; field < COUNT_OF(layer); field++) put(writing, layer[field]);
    end_chunk(writing, "LAYR");
}

static void write_palette(Writing *writing, const Swatches *swatches) {
    for (int number = 1; number <= VOX_COLORS + 1; number++) {
        AshColor color = number < swatches->count ? swatches->items[number].color : (AshColor){0};
        write_bytes(&writing->content, (uint8_t[]){color.r, color.g, color.b, UINT8_MAX}, 4);
    }
    end_chunk(writing, "RGBA");
    for (int number = 1; number < swatches->count; number++) {
        if (!swatches->items[number].name) continue;
        put(writing, (uint32_t)number);
        put(writing, 2);
        const char *const texts[] = {"_type", "_diffuse", VOX_NAME_KEY,
                                     swatches->items[number].name};
        for (int i = 0; i < COUNT_OF(texts); i++) put_string(writing, texts[i]);
        end_chunk(writing, "MATL");
    }
}

static bool write_models(Writing *writing, const VolumeTask *task) {
    AshCell size = writing->volume->size;
    for (int x = 0; x < size.x; x += VOX_MODEL_SIDE) {
        for (int z = 0; z < size.z; z += VOX_MODEL_SIDE) {
            if (!volume_task_goes_on(task, (double)x / size.x)) return false;
            for (int y = 0; y < size.y; y += VOX_MODEL_SIDE)
                write_model(writing, (AshCell){x, y, z});
            if (writing->chunks.bytes.size <= MAX_VOLUME_FILE_BYTES) continue;
            return volume_task_fail(task,
                                    "the box has too many blocks for a .vox, which may be 512 MiB");
        }
    }
    return writing->models.count > 0 || volume_task_fail(task, "the box holds nothing but air");
}

bool vox_encode(const Volume *volume, const uint16_t *numbers, const Swatches *swatches,
                Bytes *file, const VolumeTask *task) {
    Writing writing = {.volume = volume, .numbers = numbers};
    bool written = write_models(&writing, task);
    if (written) {
        write_scene(&writing);
        write_palette(&writing, swatches);
        ByteWriter whole = {0};
        write_text(&whole, "VOX ");
        write_little_endian32(&whole, VERSION);
        write_chunk(&whole, "MAIN", (Bytes){0}, writing.chunks.bytes);
        *file = whole.bytes;
    }
    free(writing.chunks.bytes.data);
    free(writing.content.bytes.data);
    free(writing.models.items);
    return written;
}
