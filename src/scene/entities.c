/* Entities and the tree that they form. Nothing here recurses, so a tree may have any depth. */
#include <string.h>

#include "scene/scene.h"

static Node *node_at(const AshScene *scene, uint32_t index) {
    return &scene->nodes.items[index];
}

/* The two links that lead to a node with these neighbours. */
static uint32_t *link_from_before(AshScene *scene, const Node *node) {
    return node->previous ? &node_at(scene, node->previous)->next
                          : &node_at(scene, node->parent)->first_child;
}

static uint32_t *link_from_after(AshScene *scene, const Node *node) {
    return node->next ? &node_at(scene, node->next)->previous
                      : &node_at(scene, node->parent)->last_child;
}

static void attach(AshScene *scene, uint32_t index, uint32_t parent, uint32_t before) {
    Node *node = node_at(scene, index);
    node->parent = parent;
    node->next = before;
    node->previous = *link_from_after(scene, node);
    *link_from_before(scene, node) = *link_from_after(scene, node) = index;
    scene->poses.children_are_stale |= parent != 0;
}

static void detach(AshScene *scene, uint32_t index) {
    const Node *node = node_at(scene, index);
    *link_from_before(scene, node) = node->next;
    *link_from_after(scene, node) = node->previous;
    scene->poses.children_are_stale |= node->parent != 0;
}

static int claim_id(AshScene *scene, int wanted) {
    if (wanted > 0 && !ash_scene_find_id(scene, wanted)) {
        if (wanted > scene->last_id) scene->last_id = wanted;
        return wanted;
    }
    do {
        scene->last_id = scene->last_id % MAX_ENTITY_ID + 1;
    } while (ash_scene_find_id(scene, scene->last_id));
    return scene->last_id;
}

AshEntity entity_create(AshScene *scene, int id, uint32_t parent) {
    uint32_t index = scene->first_free;
    if (index) {
        scene->first_free = node_at(scene, index)->next;
    } else {
        index = (uint32_t)scene->nodes.count;
        ARRAY_PUSH(scene->nodes, (Node){0});
    }
    id = claim_id(scene, id);
    *node_at(scene, index) = (Node){.id = id};
    map_put(&scene->by_id, (uint64_t)id, (void *)(uintptr_t)index);
    attach(scene, index, parent, 0);

    AshEntity entity = entity_handle(index, id);
    pool_add(&scene->pools[ASH_NAME], entity);
    pool_add(&scene->pools[ASH_TRANSFORM], entity);
    ash_entity_snap(scene, entity);
    return entity;
}

AshEntity ash_entity_create(AshScene *scene, const char *name, AshEntity parent) {
    if (parent && !node_of(scene, parent)) return 0;
    AshEntity entity = entity_create(scene, 0, node_of(scene, parent));
    AshName *component = ash_entity_get(scene, entity, ASH_NAME);
    component->name = ash_scene_text(scene, name);
    return entity;
}

static void destroy_leaf(AshScene *scene, uint32_t index) {
    Node *node = node_at(scene, index);
    for (int i = 0; i < scene->pool_count; i++) pool_remove(&scene->pools[i], index);
    detach(scene, index);
    map_remove(&scene->by_id, (uint64_t)node->id);
    free(node->notes.items);
    *node = (Node){.next = scene->first_free};
    scene->first_free = index;
}

void ash_entity_destroy(AshScene *scene, AshEntity entity) {
    for (uint32_t index = node_of(scene, entity); node_of(scene, entity);) {
        while (node_at(scene, index)->first_child) index = node_at(scene, index)->first_child;
        uint32_t parent = node_at(scene, index)->parent;
        destroy_leaf(scene, index);
        index = parent;
    }
}

bool ash_entity_exists(const AshScene *scene, AshEntity entity) {
    return node_of(scene, entity) != 0;
}

const char *ash_entity_name(const AshScene *scene, AshEntity entity) {
    const AshName *component = ash_entity_get(scene, entity, ASH_NAME);
    if (!component) return NULL;
    return component->name ? component->name : "";
}

int ash_scene_entity_count(const AshScene *scene) {
    return scene->by_id.count;
}

int ash_entity_id(const AshScene *scene, AshEntity entity) {
    return node_at(scene, node_of(scene, entity))->id;
}

AshEntity ash_scene_find_id(const AshScene *scene, int id) {
    return entity_at(scene, (uint32_t)(uintptr_t)map_get(&scene->by_id, (uint64_t)id));
}

AshEntity ash_scene_find(const AshScene *scene, const char *name) {
    AshEntity entity = ash_scene_next(scene, 0);
    while (entity && strcmp(ash_entity_name(scene, entity), name) != 0) {
        entity = ash_scene_next(scene, entity);
    }
    return entity;
}

/* The tree */

static bool is_stale(const AshScene *scene, AshEntity entity) {
    return entity && !node_of(scene, entity);
}

AshEntity ash_entity_parent(const AshScene *scene, AshEntity entity) {
    return entity_at(scene, node_at(scene, node_of(scene, entity))->parent);
}

AshEntity ash_entity_first_child(const AshScene *scene, AshEntity entity) {
    if (is_stale(scene, entity)) return 0;
    return entity_at(scene, node_at(scene, node_of(scene, entity))->first_child);
}

AshEntity ash_entity_next_sibling(const AshScene *scene, AshEntity entity) {
    return entity_at(scene, node_at(scene, node_of(scene, entity))->next);
}

uint32_t node_after(const AshScene *scene, uint32_t index, uint32_t top) {
    if (node_at(scene, index)->first_child) return node_at(scene, index)->first_child;
    while (index != top && !node_at(scene, index)->next) index = node_at(scene, index)->parent;
    return index == top ? 0 : node_at(scene, index)->next;
}

AshEntity ash_scene_next(const AshScene *scene, AshEntity entity) {
    if (is_stale(scene, entity)) return 0;
    return entity_at(scene, node_after(scene, node_of(scene, entity), 0));
}

static bool is_within(const AshScene *scene, uint32_t index, uint32_t top) {
    if (!node_at(scene, top)->first_child) return index == top;
    while (index && index != top) index = node_at(scene, index)->parent;
    return index == top;
}

bool ash_entity_set_parent(AshScene *scene, AshEntity entity, AshEntity parent, AshEntity before,
                           AshError *error) {
    uint32_t index = node_of(scene, entity);
    if (!index || is_stale(scene, parent) || is_stale(scene, before)) {
        return ash_fail(error, "the entity no longer exists");
    }
    if (is_within(scene, node_of(scene, parent), index)) {
        return ash_fail(error, "an entity cannot be put under itself or one of its descendants");
    }
    if (before && ash_entity_parent(scene, before) != parent) {
        return ash_fail(error, "an entity can be put only in front of a child of its new parent");
    }
    if (before == entity) return true;
    detach(scene, index);
    attach(scene, index, node_of(scene, parent), node_of(scene, before));
    return true;
}
