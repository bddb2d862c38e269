#include "game/view_options.h"

AshGraphics graphics_at_quality(AshGraphics graphics, AshQuality quality) {
    AshGraphics preset = ash_graphics_preset(quality);
    preset.distance = graphics.distance;
    preset.horizon = graphics.horizon;
    return preset;
}

AshGraphics view_options_graphics(const ViewOptions *options, AshGraphics usual) {
    if (options->has_quality) usual = graphics_at_quality(usual, (AshQuality)options->quality);
    if (options->has_distance) usual.distance = options->distance;
    if (options->has_horizon) usual.horizon = options->horizon;
    return usual;
}

AshWindowDesc view_options_window(const ViewOptions *options) {
    AshWindowDesc desc = {0};
    if (options->has_gl) desc.gl = options->gl_es ? ASH_GL_ES : ASH_GL_CORE;
    if (options->has_size) {
        desc.width = options->width;
        desc.height = options->height;
    }
    return desc;
}

void view_options_place_player(const ViewOptions *options, Game *game) {
    if (options->has_position) {
        game_set_mode(game, MODE_SPECTATOR);
        game_teleport_eye(game, options->position);
    }
    if (options->has_look) game_look(game, options->yaw, options->pitch);
    if (options->has_time) game_hold_clock(game, options->hour);
}
