/* Draws a world, a scene or both, into a window or a texture.
 *
 * Use a renderer on the thread that owns its window and the world. It keeps the meshes of the world
 * that it drew last, and streams that world round the camera as a part of drawing it. */
#ifndef ASHLAR_RENDER_H
#define ASHLAR_RENDER_H

#include "ashlar/image.h"
#include "ashlar/scene.h"

typedef struct AshRenderer AshRenderer;
typedef struct AshTarget AshTarget;
typedef struct AshWindow AshWindow;

/* Settings */

typedef enum AshQuality { ASH_QUALITY_LOW, ASH_QUALITY_MEDIUM, ASH_QUALITY_HIGH } AshQuality;

enum { ASH_MIN_DISTANCE = 16, ASH_MAX_DISTANCE = 4096, ASH_MAX_HORIZON = 32768 };
enum { ASH_MAX_SHADOWS = 3, ASH_MAX_MSAA = 8 };

/* Start from ash_graphics_preset. Values out of range are clamped. */
typedef struct AshGraphics {
    int distance;       /* blocks drawn in full detail */
    int horizon;        /* blocks drawn in less detail; 0 for none */
    int shadows;        /* cascades of sun shadow, 0 to 3: more reach further */
    int msaa;           /* samples a pixel: 0 (off), 2, 4 or 8 */
    bool reflections;   /* water ripples and mirrors the sky */
    bool highlights;    /* shiny blocks glint in the sun */
    bool clouds;        /* if the sky has any */
    bool smooth_texels; /* blends between mipmaps */
    ASH_RESERVED(2);
} AshGraphics;

ASH_API AshGraphics ash_graphics_preset(AshQuality quality);

/* Frames */

/* A light that needs no entity, like that of a carried torch. A scene's lights are AshLamp. */
typedef struct AshGlow {
    AshVec3 position;
    AshColor color; /* its alpha is ignored */
    double radius;  /* blocks at which it has faded to nothing */
} AshGlow;

enum { ASH_MAX_GLOWS = 8 }; /* of more, the nearest are used */

typedef struct AshOutline {
    bool shown;
    AshCell cell;
    AshSide side;           /* the face to mark */
    const AshImage *cracks; /* laid over every face, with its alpha; or NULL */
} AshOutline;

/* The block in the lower right corner. One that emits light is also a glow. */
typedef struct AshHeldBlock {
    AshBlock block;          /* ASH_AIR for none */
    double swing;            /* progress of a stroke from 0 to 1; at rest at both ends */
    double lowered;          /* 0 in view to 1 out of it, for changing blocks */
    const AshImage *picture; /* shown in place of the block, with some thickness; or NULL */
    bool is_arm;             /* the picture is one side of an arm, with the hand at its top */
    ASH_RESERVED(2);
} AshHeldBlock;

typedef struct AshDebugView {
    bool freeze_frustum; /* goes on culling for the camera as it was, and draws that frustum */
    bool no_backface_culling, no_frustum_culling, no_occlusion_culling;
    bool wireframe;
    ASH_RESERVED(1);
} AshDebugView;

typedef struct AshLine {
    AshVec3 from, to;
    AshColor color;
    float width; /* pixels; 0 means 1 */
    bool on_top; /* otherwise what is nearer hides it */
} AshLine;

/* A flat, unlit quadrilateral. Patches are drawn in order, and hide one another only by that. */
typedef struct AshPatch {
    AshVec3 corners[4];
    AshColor color;
} AshPatch;

typedef struct AshView {
    AshCamera camera; /* a field of view of 0 means 72 */
    AshGraphics graphics;
    double hour;    /* 0 to 24; 12 is noon */
    double seconds; /* moves clouds, ripples and animated textures */
    AshOutline outline;
    AshHeldBlock held;
    const AshGlow *glows;
    int glow_count;
    AshDebugView debug;
    AshScene *scene; /* its entities and lights, and its environment but for the hour; or NULL */
    double lag;      /* as for ash_scene_poses */
    const AshLine *lines;
    int line_count;
    AshTarget *target; /* to draw into; NULL for the window */
    const AshPatch *patches;
    int patch_count;
    ASH_RESERVED(16);
} AshView;

/* Optional: sets the workers going on a single picture, so that they run while the window opens. */
ASH_API void ash_view_prefetch(AshWorld *world, const AshView *view, int width, int height);

ASH_API AshRenderer *ash_renderer_create(AshWindow *window, AshError *error);

/* Call it before the window is closed. Accepts NULL. */
ASH_API void ash_renderer_destroy(AshRenderer *renderer);

/* Settings that this machine should hold at a playable rate. `quality` may be NULL, and receives
 * the preset that they start from. */
ASH_API AshGraphics ash_renderer_suggest(const AshRenderer *renderer, AshQuality *quality);

/* Fills the window with as much of the view as is ready, and never waits for terrain. Draw 2D over
 * it, then present the window. With a scene, `world` may be NULL. Fails only if there is no working
 * shader or sky to draw with; a faulty model or texture gives a notice and a placeholder. */
ASH_API bool ash_renderer_draw(AshRenderer *renderer, AshWorld *world, const AshView *view,
                               AshError *error);

/* Waits for everything that this view shows, then draws it. */
ASH_API bool ash_renderer_draw_complete(AshRenderer *renderer, AshWorld *world, const AshView *view,
                                        AshError *error);

/* Waits until the device has done all that it was given, for timing a frame. */
ASH_API void ash_renderer_finish(AshRenderer *renderer);

/* Copies what has been drawn into the window since it was last presented, 2D included: opaque
 * pixels, top row first. Free them with ash_free. */
ASH_API AshImage ash_renderer_read(AshRenderer *renderer);

/* Takes the oldest message meant for the user, such as a fault in an edited shader or sky. */
ASH_API bool ash_renderer_take_notice(AshRenderer *renderer, AshError *notice);

/* Of the last frame. */
typedef struct AshRenderStats {
    int64_t quads; /* submitted for the camera */
    int64_t shadow_quads;
    int64_t stored_quads, uploaded_quads;
    int draw_calls;
    int sections; /* that passed culling */
    size_t gpu_bytes;
    double progress;             /* how much of the view has loaded, 0 to 1 */
    int entities;                /* that passed culling */
    int shaders_waiting;         /* to be built ahead of need; frames are slow until it is 0 */
    int64_t vertices, triangles; /* of blocks, entities and smooth terrain, for the camera */
    ASH_RESERVED(8);
} AshRenderStats;

ASH_API AshRenderStats ash_renderer_stats(const AshRenderer *renderer);

/* The graphics driver's name for the device. */
ASH_API const char *ash_renderer_device(const AshRenderer *renderer);

/* Targets: textures to draw views into. They belong to the open window, and go before it does. */

ASH_API AshTarget *ash_target_create(int width, int height, AshError *error);
ASH_API void ash_target_destroy(AshTarget *target); /* accepts NULL */

/* OpenGL's name for the texture, whose first row is the bottom of the picture. */
ASH_API unsigned ash_target_gl_name(const AshTarget *target);

/* Opaque pixels, top row first. Free them with ash_free. */
ASH_API AshImage ash_target_read(const AshTarget *target);

/* Pointing at things. A point of a picture has x from -1 at the left to 1 at the right, and y from
 * -1 at the bottom to 1 at the top. `aspect` is its width over its height. */

typedef struct AshRay {
    AshVec3 origin, direction; /* the direction is one block long */
} AshRay;

ASH_API AshRay ash_camera_ray(const AshCamera *camera, double aspect, double x, double y);

/* Gives x and y in the picture, and as z the blocks ahead of the camera: negative behind it. */
ASH_API AshVec3 ash_camera_project(const AshCamera *camera, double aspect, AshVec3 point);

/* The box round an entity's renderable, as it is posed now. False if it has none. */
ASH_API bool ash_renderer_bounds(AshRenderer *renderer, AshScene *scene, AshEntity entity,
                                 AshBounds *bounds);

/* The entity whose triangles or smooth terrain a line meets first, or zero. It passes through
 * blocks. `distance` may be NULL. */
ASH_API AshEntity ash_renderer_pick(AshRenderer *renderer, AshScene *scene, AshRay line,
                                    double *distance);

/* Icons */

/* Fills a target with a model from the scene's packs, seen from above a corner. */
ASH_API bool ash_renderer_model_thumbnail(AshRenderer *renderer, AshScene *scene, const char *path,
                                          AshColor background, AshTarget *target, AshError *error);

/* Paints a block, seen from above a corner, over a square of `size` pixels that is otherwise
 * transparent. Rows are `stride` pixels apart, so the square may be a cell of an atlas. It needs no
 * window, and takes a fraction of a millisecond. */
ASH_API void ash_paint_block_icon(const AshContent *content, AshBlock block, int size,
                                  AshColor *pixels, int stride);

#endif
