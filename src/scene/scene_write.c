/* Writing scene files. Entities come in the order of the tree, components and fields in the order
 * of their tables, and a field at its default is left out, so a diff shows only what changed. */
#include <stdio.h>

#include "scene/fields.h"
#include "scene/scene.h"
#include "scene/scene_file.h"

typedef struct Writer {
    const AshScene *scene;
    AshJsonWriter *json;
} Writer;

static void put_color(AshJsonWriter *json, const char *key, AshColor color) {
    char text[sizeof "#rrggbbaa"];
    snprintf(text, sizeof text, "#%02x%02x%02x%02x", color.r, color.g, color.b, color.a);
    if (color.a == UINT8_MAX) text[sizeof "#rrggbb" - 1] = '\0';
    ash_json_put_string(json, key, text);
}

static void put_value(const Writer *writer, const char *key, AshValue value) {
    switch (value.type) {
    case ASH_TYPE_BOOL:
        ash_json_put_bool(writer->json, key, value.flag);
        break;
    case ASH_TYPE_COLOR:
        put_color(writer->json, key, value.color);
        break;
    case ASH_TYPE_TEXT:
    case ASH_TYPE_FILE:
        ash_json_put_string(writer->json, key, value.text);
        break;
    case ASH_TYPE_VEC3:
        ash_json_put_numbers(writer->json, key,
                             (double[]){value.vec3.x, value.vec3.y, value.vec3.z}, 3);
        break;
    case ASH_TYPE_ENTITY:
        if (ash_entity_exists(writer->scene, value.entity)) {
            ash_json_put_int(writer->json, key, handle_id(value.entity));
        } else {
            ash_json_put_string(writer->json, key, NULL);
        }
        break;
    default:
        ash_json_put_number(writer->json, key, value.number);
    }
}

static bool is_written(const Writer *writer, const AshField *field, AshValue value) {
    if (field->transient) return false;
    if (field->type == ASH_TYPE_ENTITY) return ash_entity_exists(writer->scene, value.entity);
    return !ash_value_equal(value, ash_field_initial(field));
}

static void put_fields(const Writer *writer, const AshComponentDesc *desc, const void *data) {
    for (int i = 0; i < desc->field_count; i++) {
        const AshField *field = &desc->fields[i];
        AshValue value = ash_field_get(field, data);
        if (!is_written(writer, field, value)) continue;
        if (field->type == ASH_TYPE_CHOICE && ash_field_fit(field, &value, NULL)) {
            value = (AshValue){ASH_TYPE_TEXT, .text = field->choices[(int)value.number]};
        }
        put_value(writer, field->name, value);
    }
}

static void put_unknown(const Writer *writer, uint32_t index, AshComponent owner) {
    const Node *node = &writer->scene->nodes.items[index];
    for (int i = 0; i < node->notes.count; i++) {
        const Note *note = &node->notes.items[i];
        if (note->owner != owner) continue;
        AshProblems none = {0};
        AshJson *value = ash_json_parse(note->name, note->value.text, &none);
        ash_json_put_value(writer->json, note->name, value);
        ash_json_free(value);
        ash_problems_finish(&none, NULL);
    }
}

/* JSON cannot tell a colour from text or an entity from a number, so those two are tagged. */
static void put_properties(const Writer *writer, AshEntity entity) {
    if (!ash_entity_property_name(writer->scene, entity, 0)) return;
    ash_json_begin_object(writer->json, "properties");
    const char *name;
    for (int i = 0; (name = ash_entity_property_name(writer->scene, entity, i)); i++) {
        AshValue value = ash_entity_property(writer->scene, entity, name);
        bool is_tagged = value.type == ASH_TYPE_COLOR || value.type == ASH_TYPE_ENTITY;
        if (is_tagged) ash_json_begin_object(writer->json, name);
        put_value(writer, is_tagged ? TYPE_NAMES[value.type - ASH_TYPE_BOOL] : name, value);
        if (is_tagged) ash_json_end(writer->json);
    }
    ash_json_end(writer->json);
}

static void put_entity(const Writer *writer, uint32_t index, bool with_parent) {
    const AshScene *scene = writer->scene;
    AshEntity entity = entity_at(scene, index), parent = ash_entity_parent(scene, entity);
    ash_json_begin_object(writer->json, NULL);
    ash_json_put_int(writer->json, "id", handle_id(entity));
    ash_json_put_string(writer->json, "name", ash_entity_name(scene, entity));
    if (parent && with_parent) ash_json_put_int(writer->json, "parent", handle_id(parent));
    for (AshComponent kind = ASH_NAME; (kind = ash_scene_next_component(scene, kind));) {
        const void *data = ash_entity_get(scene, entity, kind);
        if (!data) continue;
        ash_json_begin_object(writer->json, ash_component_desc(scene, kind)->name);
        put_fields(writer, ash_component_desc(scene, kind), data);
        if (kind == ASH_SCRIPT) put_properties(writer, entity);
        put_unknown(writer, index, kind);
        ash_json_end(writer->json);
    }
    put_unknown(writer, index, NOTE_OF_ENTITY);
    ash_json_end(writer->json);
}

/* The subtree at `top`; with 0, the whole scene. */
static char *write_document(const AshScene *scene, uint32_t top) {
    const Writer *writer = &(Writer){scene, ash_json_start(ASH_JSON_INDENTED)};
    ash_json_begin_object(writer->json, NULL);
    ash_format_put_version(&scene_format, writer->json);
    if (top == 0) {
        put_unknown(writer, 0, NOTE_OF_ENTITY);
        ash_json_begin_object(writer->json, "environment");
        put_fields(writer, ash_environment_desc(), &scene->environment);
        put_unknown(writer, 0, NOTE_OF_ENVIRONMENT);
        ash_json_end(writer->json);
    }
    ash_json_begin_array(writer->json, "entities");
    uint32_t index = top ? top : node_after(scene, 0, 0);
    for (; index; index = node_after(scene, index, top)) put_entity(writer, index, index != top);
    return ash_json_finish(writer->json);
}

char *ash_scene_to_text(const AshScene *scene) {
    return write_document(scene, 0);
}

char *ash_entity_to_text(const AshScene *scene, AshEntity entity) {
    return node_of(scene, entity) ? write_document(scene, node_of(scene, entity)) : NULL;
}

/* Saving. Components can be written to directly, so their values are checked here. */

static bool check_fields(const AshComponentDesc *desc, const void *data, AshError *error) {
    for (int i = 0; i < desc->field_count; i++) {
        AshValue value = ash_field_get(&desc->fields[i], data);
        if (!desc->fields[i].transient && !ash_field_fit(&desc->fields[i], &value, error)) {
            return false;
        }
    }
    return true;
}

static bool check_entity(const AshScene *scene, AshEntity entity, AshError *error) {
    for (AshComponent kind = 0; (kind = ash_scene_next_component(scene, kind));) {
        const void *data = ash_entity_get(scene, entity, kind);
        if (data && !check_fields(ash_component_desc(scene, kind), data, error)) return false;
    }
    const char *name;
    for (int i = 0; (name = ash_entity_property_name(scene, entity, i)); i++) {
        AshValue value = ash_entity_property(scene, entity, name);
        AshField field = {.name = name, .type = ASH_TYPE_VEC3};
        if (value.type == ASH_TYPE_VEC3 && !ash_field_fit(&field, &value, error)) return false;
    }
    return true;
}

bool ash_scene_save(const AshScene *scene, const char *path, AshError *error) {
    AshError cause;
    if (!check_fields(ash_environment_desc(), &scene->environment, &cause)) {
        return ash_fail(error, "%s: not saved: in the environment, %s", path, cause.message);
    }
    for (AshEntity entity = 0; (entity = ash_scene_next(scene, entity));) {
        if (check_entity(scene, entity, &cause)) continue;
        return ash_fail(error, "%s: not saved: in entity %d (\"%s\"), %s", path, handle_id(entity),
                        ash_entity_name(scene, entity), cause.message);
    }
    char *text = ash_scene_to_text(scene);
    size_t size = strlen(text);
    bool saved = size <= MAX_TEXT_BYTES
                     ? ash_format_write(&scene_format, path, text, error)
                     : ash_fail(error, "%s: not saved: a scene's file can hold at most %d MiB",
                                path, MAX_TEXT_BYTES >> 20);
    free(text);
    return saved;
}
