/* Types that every part of the API shares: errors, positions and colours.
 *
 * Y is up, and block (x, y, z) fills [x, x + 1) on each axis. Angles are degrees: yaw 0 faces -Z,
 * yaw 90 faces +X and positive pitch looks up. Text is UTF-8. A field of a descriptor struct that
 * is left zero takes its default. */
#ifndef ASHLAR_BASE_H
#define ASHLAR_BASE_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
#define ASH_API extern "C" __attribute__((visibility("default")))
#else
#define ASH_API __attribute__((visibility("default")))
#endif
#define ASH_PRINTF(text, first) __attribute__((format(printf, text, first)))

/* Ends a struct that callers allocate and that may gain fields. A new field takes its bytes from
 * here, so the size never changes, and a program compiled earlier passes zero: the default. */
#define ASH_RESERVED(words) uint64_t reserved[words]

#define ASH_VERSION "1.0.0"

/* The world's bounds, in blocks, inclusive. */
enum { ASH_MAX_XZ = 1000000000, ASH_MIN_Y = -1024, ASH_MAX_Y = 1023 };

/* Filled by a function that returns false or NULL. Every AshError pointer may be NULL. */
typedef struct AshError {
    char message[1024]; /* one line: the file or value, the cause and, where known, the remedy */
} AshError;

/* Always returns false, so that a function can end with `return ash_fail(error, ...)`. */
ASH_API bool ash_fail(AshError *error, const char *format, ...) ASH_PRINTF(2, 3);

/* Frees memory that the library handed to the caller. */
ASH_API void ash_free(void *memory);

/* Seconds on a clock that never goes back. */
ASH_API double ash_seconds(void);

typedef struct AshVec3 {
    double x, y, z;
} AshVec3;

typedef struct AshCell {
    int32_t x, y, z;
} AshCell;

/* Cells from `min` to `max`, both included. */
typedef struct AshBox {
    AshCell min, max;
} AshBox;

/* A box with any corners, in blocks. */
typedef struct AshBounds {
    AshVec3 min, max;
} AshBounds;

/* sRGB, not premultiplied. */
typedef struct AshColor {
    uint8_t r, g, b, a;
} AshColor;

/* side / 2 is the axis, and side ^ 1 the opposite side. */
typedef enum AshSide {
    ASH_EAST,  /* +X */
    ASH_WEST,  /* -X */
    ASH_UP,    /* +Y */
    ASH_DOWN,  /* -Y */
    ASH_SOUTH, /* +Z */
    ASH_NORTH, /* -Z */
    ASH_SIDE_COUNT
} AshSide;

typedef struct AshCamera {
    AshVec3 position;
    double yaw, pitch;
    double fov;          /* vertical */
    double roll;         /* to the left */
    double ortho_height; /* blocks that an orthographic picture spans; 0 for perspective */
} AshCamera;

/* The box between two corners given in any order. */
ASH_API AshBox ash_box(AshCell a, AshCell b);

/* A double, since the largest box holds more cells than an integer can count. */
ASH_API double ash_box_volume(AshBox box);

/* The cell that holds a point. */
ASH_API AshCell ash_cell_at(AshVec3 point);

ASH_API AshCell ash_cell_beside(AshCell cell, AshSide side);

/* The unit vector that a camera with these angles looks along. */
ASH_API AshVec3 ash_direction(double yaw, double pitch);

#endif
