/* The short, seeded run of every fuzz target. */
#include <string.h>

#include "fuzz/target.h"

static void survives_mutations(void **state) {
    const FuzzTarget *target = *state;
    Seeds seeds = fuzz_seeds(target), donors = fuzz_donors(target);
    assert_true(fuzz_run(target, seeds.items[0].data, seeds.items[0].size));
    Random random = {1};
    static uint8_t data[FUZZ_MAX_BYTES];
    int accepted = 0;
    for (int round = 0; round < target->rounds; round++) {
        Bytes seed = seeds.items[round % seeds.count];
        memcpy(data, seed.data, seed.size);
        size_t size = seed.size;
        for (int left = round < seeds.count ? 0 : random_int(&random, 1, 3); left > 0; left--) {
            size = fuzz_mutate(&donors, &random, data, size, sizeof data);
        }
        accepted += fuzz_run(target, data, size);
    }
    seeds_free(&seeds);
    seeds_free(&donors);
    /* A run that is all refusals, or has none, tries only half of the parser. */
    assert_in_range(accepted, 1, target->rounds - 1);
}

int main(void) {
    int failures = 0;
    for (const FuzzTarget *const *target = FUZZ_TARGETS; *target; target++) {
        for (int i = 0; i < fuzz_part_count(*target); i++) {
            const FuzzTarget *part = fuzz_part(*target, i);
            const struct CMUnitTest tests[] = {
                {part->name, survives_mutations, .initial_state = (void *)part}};
            failures += cmocka_run_group_tests(tests, NULL, NULL);
        }
    }
    return failures;
}
