#include "engine/builder.h"

#include "ashlar/content.h"
#include "ashlar/placement.h"
#include "ashlar/vector.h"
#include "engine/simulation.h"

enum { REACH = 6, REPEAT_STEPS = 14, NUMBER_KEYS = 9 };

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

/* Sets a block, and the other half of a door that was there or that it is. */
static void change(AshWorld *world, AshCell cell, AshBlock block) {
    const AshBlockInfo *before = info_of(world, ash_world_get(world, cell));
    const AshBlockInfo *after = info_of(world, block);
    ash_world_begin_edit(world);
    ash_world_set(world, cell, block, NULL);
    if (after->partner_side != ASH_SIDE_COUNT) {
        ash_world_set(world, ash_cell_beside(cell, after->partner_side), after->partner, NULL);
    } else if (before->partner_side != ASH_SIDE_COUNT) {
        AshCell beside = ash_cell_beside(cell, before->partner_side);
        bool is_there = info_of(world, ash_world_get(world, beside))->plain == before->plain;
        if (is_there) ash_world_set(world, beside, ASH_AIR, NULL);
    }
    ash_world_end_edit(world);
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
    if (!ash_entity_bounds(simulation->scene, simulation->walker.entity, &body) ||
        !ash_world_plan_placement(world, hit, held_block(&simulation->builder, world), yaw, body,
                                  &place)) {
        return;
    }
    change(world, place.cell, place.block);
    play(simulation, "place", place.cell, place.block);
    ash_scripts_emit_block(simulation->scripts, "block_placed", place.cell, place.block);
}

static void break_block(AshSimulation *simulation, const AshRayHit *hit) {
    if (info_of(simulation->world, hit->block)->break_seconds < 0) return;
    change(simulation->world, hit->cell, ASH_AIR);
    play(simulation, "break", hit->cell, hit->block);
    ash_scripts_emit_block(simulation->scripts, "block_broken", hit->cell, hit->block);
}

/* False if the block has no use. */
static bool use_block(AshSimulation *simulation, const AshRayHit *hit) {
    if (ash_scripts_emit_block(simulation->scripts, "block_used", hit->cell, hit->block))
        return true;
    AshBlock used = info_of(simulation->world, hit->block)->used;
    if (used != hit->block) change(simulation->world, hit->cell, used);
    return used != hit->block;
}

static void choose(Builder *builder, const AshWorld *world, const AshInputState *input,
                   AshBlock aimed_at) {
    builder->choice += (input->wheel < 0) - (input->wheel > 0);
    builder->choice += input->pressed[ASH_PAD_RIGHT_BUMPER] - input->pressed[ASH_PAD_LEFT_BUMPER];
    for (int i = 0; i < NUMBER_KEYS; i++) {
        if (input->pressed[ASH_KEY_1 + i]) builder->choice = i;
    }
    int count;
    const AshBlock *catalog = ash_block_catalog(ash_world_content(world), &count);
    for (int i = 0; input->pressed[ASH_MOUSE_MIDDLE] && i < count; i++) {
        if (catalog[i] == info_of(world, aimed_at)->plain) builder->choice = i;
    }
}

static bool wants(const Builder *builder, const AshInputState *input, AshKey key, AshKey other) {
    bool is_held = input->down[key] || input->down[other];
    return input->pressed[key] || input->pressed[other] || (is_held && builder->rest_steps == 0);
}

void builder_step(AshSimulation *simulation) {
    Builder *builder = &simulation->builder;
    const AshInputState *input = &simulation->input;
    AshCamera eye = ash_entity_view(simulation->scene, simulation->walker.camera, 0);
    AshRayHit hit;
    bool has_target = find_target(simulation->world, eye, &hit);
    choose(builder, simulation->world, input, has_target ? hit.block : ASH_AIR);
    if (builder->rest_steps > 0) builder->rest_steps--;
    bool breaks = wants(builder, input, ASH_MOUSE_LEFT, ASH_PAD_RIGHT_TRIGGER);
    bool uses = wants(builder, input, ASH_MOUSE_RIGHT, ASH_PAD_LEFT_TRIGGER);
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
