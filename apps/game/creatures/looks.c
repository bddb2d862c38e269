/* How creatures look: entities of the game's scene, posed before each picture. */
#include "game/creatures/herd.h"

enum { GROWING_STEPS = 20, FLASH_STEPS = 6 };

/* Blocks: at the edge of their range creatures shrink away over this distance. */
static const double EDGE = 6;

/* Blocks a step, below which a creature stands. */
static const double SLOWEST_WALK = 0.002;

static double ease(double share) {
    share = ash_clamp(share, 0, 1);
    return share * share * (3 - 2 * share);
}

static double size_of(const Herd *herd, const Creature *creature, double lag) {
    double size = ease((ACTIVE_DISTANCE - distance_to_player(herd, creature)) / EDGE);
    if (creature->wild) size *= ease((creature->age - lag) / GROWING_STEPS);
    if (creature->mood >= MOOD_DYING) size *= ease((creature->mood_steps + lag) / GROWING_STEPS);
    return size * creature->kind->scale;
}

/* A dying creature tips onto its side. */
static AshTransform transform_of(const Creature *creature, double lag, double size) {
    AshVec3 back = ash_vec3_sub(creature->last_feet, creature->feet);
    AshTransform transform = {
        .position = ash_vec3_along(creature->feet, back, lag),
        .rotation.y = creature->yaw + remainder(creature->last_yaw - creature->yaw, 360) * lag,
        .scale = {size, size, size},
    };
    if (creature->mood != MOOD_DYING) return transform;
    double tipped = ease((DYING_STEPS - creature->mood_steps - lag) / GROWING_STEPS);
    transform.rotation.z = 90 * tipped;
    transform.position.y += tipped * creature->kind->width / 2 * size / creature->kind->scale;
    return transform;
}

static void animate(AshRenderable *look, const Herd *herd, const Creature *creature, double lag) {
    double stride = ash_vec3_level_length(ash_vec3_sub(creature->last_feet, creature->feet));
    look->animation_loops = creature->hurt_steps == 0 && creature->attack_steps == 0;
    if (creature->hurt_steps > 0) {
        look->animation = "hurt";
        look->animation_time = fmax(HURT_STEPS - creature->hurt_steps - lag, 0) * STEP_SECONDS;
    } else if (creature->attack_steps > 0) {
        look->animation = "attack";
        look->animation_time = fmax(ATTACK_STEPS - creature->attack_steps - lag, 0) * STEP_SECONDS;
    } else if (stride > SLOWEST_WALK || creature->path.count > 0) {
        look->animation = "walk";
        look->animation_time = (creature->walked - stride * lag) / creature->kind->stride;
    } else {
        look->animation = "idle";
        look->animation_time = game_seconds(herd->game) + 10 * random_share((uint64_t)creature->id);
    }
}

void looks_pose(Herd *herd, double lag) {
    AshScene *scene = game_scene(herd->game);
    for (int i = 0; i < herd->creatures.count; i++) {
        const Creature *creature = &herd->creatures.items[i];
        if (!creature->kind) continue;
        double size = size_of(herd, creature, lag);
        if (size == 0) continue;
        AshRenderable *look = cast_show(&herd->cast, scene, transform_of(creature, lag, size));
        look->mesh = ASH_MESH_MODEL;
        look->model = ash_scene_text(scene, creature->kind->model);
        if (creature->hurt_steps > 0 || creature->mood == MOOD_DYING) look->color = HURT_TINT;
        look->unlit = creature->hurt_steps > HURT_STEPS - FLASH_STEPS;
        animate(look, herd, creature, lag);
    }
    cast_finish(&herd->cast, scene);
}
