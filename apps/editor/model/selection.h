/* A set of entities, in the order in which they were chosen. Zero is an empty one. */
#ifndef EDITOR_SELECTION_H
#define EDITOR_SELECTION_H

#include "ashlar/scene.h"
#include "game/list.h"

typedef LIST(AshEntity) EntityList;

typedef struct Selection {
    EntityList chosen;
    EntityList by_index; /* each member at its ash_entity_index, and zero elsewhere */
} Selection;

void selection_free(Selection *selection);
bool selection_has(const Selection *selection, AshEntity entity);
void selection_add(Selection *selection, AshEntity entity);
void selection_toggle(Selection *selection, AshEntity entity);

/* Leaves only `entity`, or nothing if that is zero. */
void selection_set(Selection *selection, AshEntity entity);
void selection_set_all(Selection *selection, const EntityList *entities);

/* The member that was added last, or zero. */
AshEntity selection_last(const Selection *selection);

/* Drops the members that the scene does not have. */
void selection_prune(Selection *selection, const AshScene *scene);

/* The members without a selected ancestor, in the order of the tree. Free its items. */
EntityList selection_tops(const Selection *selection, const AshScene *scene);

/* The entity that follows `entity` and its descendants in a walk of the tree, or zero. */
AshEntity entity_after_subtree(const AshScene *scene, AshEntity entity);

#endif
