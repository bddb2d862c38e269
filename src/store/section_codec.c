#include "store/section_codec.h"

#include <string.h>
#include <zstd.h>

#include "base/memory.h"
#include "base/text.h"

enum {
    COMPRESSION_LEVEL = 3,
    MAX_PLAIN_BYTES = 16 << 20, /* a different name of 500 bytes in every cell */
    COUNT_BYTES = 2,
    BYTE_VALUES = 256,
};

struct SectionEncoder {
    const BlockTable *table;
    ZSTD_CCtx *compressor;
    /* These two are indexed by block. */
    bool *ever_named;
    uint16_t *entry_plus_one; /* in the section at hand; all 0 between sections */

    AshBlock cells[SECTION_CELLS], palette[SECTION_CELLS];
    uint8_t entries[2 * SECTION_CELLS]; /* every cell's low byte, then every high byte */
};

static size_t entry_bytes(int palette_count) {
    if (palette_count == 1) return 0;
    return palette_count <= BYTE_VALUES ? SECTION_CELLS : 2 * SECTION_CELLS;
}

SectionEncoder *section_encoder_create(const BlockTable *table) {
    SectionEncoder *encoder = NEW(SectionEncoder);
    encoder->table = table;
    encoder->compressor = ZSTD_createCCtx();
    if (!encoder->compressor) abort(); /* out of memory, as in base/memory.h */
    ZSTD_CCtx_setParameter(encoder->compressor, ZSTD_c_compressionLevel, COMPRESSION_LEVEL);
    ZSTD_CCtx_setParameter(encoder->compressor, ZSTD_c_checksumFlag, 1);
    encoder->ever_named = NEW_ARRAY(bool, table->state_count);
    encoder->entry_plus_one = NEW_ARRAY(uint16_t, table->state_count);
    return encoder;
}

void section_encoder_destroy(SectionEncoder *encoder) {
    ZSTD_freeCCtx(encoder->compressor);
    free(encoder->ever_named);
    free(encoder->entry_plus_one);
    free(encoder);
}

/* Fills the palette in order of first use, which drops unused entries. Returns its size. */
static int number_cells(SectionEncoder *encoder, const Section *section) {
    if (section->plane_count == 0) {
        encoder->palette[0] = section->palette[0];
        return 1;
    }
    section_unpack(section, encoder->cells);
    int count = 0;
    for (int i = 0; i < SECTION_CELLS; i++) {
        AshBlock block = encoder->cells[i];
        if (!encoder->entry_plus_one[block]) {
            encoder->palette[count++] = block;
            encoder->entry_plus_one[block] = (uint16_t)count;
        }
        int entry = encoder->entry_plus_one[block] - 1;
        encoder->entries[i] = (uint8_t)(entry % BYTE_VALUES);
        encoder->entries[SECTION_CELLS + i] = (uint8_t)(entry / BYTE_VALUES);
    }
    for (int i = 0; i < count; i++) encoder->entry_plus_one[encoder->palette[i]] = 0;
    return count;
}

Bytes section_encode(SectionEncoder *encoder, const Section *section) {
    int count = number_cells(encoder, section);
    Text plain = {0};
    uint8_t header[COUNT_BYTES] = {(uint8_t)(count % BYTE_VALUES), (uint8_t)(count / BYTE_VALUES)};
    text_add_bytes(&plain, header, sizeof header);
    for (int i = 0; i < count; i++) {
        const char *name = encoder->table->states[encoder->palette[i]].name;
        text_add_bytes(&plain, name, strlen(name) + 1);
        encoder->ever_named[encoder->palette[i]] = true;
    }
    text_add_bytes(&plain, encoder->entries, entry_bytes(count));

    size_t room = ZSTD_compressBound(plain.length);
    uint8_t *data = memory_alloc(room);
    size_t size = ZSTD_compress2(encoder->compressor, data, room, plain.chars, plain.length);
    if (ZSTD_isError(size)) abort(); /* with that much room, only memory can run out */
    free(plain.chars);
    return (Bytes){memory_resize(data, size), size};
}

const char **section_encoder_names(const SectionEncoder *encoder, int *count) {
    ARRAY(const char *) names = {0};
    for (int block = 0; block < encoder->table->state_count; block++) {
        if (encoder->ever_named[block]) ARRAY_PUSH(names, encoder->table->states[block].name);
    }
    *count = names.count;
    return names.items;
}

/* Steps `*cursor` past the names. */
static bool read_palette(const BlockTable *table, const uint8_t **cursor, const uint8_t *end,
                         AshBlock *palette, int count, AshError *error) {
    for (int i = 0; i < count; i++) {
        const uint8_t *name_end = memchr(*cursor, '\0', (size_t)(end - *cursor));
        if (!name_end) return ash_fail(error, "its list of blocks is cut short");
        if (!block_table_find(table, (const char *)*cursor, &palette[i], error)) return false;
        *cursor = name_end + 1;
    }
    return true;
}

static Section *read_cells(const BlockTable *table, const uint8_t *entries, size_t size,
                           const AshBlock *palette, int count, AshError *error) {
    if (size != entry_bytes(count)) {
        ash_fail(error, "it has the wrong number of cells");
        return NULL;
    }
    if (count == 1) return section_uniform(table, palette[0]);
    AshBlock cells[SECTION_CELLS];
    for (int i = 0; i < SECTION_CELLS; i++) {
        int entry =
            entries[i] + (count > BYTE_VALUES ? entries[SECTION_CELLS + i] * BYTE_VALUES : 0);
        if (entry >= count) {
            ash_fail(error, "a cell is not in its list of blocks");
            return NULL;
        }
        cells[i] = palette[entry];
    }
    return section_pack(table, cells);
}

static Section *read_plain(const BlockTable *table, const uint8_t *plain, size_t size,
                           AshError *error) {
    int count = plain[0] + plain[1] * BYTE_VALUES;
    if (count == 0) {
        ash_fail(error, "its list of blocks is empty");
        return NULL;
    }
    const uint8_t *cursor = plain + COUNT_BYTES, *end = plain + size;
    AshBlock *palette = NEW_ARRAY(AshBlock, count);
    Section *section = NULL;
    if (read_palette(table, &cursor, end, palette, count, error)) {
        section = read_cells(table, cursor, (size_t)(end - cursor), palette, count, error);
    }
    free(palette);
    return section;
}

/* The data is NULL after a failure. */
static Bytes unpack(Bytes bytes, AshError *error) {
    /* zstd's error values are huge, so the limit catches them too. */
    unsigned long long size = ZSTD_getFrameContentSize(bytes.data, bytes.size);
    if (size < COUNT_BYTES || size > MAX_PLAIN_BYTES) {
        ash_fail(error, "its header is wrong");
        return (Bytes){0};
    }
    uint8_t *plain = memory_alloc(size + 1);
    plain[size] = 0;
    if (ZSTD_decompress(plain, size, bytes.data, bytes.size) == size) return (Bytes){plain, size};
    ash_fail(error, "its checksum is wrong");
    free(plain);
    return (Bytes){0};
}

Section *section_decode(const BlockTable *table, Bytes bytes, AshError *error) {
    Bytes plain = unpack(bytes, error);
    Section *section = plain.data ? read_plain(table, plain.data, plain.size, error) : NULL;
    free(plain.data);
    return section;
}

bool section_add_names(Bytes bytes, AshNames *names) {
    Bytes plain = unpack(bytes, NULL);
    if (!plain.data) return false;
    int count = plain.data[0] + plain.data[1] * BYTE_VALUES;
    for (size_t at = COUNT_BYTES; count > 0 && at < plain.size; count--) {
        const char *name = (const char *)plain.data + at;
        names_add_once(names, name);
        at += strlen(name) + 1;
    }
    free(plain.data);
    return true;
}
