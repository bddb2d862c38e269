/* Facts about model files. To show one, name it in an entity's AshRenderable. */
#ifndef ASHLAR_MODEL_H
#define ASHLAR_MODEL_H

#include "ashlar/files.h"

typedef struct AshModelInfo {
    int64_t triangles, vertices; /* as drawn: a mesh counts each time that it is shown */
    AshBounds bounds;            /* at rest */
    AshNames animations;
    AshNames warnings; /* such as of a missing texture */
    AshNames files;    /* on disk: the model, then the materials and textures that it names */
    ASH_RESERVED(6);
} AshModelInfo;

/* Whether the name ends like that of a model that can be read. */
ASH_API bool ash_is_model_path(const char *path);

/* Reads a model on disk. Its other files must be within the pack or project that holds it, or else
 * within its own folder. After a failure the info is empty. */
ASH_API bool ash_model_inspect(const char *path, AshModelInfo *info, AshError *error);
ASH_API void ash_model_info_free(AshModelInfo *info);

#endif
