/* Blocks as colours, and colours as blocks. */
#ifndef CONTENT_BLOCK_COLORS_H
#define CONTENT_BLOCK_COLORS_H

#include "content/content.h"

/* A kept name of this form, with six hexadecimal digits, becomes a cube of that colour. */
#define COLOR_BLOCK_PREFIX "color_"

/* The caller frees it. */
char *color_block_name(AshColor color);
bool color_block_parse(const char *name, AshColor *color);

/* What stands in for a biome's tint where a block is shown outside any world. */
AshColor typical_tint(Tint tint);

/* The mean colour of a block's faces. */
AshColor block_mean_color(const AshContent *content, AshBlock block);

/* Grows as two colours look less alike; 0 if they are the same. */
int color_distance(AshColor a, AshColor b);

#endif
