/* Copying, renaming and deleting worlds. Each holds the claim of the file that it changes. */
#include "base/files.h"
#include "store/schema.h"

bool ash_world_rename(const char *from, const char *to, AshError *error) {
    /* Opening rolls back a save that a crash cut short, so there is just one file to move. */
    Store *store = store_open(from, error);
    bool done = store && database_make_room(to, error) && ash_file_rename(from, to, error);
    store_close(store);
    return done;
}

bool ash_world_delete(const char *path, AshError *error) {
    HeldFile *file = held_file_open(path, error);
    bool done = file && held_file_claim(file, error) && ash_file_remove(path, error);
    if (done) database_make_room(path, NULL);
    held_file_close(file);
    return done;
}

bool ash_world_copy(const char *from, const char *to, AshError *error) {
    Store *store = store_open_read_only(from, error);
    bool done = store && store_copy_to(store, to, error);
    store_close(store);
    return done;
}
