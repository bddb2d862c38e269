/* Decoding, and what a loopback device hears. */
#include <math.h>
#include <string.h>

#include "ashlar/simulation.h"
#include "base/files.h"
#include "base/memory.h"
#include "formats/sound.h"
#include "game/effects/sounds.h"
#include "game/sandbox.h"
#include "support/program.h"
#include "support/world_fixture.h"

#define REAL_OGG                                                                                   \
    "/usr/share/games/minetest/games/devtest/mods/soundstuff/sounds/soundstuff_mono.ogg"

/* Files */

enum { WAV_HEADER = 54, WAV_FRAMES = 4 };

static uint8_t *put(uint8_t *at, uint32_t value, int bytes) {
    for (int i = 0; i < bytes; i++) *at++ = (uint8_t)(value >> 8 * i);
    return at;
}

static uint8_t *put_chunk(uint8_t *at, const char *tag, uint32_t size) {
    for (int i = 0; i < 4; i++) *at++ = (uint8_t)tag[i];
    return put(at, size, 4);
}

/* Every sample is `sample`. An odd-sized chunk comes before them, as editors leave. */
static size_t make_wav(uint8_t *file, uint32_t codec, uint32_t channels, uint32_t bits,
                       uint32_t sample) {
    uint32_t size = WAV_FRAMES * channels * bits / 8;
    uint8_t *at = put_chunk(put_chunk(file, "RIFF", WAV_HEADER - 8 + size), "WAVE", 0) - 4;
    at = put(put(put(put_chunk(at, "fmt ", 16), codec, 2), channels, 2), 8000, 4);
    at = put(put(put(at, 1000 * channels * bits, 4), channels * bits / 8, 2), bits, 2);
    at = put_chunk(put(put_chunk(at, "note", 1), 0, 2), "data", size);
    for (uint32_t i = 0; i < WAV_FRAMES * channels; i++) at = put(at, sample, (int)bits / 8);
    return (size_t)(at - file);
}

static void assert_undecodable(const void *bytes, size_t size, const char *cause) {
    SoundData sound;
    AshError error;
    assert_false(sound_decode("odd.wav", bytes, size, &sound, &error));
    assert_contains(error.message, "odd.wav: ");
    assert_contains(error.message, cause);
}

static void every_width_of_wav_reads_the_same(void **state) {
    (void)state;
    static const uint32_t minus_half[][3] = {
        {1, 8, 0x40}, {1, 16, 0xC000}, {1, 24, 0xC00000}, {1, 32, 0xC0000000}, {3, 32, 0xBF000000}};
    uint8_t file[256];
    for (int i = 0; i < COUNT_OF(minus_half); i++) {
        size_t size = make_wav(file, minus_half[i][0], 2, minus_half[i][1], minus_half[i][2]);
        SoundData sound;
        AshError error;
        assert_ok(sound_decode("a.wav", file, size, &sound, &error), error);
        assert_true(sound.frames == WAV_FRAMES && sound.channels == 2 && sound.rate == 8000);
        sound_make_mono(&sound);
        assert_int_equal(sound.samples[WAV_FRAMES - 1], -16384);
        free(sound.samples);
        for (size_t cut = 0; cut < size; cut++) assert_undecodable(file, cut, "");
    }
    assert_undecodable(file, make_wav(file, 1, 1, 16, 0) - 1, "cut short");
    assert_undecodable(file, make_wav(file, 2, 1, 8, 0), "16-bit PCM");
    assert_undecodable(file, make_wav(file, 1, 6, 16, 0), "6 channels");
    assert_undecodable(file, make_wav(file, 1, 0, 16, 0), "0 channels");
    assert_undecodable("ID3", 3, "not a WAV or Ogg");
}

static void ogg_is_read_whole_or_refused(void **state) {
    (void)state;
    Bytes file;
    if (!file_read(REAL_OGG, MAX_SOUND_BYTES, &file, NULL)) skip();
    SoundData sound;
    AshError error;
    assert_ok(sound_decode("a.ogg", file.data, file.size, &sound, &error), error);
    int peak = 0;
    for (int i = 0; i < sound.frames; i++)
        peak = abs(sound.samples[i]) > peak ? abs(sound.samples[i]) : peak;
    assert_true(sound.channels == 1 && sound.frames > sound.rate / 20 && peak > 1000);
    free(sound.samples);
    assert_undecodable(file.data, file.size - 1, "cut short");
    file.data[file.size - 9] ^= 1;
    assert_undecodable(file.data, file.size, "damaged");
    free(file.data);
}

/* Listening */

typedef struct Heard {
    double left, right; /* root mean square, of 32767 */
} Heard;

/* Dither alone is about 0.5. */
static const double SILENCE = 1.5;

static Heard listen_for(AshAudio *audio, double seconds) {
    int frames = (int)(seconds * ASH_LOOPBACK_RATE);
    int16_t *samples = NEW_ARRAY(int16_t, 2 * frames);
    assert_true(ash_audio_record(audio, samples, frames));
    double sums[2] = {0};
    for (int i = 0; i < 2 * frames; i++) sums[i % 2] += samples[i] * samples[i];
    free(samples);
    return (Heard){sqrt(sums[0] / frames), sqrt(sums[1] / frames)};
}

static bool is_on_the_right(Heard heard) {
    return heard.right > 20 * SILENCE && heard.right > 2 * heard.left;
}

static bool is_on_the_left(Heard heard) {
    return is_on_the_right((Heard){heard.right, heard.left});
}

static bool falls_silent(AshAudio *audio) {
    listen_for(audio, 0.1);
    Heard heard = listen_for(audio, 0.1);
    return heard.left < SILENCE && heard.right < SILENCE;
}

static AshAudio *loopback(const char *pack) {
    AshAudio *audio = ash_audio_create(&(AshAudioDesc){.loopback = true});
    AshWorld *world = fixture_create(&(AshWorldDesc){
        .preset = "flat", .packs = &pack, .pack_count = pack != NULL, .threads = 1});
    ash_audio_use_content(audio, ash_world_content(world));
    ash_world_close(world);
    return audio;
}

static Heard hear(AshAudio *audio, AshCamera ears, AshVec3 offset) {
    AshVec3 at = ears.position;
    ash_audio_listen(audio, ears);
    ash_audio_play(
        audio, &(AshSoundDesc){"water_land",
                               .position = {at.x + offset.x, at.y + offset.y, at.z + offset.z}});
    return listen_for(audio, 1);
}

static void a_sound_comes_from_its_side(void **state) {
    (void)state;
    AshAudio *audio = loopback(NULL);
    for (int far = 0; far < 2; far++) {
        AshCamera ears = {.position = {far * 999999000.0, 70, far * -999999000.0}};
        assert_true(is_on_the_right(hear(audio, ears, (AshVec3){4, 0, 0})));
        assert_true(is_on_the_left(hear(audio, ears, (AshVec3){-4, 0, 0})));
        ears.yaw = 90;
        ears.pitch = far ? -90 : 0;
        assert_true(is_on_the_right(hear(audio, ears, (AshVec3){0, 0, 4})));
        assert_true(is_on_the_left(hear(audio, ears, (AshVec3){0, 0, -4})));
    }
    ash_audio_destroy(audio);
}

static void distance_and_volume_make_it_quieter(void **state) {
    (void)state;
    AshAudio *audio = loopback(NULL);
    AshCamera ears = {0};
    double near = hear(audio, ears, (AshVec3){0, 0, -3}).left;
    assert_near(hear(audio, ears, (AshVec3){0, 0, -12}).left / near, 0.19, 0.04);
    assert_true(hear(audio, ears, (AshVec3){0, 0, -25}).left < SILENCE);
    ash_audio_set_volume(audio, 0.5);
    assert_near(hear(audio, ears, (AshVec3){0, 0, -3}).left / near, 0.25, 0.04);
    ash_audio_set_volume(audio, 0);
    assert_true(hear(audio, ears, (AshVec3){0, 0, -3}).left < SILENCE);
    ash_audio_destroy(audio);
}

static void a_loop_moves_pauses_and_stops(void **state) {
    (void)state;
    AshAudio *audio = loopback(NULL);
    AshSoundDesc desc = {"sounds/pickup.wav", {3, 0, 0}, .loops = true};
    AshVoice voice = ash_audio_play(audio, &desc);
    listen_for(audio, 0.5);
    assert_true(is_on_the_right(listen_for(audio, 0.3)));
    ash_audio_listen(audio, (AshCamera){.yaw = 180});
    listen_for(audio, 0.1);
    assert_true(is_on_the_left(listen_for(audio, 0.3)));
    ash_audio_set_paused(audio, true);
    assert_true(falls_silent(audio));
    ash_audio_set_paused(audio, false);
    assert_false(falls_silent(audio));
    ash_audio_stop(audio, voice);
    assert_true(falls_silent(audio));
    assert_false(ash_audio_adjust(audio, voice, &desc));

    int started = 0;
    for (int i = 0; i < 100; i++)
        started += ash_audio_play(audio, &(AshSoundDesc){.name = "aurox_call"}) != 0;
    assert_int_equal(started, 3);
    ash_audio_destroy(audio);
}

static void faults_are_told_once_and_checked(void **state) {
    (void)state;
    scratch_file("noisy/sounds/bell.wav", "ding");
    scratch_file("noisy/sounds/a.json", "{\"bell\": {\"files\": \"Bell.wav\"}}");
    scratch_file("noisy/blocks/a.json", "{\"log\": {\"material\": \"wod\"}}");
    AshAudio *audio = loopback(scratch_path("noisy"));
    for (int i = 0; i < 4; i++) {
        assert_int_equal(ash_audio_play(audio, &(AshSoundDesc){.name = i % 2 ? "bel" : "bell"}), 0);
    }
    AshError notice;
    assert_true(ash_audio_take_notice(audio, &notice));
    assert_contains(notice.message, "bell.wav: not a WAV");
    assert_true(ash_audio_take_notice(audio, &notice));
    assert_contains(notice.message, "unknown sound \"bel\"");
    assert_false(ash_audio_take_notice(audio, &notice));
    ash_audio_destroy(audio);

    const char *report = assert_status(RUN_ASHLAR("check", scratch_path("noisy"), "--json"), 1);
    assert_contains(report, "bell.wav: not a WAV");
    assert_contains(report, "has no sounds");
}

static void a_scene_plays_its_components(void **state) {
    (void)state;
    AshAudio *audio = ash_audio_create(&(AshAudioDesc){.loopback = true});
    AshError error;
    AshSimulation *simulation = ash_simulation_create(&(AshSimulationDesc){.audio = audio}, &error);
    assert_ok(simulation, error);
    AshScene *scene = ash_simulation_scene(simulation);
    AshEntity brook = ash_entity_create(scene, "Brook", ash_scene_camera(scene));
    AshSound *sound = ash_entity_add(scene, brook, ASH_SOUND);
    sound->name = "water_flow";
    sound->loops = true;
    for (int x = -4; x <= 4; x += 8) {
        ash_entity_transform(scene, brook)->position.x = x;
        ash_simulation_step(simulation);
        listen_for(audio, 0.1);
        assert_true((x < 0 ? is_on_the_left : is_on_the_right)(listen_for(audio, 0.2)));
    }
    sound->playing = false;
    ash_simulation_step(simulation);
    assert_true(falls_silent(audio));

    *sound = (AshSound){.file = "sounds/hurt.wav", .playing = true, .volume = 1};
    ash_simulation_step(simulation);
    assert_false(sound->playing);
    ash_entity_destroy(scene, brook);
    ash_simulation_step(simulation);
    assert_true(is_on_the_right(listen_for(audio, 0.3)));
    assert_true(falls_silent(audio));
    ash_simulation_destroy(simulation);
    ash_audio_destroy(audio);
}

/* The player faces +X, so +Z is to the right. */
static void the_sandbox_is_heard(void **state) {
    Game *game = sandbox_open((GameDesc){0});
    (void)state;
    AshAudio *audio = ash_audio_create(&(AshAudioDesc){.loopback = true});
    sounds_start(game, audio);
    play(game, "tick 20");
    assert_true(falls_silent(audio));
    play(game, "set 0 66 -4 sand; tick 20");
    assert_true(is_on_the_left(listen_for(audio, 0.4)));
    play(game, "set 0 63 5 water[level=1]; set 0 63 6 water; tick 20");
    assert_true(is_on_the_right(listen_for(audio, 0.4)));
    play(game, "set 0 63 6 dirt; tick 60");
    assert_true(falls_silent(audio));
    play(game, "hold forward; tick 40; release forward");
    assert_true(listen_for(audio, 0.4).left > 20 * SILENCE);
    play(game, "tick 30; look 90 -45; hold break; tick 1; release break");
    assert_true(listen_for(audio, 0.4).left > 20 * SILENCE);
    assert_false(ash_audio_take_notice(audio, NULL));
    sandbox_close(game);
    ash_audio_destroy(audio);
}

static void what_updates_break_drops_once(void **state) {
    Game *game = *state;
    play(game, "mode survival; set 1 64 0 door; set 1 65 0 door[half=upper]; set 0 64 1 poppy");
    play(game, "set 1 63 0 air; set 0 65 1 water; tick 180");
    assert_reply(game, "player", "\"door\": 1");
    assert_reply(game, "player", "\"poppy\": 1");
}

/* Run as a child: OpenAL reads its settings once. */
static int play_without_a_device(void) {
    AshAudio *audio = ash_audio_create(NULL);
    AshWorld *world = ash_world_create(&(AshWorldDesc){.preset = "flat"}, NULL);
    ash_audio_use_content(audio, ash_world_content(world));
    AshVoice voice = ash_audio_play(audio, &(AshSoundDesc){.name = "door_open"});
    bool is_silent = !voice && !ash_audio_start(audio) && !ash_audio_take_notice(audio, NULL);
    ash_audio_destroy(audio);
    ash_world_close(world);
    return !is_silent;
}

static void no_device_is_silent(void **state) {
    (void)state;
    char *self = path_resolve("/proc/self/exe");
    ProgramResult result = program_run(&(ProgramDesc){
        .program = self,
        .arguments = WORDS("child"),
        .environment =
            WORDS("ALSOFT_DRIVERS=alsa", "ALSA_CONFIG_PATH=/dev/null", "ALSOFT_LOGLEVEL"),
    });
    assert_string_equal(assert_status(result, 0), "");
    assert_string_equal(result.errors, "");
    free(self);
}

int main(int count, char **arguments) {
    if (count == 2 && strcmp(arguments[1], "child") == 0) return play_without_a_device();
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_width_of_wav_reads_the_same),
        cmocka_unit_test(ogg_is_read_whole_or_refused),
        cmocka_unit_test(a_sound_comes_from_its_side),
        cmocka_unit_test(distance_and_volume_make_it_quieter),
        cmocka_unit_test(a_loop_moves_pauses_and_stops),
        cmocka_unit_test(faults_are_told_once_and_checked),
        cmocka_unit_test(a_scene_plays_its_components),
        cmocka_unit_test(the_sandbox_is_heard),
        sandbox_test(what_updates_break_drops_once),
        cmocka_unit_test(no_device_is_silent),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
