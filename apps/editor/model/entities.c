#include "editor/model/entities.h"

#include <ctype.h>

#include "ashlar/model.h"

const EntityKind ENTITY_KINDS[] = {
    {.name = "empty"},
    {"cube", ASH_RENDERABLE, ASH_MESH_CUBE},
    {"sphere", ASH_RENDERABLE, ASH_MESH_SPHERE},
    {"pyramid", ASH_RENDERABLE, ASH_MESH_PYRAMID},
    {"plane", ASH_RENDERABLE, ASH_MESH_PLANE},
    {"block", ASH_RENDERABLE, ASH_MESH_BLOCK},
    {.name = "point_light", .component = ASH_POINT_LIGHT},
    {.name = "directional_light", .component = ASH_DIRECTIONAL_LIGHT},
    {.name = "camera", .component = ASH_CAMERA},
    {.name = "smooth_terrain", .component = ASH_SMOOTH_TERRAIN},
    {0},
};

/* Names */

static void set_name(AshScene *scene, AshEntity entity, const char *name) {
    AshName *component = ash_entity_get(scene, entity, ASH_NAME);
    if (component) component->name = ash_scene_text(scene, name);
}

/* The length of "Cube" in "Cube 12". */
static int stem_length(const char *name) {
    enum { MAX_DIGITS = 9 };
    int length = (int)strlen(name), end = length;
    while (end > 0 && length - end < MAX_DIGITS && isdigit((unsigned char)name[end - 1])) end--;
    return end < length && end > 1 && name[end - 1] == ' ' ? end - 1 : length;
}

static void give_free_name(AshScene *scene, AshEntity entity, const char *wanted) {
    int stem = stem_length(wanted);
    long highest = 0;
    for (AshEntity other = 0; (other = ash_scene_next(scene, other));) {
        const char *name = ash_entity_name(scene, other);
        if (other == entity || strncmp(name, wanted, (size_t)stem) != 0) continue;
        if (stem_length(name) != stem) continue;
        long number = name[stem] ? strtol(name + stem, NULL, 10) : 1;
        if (number > highest) highest = number;
    }
    set_name(scene, entity, highest ? FORMAT("%.*s %ld", stem, wanted, highest + 1) : wanted);
}

void entities_rename(Document *document, AshEntity entity, const char *name) {
    const char *old = ash_entity_name(document_scene(document), entity);
    if (old && strcmp(old, name) != 0)
        set_name(document_edit_scene(document, "Rename"), entity, name);
}

/* Making and removing */

static AshEntity create(Document *document, const char *name, AshEntity parent, AshVec3 position) {
    AshScene *scene = document_edit_scene(document, "Create entity");
    AshEntity entity = ash_entity_create(scene, NULL, parent);
    give_free_name(scene, entity, name);
    ash_entity_set_position(scene, entity, position);
    selection_set(&document->selection, entity);
    return entity;
}

AshEntity entities_create(Document *document, const EntityKind *kind, AshEntity parent,
                          AshVec3 position) {
    static const AshVec3 SLANTING_DOWN = {-50, 30, 0};
    AshEntity entity = create(document, TITLE(kind->name), parent, position);
    AshScene *scene = document_scene(document);
    if (!entity || !kind->component) return entity;
    void *component = ash_entity_add(scene, entity, kind->component);
    if (kind->component == ASH_DIRECTIONAL_LIGHT)
        ash_entity_transform(scene, entity)->rotation = SLANTING_DOWN;
    if (kind->component == ASH_RENDERABLE) {
        AshRenderable *renderable = component;
        renderable->mesh = kind->mesh;
        if (kind->mesh == ASH_MESH_BLOCK) renderable->block = "bricks";
    }
    return entity;
}

AshEntity entities_create_from_file(Document *document, const char *path, AshVec3 position) {

    AshEntity entity = create(document, TITLE(STEM_OF(path)), 0, position);
    AshScene *scene = document_scene(document);
    AshRenderable *renderable = ash_entity_add(scene, entity, ASH_RENDERABLE);
    bool is_model = ash_is_model_path(path);
    renderable->mesh = is_model ? ASH_MESH_MODEL : ASH_MESH_SPRITE;
    *(is_model ? &renderable->model : &renderable->texture) = ash_scene_text(scene, path);
    return entity;
}

void entities_delete(Document *document) {
    const EntityList *chosen = &document->selection.chosen;
    if (chosen->count == 0) return;
    AshScene *scene = document_edit_scene(document, "Delete");
    for (int i = 0; i < chosen->count; i++) ash_entity_destroy(scene, chosen->items[i]);
    selection_set(&document->selection, 0);
}

/* Finding a free name walks the scene, so the copies of a large selection keep theirs. */
static void select_copies(Document *document, const EntityList *copies) {
    enum { MOST_RENAMED = 64 };
    AshScene *scene = document_scene(document);
    for (int i = 0; i < copies->count && copies->count <= MOST_RENAMED; i++)
        give_free_name(scene, copies->items[i], ash_entity_name(scene, copies->items[i]));
    selection_set_all(&document->selection, copies);
}

void entities_duplicate(Document *document) {
    if (!selection_last(&document->selection)) return;
    AshScene *scene = document_edit_scene(document, "Duplicate");
    EntityList tops = selection_tops(&document->selection, scene);
    for (int i = 0; i < tops.count; i++) tops.items[i] = ash_entity_clone(scene, tops.items[i]);
    select_copies(document, &tops);
    free(tops.items);
}

static void move_in_tree(AshScene *scene, AshEntity entity, AshEntity parent, AshEntity before) {
    AshPose pose = ash_entity_pose(scene, entity);
    bool changes_parent = ash_entity_parent(scene, entity) != parent;
    if (ash_entity_set_parent(scene, entity, parent, before, NULL) && changes_parent)
        ash_entity_set_pose(scene, entity, &pose);
}

bool entities_reparent(Document *document, AshEntity parent, AshEntity before, AshError *error) {
    const Selection *selection = &document->selection;
    AshScene *scene = document_scene(document);
    if (!selection_last(selection)) return true;
    for (AshEntity above = parent; above; above = ash_entity_parent(scene, above)) {
        if (selection_has(selection, above))
            return ash_fail(error, "an entity cannot go under itself or one of its descendants");
    }
    while (selection_has(selection, before)) before = ash_entity_next_sibling(scene, before);
    document_edit_scene(document, "Reparent");
    EntityList tops = selection_tops(selection, scene);
    for (int i = 0; i < tops.count; i++) move_in_tree(scene, tops.items[i], parent, before);
    free(tops.items);
    return true;
}

/* The clipboard */

char *entities_copy(const Document *document) {
    if (!selection_last(&document->selection)) return NULL;
    AshScene *scene = ash_scene_clone(document_scene(document));
    EntityList tops = selection_tops(&document->selection, scene);
    for (int i = 0; i < tops.count; i++) move_in_tree(scene, tops.items[i], 0, 0);
    while (tops.count > 0 && ash_entity_first_child(scene, 0) != tops.items[0])
        ash_entity_destroy(scene, ash_entity_first_child(scene, 0));
    char *text = ash_scene_to_text(scene);
    free(tops.items);
    ash_scene_destroy(scene);
    return text;
}

bool entities_paste(Document *document, const char *text, AshError *error) {
    AshScene *scene = document_edit_scene(document, "Paste");
    AshEntity entity = ash_entity_from_text(scene, text, 0, 0, NULL);
    if (!entity) {
        document_cancel_step(document);
        return ash_fail(error, "the clipboard holds no entities");
    }
    EntityList copies = {0};
    for (; entity; entity = ash_entity_next_sibling(scene, entity)) *LIST_ADD(copies) = entity;
    select_copies(document, &copies);
    free(copies.items);
    return true;
}

/* Components */

static AshScene *edit_named(Document *document, const char *verb, const char *name) {
    return document_edit_scene(document, text_make_title(FORMAT("%s %s", verb, name)));
}

static AshScene *edit_component(Document *document, const char *verb, AshComponent component) {
    return edit_named(document, verb,
                      ash_component_desc(document_scene(document), component)->name);
}

void entities_add_component(Document *document, AshComponent component) {
    const EntityList *chosen = &document->selection.chosen;
    AshScene *scene = edit_component(document, "add", component);
    for (int i = 0; i < chosen->count; i++) ash_entity_add(scene, chosen->items[i], component);
}

void entities_remove_component(Document *document, AshComponent component) {
    const EntityList *chosen = &document->selection.chosen;
    AshScene *scene = edit_component(document, "remove", component);
    for (int i = 0; i < chosen->count; i++) ash_entity_remove(scene, chosen->items[i], component);
}

void entities_reset_component(Document *document, AshComponent component) {
    const EntityList *chosen = &document->selection.chosen;
    AshScene *scene = edit_component(document, "reset", component);
    const AshComponentDesc *desc = ash_component_desc(scene, component);
    for (int i = 0; i < chosen->count; i++) {
        void *data = ash_entity_get(scene, chosen->items[i], component);
        for (int k = 0; data && k < desc->field_count; k++) {
            const AshField *field = &desc->fields[k];
            ash_scene_set_field(scene, field, data, ash_field_initial(field), NULL);
        }
    }
}

static AshVec3 merge_changed(AshVec3 own, AshVec3 before, AshVec3 after) {
    return (AshVec3){before.x == after.x ? own.x : after.x, before.y == after.y ? own.y : after.y,
                     before.z == after.z ? own.z : after.z};
}

bool entities_set_field(Document *document, AshComponent component, const AshField *field,
                        AshValue value, AshError *error) {
    const EntityList *chosen = &document->selection.chosen;
    AshScene *scene = document_scene(document);
    const void *shown = ash_entity_get(scene, selection_last(&document->selection), component);
    if (!shown) return ash_fail(error, "select an entity that has this component");
    if (!ash_field_fit(field, &value, error)) return false;
    AshValue before = ash_field_get(field, shown);
    if (chosen->count == 1 && ash_value_equal(before, value)) return true;
    edit_named(document, "change", field->name);
    for (int i = 0; i < chosen->count; i++) {
        void *data = ash_entity_get(scene, chosen->items[i], component);
        AshValue own = value;
        if (data && field->type == ASH_TYPE_VEC3)
            own.vec3 = merge_changed(ash_field_get(field, data).vec3, before.vec3, value.vec3);
        if (data) ash_scene_set_field(scene, field, data, own, NULL);
    }
    return true;
}

void entities_set_property(Document *document, const AshField *field, AshValue value) {
    const EntityList *chosen = &document->selection.chosen;
    AshScene *scene = document_scene(document);
    const AshScript *shown =
        ash_entity_get(scene, selection_last(&document->selection), ASH_SCRIPT);
    if (!shown) return;
    edit_named(document, "change", field->name);
    if (ash_value_equal(value, ash_field_initial(field))) value = (AshValue){.type = ASH_TYPE_NONE};
    for (int i = 0; i < chosen->count; i++) {
        const AshScript *script = ash_entity_get(scene, chosen->items[i], ASH_SCRIPT);
        if (script && strcmp(script->file, shown->file) == 0)
            ash_entity_set_property(scene, chosen->items[i], field->name, value);
    }
}

void entities_attach_script(Document *document, const char *path) {
    const EntityList *chosen = &document->selection.chosen;
    if (chosen->count == 0) return;
    AshScene *scene = document_edit_scene(document, "Attach script");
    for (int i = 0; i < chosen->count; i++) {
        AshScript *script = ash_entity_add(scene, chosen->items[i], ASH_SCRIPT);
        if (script) script->file = ash_scene_text(scene, path);
    }
}

bool environment_set_field(Document *document, const AshField *field, AshValue value,
                           AshError *error) {
    if (!ash_field_fit(field, &value, error)) return false;
    AshScene *scene = edit_named(document, "change", field->name);
    return ash_scene_set_field(scene, field, ash_scene_environment(scene), value, error);
}
