#include "render/far/far_seam.h"

#include <string.h>

#include "base/numbers.h"
#include "render/far/far_handover.h"
#include "render/gpu/shaders.h"

/* Blocks, at level 0, by which the curtain stands above the sheet, so that rounding opens no gap.
 */
#define CURTAIN_LIP 0.04F

void far_seam_find(FarSeam *seam, const MeshStore *store, AshVec3 eye, double distance) {
    AshCell cell = ash_cell_at(eye);
    ColumnPos middle = column_at(cell.x, cell.z);
    int reach = ((int)distance + HANDOVER_MARGIN) / SECTION_SIZE + 2;
    seam->first = (ColumnPos){middle.x - reach, middle.z - reach};
    seam->width = 2 * reach + 1;
    seam->curtain.count = 0;
    ARRAY_RESERVE(seam->cuts, seam->width * seam->width);
    memset(seam->cuts.items, 0, (size_t)seam->width * (size_t)seam->width);
    int cursor = 0;
    for (const StoredColumn *column; (column = map_next(&store->columns, &cursor));) {
        if (column->nearness == 0) continue;
        int x = column->pos.x - seam->first.x, z = column->pos.z - seam->first.z;
        seam->cuts.items[z * seam->width + x] = (uint8_t)(column_tile_missing(column) * UINT8_MAX);
    }
}

static int cut_at(const FarSeam *seam, int column_x, int column_z) {
    int x = column_x - seam->first.x, z = column_z - seam->first.z;
    bool is_inside = x >= 0 && z >= 0 && x < seam->width && z < seam->width;
    return is_inside ? seam->cuts.items[z * seam->width + x] : 0;
}

/* The columns of an area that are also in the seam's square. */
static Area columns_in_square(const FarSeam *seam, Area area) {
    ColumnPos low = column_at(area.min_x, area.min_z), high = column_at(area.max_x, area.max_z);
    return (Area){max_int(low.x, seam->first.x), max_int(low.z, seam->first.z),
                  min_int(high.x, seam->first.x + seam->width - 1),
                  min_int(high.z, seam->first.z + seam->width - 1)};
}

NearShare far_seam_share(const FarSeam *seam, Area area) {
    Area columns = columns_in_square(seam, area);
    bool any = false, all = true;
    for (int z = columns.min_z; z <= columns.max_z; z++) {
        for (int x = columns.min_x; x <= columns.max_x; x++) {
            any |= cut_at(seam, x, z) > 0;
            all &= cut_at(seam, x, z) == UINT8_MAX;
            if (any && !all) return NEAR_SOME;
        }
    }
    return any ? NEAR_ALL : NEAR_NONE;
}

/* A side of a column, from one corner to the next so that the curtain faces outwards. */
typedef struct ColumnSide {
    int start_x, start_z; /* 0 or 1 */
    int along_x, along_z;
} ColumnSide;

static void hang_side(FarSeam *seam, const FarMesh *mesh, ColumnPos pos, ColumnSide side,
                      float bottom) {
    static const int CORNERS[] = {0, 1, 2, 2, 1, 3}; /* bit 0: the lower end; bit 1: the next */
    int step = min_int(far_size(mesh->place) / FAR_CELLS, SECTION_SIZE);
    float lip = CURTAIN_LIP * (float)(1 << mesh->place.level);
    for (int start = 0; start < SECTION_SIZE; start += step) {
        for (int i = 0; i < COUNT_OF(CORNERS); i++) {
            int along = start + CORNERS[i] / 2 * step;
            int x = (pos.x + side.start_x) * SECTION_SIZE - mesh->place.x + side.along_x * along;
            int z = (pos.z + side.start_z) * SECTION_SIZE - mesh->place.z + side.along_z * along;
            float top = far_mesh_height(mesh, x, z) + lip, y = CORNERS[i] % 2 ? bottom : top;
            ARRAY_PUSH(seam->curtain, (CurtainVertex){{(float)x, y, (float)z}, y - top - lip});
        }
    }
}

void far_seam_hang_curtain(FarSeam *seam, const FarMesh *mesh, float bottom) {
    static const ColumnSide SIDES[] = {{0, 0, 0, 1}, {0, 1, 1, 0}, {1, 1, 0, -1}, {1, 0, -1, 0}};
    Area columns = columns_in_square(seam, far_area(mesh->place));
    for (int z = columns.min_z; z <= columns.max_z; z++) {
        for (int x = columns.min_x; x <= columns.max_x; x++) {
            for (int i = 0; i < COUNT_OF(SIDES); i++) {
                if (cut_at(seam, x - SIDES[i].along_z, z + SIDES[i].along_x) > cut_at(seam, x, z))
                    hang_side(seam, mesh, (ColumnPos){x, z}, SIDES[i], bottom);
            }
        }
    }
}

static void create_objects(FarSeam *seam) {
    seam->texture = gl_texture_create(GL_TEXTURE_2D);
    glGenBuffers(1, &seam->buffer);
    glGenVertexArrays(1, &seam->vertex_array);
    glBindVertexArray(seam->vertex_array);
    glBindBuffer(GL_ARRAY_BUFFER, seam->buffer);
    gl_attribute(0, (GlAttribute){4, GL_FLOAT, 0}, sizeof(CurtainVertex), false);
}

void far_seam_upload(FarSeam *seam) {
    if (!seam->texture) create_objects(seam);
    gl_buffer_stream(seam->buffer, seam->curtain.items, seam->curtain.count, sizeof(CurtainVertex));
    int alignment = gl_integer(GL_UNPACK_ALIGNMENT);
    glPixelStorei(GL_UNPACK_ALIGNMENT, 1);
    glBindTexture(GL_TEXTURE_2D, seam->texture);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_R8UI, seam->width, seam->width, 0, GL_RED_INTEGER,
                 GL_UNSIGNED_BYTE, seam->cuts.items);
    glPixelStorei(GL_UNPACK_ALIGNMENT, alignment);
    texture_bind(UNIT_NEAR_COLUMNS, GL_TEXTURE_2D, seam->texture);
}

void far_seam_free(FarSeam *seam) {
    glDeleteTextures(1, &seam->texture);
    glDeleteBuffers(1, &seam->buffer);
    glDeleteVertexArrays(1, &seam->vertex_array);
    free(seam->cuts.items);
    free(seam->curtain.items);
    *seam = (FarSeam){0};
}
