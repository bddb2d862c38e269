/* Kinds of component, the components of an entity, and queries over them. */
#include <string.h>

#include "base/suggest.h"
#include "scene/fields.h"
#include "scene/scene.h"
#include "scene/scene_file.h"

static bool is_component(const AshScene *scene, AshComponent component) {
    return component > 0 && component < scene->pool_count && scene->pools[component].desc.name;
}

AshComponent ash_scene_register(AshScene *scene, const AshComponentDesc *desc, AshError *error) {
    if (!fields_check(desc, error)) return ASH_NO_COMPONENT;
    if (ash_scene_find_component(scene, desc->name, NULL) || is_entity_key(desc->name)) {
        ash_fail(error, "component \"%s\": that name is taken", desc->name);
        return ASH_NO_COMPONENT;
    }
    if (scene->pool_count == MAX_COMPONENTS) {
        ash_fail(error, "component \"%s\": a scene can have only %d kinds of its own", desc->name,
                 MAX_COMPONENTS - ASH_FIRST_USER_COMPONENT);
        return ASH_NO_COMPONENT;
    }
    AshComponent component = scene->pool_count++;
    pool_init(&scene->pools[component], desc);
    if (scene_adopt_unknown(scene, component, error)) return component;
    pool_free(&scene->pools[--scene->pool_count]);
    return ASH_NO_COMPONENT;
}

AshComponent ash_scene_next_component(const AshScene *scene, AshComponent component) {
    while (++component < scene->pool_count) {
        if (is_component(scene, component)) return component;
    }
    return ASH_NO_COMPONENT;
}

AshComponent ash_scene_find_component(const AshScene *scene, const char *name, AshError *error) {
    for (AshComponent kind = 0; (kind = ash_scene_next_component(scene, kind));) {
        if (strcmp(scene->pools[kind].desc.name, name) == 0) return kind;
    }
    Suggestion suggestion = {.word = name};
    for (AshComponent kind = 0; error && (kind = ash_scene_next_component(scene, kind));) {
        suggestion_consider(&suggestion, scene->pools[kind].desc.name);
    }
    ash_fail(error, "there is no component \"%s\"%s", name, suggestion_hint(&suggestion));
    return ASH_NO_COMPONENT;
}

const AshComponentDesc *ash_component_desc(const AshScene *scene, AshComponent component) {
    return is_component(scene, component) ? &scene->pools[component].desc : NULL;
}

void *ash_entity_add(AshScene *scene, AshEntity entity, AshComponent component) {
    if (!node_of(scene, entity) || !is_component(scene, component)) return NULL;
    return pool_add(&scene->pools[component], entity);
}

void *ash_entity_get(const AshScene *scene, AshEntity entity, AshComponent component) {
    if ((unsigned)component >= MAX_COMPONENTS) return NULL;
    return pool_get(&scene->pools[component], node_of(scene, entity));
}

AshTransform *ash_entity_transform(const AshScene *scene, AshEntity entity) {
    return ash_entity_get(scene, entity, ASH_TRANSFORM);
}

void ash_entity_remove(AshScene *scene, AshEntity entity, AshComponent component) {
    if (component <= ASH_TRANSFORM || !ash_entity_get(scene, entity, component)) return;
    uint32_t index = ash_entity_index(entity);
    pool_remove(&scene->pools[component], index);
    node_drop_notes(scene, index, component, NULL);
    if (component == ASH_SCRIPT) node_drop_notes(scene, index, NOTE_IS_PROPERTY, NULL);
}

bool ash_scene_set_field(AshScene *scene, const AshField *field, void *data, AshValue value,
                         AshError *error) {
    if (!data) return ash_fail(error, "\"%s\" cannot be set: its component is gone", field->name);
    if (!ash_field_fit(field, &value, error)) return false;
    if (type_is_text(field->type)) value.text = ash_scene_text(scene, value.text);
    field_put(field, data, value);
    return true;
}

/* Queries */

AshComponentArray ash_scene_components(const AshScene *scene, AshComponent component) {
    if (!is_component(scene, component)) return (AshComponentArray){0};
    const Pool *pool = &scene->pools[component];
    return (AshComponentArray){pool->items, pool->entities.items, pool->desc.size,
                               pool->entities.count};
}

static bool fetch_others(const AshScene *scene, AshQuery *query) {
    for (int i = 1; i < ASH_MAX_QUERY && query->with[i]; i++) {
        if ((unsigned)query->with[i] >= MAX_COMPONENTS) return false;
        query->data[i] = pool_get(&scene->pools[query->with[i]], ash_entity_index(query->entity));
        if (!query->data[i]) return false;
    }
    return true;
}

/* From the last row to the first, so that a row which fills a gap has been visited already. */
bool ash_query_next(const AshScene *scene, AshQuery *query) {
    if (!is_component(scene, query->with[0])) return false;
    const Pool *pool = &scene->pools[query->with[0]];
    if (!query->started || query->remaining > pool->entities.count) {
        query->started = true;
        query->remaining = pool->entities.count;
    }
    while (query->remaining > 0) {
        int row = --query->remaining;
        query->entity = pool->entities.items[row];
        query->data[0] = pool_row(pool, row);
        if (fetch_others(scene, query)) return true;
    }
    return false;
}
