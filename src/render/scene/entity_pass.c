#include "render/scene/entity_pass.h"

#include <string.h>

GLuint mesh_draw_use(const MeshDraw *draw, ShaderFile file, unsigned features) {
    features |= draw->cascade ? FEATURE_CASTER : draw->features;
    GLuint program = shaders_use(draw->shaders, file, features);
    if (program && draw->cascade)
        glUniformMatrix4fv(glGetUniformLocation(program, "cascade"), 1, GL_FALSE, draw->cascade);
    return program;
}

/* Ordering */

static bool is_drawn(const ListedPart *part, const MeshDraw *draw, bool transparent) {
    bool blends = part->batch->alpha == ALPHA_BLENDED && !draw->cascade;
    return part->outlooks >> draw->outlook & 1 && blends == transparent;
}

/* A counting sort. */
static void order_by_batch(EntityPass *pass, const EntityList *list, const MeshDraw *draw) {
    int *starts = ARRAY_RESERVE(pass->batch_starts, list->batches.count + 1);
    memset(starts, 0, (size_t)(list->batches.count + 1) * sizeof *starts);
    const ListedPart *parts = list->parts.items;
    for (int i = 0; i < list->parts.count; i++)
        starts[parts[i].batch->index + 1] += is_drawn(&parts[i], draw, false);
    for (int i = 0; i < list->batches.count; i++) starts[i + 1] += starts[i];
    pass->order.count = starts[list->batches.count];
    ARRAY_RESERVE(pass->order, pass->order.count);
    for (int i = 0; i < list->parts.count; i++) {
        if (is_drawn(&parts[i], draw, false))
            pass->order.items[starts[parts[i].batch->index]++] = &parts[i];
    }
}

static int farther_first(const void *first, const void *second) {
    const ListedPart *a = *(const ListedPart *const *)first,
                     *b = *(const ListedPart *const *)second;
    if (a->distance != b->distance) return a->distance < b->distance ? 1 : -1;
    return (a > b) - (a < b);
}

/* Drawing */

static void upload_instances(EntityPass *pass) {
    ARRAY_RESERVE(pass->instances, pass->order.count);
    for (int i = 0; i < pass->order.count; i++)
        pass->instances.items[i] = pass->order.items[i]->instance;
    if (!pass->instance_buffer) glGenBuffers(1, &pass->instance_buffer);
    gl_buffer_stream(pass->instance_buffer, pass->instances.items, pass->order.count,
                     sizeof(Instance));
}

/* OpenGL 3.3 cannot start a draw at a later instance, so the attributes are moved instead. */
static void point_at_instance(int first) {
    static const GlAttribute ATTRIBUTES[] = {{4, GL_FLOAT, offsetof(Instance, rows[0])},
                                             {4, GL_FLOAT, offsetof(Instance, rows[1])},
                                             {4, GL_FLOAT, offsetof(Instance, rows[2])},
                                             {4, GL_UNSIGNED_BYTE, offsetof(Instance, color)},
                                             {4, GL_UNSIGNED_BYTE, offsetof(Instance, levels)},
                                             {2, GL_FLOAT, offsetof(Instance, shininess)}};
    for (GLuint i = 0; i < COUNT_OF(ATTRIBUTES); i++) {
        GlAttribute attribute = ATTRIBUTES[i];
        attribute.offset += (size_t)first * sizeof(Instance);
        gl_attribute(FIRST_INSTANCE_ATTRIBUTE + i, attribute, sizeof(Instance), true);
    }
}

static unsigned batch_features(const Batch *batch, const MeshDraw *draw) {
    if (draw->cascade)
        return batch->texture && batch->alpha != ALPHA_IGNORED ? FEATURE_TEXTURED | FEATURE_CUTOUT
                                                               : 0;
    return (batch->texture ? FEATURE_TEXTURED : 0U) |
           (batch->alpha == ALPHA_CUTOUT ? FEATURE_CUTOUT : 0U) |
           (batch->alpha == ALPHA_BLENDED ? FEATURE_TRANSLUCENT : 0U);
}

static void draw_batch(const Batch *batch, int first, int count, const MeshDraw *draw) {
    if (!mesh_draw_use(draw, SHADER_ENTITIES, batch_features(batch, draw))) return;
    if (batch->texture)
        picture_bind(draw->samplers, UNIT_PICTURE, batch->texture, batch->crisp, batch->clamped);
    if (!batch->two_sided && !draw->frame->view.debug.no_backface_culling) glEnable(GL_CULL_FACE);
    glFrontFace(batch->mirrored ? GL_CW : GL_CCW);
    glBindVertexArray(batch->mesh->vertex_array);
    point_at_instance(first);
    mesh_art_draw(batch->mesh, count, mesh_draw_as_lines(draw), draw->count);
    glFrontFace(GL_CCW);
    glDisable(GL_CULL_FACE);
}

static void draw_in_order(EntityPass *pass, const MeshDraw *draw) {
    if (pass->order.count == 0) return;
    upload_instances(pass);
    for (int first = 0, end = 0; first < pass->order.count; first = end) {
        const Batch *batch = pass->order.items[first]->batch;
        while (end < pass->order.count && pass->order.items[end]->batch == batch) end++;
        draw_batch(batch, first, end - first, draw);
    }
}

void entity_pass_draw_solids(EntityPass *pass, const EntityList *list, const MeshDraw *draw) {
    order_by_batch(pass, list, draw);
    draw_in_order(pass, draw);
}

void entity_pass_draw_transparent(EntityPass *pass, const EntityList *list, const MeshDraw *draw) {
    pass->order.count = 0;
    for (int i = 0; i < list->parts.count; i++) {
        const ListedPart *part = &list->parts.items[i];
        if (is_drawn(part, draw, true)) ARRAY_PUSH(pass->order, part);
    }
    if (pass->order.count > 1)
        qsort(pass->order.items, (size_t)pass->order.count, sizeof(ListedPart *), farther_first);
    glEnable(GL_BLEND);
    draw_in_order(pass, draw);
    glDisable(GL_BLEND);
}

void entity_pass_free(EntityPass *pass) {
    glDeleteBuffers(1, &pass->instance_buffer);
    free(pass->order.items);
    free(pass->instances.items);
    free(pass->batch_starts.items);
}
