/* Builds out of a world: from its blocks, and from the build into a file. */
#include <limits.h>
#include <string.h>

#include "content/block_colors.h"
#include "content/foreign.h"
#include "formats/model_write.h"
#include "formats/schematic.h"
#include "formats/vox.h"
#include "mesh/build_surface.h"
#include "world/build_task.h"
#include "world/world.h"

/* Copying */

typedef struct Copying {
    AshBuild *build;
    AshBox box;
    VolumeTask task;
    double done; /* cells */
    bool failed;
} Copying;

static bool copy_section(Copying *copying, const Section *section, AshBox part) {
    AshBlock blocks[SECTION_CELLS];
    section_unpack(section, blocks);
    AshCell origin = copying->box.min;
    for (int y = part.min.y; y <= part.max.y; y++) {
        for (int z = part.min.z; z <= part.max.z; z++) {
            for (int x = part.min.x; x <= part.max.x; x++) {
                AshBlock block =
                    blocks[cell_index(x & SECTION_LAST, y & SECTION_LAST, z & SECTION_LAST)];
                if (block == ASH_AIR) continue;
                AshCell cell = {x - origin.x, y - origin.y, z - origin.z};
                if (!volume_set(&copying->build->volume, cell, block, &copying->task)) return false;
                copying->build->count++;
            }
        }
    }
    return true;
}

static void copy_column(AshWorld *world, Slot *slot, AshBox part, void *context) {
    (void)world;
    Copying *copying = context;
    const Column *column = slot->blocks;
    copying->failed =
        copying->failed ||
        !volume_task_goes_on(&copying->task, copying->done / ash_box_volume(copying->box));
    for (uint64_t levels = box_levels(part) & column_filled_levels(column);
         levels && !copying->failed;) {
        int level = take_bit(&levels);
        copying->failed = !copy_section(copying, column->sections[level],
                                        box_overlap(part, section_box(column->pos, level)));
    }
    copying->done += ash_box_volume(part);
}

static void take_tints(AshBuild *build, AshWorld *world, int x, int z) {
    const Column *column = slots_load(world, column_at(x, z))->blocks;
    for (int tint = 0; tint < TINT_COUNT; tint++) {
        build->tints[tint] = unpack_tint(
            column->tints[tint][(z & SECTION_LAST) * SECTION_SIZE + (x & SECTION_LAST)]);
    }
}

AshBuild *ash_build_copy(AshWorld *world, AshBox box, const AshBuildOptions *options,
                         AshError *error) {
    if (!ash_world_check_box(box, error)) return NULL;
    AshCell size = {box.max.x - box.min.x + 1, box.max.y - box.min.y + 1,
                    box.max.z - box.min.z + 1};
    if (size.x > MAX_VOLUME_SIDE || size.z > MAX_VOLUME_SIDE) {
        ash_fail(error, "the box is too long: the limit is %d blocks a side", MAX_VOLUME_SIDE);
        return NULL;
    }
    Copying copying = {build_create(world->recipe.content, size), box,
                       .task = build_task("copying the box", options, error)};
    /* A row of columns at a time, so that a failure need not wait for the rest to be generated. */
    for (AshBox row = box; row.min.z <= box.max.z && !copying.failed; row.min.z = row.max.z + 1) {
        row.max.z = min_int(row.min.z | SECTION_LAST, box.max.z);
        slots_visit(world, row, copy_column, &copying);
    }
    take_tints(copying.build, world, box.min.x + size.x / 2, box.min.z + size.z / 2);
    if (!copying.failed) return copying.build;
    ash_build_destroy(copying.build);
    return NULL;
}

/* Files of cells */

typedef struct Kind {
    AshBlock block;
    int64_t count;
} Kind;

static int most_common_first(const void *first, const void *second) {
    const Kind *a = first, *b = second;
    return a->count != b->count ? (a->count < b->count ? 1 : -1) : a->block - b->block;
}

static uint16_t nearest_swatch(const Swatches *swatches, AshColor color) {
    int nearest = 1;
    for (int i = 2; i < swatches->count; i++) {
        if (color_distance(color, swatches->items[i].color) <
            color_distance(color, swatches->items[nearest].color))
            nearest = i;
    }
    return (uint16_t)nearest;
}

/* Gives the commonest `limit` blocks a swatch each, and the rest the nearest in colour. A NULL
 * table leaves them their own names. Returns each block's number, for the caller to free. */
static uint16_t *make_swatches(const AshBuild *build, const ForeignTable *table, int limit,
                               Swatches *swatches) {
    const BlockTable *blocks = &build->content->blocks;
    int64_t *counts = build_counts(build);
    Kind *kinds = NEW_ARRAY(Kind, blocks->state_count);
    for (int i = 0; i < blocks->state_count; i++) kinds[i] = (Kind){(AshBlock)i, counts[i]};
    qsort(kinds, (size_t)blocks->state_count, sizeof *kinds, most_common_first);
    uint16_t *numbers = NEW_ARRAY(uint16_t, blocks->state_count);
    ARRAY_PUSH(*swatches, (Swatch){0});
    for (int i = 0; i < blocks->state_count && kinds[i].count > 0; i++) {
        AshBlock block = kinds[i].block;
        AshColor color = block_mean_color(build->content, block);
        numbers[block] = i < limit ? (uint16_t)swatches->count : nearest_swatch(swatches, color);
        if (i >= limit) continue;
        char *name = table ? foreign_from_block(table, block)
                           : string_format(OWN_NAMESPACE "%s", blocks->states[block].name);
        ARRAY_PUSH(*swatches, (Swatch){name, color});
    }
    free(kinds);
    free(counts);
    return numbers;
}

typedef bool Encoder(const Volume *volume, const uint16_t *numbers, const Swatches *swatches,
                     Bytes *file, const VolumeTask *task);

static bool save_cells(const AshBuild *build, const ForeignTable *table, int limit, Encoder *encode,
                       const VolumeTask *task) {
    Swatches swatches = {0};
    uint16_t *numbers = make_swatches(build, table, limit, &swatches);
    Bytes file = {0};
    bool saved = encode(&build->volume, numbers, &swatches, &file, task) &&
                 ash_file_write(task->name, file.data, file.size, task->error);
    free(file.data);
    free(numbers);
    swatches_free(&swatches);
    return saved;
}

static bool save_vox(const AshBuild *build, const VolumeTask *task) {
    return save_cells(build, NULL, VOX_COLORS, vox_encode, task);
}

static bool save_schematic(const AshBuild *build, const VolumeTask *task) {
    AshProblems problems = {0};
    ForeignTable table = foreign_table_read(build->content, &problems);
    bool saved = problems.count == 0 && save_cells(build, &table, INT_MAX, schematic_encode, task);
    foreign_table_free(&table);
    return ash_problems_finish(&problems, task->error) && saved;
}

static bool save_template(const AshBuild *build, const VolumeTask *task) {
    char *text = build_template(build, task);
    bool saved = text && ash_file_write(task->name, text, strlen(text), task->error);
    free(text);
    return saved;
}

/* Files of triangles */

static bool save_surface(const AshBuild *build, const VolumeTask *task) {
    ModelData model;
    bool saved = build_surface(build, &model, task) &&
                 (path_has_extension(task->name, ".glb") ? model_write_glb : model_write_obj)(
                     &model, task->name, task->error);
    model_data_free(&model);
    return saved;
}

static const struct {
    const char *extension;
    bool (*save)(const AshBuild *build, const VolumeTask *task);
} FORMATS[] = {{".vox", save_vox},
               {".schem", save_schematic},
               {".glb", save_surface},
               {".obj", save_surface},
               {".json", save_template}};

static int format_of(const char *path, AshError *error) {
    for (int i = 0; i < COUNT_OF(FORMATS); i++) {
        if (path_has_extension(path, FORMATS[i].extension)) return i;
    }
    ash_fail(error, "%s: the name must end in .vox, .schem, .glb, .obj or .json", path);
    return -1;
}

bool ash_build_can_save(const char *path, AshError *error) {
    return format_of(path, error) >= 0;
}

bool ash_build_save(const AshBuild *build, const char *path, const AshBuildOptions *options,
                    AshError *error) {
    int format = format_of(path, error);
    VolumeTask task = build_task(path, options, error);
    return format >= 0 && FORMATS[format].save(build, &task);
}
