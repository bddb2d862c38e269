/* What the editor remembers about its user, in editor.json among the user's settings. */
#ifndef EDITOR_SETTINGS_H
#define EDITOR_SETTINGS_H

#include "ashlar/fields.h"
#include "ashlar/files.h"
#include "game/list.h"

typedef enum Dock { DOCK_LEFT, DOCK_CENTER, DOCK_RIGHT, DOCK_BOTTOM, DOCK_COUNT } Dock;
extern const char *const DOCK_NAMES[DOCK_COUNT + 1];

/* Of the viewport, against its pixels on screen. */
typedef enum Resolution {
    RESOLUTION_AUTOMATIC, /* half while a slow view moves, and full at rest */
    RESOLUTION_FULL,
    RESOLUTION_THREE_QUARTERS,
    RESOLUTION_HALF,
    RESOLUTION_QUARTER,
} Resolution;
extern const char *const RESOLUTION_NAMES[];

typedef struct MovedPanel {
    char *name;
    Dock dock;
} MovedPanel;

typedef struct EditorSettings {
    /* Described by SETTING_FIELDS. A choice of 0 is automatic. */
    int theme, scale, quality, resolution;
    int distance;
    double fov, fly_speed;
    double move_snap, rotate_snap, scale_snap;

    bool snaps, uses_local_axes;
    double dock_sizes[DOCK_COUNT]; /* before scaling */
    char *front_tabs[DOCK_COUNT];
    LIST(MovedPanel) moved_panels;
    AshNames recent; /* project folders, newest first */
    char *written;   /* the text that was last saved */
} EditorSettings;

/* Ends with one that has no name. All are numbers or choices. */
extern const AshField SETTING_FIELDS[];
void settings_set_field(EditorSettings *settings, const AshField *field, double number);

/* The chosen scale, or 0 for the display's. */
float settings_scale(const EditorSettings *settings);

/* Whatever is missing or faulty gets its default. A file with faults is kept as editor.json.old. */
bool editor_settings_load(EditorSettings *settings, AshError *error);

/* Writes only after a change. */
bool editor_settings_save(EditorSettings *settings, AshError *error);
void editor_settings_free(EditorSettings *settings);

Dock settings_dock_of(const EditorSettings *settings, const char *panel, Dock usual);
void settings_set_dock(EditorSettings *settings, const char *panel, Dock dock);
void settings_reset_layout(EditorSettings *settings);

void settings_add_recent(EditorSettings *settings, const char *folder);
void settings_forget_recent(EditorSettings *settings, int index);

#endif
