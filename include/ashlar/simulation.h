/* A running game without a window: a scene, its world, its scripts and a player, stepped 60 times
 * a second. To pause it, stop advancing it. Use it from one thread. */
#ifndef ASHLAR_SIMULATION_H
#define ASHLAR_SIMULATION_H

#include "ashlar/audio.h"
#include "ashlar/canvas.h"
#include "ashlar/controls.h"
#include "ashlar/project.h"
#include "ashlar/render.h"
#include "ashlar/script.h"

typedef struct AshSimulation AshSimulation;

/* Give a project, a scene, a world or any mix of them. */
typedef struct AshSimulationDesc {
    const AshProject *project; /* must outlive the simulation */
    const AshScene *scene;     /* is cloned; the project's start scene, or a new one */
    AshWorld *world;           /* is only referred to; the scene's, or else the project's */
    AshPlayerMode player;      /* the project's */
    bool building;             /* the player breaks and places blocks; or as the project says */
    bool keeps_progress;       /* saves `world`, or the user's own game of the project */
    bool restores_world;       /* destroying the simulation takes back its edits to `world` */
    bool trust;                /* lets Python scripts run */
    int threads;               /* for the project's world */
    AshCommands *commands;     /* this and the extensions as in AshScriptsDesc */
    const AshScriptExtension *extensions;
    int extension_count;
    AshAudio *audio; /* plays its sounds, and must outlive it; none */

    /* These may be NULL. `start` is called once, at the end of creation; `update` in each step,
     * after the player and the scripts and before bodies move; `hud` after the scripts' own. */
    void (*start)(AshSimulation *simulation, void *context);
    void (*hud)(AshSimulation *simulation, AshCanvas *canvas, void *context);
    void (*update)(AshSimulation *simulation, void *context);
    void *context;

    const AshControls *controls; /* the player's, which are copied; ash_controls_usual */
    ASH_RESERVED(7);
} AshSimulationDesc;

ASH_API AshSimulation *ash_simulation_create(const AshSimulationDesc *desc, AshError *error);

/* Does not save. Accepts NULL. */
ASH_API void ash_simulation_destroy(AshSimulation *simulation);

/* Does nothing unless it keeps progress. */
ASH_API bool ash_simulation_save(AshSimulation *simulation, AshError *error);

ASH_API AshScene *ash_simulation_scene(const AshSimulation *simulation);
ASH_API AshScripts *ash_simulation_scripts(const AshSimulation *simulation);

/* For ash_audio_play. NULL if it has none. */
ASH_API AshAudio *ash_simulation_audio(const AshSimulation *simulation);

/* Add a window's events to this, or set keys directly. */
ASH_API AshInputState *ash_simulation_input(AshSimulation *simulation);

/* The camera's parent if that has a body. Otherwise a new entity named "Player", with its feet
 * below the camera, which becomes its child. Zero if there is to be no player. */
ASH_API AshEntity ash_simulation_player(const AshSimulation *simulation);

/* Changes how the player moves; ASH_PLAYER_NONE leaves them to the program. */
ASH_API void ash_simulation_set_player_mode(AshSimulation *simulation, AshPlayerMode mode);

/* Whether the window should capture the pointer while this is played. */
ASH_API bool ash_simulation_wants_pointer(const AshSimulation *simulation);

/* Of game time. */
ASH_API double ash_simulation_seconds(const AshSimulation *simulation);

ASH_API void ash_simulation_step(AshSimulation *simulation);

/* Takes the steps that are due after `seconds` of real time, but drops those of a long stall. */
ASH_API void ash_simulation_advance(AshSimulation *simulation, double seconds);

/* Ends the game: it takes no more steps, and an app that runs it closes. */
ASH_API void ash_simulation_end(AshSimulation *simulation);
ASH_API bool ash_simulation_has_ended(const AshSimulation *simulation);

/* What the scene's camera sees now, between two steps. Fill in the graphics and draw it. */
ASH_API AshView ash_simulation_view(AshSimulation *simulation);

/* Adds what the scripts show, and a builder's crosshair and block, to a canvas. */
ASH_API void ash_simulation_draw_hud(AshSimulation *simulation, AshCanvas *canvas);

/* Takes the oldest message meant for the user, from the world or from a script. */
ASH_API bool ash_simulation_take_notice(AshSimulation *simulation, AshError *notice);

#endif
