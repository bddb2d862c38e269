#include "mesh/build_surface.h"

#include "mesh/mesher.h"

_Static_assert((int)TILE_SIZE == (int)SECTION_SIZE, "a tile is meshed as a section");

typedef struct Surfacing {
    const AshBuild *build;
    ModelData *model;
    Map columns;   /* of Column, by column_key */
    Column *empty; /* stands for all the others */
    Map materials; /* an index plus one, by texture and tint */
    int64_t triangles;
} Surfacing;

static uint8_t tinted(uint8_t value, uint8_t tint, int strength) {
    return (uint8_t)(value * (UINT8_MAX * UINT8_MAX - strength * (UINT8_MAX - tint)) /
                     (UINT8_MAX * UINT8_MAX));
}

/* The first frame of the face's texture. */
static AshImage picture_of(const AshBuild *build, const Face *face) {
    const Texture *texture = &build->content->textures.textures[face->texture];
    int size = texture->own_size;
    size_t count = (size_t)size * (size_t)size;
    AshImage image = {size, size, memory_copy(texture->texels, count * sizeof(AshColor))};
    AshColor tint = build->tints[face->tint];
    for (AshColor *texel = image.pixels; texel < image.pixels + count; texel++) {
        int strength = face->pass == PASS_OPAQUE ? texel->a : UINT8_MAX;
        *texel = (AshColor){tinted(texel->r, tint.r, strength), tinted(texel->g, tint.g, strength),
                            tinted(texel->b, tint.b, strength),
                            face->pass == PASS_OPAQUE ? UINT8_MAX : texel->a};
    }
    return image;
}

static ModelMesh *mesh_for(Surfacing *surfacing, const Face *face) {
    static const ModelAlpha ALPHAS[PASS_COUNT] = {ALPHA_IGNORED, ALPHA_CUTOUT, ALPHA_BLENDED};
    ModelData *model = surfacing->model;
    uint64_t key = (uint64_t)face->texture << 8 | face->tint;
    if (!map_get(&surfacing->materials, key)) {
        int index = model->meshes.count;
        ARRAY_PUSH(model->textures, picture_of(surfacing->build, face));
        ARRAY_PUSH(model->materials, (ModelMaterial){{255, 255, 255, 255},
                                                     index,
                                                     .alpha = ALPHAS[face->pass],
                                                     .two_sided = face->pass != PASS_OPAQUE,
                                                     .crisp = true});
        ARRAY_PUSH(model->meshes, (ModelMesh){.material = index});
        map_put(&surfacing->materials, key, (void *)(intptr_t)(index + 1));
    }
    return &model->meshes.items[(intptr_t)map_get(&surfacing->materials, key) - 1];
}

static void add_quad(Surfacing *surfacing, Quad quad, AshCell corner) {
    const Face *face = &surfacing->build->content->blocks.faces[quad_face(quad)];
    const int cell[3] = {corner.x + quad_cell(quad, 0), corner.y + quad_cell(quad, 1),
                         corner.z + quad_cell(quad, 2)};
    ModelVertex corners[4];
    for (int i = 0; i < 4; i++) {
        float u = i == 1 || i == 2 ? (float)quad_width(quad) : 0,
              v = i >= 2 ? (float)quad_height(quad) : 0;
        corners[i].color = (AshColor){255, 255, 255, 255};
        for (int axis = 0; axis < 3; axis++) {
            corners[i].position[axis] = (float)cell[axis] + face->origin[axis] +
                                        u * face->edge_u[axis] + v * face->edge_v[axis];
        }
        for (int axis = 0; axis < 2; axis++)
            corners[i].uv[axis] =
                face->uv_origin[axis] + u * face->uv_u[axis] + v * face->uv_v[axis];
    }
    model_add_polygon(mesh_for(surfacing, face), corners, 4);
    surfacing->triangles += 2;
}

/* The build stands on the floor of a world of its own. Only inner leaves count as buried. */
static void add_tile(Surfacing *surfacing, Mesher *mesher, AshCell corner) {
    Neighbourhood around;
    for (int i = 0; i < 9; i++) {
        Column *column = map_get(&surfacing->columns,
                                 column_key(column_around(column_at(corner.x, corner.z), i)));
        around.columns[i / 3][i % 3] = column ? column : surfacing->empty;
    }
    MeshInput input = {&around, &surfacing->build->content->blocks,
                       .level = corner.y / SECTION_SIZE};
    SectionMesh *mesh = mesher_build(mesher, &input);
    uint32_t exposed = mesh ? mesh->layout.group_start[group_index(LAYER_BURIED, 0, 0)] : 0;
    for (uint32_t i = 0; i < exposed; i++) add_quad(surfacing, mesh->quads[i], corner);
    free(mesh);
}

static void pack_columns(Surfacing *surfacing) {
    const AshBuild *build = surfacing->build;
    int cursor = 0;
    for (const Tile *tile; (tile = map_next(&build->volume.tiles, &cursor));) {
        ColumnPos pos = column_at(tile->corner.x, tile->corner.z);
        Column *column = map_get(&surfacing->columns, column_key(pos));
        if (!column) map_put(&surfacing->columns, column_key(pos), column = column_create(pos));
        column_put(column, tile->corner.y / SECTION_SIZE,
                   section_pack(&build->content->blocks, tile->cells));
    }
}

static bool add_tiles(Surfacing *surfacing, Mesher *mesher, const VolumeTask *task) {
    const Map *tiles = &surfacing->build->volume.tiles;
    int cursor = 0;
    for (const Tile *tile; (tile = map_next(tiles, &cursor));) {
        if (!volume_task_goes_on(task, (double)cursor / tiles->capacity)) return false;
        add_tile(surfacing, mesher, tile->corner);
        if (surfacing->triangles <= MAX_MODEL_TRIANGLES) continue;
        return volume_task_fail(task, "the mesh would have more than the limit of %d triangles",
                                MAX_MODEL_TRIANGLES);
    }
    return surfacing->triangles > 0 || volume_task_fail(task, "the box holds nothing but air");
}

bool build_surface(const AshBuild *build, ModelData *model, const VolumeTask *task) {
    *model = (ModelData){0};
    if (build->volume.size.y > COLUMN_SECTIONS * SECTION_SIZE)
        return volume_task_fail(task, "the build is taller than a world");
    Surfacing surfacing = {build, model, .empty = column_create((ColumnPos){0})};
    pack_columns(&surfacing);
    Mesher *mesher = mesher_create();
    bool made = add_tiles(&surfacing, mesher, task);
    mesher_free(mesher);
    int cursor = 0;
    for (Column *column; (column = map_next(&surfacing.columns, &cursor));) column_release(column);
    column_release(surfacing.empty);
    map_free(&surfacing.columns);
    map_free(&surfacing.materials);
    return made;
}
