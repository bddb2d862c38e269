/* Worlds for tests. These fail the test on any error. */
#ifndef TESTS_SUPPORT_WORLD_FIXTURE_H
#define TESTS_SUPPORT_WORLD_FIXTURE_H

#include "ashlar/content.h"
#include "support/check.h"

AshWorld *fixture_create(const AshWorldDesc *desc);
AshWorld *fixture_open(const AshWorldDesc *desc);
void fixture_save_and_close(AshWorld *world);

AshBlock fixture_block(const AshWorld *world, const char *name);
const char *fixture_name_at(AshWorld *world, AshCell cell);
int64_t fixture_fill(AshWorld *world, AshBox box, const char *name);
int64_t fixture_set(AshWorld *world, AshCell cell, const char *name);

/* Fills a random box within `area`, mostly a small one, with one of `names`, which ends in NULL. */
int64_t fixture_scribble(AshWorld *world, Random *random, AshBox area, const char *const *names);

/* The blocks and the light of a box, as ash_world_read lists them. The caller frees them. */
AshBlock *fixture_read(AshWorld *world, AshBox box);
AshLight *fixture_read_light(AshWorld *world, AshBox box);

/* Of the numbers of the blocks in a box. */
uint64_t fixture_hash(AshWorld *world, AshBox box);

#endif
