#include "editor/model/selection.h"

void selection_free(Selection *selection) {
    free(selection->chosen.items);
    free(selection->by_index.items);
    *selection = (Selection){0};
}

bool selection_has(const Selection *selection, AshEntity entity) {
    uint32_t index = ash_entity_index(entity);
    return entity && index < (uint32_t)selection->by_index.count &&
           selection->by_index.items[index] == entity;
}

void selection_add(Selection *selection, AshEntity entity) {
    if (!entity || selection_has(selection, entity)) return;
    uint32_t index = ash_entity_index(entity);
    while ((uint32_t)selection->by_index.count <= index) *LIST_ADD(selection->by_index) = 0;
    selection->by_index.items[index] = entity;
    *LIST_ADD(selection->chosen) = entity;
}

static void unmark(Selection *selection, AshEntity entity) {
    if (selection_has(selection, entity)) selection->by_index.items[ash_entity_index(entity)] = 0;
}

static void drop_unmarked(Selection *selection) {
    int kept = 0;
    for (int i = 0; i < selection->chosen.count; i++) {
        AshEntity entity = selection->chosen.items[i];
        if (selection_has(selection, entity)) selection->chosen.items[kept++] = entity;
    }
    selection->chosen.count = kept;
}

void selection_toggle(Selection *selection, AshEntity entity) {
    if (selection_has(selection, entity)) {
        unmark(selection, entity);
        drop_unmarked(selection);
    } else {
        selection_add(selection, entity);
    }
}

void selection_set(Selection *selection, AshEntity entity) {
    selection->chosen.count = selection->by_index.count = 0;
    selection_add(selection, entity);
}

void selection_set_all(Selection *selection, const EntityList *entities) {
    selection_set(selection, 0);
    for (int i = 0; i < entities->count; i++) selection_add(selection, entities->items[i]);
}

AshEntity selection_last(const Selection *selection) {
    return selection->chosen.count > 0 ? selection->chosen.items[selection->chosen.count - 1] : 0;
}

void selection_prune(Selection *selection, const AshScene *scene) {
    for (int i = 0; i < selection->chosen.count; i++) {
        AshEntity entity = selection->chosen.items[i];
        if (!ash_entity_exists(scene, entity)) unmark(selection, entity);
    }
    drop_unmarked(selection);
}

AshEntity entity_after_subtree(const AshScene *scene, AshEntity entity) {
    while (entity && !ash_entity_next_sibling(scene, entity))
        entity = ash_entity_parent(scene, entity);
    return entity ? ash_entity_next_sibling(scene, entity) : 0;
}

EntityList selection_tops(const Selection *selection, const AshScene *scene) {
    EntityList tops = {0};
    AshEntity entity = ash_scene_next(scene, 0);
    while (entity && tops.count < selection->chosen.count) {
        bool is_top = selection_has(selection, entity);
        if (is_top) *LIST_ADD(tops) = entity;
        entity = is_top ? entity_after_subtree(scene, entity) : ash_scene_next(scene, entity);
    }
    return tops;
}
