/* One step of block updates: carries out the appointments that are due, then surveys edits for new
 * ones. The budget counts work and never time, so that every machine takes the same steps. */
#include "world/updates_rules.h"
#include "world/updates_survey.h"

/* In units of asking one cell for its reaction. Each half of a step has a budget of its own. */
enum {
    MOVING_BUDGET = 16000,
    SURVEY_BUDGET = 8000,
    SECTION_SURVEY_COST = 200,
    SECTION_WRITE_COST = 400,
};

enum {
    REACH = 2,                 /* how far to the side a change and its waking read */
    RETRY_PACE = 30,           /* steps after which a cell asks for its terrain again */
    MAX_APPOINTMENTS = 100000, /* surveys pause above this */
};

typedef struct Update {
    Batch batch;
    Agenda *agenda;
    const AshContent *content;
    bool never_wait;
    int work;
} Update;

/* Whether the blocks round a box may be read. If not, they are on their way. */
static bool can_read(Update *update, AshBox box) {
    if (!update->never_wait) return true;
    box = box_grow(box, REACH);
    ColumnPos low = column_at(box.min.x, box.min.z), high = column_at(box.max.x, box.max.z);
    bool loaded = true;
    for (int z = low.z; z <= high.z; z++) {
        for (int x = low.x; x <= high.x; x++) {
            loaded &= slots_request(update->batch.world, (ColumnPos){x, z});
        }
    }
    return loaded;
}

static void wake(Update *update, AshCell cell) {
    if (!box_holds(WORLD_BOX, cell)) return;
    update->work++;
    Reaction reaction = rules_reaction(&update->batch, cell);
    if (reaction.kind) agenda_book(update->agenda, cell, reaction.pace);
}

/* A liquid's spread depends on what is over and under it, so a change reaches diagonally too. */
static void wake_around(Update *update, AshCell cell) {
    for (int height = -1; height <= 1; height++) {
        AshCell middle = cell_above(cell, height);
        wake(update, middle);
        for (int side = 0; side < LEVEL_SIDE_COUNT; side++) {
            wake(update, cell_level_with(middle, side));
        }
    }
}

static void tell(Update *update, AshBlockEventKind kind, AshCell cell, AshBlock block) {
    ARRAY_PUSH(update->agenda->events, (AshBlockEvent){kind, cell, block});
}

/* Writes over air, a liquid, or a block that is thereby destroyed. */
static void overwrite(Update *update, AshCell cell, AshBlock block) {
    AshBlock old = batch_get(&update->batch, cell);
    if (block_has(&update->content->blocks, old, BLOCK_LIQUID)) {
        batch_set(&update->batch, cell, block);
        return;
    }
    if (old != ASH_AIR) tell(update, ASH_BLOCK_BROKE, cell, old);
    if (block_has(&update->content->blocks, block, BLOCK_LIQUID)) {
        tell(update, ASH_BLOCK_FLOWED, cell, block);
    }
    batch_set(&update->batch, cell, block);
}

/* The whole pile on a falling block comes down with it. */
static void fall(Update *update, AshCell bottom, AshBlock block) {
    Batch *batch = &update->batch;
    AshCell target = cell_above(bottom, -1), top = bottom;
    AshBlock displaced = batch_get(batch, target);
    overwrite(update, target, block);
    for (; top.y < ASH_MAX_Y; top.y++, update->work++) {
        AshBlock above = batch_get(batch, cell_above(top, 1));
        if (!motion_of(update->content, above)->falls) break;
        if (above == batch_get(batch, top)) continue;
        batch_set(batch, top, above);
        wake_around(update, top);
    }
    batch_set(batch, top, rules_backfill(batch, top, displaced));
    if (!rules_gives_way(batch, cell_above(target, -1)))
        tell(update, ASH_BLOCK_LANDED, target, block);
    wake_around(update, target);
    wake_around(update, top);
}

static void keep_appointment(Update *update, AshCell cell) {
    update->work++;
    if (!can_read(update, (AshBox){cell, cell})) {
        agenda_book(update->agenda, cell, RETRY_PACE);
        return;
    }
    Reaction reaction = rules_reaction(&update->batch, cell);
    if (reaction.kind == REACTION_NONE) return;
    if (reaction.kind == REACTION_FALL) {
        fall(update, cell, reaction.block);
        return;
    }
    if (reaction.kind == REACTION_HARDEN_BELOW) cell.y--;
    if (reaction.kind == REACTION_HARDEN || reaction.kind == REACTION_HARDEN_BELOW) {
        tell(update, ASH_BLOCK_HARDENED, cell, reaction.block);
    }
    overwrite(update, cell, reaction.block);
    wake_around(update, cell);
}

static void survey(Update *update, AshBox part) {
    CellMask candidates;
    survey_candidates(&update->batch, part, &candidates);
    update->work += SECTION_SURVEY_COST;
    for (int y = part.min.y; y <= part.max.y; y++) {
        for (int z = part.min.z; z <= part.max.z; z++) {
            uint64_t row = candidates.rows[row_index(y & SECTION_LAST, z & SECTION_LAST)];
            while (row)
                wake(update, (AshCell){(part.min.x & ~SECTION_LAST) + take_bit(&row), y, z});
        }
    }
}

static void keep_appointments(Update *update) {
    AshCell cell;
    while (update->work + update->batch.written_count * SECTION_WRITE_COST < MOVING_BUDGET &&
           agenda_take_due(update->agenda, &cell)) {
        keep_appointment(update, cell);
    }
}

static void survey_edits(Update *update) {
    Agenda *agenda = update->agenda;
    update->work = 0;
    while (agenda->disturbed.count > 0 && update->work < SURVEY_BUDGET &&
           agenda->heap.count < MAX_APPOINTMENTS) {
        AshBox part = agenda_next_part(agenda);
        if (!can_read(update, part)) return;
        agenda_drop_part(agenda);
        survey(update, part);
    }
}

AshBlockEvents ash_world_update(AshWorld *world, bool never_wait) {
    Agenda *agenda = &world->agenda;
    agenda->events.count = 0;
    if (ash_world_is_at_rest(world)) return (AshBlockEvents){0};

    Update update = {{.world = world}, agenda, world->recipe.content, .never_wait = never_wait};
    if (never_wait) jobs_collect(world->jobs);
    slots_trim(world);
    agenda->clock++;
    keep_appointments(&update);
    survey_edits(&update);
    batch_commit(&update.batch);
    if (ash_world_is_at_rest(world)) agenda->clock = 0;
    return (AshBlockEvents){agenda->events.items, agenda->events.count};
}

bool ash_world_is_at_rest(const AshWorld *world) {
    return world->agenda.disturbed.count == 0 && world->agenda.heap.count == 0;
}
