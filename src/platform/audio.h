/* The inside of an AshAudio. Voice n plays on the device's channel n. Nothing here feeds back into
 * a game, which therefore runs the same with and without a device. */
#ifndef PLATFORM_AUDIO_H
#define PLATFORM_AUDIO_H

#include "ashlar/audio.h"
#include "base/map.h"
#include "content/sounds.h"
#include "platform/audio_device.h"

typedef struct Voice {
    AshVoice id;       /* 0 while it is free */
    int sound;         /* index in the sounds */
    AshSoundDesc desc; /* with its defaults filled in, and no name */
    double detune;     /* its random share of the pitch */
} Voice;

/* The one loop that stands for all the liquid near the listener. */
typedef struct Brook {
    AshVoice voice;
    AshBlock liquid;
    int steps_to_look;
} Brook;

struct AshAudio {
    AshAudioDesc desc;
    AudioDevice *device;
    bool has_tried_device, has_read_sounds, is_paused;
    PackStack *packs;
    Sounds sounds;
    Map clips; /* by file and by whether it is mono: an AudioClip plus one */
    AshCamera ears;
    double volume;
    Voice voices[AUDIO_CHANNELS];
    uint64_t plays; /* numbers the voices, and seeds their variety */
    Brook brook;
    AshNames faults;
    int faults_told;
};

#endif
