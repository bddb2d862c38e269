/* Each column in the plan goes through: its blocks and its eight neighbours' are loaded, a job
 * lights and meshes it, and the result waits for the renderer. Then the blocks may be dropped. */
#include <math.h>

#include "world/remesh.h"

enum {
    JOBS_PER_WORKER = 32,       /* enough to last a slow frame, few enough to follow a fast turn */
    MAX_WAITING_QUADS = 400000, /* no new jobs while the renderer is this far behind */
    MAX_URGENT_SECTIONS = 40,   /* larger edits go to the workers */
    HELD_DISTANCE = 64,         /* blocks: nearer columns keep theirs, for edits and collision */
    UNLOAD_MARGIN = 32,         /* blocks beyond the distance, so that pacing reloads nothing */
};

#define ALL_LEVELS UINT64_MAX

typedef struct MeshJob MeshJob;

typedef struct StreamedColumn {
    ColumnPos pos;
    bool planned;
    bool delivered;        /* the renderer has, or is about to get, meshes for it */
    bool edited;           /* it is in the stream's list */
    uint64_t stale_levels; /* to be meshed; those of `job` are not included */
    ColumnDetail detail;
    MeshJob *job;
} StreamedColumn;

struct MeshJob {
    Job job;
    AshWorld *world;
    StreamedColumn *column; /* void once the job is cancelled */
    Remesh remesh;
    MeshUpdate *update;
};

static StreamedColumn *find(const Stream *stream, ColumnPos pos) {
    return map_get(&stream->columns, column_key(pos));
}

/* Meshing */

/* The neighbours' blocks must be in memory. */
static Remesh begin_remesh(AshWorld *world, StreamedColumn *column) {
    Remesh remesh = {slots_load_around(world, column->pos), world_blocks(world),
                     .levels = column->stale_levels, .detail = column->detail};
    column->stale_levels = 0;
    return remesh;
}

static void end_remesh(AshWorld *world, Remesh *remesh) {
    neighbourhood_release(&remesh->around);
    world->work.sections_meshed += remesh->work.sections_meshed;
    world->work.light_seconds += remesh->work.light_seconds;
    world->work.mesh_seconds += remesh->work.mesh_seconds;
}

static void run_job(Job *job, int worker) {
    MeshJob *mesh = (MeshJob *)job;
    mesh->update = remesh_run(&mesh->remesh, &mesh->world->scratch[worker]);
}

static void finish_job(Job *job) {
    MeshJob *mesh = (MeshJob *)job;
    if (atomic_load(&job->cancelled)) {
        mesh_update_free(mesh->update);
    } else {
        mesh->column->job = NULL;
        mesh->column->delivered = true;
        mesh_queue_push(&mesh->world->stream.queue, mesh->update);
    }
    end_remesh(mesh->world, &mesh->remesh);
    free(mesh);
}

static void start_job(AshWorld *world, StreamedColumn *column) {
    column->job = NEW(MeshJob);
    *column->job = (MeshJob){{.run = run_job, .finish = finish_job},
                             .world = world,
                             .column = column,
                             .remesh = begin_remesh(world, column)};
    jobs_submit(world->jobs, &column->job->job);
}

static void cancel_job(StreamedColumn *column) {
    if (!column->job) return;
    column->stale_levels |= column->job->remesh.levels;
    atomic_store(&column->job->job.cancelled, true);
    column->job = NULL;
}

static bool request_neighbours(AshWorld *world, ColumnPos pos) {
    bool loaded = true;
    for (int i = 0; i < 9; i++) loaded &= slots_request(world, column_around(pos, i));
    return loaded;
}

static void start_jobs(AshWorld *world) {
    Stream *stream = &world->stream;
    int max_jobs = JOBS_PER_WORKER * jobs_worker_count(world->jobs);
    for (int i = stream->settled; i < stream->plan.count; i++) {
        if (jobs_pending(world->jobs) >= max_jobs || stream->queue.quads > MAX_WAITING_QUADS) break;
        StreamedColumn *column = find(stream, stream->plan.items[i].pos);
        if (column->stale_levels && !column->job && request_neighbours(world, column->pos)) {
            start_job(world, column);
        }
        if (!column->stale_levels && i == stream->settled) stream->settled++;
    }
}

/* Edits */

void stream_mark_edited(Stream *stream, AshBox box, bool urgent) {
    ColumnPos low = column_at(box.min.x, box.min.z), high = column_at(box.max.x, box.max.z);
    for (int z = low.z; z <= high.z; z++) {
        for (int x = low.x; x <= high.x; x++) {
            StreamedColumn *column = find(stream, (ColumnPos){x, z});
            if (!column) continue;
            column->stale_levels |= box_levels(box);
            if (urgent && !column->edited) ARRAY_PUSH(stream->edited, column->pos);
            column->edited |= urgent;
            stream->settled = 0;
        }
    }
}

/* An edited column that is on show and can be meshed without waiting, or NULL. */
static StreamedColumn *ready_edit(const AshWorld *world, int index) {
    StreamedColumn *column = find(&world->stream, world->stream.edited.items[index]);
    if (!column || !column->delivered) return NULL;
    return ash_world_is_loaded(world, box_grow(column_box(column->pos), 1)) ? column : NULL;
}

static int count_edited_sections(const AshWorld *world) {
    int sections = 0;
    for (int i = 0; i < world->stream.edited.count; i++) {
        const StreamedColumn *column = ready_edit(world, i);
        if (!column) continue;
        uint64_t filled = column_filled_levels(slots_peek(&world->slots, column->pos));
        sections += count_bits(column->stale_levels & filled);
    }
    return sections;
}

/* Meshing a small edit here, and not on the workers, puts all of it in the next frame: a block dug
 * at a border never shows a hole while its neighbour catches up. */
static void remesh_edits(AshWorld *world) {
    Stream *stream = &world->stream;
    bool is_small = count_edited_sections(world) <= MAX_URGENT_SECTIONS;
    for (int i = 0; i < stream->edited.count; i++) {
        StreamedColumn *column = find(stream, stream->edited.items[i]);
        if (column) column->edited = false;
        if (!column || !is_small || !ready_edit(world, i)) continue;
        cancel_job(column);
        Remesh remesh = begin_remesh(world, column);
        MeshUpdate *update = remesh_run(&remesh, world_own_scratch(world));
        end_remesh(world, &remesh);
        update->urgent = true;
        mesh_queue_push(&stream->queue, update);
    }
    stream->edited.count = 0;
}

/* Planning */

static void unload(Stream *stream, StreamedColumn *column) {
    cancel_job(column);
    if (column->delivered) {
        MeshUpdate *update = NEW(MeshUpdate);
        *update = (MeshUpdate){column->pos, .unloaded = true, .urgent = true, .levels = ALL_LEVELS};
        mesh_queue_push(&stream->queue, update);
    }
    map_remove(&stream->columns, column_key(column->pos));
    free(column);
}

static void unload_unplanned(Stream *stream, double kept_distance) {
    ARRAY(StreamedColumn *) doomed = {0};
    int cursor = 0;
    for (StreamedColumn *column; (column = map_next(&stream->columns, &cursor));) {
        if (column->planned) continue;
        bool kept =
            column->delivered && view_distance_to(&stream->planned, column->pos) <= kept_distance;
        if (!kept) ARRAY_PUSH(doomed, column);
    }
    for (int i = 0; i < doomed.count; i++) unload(stream, doomed.items[i]);
    free(doomed.items);
}

static void empty_plan(Stream *stream) {
    for (int i = 0; i < stream->plan.count; i++)
        find(stream, stream->plan.items[i].pos)->planned = false;
    stream->plan.count = stream->settled = 0;
}

static void replan(AshWorld *world) {
    Stream *stream = &world->stream;
    empty_plan(stream);
    stream->planned = stream->viewer;
    view_plan_make(&stream->plan, &stream->planned);
    for (int i = 0; i < stream->plan.count; i++) {
        ColumnPos pos = stream->plan.items[i].pos;
        StreamedColumn *column = find(stream, pos);
        if (!column) {
            column = NEW(StreamedColumn);
            *column = (StreamedColumn){.pos = pos, .stale_levels = ALL_LEVELS};
            map_put(&stream->columns, column_key(pos), column);
        }
        ColumnDetail detail = view_detail_of(&stream->planned, pos);
        column->stale_levels |= column->detail.near_levels ^ detail.near_levels;
        if (detail.is_far != column->detail.is_far) column->stale_levels = ALL_LEVELS;
        column->detail = detail;
        column->planned = true;
    }
    unload_unplanned(stream, stream->planned.distance + UNLOAD_MARGIN);
    slots_cancel_stale(world);
}

bool stream_needs_blocks(const Stream *stream, ColumnPos pos) {
    if (stream->plan.count > 0 && view_distance_to(&stream->planned, pos) <= HELD_DISTANCE)
        return true;
    for (int i = 0; i < 9; i++) {
        const StreamedColumn *column = find(stream, column_around(pos, i));
        if (column && column->planned && column->stale_levels) return true;
    }
    return false;
}

/* The renderer's side */

static void advance(AshWorld *world) {
    jobs_collect(world->jobs);
    remesh_edits(world);
    start_jobs(world);
    slots_trim(world);
}

/* Bodies wait for the ground beneath them, which must be there even when it needs no new mesh. */
static void request_surroundings(AshWorld *world) {
    AshCell eye = ash_cell_at(world->stream.viewer.camera.position);
    request_neighbours(world, column_at(eye.x, eye.z));
}

void stream_update(AshWorld *world, const Viewer *viewer) {
    world->stream.viewer = *viewer;
    if (!view_plan_still_serves(&world->stream.planned, viewer)) replan(world);
    saving_poll(world);
    request_surroundings(world);
    advance(world);
}

bool stream_wait(AshWorld *world) {
    Stream *stream = &world->stream;
    if (!view_is_same(&stream->planned, &stream->viewer)) replan(world);
    do {
        advance(world);
    } while (!stream->queue.first && jobs_wait(world->jobs));
    return stream->queue.first != NULL;
}

MeshUpdate *stream_take(AshWorld *world, int64_t *quad_budget) {
    return mesh_queue_take(&world->stream.queue, quad_budget);
}

uint64_t stream_epoch(const AshWorld *world) {
    return world->stream.epoch;
}

void stream_restart(AshWorld *world) {
    Stream *stream = &world->stream;
    empty_plan(stream);
    unload_unplanned(stream, -1);
    far_reset(world);
    mesh_queue_clear(&stream->queue);
    map_free(&stream->columns);
    free(stream->plan.items);
    free(stream->edited.items);
    /* A later world may get this one's address, but not at the same time. */
    uint64_t unique = (uint64_t)(uintptr_t)world ^ mix_bits((uint64_t)(ash_seconds() * 1e9));
    *stream = (Stream){.epoch = mix_bits(stream->epoch + unique)};
}

void stream_add_stats(const Stream *stream, AshWorldStats *stats) {
    stats->meshed_distance = stream->planned.distance;
    int cursor = 0;
    for (const StreamedColumn *column; (column = map_next(&stream->columns, &cursor));) {
        stats->columns_with_meshes += column->delivered;
        if (!column->planned || column->delivered) continue;
        stats->columns_waiting++;
        stats->meshed_distance =
            fmin(stats->meshed_distance, view_distance_to(&stream->viewer, column->pos));
    }
    stats->columns_wanted = stream->plan.count;
    stats->meshes_to_upload = stream->queue.by_column.count;
}
