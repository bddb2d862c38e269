/* The faces that stand for a build before it is placed. */
#include "ashlar/content.h"
#include "editor/voxels/cells.h"
#include "editor/voxels/stamp.h"

enum { MAX_FACES = 24000, MAX_CUBES = 1 << 19, MAX_SAMPLES_A_SIDE = 3 };

typedef struct Grid {
    AshCell size;
    AshBlock *cubes;
} Grid;

static AshBlock cube_at(const Grid *grid, AshCell at) {
    AshCell size = grid->size;
    bool inside =
        at.x >= 0 && at.y >= 0 && at.z >= 0 && at.x < size.x && at.y < size.y && at.z < size.z;
    return inside ? grid->cubes[(at.y * size.z + at.z) * size.x + at.x] : ASH_AIR;
}

static AshCell cell_of(AshCell size, int index) {
    return (AshCell){index % size.x, index / size.x / size.z, index / size.x % size.z};
}

/* The highest block among a few in the cube, so that thin walls and roofs show. */
static AshBlock sample(const AshBuild *build, AshCell cube, int side) {
    int across = side < MAX_SAMPLES_A_SIDE ? side : MAX_SAMPLES_A_SIDE;
    for (int i = across * across * across - 1; i >= 0; i--) {
        AshCell part = cell_of((AshCell){across, across, across}, i);
        AshBlock block = ash_build_get(build, (AshCell){cube.x * side + part.x * side / across,
                                                        cube.y * side + part.y * side / across,
                                                        cube.z * side + part.z * side / across});
        if (block != ASH_AIR) return block;
    }
    return ASH_AIR;
}

/* The mean of its icon, which unlike the block's own colour has a biome's tint. */
static AshColor color_of(const AshContent *content, AshBlock block) {
    AshColor icon[4 * 4] = {{0}};
    ash_paint_block_icon(content, block, 4, icon, 4);
    int red = 0, green = 0, blue = 0, weight = 0;
    for (int i = 0; i < COUNT_OF(icon); i++) {
        red += icon[i].r * icon[i].a;
        green += icon[i].g * icon[i].a;
        blue += icon[i].b * icon[i].a;
        weight += icon[i].a;
    }
    if (weight == 0) return (AshColor){0};
    return (AshColor){(uint8_t)(red / weight), (uint8_t)(green / weight), (uint8_t)(blue / weight),
                      UINT8_MAX};
}

/* False if there would be too many. */
static bool add_faces(Ghost *ghost, const Grid *grid, const AshContent *content, AshColor *colors) {
    ghost->faces.count = 0;
    for (int i = 0; i < grid->size.x * grid->size.y * grid->size.z; i++) {
        AshBlock block = grid->cubes[i];
        AshCell at = cell_of(grid->size, i);
        for (AshSide side = 0; block != ASH_AIR && side < ASH_SIDE_COUNT; side++) {
            if (cube_at(grid, cell_moved(at, side, 1)) != ASH_AIR) continue;
            if (colors[block].a == 0) colors[block] = color_of(content, block);
            AshCell corner = {at.x * ghost->cube, at.y * ghost->cube, at.z * ghost->cube};
            *LIST_ADD(ghost->faces) = (GhostFace){corner, side, colors[block]};
        }
        if (ghost->faces.count > MAX_FACES) return false;
    }
    return true;
}

void ghost_build(Ghost *ghost, const AshBuild *build, const AshContent *content) {
    AshColor *colors = allocate_zeroed((size_t)ash_block_count(content) * sizeof *colors);
    AshCell size = ash_build_size(build);
    bool fits = false;
    for (int side = 1; !fits; side += 1 + side / 2) {
        Grid grid = {
            .size = {(size.x - 1) / side + 1, (size.y - 1) / side + 1, (size.z - 1) / side + 1}};
        double count = (double)grid.size.x * grid.size.y * grid.size.z;
        if (count > MAX_CUBES) continue;
        grid.cubes = allocate_zeroed((size_t)count * sizeof *grid.cubes);
        for (int i = 0; i < (int)count; i++)
            grid.cubes[i] = sample(build, cell_of(grid.size, i), side);
        ghost->cube = side;
        fits = add_faces(ghost, &grid, content, colors);
        free(grid.cubes);
    }
    free(colors);
}
