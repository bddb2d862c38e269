/* Packed sections against a plain array. */
#include <string.h>

#include "base/simd.h"
#include "support/check.h"
#include "voxel/box.h"

enum { BLOCKS = 700 };

static BlockState states[BLOCKS];
static const BlockTable table = {.states = states, .state_count = BLOCKS};

static int make_blocks(void **state) {
    (void)state;
    for (int i = 1; i < BLOCKS; i++)
        states[i].flags = i % 2 ? BLOCK_OPAQUE : i % 3 ? BLOCK_EMITS : 0;
    return 0;
}

static bool mask_has(const CellMask *mask, int cell) {
    return mask->rows[cell / SECTION_SIZE] >> cell % SECTION_SIZE & 1;
}

static void random_mask(Random *random, CellMask *mask) {
    AshCell corners[2];
    for (int i = 0; i < 2; i++) {
        corners[i] = (AshCell){random_int(random, 0, 31), random_int(random, 0, 31),
                               random_int(random, 0, 31)};
    }
    int kind = random_int(random, 0, 19);
    cell_mask_of_box(mask,
                     kind == 0 ? (AshBox){.max = {31, 31, 31}} : ash_box(corners[0], corners[1]));
    for (int row = 0; row < SECTION_ROWS && kind > 12; row++) {
        mask->rows[row] &= (uint32_t)random_bits(random);
    }
}

static void assert_holds(const Section *section, const AshBlock *cells, const CellMask *counted) {
    static AshBlock unpacked[SECTION_CELLS];
    section_unpack(section, unpacked);
    assert_memory_equal(unpacked, cells, sizeof unpacked);

    CellMask selected;
    section_select_flags(section, &table, BLOCK_OPAQUE | BLOCK_EMITS, &selected);
    int64_t counts[BLOCKS] = {0}, expected[BLOCKS] = {0};
    int wrong = 0;
    for (int i = 0; i < SECTION_CELLS; i++) {
        unsigned flags = states[cells[i]].flags;
        wrong += section_get(section, i % 32, i / 1024, i / 32 % 32) != cells[i];
        wrong += mask_has(section->opaque, i) != (flags == BLOCK_OPAQUE);
        wrong += mask_has(&selected, i) != (flags != 0);
        wrong += (section->any_flags & flags) != flags;
        expected[cells[i]] += mask_has(counted, i);
    }
    assert_int_equal(wrong, 0);
    section_count(section, counted, counts);
    assert_memory_equal(counts, expected, sizeof counts);
}

static void test_painting_matches_an_array_and_spares_snapshots(void **state) {
    (void)state;
    static AshBlock cells[SECTION_CELLS], earlier[SECTION_CELLS];
    for (int seed = 0; seed < 4; seed++) {
        simd_allow(seed % 2);
        Random random = {(uint64_t)seed};
        Section *section = section_air();
        memset(cells, 0, sizeof cells);
        for (int step = 0; step < 60; step++) {
            Section *snapshot = step % 3 ? NULL : section_retain(section);
            memcpy(earlier, cells, sizeof cells);
            CellMask mask;
            random_mask(&random, &mask);
            AshBlock block = (AshBlock)random_int(&random, 0, seed < 2 ? 4 : BLOCKS - 1);
            int changed = 0;
            for (int i = 0; i < SECTION_CELLS; i++) {
                changed += mask_has(&mask, i) && cells[i] != block;
                if (mask_has(&mask, i)) cells[i] = block;
            }
            assert_int_equal(section_paint(&section, &table, &mask, block), changed);
            random_mask(&random, &mask);
            assert_holds(section, cells, &mask);
            if (!snapshot) continue;
            assert_holds(snapshot, earlier, &mask);
            section_release(snapshot);
        }
        section_release(section);
    }
}

static void test_packing_uses_the_fewest_planes(void **state) {
    (void)state;
    static AshBlock cells[SECTION_CELLS];
    const int kinds[] = {1, 2, 3, 8, 9, 129, BLOCKS}, planes[] = {0, 1, 2, 3, 4, 8, 10};
    Random random = {7};
    for (int i = 0; i < 14; i++) {
        simd_allow(i % 2);
        for (int cell = 0; cell < SECTION_CELLS; cell++) {
            cells[cell] = (AshBlock)(BLOCKS - random_int(&random, 1, kinds[i / 2]));
        }
        Section *section = section_pack(&table, cells);
        assert_int_equal(section->plane_count, planes[i / 2]);
        CellMask mask;
        random_mask(&random, &mask);
        assert_holds(section, cells, &mask);
        section_release(section);
    }
}

static void test_a_section_does_not_grow_with_its_history(void **state) {
    (void)state;
    Section *section = section_air();
    CellMask mask;
    cell_mask_of_box(&mask, (AshBox){{3, 4, 5}, {3, 4, 5}});
    for (int block = 1; block < BLOCKS; block++)
        section_paint(&section, &table, &mask, (AshBlock)block);
    assert_int_equal(section->plane_count, 2);
    section_paint(&section, &table, &mask, ASH_AIR);
    assert_true(section_is_air(section));
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(test_painting_matches_an_array_and_spares_snapshots),
        cmocka_unit_test(test_packing_uses_the_fewest_planes),
        cmocka_unit_test(test_a_section_does_not_grow_with_its_history),
    };
    return cmocka_run_group_tests(tests, make_blocks, NULL);
}
