#include "render/scene/environment.h"

/* sRGB of the light that there is without any sun, so that shapes can still be made out. */
#define LEAST_AMBIENT 0.12F

#define SKY_GLINT 0.7F

#define LEAST_FOG_END 0.1
#define LATEST_FOG_START 0.99

void environment_settle(AshView *view) {
    const AshEnvironment *environment = ash_scene_environment(view->scene);
    AshGraphics *graphics = &view->graphics;
    bool is_day = environment->background == ASH_BACKGROUND_DAY_CYCLE;
    graphics->clouds &= environment->clouds && is_day;
    if (!is_day && ash_scene_components(view->scene, ASH_DIRECTIONAL_LIGHT).count == 0)
        graphics->shadows = 0;
    if (environment->fog && environment->fog_end <= graphics->distance) graphics->horizon = 0;
}

static void set_plain_sky(Frame *frame, AshColor color) {
    FrameUniforms *uniforms = &frame->uniforms;
    frame->has_own_backdrop = true;
    color_to_vector(color, uniforms->zenith_color);
    color_to_vector(color, uniforms->horizon_color);
    glm_vec3_zero(uniforms->halo_color);
    uniforms->starlight = 0;
}

/* The sky aims and colours its sun, and the scene's light says how much of that there is. */
static void tint_sun(FrameUniforms *uniforms, const AshLamp *sun) {
    vec3 color;
    color_to_vector(sun->color, color);
    for (int c = 0; c < 3; c++) {
        uniforms->sun_glint[c] =
            color[c] * (float)sun->specular * SKY_GLINT * sqrtf(uniforms->direct_light[c]);
        uniforms->direct_light[c] *= glm_pow2(color[c] * (float)sun->diffuse);
    }
}

static void replace_sun(FrameUniforms *uniforms, const AshLamp *sun, AshPose pose) {
    vec3 color;
    color_to_vector(sun->color, color);
    for (int c = 0; c < 3; c++) {
        float ambient = fmaxf(color[c] * (float)sun->ambient, LEAST_AMBIENT);
        uniforms->shade_light[c] = glm_pow2(ambient);
        uniforms->direct_light[c] =
            glm_pow2(ambient + color[c] * (float)sun->diffuse) - uniforms->shade_light[c];
        uniforms->sun_glint[c] = color[c] * (float)sun->specular;
    }
    if (glm_vec3_norm2(pose.axes[2]) > 0)
        glm_vec3_normalize_to(pose.axes[2], uniforms->light_direction);
}

/* The first directional light is the sun, and casts the shadows. */
static void set_sun(Frame *frame) {
    static const AshLamp PLAIN = {{255, 255, 255, 255}, .diffuse = 1, .specular = 1}, DARK;
    AshComponentArray lights = ash_scene_components(frame->view.scene, ASH_DIRECTIONAL_LIGHT);
    frame->sun = lights.count > 0 ? lights.entities[0] : 0;
    if (frame->has_own_backdrop) {
        replace_sun(&frame->uniforms, frame->sun ? lights.items : &DARK,
                    ash_entity_pose(frame->view.scene, frame->sun));
    } else {
        tint_sun(&frame->uniforms, frame->sun ? lights.items : &PLAIN);
    }
}

/* Under a day cycle the fog's own colour follows the daylight, and tints the horizon too. */
static void set_fog_color(Frame *frame, AshColor color) {
    FrameUniforms *uniforms = &frame->uniforms;
    float *paint = uniforms->fog_paint;
    color_to_vector_and_alpha(color, paint);
    if (frame->has_own_backdrop) return;
    float daylight = sqrtf(uniforms->shade_light[1] + uniforms->direct_light[1]);
    glm_vec3_scale(paint, fminf(daylight, 1), paint);
    glm_vec3_lerp(uniforms->horizon_color, paint, paint[3], uniforms->horizon_color);
}

static void set_fog(Frame *frame, const AshEnvironment *environment) {
    FrameUniforms *uniforms = &frame->uniforms;
    double end = fmin(fmax(environment->fog_end, LEAST_FOG_END), frame->sight);
    glm_vec3_fill(uniforms->fog_scale, (float)(1 / (end * end)));
    uniforms->fog_start = (float)fmin(fmax(environment->fog_start / end, 0), LATEST_FOG_START);
    uniforms->haze = 0;
    set_fog_color(frame, environment->fog_color);
    if (environment->fog_color.a == 0) frame->sight = (float)end;
}

void environment_apply(Frame *frame) {
    const AshEnvironment *environment = ash_scene_environment(frame->view.scene);
    if (environment->background != ASH_BACKGROUND_DAY_CYCLE)
        set_plain_sky(frame, environment->color);
    set_sun(frame);
    if (environment->fog) set_fog(frame, environment);
}
