/* Writes a model's meshes as they stand. Each material must have a texture, which repeats and is
 * drawn crisp; nodes, clips and colours are left out. */
#ifndef FORMATS_MODEL_WRITE_H
#define FORMATS_MODEL_WRITE_H

#include "formats/model.h"

bool model_write_glb(const ModelData *model, const char *path, AshError *error);

/* For NAME.obj it also writes NAME.mtl and NAME_textures/, with spaces in NAME made underscores,
 * since the format splits at them. */
bool model_write_obj(const ModelData *model, const char *path, AshError *error);

#endif
