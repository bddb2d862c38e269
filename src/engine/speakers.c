#include "engine/speakers.h"

#include <float.h>
#include <math.h>

#include "base/text_hash.h"

static AshSoundDesc desc_of(const AshScene *scene, AshEntity entity, const AshSound *sound) {
    bool has_file = sound->file && *sound->file;
    return (AshSoundDesc){
        .name = has_file      ? sound->file
                : sound->name ? sound->name
                              : "",
        .position = ash_entity_pose(scene, entity).position,
        .everywhere = sound->everywhere,
        .loops = sound->loops,
        .volume = fmax(sound->volume, FLT_MIN), /* zero would mean the default */
        .pitch = sound->pitch,
        .range = sound->range,
    };
}

/* False once the speaker is done. A single play outlives its entity, as a collected coin's must. */
static bool follow(const Speaker *speaker, const AshScene *scene, AshAudio *audio) {
    const AshSound *sound = ash_entity_get(scene, speaker->entity, ASH_SOUND);
    AshSoundDesc desc = sound ? desc_of(scene, speaker->entity, sound) : (AshSoundDesc){.name = ""};
    bool goes_on =
        sound && sound->playing && sound->loops && text_hash(desc.name) == speaker->name_hash;
    if (speaker->loops && !goes_on) ash_audio_stop(audio, speaker->voice);
    return sound && ash_audio_adjust(audio, speaker->voice, &desc);
}

static bool is_looping(const Speakers *speakers, AshEntity entity) {
    for (int i = 0; i < speakers->count; i++) {
        if (speakers->items[i].entity == entity && speakers->items[i].loops) return true;
    }
    return false;
}

void speakers_step(Speakers *speakers, AshScene *scene, AshAudio *audio) {
    int kept = 0;
    for (int i = 0; i < speakers->count; i++) {
        if (follow(&speakers->items[i], scene, audio)) speakers->items[kept++] = speakers->items[i];
    }
    speakers->count = kept;
    for (AshQuery query = {.with = {ASH_SOUND}}; ash_query_next(scene, &query);) {
        AshSound *sound = query.data[0];
        if (!sound->playing || is_looping(speakers, query.entity)) continue;
        sound->playing = sound->loops;
        AshSoundDesc desc = desc_of(scene, query.entity, sound);
        AshVoice voice = *desc.name ? ash_audio_play(audio, &desc) : 0;
        if (!voice) continue;
        ARRAY_PUSH(*speakers, (Speaker){query.entity, voice, text_hash(desc.name), sound->loops});
    }
}
