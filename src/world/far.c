/* A tile's job needs a summary of each edited column that it reaches. Those are made first, by jobs
 * of their own, and kept until the column changes. */
#include "world/world.h"

enum {
    /* For each worker. Near terrain comes first, but never stops the horizon altogether. */
    JOBS_WHEN_IDLE = 12,
    JOBS_WHEN_BUSY = 2,
    BUSY_NEAR_JOBS = 16,
};

typedef struct EditedColumn {
    ColumnPos pos;
    FarEdits *summary; /* NULL if not made yet, or out of date */
    Job *job;          /* that is making it */
    bool listed;       /* in `changed` */
} EditedColumn;

typedef struct SummaryJob {
    Job job;
    AshWorld *world;
    EditedColumn *column;
    Column *blocks; /* a snapshot, or NULL to read them from the world's file */
    FarEdits *summary;
} SummaryJob;

typedef struct TileJob {
    Job job;
    AshWorld *world;
    FarPlace place;
    FarSource source;
    FarDelivery delivery;
} TileJob;

static void release_summary(FarEdits *summary) {
    if (summary && --summary->references == 0) far_edits_free(summary);
}

static void submit(AshWorld *world, Job *job) {
    world->far.running++;
    jobs_submit(world->jobs, job);
}

bool far_is_busy(const AshWorld *world) {
    int workers = jobs_worker_count(world->jobs), running = world->far.running;
    bool near_is_busy = jobs_pending(world->jobs) - running > BUSY_NEAR_JOBS * workers;
    return running + world->far.finished.count >=
           (near_is_busy ? JOBS_WHEN_BUSY : JOBS_WHEN_IDLE) * workers;
}

/* Edited columns */

static EditedColumn *note_column(FarWorks *works, ColumnPos pos) {
    EditedColumn *column = map_get(&works->edited, column_key(pos));
    if (column) return column;
    column = NEW(EditedColumn);
    column->pos = pos;
    map_put(&works->edited, column_key(pos), column);
    return column;
}

static void forget_summary(EditedColumn *column) {
    if (column->job) atomic_store(&column->job->cancelled, true);
    column->job = NULL;
    release_summary(column->summary);
    column->summary = NULL;
}

static void start_works(AshWorld *world) {
    FarWorks *works = &world->far;
    works->palette = far_palette_create(world->recipe.content);
    int count = 0, cursor = 0;
    ColumnPos *saved = store_list_columns(world->store, &count);
    for (int i = 0; i < count; i++) note_column(works, saved[i]);
    free(saved);
    for (const Slot *slot; (slot = map_next(&world->slots.by_column, &cursor));) {
        if (slot->unsaved_levels || slot->saving_levels) note_column(works, slot->blocks->pos);
    }
}

void far_mark_edited(FarWorks *works, ColumnPos pos) {
    if (!works->palette) return;
    EditedColumn *column = note_column(works, pos);
    forget_summary(column);
    if (!column->listed) ARRAY_PUSH(works->changed, pos);
    column->listed = true;
}

bool far_take_change(AshWorld *world, ColumnPos *pos) {
    FarWorks *works = &world->far;
    if (works->changed.count == 0) return false;
    *pos = works->changed.items[--works->changed.count];
    note_column(works, *pos)->listed = false;
    return true;
}

void far_forget_outside(AshWorld *world, Area kept) {
    int cursor = 0;
    for (EditedColumn *column; (column = map_next(&world->far.edited, &cursor));) {
        if (!areas_meet(kept, area_of_column(column->pos))) forget_summary(column);
    }
}

static void run_summary(Job *job, int worker) {
    SummaryJob *own = (SummaryJob *)job;
    const AshWorld *world = own->world;
    TerrainScratch *scratch = world->scratch[worker].terrain;
    AshError damage; /* told when the player comes near */
    if (!own->blocks) {
        own->blocks =
            recipe_make_column(&world->recipe, world->store, scratch, own->column->pos, &damage);
    }
    own->summary = far_edits_find(world->recipe.terrain, scratch, world_blocks(world),
                                  world->far.palette, own->blocks);
}

static void finish_summary(Job *job) {
    SummaryJob *own = (SummaryJob *)job;
    if (atomic_load(&job->cancelled)) {
        far_edits_free(own->summary);
    } else {
        own->summary->references = 1;
        own->column->summary = own->summary;
        own->column->job = NULL;
    }
    own->world->far.running--;
    column_release(own->blocks);
    free(own);
}

/* A column that is not in memory has no unsaved edits. */
static void start_summary(AshWorld *world, EditedColumn *column) {
    Column *blocks = slots_peek(&world->slots, column->pos);
    SummaryJob *job = NEW(SummaryJob);
    *job = (SummaryJob){{.run = run_summary, .finish = finish_summary},
                        .world = world,
                        .column = column,
                        .blocks = blocks ? column_retain(blocks) : NULL};
    column->job = &job->job;
    submit(world, &job->job);
}

/* Fills `summaries` with those of an area's edited columns. False if some are still to come. */
static bool gather_summaries(AshWorld *world, Area area, Map *summaries) {
    bool complete = true;
    int cursor = 0;
    for (EditedColumn *column; (column = map_next(&world->far.edited, &cursor));) {
        if (!areas_meet(area, area_of_column(column->pos))) continue;
        if (!column->summary && !column->job && !far_is_busy(world)) start_summary(world, column);
        complete &= column->summary != NULL;
        if (complete) map_put(summaries, column_key(column->pos), column->summary);
    }
    if (!complete) map_free(summaries);
    return complete;
}

/* Tiles */

static void run_tile(Job *job, int worker) {
    TileJob *own = (TileJob *)job;
    own->delivery.tile =
        far_tile_make(&own->source, own->world->scratch[worker].terrain, own->place);
}

static void finish_tile(Job *job) {
    TileJob *own = (TileJob *)job;
    int cursor = 0;
    for (FarEdits *summary; (summary = map_next(&own->source.edits, &cursor));)
        release_summary(summary);
    map_free(&own->source.edits);
    ARRAY_PUSH(own->world->far.finished, own->delivery);
    own->world->far.running--;
    free(own);
}

uint64_t far_order(AshWorld *world, FarPlace place) {
    FarWorks *works = &world->far;
    if (!works->palette) start_works(world);
    FarSource source = {.terrain = world->recipe.terrain, .palette = works->palette};
    if (far_is_busy(world) || !gather_summaries(world, far_reach(place), &source.edits)) return 0;
    int cursor = 0;
    for (FarEdits *summary; (summary = map_next(&source.edits, &cursor));) summary->references++;
    TileJob *job = NEW(TileJob);
    *job = (TileJob){{.run = run_tile, .finish = finish_tile},
                     .world = world,
                     .place = place,
                     .source = source,
                     .delivery.ticket = ++works->last_ticket};
    submit(world, &job->job);
    return works->last_ticket;
}

bool far_take(AshWorld *world, FarDelivery *delivery) {
    FarWorks *works = &world->far;
    if (works->finished.count == 0) return false;
    *delivery = works->finished.items[--works->finished.count];
    return true;
}

bool far_wait(AshWorld *world) {
    return world->far.running > 0 && jobs_wait(world->jobs);
}

int far_land_height(AshWorld *world, int32_t x, int32_t z) {
    OverviewSample sample;
    terrain_overview(world->recipe.terrain, world_own_scratch(world)->terrain,
                     (OverviewGrid){x, z, 1, 1, 1}, &sample);
    return sample.sea == ASH_AIR ? sample.ground : sample.sea_level;
}

void far_reset(AshWorld *world) {
    FarWorks *works = &world->far;
    while (far_wait(world)) continue;
    for (FarDelivery delivery; far_take(world, &delivery);) far_tile_free(delivery.tile);
    int cursor = 0;
    for (EditedColumn *column; (column = map_next(&works->edited, &cursor));) {
        forget_summary(column);
        free(column);
    }
    map_free(&works->edited);
    free(works->changed.items);
    free(works->finished.items);
    free(works->palette);
    *works = (FarWorks){0};
}
