#include "base/map.h"
#include "support/check.h"

enum { KEYS = 300 };

static void test_matches_a_plain_array(void **state) {
    (void)state;
    Random random = {1};
    Map map = {0};
    int values[KEYS];
    int *expected[KEYS] = {0};
    for (int step = 0; step < 20000; step++) {
        int key = random_int(&random, 0, KEYS - 1);
        expected[key] =
            random_int(&random, 0, 2) ? &values[random_int(&random, 0, KEYS - 1)] : NULL;
        if (expected[key]) {
            map_put(&map, (uint64_t)key << 32, expected[key]);
        } else {
            map_remove(&map, (uint64_t)key << 32);
        }
        if (step % 50) continue;
        int count = 0, visited = 0, cursor = 0;
        for (int i = 0; i < KEYS; i++) {
            assert_ptr_equal(map_get(&map, (uint64_t)i << 32), expected[i]);
            count += expected[i] != NULL;
        }
        while (map_next(&map, &cursor)) visited++;
        assert_int_equal(map.count, count);
        assert_int_equal(visited, count);
    }
    map_free(&map);
}

int main(void) {
    const struct CMUnitTest tests[] = {cmocka_unit_test(test_matches_a_plain_array)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
