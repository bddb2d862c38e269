/* What the engine needs of field tables, beyond ashlar/fields.h. */
#ifndef SCENE_FIELDS_H
#define SCENE_FIELDS_H

#include "ashlar/components.h"

/* By AshType from ASH_TYPE_BOOL on, and by AshFileKind. Both end with NULL. */
extern const char *const TYPE_NAMES[];
extern const char *const FILE_KIND_NAMES[];

/* NULL for a number that is not one of the built-in components. */
const AshComponentDesc *builtin_component(AshComponent component);

static inline bool type_is_text(AshType type) {
    return type == ASH_TYPE_TEXT || type == ASH_TYPE_FILE;
}

size_t type_size(AshType type);
int choice_count(const char *const *choices);

typedef struct Range {
    double min, max;
} Range;

/* The numbers that a field takes, with its open ends filled in. */
Range field_range(const AshField *field);

/* Stores a value of the field's own type, and does not copy text. */
void field_put(const AshField *field, void *data, AshValue value);
void fields_reset(const AshComponentDesc *desc, void *data);

/* Fails for a description that is not whole, or does not fit its struct. */
bool fields_check(const AshComponentDesc *desc, AshError *error);

#endif
