/* Greedy quads against one quad for each face, worked out cell by cell. */
#include <string.h>

#include "base/simd.h"
#include "mesh/coarse.h"
#include "support/world_fixture.h"
#include "world/remesh.h"

enum { LEVEL = 34 }; /* y from 64 to 95, just above the ground of the flat preset */
static const AshBox SECTION = {{0, 64, 0}, {31, 95, 31}};

static const char *const CUBES[] = {"air",   "stone",     "stone", "grass",    "log[axis=x]",
                                    "glass", "glass_red", "ice",   "lamp_red", "leaves",
                                    "lamp",  "bricks",    NULL};

typedef struct UnitFace {
    int count;
    FaceId face;
    uint16_t light[4];
    int openness[4];
} UnitFace;
typedef UnitFace FaceGrid[SECTION_CELLS][ASH_SIDE_COUNT];

static SectionMesh *mesh_of(AshWorld *world, Detail detail) {
    Remesh remesh = {slots_load_around(world, (ColumnPos){0, 0}), world_blocks(world),
                     .levels = UINT64_C(1) << LEVEL,
                     .detail = {detail == DETAIL_NEAR ? UINT64_MAX : 0, detail == DETAIL_FAR}};
    MeshUpdate *update = remesh_run(&remesh, world_own_scratch(world));
    SectionMesh *mesh = update->meshes[LEVEL];
    update->meshes[LEVEL] = NULL;
    mesh_update_free(update);
    neighbourhood_release(&remesh.around);
    assert_non_null(mesh);
    return mesh;
}

/* Cuts the mesh's quads into the faces of single cells. The caller frees the result. */
static FaceGrid *cut_up(const SectionMesh *mesh, const BlockTable *table) {
    FaceGrid *grid = NEW(FaceGrid);
    for (uint32_t i = 0; i < mesh_quad_count(&mesh->layout); i++) {
        Quad quad = mesh->quads[i];
        int side = table->faces[quad_face(quad)].side;
        for (int part = 0; part < quad_width(quad) * quad_height(quad); part++) {
            int at[3] = {quad_cell(quad, 0), quad_cell(quad, 1), quad_cell(quad, 2)};
            at[side_axis_u(side)] += part % quad_width(quad);
            at[side_axis_v(side)] += part / quad_width(quad);
            for (int axis = 0; axis < 3; axis++)
                assert_in_range(at[axis], mesh->layout.min[axis], mesh->layout.max[axis]);
            UnitFace *unit = &(*grid)[cell_index(at[0], at[1], at[2])][side];
            unit->count++;
            unit->face = quad_face(quad);
            memcpy(unit->light, quad.light, sizeof unit->light);
            for (int c = 0; c < 4; c++) unit->openness[c] = quad_openness(quad, c);
        }
    }
    return grid;
}

static const BlockState *state_at(AshWorld *world, AshCell cell) {
    return &world_blocks(world)->states[ash_world_get(world, cell)];
}

static void expect_corner(AshWorld *world, AshCell front, int side, int corner, UnitFace *unit) {
    AshSide along_u = (AshSide)(side_axis_u(side) * 2 + (corner == 0 || corner == 3));
    AshSide along_v = (AshSide)(side_axis_v(side) * 2 + (corner < 2));
    AshCell cells[4] = {front, ash_cell_beside(front, along_u), ash_cell_beside(front, along_v),
                        ash_cell_beside(ash_cell_beside(front, along_u), along_v)};
    bool closed[4];
    for (int i = 0; i < 4; i++) closed[i] = state_at(world, cells[i])->flags & BLOCK_OPAQUE;
    closed[3] |= closed[1] && closed[2];
    int sums[4] = {2, 2, 2, 2};
    for (int i = 0; i < 4; i++) {
        AshLight light = ash_world_light(world, closed[i] ? front : cells[i]);
        sums[0] += light.sky, sums[1] += light.red, sums[2] += light.green, sums[3] += light.blue;
    }
    unit->light[corner] =
        (uint16_t)(sums[0] / 4 | sums[1] / 4 << 4 | sums[2] / 4 << 8 | sums[3] / 4 << 12);
    unit->openness[corner] = 3 - closed[1] - closed[2] - closed[3];
}

static UnitFace expected_face(AshWorld *world, AshCell cell, int side, Detail detail) {
    AshCell front = ash_cell_beside(cell, (AshSide)side);
    const BlockState *own = state_at(world, cell), *other = state_at(world, front);
    bool foliage = own->flags & BLOCK_FOLIAGE, crowns = detail != DETAIL_NEAR;
    bool crown_hides =
        crowns && other->flags & BLOCK_FOLIAGE && (foliage || own->flags & BLOCK_OPAQUE);
    if (!(own->flags & BLOCK_CUBE) || other->flags & BLOCK_OPAQUE || crown_hides ||
        (own->type == other->type && !foliage)) {
        return (UnitFace){0};
    }
    UnitFace unit = {1, .face = crowns && foliage ? own->other_faces[side] : own->faces[side]};
    for (int corner = 0; corner < 4; corner++) expect_corner(world, front, side, corner, &unit);
    return unit;
}

/* Each face is within the tolerance of the first at one corner, and its corners differ by up to 3.
 */
static void assert_shaded_roughly(const UnitFace *got, const UnitFace *expected) {
    for (int i = 0; i < 4 * CHANNEL_COUNT; i++) {
        int shift = i % CHANNEL_COUNT * 4, corner = i / CHANNEL_COUNT;
        int error = (got->light[corner] >> shift & 15) - (expected->light[corner] >> shift & 15);
        assert_in_range(abs(error), 0, 2 * COARSE_TOLERANCE + 3);
    }
}

/* Returns the number of faces. */
static int assert_same_faces(AshWorld *world, const SectionMesh *mesh, Detail detail) {
    FaceGrid *grid = cut_up(mesh, world_blocks(world));
    int faces = 0;
    for (int i = 0; i < SECTION_CELLS * ASH_SIDE_COUNT; i++) {
        int index = i / ASH_SIDE_COUNT, side = i % ASH_SIDE_COUNT;
        AshCell cell = {index % 32, SECTION.min.y + index / 1024, index / 32 % 32};
        unsigned own = state_at(world, cell)->flags, solid = BLOCK_OPAQUE | BLOCK_FOLIAGE;
        unsigned front = state_at(world, ash_cell_beside(cell, (AshSide)side))->flags;
        if (detail != DETAIL_NEAR && own & solid && front & solid) continue; /* cannot be seen */

        UnitFace expected = expected_face(world, cell, side, detail), *got = &(*grid)[index][side];
        faces += expected.count;
        if (got->count != expected.count || got->face != expected.face) {
            fail_msg("wrong face at %d %d %d, side %d", cell.x, cell.y, cell.z, side);
        }
        if (detail != DETAIL_NEAR && own & BLOCK_FOLIAGE) continue;
        if (own & front & BLOCK_FOLIAGE || (detail == DETAIL_FAR && own & BLOCK_OPAQUE)) {
            assert_shaded_roughly(got, &expected);
        } else {
            assert_memory_equal(got->light, expected.light, sizeof expected.light);
            assert_memory_equal(got->openness, expected.openness, sizeof expected.openness);
        }
    }
    free(grid);
    return faces;
}

static void assert_grouped(const SectionMesh *mesh, const BlockTable *table) {
    for (int group = 0; group < GROUP_COUNT; group++) {
        for (uint32_t i = mesh->layout.group_start[group]; i < mesh->layout.group_start[group + 1];
             i++) {
            Quad quad = mesh->quads[i];
            const Face *face = &table->faces[quad_face(quad)];
            bool sunless = !((quad.light[0] | quad.light[1] | quad.light[2] | quad.light[3]) & 15);
            int layer = sunless && face->pass != PASS_TRANSLUCENT ? LAYER_BURIED : LAYER_EXPOSED;
            if (face->pass == PASS_CUTOUT && !sunless) layer = group / (GROUP_COUNT / LAYER_COUNT);
            assert_int_equal(group, group_index(layer, face->pass, face->side));
            if (face->pass == PASS_TRANSLUCENT)
                assert_int_equal(quad_width(quad) * quad_height(quad), 1);
        }
    }
}

static void test_quads_cover_exactly_the_visible_faces(void **state) {
    (void)state;
    for (int seed = 0; seed < 4; seed++) {
        simd_allow(seed % 2);
        Random random = {(uint64_t)seed};
        AshWorld *world = fixture_create(&(AshWorldDesc){.preset = "flat"});
        if (seed >= 2) fixture_fill(world, (AshBox){{-20, 97, -20}, {40, 97, 60}}, "stone");
        for (int i = 0; i < 250; i++) fixture_scribble(world, &random, box_grow(SECTION, 3), CUBES);
        for (Detail detail = DETAIL_NEAR; detail <= DETAIL_FAR; detail++) {
            SectionMesh *mesh = mesh_of(world, detail);
            assert_true(assert_same_faces(world, mesh, detail) >
                        (int)mesh_quad_count(&mesh->layout));
            assert_grouped(mesh, world_blocks(world));
            free(mesh);
        }
        ash_world_close(world);
    }
}

static int count_quads(AshWorld *world) {
    SectionMesh *mesh = mesh_of(world, DETAIL_NEAR);
    int count = (int)mesh_quad_count(&mesh->layout);
    free(mesh);
    return count;
}

static void test_an_even_floor_and_a_sea_are_one_quad(void **state) {
    (void)state;
    AshWorld *world = fixture_create(&(AshWorldDesc){.preset = "flat"});
    AshBox layer = {{-40, 64, -40}, {70, 70, 70}};
    fixture_fill(world, layer, "stone");
    assert_int_equal(count_quads(world), 1);
    fixture_fill(world, layer, "water");
    assert_int_equal(count_quads(world), 1);
    ash_world_close(world);
}

static void test_a_far_terrace_runs_on_under_the_next(void **state) {
    (void)state;
    AshWorld *world = fixture_create(&(AshWorldDesc){.preset = "flat"});
    fixture_fill(world, (AshBox){{4, 64, 4}, {20, 64, 20}}, "stone");
    fixture_fill(world, (AshBox){{8, 65, 8}, {16, 65, 16}}, "stone");
    SectionMesh *mesh = mesh_of(world, DETAIL_FAR);
    assert_int_equal(mesh_quad_count(&mesh->layout), 10);
    free(mesh);
    ash_world_close(world);
}

static void assert_wall(const AshWorld *world, int id, float bottom, float top) {
    const Face *face = &world_blocks(world)->faces[id];
    assert_true(face->origin[1] == bottom && bottom + face->edge_u[1] + face->edge_v[1] == top);
}

static void test_a_liquid_has_a_wall_only_where_it_is_higher(void **state) {
    (void)state;
    AshWorld *world = fixture_create(&(AshWorldDesc){.preset = "flat"});
    fixture_set(world, (AshCell){5, 95, 5}, "water");
    fixture_set(world, (AshCell){6, 95, 5}, "water[level=3]");
    fixture_fill(world, (AshBox){{4, 95, 5}, {4, 96, 5}}, "water");
    const BlockState *water = state_at(world, (AshCell){5, 95, 5});
    SectionMesh *mesh = mesh_of(world, DETAIL_NEAR);
    FaceGrid *grid = cut_up(mesh, world_blocks(world));
    const UnitFace *deep = (*grid)[cell_index(4, 31, 5)], *source = (*grid)[cell_index(5, 31, 5)];
    const UnitFace *shallow = (*grid)[cell_index(6, 31, 5)];
    assert_int_equal(deep[ASH_UP].count, 0);
    assert_wall(world, deep[ASH_EAST].face, 14.0F / 16, 1);
    assert_int_equal(source[ASH_WEST].count, 0);
    assert_int_equal(source[ASH_UP].face, water->other_faces[ASH_UP]);
    assert_wall(world, source[ASH_EAST].face, 8.75F / 16, 14.0F / 16);
    assert_int_equal(source[ASH_NORTH].face, water->other_faces[ASH_NORTH]);
    assert_int_equal(shallow[ASH_WEST].count, 0);
    assert_int_equal(shallow[ASH_EAST].count, 1);
    free(grid);
    free(mesh);
    ash_world_close(world);
}

static void test_a_fence_reaches_across_a_border(void **state) {
    (void)state;
    AshWorld *world = fixture_create(&(AshWorldDesc){.preset = "flat"});
    fixture_set(world, (AshCell){0, 64, 5}, "fence");
    int alone = count_quads(world);
    fixture_set(world, (AshCell){-1, 64, 5}, "poppy");
    assert_int_equal(count_quads(world), alone);
    fixture_set(world, (AshCell){-1, 64, 5}, "fence");
    assert_true(count_quads(world) > alone);
    ash_world_close(world);
}

static void test_any_share_of_the_plants_is_spread_evenly(void **state) {
    (void)state;
    AshWorld *world = fixture_create(&(AshWorldDesc){.preset = "flat"});
    fixture_fill(world, (AshBox){{0, 64, 0}, {31, 64, 31}}, "poppy");
    fixture_set(world, (AshCell){31, 64, 31}, "fire");
    SectionMesh *mesh = mesh_of(world, DETAIL_FAR);
    assert_int_equal(mesh->layout.plant_quads, 2 * (SECTION_ROWS - 1));
    const Quad *plants =
        &mesh->quads[mesh->layout.group_start[PLANT_GROUP + 1] - mesh->layout.plant_quads];
    int quarters[4] = {0};
    for (int i = 0; i < 160; i++)
        quarters[quad_cell(plants[i], 0) / 16 * 2 + quad_cell(plants[i], 2) / 16]++;
    for (int i = 0; i < 4; i++) assert_in_range(quarters[i], 30, 50);
    free(mesh);
    ash_world_close(world);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(test_quads_cover_exactly_the_visible_faces),
        cmocka_unit_test(test_an_even_floor_and_a_sea_are_one_quad),
        cmocka_unit_test(test_a_far_terrace_runs_on_under_the_next),
        cmocka_unit_test(test_a_liquid_has_a_wall_only_where_it_is_higher),
        cmocka_unit_test(test_a_fence_reaches_across_a_border),
        cmocka_unit_test(test_any_share_of_the_plants_is_spread_evenly),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
