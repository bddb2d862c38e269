#include "game/saving/columns.h"

#include <math.h>
#include <stdio.h>

#include "game/saving/records.h"
#include "game/state.h"

enum { AWAKE_SIDE = 2 * AWAKE_COLUMNS + 1, AWAKE_COUNT = AWAKE_SIDE * AWAKE_SIDE };

typedef struct Key {
    char text[80];
} Key;

static ColumnPlace column_at(AshVec3 point) {
    return (ColumnPlace){(int)floor(point.x / COLUMN_BLOCKS), (int)floor(point.z / COLUMN_BLOCKS)};
}

/* The columns round a middle one are numbered up to AWAKE_COUNT; any other gives -1. */
static int number_of(ColumnPlace middle, ColumnPlace column) {
    int x = column.x - middle.x + AWAKE_COLUMNS, z = column.z - middle.z + AWAKE_COLUMNS;
    return x >= 0 && x < AWAKE_SIDE && z >= 0 && z < AWAKE_SIDE ? z * AWAKE_SIDE + x : -1;
}

static ColumnPlace numbered(ColumnPlace middle, int number) {
    return (ColumnPlace){middle.x + number % AWAKE_SIDE - AWAKE_COLUMNS,
                         middle.z + number / AWAKE_SIDE - AWAKE_COLUMNS};
}

static Key key_of(const Keeper *keeper, ColumnPlace column) {
    Key key;
    snprintf(key.text, sizeof key.text, "%s/%d/%d", keeper->name, column.x, column.z);
    return key;
}

static ColumnPlace column_of(const Keeper *keeper, int index) {
    return column_at(keeper->position(keeper->context, index));
}

static AshJsonWriter *begin_list(void) {
    AshJsonWriter *writer = ash_json_start(ASH_JSON_ONE_LINE);
    ash_json_begin_array(writer, NULL);
    return writer;
}

static void write_thing(const Keeper *keeper, int index, AshJsonWriter *writer) {
    ash_json_begin_object(writer, NULL);
    keeper->write(keeper->context, index, writer);
    ash_json_end(writer);
}

static void wake(AshWorld *world, const Keeper *keeper, ColumnPlace column) {
    Key key = key_of(keeper, column);
    Record record;
    record_open(&record, world, key.text);
    AshJson *things = ash_json_array(record.root, NULL);
    for (int i = 0; i < ash_json_count(things); i++) {
        AshJson *thing = ash_json_object(ash_json_at(things, i), NULL);
        if (thing) keeper->read(keeper->context, thing);
    }
    record_close(&record);
}

/* Adds each thing that is in a sleeping column to those that sleep there. */
static void put_strays_to_sleep(AshWorld *world, const Keeper *keeper, ColumnPlace middle) {
    for (int index = keeper->count(keeper->context) - 1; index >= 0; index--) {
        ColumnPlace column = column_of(keeper, index);
        if (number_of(middle, column) >= 0) continue;
        Key key = key_of(keeper, column);
        Record record;
        record_open(&record, world, key.text);
        AshJson *sleepers = ash_json_array(record.root, NULL);
        AshJsonWriter *writer = begin_list();
        for (int i = 0; i < ash_json_count(sleepers); i++) {
            ash_json_put_value(writer, NULL, ash_json_at(sleepers, i));
        }
        record_close(&record);
        write_thing(keeper, index, writer);
        record_store(world, key.text, writer);
        keeper->forget(keeper->context, index);
    }
}

/* Brings every state of the keeper up to date. An empty column has none. */
static void store(AshWorld *world, const Keeper *keeper, ColumnPlace middle) {
    put_strays_to_sleep(world, keeper, middle);
    AshJsonWriter *writers[AWAKE_COUNT] = {0};
    for (int index = 0; index < keeper->count(keeper->context); index++) {
        int number = number_of(middle, column_of(keeper, index));
        if (number < 0) continue;
        if (!writers[number]) writers[number] = begin_list();
        write_thing(keeper, index, writers[number]);
    }
    for (int number = 0; number < AWAKE_COUNT; number++) {
        Key key = key_of(keeper, numbered(middle, number));
        if (writers[number]) {
            record_store(world, key.text, writers[number]);
        } else {
            ash_world_set_state(world, key.text, NULL);
        }
    }
}

static void move_middle(AshWorld *world, const Keeper *keeper, ColumnPlace from, ColumnPlace to) {
    store(world, keeper, from);
    for (int index = keeper->count(keeper->context) - 1; index >= 0; index--) {
        if (number_of(to, column_of(keeper, index)) < 0) keeper->forget(keeper->context, index);
    }
    for (int number = 0; number < AWAKE_COUNT; number++) {
        ColumnPlace column = numbered(to, number);
        if (number_of(from, column) < 0) wake(world, keeper, column);
    }
}

void columns_add_keeper(Game *game, Keeper keeper) {
    columns_follow_player(game);
    *LIST_ADD(game->keepers) = keeper;
    for (int number = 0; number < AWAKE_COUNT; number++) {
        wake(game->desc.world, &keeper, numbered(game->awake_middle, number));
    }
}

void columns_follow_player(Game *game) {
    ColumnPlace from = game->awake_middle, to = column_at(game->player.feet);
    game->awake_middle = to;
    for (int i = 0; i < game->keepers.count; i++) {
        if (from.x == to.x && from.z == to.z) {
            put_strays_to_sleep(game->desc.world, &game->keepers.items[i], to);
        } else {
            move_middle(game->desc.world, &game->keepers.items[i], from, to);
        }
    }
}

void columns_store(Game *game) {
    for (int i = 0; i < game->keepers.count; i++) {
        store(game->desc.world, &game->keepers.items[i], game->awake_middle);
    }
}
