#include "world/world.h"

enum {
    SPARE_COLUMNS = 192, /* kept though nothing needs them, for commands that come back */
    TRIM_INTERVAL = 32,  /* columns loaded between trims */
    VISIT_BATCH = 64,    /* columns loaded together; below SPARE_COLUMNS */
};

typedef struct LoadJob {
    Job job;
    AshWorld *world;
    ColumnPos pos;
    Column *column;
    double seconds;
    AshError damage;
} LoadJob;

static Slot *find(const Slots *slots, ColumnPos pos) {
    return map_get(&slots->by_column, column_key(pos));
}

static Slot *find_or_add(Slots *slots, ColumnPos pos) {
    Slot *slot = find(slots, pos);
    if (!slot) map_put(&slots->by_column, column_key(pos), slot = NEW(Slot));
    slot->last_used = ++slots->clock;
    return slot;
}

static void cancel_load(Slot *slot) {
    if (slot->loading) atomic_store(&slot->loading->cancelled, true);
    slot->loading = NULL;
}

static void drop(Slots *slots, ColumnPos pos) {
    Slot *slot = find(slots, pos);
    cancel_load(slot);
    slots->held -= slot->blocks != NULL;
    column_release(slot->blocks);
    map_remove(&slots->by_column, column_key(pos));
    free(slot);
}

/* Loading */

static void run_load(Job *job, int worker) {
    LoadJob *load = (LoadJob *)job;
    const AshWorld *world = load->world;
    double start = ash_seconds();
    load->column = recipe_make_column(&world->recipe, world->store, world->scratch[worker].terrain,
                                      load->pos, &load->damage);
    load->seconds = ash_seconds() - start;
}

/* A job that is still running for the same column is cancelled: it may have read the file before
 * edits that will now be made. */
static Slot *install(const LoadJob *load) {
    AshWorld *world = load->world;
    Slot *slot = find_or_add(&world->slots, load->pos);
    cancel_load(slot);
    slot->blocks = load->column;
    world->slots.held++;
    world->work.columns_generated++;
    world->work.generate_seconds += load->seconds;
    if (load->damage.message[0]) ash_world_notify(world, "%s", load->damage.message);
    return slot;
}

static void finish_load(Job *job) {
    LoadJob *load = (LoadJob *)job;
    if (atomic_load(&job->cancelled)) {
        column_release(load->column);
    } else {
        install(load);
    }
    free(load);
}

Column *slots_peek(const Slots *slots, ColumnPos pos) {
    const Slot *slot = find(slots, pos);
    return slot ? slot->blocks : NULL;
}

bool slots_request(AshWorld *world, ColumnPos pos) {
    Slot *slot = find_or_add(&world->slots, pos);
    if (slot->blocks || slot->loading) return slot->blocks != NULL;
    LoadJob *load = NEW(LoadJob);
    *load = (LoadJob){{.run = run_load, .finish = finish_load}, .world = world, .pos = pos};
    slot->loading = &load->job;
    jobs_submit(world->jobs, &load->job);
    return false;
}

Slot *slots_load(AshWorld *world, ColumnPos pos) {
    Slot *slot = find_or_add(&world->slots, pos);
    if (slot->blocks) return slot;
    LoadJob load = {.world = world, .pos = pos};
    run_load(&load.job, jobs_worker_count(world->jobs));
    return install(&load);
}

Neighbourhood slots_load_around(AshWorld *world, ColumnPos pos) {
    Neighbourhood around;
    for (int i = 0; i < 9; i++) {
        around.columns[i / 3][i % 3] =
            column_retain(slots_load(world, column_around(pos, i))->blocks);
    }
    return around;
}

static void run_load_of_batch(void *batch, int index, int worker) {
    run_load(&((LoadJob *)batch)[index].job, worker);
}

static void load_batch(AshWorld *world, const ColumnPos *columns, int count) {
    ARRAY(LoadJob) loads = {0};
    for (int i = 0; i < count; i++) {
        if (slots_peek(&world->slots, columns[i])) continue;
        ARRAY_PUSH(loads, (LoadJob){.world = world, .pos = columns[i]});
    }
    if (loads.count > 1) {
        jobs_for_each(world->jobs, loads.count, run_load_of_batch, loads.items);
        for (int i = 0; i < loads.count; i++) install(&loads.items[i]);
    }
    free(loads.items);
}

void slots_visit(AshWorld *world, AshBox box, ColumnVisitor *visit, void *context) {
    ColumnPos low = column_at(box.min.x, box.min.z), high = column_at(box.max.x, box.max.z);
    int across = high.x - low.x + 1, total = across * (high.z - low.z + 1);
    for (int first = 0; first < total; first += VISIT_BATCH) {
        ColumnPos batch[VISIT_BATCH];
        int count = min_int(VISIT_BATCH, total - first);
        for (int i = 0; i < count; i++) {
            batch[i] = (ColumnPos){low.x + (first + i) % across, low.z + (first + i) / across};
        }
        slots_trim(world);
        load_batch(world, batch, count);
        for (int i = 0; i < count; i++) {
            visit(world, slots_load(world, batch[i]), box_overlap(box, column_box(batch[i])),
                  context);
        }
    }
}

/* Dropping */

typedef struct Candidate {
    ColumnPos pos;
    uint64_t last_used;
} Candidate;

static int by_last_use(const void *a, const void *b) {
    uint64_t first = ((const Candidate *)a)->last_used, second = ((const Candidate *)b)->last_used;
    return (first > second) - (first < second);
}

static ColumnPos position_of(const Slot *slot) {
    return slot->blocks ? slot->blocks->pos : ((const LoadJob *)slot->loading)->pos;
}

void slots_trim(AshWorld *world) {
    Slots *slots = &world->slots;
    if (slots->held < max_int(slots->after_trim, SPARE_COLUMNS) + TRIM_INTERVAL) return;
    ARRAY(Candidate) spare = {0};
    int cursor = 0;
    for (const Slot *slot; (slot = map_next(&slots->by_column, &cursor));) {
        if (!slot->blocks || slot->unsaved_levels || slot->saving_levels) continue;
        if (stream_needs_blocks(&world->stream, slot->blocks->pos)) continue;
        ARRAY_PUSH(spare, (Candidate){slot->blocks->pos, slot->last_used});
    }
    if (spare.count > SPARE_COLUMNS)
        qsort(spare.items, (size_t)spare.count, sizeof(Candidate), by_last_use);
    for (int i = 0; i < spare.count - SPARE_COLUMNS; i++) drop(slots, spare.items[i].pos);
    free(spare.items);
    slots->after_trim = slots->held;
}

static void drop_where(AshWorld *world, bool (*matches)(const AshWorld *, const Slot *)) {
    ARRAY(ColumnPos) doomed = {0};
    int cursor = 0;
    for (const Slot *slot; (slot = map_next(&world->slots.by_column, &cursor));) {
        if (!matches || matches(world, slot)) ARRAY_PUSH(doomed, position_of(slot));
    }
    for (int i = 0; i < doomed.count; i++) drop(&world->slots, doomed.items[i]);
    free(doomed.items);
}

static bool is_stale_load(const AshWorld *world, const Slot *slot) {
    return slot->loading && !stream_needs_blocks(&world->stream, position_of(slot));
}

void slots_cancel_stale(AshWorld *world) {
    drop_where(world, is_stale_load);
}

void slots_clear(AshWorld *world) {
    drop_where(world, NULL);
    while (jobs_wait(world->jobs)) continue;
    map_free(&world->slots.by_column);
    world->slots = (Slots){0};
}
