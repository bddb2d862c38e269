/* Fuzz targets for saved sections, the pages of a world file, voxel files, sounds and models. */
#include <zstd.h>

#include "formats/gzip.h"
#include "formats/model_assimp.h"
#include "formats/nbt.h"
#include "formats/schematic.h"
#include "formats/sound.h"
#include "formats/vox.h"
#include "fuzz/target.h"
#include "store/page_scan.h"
#include "store/salvage.h"
#include "store/section_codec.h"
#include "support/voxel_files.h"
#include "support/world_fixture.h"

/* Sections */

static void assert_survives_saving(const BlockTable *table, const Section *section) {
    static SectionEncoder *encoder;
    if (!encoder) encoder = section_encoder_create(table);
    Bytes saved = section_encode(encoder, section);
    AshError error;
    Section *again = section_decode(table, saved, &error);
    assert_ok(again, error);
    static AshBlock before[SECTION_CELLS], after[SECTION_CELLS];
    section_unpack(section, before);
    section_unpack(again, after);
    assert_int_equal(memcmp(before, after, sizeof before), 0);
    section_release(again);
    free(saved.data);
}

static bool run_frame(Bytes input) {
    AshNames names = {0};
    section_add_names(input, &names);
    ash_names_free(&names);
    AshError error;
    Section *section = section_decode(&fuzz_content()->blocks, input, &error);
    if (!section) return false;
    assert_survives_saving(&fuzz_content()->blocks, section);
    section_release(section);
    return true;
}

static Bytes compress_frame(Bytes plain) {
    static ZSTD_CCtx *compressor;
    if (!compressor) compressor = ZSTD_createCCtx();
    size_t room = ZSTD_compressBound(plain.size);
    Bytes frame = {memory_alloc(room), 0};
    frame.size = ZSTD_compressCCtx(compressor, frame.data, room, plain.data, plain.size, 1);
    return frame;
}

/* Repeats what follows the names until there is a byte, or two, for every cell. */
static Bytes fill_cells(Bytes input) {
    int count = input.size >= 2 ? input.data[0] | input.data[1] << 8 : 0;
    size_t start = 2, cell_bytes = (count > 256 ? 2 : 1) * SECTION_CELLS;
    for (int i = 0; i < count && start < input.size; i++)
        start += strlen((const char *)input.data + start) + 1;
    ByteWriter plain = {0};
    write_bytes(&plain, input.data, input.size);
    while (start < input.size && plain.bytes.size < start + cell_bytes) {
        size_t have = plain.bytes.size - start, missing = cell_bytes - have;
        void *cells = memory_copy(plain.bytes.data + start, have);
        write_bytes(&plain, cells, have < missing ? have : missing);
        free(cells);
    }
    return plain.bytes;
}

/* The input is put inside a sound frame, or the checksum would stop nearly all of it. */
static bool run_plain(Bytes input) {
    Bytes plain = fill_cells(input), frame = compress_frame(plain);
    bool accepted = run_frame(frame);
    free(frame.data);
    free(plain.data);
    return accepted;
}

static void add_plain_sections(Seeds *seeds) {
    for (const int *next = (const int[]){1, 2, 5, 17, 257, 0}; *next; next++) {
        int kinds = *next;
        ByteWriter plain = {0};
        write_bytes(&plain, (uint8_t[]){(uint8_t)kinds, (uint8_t)(kinds >> 8)}, 2);
        for (int i = 0; i < kinds; i++) {
            const char *name = ash_block_info(fuzz_content(), (AshBlock)(kinds - i))->name;
            write_bytes(&plain, name, strlen(name) + 1);
        }
        for (int i = 0; kinds > 1 && i < kinds; i++)
            write_big_endian(&plain, kinds > 256 ? 0 : (uint64_t)i, 1);
        ARRAY_PUSH(*seeds, plain.bytes);
    }
}

static void add_frames(Seeds *seeds) {
    add_plain_sections(seeds);
    for (int i = 0; i < seeds->count; i++) {
        Bytes plain = fill_cells(seeds->items[i]);
        free(seeds->items[i].data);
        seeds->items[i] = compress_frame(plain);
        free(plain.data);
    }
}

static const FuzzTarget SECTION_PARTS[] = {
    {"plain", run_plain, 200, .add_seeds = add_plain_sections},
    {"frame", run_frame, 200, .add_seeds = add_frames},
};

const FuzzTarget FUZZ_SECTION = {"section", .parts = SECTION_PARTS, COUNT_OF(SECTION_PARTS)};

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
    if (rows == 0) return false;
    AshProblems losses = {0};
    Salvage salvage = salvage_world(input, "input", &losses);
    /* Whatever the rows were, the copy can be written. */
    const char *failure = database_end(&salvage.database);
    if (failure) fail_msg("%s", failure);
    database_close(&salvage.database);
    ash_problems_finish(&losses, NULL);
    return salvage.has_terrain;
}

/* With a copy in the smallest pages, where most bytes matter and long rows overflow. */
static void add_world_files(Seeds *seeds) {
    const char *path = scratch_path("seed.ashlar");
    AshWorld *world =
        fixture_create(&(AshWorldDesc){.path = path, .preset = "forest", .threads = 1});
    fixture_fill(world, (AshBox){{0, 500, 0}, {0, 600, 0}}, "stone");
    ash_world_set_state(world, "player", "{}");
    fixture_save_and_close(world);
    seeds_add_files(seeds, path);
    Database database = database_open(path);
    database_run(&database, "PRAGMA page_size = 512; VACUUM");
    database_close(&database);
    seeds_add_files(seeds, path);
    seeds_add(seeds, seeds->items[1].data, 512);
}

const FuzzTarget FUZZ_PAGES = {"pages", run_pages, 100, .add_seeds = add_world_files};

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

const FuzzTarget FUZZ_VOX = {"vox", run_volume, 400, .add_seeds = add_vox_files};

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

const FuzzTarget FUZZ_SCHEMATIC = {"schematic", run_volume, 1000, .add_seeds = add_schematics};

/* Sounds */

static bool run_sound(Bytes input) {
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

/* With a copy cut short, in which most changes fall on the header, and a page of Ogg. What is
 * inside such pages is for stb to parse. */
static void add_sounds(Seeds *seeds) {
    seeds_add_files(seeds, "packs/base/sounds/pickup.wav");
    seeds_add(seeds, seeds->items[0].data, 64);
    static const char PAGE[] = "OggS\0\4\0\0\0\0\0\0\0\0\1\0\0\0\0\0\0\0sum!\2\3\1abcd";
    seeds_add(seeds, PAGE, sizeof PAGE - 1);
}

/* Models. Only the first look at them is the project's; Assimp parses them. */

static bool run_gltf(Bytes input) {
    return !assimp_screen("input.gltf", input);
}

static void add_gltf_files(Seeds *seeds) {
    seeds_add_text(
        seeds,
        "{\"scenes\": [{\"nodes\": [0]}], \"a\\\"\": \"\\\\\", \"nodes\": [{\"children\": [0]}]}");
}

static bool run_fbx(Bytes input) {
    return !assimp_screen("input.fbx", input);
}

static void add_fbx_files(Seeds *seeds) {
    static const char HEADER[] = "Kaydara FBX Binary  \0\x1A\0\xE8\x1C\0\0";
    static const char RECORD[] = "\xFF\xFF\0\0\0\0\0\0\0\0\0\0\1a";
    ByteWriter deep = {0};
    write_bytes(&deep, HEADER, sizeof HEADER - 1);
    for (int i = 0; i <= MAX_MODEL_DEPTH; i++) {
        write_bytes(&deep, RECORD, sizeof RECORD - 1);
        if (i == 2) seeds_add(seeds, deep.bytes.data, deep.bytes.size);
    }
    ARRAY_PUSH(*seeds, deep.bytes);
}

static const FuzzTarget MEDIA_PARTS[] = {
    {"sound", run_sound, 1000, .add_seeds = add_sounds},
    {"gltf", run_gltf, 300, .files = "packs/base/models/player_arm.glb",
     .add_seeds = add_gltf_files},
    {"fbx", run_fbx, 300, .text = "; a { comment\nModel: \"a}\" {\n b: 1 {}\n}",
     .add_seeds = add_fbx_files},
};

const FuzzTarget FUZZ_MEDIA = {"media", .parts = MEDIA_PARTS, COUNT_OF(MEDIA_PARTS)};
