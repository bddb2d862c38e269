/* Reading WAV and Ogg Vorbis files, which are told apart by their contents. */
#ifndef FORMATS_SOUND_H
#define FORMATS_SOUND_H

#include "ashlar/base.h"

enum {
    MAX_SOUND_BYTES = 128 << 20,
    MAX_SOUND_SAMPLES = 64 << 20, /* twelve minutes of CD sound */
    MIN_SOUND_RATE = 4000,
    MAX_SOUND_RATE = 192000,
};

typedef struct SoundData {
    int16_t *samples; /* frame by frame, left first; the caller frees them */
    int frames, channels, rate;
} SoundData;

/* `name` stands for the file in messages. The result has one or two channels and a frame at least.
 */
bool sound_decode(const char *name, const void *bytes, size_t size, SoundData *sound,
                  AshError *error);
bool sound_load(const char *path, SoundData *sound, AshError *error);

void sound_make_mono(SoundData *sound);
bool sound_has_extension(const char *path);

#endif
