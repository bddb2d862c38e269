#include "platform/audio.h"

#include <math.h>
#include <stdio.h>

#include "ashlar/vector.h"
#include "base/numbers.h"
#include "base/suggest.h"
#include "base/text_hash.h"
#include "content/block_type.h"

#define FULL_VOLUME_BLOCKS 3.0

enum { MAX_FAULTS = 256 };

/* The device and the packs */

AshAudio *ash_audio_create(const AshAudioDesc *desc) {
    AshAudio *audio = NEW(AshAudio);
    if (desc) audio->desc = *desc;
    audio->volume = 1;
    return audio;
}

static void forget_sounds(AshAudio *audio) {
    if (audio->device) audio_device_clear(audio->device);
    for (int i = 0; i < AUDIO_CHANNELS; i++) audio->voices[i].id = 0;
    packs_close(audio->packs);
    sounds_free(&audio->sounds);
    map_free(&audio->clips);
    ash_names_free(&audio->faults);
    audio->has_read_sounds = false;
    audio->faults_told = 0;
}

void ash_audio_destroy(AshAudio *audio) {
    if (!audio) return;
    forget_sounds(audio);
    audio_device_close(audio->device);
    free(audio);
}

void ash_audio_use_content(AshAudio *audio, const AshContent *content) {
    if (!audio) return;
    forget_sounds(audio);
    audio->packs = content ? packs_copy(content->packs) : NULL;
}

static void note_fault(AshAudio *audio, const AshError *fault) {
    if (audio->faults.count < MAX_FAULTS) names_add_once(&audio->faults, fault->message);
}

bool ash_audio_take_notice(AshAudio *audio, AshError *notice) {
    if (!audio || audio->faults_told == audio->faults.count) return false;
    ash_fail(notice, "%s", audio->faults.items[audio->faults_told++]);
    return true;
}

bool ash_audio_start(AshAudio *audio) {
    if (!audio) return false;
    if (!audio->has_tried_device) {
        audio->has_tried_device = true;
        audio->device = audio_device_open(audio->desc.loopback);
        ash_audio_listen(audio, audio->ears);
    }
    if (audio->device && audio->packs && !audio->has_read_sounds) {
        audio->has_read_sounds = true;
        AshProblems problems = {0};
        AshError error;
        audio->sounds = sounds_read(audio->packs, &problems);
        if (!ash_problems_finish(&problems, &error)) note_fault(audio, &error);
    }
    return audio->device != NULL;
}

/* A file is read once, even if that fails. Only a mono clip can come from a place. */
static AudioClip clip_of(AshAudio *audio, const char *path, bool mono) {
    uint64_t key = text_hash(path) + mono;
    uintptr_t known = (uintptr_t)map_get(&audio->clips, key);
    if (known) return (AudioClip)(known - 1);
    SoundData data;
    AshError error;
    AudioClip clip = 0;
    if (sounds_load_file(audio->packs, path, &data, &error)) {
        if (mono) sound_make_mono(&data);
        clip = audio_device_add_clip(audio->device, &data);
        free(data.samples);
    } else {
        note_fault(audio, &error);
    }
    map_put(&audio->clips, key, (void *)((uintptr_t)clip + 1));
    return clip;
}

/* Mixing */

static void describe(const AshAudio *audio, Voice *voice, const AshSoundDesc *desc) {
    AshSoundDesc *own = &voice->desc;
    own->position = desc->position;
    own->volume = desc->volume == 0 ? 1 : fmax(desc->volume, 0);
    own->pitch = desc->pitch > 0 ? desc->pitch : 1;
    own->range = desc->range > 0 ? desc->range : audio->sounds.items[voice->sound].range;
}

/* As in the open air, twice as far gives half the amplitude; it also fades out towards its range.
 */
static ChannelMix mix_of(const AshAudio *audio, const Voice *voice) {
    const Sound *sound = &audio->sounds.items[voice->sound];
    const AshSoundDesc *desc = &voice->desc;
    ChannelMix mix = {.gain = fmin(sound->volume * desc->volume, 1),
                      .pitch = sound->pitch * desc->pitch * voice->detune};
    if (desc->everywhere) return mix;
    mix.offset = ash_vec3_sub(desc->position, audio->ears.position);
    double distance = ash_vec3_length(mix.offset), share = distance / desc->range;
    double near = fmax(FULL_VOLUME_BLOCKS, desc->range / 8);
    mix.gain *= near / fmax(distance, near) * fmax(1 - share * share, 0);
    return mix;
}

/* Frees the voice if it has ended. */
static bool is_sounding(AshAudio *audio, int channel) {
    Voice *voice = &audio->voices[channel];
    if (voice->id && !audio_device_is_busy(audio->device, channel)) voice->id = 0;
    return voice->id != 0;
}

void ash_audio_listen(AshAudio *audio, AshCamera camera) {
    if (!audio) return;
    audio->ears = camera;
    if (!audio->device) return;
    /* Loudness is heard as about the square root of amplitude. */
    audio_device_listen(audio->device, ash_direction(camera.yaw, camera.pitch),
                        ash_direction(camera.yaw, camera.pitch + 90),
                        audio->volume * audio->volume);
    for (int i = 0; i < AUDIO_CHANNELS; i++) {
        if (!is_sounding(audio, i)) continue;
        audio_device_mix(audio->device, i, mix_of(audio, &audio->voices[i]));
    }
}

void ash_audio_set_volume(AshAudio *audio, double volume) {
    if (!audio || volume == audio->volume) return;
    audio->volume = fmin(fmax(volume, 0), 1);
    ash_audio_listen(audio, audio->ears);
}

void ash_audio_set_paused(AshAudio *audio, bool paused) {
    if (!audio || paused == audio->is_paused) return;
    audio->is_paused = paused;
    if (audio->device) audio_device_set_paused(audio->device, paused);
}

bool ash_audio_record(AshAudio *audio, int16_t *samples, int frames) {
    if (!audio || !audio->desc.loopback || !ash_audio_start(audio)) return false;
    audio_device_record(audio->device, samples, frames);
    return true;
}

/* Voices */

/* A free channel; or else that of the quietest voice, if `wanted` is louder; or -1. */
static int choose_channel(AshAudio *audio, const Voice *wanted) {
    int kin = 0;
    for (int i = 0; i < AUDIO_CHANNELS; i++) {
        kin += audio->voices[i].sound == wanted->sound && is_sounding(audio, i);
    }
    bool must_replace_kin = kin >= audio->sounds.items[wanted->sound].most;
    int quietest = -1;
    double least_gain = mix_of(audio, wanted).gain;
    for (int i = 0; i < AUDIO_CHANNELS; i++) {
        const Voice *voice = &audio->voices[i];
        if (must_replace_kin && (!voice->id || voice->sound != wanted->sound)) continue;
        if (!is_sounding(audio, i)) return i;
        double gain = mix_of(audio, voice).gain;
        if (voice->desc.loops || gain >= least_gain) continue;
        least_gain = gain;
        quietest = i;
    }
    return quietest;
}

static AshVoice play(AshAudio *audio, int index, const AshSoundDesc *desc) {
    const Sound *sound = &audio->sounds.items[index];
    uint64_t random = mix_bits(++audio->plays);
    double sway = (double)(uint32_t)random / UINT32_MAX * 2 - 1;
    Voice voice = {audio->plays,
                   index,
                   {.everywhere = desc->everywhere, .loops = desc->loops},
                   .detune = 1 + sway * sound->pitch_spread};
    describe(audio, &voice, desc);
    ChannelMix mix = mix_of(audio, &voice);
    if (sound->files.count == 0 || (!(mix.gain > 0) && !desc->loops)) return 0;

    const char *file = sound->files.items[(random >> 32) % (uint64_t)sound->files.count];
    int channel = choose_channel(audio, &voice);
    AudioClip clip = channel >= 0 ? clip_of(audio, file, !desc->everywhere) : 0;
    if (!clip) return 0;
    audio_device_play(audio->device, channel, clip, desc->loops, mix);
    audio->voices[channel] = voice;
    return voice.id;
}

static bool can_play(AshAudio *audio, const AshSoundDesc *desc) {
    return audio && audio->packs && desc->name && audio->volume > 0 && ash_audio_start(audio);
}

AshVoice ash_audio_play(AshAudio *audio, const AshSoundDesc *desc) {
    if (!can_play(audio, desc)) return 0;
    int index = sounds_find(&audio->sounds, desc->name);
    if (index >= 0) return play(audio, index, desc);
    Suggestion suggestion = {.word = desc->name};
    for (int i = 0; i < audio->sounds.count; i++) {
        suggestion_consider(&suggestion, audio->sounds.items[i].name);
    }
    AshError error;
    ash_fail(&error, "unknown sound \"%s\"%s", desc->name, suggestion_hint(&suggestion));
    note_fault(audio, &error);
    return 0;
}

AshVoice ash_audio_play_material(AshAudio *audio, const char *material, const AshSoundDesc *desc) {
    if (!material || !can_play(audio, desc)) return 0;
    char name[2 * MAX_BLOCK_NAME];
    snprintf(name, sizeof name, "%s_%s", material, desc->name);
    int index = sounds_find(&audio->sounds, name);
    return index >= 0 ? play(audio, index, desc) : 0;
}

static int channel_of(AshAudio *audio, AshVoice voice) {
    for (int i = 0; audio && voice && i < AUDIO_CHANNELS; i++) {
        if (audio->voices[i].id == voice && is_sounding(audio, i)) return i;
    }
    return -1;
}

bool ash_audio_adjust(AshAudio *audio, AshVoice voice, const AshSoundDesc *desc) {
    int channel = channel_of(audio, voice);
    if (channel < 0) return false;
    describe(audio, &audio->voices[channel], desc);
    audio_device_mix(audio->device, channel, mix_of(audio, &audio->voices[channel]));
    return true;
}

void ash_audio_stop(AshAudio *audio, AshVoice voice) {
    int channel = channel_of(audio, voice);
    if (channel >= 0) audio_device_stop(audio->device, channel);
}
