/* Reading scene files.
 *
 * The first pass takes what the field tables know, and any fault there stops the load. The second
 * keeps the rest as notes, and whatever it reports is only a doubt. */
#include "ashlar/content.h"
#include "ashlar/model.h"
#include "base/suggest.h"
#include "scene/fields.h"
#include "scene/scene.h"
#include "scene/scene_file.h"

const AshFormat scene_format = {.name = "scene"};

typedef struct Reader {
    AshScene *scene;
    bool is_fragment;  /* may refer to entities that are not in it */
    AshNames *checked; /* the files that have been looked at; NULL to look at none */
} Reader;

static AshEntity read_id(AshJson *object, const char *key) {
    return entity_handle(0, ash_json_int(object, key, 0, 1, MAX_ENTITY_ID));
}

AshValue field_read(const AshField *field, AshJson *object, const char *key) {
    AshValue value = ash_field_initial(field);
    Range range = field_range(field);
    double parts[3];
    switch (field->type) {
    case ASH_TYPE_BOOL:
        value.flag = ash_json_bool(object, key, value.flag);
        break;
    case ASH_TYPE_COLOR:
        value.color = ash_json_color(object, key, value.color);
        break;
    case ASH_TYPE_ENTITY:
        value.entity = read_id(object, key);
        break;
    case ASH_TYPE_INT:
        value.number = ash_json_int(object, key, (int)value.number, (int)range.min, (int)range.max);
        break;
    case ASH_TYPE_NUMBER:
        value.number = ash_json_number(object, key, value.number, range.min, range.max);
        break;
    case ASH_TYPE_CHOICE:
        value.number = ash_json_choice(object, key, (int)value.number, field->choices);
        break;
    case ASH_TYPE_VEC3:
        if (!ash_json_numbers(object, key, parts, 3, range.min, range.max)) break;
        value.vec3 = (AshVec3){parts[0], parts[1], parts[2]};
        break;
    default:
        value.text = ash_json_string(object, key, value.text);
    }
    return value;
}

/* Turns an id that was read from `source` into a handle. */
static AshEntity resolve(const Reader *reader, AshEntity id, const AshJson *source) {
    AshEntity entity = ash_scene_find_id(reader->scene, handle_id(id));
    if (entity || !id) return entity;
    if (!reader->is_fragment) ash_json_fail(source, "no entity has the id %d", handle_id(id));
    return id;
}

static void read_fields(const Reader *reader, const AshComponentDesc *desc, AshJson *object,
                        void *data) {
    for (const AshField *field = desc->fields; field < desc->fields + desc->field_count; field++) {
        if (field->transient) continue;
        AshValue value = field_read(field, object, field->name);
        if (type_is_text(field->type)) value.text = ash_scene_text(reader->scene, value.text);
        if (field->type == ASH_TYPE_ENTITY) {
            value.entity = resolve(reader, value.entity, ash_json_get(object, field->name));
        }
        field_put(field, data, value);
    }
}

static AshType property_type(AshJson *member) {
    switch (ash_json_kind(member)) {
    case ASH_JSON_BOOL:
        return ASH_TYPE_BOOL;
    case ASH_JSON_NUMBER:
        return ASH_TYPE_NUMBER;
    case ASH_JSON_STRING:
        return ASH_TYPE_TEXT;
    case ASH_JSON_ARRAY:
        return ASH_TYPE_VEC3;
    case ASH_JSON_OBJECT:
        if (ash_json_get(member, "color")) return ASH_TYPE_COLOR;
        if (ash_json_get(member, "entity")) return ASH_TYPE_ENTITY;
        ash_json_fail(member, "a property in { } must hold a \"color\" or an \"entity\"");
        return ASH_TYPE_NONE;
    default:
        return ASH_TYPE_NONE;
    }
}

static void read_properties(const Reader *reader, AshEntity entity, AshJson *properties) {
    for (int i = 0; i < ash_json_count(properties); i++) {
        AshJson *member = ash_json_at(properties, i);
        AshField field = {.type = property_type(member)};
        if (field.type == ASH_TYPE_NONE) continue;
        bool is_tagged = ash_json_kind(member) == ASH_JSON_OBJECT;
        const char *tag = is_tagged ? TYPE_NAMES[field.type - ASH_TYPE_BOOL] : NULL;
        AshValue value = field_read(&field, member, tag);
        if (field.type == ASH_TYPE_ENTITY) value.entity = resolve(reader, value.entity, member);
        ash_entity_set_property(reader->scene, entity, ash_json_key(member), value);
    }
}

static void read_component(const Reader *reader, AshEntity entity, AshComponent component,
                           AshJson *value) {
    AshScene *scene = reader->scene;
    if (ash_json_kind(value) == ASH_JSON_NULL) return;
    void *data = ash_entity_add(scene, entity, component);
    if (component == ASH_NAME) {
        ((AshName *)data)->name = ash_scene_text(scene, ash_json_string(value, NULL, ""));
        return;
    }
    AshJson *object = ash_json_object(value, NULL);
    read_fields(reader, ash_component_desc(scene, component), object, data);
    if (component == ASH_SCRIPT) {
        read_properties(reader, entity, ash_json_object(object, "properties"));
    }
}

static void read_entity(const Reader *reader, AshEntity entity, AshJson *object) {
    for (int i = 0; i < ash_json_count(object); i++) {
        AshJson *member = ash_json_at(object, i);
        AshComponent kind = ash_scene_find_component(reader->scene, ash_json_key(member), NULL);
        if (kind) read_component(reader, entity, kind, member);
    }
    AshJson *source = ash_json_get(object, "parent");
    AshEntity parent = resolve(reader, read_id(object, "parent"), source);
    AshError error;
    if (!ash_entity_exists(reader->scene, parent)) return;
    if (!ash_entity_set_parent(reader->scene, entity, parent, 0, &error)) {
        ash_json_fail(source, "%s", error.message);
    }
}

/* In the order of the list, so that the entity at position i is node i + 1. */
static void create_entities(AshScene *scene, AshJson *list) {
    for (int i = 0; i < ash_json_count(list); i++) {
        int id = handle_id(read_id(ash_json_object(ash_json_at(list, i), NULL), "id"));
        if (id > scene->last_id) scene->last_id = id; /* entities without one count on from it */
    }
    for (int i = 0; i < ash_json_count(list); i++) {
        AshJson *object = ash_json_at(list, i);
        int id = handle_id(read_id(object, "id"));
        if (ash_scene_find_id(scene, id)) {
            ash_json_fail(ash_json_get(object, "id"), "another entity has the id %d", id);
        }
        entity_create(scene, id, 0);
    }
}

static void read_known(const Reader *reader, AshJson *root) {
    AshScene *scene = reader->scene;
    AshJson *list = ash_json_array(ash_json_require(root, "entities"), NULL);
    create_entities(scene, list);
    read_fields(reader, ash_environment_desc(), ash_json_object(root, "environment"),
                &scene->environment);
    for (int i = 0; i < ash_json_count(list); i++) {
        AshJson *object = ash_json_object(ash_json_at(list, i), NULL);
        read_entity(reader, entity_at(scene, (uint32_t)i + 1), object);
    }
}

/* The second pass */

static void keep(AshScene *scene, uint32_t index, AshComponent owner, const AshJson *member) {
    AshJsonWriter *writer = ash_json_start(ASH_JSON_ONE_LINE);
    ash_json_put_value(writer, NULL, member);
    char *text = ash_json_finish(writer);
    Note note = {owner, ash_json_key(member), {ASH_TYPE_TEXT, .text = text}};
    node_add_note(scene, index, scene->nodes.items[index].notes.count, note);
    free(text);
}

static void check_model(const char *file, AshProblems *problems) {
    AshModelInfo info;
    AshError error;
    if (!ash_model_inspect(file, &info, &error)) problems_add_error(problems, &error);
    ash_model_info_free(&info);
}

/* Looks for the file or the block that a field names. */
static void check_name(const Reader *reader, AshComponent owner, const AshField *field,
                       AshJson *member) {
    if (ash_json_kind(member) != ASH_JSON_STRING) return;
    const char *name = ash_json_string(member, NULL, "");
    AshError error;
    if (*name && owner == ASH_RENDERABLE && field->offset == offsetof(AshRenderable, block)) {
        const AshContent *content = ash_scene_content(reader->scene, NULL);
        AshBlock block;
        if (content && !ash_block_find(content, name, &block, &error)) {
            ash_json_fail(member, "%s", error.message);
        }
    }
    if (!*name || field->type != ASH_TYPE_FILE || names_find(reader->checked, name) >= 0) return;
    char *file = ash_scene_find_file(reader->scene, name, &error);
    if (file) names_add(reader->checked, name);
    if (file && field->file_kind == ASH_FILE_MODEL) check_model(file, &reader->scene->doubts);
    if (!file) ash_json_fail(member, "%s", error.message);
    free(file);
}

static void keep_unknown_fields(const Reader *reader, uint32_t index, AshComponent owner,
                                const AshComponentDesc *desc, AshJson *object) {
    for (int i = 0; i < ash_json_count(object); i++) {
        AshJson *member = ash_json_at(object, i);
        if (owner == ASH_SCRIPT && strcmp(ash_json_key(member), "properties") == 0) continue;
        const AshField *field = ash_field_find(desc, ash_json_key(member), NULL);
        if (!field) keep(reader->scene, index, owner, member);
        if (field && reader->checked) check_name(reader, owner, field, member);
    }
}

/* An object may be a component of some other program, unless its name is nearly one of ours. */
static void doubt_component(const AshScene *scene, const AshJson *member) {
    Suggestion suggestion = {.word = ash_json_key(member)};
    suggestion_consider(&suggestion, "parent");
    for (AshComponent kind = 0; (kind = ash_scene_next_component(scene, kind));) {
        suggestion_consider(&suggestion, ash_component_desc(scene, kind)->name);
    }
    if (!suggestion.best && ash_json_kind(member) == ASH_JSON_OBJECT) return;
    json_fail_at_key(member, "unknown component \"%s\"%s", suggestion.word,
                     suggestion_hint(&suggestion));
}

static void keep_unknown_components(const Reader *reader, uint32_t index, AshJson *object) {
    AshScene *scene = reader->scene;
    for (int i = 0; i < ash_json_count(object); i++) {
        AshJson *member = ash_json_at(object, i);
        AshComponent kind = ash_scene_find_component(scene, ash_json_key(member), NULL);
        if (kind) {
            keep_unknown_fields(reader, index, kind, ash_component_desc(scene, kind), member);
        } else if (!is_entity_key(ash_json_key(member))) {
            keep(scene, index, NOTE_OF_ENTITY, member);
            doubt_component(scene, member);
        }
    }
}

static void keep_unknown(const Reader *reader, AshJson *root) {
    ash_json_report_unknown(root);
    for (int i = 0; i < ash_json_count(root); i++) {
        AshJson *member = ash_json_at(root, i);
        const char *key = ash_json_key(member);
        if (strcmp(key, "environment") == 0) {
            keep_unknown_fields(reader, 0, NOTE_OF_ENVIRONMENT, ash_environment_desc(), member);
        } else if (strcmp(key, "entities") == 0) {
            for (int k = 0; k < ash_json_count(member); k++) {
                keep_unknown_components(reader, (uint32_t)k + 1, ash_json_at(member, k));
            }
        } else if (strcmp(key, "version") != 0) {
            keep(reader->scene, 0, NOTE_OF_ENTITY, member);
        }
    }
}

/* Whole documents */

/* Fills the reader's scene from the text or, without any, from the file `name`. After a fault it
 * destroys the scene and returns NULL. */
static AshScene *read_document(Reader reader, const char *name, const char *text,
                               AshProblems *problems) {
    AshScene *scene = reader.scene;
    if (!scene) return NULL;
    AshProblems *found = &scene->doubts;
    AshJson *root = text ? ash_format_parse(&scene_format, name, text, found)
                         : ash_format_load(&scene_format, name, found);
    read_known(&reader, root);
    bool is_sound = found->count == 0;
    if (is_sound) keep_unknown(&reader, root);
    ash_json_free(root);
    if (is_sound) return scene;
    problems_add_all(problems, found);
    ash_scene_destroy(scene);
    return NULL;
}

static AshScene *create_empty(const AshSceneDesc *desc, AshProblems *problems) {
    AshSceneDesc empty = desc ? *desc : (AshSceneDesc){0};
    empty.empty = true;
    AshError error;
    AshScene *scene = ash_scene_create(&empty, &error);
    if (!scene) problems_add_error(problems, &error);
    return scene;
}

AshScene *ash_scene_parse(const AshSceneDesc *desc, const char *name, const char *text,
                          AshProblems *problems) {
    return read_document((Reader){.scene = create_empty(desc, problems)}, name, text, problems);
}

AshScene *ash_scene_load(const AshSceneDesc *desc, const char *path, AshProblems *problems) {
    return ash_scene_parse(desc, path, NULL, problems);
}

void scene_check(const AshSceneDesc *desc, const char *path, AshProblems *problems) {
    AshNames checked = {0};
    Reader reader = {.scene = create_empty(desc, problems), .checked = &checked};
    AshScene *scene = read_document(reader, path, NULL, problems);
    if (scene) problems_add_all(problems, &scene->doubts);
    ash_scene_destroy(scene);
    ash_names_free(&checked);
}

/* A stale handle still holds its id, so it can find the entity that has that id now. */
static void revive_reference(AshScene *scene, AshType type, void *place, void *context) {
    (void)context;
    AshEntity *entity = place;
    AshEntity living = type == ASH_TYPE_ENTITY ? ash_scene_find_id(scene, handle_id(*entity)) : 0;
    if (living) *entity = living;
}

AshEntity ash_entity_from_text(AshScene *scene, const char *text, AshEntity parent,
                               AshEntity before, AshError *error) {
    bool has_place = before ? node_of(scene, before) && ash_entity_parent(scene, before) == parent
                            : !parent || node_of(scene, parent);
    if (!has_place) {
        ash_fail(error, "the place for the entities no longer exists");
        return 0;
    }
    AshProblems problems = {0};
    Reader reader = {.scene = scene_create_like(scene), .is_fragment = true};
    AshScene *fragment = read_document(reader, "entities", text, &problems);
    if (!ash_problems_finish(&problems, error) || !fragment) return 0;
    AshEntity first = scene_graft(scene, fragment, 0, parent, before);
    scene_visit_places(scene, revive_reference, NULL);
    ash_scene_destroy(fragment);
    if (!first) ash_fail(error, "the text holds no entities");
    return first;
}

/* Components that are registered late */

/* The JSON that a node keeps under `name`, or NULL. */
static AshJson *parse_kept(const AshScene *scene, uint32_t index, const char *name,
                           AshProblems *problems) {
    const Node *node = &scene->nodes.items[index];
    for (int i = 0; i < node->notes.count; i++) {
        const Note *note = &node->notes.items[i];
        if (note->owner != NOTE_OF_ENTITY || strcmp(note->name, name) != 0) continue;
        char *label = string_format("%s of entity %d", name, node->id);
        AshJson *value = ash_json_parse(label, note->value.text, problems);
        free(label);
        return value;
    }
    return NULL;
}

bool scene_adopt_unknown(AshScene *scene, AshComponent component, AshError *error) {
    const AshComponentDesc *desc = ash_component_desc(scene, component);
    const Reader reader = {.scene = scene, .is_fragment = true};
    AshProblems problems = {0};
    for (uint32_t index = 0; (index = node_after(scene, index, 0));) {
        AshJson *value = parse_kept(scene, index, desc->name, &problems);
        if (value) read_component(&reader, entity_at(scene, index), component, value);
        ash_json_free(value);
    }
    for (uint32_t index = 0; problems.count == 0 && (index = node_after(scene, index, 0));) {
        AshJson *value = parse_kept(scene, index, desc->name, &problems);
        keep_unknown_fields(&reader, index, component, desc, value);
        node_drop_notes(scene, index, NOTE_OF_ENTITY, desc->name);
        ash_json_free(value);
    }
    return ash_problems_finish(&problems, error);
}
