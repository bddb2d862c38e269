/* Streaming, as a renderer sees it. */
#include <semaphore.h>

#include "support/world_fixture.h"
#include "world/world.h"

/* Stands in for a renderer: it keeps a hash of each section's mesh. */
typedef struct Mirror {
    Map columns; /* of uint64_t[COLUMN_SECTIONS] */
} Mirror;

static uint64_t hash_of(const SectionMesh *mesh) {
    uint64_t hash = 0;
    for (uint32_t i = 0; mesh && i < mesh_quad_count(&mesh->layout); i++) {
        const Quad *quad = &mesh->quads[i];
        hash = mix_bits(hash + quad->place + ((uint64_t)quad->shape << 32));
        for (int corner = 0; corner < 4; corner++) hash = mix_bits(hash + quad->light[corner]);
    }
    return hash;
}

/* Returns the number of updates taken. */
static int mirror_take(Mirror *mirror, AshWorld *world, int64_t budget) {
    int count = 0;
    for (MeshUpdate *update; (update = stream_take(world, &budget)); count++) {
        uint64_t key = column_key(update->pos), *hashes = map_get(&mirror->columns, key);
        if (!hashes) map_put(&mirror->columns, key, hashes = NEW_ARRAY(uint64_t, COLUMN_SECTIONS));
        for (uint64_t levels = update->levels; levels;) {
            int level = take_bit(&levels);
            hashes[level] = hash_of(update->meshes[level]);
        }
        if (update->unloaded) {
            map_remove(&mirror->columns, key);
            free(hashes);
        }
        mesh_update_free(update);
    }
    return count;
}

static void mirror_complete(Mirror *mirror, AshWorld *world, const Viewer *viewer) {
    stream_update(world, viewer);
    while (stream_wait(world)) mirror_take(mirror, world, INT64_MAX);
}

static void mirror_free(Mirror *mirror) {
    int cursor = 0;
    for (void *hashes; (hashes = map_next(&mirror->columns, &cursor));) free(hashes);
    map_free(&mirror->columns);
}

/* Meshes the view from nothing, and compares. */
static void assert_up_to_date(Mirror *mirror, AshWorld *world, const Viewer *viewer) {
    Mirror fresh = {0};
    stream_restart(world);
    mirror_complete(&fresh, world, viewer);
    assert_true(fresh.columns.count > 0);
    for (int i = 0; i < fresh.columns.capacity; i++) {
        const MapEntry *entry = &fresh.columns.entries[i];
        if (!entry->value) continue;
        const uint64_t *hashes = map_get(&mirror->columns, entry->key);
        assert_non_null(hashes);
        assert_memory_equal(hashes, entry->value, COLUMN_SECTIONS * sizeof *hashes);
    }
    mirror_free(mirror);
    *mirror = fresh;
}

static Viewer viewer_at(double x, double y, double z, double distance) {
    return (Viewer){{{x, y, z}, .fov = 72}, 16.0 / 9, distance, distance};
}

typedef struct Stall {
    Job job;
    sem_t release;
} Stall;

static void run_stall(Job *job, int worker) {
    (void)worker;
    sem_wait(&((Stall *)job)->release);
}

static void finish_stall(Job *job) {
    sem_destroy(&((Stall *)job)->release);
    free(job);
}

/* Holds up a world's only worker until the result is posted. */
static sem_t *stall_worker(AshWorld *world) {
    Stall *stall = NEW(Stall);
    stall->job = (Job){.run = run_stall, .finish = finish_stall};
    sem_init(&stall->release, 0, 0);
    jobs_submit(world->jobs, &stall->job);
    return &stall->release;
}

static void test_a_border_edit_arrives_whole_in_one_frame(void **state) {
    (void)state;
    AshWorld *world = fixture_create(&(AshWorldDesc){.preset = "flat", .threads = 1});
    Viewer viewer = viewer_at(30, 66, 30, 40);
    Mirror mirror = {0};
    mirror_complete(&mirror, world, &viewer);
    sem_t *release = stall_worker(world);
    fixture_set(world, (AshCell){31, 63, 31}, "air");
    stream_update(world, &viewer);
    assert_int_equal(mirror_take(&mirror, world, 0), 4);
    sem_post(release);
    assert_up_to_date(&mirror, world, &viewer);
    mirror_free(&mirror);
    ash_world_close(world);
}

static void test_a_frame_does_not_wait_and_stale_jobs_are_dropped(void **state) {
    (void)state;
    AshWorld *world = fixture_create(&(AshWorldDesc){.preset = "flat", .threads = 1});
    sem_t *release = stall_worker(world);
    Viewer start = viewer_at(0, 70, 0, 200), end = viewer_at(9008, 70, 16, 10);
    stream_update(world, &start);
    assert_int_equal(ash_world_stats(world).columns_with_blocks, 0);
    assert_true(ash_world_stats(world).jobs > 9);
    stream_update(world, &end);
    sem_post(release);
    Mirror mirror = {0};
    mirror_complete(&mirror, world, &end);
    assert_int_equal(mirror.columns.count, 1);
    assert_int_equal(ash_world_stats(world).columns_with_blocks, 9);
    mirror_free(&mirror);
    ash_world_close(world);
}

static void test_uploads_keep_to_the_budget_and_start_in_front(void **state) {
    (void)state;
    AshWorld *world = fixture_create(&(AshWorldDesc){.preset = "forest", .threads = 1});
    Viewer viewer = viewer_at(16, 100, 16, 64);
    do {
        stream_update(world, &viewer);
    } while (jobs_wait(world->jobs));
    int arrivals = 0, ahead = 0, behind = 0;
    for (int64_t budget = 1; ash_world_stats(world).meshes_to_upload > 0; budget = 1) {
        MeshUpdate *update = stream_take(world, &budget);
        assert_null(stream_take(world, &budget));
        arrivals++;
        if (update->pos.x == 0 && update->pos.z == -2) ahead = arrivals;
        if (update->pos.x == 0 && update->pos.z == 2) behind = arrivals;
        mesh_update_free(update);
    }
    assert_int_equal(arrivals, ash_world_stats(world).columns_wanted);
    assert_in_range(ahead, 1, behind - 1);
    ash_world_close(world);
}

static void test_meshes_follow_any_mix_of_edits_and_movement(void **state) {
    (void)state;
    static const char *const PALETTE[] = {"air", "stone", "lamp", "water", "leaves", "fence", NULL};
    AshWorld *world = fixture_create(&(AshWorldDesc){.preset = "forest", .seed = 2, .threads = 3});
    Random random = {11};
    Mirror mirror = {0};
    Viewer viewer = viewer_at(0, 90, 0, 56);
    for (int frame = 0; frame < 90; frame++) {
        viewer.camera.position.x += random_real(&random, -6, 8);
        fixture_scribble(world, &random, (AshBox){{-40, 50, -50}, {110, 120, 50}}, PALETTE);
        if (frame % 7 == 0) ash_world_undo(world);
        if (frame % 9 == 0) ash_world_save_in_background(world);
        if (frame == 40) fixture_fill(world, (AshBox){{-90, 130, -90}, {150, 200, 90}}, "bricks");
        stream_update(world, &viewer);
        if (frame % 2) jobs_wait(world->jobs);
        mirror_take(&mirror, world, random_int(&random, 0, 9000));
        if (frame % 30 < 29) continue;
        mirror_complete(&mirror, world, &viewer);
        assert_up_to_date(&mirror, world, &viewer);
    }
    mirror_free(&mirror);
    ash_world_close(world);
}

static void test_a_long_flight_holds_no_more_than_a_short_one(void **state) {
    (void)state;
    AshWorld *world = fixture_create(&(AshWorldDesc){.preset = "flat"});
    fixture_set(world, (AshCell){0, 70, 0}, "bricks");
    ash_world_save_in_background(world);
    Mirror mirror = {0};
    for (int x = 0; x < 6000; x += 50) {
        Viewer viewer = viewer_at(x, 70, 0, 32);
        mirror_complete(&mirror, world, &viewer);
        assert_in_range(mirror.columns.count, 4, 25);
        assert_in_range(ash_world_stats(world).columns_with_blocks, 9, 300);
    }
    assert_string_equal(fixture_name_at(world, (AshCell){0, 70, 0}), "bricks");
    mirror_free(&mirror);
    ash_world_close(world);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(test_a_border_edit_arrives_whole_in_one_frame),
        cmocka_unit_test(test_a_frame_does_not_wait_and_stale_jobs_are_dropped),
        cmocka_unit_test(test_uploads_keep_to_the_budget_and_start_in_front),
        cmocka_unit_test(test_meshes_follow_any_mix_of_edits_and_movement),
        cmocka_unit_test(test_a_long_flight_holds_no_more_than_a_short_one),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
