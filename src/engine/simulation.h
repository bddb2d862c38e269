/* The inside of an AshSimulation. A step is: the player, the scripts, the program's update, the
 * bodies, then the scripts' collision callbacks. One thread owns all of it. */
#ifndef ENGINE_SIMULATION_H
#define ENGINE_SIMULATION_H

#include "ashlar/simulation.h"
#include "engine/builder.h"
#include "engine/player.h"
#include "engine/speakers.h"

struct AshSimulation {
    AshSimulationDesc desc; /* with the project's choices filled in */
    AshScene *scene;
    AshWorld *world;
    bool owns_world;
    AshScripts *scripts;
    AshInputState input;
    Player player;
    Builder builder;
    Speakers speakers;
    int64_t steps;
    double lag;          /* the share of the last step that real time has yet to reach */
    int doubts_reported; /* of the scene's */
    bool follows_clock;  /* the steps being taken are for a frame, which must not wait */
    bool has_ended;
};

/* Progress: the world's edits and the scene's saved state, in the user's folder. */
bool progress_load(AshSimulation *simulation, AshError *error);
bool progress_save(AshSimulation *simulation, bool waits, AshError *error);

#endif
