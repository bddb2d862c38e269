#include "game/saving/records.h"

#include <stdio.h>
#include <string.h>

void record_open(Record *record, AshWorld *world, const char *key) {
    *record = (Record){.world = world, .key = key};
    const char *text = ash_world_state(world, key);
    if (text) record->root = ash_json_parse(key, text, &record->problems);
}

void record_close(Record *record) {
    ash_json_free(record->root);
    AshError cause;
    if (ash_problems_finish(&record->problems, &cause)) return;

    const char *text = ash_world_state(record->world, record->key), *earlier;
    char copy[128];
    int number = 1;
    do {
        snprintf(copy, sizeof copy, "unreadable/%s/%d", record->key, number++);
        earlier = ash_world_state(record->world, copy);
    } while (earlier && strcmp(earlier, text) != 0);
    ash_world_set_state(record->world, copy, text);
    ash_world_notify(record->world,
                     "a part of the saved game is damaged or from a newer version (%s); the world "
                     "keeps its text as \"%s\"",
                     cause.message, copy);
}

void record_store(AshWorld *world, const char *key, AshJsonWriter *writer) {
    char *text = ash_json_finish(writer);
    ash_world_set_state(world, key, text);
    ash_free(text);
}

void record_put_vector(AshJsonWriter *writer, const char *key, AshVec3 vector) {
    ash_json_put_numbers(writer, key, (double[]){vector.x, vector.y, vector.z}, 3);
}

bool record_read_vector(AshJson *from, const char *key, double limit, AshVec3 *vector) {
    double numbers[3];
    if (!ash_json_numbers(from, key, numbers, 3, -limit, limit)) return false;
    *vector = (AshVec3){numbers[0], numbers[1], numbers[2]};
    return true;
}
