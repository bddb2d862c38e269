/* The settings file. */
#include <string.h>

#include "ashlar/files.h"
#include "game/ui/settings_file.h"
#include "support/check.h"
#include "support/schema.h"

static Settings usual(void) {
    return settings_usual(ash_graphics_preset(ASH_QUALITY_LOW));
}

static Settings load(const char *path) {
    Settings settings = usual();
    AshError error;
    assert_ok(settings_load(path, &settings, &error), error);
    return settings;
}

static bool save(const char *path, Settings before, Settings after, AshError *error) {
    Settings defaults = usual();
    return settings_save(path, &defaults, &before, &after, error);
}

static void every_setting_and_binding_comes_back(void **state) {
    (void)state;
    const char *path = scratch_path("new/folder/settings.json");
    Random random = {3};
    Settings before = usual();
    for (int round = 0; round < 8; round++) {
        Settings after = before;
        for (const Setting *setting = setting_table; setting < setting_table + setting_count;
             setting++) {
            int stop = random_int(&random, 0, setting->max ? setting_stop_count(setting) - 1 : 1);
            setting_set(setting, &after, setting->max ? setting_stop(setting, stop) : stop);
        }
        for (int i = 0; i < 200; i++) {
            AshKey key = (AshKey)random_int(&random, 0, ASH_KEY_COUNT - 1);
            Control control = (Control)random_int(&random, 0, CONTROL_COUNT - 1);
            if (bindings_accepts(device_of(key), key))
                bindings_set(&after.bindings, control, device_of(key), key);
        }
        AshError error;
        assert_ok(save(path, before, after, &error), error);
        before = load(path);
        for (const Setting *setting = setting_table; setting < setting_table + setting_count;
             setting++)
            assert_int_equal(setting_get(setting, &before), setting_get(setting, &after));
        assert_memory_equal(&before.bindings, &after.bindings, sizeof(Bindings));
    }
}

static void a_faulty_file_gives_defaults_and_is_never_written(void **state) {
    (void)state;
    static const char *const CASES[][2] = {
        {"{\"fov\": 90,\n\"vsync\" true}", "settings.json:2:"},
        {"", "settings.json"},
        {"[1, 2]", "object"},
        {"{\"fov\": 900}", "120"},
        {"{\"keyboard\": {\"jump\": \"Spcae\"}}", "\"Space\"?"},
        {"{\"keyboard\": {\"jump\": \"Pad A\"}}", "cannot bind"},
        {"{\"keyboard\": {\"forward\": \"Q\", \"jump\": \"q\"}}", "already bound to forward"},
    };
    for (size_t i = 0; i < sizeof CASES / sizeof *CASES; i++) {
        const char *path = scratch_file("settings.json", CASES[i][0]);
        Settings settings = usual();
        AshError error;
        assert_false(settings_load(path, &settings, &error));
        assert_contains(error.message, CASES[i][1]);
        assert_int_equal(settings.fov, 72);
        assert_int_equal(settings.bindings.keys[ACTION_JUMP][DEVICE_KEYBOARD], ASH_KEY_SPACE);

        settings.fov = 80;
        assert_false(save(path, usual(), settings, &error));
        char *text = ash_file_read_text(path, NULL);
        assert_string_equal(text, CASES[i][0]);
        free(text);
    }
}

static void saving_keeps_what_the_player_did_not_change(void **state) {
    (void)state;
    const char *path =
        scratch_file("settings.json",
                     "\xEF\xBB\xBF{\"version\": 1, // mine\r\n\"distance\": 200, \"music\": [4],"
                     "\"keyboard\": {\"jump\": \"e\", \"crawl\": \"Z\"},}");
    Settings before = usual(), loaded = usual();
    assert_false(settings_load(path, &before, NULL)); /* it points out the unknown keys */
    assert_int_equal(before.bindings.keys[CONTROL_INVENTORY][DEVICE_KEYBOARD], ASH_KEY_NONE);
    before.graphics.distance = 48; /* as an option would */
    Settings after = before;
    after.invert_look = true;
    AshError error;
    assert_ok(save(path, before, after, &error), error);

    assert_false(settings_load(path, &loaded, NULL));
    assert_true(loaded.invert_look);
    assert_int_equal(loaded.graphics.distance, 200);
    assert_int_equal(bindings_find(&loaded.bindings, ASH_KEY_E), ACTION_JUMP);
    char *text = ash_file_read_text(path, NULL);
    assert_contains(text, "\"version\": 1");
    assert_contains(text, "\"music\"");
    assert_contains(text, "\"crawl\": \"Z\"");
    free(text);
}

static void a_misspelt_key_is_pointed_out(void **state) {
    (void)state;
    Settings settings = usual();
    AshError error;
    const char *path = scratch_file("settings.json", "{\"fov\": 80, \"vsinc\": false}");
    assert_false(settings_load(path, &settings, &error));
    assert_contains(error.message, "\"vsync\"");
    assert_int_equal(settings.fov, 80);
}

static void read_text(const char *text, AshProblems *problems) {
    Settings settings = usual();
    AshJson *root = ash_format_parse(&settings_format, "settings.json", text, problems);
    settings_read(root, &settings);
    ash_json_report_unknown(root);
    ash_json_free(root);
}

static void the_schema_matches_the_reader(void **state) {
    (void)state;
    const char *path = scratch_path("first.json");
    assert_true(save(path, usual(), usual(), NULL));
    char *text = ash_file_read_text(path, NULL);
    assert_schema_in_step("schemas/settings.schema.json", read_text, (const char *[]){text, NULL});
    free(text);
}

static void a_project_gets_the_users_controls(void **state) {
    (void)state;
    setenv("XDG_CONFIG_HOME", scratch_path("own"), true);
    scratch_file(
        "own/ashlar/settings.json",
        "{\"mouse_sensitivity\": 50, \"invert_look\": true, \"gamepad\": {\"jump\": \"Pad Y\"},"
        "\"keyboard\": {\"forward\": \"I\", \"slot_9\": \"0\", \"inventory\": \"S\"}}");
    AshControls controls;
    AshError error;
    assert_ok(settings_load_user_controls(&controls, &error), error);
    assert_int_equal(controls.bindings[ASH_ACTION_FORWARD].key, ASH_KEY_I);
    assert_int_equal(controls.bindings[ASH_ACTION_BACK].key, ASH_KEY_NONE);
    assert_int_equal(controls.bindings[ASH_ACTION_LEFT].key, ASH_KEY_A);
    assert_int_equal(controls.bindings[ASH_ACTION_JUMP].button, ASH_PAD_Y);
    assert_int_equal(controls.bindings[ASH_ACTION_LAST_SLOT].key, ASH_KEY_0);
    assert_true(controls.mouse_sensitivity == 0.5 && controls.invert_look);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_project_gets_the_users_controls),
        cmocka_unit_test(every_setting_and_binding_comes_back),
        cmocka_unit_test(a_faulty_file_gives_defaults_and_is_never_written),
        cmocka_unit_test(saving_keeps_what_the_player_did_not_change),
        cmocka_unit_test(a_misspelt_key_is_pointed_out),
        cmocka_unit_test(the_schema_matches_the_reader),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
