#include "render/sky/sky_pass.h"

#include "base/numbers.h"
#include "render/sky/noise_tile.h"

/* The grid of the cloud sheet; these are repeated in clouds.glsl. */
enum { CLOUD_SPOKES = 32, CLOUD_RINGS = 10 };

/* Clouds repeat exactly after this many blocks, whatever their size. */
enum { CLOUD_PERIOD = 1000000 };

/* AshSide has the order of a cube map's faces. */
GLuint skybox_texture(const AshImage *faces) {
    GLuint texture = gl_texture_create(GL_TEXTURE_CUBE_MAP);
    for (GLenum side = 0; side < ASH_SIDE_COUNT; side++) {
        /* Cube maps are laid out for a left-handed world, so the shader looks along -Z. */
        const AshImage *face = &faces[side < ASH_SOUTH ? side : side ^ 1];
        glTexImage2D(GL_TEXTURE_CUBE_MAP_POSITIVE_X + side, 0, GL_RGBA8, face->width, face->height,
                     0, GL_RGBA, GL_UNSIGNED_BYTE, face->pixels);
    }
    glGenerateMipmap(GL_TEXTURE_CUBE_MAP);
    gl_texture_sampling(GL_TEXTURE_CUBE_MAP, GL_LINEAR_MIPMAP_NEAREST, GL_LINEAR, GL_CLAMP_TO_EDGE);
    if (epoxy_is_desktop_gl()) glEnable(GL_TEXTURE_CUBE_MAP_SEAMLESS); /* ES always is */
    return texture;
}

void sky_pass_create(SkyPass *pass) {
    *pass = (SkyPass){0};
    glGenVertexArrays(1, &pass->vertex_array);
    AshImage noise = {NOISE_TILE_SIZE, NOISE_TILE_SIZE, noise_tile_make()};
    pass->noise = gl_image_texture(&noise);
    gl_texture_sampling(GL_TEXTURE_2D, GL_LINEAR, GL_LINEAR, GL_REPEAT);
    free(noise.pixels);
}

static void drop_sky(SkyPass *pass) {
    glDeleteTextures(3, (GLuint[]){pass->sun, pass->moon, pass->skybox});
    sky_free(pass->sky);
}

void sky_pass_free(SkyPass *pass) {
    drop_sky(pass);
    glDeleteTextures(1, &pass->noise);
    glDeleteVertexArrays(1, &pass->vertex_array);
}

void sky_pass_reload(SkyPass *pass, const PackStack *packs, RenderNotices *notices) {
    AshError error;
    Sky *sky = sky_load(packs, packs_count(packs), &error);
    if (!sky) notices_add(notices, &error);
    if (!sky && !pass->sky) sky = sky_load(packs, 1, NULL);
    if (!sky) return;
    drop_sky(pass);
    pass->sky = sky;
    pass->sun = gl_image_texture(&sky->sun.image);
    pass->moon = gl_image_texture(&sky->moon.image);
    pass->skybox = sky_has_skybox(sky) ? skybox_texture(sky->skybox) : 0;
}

static GLuint skybox_in(const SkyPass *pass, const Frame *frame) {
    return frame->has_own_backdrop ? frame->skybox : pass->skybox;
}

static unsigned sky_features(const SkyPass *pass, const Frame *frame) {
    return skybox_in(pass, frame) && frame->uniforms.submerged == 0 ? FEATURE_SKYBOX : 0;
}

unsigned sky_pass_bind(const SkyPass *pass, const Frame *frame) {
    texture_bind(UNIT_NOISE, GL_TEXTURE_2D, pass->noise);
    texture_bind(UNIT_SUN, GL_TEXTURE_2D, pass->sun);
    texture_bind(UNIT_MOON, GL_TEXTURE_2D, pass->moon);
    texture_bind(UNIT_SKYBOX, GL_TEXTURE_CUBE_MAP, skybox_in(pass, frame));
    return sky_features(pass, frame);
}

static void draw_backdrop(const SkyPass *pass, const Frame *frame, ShaderSet *shaders,
                          DrawCount *count) {
    GLuint program = shaders_use(shaders, SHADER_SKY, sky_features(pass, frame));
    if (!program) return;
    vec3 rays[3];
    camera_ray(&frame->view.camera, frame->aspect, -1, -1, rays[0]);
    camera_ray(&frame->view.camera, frame->aspect, 3, -1, rays[1]);
    camera_ray(&frame->view.camera, frame->aspect, -1, 3, rays[2]);
    glUniform3fv(glGetUniformLocation(program, "corner_rays"), 3, rays[0]);
    glDrawArrays(GL_TRIANGLES, 0, 3);
    count->calls++;
}

static float half_width(const SkyBody *body) {
    return (float)tan(body->size / 2 * RADIANS_PER_DEGREE);
}

static void draw_heavens(const Sky *sky, const Frame *frame, ShaderSet *shaders, DrawCount *count) {
    GLuint program = shaders_use(shaders, SHADER_HEAVENS, 0);
    if (!program) return;
    float tilt = (float)(sky->tilt * RADIANS_PER_DEGREE);
    glUniform3f(glGetUniformLocation(program, "pole"), 0, sinf(tilt), -cosf(tilt));
    glUniform2f(glGetUniformLocation(program, "body_sizes"), half_width(&sky->sun),
                half_width(&sky->moon));
    int quads = 2 + (frame->uniforms.starlight > 0 ? sky->stars : 0);
    glEnable(GL_BLEND);
    glDrawArrays(GL_TRIANGLES, 0, 6 * quads);
    glDisable(GL_BLEND);
    count->calls++;
}

void sky_pass_draw(const SkyPass *pass, const Frame *frame, ShaderSet *shaders, DrawCount *count) {
    glBindVertexArray(pass->vertex_array);
    draw_backdrop(pass, frame, shaders, count);
    bool has_heavens = !pass->skybox && !frame->has_own_backdrop && !frame_is_orthographic(frame);
    if (has_heavens && frame->uniforms.submerged == 0)
        draw_heavens(pass->sky, frame, shaders, count);
}

void sky_pass_draw_clouds(const SkyPass *pass, const Frame *frame, ShaderSet *shaders,
                          DrawCount *count) {
    const SkyClouds *clouds = &pass->sky->clouds;
    if (!frame->view.graphics.clouds || clouds->cover <= 0 || frame->uniforms.submerged > 0) return;
    GLuint program = shaders_use(shaders, SHADER_CLOUDS, 0);
    if (!program) return;

    AshVec3 eye = frame->view.camera.position;
    double tile = CLOUD_PERIOD / round(CLOUD_PERIOD / (clouds->size * NOISE_TILE_BLOBS));
    double x = fmod(eye.x, CLOUD_PERIOD) - frame->view.seconds * clouds->speed;
    glUniform3f(glGetUniformLocation(program, "tile"), wrapped(x / tile, 1),
                wrapped(eye.z / tile, 1), (float)(1 / tile));
    glUniform1f(glGetUniformLocation(program, "height"), (float)(clouds->height - eye.y));
    glUniform1f(glGetUniformLocation(program, "cover"), (float)clouds->cover);
    glUniform3fv(glGetUniformLocation(program, "lit_color"), 1, frame->colors.colors[SKY_CLOUD]);
    glUniform3fv(glGetUniformLocation(program, "shaded_color"), 1,
                 frame->colors.colors[SKY_CLOUD_SHADE]);
    glBindVertexArray(pass->vertex_array);
    glEnable(GL_BLEND);
    glDrawArrays(GL_TRIANGLES, 0, 6 * CLOUD_SPOKES * CLOUD_RINGS);
    glDisable(GL_BLEND);
    count->calls++;
}
