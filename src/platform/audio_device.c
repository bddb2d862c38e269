#include "platform/audio_device.h"

#include <AL/al.h>
#include <AL/alc.h>
#define AL_ALEXT_PROTOTYPES
#include <AL/alext.h>
#include <stdarg.h>

#include "ashlar/audio.h"
#include "base/library.h"
#include "base/memory.h"

/* Blocks. A sound this near surrounds the head, instead of jumping from ear to ear. */
#define SOURCE_RADIUS 0.6F

/* clang-format off */
#define OPENAL_FUNCTIONS(X) \
    X(alcOpenDevice) X(alcCloseDevice) X(alcCreateContext) X(alcDestroyContext) \
    X(alcSetThreadContext) X(alcLoopbackOpenDeviceSOFT) X(alcRenderSamplesSOFT) \
    X(alGetInteger) X(alDistanceModel) X(alListenerf) X(alListenerfv) \
    X(alGenBuffers) X(alDeleteBuffers) X(alBufferData) \
    X(alGenSources) X(alDeleteSources) X(alSourcei) X(alSourcef) X(alSource3f) X(alGetSourcei) \
    X(alSourcePlay) X(alSourcePause) X(alSourceStop)
/* clang-format on */

typedef struct OpenAl {
#define DECLARE(name) __typeof__(name) *(name);
    OPENAL_FUNCTIONS(DECLARE)
} OpenAl;

struct AudioDevice {
    OpenAl al;
    ALCdevice *device;
    ALCcontext *context;
    ALuint sources[AUDIO_CHANNELS];
    ARRAY(ALuint) buffers;
};

/* OpenAL's calls go to the current context, and a program may have several devices. */
static const OpenAl *enter(AudioDevice *device) {
    device->al.alcSetThreadContext(device->context);
    return &device->al;
}

/* Opening */

static bool load_openal(OpenAl *al) {
    /* OpenAL Soft reads this as it loads. It has no other way to be told not to print. */
    setenv("ALSOFT_LOGLEVEL", "0", false);
#define LIST(name) {#name, &al->name},
    const LibraryFunction functions[] = {OPENAL_FUNCTIONS(LIST)};
    return library_load("libopenal.so.1", functions, COUNT_OF(functions), NULL);
}

typedef void AlsaReporter(const char *file, int line, const char *function, int error,
                          const char *format, va_list arguments);

static void ignore_report(const char *file, int line, const char *function, int error,
                          const char *format, va_list arguments) {
    (void)file, (void)line, (void)function, (void)error, (void)format, (void)arguments;
}

/* ALSA prints eight lines when there is no sound card. */
static ALCdevice *open_quietly(const OpenAl *al) {
    AlsaReporter *(*set_reporter)(AlsaReporter *) = NULL;
    library_load("libasound.so.2", &(LibraryFunction){"snd_lib_error_set_local", &set_reporter}, 1,
                 NULL);
    AlsaReporter *usual = set_reporter ? set_reporter(ignore_report) : NULL;
    ALCdevice *device = al->alcOpenDevice(NULL);
    if (set_reporter) set_reporter(usual);
    return device;
}

static bool start(AudioDevice *device, bool loopback) {
    static const ALCint stereo[] = {ALC_FORMAT_CHANNELS_SOFT,
                                    ALC_STEREO_SOFT,
                                    ALC_FORMAT_TYPE_SOFT,
                                    ALC_SHORT_SOFT,
                                    ALC_FREQUENCY,
                                    ASH_LOOPBACK_RATE,
                                    0};
    OpenAl *al = &device->al;
    if (!load_openal(al)) return false;
    device->device = loopback ? al->alcLoopbackOpenDeviceSOFT(NULL) : open_quietly(al);
    if (!device->device) return false;
    device->context = al->alcCreateContext(device->device, loopback ? stereo : NULL);
    if (!device->context) return false;
    enter(device)->alDistanceModel(AL_NONE); /* the caller's gain allows for distance */
    al->alGenSources(AUDIO_CHANNELS, device->sources);
    ALint best_resampler = al->alGetInteger(AL_NUM_RESAMPLERS_SOFT) - 1;
    for (int i = 0; i < AUDIO_CHANNELS; i++) {
        al->alSourcei(device->sources[i], AL_SOURCE_RESAMPLER_SOFT, best_resampler);
        al->alSourcef(device->sources[i], AL_SOURCE_RADIUS, SOURCE_RADIUS);
    }
    return true;
}

AudioDevice *audio_device_open(bool loopback) {
    AudioDevice *device = NEW(AudioDevice);
    if (start(device, loopback)) return device;
    audio_device_close(device);
    return NULL;
}

void audio_device_close(AudioDevice *device) {
    if (!device) return;
    if (device->context) {
        audio_device_clear(device);
        device->al.alDeleteSources(AUDIO_CHANNELS, device->sources);
        device->al.alcSetThreadContext(NULL);
        device->al.alcDestroyContext(device->context);
    }
    if (device->device) device->al.alcCloseDevice(device->device);
    free(device->buffers.items);
    free(device);
}

/* Clips */

AudioClip audio_device_add_clip(AudioDevice *device, const SoundData *sound) {
    ALuint buffer = 0;
    enter(device)->alGenBuffers(1, &buffer);
    if (!buffer) return 0;
    device->al.alBufferData(buffer, sound->channels == 2 ? AL_FORMAT_STEREO16 : AL_FORMAT_MONO16,
                            sound->samples, sound->frames * sound->channels * (int)sizeof(int16_t),
                            sound->rate);
    return ARRAY_PUSH(device->buffers, buffer);
}

void audio_device_clear(AudioDevice *device) {
    for (int i = 0; i < AUDIO_CHANNELS; i++) audio_device_stop(device, i);
    device->al.alDeleteBuffers(device->buffers.count, device->buffers.items);
    device->buffers.count = 0;
}

/* Playing */

void audio_device_listen(AudioDevice *device, AshVec3 forward, AshVec3 up, double gain) {
    const float axes[] = {(float)forward.x, (float)forward.y, (float)forward.z,
                          (float)up.x,      (float)up.y,      (float)up.z};
    enter(device)->alListenerfv(AL_ORIENTATION, axes);
    device->al.alListenerf(AL_GAIN, (float)gain);
}

void audio_device_mix(AudioDevice *device, int channel, ChannelMix mix) {
    const OpenAl *al = enter(device);
    ALuint source = device->sources[channel];
    al->alSource3f(source, AL_POSITION, (float)mix.offset.x, (float)mix.offset.y,
                   (float)mix.offset.z);
    al->alSourcef(source, AL_GAIN, (float)mix.gain);
    al->alSourcef(source, AL_PITCH, (float)mix.pitch);
}

void audio_device_play(AudioDevice *device, int channel, AudioClip clip, bool loops,
                       ChannelMix mix) {
    ALuint source = device->sources[channel];
    audio_device_stop(device, channel);
    audio_device_mix(device, channel, mix);
    device->al.alSourcei(source, AL_BUFFER, (ALint)clip);
    device->al.alSourcei(source, AL_LOOPING, loops);
    device->al.alSourcePlay(source);
}

void audio_device_stop(AudioDevice *device, int channel) {
    enter(device)->alSourceStop(device->sources[channel]);
    device->al.alSourcei(device->sources[channel], AL_BUFFER, 0);
}

static ALint state_of(AudioDevice *device, int channel) {
    ALint state = AL_STOPPED;
    enter(device)->alGetSourcei(device->sources[channel], AL_SOURCE_STATE, &state);
    return state;
}

void audio_device_set_paused(AudioDevice *device, bool paused) {
    for (int i = 0; i < AUDIO_CHANNELS; i++) {
        if (state_of(device, i) != (paused ? AL_PLAYING : AL_PAUSED)) continue;
        (paused ? device->al.alSourcePause : device->al.alSourcePlay)(device->sources[i]);
    }
}

bool audio_device_is_busy(AudioDevice *device, int channel) {
    ALint state = state_of(device, channel);
    return state == AL_PLAYING || state == AL_PAUSED;
}

void audio_device_record(AudioDevice *device, int16_t *samples, int frames) {
    device->al.alcRenderSamplesSOFT(device->device, samples, frames);
}
