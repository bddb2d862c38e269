/* Reads models through Assimp.
 *
 * Linking that library would add 5 ms to the start of every program, so it is opened when the first
 * model is read. It sees no file but those that the model's source gives it. */
#ifndef FORMATS_MODEL_ASSIMP_H
#define FORMATS_MODEL_ASSIMP_H

#include <assimp/cimport.h>
#include <assimp/material.h>
#include <assimp/scene.h>

#include "formats/model.h"

bool assimp_read(const ModelSource *source, ModelData *model, AshError *error);

typedef struct Assimp {
    __typeof__(aiImportFileEx) *import;
    __typeof__(aiReleaseImport) *release;
    __typeof__(aiGetErrorString) *last_error;
    __typeof__(aiGetMaterialFloatArray) *material_floats;
    __typeof__(aiGetMaterialIntegerArray) *material_integers;
    __typeof__(aiGetMaterialString) *material_string;
} Assimp;

/* One scene on its way to plain data. */
typedef struct AssimpImport {
    Assimp library;
    const ModelSource *source;
    const struct aiScene *scene;
    bool is_gltf; /* whose colours are linear, and whose materials leave nothing to be guessed */
    ModelData *model;
    AshError *error;
} AssimpImport;

/* model_assimp_screen.c: the limit that a model's main file is past, or NULL. */
const char *assimp_screen(const char *name, Bytes file);

/* model_assimp_files.c: sets the scene, which is NULL after a failure. */
void assimp_load_scene(AssimpImport *import);

/* model_assimp_materials.c */
void assimp_convert_materials(const AssimpImport *import);
AshColor assimp_color(const AssimpImport *import, struct aiColor4D color);

#endif
