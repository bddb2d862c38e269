#include <string.h>
#include <zstd.h>

#include "store/saves.h"
#include "store/section_codec.h"

static Bytes encode(const Section *section) {
    SectionEncoder *encoder = section_encoder_create(saves_table());
    Bytes bytes = section_encode(encoder, section);
    section_encoder_destroy(encoder);
    return bytes;
}

static void sections_come_back_the_same(void **state) {
    (void)state;
    Random random = {1};
    SectionEncoder *encoder = section_encoder_create(saves_table());
    const int kinds[] = {1, 2, 3, 17, 255, 256, 257, saves_table()->state_count, 5};
    for (int i = 0; i < COUNT_OF(kinds); i++) {
        Section *section = saves_random_section(&random, kinds[i]);
        Bytes bytes = section_encode(encoder, section);
        AshError error;
        Section *back = section_decode(saves_table(), bytes, &error);
        assert_ok(back, error);
        assert_true(saves_same_cells(section, back));
        section_release(section);
        section_release(back);
        free(bytes.data);
    }
    section_encoder_destroy(encoder);
}

static void only_blocks_in_use_are_named(void **state) {
    (void)state;
    Section *section = section_air();
    CellMask mask;
    cell_mask_of_box(&mask, (AshBox){{1, 2, 3}, {1, 2, 3}});
    section_paint(&section, saves_table(), &mask, 5);
    section_paint(&section, saves_table(), &mask, 6);
    SectionEncoder *encoder = section_encoder_create(saves_table());
    free(section_encode(encoder, section).data);
    int count = 0;
    const char **names = section_encoder_names(encoder, &count);
    assert_int_equal(count, 2);
    assert_string_equal(names[0], "air");
    assert_string_equal(names[1], saves_table()->states[6].name);
    free(names);
    section_encoder_destroy(encoder);
    section_release(section);
}

static void no_flipped_bit_or_cut_gives_other_blocks(void **state) {
    (void)state;
    Section *section = section_air();
    CellMask mask;
    cell_mask_of_box(&mask, (AshBox){{1, 2, 3}, {9, 5, 4}});
    section_paint(&section, saves_table(), &mask, 1);
    Bytes bytes = encode(section);
    for (size_t bit = 0; bit < bytes.size * 8; bit++) {
        bytes.data[bit / 8] ^= (uint8_t)(1 << bit % 8);
        Section *back = section_decode(saves_table(), bytes, NULL);
        if (back) {
            assert_true(saves_same_cells(section, back)); /* zstd has a few unused bits */
            section_release(back);
        }
        bytes.data[bit / 8] ^= (uint8_t)(1 << bit % 8);
    }
    for (size_t size = 0; size < bytes.size; size++) {
        assert_null(section_decode(saves_table(), (Bytes){bytes.data, size}, NULL));
    }
    free(bytes.data);
    section_release(section);
}

/* `start` is followed by `cell_count` bytes of `entry`. */
static Section *decode_plain(const char *start, size_t size, size_t cell_count, int entry,
                             AshError *error) {
    static uint8_t plain[2 * SECTION_CELLS], packed[SECTION_CELLS];
    memcpy(plain, start, size);
    memset(plain + size, entry, cell_count);
    size_t packed_size = ZSTD_compress(packed, sizeof packed, plain, size + cell_count, 1);
    return section_decode(saves_table(), (Bytes){packed, packed_size}, error);
}

static void the_documented_layout_is_read_and_checked(void **state) {
    (void)state;
    const char two[] = "\2\0air\0log[axis=x]";
    AshError error;
    Section *section = decode_plain(two, sizeof two, SECTION_CELLS, 1, &error);
    assert_ok(section, error);
    assert_string_equal(saves_table()->states[section_get(section, 3, 4, 5)].name, "log[axis=x]");
    section_release(section);

    assert_null(decode_plain(two, sizeof two, SECTION_CELLS, 2, &error));
    assert_contains(error.message, "not in its list");
    assert_null(decode_plain(two, sizeof two, SECTION_CELLS - 1, 1, &error));
    assert_contains(error.message, "wrong number of cells");
    assert_null(decode_plain(two, sizeof two - 1, 0, 0, &error));
    assert_contains(error.message, "cut short");
    assert_null(decode_plain("\0\0", 2, 0, 0, &error));
    assert_contains(error.message, "empty");
    assert_null(decode_plain("\1\0marble", sizeof "\1\0marble", 0, 0, &error));
    assert_contains(error.message, "marble");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(sections_come_back_the_same),
        cmocka_unit_test(only_blocks_in_use_are_named),
        cmocka_unit_test(no_flipped_bit_or_cut_gives_other_blocks),
        cmocka_unit_test(the_documented_layout_is_read_and_checked),
    };
    return cmocka_run_group_tests(tests, NULL, saves_release);
}
