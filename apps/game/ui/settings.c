#include "game/ui/settings.h"

#include <stdlib.h>

#include "game/view_options.h"

#define AT(field) offsetof(Settings, field)
#define STOPS(...) ((const int[]){__VA_ARGS__, -1})

const Setting setting_table[] = {
    {"distance", "Distance", "How far blocks are drawn in full detail.", PAGE_GRAPHICS,
     AT(graphics.distance), ASH_MIN_DISTANCE, ASH_MAX_DISTANCE, .unit = " blocks",
     .stops = STOPS(32, 48, 64, 80, 96, 128, 160, 192, 256, 320, 384, 512, 768, 1024, 1280)},
    {"horizon", "Horizon", "How far the land is drawn beyond that, in less detail.", PAGE_GRAPHICS,
     AT(graphics.horizon), 0, ASH_MAX_HORIZON, .unit = " blocks", .zero_label = "Off",
     .stops = STOPS(0, 512, 1024, 2048, 4096, 8192, 16384, 32768)},
    {"shadows", "Shadows", "Cascades of sun shadow. More reach further, and cost more.",
     PAGE_GRAPHICS, AT(graphics.shadows), 0, ASH_MAX_SHADOWS, .unit = " of 3", .zero_label = "Off",
     .step = 1},
    {"msaa", "Smooth edges", "Samples for each pixel (MSAA). Slow without a graphics card.",
     PAGE_GRAPHICS, AT(graphics.msaa), 0, ASH_MAX_MSAA, .unit = "×", .zero_label = "Off",
     .stops = STOPS(0, 2, 4, 8)},
    {"reflections", "Reflections", "Water ripples and mirrors the sky.", PAGE_GRAPHICS,
     .offset = AT(graphics.reflections)},
    {"highlights", "Highlights", "Shiny blocks glint in the sun.", PAGE_GRAPHICS,
     .offset = AT(graphics.highlights)},
    {"clouds", "Clouds", "Clouds drift across the sky.", PAGE_GRAPHICS,
     .offset = AT(graphics.clouds)},
    {"smooth_texels", "Texture filtering", "Keeps far and slanted faces from shimmering.",
     PAGE_GRAPHICS, .offset = AT(graphics.smooth_texels)},
    {"memory_budget_mb", "Memory budget",
     "The distance drops before the game takes more than this.", PAGE_GRAPHICS,
     AT(memory_budget_mb), 0, 1 << 20, .unit = " MiB", .zero_label = "Automatic",
     .stops = STOPS(256, 384, 512, 768, 1024, 1536, 2048, 4096, 8192, 16384, 0)},

    {"fov", "Field of view", "The angle from the top of the window to its bottom.", PAGE_DISPLAY,
     AT(fov), 30, 120, .unit = "°", .step = 1},
    {"interface_size", "Interface size", "Menus and the HUD, as far as the window has room.",
     PAGE_DISPLAY, AT(interface_size), 50, 150, .unit = "%", .stops = STOPS(60, 80, 100, 125)},
    {"fullscreen", "Full screen", "Fills the display, at its own resolution.", PAGE_DISPLAY,
     .offset = AT(fullscreen)},
    {"vsync", "Vsync", "Shows each frame in step with the display, so that it never tears.",
     PAGE_DISPLAY, .offset = AT(vsync)},
    {"frame_limit", "Frame limit", "The most frames in a second while vsync is off.", PAGE_DISPLAY,
     AT(frame_limit), 0, 1000, .unit = " fps", .zero_label = "None",
     .stops = STOPS(30, 60, 75, 90, 120, 144, 165, 240, 360, 0)},
    {"volume", "Volume", "How loud every sound is.", PAGE_DISPLAY, AT(volume), 0, 100, .unit = "%",
     .zero_label = "Off", .step = 5},

    {"mouse_sensitivity", "Mouse sensitivity", "How far the mouse turns the view.", PAGE_CONTROLS,
     AT(mouse_sensitivity), 10, 400, .unit = "%", .step = 5},
    {"stick_sensitivity", "Stick sensitivity", "How fast the gamepad turns the view.",
     PAGE_CONTROLS, AT(stick_sensitivity), 10, 400, .unit = "%", .step = 5},
    {"invert_look", "Inverted look", "Push forward to look down.", PAGE_CONTROLS,
     .offset = AT(invert_look)},
};

const int setting_count = sizeof setting_table / sizeof *setting_table;

Settings settings_usual(AshGraphics graphics) {
    return (Settings){
        .fov = 72,
        .interface_size = 100,
        .volume = 100,
        .vsync = true,
        .frame_limit = 240,
        .graphics = graphics,
        .mouse_sensitivity = 100,
        .stick_sensitivity = 100,
        .bindings = bindings_usual(),
    };
}

AshControls settings_controls(const Settings *settings) {
    AshControls controls = {.mouse_sensitivity = settings->mouse_sensitivity / 100.0,
                            .stick_sensitivity = settings->stick_sensitivity / 100.0,
                            .invert_look = settings->invert_look};
    for (AshAction action = 0; action <= ASH_ACTION_LAST_SLOT; action++) {
        const AshKey *keys = settings->bindings.keys[control_of(action)];
        controls.bindings[action] = (AshBinding){keys[DEVICE_KEYBOARD], keys[DEVICE_GAMEPAD]};
    }
    return controls;
}

int setting_get(const Setting *setting, const Settings *settings) {
    const void *field = (const char *)settings + setting->offset;
    return setting->max == 0 ? *(const bool *)field : *(const int *)field;
}

void setting_set(const Setting *setting, Settings *settings, int value) {
    void *field = (char *)settings + setting->offset;
    if (setting->max == 0) {
        *(bool *)field = value;
    } else {
        *(int *)field = value;
    }
}

int setting_stop_count(const Setting *setting) {
    if (!setting->stops) return (setting->max - setting->min) / setting->step + 1;
    int count = 0;
    while (setting->stops[count] >= 0) count++;
    return count;
}

int setting_stop(const Setting *setting, int index) {
    return setting->stops ? setting->stops[index] : setting->min + index * setting->step;
}

int setting_nearest_stop(const Setting *setting, int value) {
    int nearest = 0;
    for (int i = 1; i < setting_stop_count(setting); i++)
        if (abs(setting_stop(setting, i) - value) < abs(setting_stop(setting, nearest) - value))
            nearest = i;
    return nearest;
}

static bool are_alike(const Settings *a, const Settings *b) {
    for (int i = 0; i < setting_count; i++)
        if (setting_get(&setting_table[i], a) != setting_get(&setting_table[i], b)) return false;
    return true;
}

int settings_quality(const Settings *settings) {
    for (AshQuality quality = ASH_QUALITY_LOW; quality <= ASH_QUALITY_HIGH; quality++) {
        Settings preset = *settings;
        preset.graphics = graphics_at_quality(settings->graphics, quality);
        if (are_alike(settings, &preset)) return (int)quality;
    }
    return -1;
}
