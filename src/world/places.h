/* The places outside itself that a world remembers: its packs' folders and its preset's file.
 *
 * A world may come from a stranger, so a place is read only if it lies in the world's own folder,
 * or the world holds a seal (base/seal.h) to show that it was named on this computer. A place that
 * is withheld stays remembered. */
#ifndef WORLD_PLACES_H
#define WORLD_PLACES_H

#include "store/store.h"

/* For a place that the user has named. `place` is absolute. */
void places_allow(WorldInfo *info, const char *place);

/* For the user's consent to all that the world remembers. True if that was needed. */
bool places_allow_all(WorldInfo *info);

/* The remembered packs that are there and may be read, lowest first. */
AshNames places_packs(const WorldInfo *info);

/* The name or file that the preset came from, or NULL if that may not be read. */
const char *places_preset(const WorldInfo *info);

/* What to remember of a preset that the user names. A file is allowed, and made absolute. */
char *places_adopt_preset(WorldInfo *info, const char *source);

/* Those that are there, but may not be read. */
AshNames places_withheld(const WorldInfo *info);

/* Why a remembered pack is not used, and the remedy; NULL if it is used. */
const char *places_pack_trouble(const WorldInfo *info, const char *folder);

#endif
