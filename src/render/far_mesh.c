#include "render/far_mesh.h"

#include <cglm/cglm.h>

#include "base/numbers.h"

/* A box is drawn as the three faces that can face the eye. Bit n of a corner is set if it is at the
 * far end of axis n. Both triangles of a face end on the corner that only this face has, which
 * gives them their flat colour. */
static const uint16_t BOX_INDICES[] = {0, 1, 3, 2, 0, 3, 0, 2, 6, 4, 0, 6, 0, 4, 5, 1, 0, 5};
static const uint16_t CARD_INDICES[] = {0, 1, 2, 2, 1, 3};

static GLuint upload_buffer(FarMesh *mesh, GLenum target, const void *data, int count, size_t size) {
    GLuint buffer;
    glGenBuffers(1, &buffer);
    glBindBuffer(target, buffer);
    glBufferData(target, count * (GLsizeiptr)size, data, GL_STATIC_DRAW);
    mesh->bytes += (size_t)count * size;
    return buffer;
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
    glEnableVertexAttribArray(0);
    glVertexAttribPointer(0, 3, GL_FLOAT, GL_FALSE, sizeof(FarVertex), NULL);
    return part;
}

static void set_box_attribute(GLuint index, GLint size, GLenum type, size_t offset) {
    glEnableVertexAttribArray(index);
    glVertexAttribPointer(index, size, type, type != GL_FLOAT, sizeof(FarBox),
                          (const void *)offset); // NOLINT(performance-no-int-to-ptr)
    glVertexAttribDivisor(index, 1);
}

static FarMeshPart upload_boxes(FarMesh *mesh, const FarBoxes *boxes, const uint16_t *indices,
                                int index_count) {
    if (boxes->count == 0) return (FarMeshPart){0};
    FarMeshPart part = begin_part(mesh, indices, index_count);
    part.instance_count = boxes->count;
    part.buffer = upload_buffer(mesh, GL_ARRAY_BUFFER, boxes->items, boxes->count, sizeof(FarBox));
    set_box_attribute(0, 3, GL_FLOAT, offsetof(FarBox, min));
    set_box_attribute(1, 3, GL_FLOAT, offsetof(FarBox, max));
    set_box_attribute(2, 4, GL_UNSIGNED_BYTE, offsetof(FarBox, top));
    set_box_attribute(3, 4, GL_UNSIGNED_BYTE, offsetof(FarBox, side));
    return part;
}

FarMesh *far_mesh_upload(const FarTile *tile) {
    FarMesh *mesh = NEW(FarMesh);
    *mesh = (FarMesh){.place = tile->place, .bottom = tile->bottom, .top = tile->top, .heights = tile->heights,
                      .texture = gl_texture_create(GL_TEXTURE_2D), .bytes = sizeof tile->texels};
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA32UI, FAR_TEXELS, FAR_TEXELS, 0, GL_RGBA_INTEGER,
                 GL_UNSIGNED_INT, tile->texels);
    mesh->parts[FAR_BOXES] = upload_boxes(mesh, &tile->boxes, BOX_INDICES, COUNT_OF(BOX_INDICES));
    mesh->parts[FAR_CARDS] = upload_boxes(mesh, &tile->cards, CARD_INDICES, COUNT_OF(CARD_INDICES));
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
