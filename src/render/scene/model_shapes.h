/* The models that need no file: primitives and blocks. Each is one block across, and centred. */
#ifndef RENDER_SCENE_MODEL_SHAPES_H
#define RENDER_SCENE_MODEL_SHAPES_H

#include "content/content.h"
#include "formats/model.h"

typedef enum Primitive {
    PRIMITIVE_CUBE,
    PRIMITIVE_PYRAMID,
    PRIMITIVE_PLANE,
    PRIMITIVE_SPRITE,
    PRIMITIVE_SPHERE,
    PRIMITIVE_SMALL_SPHERE, /* these two have fewer triangles */
    PRIMITIVE_TINY_SPHERE,
    PRIMITIVE_COUNT
} Primitive;

void model_of_primitive(ModelData *model, Primitive primitive);

/* A chequered cube, which stands in for a model that cannot be read. */
void model_of_placeholder(ModelData *model);

/* An animated texture shows its first frame. Air has no parts. */
void model_of_block(ModelData *model, const AshContent *content, AshBlock block);

/* A level grid from (0, 0) to (cells, cells), split as smooth terrain is. */
ModelMesh mesh_of_grid(int cells);

#endif
