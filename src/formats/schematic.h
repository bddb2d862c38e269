/* Minecraft schematics: Sponge .schem versions 1 to 3, and the old .schematic. */
#ifndef FORMATS_SCHEMATIC_H
#define FORMATS_SCHEMATIC_H

#include "formats/volume.h"

/* The old format has numbers for names. Its swatches are named "legacy:ID:DATA". Both halves of a
 * door get the lower one's three bits of data, then a bit for the upper half and one for the hinge.
 */
#define LEGACY_PREFIX "legacy:"

bool schematic_is_recognised(Bytes file);

/* For volume_decode. Air is left empty. */
bool schematic_decode(Bytes file, Volume *volume, Swatches *swatches, const VolumeTask *task);

/* Writes version 3. A cell's value n stands for swatch numbers[n], and their names must differ. The
 * caller frees the file's data. */
bool schematic_encode(const Volume *volume, const uint16_t *numbers, const Swatches *swatches,
                      Bytes *file, const VolumeTask *task);

#endif
