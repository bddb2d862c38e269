/* Sprites and text, drawn over a window's picture in a few batches.
 *
 * A canvas measures in units of its own, from the top left, and puts every edge on a whole pixel.
 * Things are drawn in order of z, and at equal z in the order that they were added. Use a canvas
 * and its textures on the window's thread, and destroy them before the window is closed. */
#ifndef ASHLAR_CANVAS_H
#define ASHLAR_CANVAS_H

#include "ashlar/image.h"
#include "ashlar/window.h"

typedef struct AshCanvas AshCanvas;
typedef struct AshTarget AshTarget;
typedef struct AshTexture AshTexture;

typedef struct AshRect {
    float x, y, width, height;
} AshRect;

/* Textures */

typedef enum AshFilter { ASH_FILTER_NEAREST, ASH_FILTER_LINEAR } AshFilter;

/* An image without pixels leaves the texture to be filled by ash_texture_update. */
ASH_API AshTexture *ash_texture_create(const AshImage *image, AshFilter filter);
ASH_API void ash_texture_update(AshTexture *texture, int x, int y, const AshImage *image);
ASH_API AshSize ash_texture_size(const AshTexture *texture);
ASH_API unsigned ash_texture_gl_name(const AshTexture *texture); /* OpenGL's */
ASH_API void ash_texture_destroy(AshTexture *texture);           /* accepts NULL */

/* Frames */

ASH_API AshCanvas *ash_canvas_create(AshWindow *window, AshError *error);
ASH_API void ash_canvas_destroy(AshCanvas *canvas); /* accepts NULL */

/* Puts a font file before the system's fonts, which still supply what it lacks. NULL removes it. */
ASH_API bool ash_canvas_set_font(AshCanvas *canvas, const char *path, AshError *error);

/* Empties the canvas and fits it to the window, with `scale` pixels to a unit. */
ASH_API void ash_canvas_begin(AshCanvas *canvas, float scale);

/* The same for drawing over a target of ashlar/render.h. NULL is the window. */
ASH_API void ash_canvas_begin_in(AshCanvas *canvas, AshTarget *target, float scale);

/* Draws what was added since ash_canvas_begin. Returns the number of draw calls. */
ASH_API int ash_canvas_draw(AshCanvas *canvas);

ASH_API AshRect ash_canvas_bounds(const AshCanvas *canvas);
ASH_API float ash_canvas_scale(const AshCanvas *canvas);

/* The nearest length that is a whole number of pixels, and at least one. */
ASH_API float ash_canvas_snap(const AshCanvas *canvas, float length);

/* Cuts off whatever is added outside `area`. Returns the area before, for putting it back. */
ASH_API AshRect ash_canvas_clip(AshCanvas *canvas, AshRect area);

/* Whether any of `area` would escape being cut off. */
ASH_API bool ash_canvas_shows(const AshCanvas *canvas, AshRect area);

/* Sets a z that is added to that of everything from now on. Returns the one before. */
ASH_API int ash_canvas_layer(AshCanvas *canvas, int z);

/* Sprites */

typedef struct AshSprite {
    const AshTexture *texture; /* NULL for plain colour */
    AshRect region;            /* in texels; the whole texture */
    AshRect area;              /* without a size, the region's size times `scale` */
    float scale;               /* 1 */
    AshColor tint;             /* white */
    int z;
    ASH_RESERVED(2);
} AshSprite;

ASH_API void ash_canvas_sprite(AshCanvas *canvas, const AshSprite *sprite);
ASH_API void ash_canvas_fill(AshCanvas *canvas, AshRect area, AshColor color);

/* A line along the inside of `area`. */
ASH_API void ash_canvas_frame(AshCanvas *canvas, AshRect area, float thickness, AshColor color);

/* Text */

typedef enum AshAlign { ASH_ALIGN_LEFT, ASH_ALIGN_CENTER, ASH_ALIGN_RIGHT } AshAlign;

typedef struct AshTextStyle {
    float size;                  /* of the em; 11 */
    AshColor color;              /* white */
    AshColor shadow, background; /* none */
    bool bold;
    AshAlign align;
    bool wrap;
    int z;
    ASH_RESERVED(1);
} AshTextStyle;

/* Wrapped text starts at the top of `area`, and breaks at spaces and "\n". Other text is one line,
 * half way down, cut short with an ellipsis if it is too wide. */
ASH_API void ash_canvas_text(AshCanvas *canvas, AshRect area, const char *text, AshTextStyle style);

/* Of the text on one line. */
ASH_API float ash_canvas_text_width(AshCanvas *canvas, const char *text, AshTextStyle style);

/* Of the text wrapped to `width`. */
ASH_API float ash_canvas_text_height(AshCanvas *canvas, float width, const char *text,
                                     AshTextStyle style);

/* Layout */

ASH_API bool ash_rect_contains(AshRect rect, float x, float y);
ASH_API AshRect ash_rect_inset(AshRect rect, float x, float y);
ASH_API AshRect ash_rect_centered(AshRect in, float width, float height);
ASH_API AshRect ash_rect_overlap(AshRect a, AshRect b);

/* These return a strip along one edge of `rect`, and take it and `gap` more away from `rect`. */
ASH_API AshRect ash_rect_cut_top(AshRect *rect, float height, float gap);
ASH_API AshRect ash_rect_cut_bottom(AshRect *rect, float height, float gap);
ASH_API AshRect ash_rect_cut_left(AshRect *rect, float width, float gap);
ASH_API AshRect ash_rect_cut_right(AshRect *rect, float width, float gap);

/* One of `count` equal columns. */
ASH_API AshRect ash_rect_column(AshRect rect, int index, int count, float gap);

#endif
