#include "engine/builder.h"

#include "ashlar/content.h"
#include "ashlar/placement.h"
#include "ashlar/vector.h"
#include "engine/simulation.h"

enum { REACH = 6, REPEAT_STEPS = 14 };

static const AshBlockInfo *info_of(const AshWorld *world, AshBlock block) {
    return ash_block_info(ash_world_content(world), block);
}

static AshBlock held_block(const Builder *builder, const AshWorld *world) {
    int count;
    const AshBlock *catalog = ash_block_catalog(ash_world_content(world), &count);
    return count > 0 ? catalog[(builder->choice % count + count) % count] : ASH_AIR;
}

static bool find_target(AshWorld *world, AshCamera eye, AshRayHit *hit) {
    return ash_world_ray(world, eye.position, ash_direction(eye.yaw, eye.pitch), REACH, hit);
}

static void play(const AshSimulation *simulation, const char *action, AshCell cell,
                 AshBlock block) {
    AshSoundDesc desc = {action, .position = ash_cell_center(cell)};
    ash_audio_play_material(simulation->desc.audio, info_of(simulation->world, block)->material,
                            &desc);
}

static void place_block(AshSimulation *simulation, const AshRayHit *hit, double yaw) {
    AshWorld *world = simulation->world;
    AshBounds body;
    AshPlacement place;
    if (!ash_entity_bounds(simulation->scene, simulation->player.entity, &body) ||
        !ash_world_plan_placement(world, hit, held_block(&simulation->builder, world), yaw, body,
                                  &place)) {
        return;
    }
    ash_world_set_with_partner(world, place.cell, place.block);
    play(simulation, "place", place.cell, place.block);
    ash_scripts_emit_block(simulation->scripts, "block_placed", place.cell, place.block);
}

static void break_block(AshSimulation *simulation, const AshRayHit *hit) {
    if (info_of(simulation->world, hit->block)->break_seconds < 0) return;
    ash_world_set_with_partner(simulation->world, hit->cell, ASH_AIR);
    play(simulation, "break", hit->cell, hit->block);
    ash_scripts_emit_block(simulation->scripts, "block_broken", hit->cell, hit->block);
}

/* False if the block has no use. */
static bool use_block(AshSimulation *simulation, const AshRayHit *hit) {
    if (ash_scripts_emit_block(simulation->scripts, "block_used", hit->cell, hit->block))
        return true;
    AshBlock used = info_of(simulation->world, hit->block)->used;
    if (used != hit->block) ash_world_set_with_partner(simulation->world, hit->cell, used);
    return used != hit->block;
}

static bool is_pressed(const AshSimulation *simulation, AshAction action) {
    return ash_action_is_pressed(&simulation->player.controls, &simulation->input, action);
}

static void choose(AshSimulation *simulation, AshBlock aimed_at) {
    int *choice = &simulation->builder.choice;
    *choice += (simulation->input.wheel < 0) - (simulation->input.wheel > 0);
    *choice += is_pressed(simulation, ASH_ACTION_NEXT_SLOT) -
               is_pressed(simulation, ASH_ACTION_PREVIOUS_SLOT);
    for (AshAction slot = ASH_ACTION_FIRST_SLOT; slot <= ASH_ACTION_LAST_SLOT; slot++) {
        if (is_pressed(simulation, slot)) *choice = (int)slot - ASH_ACTION_FIRST_SLOT;
    }
    if (!is_pressed(simulation, ASH_ACTION_PICK)) return;
    int count;
    const AshBlock *catalog = ash_block_catalog(ash_world_content(simulation->world), &count);
    for (int i = 0; i < count; i++) {
        if (catalog[i] == info_of(simulation->world, aimed_at)->plain) *choice = i;
    }
}

static bool wants(const AshSimulation *simulation, AshAction action) {
    bool is_held = ash_action_is_held(&simulation->player.controls, &simulation->input, action);
    return is_pressed(simulation, action) || (is_held && simulation->builder.rest_steps == 0);
}

void builder_step(AshSimulation *simulation) {
    Builder *builder = &simulation->builder;
    AshCamera eye = ash_entity_view(simulation->scene, simulation->player.camera, 0);
    AshRayHit hit;
    bool has_target = find_target(simulation->world, eye, &hit);
    choose(simulation, has_target ? hit.block : ASH_AIR);
    if (builder->rest_steps > 0) builder->rest_steps--;
    bool breaks = wants(simulation, ASH_ACTION_BREAK);
    bool uses = wants(simulation, ASH_ACTION_USE);
    if (!has_target || !(breaks || uses)) return;
    builder->rest_steps = REPEAT_STEPS;
    if (breaks) {
        break_block(simulation, &hit);
    } else if (!use_block(simulation, &hit)) {
        place_block(simulation, &hit, eye.yaw);
    }
}

void builder_show(const Builder *builder, AshWorld *world, AshView *view) {
    AshRayHit hit;
    if (find_target(world, view->camera, &hit)) {
        view->outline = (AshOutline){.shown = true, .cell = hit.cell, .side = hit.side};
    }
    view->held.block = held_block(builder, world);
    view->held.swing = (double)(REPEAT_STEPS - builder->rest_steps) / REPEAT_STEPS;
}

void builder_draw_hud(const Builder *builder, AshWorld *world, AshCanvas *canvas) {
    const AshColor white = {255, 255, 255, 220}, black = {0, 0, 0, 200};
    AshRect screen = ash_canvas_bounds(canvas);
    ash_canvas_fill(canvas, ash_rect_centered(screen, 9, 1), white);
    ash_canvas_fill(canvas, ash_rect_centered(screen, 1, 9), white);
    ash_canvas_text(canvas, ash_rect_cut_bottom(&screen, 28, 0),
                    info_of(world, held_block(builder, world))->title,
                    (AshTextStyle){.shadow = black, .align = ASH_ALIGN_CENTER});
}
