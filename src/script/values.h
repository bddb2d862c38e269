/* Making and converting the values that pass between C and scripts. */
#ifndef SCRIPT_VALUES_H
#define SCRIPT_VALUES_H

#include "ashlar/script.h"
#include "base/memory.h"

typedef AshScriptValue Value;

/* Memory for the values of the calls that are under way. Zero is empty. */
typedef struct Scratch {
    ARRAY(void *) blocks;
} Scratch;

/* Takes over memory from malloc. */
void *scratch_adopt(Scratch *scratch, void *memory);
Value *scratch_values(Scratch *scratch, int count);
const char *scratch_text(Scratch *scratch, const char *text);

/* Frees all but the first `kept` blocks. */
void scratch_trim(Scratch *scratch, int kept);

/* What is left of the limits on one value that a script hands over. */
typedef struct Intake {
    Scratch *scratch;
    AshError *error;
    int depth;
    size_t bytes;
} Intake;

/* These return NULL past a limit. Follow the items of intake_open with intake_close. */
Value *intake_open(Intake *intake, size_t count);
const char *intake_text(Intake *intake, const char *text, size_t length);

static inline void intake_close(Intake *intake) {
    intake->depth--;
}

static inline Value value_bool(bool flag) {
    return (Value){.type = ASH_SCRIPT_BOOL, .flag = flag};
}

static inline Value value_integer(int64_t number) {
    return (Value){.type = ASH_SCRIPT_INTEGER, .number = (double)number};
}

static inline Value value_number(double number) {
    return (Value){.type = ASH_SCRIPT_NUMBER, .number = number};
}

static inline Value value_text(const char *text) {
    return (Value){.type = ASH_SCRIPT_TEXT, .text = text};
}

static inline Value value_vector(AshVec3 vector) {
    return (Value){.type = ASH_SCRIPT_VECTOR, .vector = vector};
}

static inline Value value_entity(AshEntity entity) {
    return (Value){.type = entity ? ASH_SCRIPT_ENTITY : ASH_SCRIPT_NONE, .entity = entity};
}

static inline Value value_list(const Value *items, int count) {
    return (Value){.type = ASH_SCRIPT_LIST, .items = items, .count = count};
}

static inline Value value_keyed(const char *key, Value value) {
    value.key = key;
    return value;
}

static inline bool value_is_number(const Value *value) {
    return value->type == ASH_SCRIPT_INTEGER || value->type == ASH_SCRIPT_NUMBER;
}

/* A table of copies of keyed items. */
Value value_table(Scratch *scratch, const Value *items, int count);

/* NULL if `table` is none, or lacks the key. */
const Value *value_member(const Value *table, const char *key);

/* Converts a value to a type, such as three numbers to a vector. `name` is for the error. */
bool value_fit(Value *value, AshScriptType type, const char *name, AshError *error);

/* Colours are text to a script, and choices their names. `field` may be NULL. */
Value value_from_field(Scratch *scratch, const AshField *field, AshValue from);

/* The result is not yet fitted to a field. */
bool value_to_field(Value value, const char *name, AshValue *result, AshError *error);

/* The index of the value among `names`, which ends with NULL. `what` is for the error. */
bool value_pick(Value value, const char *what, const char *const *names, int *index,
                AshError *error);

/* In JSON a vector is {"$vector": [x, y, z]}, and an entity {"$entity": id}. No other key may start
 * with "$". */
bool value_write(const AshScene *scene, AshJsonWriter *writer, const char *key, const Value *value,
                 AshError *error);

Value value_read(const AshScene *scene, Scratch *scratch, AshJson *json);

#endif
