/* What the command line says about the view. It overrides the settings, and is never saved. */
#ifndef GAME_VIEW_OPTIONS_H
#define GAME_VIEW_OPTIONS_H

#include "ashlar/render.h"
#include "ashlar/window.h"
#include "game/game.h"

/* A value means nothing unless its `has_` is set. */
typedef struct ViewOptions {
    bool has_position, has_look, has_time, has_size, has_fov;
    bool has_distance, has_horizon, has_quality, has_gl;
    AshVec3 position; /* of the eye */
    double yaw, pitch, hour, fov;
    int width, height;
    int distance, horizon; /* blocks */
    int quality;           /* an AshQuality */
    bool gl_es;
} ViewOptions;

/* `usual` with the options laid over it. A quality sets the effects, and leaves the distances. */
AshGraphics view_options_graphics(const ViewOptions *options, AshGraphics usual);

/* The size and the kind of OpenGL. */
AshWindowDesc view_options_window(const ViewOptions *options);

/* Turns the player and holds the clock. A position also makes the player a spectator. */
void view_options_place_player(const ViewOptions *options, Game *game);

/* The effects of a quality, at the distances of `graphics`. */
AshGraphics graphics_at_quality(AshGraphics graphics, AshQuality quality);

#endif
