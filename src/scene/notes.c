/* What an entity holds outside its field tables: script properties, and keys that nothing knew. */
#include <string.h>

#include "scene/fields.h"
#include "scene/scene.h"

void node_add_note(AshScene *scene, uint32_t index, int position, Note note) {
    Node *node = &scene->nodes.items[index];
    note.name = ash_scene_text(scene, note.name);
    if (type_is_text(note.value.type)) note.value.text = ash_scene_text(scene, note.value.text);
    ARRAY_RESERVE(node->notes, node->notes.count + 1);
    Note *place = &node->notes.items[position];
    memmove(place + 1, place, (size_t)(node->notes.count++ - position) * sizeof *place);
    *place = note;
}

void node_drop_notes(AshScene *scene, uint32_t index, AshComponent owner, const char *name) {
    Node *node = &scene->nodes.items[index];
    int kept = 0;
    for (int i = 0; i < node->notes.count; i++) {
        Note note = node->notes.items[i];
        bool matches = note.owner == owner && (!name || strcmp(note.name, name) == 0);
        if (!matches) node->notes.items[kept++] = note;
    }
    node->notes.count = kept;
}

/* Properties come first among the notes, in order of name. */
static const Note *property_at(const AshScene *scene, AshEntity entity, int position) {
    const Node *node = &scene->nodes.items[node_of(scene, entity)];
    if (position < 0 || position >= node->notes.count) return NULL;
    const Note *note = &node->notes.items[position];
    return note->owner == NOTE_IS_PROPERTY ? note : NULL;
}

/* Where a property is, or would go. */
static int position_of(const AshScene *scene, AshEntity entity, const char *name) {
    for (int position = 0;; position++) {
        const Note *note = property_at(scene, entity, position);
        if (!note || strcmp(note->name, name) >= 0) return position;
    }
}

void ash_entity_set_property(AshScene *scene, AshEntity entity, const char *name, AshValue value) {
    if (!ash_entity_get(scene, entity, ASH_SCRIPT)) return;
    uint32_t index = ash_entity_index(entity);
    node_drop_notes(scene, index, NOTE_IS_PROPERTY, name);
    if (type_size(value.type) == 0) return;
    node_add_note(scene, index, position_of(scene, entity, name),
                  (Note){NOTE_IS_PROPERTY, name, value});
}

AshValue ash_entity_property(const AshScene *scene, AshEntity entity, const char *name) {
    const Note *note = property_at(scene, entity, position_of(scene, entity, name));
    return note && strcmp(note->name, name) == 0 ? note->value : (AshValue){0};
}

const char *ash_entity_property_name(const AshScene *scene, AshEntity entity, int index) {
    const Note *note = property_at(scene, entity, index);
    return note ? note->name : NULL;
}
