#include "render/scene/model_art.h"

#include "base/numbers.h"

#define ANISOTROPY 8.0F

/* Meshes */

static void measure(MeshArt *art) {
    const ModelMesh *mesh = art->mesh;
    glm_aabb_invalidate(art->box);
    for (int i = 0; i < mesh->vertices.count; i++) {
        glm_vec3_minv(art->box[0], mesh->vertices.items[i].position, art->box[0]);
        glm_vec3_maxv(art->box[1], mesh->vertices.items[i].position, art->box[1]);
    }
    glm_aabb_center(art->box, art->centre);
}

MeshArt mesh_art_create(const ModelMesh *mesh) {
    static const GlAttribute ATTRIBUTES[FIRST_INSTANCE_ATTRIBUTE] = {
        {3, GL_FLOAT, offsetof(ModelVertex, position)},
        {3, GL_FLOAT, offsetof(ModelVertex, normal)},
        {2, GL_FLOAT, offsetof(ModelVertex, uv)},
        {4, GL_UNSIGNED_BYTE, offsetof(ModelVertex, color)}};
    MeshArt art = {.mesh = mesh};
    measure(&art);
    glGenVertexArrays(1, &art.vertex_array);
    glBindVertexArray(art.vertex_array);
    art.vertex_buffer = gl_buffer_create(GL_ARRAY_BUFFER, mesh->vertices.items,
                                         mesh->vertices.count, sizeof(ModelVertex));
    art.index_buffer = gl_buffer_create(GL_ELEMENT_ARRAY_BUFFER, mesh->indices.items,
                                        mesh->indices.count, sizeof(uint32_t));
    for (GLuint i = 0; i < FIRST_INSTANCE_ATTRIBUTE; i++)
        gl_attribute(i, ATTRIBUTES[i], sizeof(ModelVertex), false);
    glBindVertexArray(0);
    return art;
}

void mesh_art_free(MeshArt *art) {
    glDeleteVertexArrays(1, &art->vertex_array);
    glDeleteBuffers(3, (GLuint[]){art->vertex_buffer, art->index_buffer, art->edge_buffer});
}

/* OpenGL ES cannot draw triangles as lines. */
static GLuint edges_of(const ModelMesh *mesh) {
    uint32_t *ends = NEW_ARRAY(uint32_t, 2 * mesh->indices.count);
    for (int i = 0; i < mesh->indices.count; i++) {
        ends[2 * i] = mesh->indices.items[i];
        ends[2 * i + 1] = mesh->indices.items[i % 3 == 2 ? i - 2 : i + 1];
    }
    GLuint buffer =
        gl_buffer_create(GL_ELEMENT_ARRAY_BUFFER, ends, 2 * mesh->indices.count, sizeof *ends);
    free(ends);
    return buffer;
}

void mesh_art_draw(MeshArt *art, int instances, bool as_lines, MeshCount *count) {
    int indices = art->mesh->indices.count;
    if (as_lines && !art->edge_buffer) art->edge_buffer = edges_of(art->mesh);
    glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, as_lines ? art->edge_buffer : art->index_buffer);
    glDrawElementsInstanced(as_lines ? GL_LINES : GL_TRIANGLES, as_lines ? 2 * indices : indices,
                            GL_UNSIGNED_INT, NULL, instances);
    count->calls++;
    count->vertices += (int64_t)art->mesh->vertices.count * instances;
    count->triangles += (int64_t)(indices / 3) * instances;
}

/* Pictures */

static void fill_holes(AshImage *image) {
    int count = image->width * image->height;
    int64_t red = 0, green = 0, blue = 0, alpha = 1;
    for (const AshColor *texel = image->pixels; texel < image->pixels + count; texel++) {
        red += texel->r * texel->a;
        green += texel->g * texel->a;
        blue += texel->b * texel->a;
        alpha += texel->a;
    }
    AshColor hole = {(uint8_t)(red / alpha), (uint8_t)(green / alpha), (uint8_t)(blue / alpha), 0};
    for (int i = 0; i < count; i++) {
        if (image->pixels[i].a == 0) image->pixels[i] = hole;
    }
}

/* Skips texels of a picture that is larger than the driver allows. */
static AshImage copy_that_fits(const AshImage *image) {
    int largest = gl_integer(GL_MAX_TEXTURE_SIZE);
    AshImage copy = {min_int(image->width, largest), min_int(image->height, largest), NULL};
    copy.pixels = NEW_ARRAY(AshColor, copy.width * copy.height);
    for (int y = 0; y < copy.height; y++) {
        const AshColor *row = image->pixels + y * image->height / copy.height * image->width;
        for (int x = 0; x < copy.width; x++)
            copy.pixels[y * copy.width + x] = row[x * image->width / copy.width];
    }
    return copy;
}

GLuint picture_upload(const AshImage *image, bool uses_alpha) {
    AshImage copy = copy_that_fits(image);
    if (uses_alpha) fill_holes(&copy);
    GLuint texture = gl_image_texture(&copy);
    glGenerateMipmap(GL_TEXTURE_2D);
    free(copy.pixels);
    return texture;
}

void samplers_prepare(Samplers *samplers, bool blend_mipmaps, bool is_software) {
    if (samplers->names[0][0] && samplers->blends_mipmaps == blend_mipmaps) return;
    samplers_free(samplers);
    samplers->blends_mipmaps = blend_mipmaps;
    bool anisotropic = blend_mipmaps && !is_software &&
                       epoxy_has_gl_extension("GL_EXT_texture_filter_anisotropic");
    static const GLint SHRINK[2][2] = {{GL_LINEAR_MIPMAP_NEAREST, GL_LINEAR_MIPMAP_LINEAR},
                                       {GL_NEAREST_MIPMAP_NEAREST, GL_NEAREST_MIPMAP_LINEAR}};
    for (int i = 0; i < 4; i++) {
        int crisp = i / 2, clamped = i % 2;
        GLuint *name = &samplers->names[crisp][clamped];
        glGenSamplers(1, name);
        glSamplerParameteri(*name, GL_TEXTURE_MIN_FILTER, SHRINK[crisp][blend_mipmaps]);
        glSamplerParameteri(*name, GL_TEXTURE_MAG_FILTER, crisp ? GL_NEAREST : GL_LINEAR);
        glSamplerParameteri(*name, GL_TEXTURE_WRAP_S, clamped ? GL_CLAMP_TO_EDGE : GL_REPEAT);
        glSamplerParameteri(*name, GL_TEXTURE_WRAP_T, clamped ? GL_CLAMP_TO_EDGE : GL_REPEAT);
        if (anisotropic && !crisp)
            glSamplerParameterf(*name, GL_TEXTURE_MAX_ANISOTROPY_EXT, ANISOTROPY);
    }
}

void samplers_free(Samplers *samplers) {
    for (int crisp = 0; crisp < 2; crisp++) glDeleteSamplers(2, samplers->names[crisp]);
    *samplers = (Samplers){0};
}

void picture_bind(const Samplers *samplers, TextureUnit unit, GLuint texture, bool crisp,
                  bool clamped) {
    texture_bind(unit, GL_TEXTURE_2D, texture);
    glBindSampler(unit, samplers->names[crisp][clamped]);
}
