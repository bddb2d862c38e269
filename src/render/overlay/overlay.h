/* A few triangles made on the CPU each frame: the block outline, the frozen frustum, a view's lines
 * and patches, and the block in the hand. */
#ifndef RENDER_OVERLAY_H
#define RENDER_OVERLAY_H

#include "render/blocks/quad_runs.h"
#include "render/frame.h"
#include "render/gpu/shaders.h"

/* What a vertex's colour is multiplied by. These are repeated in overlay.glsl. */
typedef enum OverlayPaint {
    PAINT_PLAIN,
    PAINT_OPAQUE,
    PAINT_CUTOUT,
    PAINT_TRANSLUCENT
} OverlayPaint;

typedef struct OverlayVertex {
    float position[3]; /* an offset from the eye */
    float texel[4];    /* u, v, layer, OverlayPaint */
    float color[4];    /* for a texture, its tint */
    float normal[3];   /* zero where light does not matter */
} OverlayVertex;

typedef struct Overlay {
    GLuint vertex_array, buffer;
    ARRAY(OverlayVertex) vertices;
} Overlay;

void overlay_create(Overlay *overlay);
void overlay_free(Overlay *overlay);

void overlay_add_quad(Overlay *overlay, const OverlayVertex corners[4]);

/* Clear outside the picture, which is sampled as if it had `width` by `height` texels. */
AshColor overlay_texel(const AshImage *picture, int x, int y, int width, int height);

/* A ribbon that faces the eye and is `pixels` wide all along. */
void overlay_add_line(Overlay *overlay, const Frame *frame, const vec3 from, const vec3 to,
                      float pixels, const vec4 color);

/* Draws what has been added, and forgets it. */
void overlay_draw(Overlay *overlay, const Frame *frame, mat4 matrix, ShaderSet *shaders,
                  DrawCount *count);

/* outline.c */

/* Edges round the frame's outlined block, and a wash over its marked face. */
void overlay_add_outline(Overlay *overlay, const Frame *frame, AshWorld *world);
void overlay_add_frustum(Overlay *overlay, const Frame *frame, const AshCamera *camera);

/* lines.c: draw them with the identity matrix. */
void overlay_add_view_lines(Overlay *overlay, const Frame *frame);

/* Likewise in lines.c, but drawn with the frame's own matrix. */
void overlay_add_view_patches(Overlay *overlay, const Frame *frame);

/* held_block.c */

/* Adds the frame's held block, and gives the matrix that draws it in front of everything. */
void overlay_add_held_block(Overlay *overlay, const Frame *frame, mat4 matrix);

/* Starts the pose of something in the hand, which rests at `rest` from the lower right. */
void hand_stroke(const Frame *frame, const vec3 rest, mat4 pose);

/* What is in the hand is lit as if it turned with the eye. */
void hand_normal(const Frame *frame, const vec3 seen, vec3 normal);

/* held_picture.c */
void overlay_add_held_picture(Overlay *overlay, const Frame *frame);

#endif
