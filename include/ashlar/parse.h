/* Values that people type. They read the same in every locale. */
#ifndef ASHLAR_PARSE_H
#define ASHLAR_PARSE_H

#include "ashlar/base.h"

/* The whole text must be one decimal number from `min` to `max`; if both are 0, any finite one.
 * The error reads on from the value's name: `must be from 1 to 9, not "12"`. */
ASH_API bool ash_parse_number(const char *text, double min, double max, double *number,
                              AshError *error);
ASH_API bool ash_parse_integer(const char *text, double min, double max, int64_t *integer,
                               AshError *error);

/* "#rrggbb" or "#rrggbbaa". */
ASH_API bool ash_parse_color(const char *text, AshColor *color);

/* A whole number that fits 64 bits, signed or not, is its own seed. Other text is hashed, and NULL
 * or "" gives a random seed. */
ASH_API int64_t ash_parse_seed(const char *text);

#endif
