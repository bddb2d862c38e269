/* A .vox file as an entity's model: its outer faces, in the voxels' own colours. */
#include "formats/model.h"
#include "formats/vox.h"

#define VOXEL_SIZE (1.0F / 16) /* blocks: one texel of a block's texture */

static void add_face(ModelMesh *mesh, AshCell cell, AshSide side, AshCell size, AshColor color) {
    const float centred[3] = {(float)cell.x - (float)size.x / 2, (float)cell.y,
                              (float)cell.z - (float)size.z / 2};
    int axis = (int)side / 2, backwards = (int)side % 2;
    ModelVertex corners[4] = {0};
    for (int i = 0; i < 4; i++) {
        float *position = corners[i].position;
        position[axis] = backwards ? 0 : 1;
        position[(axis + 1 + backwards) % 3] = i == 1 || i == 2 ? 1 : 0;
        position[(axis + 2 - backwards) % 3] = i >= 2 ? 1 : 0;
        for (int k = 0; k < 3; k++) position[k] = (position[k] + centred[k]) * VOXEL_SIZE;
        corners[i].color = color;
    }
    model_add_polygon(mesh, corners, 4);
}

/* Stops once there are too many, which the caller of any reader reports. */
static ModelMesh outer_faces(const Volume *volume, const Swatches *swatches) {
    ModelMesh mesh = {0};
    int cursor = 0;
    for (const Tile *tile; mesh.indices.count / 3 <= MAX_MODEL_TRIANGLES &&
                           (tile = map_next(&volume->tiles, &cursor));) {
        for (int i = 0; i < TILE_CELLS; i++) {
            for (AshSide side = 0; side < ASH_SIDE_COUNT && tile->cells[i]; side++) {
                if (volume_get(volume, ash_cell_beside(tile_cell(tile, i), side))) continue;
                add_face(&mesh, tile_cell(tile, i), side, volume->size,
                         swatches->items[tile->cells[i]].color);
            }
        }
    }
    return mesh;
}

bool vox_read_model(const ModelSource *source, ModelData *model, AshError *error) {
    Bytes file = {0};
    if (!model_source_read(source, model_last_name(source->path), &file, error)) return false;
    VolumeTask task = {source->path, .error = error};
    if (!vox_is_recognised(file)) {
        free(file.data);
        return volume_task_fail(&task, "this is not a MagicaVoxel file");
    }
    Volume volume = {0};
    Swatches swatches = {0};
    bool read = volume_decode(file, &volume, &swatches, &task);
    free(file.data);
    if (!read) return false;
    model_of_mesh(model, outer_faces(&volume, &swatches),
                  (ModelMaterial){{255, 255, 255, 255}, .texture = NO_TEXTURE});
    volume_free(&volume);
    swatches_free(&swatches);
    return true;
}
