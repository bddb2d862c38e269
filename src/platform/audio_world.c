/* The sounds that a world makes by itself. */
#include <math.h>

#include "ashlar/vector.h"
#include "platform/audio.h"
#include "voxel/box.h"

enum {
    EVENT_REACH = 32, /* blocks */
    MOST_EVENTS = 8,  /* played in one step */
    BROOK_REACH = 10, /* blocks */
    BROOK_STEPS = 15, /* between two looks for liquid */
    BROOK_SIDE = 2 * BROOK_REACH + 1,
};

/* The liquid is at full volume when its cells' nearness adds up to this. */
#define FULL_BROOK 1.0

static void play_events(AshAudio *audio, const AshContent *content, AshBlockEvents events) {
    static const char *const actions[] = {
        [ASH_BLOCK_BROKE] = "break", [ASH_BLOCK_LANDED] = "place", [ASH_BLOCK_HARDENED] = "harden"};
    for (int i = 0, played = 0; i < events.count && played < MOST_EVENTS; i++) {
        const AshBlockEvent *event = &events.items[i];
        AshSoundDesc desc = {actions[event->kind], .position = ash_cell_center(event->cell)};
        if (!desc.name || ash_vec3_distance(desc.position, audio->ears.position) > EVENT_REACH) {
            continue;
        }
        ash_audio_play_material(audio, content->infos[event->block].material, &desc);
        played++;
    }
}

/* Cells of liquid, each weighted as its sound would be: by the inverse square of its distance. */
typedef struct Murmur {
    AshVec3 sum; /* of weighted offsets from the ears */
    double weight, nearest_weight;
    AshBlock nearest;
} Murmur;

/* Still water is silent, but lava seethes. */
static bool is_noisy(const AshBlockInfo *info, AshBlock block) {
    return info->liquid && (block != info->plain || info->emission[0] > 0);
}

static Murmur find_murmur(AshWorld *world, AshVec3 ears) {
    Murmur murmur = {0};
    AshCell middle = ash_cell_at(ears);
    if (!box_holds(WORLD_BOX, middle)) return murmur;
    AshBox box = box_overlap(box_grow((AshBox){middle, middle}, BROOK_REACH), WORLD_BOX);
    if (!ash_world_is_loaded(world, box)) return murmur;
    AshBlock blocks[BROOK_SIDE * BROOK_SIDE * BROOK_SIDE], *block = blocks;
    ash_world_read(world, box, blocks);
    const AshBlockInfo *infos = ash_world_content(world)->infos;
    for (int y = box.min.y; y <= box.max.y; y++) {
        for (int z = box.min.z; z <= box.max.z; z++) {
            for (int x = box.min.x; x <= box.max.x; x++, block++) {
                if (!is_noisy(&infos[*block], *block)) continue;
                AshVec3 offset = ash_vec3_sub(ash_cell_center((AshCell){x, y, z}), ears);
                double weight = 1 / (1 + ash_vec3_dot(offset, offset));
                murmur.sum = ash_vec3_along(murmur.sum, offset, weight);
                murmur.weight += weight;
                if (weight > murmur.nearest_weight) murmur.nearest = infos[*block].plain;
                murmur.nearest_weight = fmax(murmur.nearest_weight, weight);
            }
        }
    }
    return murmur;
}

static void follow_brook(AshAudio *audio, AshWorld *world) {
    Brook *brook = &audio->brook;
    Murmur murmur = find_murmur(world, audio->ears.position);
    if (murmur.nearest != brook->liquid) ash_audio_stop(audio, brook->voice);
    brook->liquid = murmur.nearest;
    if (murmur.nearest == ASH_AIR) return;
    AshSoundDesc desc = {
        .name = "flow",
        .position = ash_vec3_along(audio->ears.position, murmur.sum, 1 / murmur.weight),
        .loops = true,
        .volume = sqrt(fmin(murmur.weight / FULL_BROOK, 1)),
    };
    if (ash_audio_adjust(audio, brook->voice, &desc)) return;
    const char *material = ash_world_content(world)->infos[murmur.nearest].material;
    brook->voice = ash_audio_play_material(audio, material, &desc);
}

void ash_audio_hear_world(AshAudio *audio, AshWorld *world, AshBlockEvents events) {
    if (!audio || (audio->has_tried_device && !audio->device)) return;
    play_events(audio, ash_world_content(world), events);
    if (--audio->brook.steps_to_look > 0) return;
    audio->brook.steps_to_look = BROOK_STEPS;
    follow_brook(audio, world);
}
