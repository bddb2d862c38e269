/* The texts that a world keeps for its callers, by key. All of them are in memory, and a save
 * writes only those that have changed. The world's thread owns them. */
#ifndef WORLD_STATES_H
#define WORLD_STATES_H

#include "store/store.h"

typedef struct State {
    char *key;
    char *text;   /* NULL once removed */
    bool changed; /* since the last save began */
} State;

typedef ARRAY(State) States; /* sorted by key */

bool states_read(States *states, Store *store, AshError *error);
void states_free(States *states);

/* Copies of the changed states, which count as saved from now on. */
StateList states_begin_save(States *states);

/* Frees those copies. Unless they were `saved`, their states count as changed again. */
void states_end_save(States *states, StateList *copies, bool saved);

#endif
