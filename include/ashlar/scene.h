/* A scene: a tree of entities with components, an environment and, if wanted, a voxel world.
 *
 * Use a scene from one thread. It needs no window. Every function takes a stale entity calmly: it
 * does nothing, and returns zero, NULL or false.
 *
 * Read and write components through the pointers given here; nothing has to be marked as changed.
 * A pointer lasts until a component of that kind is added or removed. A text field may be pointed
 * at a literal; other text goes through ash_scene_text or ash_scene_set_field, which copy it. */
#ifndef ASHLAR_SCENE_H
#define ASHLAR_SCENE_H

#include "ashlar/components.h"
#include "ashlar/json.h"
#include "ashlar/world.h"

typedef struct AshScene AshScene;

/* Scenes */

typedef struct AshSceneDesc {
    const char *const *packs; /* folders that hold its files, laid over the base pack */
    int pack_count;
    const AshComponentDesc *components; /* registered in order, from ASH_FIRST_USER_COMPONENT */
    int component_count;
    bool empty; /* otherwise a new scene has a camera and a light */
    ASH_RESERVED(8);
} AshSceneDesc;

/* `desc` may be NULL. */
ASH_API AshScene *ash_scene_create(const AshSceneDesc *desc, AshError *error);
ASH_API void ash_scene_destroy(AshScene *scene); /* accepts NULL */

/* A copy in which the same handles are valid. It refers to the same world. */
ASH_API AshScene *ash_scene_clone(const AshScene *scene);

/* Exchanges the entities, kinds of component and environments of two scenes, as undo needs. Each
 * keeps its world and whatever it has read from its packs. */
ASH_API void ash_scene_swap(AshScene *a, AshScene *b);

ASH_API AshEnvironment *ash_scene_environment(AshScene *scene);

/* The scene only refers to the world, which may be NULL. */
ASH_API void ash_scene_set_world(AshScene *scene, AshWorld *world);
ASH_API AshWorld *ash_scene_world(const AshScene *scene);

/* The world's content or, without a world, that of the scene's packs, read on first use. */
ASH_API const AshContent *ash_scene_content(AshScene *scene, AshError *error);

/* Where on disk a path such as "models/tree.glb" is. Free it with ash_free. */
ASH_API char *ash_scene_find_file(const AshScene *scene, const char *path, AshError *error);

/* The scene's copy of some text. It lasts until the next step, and then while a field holds it. */
ASH_API const char *ash_scene_text(AshScene *scene, const char *text);

/* Saved progress, as for ash_world_set_state. It goes to the world if there is one; otherwise a
 * simulation saves it. It is never a part of the scene's file. */
ASH_API void ash_scene_set_state(AshScene *scene, const char *key, const char *text);
ASH_API const char *ash_scene_state(AshScene *scene, const char *key);

/* Entities */

/* The last child of `parent`, or of the scene if that is zero. `name` may be NULL. */
ASH_API AshEntity ash_entity_create(AshScene *scene, const char *name, AshEntity parent);

/* These two take an entity's descendants with it. A clone follows its original. */
ASH_API void ash_entity_destroy(AshScene *scene, AshEntity entity);
ASH_API AshEntity ash_entity_clone(AshScene *scene, AshEntity entity);

ASH_API bool ash_entity_exists(const AshScene *scene, AshEntity entity);
ASH_API const char *ash_entity_name(const AshScene *scene, AshEntity entity);
ASH_API int ash_scene_entity_count(const AshScene *scene);

/* The number that stands for an entity in files. Unlike a handle, it survives saving. */
ASH_API int ash_entity_id(const AshScene *scene, AshEntity entity);
ASH_API AshEntity ash_scene_find_id(const AshScene *scene, int id);

/* The first of that name, in the order of the tree. */
ASH_API AshEntity ash_scene_find(const AshScene *scene, const char *name);

/* Small and unique among living entities, for indexing arrays. */
static inline uint32_t ash_entity_index(AshEntity entity) {
    return (uint32_t)entity;
}

/* The tree. Zero stands for the scene itself, whose children are the entities without a parent. */

ASH_API AshEntity ash_entity_parent(const AshScene *scene, AshEntity entity);
ASH_API AshEntity ash_entity_first_child(const AshScene *scene, AshEntity entity);
ASH_API AshEntity ash_entity_next_sibling(const AshScene *scene, AshEntity entity);

/* Walks the whole tree from zero to zero, parents before their children. */
ASH_API AshEntity ash_scene_next(const AshScene *scene, AshEntity entity);

/* Puts an entity under `parent`, in front of the child `before`, or last if that is zero. Its
 * transform is unchanged; to keep its place in the world, set the pose that it had. Fails for a
 * parent that is the entity or one of its descendants. */
ASH_API bool ash_entity_set_parent(AshScene *scene, AshEntity entity, AshEntity parent,
                                   AshEntity before, AshError *error);

/* Components */

/* Copies the description. Entities that were loaded with a component of this name, unknown until
 * now, get it. ASH_NO_COMPONENT after a failure. */
ASH_API AshComponent ash_scene_register(AshScene *scene, const AshComponentDesc *desc,
                                        AshError *error);
ASH_API AshComponent ash_scene_find_component(const AshScene *scene, const char *name,
                                              AshError *error);

/* Walks all kinds of component, from ASH_NO_COMPONENT back to it. */
ASH_API AshComponent ash_scene_next_component(const AshScene *scene, AshComponent component);
ASH_API const AshComponentDesc *ash_component_desc(const AshScene *scene, AshComponent component);

/* Adding gives a component with its defaults, or the one that is already there. */
ASH_API void *ash_entity_add(AshScene *scene, AshEntity entity, AshComponent component);
ASH_API void *ash_entity_get(const AshScene *scene, AshEntity entity, AshComponent component);
ASH_API void ash_entity_remove(AshScene *scene, AshEntity entity, AshComponent component);
ASH_API AshTransform *ash_entity_transform(const AshScene *scene, AshEntity entity);

/* Writes a field of a component or of the environment, after ash_field_fit. */
ASH_API bool ash_scene_set_field(AshScene *scene, const AshField *field, void *data, AshValue value,
                                 AshError *error);

/* Named values for the fields of an entity's script, in order of name. They come and go with its
 * script component. A missing one has ASH_TYPE_NONE, and setting that removes one. A file gives
 * back every number as ASH_TYPE_NUMBER and every path as text: ash_field_fit converts them. */
ASH_API void ash_entity_set_property(AshScene *scene, AshEntity entity, const char *name,
                                     AshValue value);
ASH_API AshValue ash_entity_property(const AshScene *scene, AshEntity entity, const char *name);

/* NULL after the last. */
ASH_API const char *ash_entity_property_name(const AshScene *scene, AshEntity entity, int index);

/* Queries visit the entities that have all of some components. They walk the dense array of the
 * first, so name the rarest first. Meanwhile entities may be added, and are not visited; and the
 * visited one may be destroyed. Destroying others, its descendants too, may have one visited twice.
 *
 *     for (AshQuery query = {.with = {ASH_BODY, ASH_TRANSFORM}}; ash_query_next(scene, &query);) {
 *         AshBody *body = query.data[0];
 *     } */

enum { ASH_MAX_QUERY = 4 };

typedef struct AshQuery {
    AshComponent with[ASH_MAX_QUERY];
    AshEntity entity;
    void *data[ASH_MAX_QUERY];
    bool started; /* this and the next are the library's */
    int remaining;
} AshQuery;

ASH_API bool ash_query_next(const AshScene *scene, AshQuery *query);

/* All components of one kind, side by side. */
typedef struct AshComponentArray {
    void *items;
    const AshEntity *entities;
    size_t stride; /* bytes; more than sizeof if the library is newer than the program */
    int count;
} AshComponentArray;

ASH_API AshComponentArray ash_scene_components(const AshScene *scene, AshComponent component);

/* Poses: transforms composed through their parents */

typedef struct AshPose {
    AshVec3 position;
    float axes[3][3]; /* where the entity's own X, Y and Z point, scaled: a column-major matrix */
} AshPose;

ASH_API AshPose ash_entity_pose(const AshScene *scene, AshEntity entity);

/* These change the transform so as to give a pose, but for any shear; or a position alone. */
ASH_API void ash_entity_set_pose(AshScene *scene, AshEntity entity, const AshPose *pose);
ASH_API void ash_entity_set_position(AshScene *scene, AshEntity entity, AshVec3 position);

/* Turns an entity to face a point in the world. */
ASH_API void ash_entity_look_at(AshScene *scene, AshEntity entity, AshVec3 target);

ASH_API AshPose ash_transform_pose(const AshTransform *transform);
ASH_API AshTransform ash_pose_transform(const AshPose *pose);

/* Takes a point from an entity's own space to the world. */
ASH_API AshVec3 ash_pose_point(const AshPose *pose, AshVec3 point);

/* Works out every pose for drawing, `lag` of the way back to the start of the last step: 0 is now.
 * Index the result with ash_entity_index. It lasts until the next call. */
ASH_API const AshPose *ash_scene_poses(AshScene *scene, double lag);

/* After a jump: keeps an entity and its descendants from being drawn on their way. */
ASH_API void ash_entity_snap(AshScene *scene, AshEntity entity);

/* The first active camera, or zero. */
ASH_API AshEntity ash_scene_camera(const AshScene *scene);

/* What an entity sees, `lag` as above. */
ASH_API AshCamera ash_entity_view(const AshScene *scene, AshEntity entity, double lag);

/* Time and bodies. A simulation calls these; see ashlar/simulation.h. */

enum { ASH_STEPS_PER_SECOND = 60 };

/* Remembers the poses to draw from. Call it before the game moves anything in a step. */
ASH_API void ash_scene_begin_step(AshScene *scene);

/* Moves the bodies, the animations and the clock on by one step. */
ASH_API void ash_scene_end_step(AshScene *scene);

/* Two things began or ceased to touch. Each pair is reported once. */
typedef struct AshCollision {
    AshEntity entity, other; /* `other` is zero for blocks and smooth terrain */
    AshVec3 normal;          /* from `other` towards `entity`; zero for a trigger */
    bool began;
    bool trigger; /* `other` is one */
} AshCollision;

/* Those of the last step. They last until the next. */
ASH_API const AshCollision *ash_scene_collisions(const AshScene *scene, int *count);

/* False without a body. */
ASH_API bool ash_entity_bounds(const AshScene *scene, AshEntity entity, AshBounds *bounds);

/* Whether the line from `start` by `motion` passes through the inside of a box. `entry` gets the
 * share of the motion at which it goes in: negative if it starts inside. */
ASH_API bool ash_bounds_crossed(AshBounds box, AshVec3 start, AshVec3 motion, double *entry);

/* The nearest body that a ray enters within `reach` blocks, or zero. It passes through triggers,
 * blocks and bodies that it starts in. `distance` may be NULL. */
ASH_API AshEntity ash_scene_ray(const AshScene *scene, AshVec3 origin, AshVec3 direction,
                                double reach, double *distance);

/* Files. Components and keys that the scene does not know are kept, and written back. */

/* These add every fault to `problems`, and return NULL if there was one. */
ASH_API AshScene *ash_scene_load(const AshSceneDesc *desc, const char *path, AshProblems *problems);
ASH_API AshScene *ash_scene_parse(const AshSceneDesc *desc, const char *name, const char *text,
                                  AshProblems *problems);

/* The same scene always gives the same text. Free it with ash_free. */
ASH_API char *ash_scene_to_text(const AshScene *scene);

/* Atomic. Refuses a scene that could not be loaded again, such as one with a value out of range. */
ASH_API bool ash_scene_save(const AshScene *scene, const char *path, AshError *error);

/* An entity and its descendants as text, for the clipboard and for undo. */
ASH_API char *ash_entity_to_text(const AshScene *scene, AshEntity entity);

/* Adds the entities of such text, or of a whole scene's, placed as by ash_entity_set_parent, and
 * returns the first. They keep their ids where those are free, and references to those ids work
 * again. After a failure, nothing has changed. */
ASH_API AshEntity ash_entity_from_text(AshScene *scene, const char *text, AshEntity parent,
                                       AshEntity before, AshError *error);

#endif
