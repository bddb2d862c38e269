/* The player's settings. One table describes each, and the file and the screen derive from it. */
#ifndef GAME_UI_SETTINGS_H
#define GAME_UI_SETTINGS_H

#include "ashlar/render.h"
#include "game/ui/bindings.h"

typedef struct Settings {
    int fov;            /* degrees */
    int interface_size; /* percent */
    bool fullscreen, vsync;
    int frame_limit; /* frames a second while vsync is off; 0 for none */
    AshGraphics graphics;
    int memory_budget_mb;                     /* 0 for what the machine can spare */
    int mouse_sensitivity, stick_sensitivity; /* percent */
    bool invert_look;
    int volume; /* percent */
    Bindings bindings;
} Settings;

typedef enum SettingsPage { PAGE_GRAPHICS, PAGE_DISPLAY, PAGE_CONTROLS, PAGE_COUNT } SettingsPage;

typedef struct Setting {
    const char *name; /* in the file */
    const char *label, *help;
    SettingsPage page;
    size_t offset; /* in Settings: of a bool if `max` is 0, and otherwise of an int */
    int min, max;
    const char *unit;       /* follows the number */
    const char *zero_label; /* stands for 0, or NULL */
    /* What the screen offers: every `step` from `min`, or else `stops` up to a negative one. */
    int step;
    const int *stops;
} Setting;

extern const Setting setting_table[];
extern const int setting_count;

Settings settings_usual(AshGraphics graphics);

/* What the settings mean for the engine's own player, and for turning the view. */
AshControls settings_controls(const Settings *settings);

/* A switch reads as 0 or 1. */
int setting_get(const Setting *setting, const Settings *settings);
void setting_set(const Setting *setting, Settings *settings, int value);

int setting_stop_count(const Setting *setting);
int setting_stop(const Setting *setting, int index);
int setting_nearest_stop(const Setting *setting, int value);

/* The AshQuality whose effects these are, or -1. */
int settings_quality(const Settings *settings);

#endif
