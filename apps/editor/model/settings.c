#include "editor/model/settings.h"

#include "ashlar/format.h"
#include "editor/model/paths.h"

#define FILE_NAME "editor.json"

enum { MAX_RECENT = 10, MAX_DOCK_SIZE = 10000 };

static const AshFormat settings_file = {.name = "settings file"};

const char *const DOCK_NAMES[DOCK_COUNT + 1] = {"left", "centre", "right", "bottom", NULL};
const char *const RESOLUTION_NAMES[] = {"automatic", "100%", "75%", "50%", "25%", NULL};
static const char *const THEMES[] = {"dark", "light", NULL};
static const char *const SCALES[] = {"automatic", "100%", "125%", "150%", "175%",
                                     "200%",      "250%", "300%", NULL};
static const char *const QUALITIES[] = {"automatic", "low", "medium", "high", NULL};
static const double DOCK_SIZES[DOCK_COUNT] = {
    [DOCK_LEFT] = 220, [DOCK_RIGHT] = 320, [DOCK_BOTTOM] = 176};

#define CHOICE(member, names, text)                                                                \
    { ASH_FIELD(EditorSettings, member, ASH_TYPE_CHOICE), .choices = (names), .help = (text) }
#define RANGE(member, type, value, low, high, text)                                                \
    {                                                                                              \
        ASH_FIELD(EditorSettings, member, type), .initial.number = (value), .min = (low),          \
                                                 .max = (high), .help = (text)                     \
    }

const AshField SETTING_FIELDS[] = {
    CHOICE(theme, THEMES, "The colours of the editor."),
    CHOICE(scale, SCALES, "The size of text and widgets."),
    CHOICE(quality, QUALITIES, "Shadows, reflections and smooth edges in the viewport."),
    CHOICE(resolution, RESOLUTION_NAMES, "Automatic halves it while a slow view moves."),
    RANGE(distance, ASH_TYPE_INT, 128, 16, 1024, "Blocks that the viewport draws in full detail."),
    RANGE(fov, ASH_TYPE_NUMBER, 60, 20, 120, "Vertical degrees that the editor's camera sees."),
    RANGE(fly_speed, ASH_TYPE_NUMBER, 12, 0.5, 500, "Blocks a second."),
    RANGE(move_snap, ASH_TYPE_NUMBER, 0.5, 0.001, 1000, "Blocks."),
    RANGE(rotate_snap, ASH_TYPE_NUMBER, 15, 0.1, 180, "Degrees."),
    RANGE(scale_snap, ASH_TYPE_NUMBER, 0.1, 0.001, 10, "Of the size before the drag."),
    {0},
};

void settings_set_field(EditorSettings *settings, const AshField *field, double number) {
    void *place = (char *)settings + field->offset;
    if (field->type == ASH_TYPE_NUMBER) {
        *(double *)place = number;
    } else {
        *(int *)place = (int)number;
    }
}

float settings_scale(const EditorSettings *settings) {
    return strtof(SCALES[settings->scale], NULL) / 100;
}

/* The layout */

static MovedPanel *find_moved(const EditorSettings *settings, const char *panel) {
    for (int i = 0; i < settings->moved_panels.count; i++) {
        MovedPanel *moved = &settings->moved_panels.items[i];
        if (strcmp(moved->name, panel) == 0) return moved;
    }
    return NULL;
}

Dock settings_dock_of(const EditorSettings *settings, const char *panel, Dock usual) {
    const MovedPanel *moved = find_moved(settings, panel);
    return moved ? moved->dock : usual;
}

void settings_set_dock(EditorSettings *settings, const char *panel, Dock dock) {
    MovedPanel *moved = find_moved(settings, panel);
    if (!moved) moved = LIST_ADD(settings->moved_panels);
    text_replace(&moved->name, panel);
    moved->dock = dock;
}

void settings_reset_layout(EditorSettings *settings) {
    while (settings->moved_panels.count > 0)
        free(settings->moved_panels.items[--settings->moved_panels.count].name);
    for (Dock dock = 0; dock < DOCK_COUNT; dock++) {
        settings->dock_sizes[dock] = DOCK_SIZES[dock];
        text_replace(&settings->front_tabs[dock], NULL);
    }
}

/* Recent projects */

void settings_forget_recent(EditorSettings *settings, int index) {
    char **folders = settings->recent.items;
    free(folders[index]);
    for (int i = index + 1; i < settings->recent.count; i++) folders[i - 1] = folders[i];
    settings->recent.count--;
}

void settings_add_recent(EditorSettings *settings, const char *folder) {
    char *copy = text_duplicate(folder);
    int earlier = names_index(&settings->recent, copy);
    if (earlier >= 0) settings_forget_recent(settings, earlier);
    if (settings->recent.count == MAX_RECENT) settings_forget_recent(settings, MAX_RECENT - 1);
    *LIST_ADD(settings->recent) = NULL;
    char **folders = settings->recent.items;
    for (int i = settings->recent.count - 1; i > 0; i--) folders[i] = folders[i - 1];
    folders[0] = copy;
}

/* The file */

static char *describe(const EditorSettings *settings) {
    AshJsonWriter *json = ash_json_start(ASH_JSON_INDENTED);
    ash_json_begin_object(json, NULL);
    ash_format_put_version(&settings_file, json);
    for (const AshField *field = SETTING_FIELDS; field->name; field++) {
        double number = ash_field_get(field, settings).number;
        if (field->choices) ash_json_put_string(json, field->name, field->choices[(int)number]);
        if (!field->choices) ash_json_put_number(json, field->name, number);
    }
    ash_json_put_bool(json, "snap", settings->snaps);
    ash_json_put_bool(json, "local_axes", settings->uses_local_axes);
    for (Dock dock = 0; dock < DOCK_COUNT; dock++) {
        ash_json_begin_object(json, DOCK_NAMES[dock]);
        if (dock != DOCK_CENTER) ash_json_put_number(json, "size", settings->dock_sizes[dock]);
        ash_json_put_string(json, "front", settings->front_tabs[dock]);
        ash_json_end(json);
    }
    ash_json_begin_object(json, "moved_panels");
    for (int i = 0; i < settings->moved_panels.count; i++) {
        const MovedPanel *moved = &settings->moved_panels.items[i];
        ash_json_put_string(json, moved->name, DOCK_NAMES[moved->dock]);
    }
    ash_json_end(json);
    ash_json_begin_array(json, "recent");
    for (int i = 0; i < settings->recent.count; i++)
        ash_json_put_string(json, NULL, settings->recent.items[i]);
    return ash_json_finish(json);
}

static double read_field(AshJson *root, const AshField *field) {
    if (field->choices) return ash_json_choice(root, field->name, 0, field->choices);
    return ash_json_number(root, field->name, field->initial.number, field->min, field->max);
}

static void read_settings(EditorSettings *settings, AshJson *root) {
    for (const AshField *field = SETTING_FIELDS; field->name; field++)
        settings_set_field(settings, field, read_field(root, field));
    settings->snaps = ash_json_bool(root, "snap", false);
    settings->uses_local_axes = ash_json_bool(root, "local_axes", false);
    for (Dock dock = 0; dock < DOCK_COUNT; dock++) {
        AshJson *object = ash_json_object(root, DOCK_NAMES[dock]);
        settings->dock_sizes[dock] =
            ash_json_number(object, "size", DOCK_SIZES[dock], 1, MAX_DOCK_SIZE);
        settings->front_tabs[dock] = text_duplicate(ash_json_string(object, "front", NULL));
    }
    AshJson *moved = ash_json_object(root, "moved_panels"),
            *recent = ash_json_array(root, "recent");
    for (int i = 0; i < ash_json_count(moved); i++) {
        AshJson *member = ash_json_at(moved, i);
        int dock = ash_json_choice(member, NULL, -1, DOCK_NAMES);
        if (dock >= 0) settings_set_dock(settings, ash_json_key(member), (Dock)dock);
    }
    for (int i = ash_json_count(recent) - 1; i >= 0; i--) {
        const char *folder = ash_json_string(ash_json_at(recent, i), NULL, NULL);
        if (folder) settings_add_recent(settings, folder);
    }
    ash_json_report_unknown(root);
}

bool editor_settings_load(EditorSettings *settings, AshError *error) {
    *settings = (EditorSettings){0};
    char *path = ash_folder_path(ASH_FOLDER_USER_CONFIG, FILE_NAME, NULL);
    AshProblems problems = {0};
    AshJson *root = path && ash_file_info(path).exists
                        ? ash_format_load(&settings_file, path, &problems)
                        : NULL;
    read_settings(settings, root);
    ash_json_free(root);
    settings->written = describe(settings);
    size_t size;
    void *faulty = path && problems.count > 0 ? ash_file_read(path, &size, NULL) : NULL;
    if (faulty) ash_file_write(FORMAT("%s.old", path), faulty, size, NULL);
    ash_free(faulty);
    ash_free(path);
    return ash_problems_finish(&problems, error);
}

bool editor_settings_save(EditorSettings *settings, AshError *error) {
    char *text = describe(settings);
    bool is_same = strcmp(text, settings->written) == 0;
    ash_free(settings->written);
    settings->written = text;
    if (is_same) return true;
    char *path = ash_folder_path(ASH_FOLDER_USER_CONFIG, FILE_NAME, error);
    bool saved = path && ash_folder_make(FOLDER_OF(path), error) &&
                 ash_format_write(&settings_file, path, text, error);
    ash_free(path);
    return saved;
}

void editor_settings_free(EditorSettings *settings) {
    settings_reset_layout(settings);
    free(settings->moved_panels.items);
    ash_names_free(&settings->recent);
    ash_free(settings->written);
}
