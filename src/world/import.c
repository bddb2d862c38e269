/* Builds into a world: from a file, and from the build into its blocks. */
#include <string.h>

#include "content/block_colors.h"
#include "content/foreign_table.h"
#include "world/build_task.h"
#include "world/world.h"

/* Names each colour that is in use after a block of its own, unless it has a name already. */
static void name_by_color(const Volume *volume, Swatches *swatches) {
    int64_t *counts = NEW_ARRAY(int64_t, swatches->count);
    volume_count(volume, counts);
    for (int i = 1; i < swatches->count; i++) {
        Swatch *swatch = &swatches->items[i];
        if (swatch->name || !counts[i]) continue;
        char *name = color_block_name(swatch->color);
        swatch->name = string_format(OWN_NAMESPACE "%s", name);
        free(name);
    }
    free(counts);
}

static bool add_color_blocks(AshWorld *world, const Swatches *swatches, const VolumeTask *task) {
    AshNames missing = {0};
    for (int i = 1; i < swatches->count; i++) {
        const char *name = swatches->items[i].name;
        if (!name || strncmp(name, OWN_NAMESPACE, strlen(OWN_NAMESPACE)) != 0) continue;
        name += strlen(OWN_NAMESPACE);
        if (color_block_parse(name, &(AshColor){0}) &&
            !block_table_find(world_blocks(world), name, &(AshBlock){0}, NULL)) {
            names_add(&missing, name);
        }
    }
    AshError cause;
    bool added = missing.count == 0 || world_reload(world, &missing, &cause) ||
                 volume_task_fail(task, "its %d new colours cannot be added: %s", missing.count,
                                  cause.message);
    ash_names_free(&missing);
    return added;
}

AshBuild *ash_build_load(AshWorld *world, const char *path, const AshBuildOptions *options,
                         AshError *error) {
    VolumeTask task = build_task(path, options, error);
    Bytes file;
    if (!file_read(path, MAX_VOLUME_FILE_BYTES, &file, error)) return NULL;
    Volume volume;
    Swatches swatches;
    bool read = volume_decode(file, &volume, &swatches, &task);
    free(file.data);
    if (!read) return NULL;
    if (options && options->exact_colors) name_by_color(&volume, &swatches);
    AshBuild *build = NULL;
    if (add_color_blocks(world, &swatches, &task))
        build = build_translate(world->recipe.content, &volume, &swatches, error);
    volume_free(&volume);
    swatches_free(&swatches);
    return build;
}

static bool check_room(AshCell size, AshCell at, AshBox *box, AshError *error) {
    AshError cause;
    if (ash_world_check_box((AshBox){at, at}, &cause)) {
        *box = (AshBox){at, {at.x + size.x - 1, at.y + size.y - 1, at.z + size.z - 1}};
        if (ash_world_check_box(*box, &cause)) return true;
    }
    return ash_fail(error, "a build of %d x %d x %d does not fit at %d %d %d: %s", size.x, size.y,
                    size.z, at.x, at.y, at.z, cause.message);
}

/* Lists the build's blocks for one section of the world. False if all of them are to be kept. */
static bool gather(const Volume *volume, AshBox part, AshCell at, AshBlock air, AshBlock *blocks) {
    AshBox local = {{part.min.x - at.x, part.min.y - at.y, part.min.z - at.z},
                    {part.max.x - at.x, part.max.y - at.y, part.max.z - at.z}};
    bool any = air != ASH_KEEP;
    for (int corner = 0; corner < 8 && !any; corner++) {
        any = volume_find_tile(volume, (AshCell){corner & 1 ? local.max.x : local.min.x,
                                                 corner & 2 ? local.max.y : local.min.y,
                                                 corner & 4 ? local.max.z : local.min.z});
    }
    int width = local.max.x - local.min.x + 1;
    for (int y = local.min.y; y <= local.max.y && any; y++) {
        for (int z = local.min.z; z <= local.max.z; z++, blocks += width) {
            volume_read_row(volume, (AshCell){local.min.x, y, z}, width, blocks);
            for (int x = 0; x < width; x++) blocks[x] = blocks[x] == ASH_AIR ? air : blocks[x];
        }
    }
    return any;
}

static int64_t place_column(const AshBuild *build, AshWorld *world, AshBox box, ColumnPos pos,
                            AshBlock air, AshError *error) {
    int64_t changed = 0;
    for (uint64_t levels = box_levels(box); levels;) {
        AshBox part = box_overlap(box, section_box(pos, take_bit(&levels)));
        AshBlock blocks[SECTION_CELLS];
        int64_t count = gather(&build->volume, part, box.min, air, blocks)
                            ? ash_world_write(world, part, blocks, error)
                            : 0;
        if (count < 0) return -1;
        changed += count;
    }
    return changed;
}

int64_t ash_build_place(const AshBuild *build, AshWorld *world, AshCell at,
                        const AshBuildOptions *options, AshError *error) {
    AshBox box = {0};
    if (!check_room(build->volume.size, at, &box, error)) return -1;
    if (build->content != world->recipe.content) {
        ash_fail(error, "the build was made for another world, or before its packs were reloaded");
        return -1;
    }
    VolumeTask task = build_task("placing the build", options, error);
    AshBlock air = options && options->with_air ? ASH_AIR : ASH_KEEP;
    ColumnPos low = column_at(box.min.x, box.min.z), high = column_at(box.max.x, box.max.z);
    int across = high.x - low.x + 1, total = across * (high.z - low.z + 1);
    int64_t changed = 0;
    ash_world_begin_edit(world);
    for (int i = 0; i < total; i++) {
        ColumnPos pos = {low.x + i % across, low.z + i / across};
        int64_t count = volume_task_goes_on(&task, (double)i / total)
                            ? place_column(build, world, box, pos, air, error)
                            : -1;
        if (count < 0) {
            ash_world_cancel_edit(world);
            return -1;
        }
        changed += count;
    }
    ash_world_end_edit(world);
    return changed;
}
