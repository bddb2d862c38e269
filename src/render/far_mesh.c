#include "render/far_mesh.h"

#include <cglm/cglm.h>

#include "base/numbers.h"

/* Bit n of a corner is set if it is at the far end of axis n, seen from the eye. Both triangles of
 * a face end on the corner that only this face has, which gives them their flat colour. */
static const uint16_t BOX_INDICES[FAR_BOX_INDICES] = {0, 1, 3, 2, 0, 3, 0, 2, 6,
                                                      4, 0, 6, 0, 4, 5, 1, 0, 5};

static void set_box_attribute(GLuint index, GLint size, GLenum type, size_t offset) {
    glEnableVertexAttribArray(index);
    glVertexAttribPointer(index, size, type, type != GL_FLOAT, sizeof(FarBox),
                          (const void *)offset); // NOLINT(performance-no-int-to-ptr)
    glVertexAttribDivisor(index, 1);
}

/* Fills the bound buffer with two arrays, one after the other. */
static void upload_pair(GLenum target, const void *first, size_t first_bytes, const void *second,
                        size_t second_bytes) {
    glBufferData(target, (GLsizeiptr)(first_bytes + second_bytes), NULL, GL_STATIC_DRAW);
    glBufferSubData(target, 0, (GLsizeiptr)first_bytes, first);
    if (second_bytes)
        glBufferSubData(target, (GLintptr)first_bytes, (GLsizeiptr)second_bytes, second);
}

static GLuint begin_array(const FarMesh *mesh) {
    GLuint array;
    glGenVertexArrays(1, &array);
    glBindVertexArray(array);
    glBindBuffer(GL_ARRAY_BUFFER, mesh->buffer);
    glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, mesh->index_buffer);
    return array;
}

FarMesh *far_mesh_upload(const FarTile *tile) {
    size_t vertex_bytes = (size_t)tile->vertices.count * sizeof(FarVertex);
    size_t box_bytes = (size_t)tile->boxes.count * sizeof(FarBox);
    size_t index_bytes = (size_t)tile->indices.count * sizeof(uint16_t);
    FarMesh *mesh = NEW(FarMesh);
    *mesh = (FarMesh){tile->place,
                      tile->bottom,
                      tile->top,
                      tile->heights,
                      .texture = gl_texture_create(GL_TEXTURE_2D),
                      .index_count = tile->indices.count,
                      .box_count = tile->boxes.count,
                      .bytes = sizeof tile->texels + vertex_bytes + box_bytes + index_bytes};
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA32UI, FAR_TEXELS, FAR_TEXELS, 0, GL_RGBA_INTEGER,
                 GL_UNSIGNED_INT, tile->texels);
    glGenBuffers(1, &mesh->buffer);
    glGenBuffers(1, &mesh->index_buffer);

    mesh->sheet_array = begin_array(mesh);
    upload_pair(GL_ARRAY_BUFFER, tile->vertices.items, vertex_bytes, tile->boxes.items, box_bytes);
    upload_pair(GL_ELEMENT_ARRAY_BUFFER, BOX_INDICES, sizeof BOX_INDICES, tile->indices.items,
                index_bytes);
    glEnableVertexAttribArray(0);
    glVertexAttribPointer(0, 3, GL_FLOAT, GL_FALSE, sizeof(FarVertex), NULL);

    mesh->box_array = begin_array(mesh);
    set_box_attribute(0, 3, GL_FLOAT, vertex_bytes + offsetof(FarBox, min));
    set_box_attribute(1, 3, GL_FLOAT, vertex_bytes + offsetof(FarBox, max));
    set_box_attribute(2, 4, GL_UNSIGNED_BYTE, vertex_bytes + offsetof(FarBox, top));
    set_box_attribute(3, 4, GL_UNSIGNED_BYTE, vertex_bytes + offsetof(FarBox, side));
    glBindVertexArray(0);
    return mesh;
}

void far_mesh_free(FarMesh *mesh) {
    if (!mesh) return;
    glDeleteVertexArrays(1, &mesh->sheet_array);
    glDeleteVertexArrays(1, &mesh->box_array);
    glDeleteBuffers(1, &mesh->buffer);
    glDeleteBuffers(1, &mesh->index_buffer);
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
