/* The components that every scene knows. The library allocates them, filled with their defaults,
 * so they may gain fields at the end. docs/scenes.md lists the defaults and ranges. */
#ifndef ASHLAR_COMPONENTS_H
#define ASHLAR_COMPONENTS_H

#include "ashlar/fields.h"

/* One of these, or a result of ash_scene_register. */
typedef int AshComponent;
enum {
    ASH_NO_COMPONENT,
    ASH_NAME,      /* AshName; every entity has one */
    ASH_TRANSFORM, /* AshTransform; likewise */
    ASH_RENDERABLE,
    ASH_POINT_LIGHT,       /* AshLamp */
    ASH_DIRECTIONAL_LIGHT, /* AshLamp, without its falloff; shines the way the entity faces */
    ASH_CAMERA,            /* AshLens; looks the way the entity faces */
    ASH_BODY,
    ASH_SCRIPT,
    ASH_SMOOTH_TERRAIN,
    ASH_SOUND,
    ASH_FIRST_USER_COMPONENT = 32
};

typedef struct AshName {
    const char *name;
} AshName;

/* Relative to the parent. Unrotated, an entity faces -Z. */
typedef struct AshTransform {
    AshVec3 position;
    AshVec3 rotation; /* degrees: x is pitch and y is yaw, as for a camera; z rolls to the left */
    AshVec3 scale;
} AshTransform;

/* The built-in meshes are one block across and centred on the entity. A plane faces up. */
typedef enum AshMesh {
    ASH_MESH_CUBE,
    ASH_MESH_PYRAMID,
    ASH_MESH_PLANE,
    ASH_MESH_SPHERE,
    ASH_MESH_MODEL,
    ASH_MESH_BLOCK,  /* as it looks in the world */
    ASH_MESH_SPRITE, /* the texture, upright and flat, without its transparent texels */
} AshMesh;

typedef struct AshRenderable {
    AshMesh mesh;
    AshColor color; /* multiplies the texture or the model's materials */
    const char *model, *texture;
    double shininess; /* the specular exponent; 0 is matt */
    bool visible, casts_shadow;
    const char *animation;  /* of the model, by name; "" is its first */
    double animation_speed; /* 0 holds it */
    double animation_time;  /* seconds; each step adds to it */
    bool animation_loops;   /* otherwise it stops at its end */
    const char *block;      /* its name, such as "log[axis=x]" */
    double tiling;          /* times that `texture` repeats */
    bool crisp;             /* texels keep their edges, as those of blocks do */
    bool unlit;             /* shows its own colours in any light */
} AshRenderable;

/* A point light is divided by constant + linear * d + quadratic * d * d, at d blocks. */
typedef struct AshLamp {
    AshColor color;
    double ambient, diffuse, specular;
    double constant, linear, quadratic;
} AshLamp;

typedef enum AshProjection { ASH_PERSPECTIVE, ASH_ORTHOGRAPHIC } AshProjection;

typedef struct AshLens {
    AshProjection projection;
    bool active;   /* the game is seen through the first active camera */
    double fov;    /* perspective: vertical degrees */
    double height; /* orthographic: blocks from the bottom of the picture to the top */
} AshLens;

typedef enum AshBodyKind {
    ASH_BODY_DYNAMIC, /* falls, and is stopped by blocks, smooth terrain and other bodies */
    ASH_BODY_FIXED,   /* stops others; only its velocity moves it */
    ASH_BODY_TRIGGER, /* stops nothing, and reports the bodies that enter it */
} AshBodyKind;

/* A box that is scaled with its entity, but stays lined up with the world's axes. */
typedef struct AshBody {
    AshBodyKind kind;
    AshVec3 size, offset; /* the offset is from the entity to the centre of the box */
    AshVec3 velocity;     /* blocks a second */
    double gravity;       /* times the environment's */
    double friction;      /* how fast it slows on the ground, per second */
    double bounce;        /* the share of its speed that it keeps after a hit */
    double step_height;   /* of a ledge that it climbs without jumping */
    bool on_ground;
} AshBody;

/* The values of a script's own fields are the entity's properties: see ash_entity_set_property. */
typedef struct AshScript {
    const char *file;
    bool enabled;
} AshScript;

/* Endless ground. It ignores its entity's transform. */
typedef struct AshSmoothTerrain {
    int cells; /* along each side of the grid, and of the blend map */
    double cell_size, offset_y;
    const char *blend_map;
    const char *texture_r, *texture_g, *texture_b;
    double height_r, height_g, height_b;
    bool crisp; /* as in AshRenderable */
} AshSmoothTerrain;

/* Heard from its entity while a simulation runs. */
typedef struct AshSound {
    const char *name; /* of one of the packs' sounds */
    const char *file; /* a WAV or Ogg file to play instead */
    bool playing;     /* a loop plays while it is set; a single play clears it as it starts */
    bool loops, everywhere;
    double volume, pitch;
    double range; /* blocks; 0 for the sound's own */
} AshSound;

typedef enum AshBackground {
    ASH_BACKGROUND_COLOR,
    ASH_BACKGROUND_SKYBOX,
    ASH_BACKGROUND_DAY_CYCLE,
} AshBackground;

/* What a scene has one of. */
typedef struct AshEnvironment {
    AshBackground background;
    AshColor color;
    const char *skybox;
    double hour;
    double day_minutes; /* real minutes in a day; 0 holds the clock */
    bool clouds;
    bool fog;           /* besides the haze at the edge of the view */
    AshColor fog_color; /* transparent for that of the background */
    double fog_start, fog_end;
    double gravity; /* blocks a second squared */
} AshEnvironment;

/* The field table of AshEnvironment. */
ASH_API const AshComponentDesc *ash_environment_desc(void);

#endif
