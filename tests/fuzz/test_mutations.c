/* The short, seeded run of every fuzz target. */
#include <string.h>

#include "fuzz/target.h"

static void survives_mutations(void **state) {
    const FuzzTarget *target = *state;
    Seeds seeds = {0};
    target->add_seeds(&seeds);
    Random random = {1};
    static uint8_t data[FUZZ_MAX_BYTES];
    int accepted = 0;
    for (int round = 0; round < target->rounds; round++) {
        Bytes seed = seeds.items[round % seeds.count];
        memcpy(data, seed.data, seed.size);
        size_t size = seed.size;
        for (int left = round < seeds.count ? 0 : random_int(&random, 1, 3); left > 0; left--) {
            size = fuzz_mutate(target, &random, data, size, sizeof data);
        }
        accepted += fuzz_run(target, data, size);
    }
    seeds_free(&seeds);
    /* A run that is all refusals, or has none, tries only half of the parser. */
    assert_in_range(accepted, 1, target->rounds - 1);
}

int main(void) {
    int failures = 0;
    for (const FuzzTarget *const *target = FUZZ_TARGETS; *target; target++) {
        const struct CMUnitTest tests[] = {
            {(*target)->name, survives_mutations, .initial_state = (void *)*target}};
        failures += cmocka_run_group_tests(tests, NULL, NULL);
    }
    return failures;
}
