#include "render/sprite.h"

#include "base/memory.h"
#include "render/gpu/gl.h"
#include "render/gpu/target.h"

enum { VERTICES_PER_QUAD = 6 };

struct AshTexture {
    GLuint name;
    AshSize size;
};

typedef struct SpriteVertex {
    float x, y, u, v;
    AshColor tint;
} SpriteVertex;

typedef struct QueuedQuad {
    SpriteQuad quad;
    int order; /* of arrival, since qsort is not stable */
} QueuedQuad;

struct SpriteBatch {
    GLuint program, vertex_array, buffer;
    GLint window_size;
    ARRAY(QueuedQuad) queue;
    ARRAY(SpriteVertex) vertices;
};

AshTexture *ash_texture_create(const AshImage *image, AshFilter filter) {
    AshTexture *texture = NEW(AshTexture);
    *texture = (AshTexture){gl_image_texture(image), {image->width, image->height}};
    if (filter == ASH_FILTER_LINEAR)
        gl_texture_sampling(GL_TEXTURE_2D, GL_LINEAR, GL_LINEAR, GL_CLAMP_TO_EDGE);
    return texture;
}

void ash_texture_update(AshTexture *texture, int x, int y, const AshImage *image) {
    glBindTexture(GL_TEXTURE_2D, texture->name);
    glTexSubImage2D(GL_TEXTURE_2D, 0, x, y, image->width, image->height, GL_RGBA, GL_UNSIGNED_BYTE,
                    image->pixels);
}

AshSize ash_texture_size(const AshTexture *texture) {
    return texture->size;
}

unsigned ash_texture_gl_name(const AshTexture *texture) {
    return texture->name;
}

void ash_texture_destroy(AshTexture *texture) {
    if (texture) glDeleteTextures(1, &texture->name);
    free(texture);
}

AshTexture *sprite_mask_create(int side) {
    AshTexture *mask = NEW(AshTexture);
    *mask = (AshTexture){gl_texture_create(GL_TEXTURE_2D), {side, side}};
    glTexImage2D(GL_TEXTURE_2D, 0, GL_R8, side, side, 0, GL_RED, GL_UNSIGNED_BYTE, NULL);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_SWIZZLE_R, GL_ONE);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_SWIZZLE_G, GL_ONE);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_SWIZZLE_B, GL_ONE);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_SWIZZLE_A, GL_RED);
    return mask;
}

void sprite_mask_update(AshTexture *mask, int x, int y, AshSize size, const uint8_t *coverage,
                        int stride) {
    glBindTexture(GL_TEXTURE_2D, mask->name);
    glPixelStorei(GL_UNPACK_ALIGNMENT, 1);
    glPixelStorei(GL_UNPACK_ROW_LENGTH, stride);
    glTexSubImage2D(GL_TEXTURE_2D, 0, x, y, size.width, size.height, GL_RED, GL_UNSIGNED_BYTE,
                    coverage);
    glPixelStorei(GL_UNPACK_ROW_LENGTH, 0);
    glPixelStorei(GL_UNPACK_ALIGNMENT, 4);
}

SpriteBatch *sprite_batch_create(AshError *error) {
    static const GlAttribute ATTRIBUTES[] = {{2, GL_FLOAT, offsetof(SpriteVertex, x)},
                                             {2, GL_FLOAT, offsetof(SpriteVertex, u)},
                                             {4, GL_UNSIGNED_BYTE, offsetof(SpriteVertex, tint)}};
    GLuint program = gl_program_load(NULL, "sprite.glsl", NULL, error);
    if (!program) return NULL;
    SpriteBatch *batch = NEW(SpriteBatch);
    batch->program = program;
    batch->window_size = glGetUniformLocation(program, "window_size");
    glGenVertexArrays(1, &batch->vertex_array);
    glGenBuffers(1, &batch->buffer);
    glBindVertexArray(batch->vertex_array);
    glBindBuffer(GL_ARRAY_BUFFER, batch->buffer);
    for (GLuint i = 0; i < COUNT_OF(ATTRIBUTES); i++)
        gl_attribute(i, ATTRIBUTES[i], sizeof(SpriteVertex), false);
    glBindVertexArray(0);
    return batch;
}

void sprite_batch_destroy(SpriteBatch *batch) {
    if (!batch) return;
    glDeleteBuffers(1, &batch->buffer);
    glDeleteVertexArrays(1, &batch->vertex_array);
    glDeleteProgram(batch->program);
    free(batch->queue.items);
    free(batch->vertices.items);
    free(batch);
}

void sprite_batch_clear(SpriteBatch *batch) {
    batch->queue.count = 0;
}

void sprite_batch_add(SpriteBatch *batch, SpriteQuad quad) {
    QueuedQuad queued = {quad, batch->queue.count};
    ARRAY_PUSH(batch->queue, queued);
}

static int compare_depth(const void *first, const void *second) {
    const QueuedQuad *a = first, *b = second;
    if (a->quad.z != b->quad.z) return a->quad.z < b->quad.z ? -1 : 1;
    return a->order - b->order;
}

static void add_vertices(SpriteBatch *batch, const SpriteQuad *quad) {
    static const float CORNERS[VERTICES_PER_QUAD][2] = {{0, 0}, {0, 1}, {1, 1},
                                                        {0, 0}, {1, 1}, {1, 0}};
    AshSize texture = quad->texture->size;
    for (int i = 0; i < VERTICES_PER_QUAD; i++) {
        float across = CORNERS[i][0], down = CORNERS[i][1];
        SpriteVertex vertex = {
            .x = quad->pixels.x + across * quad->pixels.width,
            .y = quad->pixels.y + down * quad->pixels.height,
            .u = (quad->texels.x + across * quad->texels.width) / (float)texture.width,
            .v = (quad->texels.y + down * quad->texels.height) / (float)texture.height,
            .tint = quad->tint,
        };
        ARRAY_PUSH(batch->vertices, vertex);
    }
}

static int draw_runs(const QueuedQuad *queue, int count) {
    int draw_calls = 0;
    for (int first = 0, end = 0; first < count; first = end, draw_calls++) {
        while (end < count && queue[end].quad.texture == queue[first].quad.texture) end++;
        glBindTexture(GL_TEXTURE_2D, queue[first].quad.texture->name);
        glDrawArrays(GL_TRIANGLES, first * VERTICES_PER_QUAD, (end - first) * VERTICES_PER_QUAD);
    }
    return draw_calls;
}

int sprite_batch_draw(SpriteBatch *batch, AshSize window) {
    QueuedQuad *queue = batch->queue.items;
    int count = batch->queue.count;
    if (count == 0) return 0;
    qsort(queue, (size_t)count, sizeof *queue, compare_depth);
    batch->vertices.count = 0;
    for (int i = 0; i < count; i++) add_vertices(batch, &queue[i].quad);

    glViewport(0, 0, window.width, window.height);
    glUseProgram(batch->program);
    glUniform2f(batch->window_size, (float)window.width, (float)window.height);
    glBindVertexArray(batch->vertex_array);
    gl_buffer_stream(batch->buffer, batch->vertices.items, batch->vertices.count,
                     sizeof(SpriteVertex));
    glEnable(GL_BLEND);
    glBlendFuncSeparate(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA, GL_ONE, GL_ONE_MINUS_SRC_ALPHA);
    int draw_calls = draw_runs(queue, count);
    glDisable(GL_BLEND);
    glBindVertexArray(0);
    return draw_calls;
}

AshSize sprite_target_size(const AshTarget *target) {
    return (AshSize){target->width, target->height};
}

int sprite_batch_draw_into(SpriteBatch *batch, const AshTarget *target) {
    GLuint before = gl_framebuffer_swap(target->framebuffer);
    int draw_calls = sprite_batch_draw(batch, sprite_target_size(target));
    gl_framebuffer_swap(before);
    return draw_calls;
}
