/* Field tables. A struct is described once, and the inspector, scene files, undo and scripts all
 * work from that description.
 *
 *     typedef struct Health { double points; } Health;
 *     static const AshField health_fields[] = {
 *         {ASH_FIELD(Health, points, ASH_TYPE_NUMBER), .initial.number = 10, .max = 100},
 *     }; */
#ifndef ASHLAR_FIELDS_H
#define ASHLAR_FIELDS_H

#include "ashlar/base.h"

/* An index and a generation, so that the handle of a destroyed entity is stale, never another's.
 * Zero is no entity. */
typedef uint64_t AshEntity;

/* Each with the C type of its struct member, and the member of AshValue that carries it. */
typedef enum AshType {
    ASH_TYPE_NONE,
    ASH_TYPE_BOOL,   /* bool; flag */
    ASH_TYPE_INT,    /* int; number */
    ASH_TYPE_NUMBER, /* double; number */
    ASH_TYPE_VEC3,   /* AshVec3; vec3 */
    ASH_TYPE_COLOR,  /* AshColor; color */
    ASH_TYPE_TEXT,   /* const char *; text */
    ASH_TYPE_FILE,   /* const char *, a path within the packs, "" for none; text */
    ASH_TYPE_CHOICE, /* int or an enum, an index into the field's choices; number */
    ASH_TYPE_ENTITY, /* AshEntity; entity */
} AshType;

typedef enum AshFileKind {
    ASH_FILE_ANY,
    ASH_FILE_IMAGE,
    ASH_FILE_MODEL,
    ASH_FILE_SCRIPT,
    ASH_FILE_SOUND,
    ASH_FILE_SCENE,
} AshFileKind;

typedef struct AshValue {
    AshType type;
    union {
        AshVec3 vec3;
        bool flag;
        double number;
        AshColor color;
        const char *text; /* not a copy */
        AshEntity entity;
    };
} AshValue;

typedef struct AshField {
    const char *name;
    AshType type;
    size_t offset;
    AshValue initial;           /* its type may be left out */
    double min, max;            /* of a number or each part of a vector; both zero for any */
    const char *const *choices; /* ends with NULL */
    AshFileKind file_kind;
    bool transient; /* worked out while the game runs, and never saved */
    const char *help;
    ASH_RESERVED(4);
} AshField;

#define ASH_FIELD(Struct, member, field_type)                                                      \
    .name = #member, .type = (field_type), .offset = offsetof(Struct, member)

/* A component is plain data, copied byte for byte. */
typedef struct AshComponentDesc {
    const char *name; /* its key in scene files */
    size_t size;
    const AshField *fields;
    int field_count;
    const char *help;
    ASH_RESERVED(4);
} AshComponentDesc;

/* The error suggests the nearest name. */
ASH_API const AshField *ash_field_find(const AshComponentDesc *component, const char *name,
                                       AshError *error);

/* Reads a field of the struct at `data`. Text is never NULL. ash_scene_set_field writes one. */
ASH_API AshValue ash_field_get(const AshField *field, const void *data);
ASH_API AshValue ash_field_initial(const AshField *field);

/* Converts a value to the field's type where nothing is lost, such as a whole number to an int, a
 * name to a choice or "#rrggbb" to a colour. Fails for any other type, and outside the range. */
ASH_API bool ash_field_fit(const AshField *field, AshValue *value, AshError *error);

ASH_API bool ash_value_equal(AshValue a, AshValue b);

#endif
