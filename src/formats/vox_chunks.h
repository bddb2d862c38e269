/* The chunks of a .vox file, sorted into models, a scene graph and a palette. */
#ifndef FORMATS_VOX_CHUNKS_H
#define FORMATS_VOX_CHUNKS_H

#include "formats/binary.h"
#include "formats/vox.h"

/* All in the file's own axes. */
typedef struct VoxModel {
    int size[3];
    int low[3], high[3];   /* of its voxels, if it has any */
    const uint8_t *voxels; /* x, y, z and colour for each, within the file */
    uint32_t count;
} VoxModel;

/* A point p goes to rotation * p + translation. The matrix has one 1 or -1 in each row. */
typedef struct VoxTransform {
    int rotation[3][3];
    int64_t translation[3];
} VoxTransform;

#define VOX_IDENTITY ((VoxTransform){.rotation = {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}}})

/* A transform, a group or a shape. */
typedef struct VoxNode {
    VoxTransform transform;
    bool is_hidden, is_shape;
    bool has_layer;
    uint32_t layer;
    ByteReader children; /* 32-bit ids of nodes; of a shape, of its model */
} VoxNode;

typedef struct VoxFile {
    ARRAY(VoxModel) models;
    bool is_animation;
    Map nodes;         /* of VoxNode, by id; the root's is 0 */
    Map hidden_layers; /* by id; the values mean nothing */
} VoxFile;

/* Adds VOX_COLORS swatches. Free `vox` even after a failure. */
bool vox_read_chunks(Bytes file, VoxFile *vox, Swatches *swatches, const VolumeTask *task);
void vox_file_free(VoxFile *vox);

#endif
