#include "render/blocks/mesh_store.h"

#include "base/numbers.h"
#include "render/blocks/translucent.h"

static void drop_sections(MeshStore *store, StoredColumn *column, uint64_t levels) {
    for (uint64_t left = column->levels & levels; left;) {
        int level = take_bit(&left);
        StoredSection *section = column->sections[level];
        store->quad_count -= mesh_quad_count(&section->layout);
        quad_pool_give_back(&store->pool, &section->space);
        if (section->quads) store->copy_allowance += mesh_quad_count(&section->layout);
        free(section->quads);
        free(section->translucent);
        free(section);
        column->sections[level] = NULL;
    }
    column->levels &= ~levels;
}

static StoredSection *upload_section(MeshStore *store, const SectionMesh *mesh) {
    StoredSection *section = NEW(StoredSection);
    section->layout = mesh->layout;
    if (mesh_quad_count(&mesh->layout) > MAX_MESH_QUADS) section->layout.plant_quads = 0;
    for (int group = 0; group <= GROUP_COUNT; group++) {
        uint32_t *start = &section->layout.group_start[group];
        if (*start > MAX_MESH_QUADS) *start = MAX_MESH_QUADS;
    }
    uint32_t count = mesh_quad_count(&section->layout);
    section->space = quad_pool_take(&store->pool, count);
    quad_pool_write(&store->pool, &section->space, 0, mesh->quads, count);
    translucent_keep(section, mesh->quads);
    if (count <= store->copy_allowance) {
        section->quads = memory_copy(mesh->quads, count * sizeof(Quad));
        store->copy_allowance -= count;
    }
    store->quad_count += count;
    return section;
}

int64_t mesh_store_apply(MeshStore *store, const MeshUpdate *update) {
    uint64_t key = column_key(update->pos);
    StoredColumn *column = map_get(&store->columns, key);
    if (!column) {
        column = NEW(StoredColumn);
        column->pos = update->pos;
        map_put(&store->columns, key, column);
    }
    drop_sections(store, column, update->unloaded ? ~UINT64_C(0) : update->levels);

    int64_t before = store->quad_count;
    for (uint64_t left = update->unloaded ? 0 : update->levels; left;) {
        int level = take_bit(&left);
        const SectionMesh *mesh = update->meshes[level];
        if (!mesh || mesh_quad_count(&mesh->layout) == 0) continue;
        column->sections[level] = upload_section(store, mesh);
        column->levels |= UINT64_C(1) << level;
    }
    if (!column->levels) {
        map_remove(&store->columns, key);
        free(column);
    }
    return store->quad_count - before;
}

void mesh_store_clear(MeshStore *store) {
    int cursor = 0;
    for (StoredColumn *column; (column = map_next(&store->columns, &cursor));) {
        drop_sections(store, column, column->levels);
        free(column);
    }
    map_free(&store->columns);
    quad_pool_free(&store->pool);
}
