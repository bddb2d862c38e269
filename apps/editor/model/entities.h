/* The editor's changes to entities. Each is one step of undo, or joins the step being recorded. */
#ifndef EDITOR_ENTITIES_H
#define EDITOR_ENTITIES_H

#include "editor/model/document.h"

/* What the Create menu offers. */
typedef struct EntityKind {
    const char *name;
    AshComponent component;
    AshMesh mesh; /* of a renderable */
} EntityKind;

/* Ends with one that has no name. */
extern const EntityKind ENTITY_KINDS[];

/* These two select the new entity. Its name is numbered if another has it. `position` is in the
 * world. The file is a model, or a picture that becomes a sprite. */
AshEntity entities_create(Document *document, const EntityKind *kind, AshEntity parent,
                          AshVec3 position);
AshEntity entities_create_from_file(Document *document, const char *path, AshVec3 position);

void entities_rename(Document *document, AshEntity entity, const char *name);

/* The rest work on the selection. */

void entities_delete(Document *document);
void entities_duplicate(Document *document);

/* They keep their places in the world. `parent` and `before` as for ash_entity_set_parent. */
bool entities_reparent(Document *document, AshEntity parent, AshEntity before, AshError *error);

/* Scene text for the clipboard, or NULL if nothing is selected. Free it with ash_free. */
char *entities_copy(const Document *document);
bool entities_paste(Document *document, const char *text, AshError *error);

void entities_add_component(Document *document, AshComponent component);
void entities_remove_component(Document *document, AshComponent component);
void entities_reset_component(Document *document, AshComponent component);

/* Sets a field of each that has the component. Of a vector, only the parts that differ from the
 * last selected entity's are set, so the others keep the rest. */
bool entities_set_field(Document *document, AshComponent component, const AshField *field,
                        AshValue value, AshError *error);

/* Sets a field of the last selected entity's script, in each that has the same script. */
void entities_set_property(Document *document, const AshField *field, AshValue value);
void entities_attach_script(Document *document, const char *path);

bool environment_set_field(Document *document, const AshField *field, AshValue value,
                           AshError *error);

#endif
