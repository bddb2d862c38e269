/* Copying scenes and subtrees. Components are copied byte for byte; then their text is moved into
 * the new scene's keeping, and their references are pointed at the copies. */
#include <string.h>

#include "scene/fields.h"
#include "scene/scene.h"

static void visit_fields(AshScene *scene, const AshComponentDesc *desc, uint8_t *data,
                         PlaceVisitor *visit, void *context) {
    for (int i = 0; data && i < desc->field_count; i++) {
        const AshField *field = &desc->fields[i];
        if (type_is_text(field->type) || field->type == ASH_TYPE_ENTITY) {
            visit(scene, field->type, data + field->offset, context);
        }
    }
}

void node_visit_places(AshScene *scene, uint32_t index, PlaceVisitor *visit, void *context) {
    if (index == 0) {
        visit_fields(scene, ash_environment_desc(), (uint8_t *)&scene->environment, visit, context);
    }
    for (const Pool *pool = scene->pools; pool < scene->pools + scene->pool_count; pool++) {
        visit_fields(scene, &pool->desc, pool_get(pool, index), visit, context);
    }
    const Node *node = &scene->nodes.items[index];
    for (int i = 0; i < node->notes.count; i++) {
        Note *note = &node->notes.items[i];
        visit(scene, ASH_TYPE_TEXT, (void *)&note->name, context);
        visit(scene, note->value.type, &note->value.entity, context);
    }
}

void scene_visit_places(AshScene *scene, PlaceVisitor *visit, void *context) {
    for (int i = 0; i < scene->nodes.count; i++) {
        node_visit_places(scene, (uint32_t)i, visit, context);
    }
}

static void own_text(AshScene *scene, AshType type, void *place, void *context) {
    (void)context;
    const char **text = place;
    if (type_is_text(type)) *text = ash_scene_text(scene, *text);
}

static void copy_notes(Node *to, const Node *from) {
    memset(&to->notes, 0, sizeof to->notes);
    for (int i = 0; i < from->notes.count; i++) ARRAY_PUSH(to->notes, from->notes.items[i]);
}

AshScene *ash_scene_clone(const AshScene *scene) {
    AshScene *clone = scene_create_like(scene);
    clone->nodes.count = 0;
    for (int i = 0; i < scene->nodes.count; i++) {
        const Node *node = &scene->nodes.items[i];
        ARRAY_PUSH(clone->nodes, *node);
        copy_notes(&clone->nodes.items[i], node);
        if (node->id) map_put(&clone->by_id, (uint64_t)node->id, (void *)(intptr_t)i);
    }
    for (int i = 0; i < scene->pool_count; i++) pool_copy_rows(&clone->pools[i], &scene->pools[i]);
    for (int i = 0; i < scene->state_keys.count; i++) {
        ash_scene_set_state(clone, scene->state_keys.items[i], scene->state_texts.items[i]);
    }
    clone->first_free = scene->first_free;
    clone->environment = scene->environment;
    clone->world = scene->world;
    clone->poses.children_are_stale = true;
    scene_visit_places(clone, own_text, NULL);
    return clone;
}

static void take_surroundings(AshScene *scene, const AshScene *from) {
    scene->world = from->world;
    scene->packs = from->packs;
    scene->content = from->content;
    scene->smooth = from->smooth;
}

void ash_scene_swap(AshScene *a, AshScene *b) {
    AshScene *first = memory_copy(a, sizeof *a);
    *a = *b;
    take_surroundings(a, first);
    take_surroundings(first, b);
    *b = *first;
    free(first);
}

/* Subtrees */

/* `context` maps the ids of originals to the nodes of their copies. */
static void follow_copy(AshScene *scene, AshType type, void *place, void *context) {
    AshEntity *entity = place;
    if (type != ASH_TYPE_ENTITY) return;
    uintptr_t copy = (uintptr_t)map_get(context, (uint64_t)handle_id(*entity));
    if (copy) *entity = entity_at(scene, (uint32_t)copy);
}

static uint32_t copy_node(AshScene *scene, const AshScene *from, uint32_t index, uint32_t parent) {
    AshEntity entity = entity_create(scene, from->nodes.items[index].id, parent);
    uint32_t copy = ash_entity_index(entity);
    for (int i = 0; i < from->pool_count; i++) {
        if (!pool_get(&from->pools[i], index)) continue;
        void *data = pool_add(&scene->pools[i], entity); /* may move the original */
        memcpy(data, pool_get(&from->pools[i], index), from->pools[i].desc.size);
    }
    copy_notes(&scene->nodes.items[copy], &from->nodes.items[index]);
    if (from != scene) node_visit_places(scene, copy, own_text, NULL);
    return copy;
}

AshEntity scene_graft(AshScene *scene, const AshScene *from, uint32_t top, AshEntity parent,
                      AshEntity before) {
    Map copies = {0};
    AshEntity first = 0;
    uint32_t index = top ? top : node_after(from, 0, 0);
    for (; index; index = node_after(from, index, top)) {
        Node node = from->nodes.items[index];
        uintptr_t above = (uintptr_t)map_get(&copies, (uint64_t)from->nodes.items[node.parent].id);
        uint32_t copy = copy_node(scene, from, index, (uint32_t)above);
        map_put(&copies, (uint64_t)node.id, (void *)(uintptr_t)copy);
        if (!above) ash_entity_set_parent(scene, entity_at(scene, copy), parent, before, NULL);
        if (!first) first = entity_at(scene, copy);
    }
    int cursor = 0;
    for (void *copy; (copy = map_next(&copies, &cursor));) {
        node_visit_places(scene, (uint32_t)(uintptr_t)copy, follow_copy, &copies);
    }
    map_free(&copies);
    return first;
}

AshEntity ash_entity_clone(AshScene *scene, AshEntity entity) {
    if (!node_of(scene, entity)) return 0;
    return scene_graft(scene, scene, node_of(scene, entity), ash_entity_parent(scene, entity),
                       ash_entity_next_sibling(scene, entity));
}
