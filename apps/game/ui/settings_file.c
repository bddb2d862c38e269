#include "game/ui/settings_file.h"

#include <limits.h>
#include <stdio.h>
#include <string.h>

#include "ashlar/files.h"

const AshFormat settings_format = {.name = "settings file"};
static const char *const DEVICE_NAMES[DEVICE_COUNT] = {"keyboard", "gamepad"};

/* Reading */

static bool fail_key(AshJson *value, Device device, const char *name) {
    const char *names[ASH_KEY_COUNT];
    int count = 0;
    for (AshKey key = 0; key < ASH_KEY_COUNT; key++)
        if (bindings_accepts(device, key)) names[count++] = ash_key_name(key);
    const char *nearest = ash_nearest_name(name, names, count);
    if (nearest)
        return ash_json_fail(value, "cannot bind \"%s\"; did you mean \"%s\"?", name, nearest);
    return ash_json_fail(value, "cannot bind \"%s\" on the %s", name, DEVICE_NAMES[device]);
}

/* A control that the file leaves out keeps its key, unless the file gives that to another. */
static void read_bindings(AshJson *object, Device device, Bindings *bindings) {
    for (Control control = 0; control < CONTROL_COUNT; control++) {
        const char *name = ash_json_string(object, control_table[control].name, NULL);
        if (!name) continue;
        AshJson *value = ash_json_get(object, control_table[control].name);
        AshKey key = ash_key_from_name(name);
        Control other = bindings_find(bindings, key);
        if (name[0] && !bindings_accepts(device, key)) {
            fail_key(value, device, name);
        } else if (other < control && ash_json_get(object, control_table[other].name)) {
            ash_json_fail(value, "\"%s\" is already bound to %s", name, control_table[other].name);
        } else {
            if (other != CONTROL_COUNT) bindings->keys[other][device] = ASH_KEY_NONE;
            bindings->keys[control][device] = key;
        }
    }
}

void settings_read(AshJson *document, Settings *settings) {
    AshJson *root = ash_json_object(document, NULL);
    for (const Setting *setting = setting_table; setting < setting_table + setting_count;
         setting++) {
        int value = setting_get(setting, settings);
        value = setting->max == 0
                    ? ash_json_bool(root, setting->name, value)
                    : ash_json_int(root, setting->name, value, setting->min, setting->max);
        setting_set(setting, settings, value);
    }
    for (Device device = 0; device < DEVICE_COUNT; device++)
        read_bindings(ash_json_object(root, DEVICE_NAMES[device]), device, &settings->bindings);
}

static AshJson *load_if_there(const char *path, AshProblems *problems) {
    return ash_file_info(path).exists ? ash_format_load(&settings_format, path, problems) : NULL;
}

bool settings_load(const char *path, Settings *settings, AshError *error) {
    AshProblems problems = {0};
    AshJson *root = load_if_there(path, &problems);
    settings_read(root, settings);
    bool faulty = problems.count > 0;
    ash_json_report_unknown(root);
    ash_json_free(root);
    AshError problem;
    if (ash_problems_finish(&problems, &problem)) return true;
    return ash_fail(error, "%s%s", problem.message,
                    faulty ? " (using defaults; the file is left as it is)" : "");
}

char *settings_user_path(AshError *error) {
    return ash_folder_path(ASH_FOLDER_USER_CONFIG, "settings.json", error);
}

bool settings_load_user_controls(AshControls *controls, AshError *error) {
    Settings settings = settings_usual(ash_graphics_preset(ASH_QUALITY_LOW));
    char *path = settings_user_path(NULL);
    bool is_sound = !path || settings_load(path, &settings, error);
    ash_free(path);
    *controls = settings_controls(&settings);
    return is_sound;
}

/* Writing */

static bool is_known_setting(const char *name) {
    for (int i = 0; i < setting_count; i++)
        if (strcmp(name, setting_table[i].name) == 0) return true;
    for (Device device = 0; device < DEVICE_COUNT; device++)
        if (strcmp(name, DEVICE_NAMES[device]) == 0) return true;
    return strcmp(name, "version") == 0;
}

static bool is_known_control(const char *name) {
    for (Control control = 0; control < CONTROL_COUNT; control++)
        if (strcmp(name, control_table[control].name) == 0) return true;
    return false;
}

static void copy_unknown(AshJsonWriter *writer, AshJson *object, bool (*is_known)(const char *)) {
    for (int i = 0; i < ash_json_count(object); i++) {
        const AshJson *member = ash_json_at(object, i);
        if (!is_known(ash_json_key(member)))
            ash_json_put_value(writer, ash_json_key(member), member);
    }
}

static char *settings_text(const Settings *settings, AshJson *old) {
    AshJsonWriter *writer = ash_json_start(ASH_JSON_INDENTED);
    ash_json_begin_object(writer, NULL);
    ash_format_put_version(&settings_format, writer);
    for (const Setting *setting = setting_table; setting < setting_table + setting_count;
         setting++) {
        if (setting->max == 0) {
            ash_json_put_bool(writer, setting->name, setting_get(setting, settings));
        } else {
            ash_json_put_int(writer, setting->name, setting_get(setting, settings));
        }
    }
    for (Device device = 0; device < DEVICE_COUNT; device++) {
        ash_json_begin_object(writer, DEVICE_NAMES[device]);
        for (Control control = 0; control < CONTROL_COUNT; control++)
            ash_json_put_string(writer, control_table[control].name,
                                ash_key_name(settings->bindings.keys[control][device]));
        copy_unknown(writer, ash_json_get(old, DEVICE_NAMES[device]), is_known_control);
        ash_json_end(writer);
    }
    copy_unknown(writer, old, is_known_setting);
    return ash_json_finish(writer);
}

/* Returns whether there were any. */
static bool apply_changes(Settings *settings, const Settings *before, const Settings *after) {
    bool changed = memcmp(&before->bindings, &after->bindings, sizeof(Bindings)) != 0;
    if (changed) settings->bindings = after->bindings;
    for (const Setting *setting = setting_table; setting < setting_table + setting_count;
         setting++) {
        if (setting_get(setting, before) == setting_get(setting, after)) continue;
        setting_set(setting, settings, setting_get(setting, after));
        changed = true;
    }
    return changed;
}

static bool write_with_folder(const char *path, const char *text, AshError *error) {
    const char *slash = strrchr(path, '/');
    char folder[PATH_MAX];
    snprintf(folder, sizeof folder, "%.*s", slash ? (int)(slash - path) : 0, path);
    if (folder[0] && !ash_folder_make(folder, error)) return false;
    return ash_format_write(&settings_format, path, text, error);
}

bool settings_save(const char *path, const Settings *usual, const Settings *before,
                   const Settings *after, AshError *error) {
    AshProblems problems = {0};
    AshJson *old = load_if_there(path, &problems);
    Settings settings = *usual;
    settings_read(old, &settings);
    bool needed = apply_changes(&settings, before, after) || !ash_file_info(path).exists;
    char *text = problems.count == 0 ? settings_text(&settings, old) : NULL;
    ash_json_free(old);
    AshError cause;
    bool sound = ash_problems_finish(&problems, &cause);
    bool saved = !needed || (sound && text && write_with_folder(path, text, &cause));
    ash_free(text);
    return saved || ash_fail(error, "the settings were not saved: %s", cause.message);
}
