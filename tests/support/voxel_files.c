#include "support/voxel_files.h"

#include "formats/gzip.h"
#include "formats/nbt.h"
#include "support/check.h"

static void add_chunk(ByteWriter *file, const char *id, ByteWriter *payload, bool is_main) {
    write_text(file, id);
    write_little_endian32(file, is_main ? 0 : (uint32_t)payload->bytes.size);
    write_little_endian32(file, is_main ? (uint32_t)payload->bytes.size : 0);
    write_bytes(file, payload->bytes.data, payload->bytes.size);
    free(payload->bytes.data);
    *payload = (ByteWriter){0};
}

void vox_chunk(ByteWriter *chunks, const char *id, const char *fields, ...) {
    ByteWriter content = {0};
    va_list arguments;
    va_start(arguments, fields);
    for (; *fields; fields++) {
        const char *text = *fields == 's' ? va_arg(arguments, const char *) : NULL;
        write_little_endian32(&content,
                              text ? (uint32_t)strlen(text) : (uint32_t)va_arg(arguments, int));
        if (text) write_text(&content, text);
    }
    va_end(arguments);
    add_chunk(chunks, id, &content, false);
}

const char *binary_file(const char *name, ByteWriter *bytes, bool compressed) {
    Bytes file = compressed ? gzip_compress(bytes->bytes) : bytes->bytes;
    const char *path = scratch_file(name, "");
    assert_true(ash_file_write(path, file.data, file.size, NULL));
    if (compressed) free(file.data);
    free(bytes->bytes.data);
    *bytes = (ByteWriter){0};
    return path;
}

const char *vox_file(const char *name, ByteWriter *chunks) {
    ByteWriter file = {0};
    write_text(&file, "VOX ");
    write_little_endian32(&file, 150);
    add_chunk(&file, "MAIN", chunks, true);
    return binary_file(name, &file, false);
}

ByteWriter schematic_begin(int width, int height, int length) {
    ByteWriter nbt = {0};
    nbt_write_tag(&nbt, NBT_COMPOUND, "Schematic");
    nbt_write_integer(&nbt, NBT_SHORT, "Width", width);
    nbt_write_integer(&nbt, NBT_SHORT, "Height", height);
    nbt_write_integer(&nbt, NBT_SHORT, "Length", length);
    return nbt;
}

void schematic_put_bytes(ByteWriter *nbt, const char *name, const uint8_t *bytes, size_t count) {
    nbt_write_tag(nbt, NBT_BYTES, name);
    write_big_endian(nbt, count, 4);
    write_bytes(nbt, bytes, count);
}

/* Indices count down from 300, so that they take two bytes and none is 0. */
const char *schematic_row(const char *name, const char *const *blocks) {
    int count = 0;
    while (blocks[count]) count++;
    ByteWriter nbt = schematic_begin(count, 1, 1), data = {0};
    nbt_write_integer(&nbt, NBT_INT, "Version", 2);
    nbt_write_integer(&nbt, NBT_INT, "PaletteMax", 1);
    nbt_write_tag(&nbt, NBT_COMPOUND, "Palette");
    for (int i = 0, index = 300; i < count; i++, index--) {
        nbt_write_integer(&nbt, NBT_INT, blocks[i], index);
        write_bytes(&data, (uint8_t[]){(uint8_t)(index | 0x80), (uint8_t)(index >> 7)}, 2);
    }
    nbt_write_end(&nbt);
    schematic_put_bytes(&nbt, "BlockData", data.bytes.data, data.bytes.size);
    nbt_write_end(&nbt);
    free(data.bytes.data);
    return binary_file(name, &nbt, true);
}
