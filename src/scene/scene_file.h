/* Scene files: the parts that reading, writing and projects share. */
#ifndef SCENE_SCENE_FILE_H
#define SCENE_SCENE_FILE_H

#include <string.h>

#include "ashlar/format.h"
#include "ashlar/scene.h"

extern const AshFormat scene_format;

/* The keys of an entity that are not components. */
static inline bool is_entity_key(const char *key) {
    return strcmp(key, "id") == 0 || strcmp(key, "parent") == 0;
}

/* Reads the member `key` as a value of the field. An entity is given by its id alone, as a stale
 * handle. */
AshValue field_read(const AshField *field, AshJson *object, const char *key);

/* Gives a component that has just been registered to the entities that kept its JSON. After a
 * failure they still keep it. */
bool scene_adopt_unknown(AshScene *scene, AshComponent component, AshError *error);

/* Adds all that is wrong or doubtful in a scene file, and the files that it names in vain. */
void scene_check(const AshSceneDesc *desc, const char *path, AshProblems *problems);

#endif
