/* The colours that blocks have when their textures are too far away to make out.
 *
 * A palette never changes, and any thread may read it. */
#ifndef MESH_FAR_PALETTE_H
#define MESH_FAR_PALETTE_H

#include "content/content.h"

/* The mean of a face's texels, in two parts that add up to it. */
typedef struct FarPaint {
    AshColor plain, tinted; /* the alpha of `plain` is the face's opacity */
    uint8_t tint;           /* the Tint that multiplies `tinted` */
} FarPaint;

typedef struct FarLook {
    FarPaint top, side;
    uint8_t flags; /* FaceFlags of the top */
    bool shown;    /* false for air, plants and the like */
} FarLook;

/* Indexed by AshBlock. The caller frees it. */
FarLook *far_palette_create(const AshContent *content);

AshColor far_paint_color(const FarPaint *paint, const AshColor tints[TINT_COUNT]);

#endif
