/* Draws a world from above. At one block to a pixel it looks at real columns. At coarser scales it
 * takes the terrain's overview, and adds whatever the saved edits have changed. */
#include "ashlar/map.h"

#include <math.h>
#include <string.h>

#include "ashlar/content.h"
#include "terrain/overview.h"
#include "world/world.h"

enum {
    DEFAULT_RADIUS = 512,
    MAX_RADIUS = 10000000,
    DEFAULT_MAX_SIDE = 2048, /* pixels */
    MAX_SIDE = 8192,
    TASKS_A_ROUND = 128, /* between reports of progress */
};

/* What is seen at a place from above. */
typedef struct Spot {
    AshColor color;
    int height;
} Spot;

typedef struct Chart {
    AshWorld *world;
    Area area;
    int scale, side;
    AshColor *colors;
    int16_t *heights;
    int first_task; /* of this round */
} Chart;

static uint8_t to_byte(double value) {
    return (uint8_t)clamp_int((int)(value + 0.5), 0, UINT8_MAX);
}

static AshColor mix_colors(AshColor from, AshColor to, double amount) {
    return (AshColor){to_byte(from.r + (to.r - from.r) * amount),
                      to_byte(from.g + (to.g - from.g) * amount),
                      to_byte(from.b + (to.b - from.b) * amount), UINT8_MAX};
}

static AshColor scale_color(AshColor color, double red, double green, double blue) {
    return (AshColor){to_byte(color.r * red), to_byte(color.g * green), to_byte(color.b * blue),
                      UINT8_MAX};
}

static AshColor block_color(const AshWorld *world, AshBlock block, const AshColor *tints) {
    const BlockTable *table = world_blocks(world);
    Tint tint = block_has(table, block, BLOCK_CUBE)
                    ? table->faces[table->states[block].faces[ASH_UP]].tint
                    : TINT_NONE;
    AshColor by = tint == TINT_NONE ? (AshColor){255, 255, 255, 255} : tints[tint];
    return scale_color(ash_block_info(world->recipe.content, block)->color, by.r / 255.0,
                       by.g / 255.0, by.b / 255.0);
}

/* The bed shows through the shallows, and deep water is dark. */
static AshColor over_liquid(AshColor bed, AshColor liquid, int depth) {
    double brightness = 0.55 + 0.45 * exp(-depth / 20.0);
    return scale_color(mix_colors(liquid, bed, 0.5 * exp(-depth / 5.0)), brightness, brightness,
                       sqrt(brightness));
}

/* `index` is that of a place in the column: z * 32 + x. */
static AshBlock block_at(const Column *column, int index, int y) {
    return column_get(column, index % SECTION_SIZE, y, index / SECTION_SIZE);
}

/* The highest block at or under `y` that is neither air nor has any of `flags`. */
static int look_down(const BlockTable *table, const Column *column, int index, int y,
                     unsigned flags) {
    for (; y > ASH_MIN_Y; y--) {
        AshBlock block = block_at(column, index, y);
        if (block != ASH_AIR && !block_has(table, block, flags)) break;
    }
    return y;
}

static Spot column_spot(const AshWorld *world, const Column *column, int top, int index) {
    const BlockTable *table = world_blocks(world);
    AshColor tints[TINT_COUNT];
    for (int i = 0; i < TINT_COUNT; i++) tints[i] = unpack_tint(column->tints[i][index]);
    int y = look_down(table, column, index, top, BLOCK_PLANT);
    int bed = look_down(table, column, index, y, BLOCK_PLANT | BLOCK_LIQUID);
    AshColor color = block_color(world, block_at(column, index, y), tints);
    if (bed == y) return (Spot){color, y};
    AshColor bed_color = block_color(world, block_at(column, index, bed), tints);
    return (Spot){over_liquid(bed_color, color, y - bed), y};
}

static Spot overview_spot(const AshWorld *world, const OverviewSample *sample) {
    AshColor ground = block_color(world, sample->surface, sample->tints);
    if (sample->sea != ASH_AIR) {
        AshColor sea = block_color(world, sample->sea, sample->tints);
        bool liquid = block_has(world_blocks(world), sample->sea, BLOCK_LIQUID);
        return (Spot){liquid ? over_liquid(ground, sea, sample->sea_level - sample->ground) : sea,
                      sample->sea_level};
    }
    const double shade = 0.8; /* that crowns cast on one another */
    AshColor leaves = block_color(world, sample->leaves, sample->tints);
    return (Spot){
        mix_colors(ground, scale_color(leaves, shade, shade, shade), sample->tree_cover / 255.0),
        sample->ground};
}

static void put_spot(Chart *chart, int32_t x, int32_t z, Spot spot) {
    if (!areas_meet(chart->area, area_of_point(x, z))) return;
    int pixel = (z - chart->area.min_z) / chart->scale * chart->side +
                (x - chart->area.min_x) / chart->scale;
    chart->colors[pixel] = spot.color;
    chart->heights[pixel] = (int16_t)spot.height;
}

static int column_top(const Column *column) {
    return level_bottom(highest_bit(column_filled_levels(column) | 1)) + SECTION_LAST;
}

/* Given the `untouched` column, it draws only the places that look different from that. */
static void draw_column(Chart *chart, TerrainScratch *scratch, ColumnPos pos,
                        const Column *untouched) {
    const AshWorld *world = chart->world;
    AshError damage;
    Column *column = recipe_make_column(&world->recipe, world->store, scratch, pos, &damage);
    int top = column_top(column), untouched_top = untouched ? column_top(untouched) : 0;
    for (int i = 0; i < SECTION_ROWS; i++) {
        Spot spot = column_spot(world, column, top, i);
        if (untouched) {
            Spot before = column_spot(world, untouched, untouched_top, i);
            if (memcmp(&spot, &before, sizeof spot) == 0) continue;
        }
        put_spot(chart, pos.x * SECTION_SIZE + i % SECTION_SIZE,
                 pos.z * SECTION_SIZE + i / SECTION_SIZE, spot);
    }
    column_release(column);
}

static int columns_across(int32_t from, int32_t to) {
    return (to >> SECTION_SHIFT) - (from >> SECTION_SHIFT) + 1;
}

static void run_column_task(void *context, int task, int worker) {
    Chart *chart = context;
    int across = columns_across(chart->area.min_x, chart->area.max_x);
    ColumnPos pos = column_at(chart->area.min_x, chart->area.min_z);
    pos.x += (chart->first_task + task) % across;
    pos.z += (chart->first_task + task) / across;
    draw_column(chart, chart->world->scratch[worker].terrain, pos, NULL);
}

static void run_row_task(void *context, int task, int worker) {
    Chart *chart = context;
    OverviewGrid row = {chart->area.min_x,
                        chart->area.min_z + (chart->first_task + task) * chart->scale, chart->scale,
                        chart->side, 1};
    OverviewSample *samples = NEW_ARRAY(OverviewSample, row.width);
    terrain_overview(chart->world->recipe.terrain, chart->world->scratch[worker].terrain, row,
                     samples);
    for (int i = 0; i < row.width; i++) {
        put_spot(chart, row.x + i * row.step, row.z, overview_spot(chart->world, &samples[i]));
    }
    free(samples);
}

static void draw_saved_edits(Chart *chart) {
    TerrainScratch *scratch = world_own_scratch(chart->world)->terrain;
    int count = 0;
    ColumnPos *saved = store_list_columns(chart->world->store, &count);
    for (int i = 0; i < count; i++) {
        if (!areas_meet(chart->area, area_of_column(saved[i]))) continue;
        Column *untouched = column_create(saved[i]);
        terrain_generate(chart->world->recipe.terrain, scratch, untouched);
        draw_column(chart, scratch, saved[i], untouched);
        column_release(untouched);
    }
    free(saved);
}

static int height_near(const Chart *chart, int x, int z) {
    int last = chart->side - 1;
    return chart->heights[clamp_int(z, 0, last) * chart->side + clamp_int(x, 0, last)];
}

/* Ground that rises away from the top left is lit, and ground that falls is shaded. */
static void shade_relief(Chart *chart) {
    for (int z = 0; z < chart->side; z++) {
        for (int x = 0; x < chart->side; x++) {
            int rise = height_near(chart, x, z) + height_near(chart, x + 1, z + 1) -
                       height_near(chart, x - 1, z) - height_near(chart, x, z - 1);
            double tilt = rise / (2 * pow(chart->scale, 0.8));
            double light = 1 + (tilt > 0 ? 0.3 : 0.55) * tilt / (1.5 + fabs(tilt));
            AshColor *color = &chart->colors[z * chart->side + x];
            *color = scale_color(*color, light, light, 0.1 + 0.9 * light);
        }
    }
}

static bool plan_chart(Chart *chart, const AshMapDesc *desc, AshError *error) {
    int radius = desc->radius ? desc->radius : DEFAULT_RADIUS;
    if (radius < 0 || radius > MAX_RADIUS || desc->scale < 0 || desc->scale > MAX_RADIUS) {
        return ash_fail(error, "a map's radius and scale must be from 1 to %d", MAX_RADIUS);
    }
    if (llabs(desc->x) > ASH_MAX_XZ || llabs(desc->z) > ASH_MAX_XZ) {
        return ash_fail(error, "the map's centre %d,%d is outside the world", desc->x, desc->z);
    }
    chart->area =
        (Area){desc->x - radius, desc->z - radius, desc->x + radius - 1, desc->z + radius - 1};
    chart->scale = desc->scale ? desc->scale : (2 * radius - 1) / DEFAULT_MAX_SIDE + 1;
    chart->side = (2 * radius - 1) / chart->scale + 1;
    if (chart->side <= MAX_SIDE) return true;
    return ash_fail(
        error, "the map would be %d pixels wide, and the limit is %d; use a scale of %d or more",
        chart->side, MAX_SIDE, (2 * radius - 1) / MAX_SIDE + 1);
}

bool ash_world_draw_map(AshWorld *world, const AshMapDesc *desc, AshImage *image, AshError *error) {
    Chart chart = {.world = world, .scale = 1};
    if (!plan_chart(&chart, desc, error)) return false;
    chart.colors = NEW_ARRAY(AshColor, chart.side * chart.side);
    chart.heights = NEW_ARRAY(int16_t, chart.side * chart.side);

    bool exact = chart.scale == 1;
    int tasks = !exact ? chart.side
                       : columns_across(chart.area.min_x, chart.area.max_x) *
                             columns_across(chart.area.min_z, chart.area.max_z);
    for (; chart.first_task < tasks; chart.first_task += TASKS_A_ROUND) {
        if (desc->progress) desc->progress(desc->context, (double)chart.first_task / tasks);
        jobs_for_each(world->jobs, min_int(tasks - chart.first_task, TASKS_A_ROUND),
                      exact ? run_column_task : run_row_task, &chart);
    }
    if (!exact) draw_saved_edits(&chart);
    shade_relief(&chart);
    if (desc->progress) desc->progress(desc->context, 1);
    free(chart.heights);
    *image = (AshImage){chart.side, chart.side, chart.colors};
    return true;
}
