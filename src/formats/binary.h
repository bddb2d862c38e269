/* Reading and writing the bytes of binary files. */
#ifndef FORMATS_BINARY_H
#define FORMATS_BINARY_H

#include <string.h>

#include "base/files.h"
#include "base/memory.h"

/* Reading past the end gives zeros and sets `overrun`, so a reader checks once, afterwards. */
typedef struct ByteReader {
    const uint8_t *next;
    size_t left;
    bool overrun;
} ByteReader;

/* NULL if there are not that many. */
static inline const uint8_t *read_bytes(ByteReader *reader, uint64_t count) {
    if (count > reader->left) {
        *reader = (ByteReader){.overrun = true};
        return NULL;
    }
    const uint8_t *bytes = reader->next;
    if (count) reader->next += count;
    reader->left -= count;
    return bytes;
}

/* An unsigned number of 1 to 8 bytes. */
static inline uint64_t read_big_endian(ByteReader *reader, int size) {
    const uint8_t *bytes = read_bytes(reader, (uint64_t)size);
    uint64_t number = 0;
    for (int i = 0; bytes && i < size; i++) number = number << 8 | bytes[i];
    return number;
}

static inline uint32_t read_little_endian32(ByteReader *reader) {
    return __builtin_bswap32((uint32_t)read_big_endian(reader, 4));
}

/* Zero is empty. The caller frees `bytes.data`. */
typedef struct ByteWriter {
    Bytes bytes;
    size_t capacity;
} ByteWriter;

static inline void write_bytes(ByteWriter *writer, const void *bytes, size_t count) {
    if (!writer->bytes.data || writer->bytes.size + count >= writer->capacity) {
        writer->capacity = (writer->bytes.size + count) / 2 * 3 + 64;
        writer->bytes.data = memory_resize(writer->bytes.data, writer->capacity);
    }
    if (count) memcpy(writer->bytes.data + writer->bytes.size, bytes, count);
    writer->bytes.size += count;
    writer->bytes.data[writer->bytes.size] = 0;
}

static inline void write_big_endian(ByteWriter *writer, uint64_t number, int size) {
    for (int i = size - 1; i >= 0; i--)
        write_bytes(writer, &(uint8_t){(uint8_t)(number >> 8 * i)}, 1);
}

static inline void write_little_endian32(ByteWriter *writer, uint32_t number) {
    write_big_endian(writer, __builtin_bswap32(number), 4);
}

static inline void write_text(ByteWriter *writer, const char *text) {
    write_bytes(writer, text, strlen(text));
}

#endif
