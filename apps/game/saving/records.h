/* The game's JSON texts among the world's states. One that cannot be read is never lost. */
#ifndef GAME_SAVING_RECORDS_H
#define GAME_SAVING_RECORDS_H

#include "ashlar/json.h"
#include "ashlar/world.h"

typedef struct Record {
    AshWorld *world;
    const char *key;
    AshJson *root; /* NULL if there is no such state, or it is not JSON */
    AshProblems problems;
} Record;

void record_open(Record *record, AshWorld *world, const char *key);

/* If reading found a fault, this gives a notice and copies the text to "unreadable/KEY/N". */
void record_close(Record *record);

/* Finishes the writer, and gives its text to the world. */
void record_store(AshWorld *world, const char *key, AshJsonWriter *writer);

void record_put_vector(AshJsonWriter *writer, const char *key, AshVec3 vector);

/* Leaves `vector` alone unless there are three numbers from -limit to limit. */
bool record_read_vector(AshJson *from, const char *key, double limit, AshVec3 *vector);

#endif
