/* Small saves whose every part can be told apart, for the tests of the world file. */
#ifndef TESTS_STORE_SAVES_H
#define TESTS_STORE_SAVES_H

#include "content/content.h"
#include "store/store.h"
#include "support/check.h"

/* The base pack, plus placeholders so that a section can hold more than 256 kinds of block. */
const BlockTable *saves_table(void);
int saves_release(void **state); /* a group teardown */

/* Random cells drawn from the first `kinds` blocks. */
Section *saves_random_section(Random *random, int kinds);
bool saves_same_cells(const Section *a, const Section *b);

/* A new world, with no save in it. */
Store *saves_create(const char *path);

/* Save number n, from 1, rewrites some sections, adds one, and sets the state "number". */
bool saves_write(Store *store, int number, AshError *error);

/* Asserts that the store holds exactly one save, whole, and returns its number. */
int saves_verify(Store *store);
int saves_verify_file(const char *path);

/* Runs SQL on a file directly, and returns the first value of its last row, or 0. */
int saves_sql(const char *path, const char *sql);

#endif
