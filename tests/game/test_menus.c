/* The world list and the settings screen, worked by keys. */
#include <sqlite3.h>
#include <string.h>

#include "ashlar/parse.h"
#include "game/rig.h"
#include "game/ui/settings_file.h"

static void taps(App *app, AshKey key, int count) {
    for (int i = 0; i < count; i++) push_tap(key);
    rig_frame(app);
}

static void any_text_names_a_file_inside_the_folder(void **state) {
    (void)state;
    static const char *const NAMES[] = {"Mon île 世界", "../../up", "a/b\\c", "..",
                                        ".hidden",      "100%",     "%2F",    "%s%n",
                                        "x.ashlar",     "file:a?b"};
    enum { COUNT = sizeof NAMES / sizeof *NAMES };
    const char *folder = scratch_path("names");
    assert_true(ash_folder_make(folder, NULL));
    AshError error;
    Save save;
    for (int i = 0; i < COUNT; i++) {
        assert_ok(save_for_name(folder, NAMES[i], &save, &error), error);
        assert_string_equal(save.name, NAMES[i]);
        assert_ok(ash_file_write(save.path, "", 0, &error), error);
        assert_false(save_for_name(folder, NAMES[i], &save, &error));
    }
    Saves saves = {0};
    saves_list(&saves, folder);
    assert_int_equal(saves.count, COUNT);
    saves_free(&saves);

    char slashes[100] = {0};
    assert_false(save_for_name(folder, memset(slashes, '/', sizeof slashes - 1), &save, &error));
    assert_contains(error.message, "too long");
    assert_false(save_for_name(folder, "   ", &save, &error));
}

static void a_world_is_created_renamed_reopened_and_deleted(void **state) {
    (void)state;
    App *app = rig_open((AppDesc){0});
    const Saves *saves = &app->world_menus.saves;
    push_tap(ASH_KEY_ENTER);
    push_text("Mon île / 世界");
    push_tap(ASH_KEY_TAB);
    push_text("a seed");
    taps(app, ASH_KEY_DOWN, 2);
    push_tap(ASH_KEY_RIGHT);
    push_tap(ASH_KEY_TAB);
    rig_tap(app, ASH_KEY_ENTER);
    assert_int_equal(app->screen, SCREEN_PLAY);
    rig_command(app, "set 1 300 1 bricks");
    push_tap(ASH_KEY_ESCAPE);
    taps(app, ASH_KEY_DOWN, 2);
    taps(app, ASH_KEY_ENTER, 2);
    assert_int_equal(app->screen, SCREEN_WORLDS);
    assert_string_equal(saves->items[0].name, "Mon île / 世界");

    taps(app, ASH_KEY_TAB, 2);
    push_tap(ASH_KEY_ENTER);
    push_text("Größe 100%");
    taps(app, ASH_KEY_ENTER, 2);
    assert_string_equal(app->save.name, "Größe 100%");
    assert_string_equal(rig_block(app, 1, 300, 1), "bricks");
    assert_true(ash_world_seed(app->world) == ash_parse_seed("a seed"));
    assert_int_equal(game_mode(app->game), MODE_SURVIVAL);

    app_leave_world(app, TO_TITLE);
    push_tap(ASH_KEY_ENTER);
    push_tap(ASH_KEY_DELETE);
    rig_tap(app, ASH_KEY_ENTER);
    assert_int_equal(saves->count, 1);
    push_tap(ASH_KEY_DELETE);
    push_tap(ASH_KEY_LEFT);
    rig_tap(app, ASH_KEY_ENTER);
    assert_int_equal(saves->count, 0);
    assert_int_equal(app->screen, SCREEN_TITLE);

    scratch_file("data/ashlar/worlds/junk.ashlar", "not a world, but long enough to be read");
    taps(app, ASH_KEY_ENTER, 2);
    assert_int_equal(app->screen, SCREEN_WORLDS);
    assert_contains(rig_last_message(app), "junk.ashlar");
    rig_close(app);
}

static void a_world_reads_a_pack_from_elsewhere_only_once_allowed(void **state) {
    (void)state;
    scratch_file("gems/blocks/gems.json", "{\"ruby\": {\"texture\": \"stone\"}}");
    const char *pack = scratch_path("gems");
    assert_true(ash_folder_make(scratch_path("data/ashlar/worlds"), NULL));
    AshWorldDesc desc = {.path = scratch_path("data/ashlar/worlds/gift.ashlar"),
                         .preset = "flat",
                         .packs = &pack,
                         .pack_count = 1};
    ash_world_close(ash_world_create(&desc, NULL));
    sqlite3 *file; /* without its seals, it is as if it came from another computer */
    assert_int_equal(sqlite3_open(desc.path, &file), SQLITE_OK);
    sqlite3_exec(file, "DELETE FROM states WHERE key = 'ashlar.seals'", NULL, NULL, NULL);
    sqlite3_close(file);

    App *app = rig_open((AppDesc){.world.trust = true});
    taps(app, ASH_KEY_ENTER, 2);
    assert_int_equal(app->screen, SCREEN_CONSENT);
    assert_contains(app->world_menus.withheld.items[0], "/gems");
    rig_tap(app, ASH_KEY_ESCAPE);
    assert_int_equal(app->screen, SCREEN_WORLDS);
    taps(app, ASH_KEY_ENTER, 2);
    assert_null(ash_item_find(game_content(app->game), "ruby", NULL));

    app_leave_world(app, TO_TITLE);
    taps(app, ASH_KEY_ENTER, 2);
    push_tap(ASH_KEY_LEFT);
    rig_tap(app, ASH_KEY_ENTER);
    assert_non_null(ash_item_find(game_content(app->game), "ruby", NULL));

    app_leave_world(app, TO_TITLE);
    taps(app, ASH_KEY_ENTER, 2);
    assert_int_equal(app->screen, SCREEN_PLAY);
    assert_non_null(ash_item_find(game_content(app->game), "ruby", NULL));
    rig_close(app);
}

static void changes_are_saved_and_options_are_not(void **state) {
    (void)state;
    const char *path = scratch_file("config/ashlar/settings.json", "{\"distance\": 200}");
    App *app = rig_play_flat("settings");
    assert_int_equal(app->settings.graphics.distance, ASH_MIN_DISTANCE);
    push_tap(ASH_KEY_ESCAPE);
    push_tap(ASH_KEY_DOWN);
    push_tap(ASH_KEY_ENTER);
    taps(app, ASH_KEY_RIGHT, 2);
    push_tap(ASH_KEY_ENTER);
    taps(app, ASH_KEY_DOWN, 3);
    push_tap(ASH_KEY_SPACE); /* inverted look */
    push_tap(ASH_KEY_DOWN);
    push_tap(ASH_KEY_ENTER); /* forward */
    push_tap(ASH_KEY_S);
    taps(app, ASH_KEY_ESCAPE, 2);
    push_key(ASH_KEY_S, true);
    app->last_frame -= 0.5;
    rig_frame(app);
    assert_true(game_position(app->game).z < 0.5);
    rig_close(app);

    Settings saved = settings_usual((AshGraphics){0});
    assert_true(settings_load(path, &saved, NULL));
    assert_true(saved.invert_look && saved.vsync);
    assert_int_equal(saved.graphics.distance, 200);
    assert_int_equal(saved.bindings.keys[ACTION_FORWARD][DEVICE_KEYBOARD], ASH_KEY_S);
    assert_int_equal(saved.bindings.keys[ACTION_BACK][DEVICE_KEYBOARD], ASH_KEY_W);
}

static void broken_settings_are_shown_and_left_alone(void **state) {
    (void)state;
    const char *path = scratch_file("config/ashlar/settings.json", "{\"fov\": 100");
    App *app = rig_play_flat("broken");
    assert_contains(rig_last_message(app), "settings.json:1:");
    assert_int_equal(app->settings.fov, 72);
    rig_tap(app, ASH_KEY_F4);
    rig_close(app);
    char *text = ash_file_read_text(path, NULL);
    assert_string_equal(text, "{\"fov\": 100");
    free(text);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(any_text_names_a_file_inside_the_folder),
        cmocka_unit_test(a_world_is_created_renamed_reopened_and_deleted),
        cmocka_unit_test(a_world_reads_a_pack_from_elsewhere_only_once_allowed),
        cmocka_unit_test(changes_are_saved_and_options_are_not),
        cmocka_unit_test(broken_settings_are_shown_and_left_alone),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
