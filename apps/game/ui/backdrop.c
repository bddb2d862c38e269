#include "game/ui/backdrop.h"

#include <math.h>

#include "ashlar/vector.h"

enum { SEED = 7, KEYFRAMES = 12 };
static const double LAP_SECONDS = 360;
static const double RADIUS = 40, CLEARANCE = 22; /* blocks */
static const double PITCH = 2, FOV = 62, HOUR = 16.3;

static AshVec3 point_on_lap(AshVec3 centre, int keyframe) {
    return ash_vec3_along(centre, ash_direction(360.0 * keyframe / KEYFRAMES, 0), RADIUS);
}

/* A level circle round the spawn, looking ahead and a little outwards. */
static AshCameraPath *plan_flight(AshWorld *world) {
    AshVec3 centre = ash_world_spawn(world);
    for (int i = 0; i < KEYFRAMES; i++) {
        AshCell below = ash_cell_at(point_on_lap(centre, i));
        centre.y = fmax(centre.y, ash_world_height(world, below.x, below.z) + CLEARANCE);
    }
    AshCameraPath *path = ash_camera_path_create();
    for (int i = 0; i <= KEYFRAMES; i++) {
        AshCamera camera = {point_on_lap(centre, i), 360.0 * i / KEYFRAMES + 60, PITCH, .fov = FOV};
        ash_camera_path_add(path, (AshKeyframe){LAP_SECONDS * i / KEYFRAMES, camera}, NULL);
    }
    return path;
}

bool backdrop_open(Backdrop *backdrop, AshWorldDesc desc, AshError *error) {
    desc.path = NULL;
    desc.seed = SEED;
    AshWorld *world = ash_world_create(&desc, error);
    if (world) *backdrop = (Backdrop){world, plan_flight(world), ash_seconds()};
    return world != NULL;
}

void backdrop_close(Backdrop *backdrop) {
    ash_camera_path_destroy(backdrop->path);
    ash_world_close(backdrop->world);
    *backdrop = (Backdrop){0};
}

AshView backdrop_view(const Backdrop *backdrop, AshGraphics graphics) {
    double seconds = ash_seconds() - backdrop->opened;
    return (AshView){
        .camera = ash_camera_path_at(backdrop->path, fmod(seconds, LAP_SECONDS)),
        .graphics = graphics,
        .hour = HOUR,
        .seconds = seconds,
    };
}
