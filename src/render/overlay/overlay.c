#include "render/overlay/overlay.h"

/* Lines are drawn this share of the way to the eye, so that they win against the faces that they
 * lie on. */
#define LINE_LIFT 0.004F

void overlay_create(Overlay *overlay) {
    static const GlAttribute ATTRIBUTES[] = {{3, GL_FLOAT, offsetof(OverlayVertex, position)},
                                             {4, GL_FLOAT, offsetof(OverlayVertex, texel)},
                                             {4, GL_FLOAT, offsetof(OverlayVertex, color)},
                                             {3, GL_FLOAT, offsetof(OverlayVertex, normal)}};
    *overlay = (Overlay){0};
    glGenVertexArrays(1, &overlay->vertex_array);
    glGenBuffers(1, &overlay->buffer);
    glBindVertexArray(overlay->vertex_array);
    glBindBuffer(GL_ARRAY_BUFFER, overlay->buffer);
    for (GLuint i = 0; i < COUNT_OF(ATTRIBUTES); i++)
        gl_attribute(i, ATTRIBUTES[i], sizeof(OverlayVertex), false);
    glBindVertexArray(0);
}

void overlay_free(Overlay *overlay) {
    glDeleteVertexArrays(1, &overlay->vertex_array);
    glDeleteBuffers(1, &overlay->buffer);
    free(overlay->vertices.items);
}

void overlay_add_quad(Overlay *overlay, const OverlayVertex corners[4]) {
    static const int ORDER[] = {0, 1, 2, 0, 2, 3};
    for (int i = 0; i < COUNT_OF(ORDER); i++) ARRAY_PUSH(overlay->vertices, corners[ORDER[i]]);
}

AshColor overlay_texel(const AshImage *picture, int x, int y, int width, int height) {
    if (x < 0 || y < 0 || x >= width || y >= height) return (AshColor){0};
    return picture
        ->pixels[y * picture->height / height * picture->width + x * picture->width / width];
}

void overlay_add_line(Overlay *overlay, const Frame *frame, const vec3 from, const vec3 to,
                      float pixels, const vec4 color) {
    vec3 along, across;
    glm_vec3_sub((float *)to, (float *)from, along);
    glm_vec3_normalize(along);
    glm_vec3_crossn(along, (float *)from, across);

    OverlayVertex corners[4] = {0};
    for (int i = 0; i < 4; i++) {
        float *end = (float *)(i < 2 ? from : to), *position = corners[i].position;
        float half_width = pixels / 2 * frame->uniforms.pixel_size * glm_vec3_norm(end);
        glm_vec3_scale(end, 1 - LINE_LIFT, position);
        glm_vec3_muladds(across, i == 0 || i == 3 ? half_width : -half_width, position);
        glm_vec3_muladds(along, i < 2 ? -half_width : half_width, position);
        glm_vec4_ucopy((float *)color, corners[i].color);
    }
    overlay_add_quad(overlay, corners);
}

void overlay_draw(Overlay *overlay, const Frame *frame, mat4 matrix, ShaderSet *shaders,
                  DrawCount *count) {
    int vertex_count = overlay->vertices.count;
    overlay->vertices.count = 0;
    GLuint program = vertex_count > 0 ? shaders_use(shaders, SHADER_OVERLAY, 0) : 0;
    if (!program) return;
    AshLight light = frame->eye_light;
    glUniform4f(glGetUniformLocation(program, "eye_light"), light.sky, light.red, light.green,
                light.blue);
    glUniformMatrix4fv(glGetUniformLocation(program, "transform"), 1, GL_FALSE, matrix[0]);
    glBindVertexArray(overlay->vertex_array);
    gl_buffer_stream(overlay->buffer, overlay->vertices.items, vertex_count, sizeof(OverlayVertex));
    glEnable(GL_BLEND);
    glDrawArrays(GL_TRIANGLES, 0, vertex_count);
    glDisable(GL_BLEND);
    count->calls++;
}
