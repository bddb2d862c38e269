/* A few channels of sound round a listener, through OpenAL Soft. The library is opened with the
 * device, so a program that makes no sound never loads it. Use a device from one thread. */
#ifndef PLATFORM_AUDIO_DEVICE_H
#define PLATFORM_AUDIO_DEVICE_H

#include "formats/sound.h"

enum { AUDIO_CHANNELS = 48 };

typedef struct AudioDevice AudioDevice;

/* Samples that the device holds. Zero is none. */
typedef unsigned AudioClip;

typedef struct ChannelMix {
    AshVec3 offset; /* from the listener; zero is heard from no side */
    double gain, pitch;
} ChannelMix;

/* NULL if there is no OpenAL or no device. It prints nothing. */
AudioDevice *audio_device_open(bool loopback);

/* Frees its clips too. Accepts NULL. */
void audio_device_close(AudioDevice *device);

AudioClip audio_device_add_clip(AudioDevice *device, const SoundData *sound);

/* Stops every channel, and frees every clip. */
void audio_device_clear(AudioDevice *device);

/* The listener is always at the origin, which keeps sound exact anywhere in the world. */
void audio_device_listen(AudioDevice *device, AshVec3 forward, AshVec3 up, double gain);

void audio_device_play(AudioDevice *device, int channel, AudioClip clip, bool loops,
                       ChannelMix mix);
void audio_device_mix(AudioDevice *device, int channel, ChannelMix mix);
void audio_device_stop(AudioDevice *device, int channel);
void audio_device_set_paused(AudioDevice *device, bool paused);

/* Playing or paused. */
bool audio_device_is_busy(AudioDevice *device, int channel);

/* For a loopback device: stereo, at ASH_LOOPBACK_RATE. */
void audio_device_record(AudioDevice *device, int16_t *samples, int frames);

#endif
