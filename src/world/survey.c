/* Generates and lights a square of the world without keeping it, to measure how long that takes.
 *
 * The square is swept one row of columns at a time. Each round of work makes one row and lights
 * the one whose neighbours were finished in the round before. */
#include "world/world.h"

enum { ROWS_HELD = 4 };

typedef struct Survey {
    AshWorld *world;
    AshBox box;
    int type;        /* of the blocks to count */
    ColumnPos first; /* the lowest column that is made: one outside the box, for light */
    int across;      /* columns made in each row, and rows made */
    int row;         /* being made in this round */
    Column **rows[ROWS_HELD];
    _Atomic int64_t found;
} Survey;

static void count_type(Survey *survey, const Column *column) {
    const BlockTable *table = world_blocks(survey->world);
    for (uint64_t levels = column_filled_levels(column); levels;) {
        int level = take_bit(&levels);
        const Section *section = column->sections[level];
        for (int entry = 0; entry < section->palette_count; entry++) {
            if (table->states[section->palette[entry]].type != survey->type) continue;
            CellMask mask;
            cell_mask_of_box(
                &mask, box_in_section(box_overlap(survey->box, section_box(column->pos, level))));
            survey->found += section_count_entry(section, entry, &mask);
        }
    }
}

static void light_column(Survey *survey, int x, int row, LightField *field) {
    Neighbourhood around;
    for (int i = 0; i < 9; i++) {
        around.columns[i / 3][i % 3] = survey->rows[(row - 1 + i / 3) % ROWS_HELD][x - 1 + i % 3];
    }
    for (uint64_t levels = column_filled_levels(around.columns[1][1]); levels;) {
        int first = 0, last = 0;
        light_take_run(&levels, &first, &last);
        light_field_compute(field, &around, world_blocks(survey->world), first, last);
    }
    count_type(survey, around.columns[1][1]);
}

/* The short tasks, which light, come last so that the workers finish together. */
static void run_task(void *context, int task, int worker) {
    Survey *survey = context;
    AshWorld *world = survey->world;
    if (task >= survey->across) {
        light_column(survey, task - survey->across + 1, survey->row - 2,
                     world->scratch[worker].light);
    } else if (survey->row < survey->across) {
        Column **column = &survey->rows[survey->row % ROWS_HELD][task];
        column_release(*column);
        AshError damage;
        *column = recipe_make_column(
            &world->recipe, world->store, world->scratch[worker].terrain,
            (ColumnPos){survey->first.x + task, survey->first.z + survey->row}, &damage);
    }
}

int64_t ash_world_survey(AshWorld *world, int radius, AshBlock counted) {
    if (radius <= 0) return 0;
    ColumnPos low = column_at(-radius, -radius), high = column_at(radius - 1, radius - 1);
    Survey survey = {.world = world,
                     .box = {{-radius, ASH_MIN_Y, -radius}, {radius - 1, ASH_MAX_Y, radius - 1}},
                     .type = world_blocks(world)->states[counted].type,
                     .first = {low.x - 1, low.z - 1},
                     .across = high.x - low.x + 3};
    for (int i = 0; i < ROWS_HELD; i++) survey.rows[i] = NEW_ARRAY(Column *, survey.across);
    for (; survey.row <= survey.across; survey.row++) {
        int to_light = survey.row >= 3 ? survey.across - 2 : 0;
        jobs_for_each(world->jobs, survey.across + to_light, run_task, &survey);
    }
    for (int i = 0; i < ROWS_HELD; i++) {
        for (int x = 0; x < survey.across; x++) column_release(survey.rows[i][x]);
        free(survey.rows[i]);
    }
    return survey.found;
}
