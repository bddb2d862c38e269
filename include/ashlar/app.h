/* A game in a window: the frame loop round a simulation, its renderer and its HUD.
 *
 * Escape pauses and frees the pointer, and F11 fills the screen. If the environment variable
 * ASHLAR_SNAPSHOT names a file, no window is shown: the game runs for one second of its own time,
 * its picture is saved there as a PNG, and it ends. That is for testing a game without a display.
 */
#ifndef ASHLAR_APP_H
#define ASHLAR_APP_H

#include "ashlar/simulation.h"

typedef struct AshApp AshApp;

typedef struct AshAppDesc {
    AshWindowDesc window; /* offscreen, every frame is one step and waits for its whole view */
    AshSimulationDesc game;
    bool uncapped; /* draws as many frames as it can */

    /* These may be NULL, and get the game's context. `view` may change what is about to be drawn,
     * such as its graphics, which start as the renderer suggests. `notice` gets each message for
     * the user, which is also shown in the window. */
    void (*view)(AshView *view, void *context);
    void (*notice)(const char *message, void *context);
    ASH_RESERVED(8);
} AshAppDesc;

/* Opens the app, runs its frames until it ends, and closes it. */
ASH_API bool ash_app_run(const AshAppDesc *desc, AshError *error);

/* The same in parts, for a program with a loop of its own. */

ASH_API AshApp *ash_app_open(const AshAppDesc *desc, AshError *error);

/* Takes input, steps and draws. False once the user has quit, or drawing has failed. */
ASH_API bool ash_app_frame(AshApp *app);

/* Saves the game if it keeps progress. False if that or a frame failed. Accepts NULL. */
ASH_API bool ash_app_close(AshApp *app, AshError *error);

ASH_API AshSimulation *ash_app_simulation(const AshApp *app);
ASH_API AshWindow *ash_app_window(const AshApp *app);
ASH_API AshRenderer *ash_app_renderer(const AshApp *app);

/* Waits for the whole view, and gives it with the HUD. Free the pixels with ash_free. */
ASH_API bool ash_app_picture(AshApp *app, AshImage *image, AshError *error);

/* Draws one whole view of a world, a scene or both, with no display. Set the image's size first,
 * and free its pixels with ash_free. Graphics left zero are of medium quality. A faulty model or
 * shader is an error. While a window is open, use an AshTarget instead. */
ASH_API bool ash_draw_image(AshWorld *world, const AshView *view, AshImage *image, AshError *error);

#endif
