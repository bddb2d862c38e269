#include "editor/design/sample.h"

#include <stdatomic.h>

#include "ashlar/check.h"
#include "ashlar/content.h"
#include "ashlar/placement.h"
#include "ashlar/process.h"

enum { FLOOR_Y = 63, ROUGH_MAP_PIXEL = 4 /* fine ones across */ };

struct SampleJob {
    FormKind kind;
    char *name;
    AshNames packs;
    SampleDesc desc;
    int threads;
    AshWorld *finished;
    Sample sample;
    AshThread *thread;
    atomic_bool is_ready;
};

static void lay_floor(AshStack *stack, int32_t x, int32_t z, void *context) {
    (void)x, (void)z, (void)context;
    ash_stack_fill(stack, FLOOR_Y, FLOOR_Y, 0);
}

/* One alone, and behind it a row, to show how they join and tile. */
static bool set_out_blocks(SampleJob *job, AshError *error) {
    static const AshCell PLACES[] = {{0, 1, 0}, {-1, 1, -2}, {0, 1, -2}, {1, 1, -2}};
    AshWorld *world = job->sample.world;
    AshBlock block = ASH_AIR;
    if (!ash_block_find(ash_world_content(world), job->name, &block, error)) return false;
    /* Towards the sun and the camera; but a torch stays upright. */
    if (ash_block_info(ash_world_content(world), block)->solid)
        block = ash_block_with_state(ash_world_content(world), block, "facing", "south");
    for (int i = 0; i < COUNT_OF(PLACES); i++)
        ash_world_set_with_partner(
            world, (AshCell){PLACES[i].x, FLOOR_Y + PLACES[i].y, PLACES[i].z}, block);
    job->sample.focus = (AshVec3){0.5, FLOOR_Y + 1.5, -0.2};
    return true;
}

static bool survey(SampleJob *job, AshError *error) {
    Sample *sample = &job->sample;
    AshCell place = {job->desc.x, 0, job->desc.z};
    if (job->desc.finds_spawn) place = ash_cell_at(ash_world_spawn(sample->world));
    sample->focus = (AshVec3){place.x, ash_world_height(sample->world, place.x, place.z), place.z};
    AshMapDesc map = {place.x, place.z, job->desc.map_scale * MAP_SIDE / 2,
                      .scale = job->desc.map_scale * (job->desc.is_rough ? ROUGH_MAP_PIXEL : 1)};
    return ash_world_draw_map(sample->world, &map, &sample->map, error);
}

/* A world gives only its first problem, as text; a check gives all, with their places. */
static void explain(SampleJob *job, const AshError *error) {
    AshProblems *problems = &job->sample.problems;
    const char *const *packs = (const char *const *)job->packs.items;
    ash_check(&(AshCheckDesc){packs[0], packs + 1, .pack_count = job->packs.count - 1}, problems);
    if (problems->count == 0) ash_problems_add(problems, NULL, 0, 0, "%s", error->message);
    ash_world_close(job->sample.world);
    job->sample.world = NULL;
}

static void make(void *context) {
    static const char *const FLOOR[] = {"grass", NULL};
    SampleJob *job = context;
    bool is_block = job->kind == FORM_BLOCK;
    AshWorldDesc desc = {.seed = job->desc.seed,
                         .preset = is_block ? NULL : job->name,
                         .packs = (const char *const *)job->packs.items,
                         .pack_count = job->packs.count,
                         .threads = job->threads};
    if (is_block) desc.generator = (AshGenerator){lay_floor, .blocks = FLOOR};
    ash_world_close(job->finished);
    AshError error;
    job->sample.world = ash_world_create(&desc, &error);
    if (!job->sample.world || !(is_block ? set_out_blocks : survey)(job, &error))
        explain(job, &error);
    atomic_store(&job->is_ready, true);
}

SampleJob *sample_start(const Form *form, SampleDesc desc, AshWorld *finished) {
    SampleJob *job = allocate_zeroed(sizeof *job);
    const AshSceneDesc *files = ash_project_scene_desc(form->document->project);
    job->kind = form->kind;
    job->name = text_duplicate(form->name);
    for (int i = 0; i < files->pack_count; i++)
        *LIST_ADD(job->packs) = text_duplicate(files->packs[i]);
    job->desc = desc;
    job->threads = form->document->desc.threads;
    job->finished = finished;
    job->thread = ash_thread_start(make, job);
    return job;
}

bool sample_is_ready(const SampleJob *job) {
    return atomic_load(&job->is_ready);
}

Sample sample_finish(SampleJob *job) {
    ash_thread_join(job->thread);
    Sample sample = job->sample;
    ash_names_free(&job->packs);
    free(job->name);
    free(job);
    return sample;
}

void sample_free(Sample *sample) {
    ash_world_close(sample->world);
    ash_problems_finish(&sample->problems, NULL);
    ash_free(sample->map.pixels);
    *sample = (Sample){0};
}
