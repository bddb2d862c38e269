/* A small, whole game: collect every gem against the clock. Dig and build to get at them. */
#include <ashlar/ashlar.h>
#include <stdio.h>

enum { GEMS = 8, SECONDS = 90 };

typedef struct Hunt {
    int found;
    double time_left;
} Hunt;

static void add_gem(AshScene *scene, AshVec3 position) {
    AshEntity gem = ash_entity_create(scene, "Gem", 0);
    *ash_entity_transform(scene, gem) = (AshTransform){position, {35, 0, 45}, {0.6, 0.6, 0.6}};
    AshRenderable *look = ash_entity_add(scene, gem, ASH_RENDERABLE);
    look->mesh = ASH_MESH_BLOCK;
    look->block = "diamond_block";
    AshLamp *glow = ash_entity_add(scene, gem, ASH_POINT_LIGHT);
    glow->color = (AshColor){90, 230, 255, 255};
    AshBody *body = ash_entity_add(scene, gem, ASH_BODY);
    body->kind = ASH_BODY_TRIGGER;
    body->size = (AshVec3){3, 3, 3};
}

/* The gems lie in a spiral round the player, each further out and higher up. */
static void start(AshSimulation *game, void *context) {
    AshScene *scene = ash_simulation_scene(game);
    AshVec3 home = ash_entity_pose(scene, ash_simulation_player(game)).position;
    for (int i = 0; i < GEMS; i++) {
        AshVec3 place = ash_vec3_along(home, ash_direction(i * 25 - 10, 0), 5 + 4 * i);
        AshCell cell = ash_cell_at(place);
        place.y = ash_world_height(ash_scene_world(scene), cell.x, cell.z) + 2 + 0.6 * i;
        add_gem(scene, place);
    }
    *(Hunt *)context = (Hunt){.time_left = SECONDS};
}

static bool is_over(const Hunt *hunt) {
    return hunt->found == GEMS || hunt->time_left <= 0;
}

static void update(AshSimulation *game, void *context) {
    Hunt *hunt = context;
    AshScene *scene = ash_simulation_scene(game);
    if (is_over(hunt)) {
        if (ash_simulation_input(game)->pressed[ASH_KEY_ENTER]) ash_simulation_end(game);
        return;
    }
    hunt->time_left -= 1.0 / ASH_STEPS_PER_SECOND;
    for (AshQuery gems = {.with = {ASH_POINT_LIGHT}}; ash_query_next(scene, &gems);) {
        ash_entity_transform(scene, gems.entity)->rotation.y += 2;
    }
    int count;
    const AshCollision *collisions = ash_scene_collisions(scene, &count);
    for (int i = 0; i < count; i++) {
        if (!collisions[i].trigger || !collisions[i].began) continue;
        ash_entity_destroy(scene, collisions[i].other);
        hunt->found++;
    }
}

static void draw_hud(AshSimulation *game, AshCanvas *canvas, void *context) {
    (void)game;
    const Hunt *hunt = context;
    AshTextStyle style = {.size = 18, .shadow = {0, 0, 0, 255}, .align = ASH_ALIGN_CENTER};
    AshRect screen = ash_canvas_bounds(canvas);
    char score[64];
    snprintf(score, sizeof score, "%d of %d gems, %d s left", hunt->found, GEMS,
             (int)hunt->time_left);
    ash_canvas_text(canvas, ash_rect_cut_top(&screen, 40, 0), score, style);
    const char *verdict = hunt->found == GEMS ? "You won! Press Enter." : "Too late. Press Enter.";
    if (is_over(hunt)) ash_canvas_text(canvas, ash_rect_cut_top(&screen, 40, 0), verdict, style);
}

int main(void) {
    AshError error;
    Hunt hunt;
    AshWorld *world = ash_world_create(&(AshWorldDesc){.seed = 5}, &error);
    AshAppDesc app = {
        .window.title = "Gems",
        .game = {.world = world,
                 .player = ASH_PLAYER_WALK,
                 .building = true,
                 .start = start,
                 .update = update,
                 .hud = draw_hud,
                 .context = &hunt},
    };
    bool is_well = world && ash_app_run(&app, &error);
    if (!is_well) fprintf(stderr, "%s\n", error.message);
    ash_world_close(world);
    return is_well ? 0 : 1;
}
