#include "formats/schematic.h"

#include "formats/gzip.h"
#include "formats/nbt.h"

enum {
    NEWEST_VERSION = 3,
    DATA_VERSION = 3700, /* Minecraft 1.20.4, whose block names the base pack's table writes */
    MAX_PALETTE_INDEX = 1 << 20,
    MAX_KINDS = UINT16_MAX - 1, /* the first swatch is unused */
    LEGACY_DATA_BITS = 5,
    LEGACY_CODES = 4096 << LEGACY_DATA_BITS,
};

typedef struct Reading {
    Volume *volume;
    Swatches *swatches;
    const VolumeTask *task;
} Reading;

/* An uncompressed one starts with a compound tag whose name is short. */
bool schematic_is_recognised(Bytes file) {
    return gzip_is_recognised(file) ||
           (file.size >= 3 && file.data[0] == NBT_COMPOUND && file.data[1] == 0);
}

static bool read_size(const Reading *reading, NbtTag schematic) {
    static const char *const NAMES[] = {"Width", "Height", "Length"};
    int64_t size[3] = {0};
    for (int axis = 0; axis < 3; axis++) {
        if (!nbt_integer(nbt_get(schematic, NAMES[axis]), &size[axis])) {
            return volume_task_fail(
                reading->task, "it has no %s, so it is not a Sponge .schem or an old .schematic",
                NAMES[axis]);
        }
        if (size[axis] < 1 || size[axis] > MAX_VOLUME_SIDE) {
            return volume_task_fail(reading->task, "its %s is %lld, and must be from 1 to %d",
                                    NAMES[axis], (long long)size[axis], MAX_VOLUME_SIDE);
        }
    }
    reading->volume->size = (AshCell){(int32_t)size[0], (int32_t)size[1], (int32_t)size[2]};
    return true;
}

static size_t cell_count(AshCell size) {
    return (size_t)size.x * (size_t)size.y * (size_t)size.z;
}

static bool fail_for_length(const Reading *reading) {
    AshCell size = reading->volume->size;
    return volume_task_fail(reading->task,
                            "it is corrupt: its block data does not fit its size of %d x %d x %d",
                            size.x, size.y, size.z);
}

/* Moves to the next cell in the file's order. False after the last. */
static bool advance(AshCell *cell, AshCell size) {
    if (++cell->x < size.x) return true;
    cell->x = 0;
    if (++cell->z < size.z) return true;
    cell->z = 0;
    return ++cell->y < size.y;
}

static bool put_cell(const Reading *reading, AshCell cell, int number) {
    if (!cell.x && !cell.z &&
        !volume_task_goes_on(reading->task, (double)cell.y / reading->volume->size.y))
        return false;
    return number == 0 || volume_set(reading->volume, cell, (uint16_t)number, reading->task);
}

/* Takes the name over. Returns the swatch's number, or -1. */
static int add_swatch(const Reading *reading, char *name) {
    ARRAY_PUSH(*reading->swatches, (Swatch){.name = name});
    int number = reading->swatches->count - 1;
    if (number <= MAX_KINDS) return number;
    volume_task_fail(reading->task, "it has more than %d kinds of block", MAX_KINDS);
    return -1;
}

/* Sponge */

typedef ARRAY(int) Numbers; /* by palette index: a swatch's number plus one, or 0 for no entry */

static bool is_air(const char *name) {
    if (!strncmp(name, "minecraft:", strlen("minecraft:"))) name += strlen("minecraft:");
    return !strcmp(name, "air") || !strcmp(name, "cave_air") || !strcmp(name, "void_air");
}

static bool read_palette(const Reading *reading, NbtTag palette, Numbers *numbers) {
    if (palette.type != NBT_COMPOUND)
        return volume_task_fail(reading->task, "it has no palette of blocks");
    for (NbtTag entry; nbt_next(&palette.payload, &entry);) {
        int64_t index = -1;
        if (!nbt_integer(entry, &index) || index < 0 || index >= MAX_PALETTE_INDEX) {
            return volume_task_fail(reading->task,
                                    "it is corrupt: a palette entry has no valid index");
        }
        char *name = string_format("%.*s", (int)entry.name.left, (const char *)entry.name.next);
        int number = is_air(name) ? 0 : add_swatch(reading, name);
        if (number == 0) free(name);
        if (number < 0) return false;
        while (numbers->count <= index) ARRAY_PUSH(*numbers, 0);
        numbers->items[index] = number + 1;
    }
    return true;
}

static uint64_t read_varint(ByteReader *data) {
    uint64_t value = 0;
    for (int shift = 0; shift < 35; shift += 7) {
        uint64_t byte = read_big_endian(data, 1);
        value |= (byte & 0x7F) << shift;
        if (byte < 0x80) return value;
    }
    return UINT64_MAX;
}

static bool read_indices(const Reading *reading, ByteReader data, const Numbers *numbers) {
    if (data.left < cell_count(reading->volume->size)) return fail_for_length(reading);
    AshCell cell = {0};
    do {
        uint64_t index = read_varint(&data);
        if (data.overrun) return fail_for_length(reading);
        if (index >= (uint64_t)numbers->count || !numbers->items[index]) {
            return volume_task_fail(reading->task,
                                    "it is corrupt: the block at %d %d %d is not in its palette",
                                    cell.x, cell.y, cell.z);
        }
        if (!put_cell(reading, cell, numbers->items[index] - 1)) return false;
    } while (advance(&cell, reading->volume->size));
    return true;
}

/* Writers mix the layouts of the versions, so each is recognised by its tags. */
static bool read_sponge(const Reading *reading, NbtTag schematic) {
    int64_t version = 1;
    nbt_integer(nbt_get(schematic, "Version"), &version);
    if (version < 1 || version > NEWEST_VERSION) {
        return volume_task_fail(reading->task,
                                "it is a schematic of version %lld; versions 1 to %d are supported",
                                (long long)version, NEWEST_VERSION);
    }
    NbtTag blocks = nbt_get(schematic, "Blocks"), data = nbt_get(schematic, "BlockData");
    if (version == NEWEST_VERSION && !blocks.type && !data.type) return true; /* only entities */
    NbtTag palette = nbt_get(blocks.type ? blocks : schematic, "Palette");
    if (blocks.type) data = nbt_get(blocks, "Data");
    if (blocks.type && !data.type) data = nbt_get(blocks, "BlockData");
    Numbers numbers = {0};
    bool read = read_palette(reading, palette, &numbers) &&
                read_indices(reading, nbt_bytes(data), &numbers);
    free(numbers.items);
    return read;
}

/* The old format */

static bool is_legacy_door(int id) {
    return id == 64 || id == 71 || (id >= 193 && id <= 197);
}

/* A door's lower half knows its facing and whether it is open, and its upper half the hinge. */
static int door_data(ByteReader data, size_t index, size_t layer) {
    bool is_upper = data.next[index] & 8;
    int lower = !is_upper ? data.next[index] : index >= layer ? data.next[index - layer] : 0;
    int upper = is_upper                    ? data.next[index]
                : index + layer < data.left ? data.next[index + layer]
                                            : 0;
    return (lower & 7) | (is_upper ? 8 : 0) | (upper & 1) << 4;
}

static bool read_legacy(const Reading *reading, NbtTag schematic) {
    AshCell size = reading->volume->size, cell = {0};
    ByteReader ids = nbt_bytes(nbt_get(schematic, "Blocks")),
               data = nbt_bytes(nbt_get(schematic, "Data"));
    ByteReader high_bits = nbt_bytes(nbt_get(schematic, "AddBlocks"));
    if (ids.left != cell_count(size) || (!data.overrun && data.left != ids.left))
        return fail_for_length(reading);

    int *numbers = NEW_ARRAY(int, LEGACY_CODES);
    bool read = true;
    for (size_t i = 0; read && i < ids.left; i++, advance(&cell, size)) {
        int id = ids.next[i] |
                 (i / 2 < high_bits.left ? (high_bits.next[i / 2] >> i % 2 * 4 & 15) << 8 : 0);
        int value = data.overrun         ? 0
                    : is_legacy_door(id) ? door_data(data, i, (size_t)size.x * (size_t)size.z)
                                         : data.next[i] & 15;
        int *number = &numbers[id << LEGACY_DATA_BITS | value];
        if (id && !*number)
            *number = add_swatch(reading, string_format(LEGACY_PREFIX "%d:%d", id, value));
        read = *number >= 0 && put_cell(reading, cell, *number);
    }
    free(numbers);
    return read;
}

static bool read_tree(const Reading *reading, Bytes bytes) {
    NbtTag root;
    const char *fault = nbt_open(bytes, &root);
    if (fault) return volume_task_fail(reading->task, "%s", fault);
    NbtTag nested = nbt_get(root, "Schematic"),
           schematic = nested.type == NBT_COMPOUND ? nested : root;
    if (!read_size(reading, schematic)) return false;
    return (nbt_get(schematic, "Blocks").type == NBT_BYTES ? read_legacy : read_sponge)(reading,
                                                                                        schematic);
}

bool schematic_decode(Bytes file, Volume *volume, Swatches *swatches, const VolumeTask *task) {
    Reading reading = {volume, swatches, task};
    if (!gzip_is_recognised(file)) return read_tree(&reading, file);
    Bytes expanded;
    const char *fault = gzip_expand(file, MAX_VOLUME_FILE_BYTES, &expanded);
    bool read = fault ? volume_task_fail(task, "%s", fault) : read_tree(&reading, expanded);
    free(expanded.data);
    return read;
}

/* Writing */

static bool write_indices(ByteWriter *data, const Volume *volume, const uint16_t *numbers,
                          const VolumeTask *task) {
    AshCell size = volume->size;
    uint16_t *row = NEW_ARRAY(uint16_t, size.x);
    uint8_t *varints = NEW_ARRAY(uint8_t, 3 * size.x);
    bool goes_on = true;
    for (int y = 0; y < size.y && (goes_on = volume_task_goes_on(task, (double)y / size.y)); y++) {
        for (int z = 0; z < size.z; z++) {
            volume_read_row(volume, (AshCell){0, y, z}, size.x, row);
            size_t length = 0;
            for (int x = 0; x < size.x; x++) {
                unsigned index = numbers[row[x]];
                for (; index >= 0x80; index >>= 7) varints[length++] = (uint8_t)(index | 0x80);
                varints[length++] = (uint8_t)index;
            }
            write_bytes(data, varints, length);
        }
    }
    free(row);
    free(varints);
    return goes_on;
}

static void write_tree(ByteWriter *tree, AshCell size, const Swatches *swatches, Bytes indices) {
    nbt_write_tag(tree, NBT_COMPOUND, "");
    nbt_write_tag(tree, NBT_COMPOUND, "Schematic");
    nbt_write_integer(tree, NBT_INT, "Version", NEWEST_VERSION);
    nbt_write_integer(tree, NBT_INT, "DataVersion", DATA_VERSION);
    nbt_write_integer(tree, NBT_SHORT, "Width", size.x);
    nbt_write_integer(tree, NBT_SHORT, "Height", size.y);
    nbt_write_integer(tree, NBT_SHORT, "Length", size.z);
    nbt_write_tag(tree, NBT_INTS, "Offset");
    for (int i = 0; i < 4; i++) write_big_endian(tree, i == 0 ? 3 : 0, 4); /* a length, and zeros */
    nbt_write_tag(tree, NBT_COMPOUND, "Blocks");
    nbt_write_tag(tree, NBT_COMPOUND, "Palette");
    for (int i = 0; i < swatches->count; i++) {
        nbt_write_integer(tree, NBT_INT, i ? swatches->items[i].name : "minecraft:air", i);
    }
    nbt_write_end(tree);
    nbt_write_tag(tree, NBT_BYTES, "Data");
    write_big_endian(tree, indices.size, 4);
    write_bytes(tree, indices.data, indices.size);
    for (int compound = 0; compound < 3; compound++) nbt_write_end(tree);
}

bool schematic_encode(const Volume *volume, const uint16_t *numbers, const Swatches *swatches,
                      Bytes *file, const VolumeTask *task) {
    const char *too_large = "the box is too large for a schematic, which may expand to 512 MiB";
    if (cell_count(volume->size) > MAX_VOLUME_FILE_BYTES)
        return volume_task_fail(task, "%s", too_large);
    ByteWriter indices = {0}, tree = {0};
    bool written = write_indices(&indices, volume, numbers, task);
    if (written) write_tree(&tree, volume->size, swatches, indices.bytes);
    free(indices.bytes.data);
    if (tree.bytes.size > MAX_VOLUME_FILE_BYTES) written = volume_task_fail(task, "%s", too_large);
    if (written) *file = gzip_compress(tree.bytes);
    free(tree.bytes.data);
    return written;
}
