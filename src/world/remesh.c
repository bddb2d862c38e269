#include "world/remesh.h"

#include "mesh/cover.h"

static bool is_solid(const Section *section) {
    return section->plane_count == 0 && section->any_flags & BLOCK_OPAQUE;
}

/* Rock within rock has no faces, and so needs no light either. */
static bool is_walled_in(const Neighbourhood *around, int level) {
    for (int side = 0; side <= SIDE_ANY; side++) {
        if (!is_solid(section_beside(around, level, side))) return false;
    }
    return true;
}

static Detail detail_at(ColumnDetail detail, int level) {
    if (detail.near_levels >> level & 1) return DETAIL_NEAR;
    return detail.is_far ? DETAIL_FAR : DETAIL_MIDDLE;
}

MeshUpdate *remesh_run(Remesh *remesh, Scratch *scratch) {
    const Column *column = remesh->around.columns[1][1];
    MeshUpdate *update = NEW(MeshUpdate);
    update->pos = column->pos;
    update->levels = remesh->levels;

    uint64_t levels = remesh->levels & column_filled_levels(column);
    for (uint64_t left = levels; left;) {
        int level = take_bit(&left);
        if (is_walled_in(&remesh->around, level)) levels &= ~(UINT64_C(1) << level);
    }
    while (levels) {
        int first = 0, last = 0;
        light_take_run(&levels, &first, &last);
        double start = ash_seconds();
        light_field_compute(scratch->light, &remesh->around, remesh->table, first, last);
        double lit = ash_seconds();
        for (int level = first; level <= last; level++) {
            MeshInput input = {&remesh->around, remesh->table, scratch->light, level,
                               detail_at(remesh->detail, level)};
            update->meshes[level] = mesher_build(scratch->mesher, &input);
        }
        remesh->work.sections_meshed += last - first + 1;
        remesh->work.light_seconds += lit - start;
        remesh->work.mesh_seconds += ash_seconds() - lit;
    }
    return update;
}
