/* Fuzz targets for saved sections, the pages of a world file, voxel files and sounds. */
#include <zstd.h>

#include "formats/gzip.h"
#include "formats/nbt.h"
#include "formats/schematic.h"
#include "formats/sound.h"
#include "formats/vox.h"
#include "fuzz/target.h"
#include "store/page_scan.h"
#include "store/section_codec.h"
#include "support/voxel_files.h"
#include "support/world_fixture.h"

/* Sections */

static bool decode_section(Bytes bytes) {
    AshNames names = {0};
    section_add_names(bytes, &names);
    ash_names_free(&names);
    AshError error;
    Section *section = section_decode(&fuzz_content()->blocks, bytes, &error);
    if (!section) return false;
    static AshBlock cells[SECTION_CELLS];
    section_unpack(section, cells);
    assert_int_equal(cells[SECTION_CELLS - 1],
                     section_get(section, SECTION_LAST, SECTION_LAST, SECTION_LAST));
    section_release(section);
    return true;
}

/* The input is also tried inside a sound frame, or the checksum would stop nearly all of it. */
static bool run_section(Bytes input) {
    size_t room = ZSTD_compressBound(input.size);
    Bytes frame = {memory_alloc(room), 0};
    frame.size = ZSTD_compress(frame.data, room, input.data, input.size, 1);
    bool accepted = decode_section(input) || decode_section(frame);
    free(frame.data);
    return accepted;
}

static void add_sections(Seeds *seeds) {
    const BlockTable *table = &fuzz_content()->blocks;
    SectionEncoder *encoder = section_encoder_create(table);
    static AshBlock cells[SECTION_CELLS];
    static uint8_t plain[FUZZ_MAX_BYTES];
    for (int kinds = 1; kinds <= 256; kinds *= 4) {
        for (int i = 0; i < SECTION_CELLS; i++) cells[i] = (AshBlock)(1 + i % kinds);
        Section *section = section_pack(table, cells);
        Bytes frame = ARRAY_PUSH(*seeds, section_encode(encoder, section));
        seeds_add(seeds, plain, ZSTD_decompress(plain, sizeof plain, frame.data, frame.size));
        section_release(section);
    }
    section_encoder_destroy(encoder);
}

const FuzzTarget FUZZ_SECTION = {"section", run_section, add_sections, 200, false};

/* Pages */

/* Copies each value, so that a sanitizer sees one that reaches past its page. */
static void count_whole_row(const ScannedRow *row, void *context) {
    for (int i = 0; row->shape[i]; i++) {
        const RowValue *value = &row->values[i];
        if (value->size) free(memory_copy(value->bytes, value->size));
    }
    *(int *)context += row->whole;
}

static bool run_pages(Bytes input) {
    int rows = 0;
    page_scan(input, count_whole_row, &rows);
    return rows > 0;
}

/* With a copy of its header alone, which has no rows. */
static void add_world_files(Seeds *seeds) {
    enum { HEADER_BYTES = 100 };
    const char *path = scratch_path("seed.ashlar");
    AshWorld *world = fixture_create(&(AshWorldDesc){.path = path, .threads = 1});
    fixture_set(world, (AshCell){0, 500, 0}, "stone");
    ash_world_set_state(world, "player", "{}");
    fixture_save_and_close(world);
    seeds_add_files(seeds, path);
    seeds_add(seeds, seeds->items[0].data, HEADER_BYTES);
}

const FuzzTarget FUZZ_PAGES = {"pages", run_pages, add_world_files, 500, false};

/* Voxel files */

static bool run_volume(Bytes input) {
    AshError error;
    Volume volume = {0};
    Swatches swatches = {0};
    if (!volume_decode(input, &volume, &swatches, &(VolumeTask){"input", .error = &error})) {
        assert_contains(error.message, "input");
        return false;
    }
    /* A cell without a swatch would write past these. */
    int64_t *counts = NEW_ARRAY(int64_t, swatches.count);
    volume_count(&volume, counts);
    free(counts);
    volume_free(&volume);
    swatches_free(&swatches);
    return true;
}

typedef bool VolumeEncoder(const Volume *volume, const uint16_t *numbers, const Swatches *swatches,
                           Bytes *file, const VolumeTask *task);

static Bytes encode_sample(VolumeEncoder *encode, int width) {
    AshError error;
    VolumeTask task = {"seed", .error = &error};
    Swatch list[] = {{0}, {.name = "minecraft:stone"}, {.name = "minecraft:oak_log[axis=x]"}};
    Volume volume = {.size = {width, 2, 2}};
    assert_ok(volume_set(&volume, (AshCell){0, 0, 0}, 1, &task), error);
    assert_ok(volume_set(&volume, (AshCell){width - 1, 1, 1}, 2, &task), error);
    Bytes file;
    Swatches swatches = {.items = list, .count = COUNT_OF(list)};
    assert_ok(encode(&volume, (uint16_t[]){0, 1, 2}, &swatches, &file, &task), error);
    volume_free(&volume);
    return file;
}

static void add_vox_files(Seeds *seeds) {
    ARRAY_PUSH(*seeds, encode_sample(vox_encode, 3));
    ARRAY_PUSH(*seeds, encode_sample(vox_encode, VOX_MODEL_SIDE + 1));
    ByteWriter chunks = {0};
    vox_chunk(&chunks, "SIZE", "iii", 2, 3, 4);
    vox_chunk(&chunks, "XYZI", "iii", 2, VOXEL(0, 0, 0, 1), VOXEL(1, 2, 3, 9));
    vox_chunk(&chunks, "nTRN", "iiiiiiissss", 0, 0, 1, -1, 0, 1, 2, "_r", "17", "_t", "5 -6 7");
    vox_chunk(&chunks, "nGRP", "iiiii", 1, 0, 2, 2, 2);
    vox_chunk(&chunks, "nSHP", "iiiiiss", 2, 0, 1, 0, 1, "_f", "0");
    vox_chunk(&chunks, "LAYR", "iissi", 0, 1, "_hidden", "0", -1);
    seeds_add_files(seeds, vox_file("seed.vox", &chunks));
}

const FuzzTarget FUZZ_VOX = {"vox", run_volume, add_vox_files, 400, false};

static void add_expanded(Seeds *seeds, Bytes file) {
    Bytes plain;
    assert_null(gzip_expand(file, FUZZ_MAX_BYTES, &plain));
    ARRAY_PUSH(*seeds, plain);
}

static void add_schematics(Seeds *seeds) {
    add_expanded(seeds, ARRAY_PUSH(*seeds, encode_sample(schematic_encode, 3)));
    seeds_add_files(seeds, schematic_row("seed.schem", (const char *[]){"stone", "air", NULL}));
    add_expanded(seeds, seeds->items[seeds->count - 1]);

    enum { STONE = 1, DOOR = 64 };
    ByteWriter old = schematic_begin(2, 2, 1);
    schematic_put_bytes(&old, "Blocks", (uint8_t[]){STONE, DOOR, 0, DOOR}, 4);
    schematic_put_bytes(&old, "Data", (uint8_t[]){0, 1, 0, 8}, 4);
    schematic_put_bytes(&old, "AddBlocks", (uint8_t[]){0, 0}, 2);
    nbt_write_tag(&old, NBT_LIST, "Entities");
    write_big_endian(&old, NBT_COMPOUND, 1);
    write_big_endian(&old, 1, 4);
    nbt_write_end(&old);
    nbt_write_end(&old);
    ARRAY_PUSH(*seeds, old.bytes);
}

const FuzzTarget FUZZ_SCHEMATIC = {"schematic", run_volume, add_schematics, 1000, false};

/* Sounds */

static bool run_wav(Bytes input) {
    if (strncmp((const char *)input.data, "OggS", 4) == 0) return false; /* stb's parser */
    AshError error;
    SoundData sound;
    if (!sound_decode("input", input.data, input.size, &sound, &error)) return false;
    assert_in_range(sound.channels, 1, 2);
    assert_in_range(sound.rate, MIN_SOUND_RATE, MAX_SOUND_RATE);
    assert_true(sound.frames > 0);
    sound_make_mono(&sound);
    free(sound.samples);
    return true;
}

/* With a copy cut short, in which most changes fall on the header. */
static void add_wav_files(Seeds *seeds) {
    seeds_add_files(seeds, "packs/base/sounds/pickup.wav");
    seeds_add(seeds, seeds->items[0].data, 64);
}

const FuzzTarget FUZZ_WAV = {"wav", run_wav, add_wav_files, 1000, false};
