#include <sys/resource.h>

#include "game/ui/memory_guard.h"
#include "support/world_fixture.h"

#define MIB (INT64_C(1) << 20)

static AshUsage using(int64_t resident_mib, int64_t spare_mib) {
    return (AshUsage){.resident_bytes = resident_mib * MIB, .spare_bytes = spare_mib * MIB};
}

static void test_the_distance_drops_to_what_fitted_and_stays(void **state) {
    (void)state;
    MemoryGuard guard = {.wanted = 2000};
    assert_false(memory_guard_judge(&guard, using(900, 500), 1000));
    assert_true(memory_guard_judge(&guard, using(1300, 100), 1256)); /* a radius of 640 */
    assert_int_equal(guard.limit, 496);
    assert_false(memory_guard_judge(&guard, using(1305, 95), 800));
    assert_true(memory_guard_judge(&guard, using(1340, 60), 800));
    assert_int_equal(guard.limit, 384);
}

static void test_a_budget_gives_one_message_and_can_be_lifted(void **state) {
    (void)state;
    AshWorld *world = fixture_create(&(AshWorldDesc){.preset = "flat"});
    MemoryGuard guard = {0};
    AshError notice;
    assert_int_equal(memory_guard_limit(&guard, MIB, world, 512, &notice), 32);
    assert_contains(notice.message, "from 512 to 32");
    assert_int_equal(memory_guard_limit(&guard, MIB, world, 512, &notice), 32);
    assert_string_equal(notice.message, "");
    assert_int_equal(memory_guard_limit(&guard, 0, world, 512, &notice), 512);
    ash_world_close(world);
}

static void test_a_cap_on_the_process_is_seen(void **state) {
    (void)state;
    struct rlimit before;
    assert_int_equal(getrlimit(RLIMIT_AS, &before), 0);
    assert_true(ash_usage().resident_bytes > MIB);
#if defined __SANITIZE_ADDRESS__ || defined __SANITIZE_THREAD__
    skip(); /* they reserve terabytes of address space */
#endif
    assert_int_equal(setrlimit(RLIMIT_AS, &(struct rlimit){2048 * MIB, before.rlim_max}), 0);
    int64_t spare = ash_usage().spare_bytes;
    assert_int_equal(setrlimit(RLIMIT_AS, &before), 0);
    assert_in_range(spare, 1, 2047 * MIB);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(test_the_distance_drops_to_what_fitted_and_stays),
        cmocka_unit_test(test_a_budget_gives_one_message_and_can_be_lifted),
        cmocka_unit_test(test_a_cap_on_the_process_is_seen),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
