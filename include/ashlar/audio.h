/* Sound: plays the packs' sounds at places round a listener. Use it from one thread.
 *
 * The device is opened when it is first needed. Without one, every call works and nothing is heard.
 * A faulty sound is silent too, and gives a notice. Every function accepts NULL for the audio. */
#ifndef ASHLAR_AUDIO_H
#define ASHLAR_AUDIO_H

#include "ashlar/updates.h"

typedef struct AshAudio AshAudio;

/* A sound that has been started. Zero is none, and one that has ended is never another's. */
typedef uint64_t AshVoice;

enum { ASH_LOOPBACK_RATE = 44100 };

typedef struct AshAudioDesc {
    bool loopback; /* opens no device: ash_audio_record mixes what would be heard */
    ASH_RESERVED(4);
} AshAudioDesc;

/* `desc` may be NULL. */
ASH_API AshAudio *ash_audio_create(const AshAudioDesc *desc);
ASH_API void ash_audio_destroy(AshAudio *audio);

/* Stops every sound and takes those of these packs. Call it again after they have been reloaded.
 * The content need not outlive the call, and NULL leaves no sounds. */
ASH_API void ash_audio_use_content(AshAudio *audio, const AshContent *content);

/* Opens the device now, to spare the first sound the wait. False if there is none. */
ASH_API bool ash_audio_start(AshAudio *audio);

/* From 0 to 1, which it starts at. Half sounds about half as loud. */
ASH_API void ash_audio_set_volume(AshAudio *audio, double volume);

/* Holds the sounds that are playing, and lets them go on. */
ASH_API void ash_audio_set_paused(AshAudio *audio, bool paused);

/* Puts the ears at a camera. Call it once a frame. */
ASH_API void ash_audio_listen(AshAudio *audio, AshCamera camera);

typedef struct AshSoundDesc {
    /* From a pack's sounds folder, or the path of a .wav or .ogg file in a pack. */
    const char *name;
    AshVec3 position;
    bool everywhere; /* like music: it has no position, and keeps its stereo */
    bool loops;
    double volume, pitch; /* times the sound's own; 1 */
    double range;         /* blocks at which it has faded away; the sound's own */
    ASH_RESERVED(4);
} AshSoundDesc;

/* Zero if it was not started: it is out of range, or too many of its kind are playing. */
ASH_API AshVoice ash_audio_play(AshAudio *audio, const AshSoundDesc *desc);

/* Gives a voice a new position, volume, pitch and range. False once it has ended. */
ASH_API bool ash_audio_adjust(AshAudio *audio, AshVoice voice, const AshSoundDesc *desc);
ASH_API void ash_audio_stop(AshAudio *audio, AshVoice voice);

/* Plays "MATERIAL_ACTION", if the packs have it. `desc->name` is the action, such as "step". */
ASH_API AshVoice ash_audio_play_material(AshAudio *audio, const char *material,
                                         const AshSoundDesc *desc);

/* Call it after each ash_world_update: plays its events, and the liquid that runs nearby. */
ASH_API void ash_audio_hear_world(AshAudio *audio, AshWorld *world, AshBlockEvents events);

/* Loopback only: lets `frames` pass, and fills in a left and a right sample for each. */
ASH_API bool ash_audio_record(AshAudio *audio, int16_t *samples, int frames);

/* Takes the oldest message meant for the user. Each fault is told once. */
ASH_API bool ash_audio_take_notice(AshAudio *audio, AshError *notice);

#endif
