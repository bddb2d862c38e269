/* What every test includes: cmocka, seeded random numbers and scratch folders. */
#ifndef TESTS_SUPPORT_CHECK_H
#define TESTS_SUPPORT_CHECK_H

#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>
#include <stdlib.h>

#include <cmocka.h>

#include "ashlar/base.h"

/* Fails with the error's message unless `result` holds. The abort tells static analysis that the
 * test ends there. */
#define assert_ok(result, error)                                                                   \
    do {                                                                                           \
        if (!(result)) {                                                                           \
            fail_msg("%s", (error).message);                                                       \
            abort();                                                                               \
        }                                                                                          \
    } while (0)

void assert_contains(const char *text, const char *part);

typedef struct Random {
    uint64_t state;
} Random;

uint64_t random_bits(Random *random);
int random_int(Random *random, int low, int high); /* both included */
double random_real(Random *random, double low, double high);

/* A path in a folder of this process's own. Both go away when the process ends. */
const char *scratch_path(const char *name);

/* Writes `text` to scratch_path(name), making folders as needed, and returns that path. */
const char *scratch_file(const char *name, const char *text);

#endif
