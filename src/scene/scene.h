/* The inside of an AshScene, for the engine.
 *
 * An entity is a node of the tree, and a row in the pool of each of its components. Its handle
 * holds the node's index and, as the generation, its id: ids count up, so a node that is used again
 * never matches an old handle. One thread owns a scene. */
#ifndef SCENE_SCENE_H
#define SCENE_SCENE_H

#include "ashlar/scene.h"
#include "content/packs.h"
#include "scene/pool.h"
#include "scene/smooth.h"

enum { MAX_COMPONENTS = 256, MAX_ENTITY_ID = 2000000000 };

/* Whose unknown key a note is, besides a component's. */
enum { NOTE_OF_ENTITY = ASH_NO_COMPONENT, NOTE_OF_ENVIRONMENT = -1, NOTE_IS_PROPERTY = -2 };

/* A named value outside any field table: a script's property, or an unknown key with its JSON. */
typedef struct Note {
    AshComponent owner;
    const char *name;
    AshValue value;
} Note;

/* Node 0 is the scene itself, so that 0 also ends a list. */
typedef struct Node {
    int id; /* 0 while the node is free */
    uint32_t parent, first_child, last_child, previous, next;
    ARRAY(Note) notes;
} Node;

typedef struct Link {
    uint32_t child, parent;
} Link;

typedef struct Poses {
    ARRAY(AshPose) earlier; /* by node, as the last step began; x is NaN for none */
    ARRAY(AshPose) drawn;   /* by node */
    ARRAY(Link) children;   /* the nodes that have a parent, parents first */
    bool children_are_stale;
} Poses;

typedef struct Bodies Bodies;

struct AshScene {
    ARRAY(Node) nodes;
    uint32_t first_free; /* free nodes are linked by `next` */
    Map by_id;           /* to the node's index */
    int last_id;
    Pool pools[MAX_COMPONENTS]; /* by AshComponent; unused ones have no name */
    int pool_count;
    Texts texts;
    AshEnvironment environment;
    Poses poses;
    Bodies *bodies; /* NULL until one has moved */
    SmoothCache smooth;

    AshWorld *world;
    PackStack *packs;
    AshContent *content; /* read only if there is no world */
    AshNames state_keys, state_texts;
    AshProblems doubts; /* about the file that it came from, which did not stop it loading */
};

static inline AshEntity entity_handle(uint32_t index, int id) {
    return (uint64_t)id << 32 | index;
}

/* Also of a stale handle. */
static inline int handle_id(AshEntity entity) {
    return (int)(entity >> 32);
}

static inline AshEntity entity_at(const AshScene *scene, uint32_t index) {
    return entity_handle(index, scene->nodes.items[index].id);
}

/* 0 for a stale handle. */
static inline uint32_t node_of(const AshScene *scene, AshEntity entity) {
    uint32_t index = ash_entity_index(entity);
    bool in_range = index < (uint32_t)scene->nodes.count;
    return in_range && handle_id(entity) && entity_at(scene, index) == entity ? index : 0;
}

/* The scene's own packs or, if it was given none, the world's. */
const PackStack *scene_packs(const AshScene *scene);

/* Without entities, but with the packs and the kinds of component of `model`. */
AshScene *scene_create_like(const AshScene *model);

/* Moves every entity, so that the camera is where a player at `feet` has their eyes. */
void scene_move_to_spawn(AshScene *scene, AshVec3 feet);

/* Frees the text that no field holds, once enough has gathered. */
void scene_collect_texts(AshScene *scene);

/* Like ash_entity_create. It gets `id` if that is free, and otherwise a new one. */
AshEntity entity_create(AshScene *scene, int id, uint32_t parent);

/* The node after `index` in a walk of the subtree at `top`, or 0. */
uint32_t node_after(const AshScene *scene, uint32_t index, uint32_t top);

/* Calls `visit` with each place where a node holds text or an entity. Node 0 holds the
 * environment. */
typedef void PlaceVisitor(AshScene *scene, AshType type, void *place, void *context);
void node_visit_places(AshScene *scene, uint32_t index, PlaceVisitor *visit, void *context);
void scene_visit_places(AshScene *scene, PlaceVisitor *visit, void *context);

/* Copies the subtree at `top` of `from` into `scene`, which may be the same one, keeping ids where
 * they are free. With a `top` of 0 it copies every entity. Returns the first. */
AshEntity scene_graft(AshScene *scene, const AshScene *from, uint32_t top, AshEntity parent,
                      AshEntity before);

void node_add_note(AshScene *scene, uint32_t index, int position, Note note);

/* Drops the notes of an owner: all of them if `name` is NULL. */
void node_drop_notes(AshScene *scene, uint32_t index, AshComponent owner, const char *name);

#endif
