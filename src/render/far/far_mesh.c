#include "render/far/far_mesh.h"

#include <cglm/cglm.h>

#include "base/numbers.h"

/* A box is drawn as the three faces that can face the eye. Bit n of a corner is set if it is at the
 * far end of axis n. Both triangles of a face end on the corner that only this face has, which
 * gives them their flat colour. */
static const uint16_t BOX_INDICES[] = {0, 1, 3, 2, 0, 3, 0, 2, 6, 4, 0, 6, 0, 4, 5, 1, 0, 5};
static const uint16_t CARD_INDICES[] = {0, 1, 2, 2, 1, 3};

static GLuint upload_buffer(FarMesh *mesh, GLenum target, const void *data, int count,
                            size_t size) {
    mesh->bytes += (size_t)count * size;
    return gl_buffer_create(target, data, count, size);
}

/* Leaves the part's vertex array bound. */
static FarMeshPart begin_part(FarMesh *mesh, const uint16_t *indices, int index_count) {
    FarMeshPart part = {.index_count = index_count, .instance_count = 1};
    glGenVertexArrays(1, &part.vertex_array);
    glBindVertexArray(part.vertex_array);
    part.index_buffer =
        upload_buffer(mesh, GL_ELEMENT_ARRAY_BUFFER, indices, index_count, sizeof *indices);
    return part;
}

static FarMeshPart upload_sheet(FarMesh *mesh, const FarTile *tile) {
    FarMeshPart part = begin_part(mesh, tile->indices.items, tile->indices.count);
    part.buffer = upload_buffer(mesh, GL_ARRAY_BUFFER, tile->vertices.items, tile->vertices.count,
                                sizeof(FarVertex));
    gl_attribute(0, (GlAttribute){3, GL_FLOAT, 0}, sizeof(FarVertex), false);
    return part;
}

static void set_box_attributes(bool per_instance) {
    static const GlAttribute ATTRIBUTES[] = {{3, GL_FLOAT, offsetof(FarBox, min)},
                                             {3, GL_FLOAT, offsetof(FarBox, max)},
                                             {4, GL_UNSIGNED_BYTE, offsetof(FarBox, top)},
                                             {4, GL_UNSIGNED_BYTE, offsetof(FarBox, side)}};
    for (GLuint i = 0; i < COUNT_OF(ATTRIBUTES); i++)
        gl_attribute(i, ATTRIBUTES[i], sizeof(FarBox), per_instance);
}

static FarMeshPart upload_boxes(FarMesh *mesh, const FarBoxes *boxes) {
    if (boxes->count == 0) return (FarMeshPart){0};
    FarMeshPart part = begin_part(mesh, BOX_INDICES, COUNT_OF(BOX_INDICES));
    part.instance_count = boxes->count;
    part.buffer = upload_buffer(mesh, GL_ARRAY_BUFFER, boxes->items, boxes->count, sizeof(FarBox));
    set_box_attributes(true);
    return part;
}

/* A card is too little work to be worth an instance, so each of its corners gets a copy of it. */
static FarMeshPart upload_cards(FarMesh *mesh, const FarBoxes *cards) {
    enum { CORNERS = 4, INDICES = COUNT_OF(CARD_INDICES) };
    int count = min_int(cards->count, UINT16_MAX / CORNERS);
    if (count == 0) return (FarMeshPart){0};
    FarBox *corners = NEW_ARRAY(FarBox, count * CORNERS);
    uint16_t *indices = NEW_ARRAY(uint16_t, count * INDICES);
    for (int i = 0; i < count * CORNERS; i++) corners[i] = cards->items[i / CORNERS];
    for (int i = 0; i < count * INDICES; i++)
        indices[i] = (uint16_t)(i / INDICES * CORNERS + CARD_INDICES[i % INDICES]);
    FarMeshPart part = begin_part(mesh, indices, count * INDICES);
    part.buffer = upload_buffer(mesh, GL_ARRAY_BUFFER, corners, count * CORNERS, sizeof(FarBox));
    set_box_attributes(false);
    free(corners);
    free(indices);
    return part;
}

FarMesh *far_mesh_upload(const FarTile *tile) {
    FarMesh *mesh = NEW(FarMesh);
    *mesh = (FarMesh){.place = tile->place,
                      .bottom = tile->bottom,
                      .top = tile->top,
                      .heights = tile->heights,
                      .texture = gl_texture_create(GL_TEXTURE_2D),
                      .bytes = sizeof tile->texels};
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA32UI, FAR_TEXELS, FAR_TEXELS, 0, GL_RGBA_INTEGER,
                 GL_UNSIGNED_INT, tile->texels);
    mesh->parts[FAR_BOXES] = upload_boxes(mesh, &tile->boxes);
    mesh->parts[FAR_CARDS] = upload_cards(mesh, &tile->cards);
    mesh->parts[FAR_SHEET] = upload_sheet(mesh, tile);
    glBindVertexArray(0);
    return mesh;
}

void far_mesh_free(FarMesh *mesh) {
    if (!mesh) return;
    for (FarMeshPart *part = mesh->parts; part < mesh->parts + FAR_PART_COUNT; part++) {
        glDeleteVertexArrays(1, &part->vertex_array);
        glDeleteBuffers(1, &part->buffer);
        glDeleteBuffers(1, &part->index_buffer);
    }
    glDeleteTextures(1, &mesh->texture);
    free(mesh);
}

float far_mesh_height(const FarMesh *mesh, int x, int z) {
    int cell = far_size(mesh->place) / FAR_CELLS;
    int column = min_int(x / cell, FAR_CELLS - 1), row = min_int(z / cell, FAR_CELLS - 1);
    float east = (float)(x - column * cell) / (float)cell;
    const float *north = &mesh->heights.at[row][column],
                *south = &mesh->heights.at[row + 1][column];
    return glm_lerp(glm_lerp(north[0], north[1], east), glm_lerp(south[0], south[1], east),
                    (float)(z - row * cell) / (float)cell);
}
