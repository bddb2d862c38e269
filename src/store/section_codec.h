/* Sections as they are saved: one checksummed zstd frame that names its own blocks, so it means the
 * same whatever numbers the packs give them. docs/formats.md has the layout. */
#ifndef STORE_SECTION_CODEC_H
#define STORE_SECTION_CODEC_H

#include "base/files.h"
#include "voxel/section.h"

/* Holds scratch memory; use it from one thread. */
typedef struct SectionEncoder SectionEncoder;

SectionEncoder *section_encoder_create(const BlockTable *table);
void section_encoder_destroy(SectionEncoder *encoder);

/* The caller frees the data. */
Bytes section_encode(SectionEncoder *encoder, const Section *section);

/* The names in all the sections encoded so far. The caller frees the array. */
const char **section_encoder_names(const SectionEncoder *encoder, int *count);

/* Checks every byte. The error is a cause alone. */
Section *section_decode(const BlockTable *table, Bytes bytes, AshError *error);

/* Adds the names that the list lacks. False if the bytes fail their checksum. */
bool section_add_names(Bytes bytes, AshNames *names);

#endif
