/* Long play leaves memory where it was. Each minute of game time flies out over new land, edits it,
 * walks among creatures, reloads an edited pack and comes home, drawing as it goes. It stays in one
 * world, so that closing that cannot hide a leak, until the last quarter reopens it every minute.
 *
 * $SOAK_MINUTES sets the length: `.ci/run soak` plays for an hour. */
#include <malloc.h>
#include <math.h>
#include <stdio.h>

#include "ashlar/command.h"
#include "ashlar/usage.h"
#include "game/events.h"
#include "game/sandbox.h"
#include "game/scripting.h"
#include "game/ui/studio.h"
#include "support/desktop.h"

/* The driver goes on compiling shaders for new sights for a quarter of an hour, so a short run
 * cannot judge the heap's size: it is there for the sanitizers and the other checks. */
enum { QUICK_MINUTES = 2, WARM_UP_MINUTES = 20 };
enum { FLYING_SECONDS = 45, WALKING_SECONDS = 15, SECONDS_A_FRAME = 3 };

/* The heap varies with the land last seen, which caches and the driver still hold. */
#define MOST_GROWTH 1.1

typedef struct Soak {
    Random random;
    Studio *studio;
    AshWorld *world;
    Game *game;
    const char *path, *pack;
    int reloads;
    int64_t quads;
    AshCell marker; /* the first block that was built */
} Soak;

/* Sanitizers keep a heap of their own. */
size_t __sanitizer_get_current_allocated_bytes(void) __attribute__((weak)); /* NOLINT */

static double heap_mb(void) {
    if (__sanitizer_get_current_allocated_bytes)
        return (double)__sanitizer_get_current_allocated_bytes() / 1e6;
    struct mallinfo2 heap = mallinfo2();
    return (double)(heap.uordblks + heap.hblkhd) / 1e6;
}

/* Every other version has one more block, which renumbers the marker. */
static void write_pack(int version) {
    char text[256];
    snprintf(text, sizeof text,
             "{%s \"marker\": {\"texture\": \"bricks\", \"emission\": [%d, 9, 3]}}",
             version % 2 ? "\"filler\": {\"texture\": \"sand\"}," : "", version % 16);
    scratch_file("pack/blocks/marker.json", text);
    snprintf(text, sizeof text, "ashlar.every(1, function() ashlar.set_state('soak', %d) end)",
             version);
    scratch_file("pack/init.lua", text);
}

static void use_content(Soak *soak) {
    AshError error;
    assert_ok(studio_use_content(soak->studio, ash_world_content(soak->world), &error), error);
}

static void open_game(Soak *soak, AshWorld *(*open)(const AshWorldDesc *, AshError *)) {
    AshError error;
    AshWorldDesc desc = {.path = soak->path, .seed = 5, .packs = &soak->pack, .pack_count = 1};
    assert_ok(soak->world = open(&desc, &error), error);
    assert_ok(soak->game = game_open(&(GameDesc){.world = soak->world}, &error), error);
    use_content(soak);
}

static void close_game(Soak *soak) {
    play(soak->game, "save");
    game_close(soak->game);
    ash_world_close(soak->world);
}

static void draw(Soak *soak) {
    AshGraphics graphics = ash_graphics_preset(ASH_QUALITY_MEDIUM);
    graphics.distance = 48;
    graphics.horizon = 256;
    AshView view = studio_view(soak->studio, soak->game, graphics, true);
    AshError error;
    assert_ok(ash_renderer_draw_complete(soak->studio->renderer, soak->world, &view, &error),
              error);
    ash_window_present(soak->studio->window);
    soak->quads += ash_renderer_stats(soak->studio->renderer).quads;
    assert_ok(!ash_world_take_notice(soak->world, &error), error);
    for (AshScriptMessage message; ash_scripts_take_message(game_scripts(soak->game), &message);)
        fail_msg("%s", message.text);
}

static AshCell ground_below(Soak *soak) {
    AshCell cell = ash_cell_at(game_position(soak->game));
    cell.y = ash_world_height(soak->world, cell.x, cell.z) + 1;
    return cell;
}

static void edit(Soak *soak) {
    static const char *const BLOCKS[] = {"air", "marker", "water", "sand", "glass", "lamp_red"};
    AshCell at = ground_below(soak);
    int size = random_int(&soak->random, 0, 3);
    const char *block = BLOCKS[random_int(&soak->random, 0, 5)];
    play(soak->game, "fill %d %d %d %d %d %d %s", at.x + 2, at.y - size, at.z, at.x + 2 + size,
         at.y + size, at.z + size, block);
    if (random_int(&soak->random, 0, 3) == 0) play(soak->game, "undo");
    if (random_int(&soak->random, 0, 3) == 0) play(soak->game, "redo");
}

static void play_seconds(Soak *soak, int seconds) {
    for (int second = 0; second < seconds; second++) {
        game_turn(soak->game, random_real(&soak->random, -10, 10), 0);
        play(soak->game, "tick %d", ASH_STEPS_PER_SECOND);
        edit(soak);
        if (second % SECONDS_A_FRAME == 0) draw(soak);
        if (second % 10 == 0) ash_world_save_in_background(soak->world);
    }
    game_release_all(soak->game);
}

static void reload(Soak *soak) {
    write_pack(++soak->reloads);
    for (double start = ash_seconds(); !ash_world_reload_if_changed(soak->world);)
        keep_waiting(start, "the reload");
    use_content(soak);
    game_announce(soak->game, player_event(soak->game, EVENT_RELOADED));
    ash_scripts_reload_if_changed(game_scripts(soak->game));
}

/* Each minute sets out from somewhere new, so the land that has been seen and edited only grows. */
static void play_minute(Soak *soak, int minute) {
    Game *game = soak->game;
    play(game, "mode spectator");
    play(game, "tp %d 130 %d", minute * 3000, random_int(&soak->random, -9000, 9000));
    play(game, "look %d 0", random_int(&soak->random, 0, 359));
    play(game, "hold forward");
    play_seconds(soak, FLYING_SECONDS);

    AshCell ground = ground_below(soak);
    play(game, "mode survival");
    play(game, "tp %d.5 %d %d.5", ground.x, ground.y + 1, ground.z);
    play(game, "spawn truffler");
    play(game, "look 0 -40");
    for (const char *const *key = (const char *[]){"forward", "jump", "break", NULL}; *key; key++)
        play(game, "hold %s", *key);
    play_seconds(soak, WALKING_SECONDS);
    reload(soak);
}

/* Memory is compared with the same view loaded, and everything saved. */
static double heap_at_home(Soak *soak, int minute) {
    AshCell marker = soak->marker;
    play(soak->game, "mode spectator");
    play(soak->game, "tp %d %d %d", marker.x, marker.y + 20, marker.z);
    play(soak->game, "look 0 -89");
    play(soak->game, "tick 2");
    play(soak->game, "save");
    draw(soak);
    draw(soak);
    assert_string_equal(block_name_at(soak->game, marker.x, marker.y, marker.z), "marker");
    print_message("minute %d: heap %.1f MB, of it blocks %.1f and buffers %.1f; resident %.0f\n",
                  minute, heap_mb(), (double)ash_world_stats(soak->world).block_bytes / 1e6,
                  (double)ash_renderer_stats(soak->studio->renderer).gpu_bytes / 1e6,
                  (double)ash_usage().resident_bytes / 1e6);
    return heap_mb();
}

static void long_play_leaves_memory_flat(void **state) {
    (void)state;
    const char *setting = getenv("SOAK_MINUTES");
    int minutes = setting ? (int)strtol(setting, NULL, 10) : QUICK_MINUTES;
    Soak soak = {{1}, .path = scratch_path("soak.ashlar"), .pack = scratch_path("pack")};
    AshError error;
    AshWindowDesc window = {.width = 160, .height = 90, .offscreen = true};
    assert_ok(soak.studio = studio_create(&window, &error), error);
    write_pack(0);
    open_game(&soak, ash_world_create);
    soak.marker = ground_below(&soak);
    play(soak.game, "set %d %d %d marker", soak.marker.x, soak.marker.y, soak.marker.z);

    double settled = 0, peak = 0;
    for (int minute = 1; minute <= minutes; minute++) {
        if (minute > minutes * 3 / 4) {
            close_game(&soak);
            open_game(&soak, ash_world_open);
        }
        play_minute(&soak, minute);
        double heap = heap_at_home(&soak, minute);
        if (minute <= WARM_UP_MINUTES) settled = fmax(settled, heap);
        peak = fmax(peak, heap);
    }
    assert_true(soak.quads > 0);
    close_game(&soak);
    studio_destroy(soak.studio);
    if (peak > settled * MOST_GROWTH) fail_msg("the heap grew from %.1f to %.1f MB", settled, peak);
}

int main(void) {
    const struct CMUnitTest tests[] = {cmocka_unit_test(long_play_leaves_memory_flat)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
