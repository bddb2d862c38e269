#include "world/states.h"

#include <string.h>

#include "world/world.h"

/* Where `key` is, or where it belongs. */
static int place_of(const States *states, const char *key) {
    int low = 0, high = states->count;
    while (low < high) {
        int middle = low + (high - low) / 2;
        if (strcmp(states->items[middle].key, key) < 0) {
            low = middle + 1;
        } else {
            high = middle;
        }
    }
    return low;
}

static State *find(const States *states, const char *key) {
    int place = place_of(states, key);
    bool found = place < states->count && strcmp(states->items[place].key, key) == 0;
    return found ? &states->items[place] : NULL;
}

static State *find_or_add(States *states, const char *key) {
    State *state = find(states, key);
    if (state) return state;
    int place = place_of(states, key);
    ARRAY_RESERVE(*states, states->count + 1);
    state = &states->items[place];
    memmove(state + 1, state, (size_t)(states->count++ - place) * sizeof *state);
    *state = (State){.key = string_copy(key)};
    return state;
}

static char *copy_of(const char *text) {
    return text ? string_copy(text) : NULL;
}

static void put(State *state, const char *text) {
    char *copy = copy_of(text); /* `text` may be the old one's tail */
    free(state->text);
    state->text = copy;
}

const char *ash_world_state(AshWorld *world, const char *key) {
    const State *state = find(&world->saving.states, key);
    return state ? state->text : NULL;
}

void ash_world_set_state(AshWorld *world, const char *key, const char *text) {
    const char *old = ash_world_state(world, key);
    if (old && text ? strcmp(old, text) == 0 : old == text) return;
    trial_keep_state(world->trial, key, old);
    State *state = find_or_add(&world->saving.states, key);
    put(state, text);
    state->changed = true;
}

static void free_list(StateList *list) {
    for (int i = 0; i < list->count; i++) {
        free(list->items[i].key);
        free(list->items[i].text);
    }
    free(list->items);
}

bool states_read(States *states, Store *store, AshError *error) {
    StateList list = {0};
    bool read = store_read_states(store, &list, error);
    for (int i = 0; i < list.count; i++) {
        put(find_or_add(states, list.items[i].key), list.items[i].text);
    }
    free_list(&list);
    return read;
}

void states_free(States *states) {
    for (State *state = states->items; states->count-- > 0; state++) {
        free(state->key);
        free(state->text);
    }
    free(states->items);
    *states = (States){0};
}

StateList states_begin_save(States *states) {
    StateList copies = {0};
    for (int i = 0; i < states->count; i++) {
        State *state = &states->items[i];
        if (!state->changed) continue;
        ARRAY_PUSH(copies, (SavedState){string_copy(state->key), copy_of(state->text)});
        state->changed = false;
    }
    return copies;
}

void states_end_save(States *states, StateList *copies, bool saved) {
    for (int i = 0; !saved && i < copies->count; i++) {
        find_or_add(states, copies->items[i].key)->changed = true;
    }
    free_list(copies);
}
