/* MagicaVoxel .vox files. Their z is up: the file's (x, y, z) is (x, z, -y) here.
 *
 * A swatch's name is kept in its material under VOX_NAME_KEY, which other programs ignore. */
#ifndef FORMATS_VOX_H
#define FORMATS_VOX_H

#include "formats/volume.h"

#define VOX_NAME_KEY "_ashlar"
enum { VOX_COLORS = 255, VOX_MODEL_SIDE = 256 };

bool vox_is_recognised(Bytes file);

/* For volume_decode. The volume is the bounds of the voxels that show in the first frame. */
bool vox_decode(Bytes file, Volume *volume, Swatches *swatches, const VolumeTask *task);

/* A cell's value n stands for swatch numbers[n], which is at most VOX_COLORS. The caller frees the
 * file's data. */
bool vox_encode(const Volume *volume, const uint16_t *numbers, const Swatches *swatches,
                Bytes *file, const VolumeTask *task);

#endif
