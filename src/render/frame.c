#include "render/frame.h"

#include "base/numbers.h"
#include "content/content.h"
#include "render/scene/environment.h"
#include "voxel/light.h"

enum { DEFAULT_FOV = 72 };

/* Periods, in seconds and blocks. RIPPLE_PERIOD is repeated in water.glsl. */
enum { CLOCK_PERIOD = 3600, RIPPLE_PERIOD = 1000 };

/* Fog in air starts at this share of the distance, and haze has this density. */
#define AIR_FOG_START 0.8F
#define AIR_HAZE 0.22F
#define LIQUID_HAZE 2.5F

/* With a horizon, haze takes half of a colour at this many blocks plus this share of the horizon.
 */
#define HAZE_DISTANCE 900.0F
#define HAZE_SHARE 0.28F
#define HORIZON_FOG_START 0.6F

/* Blocks that can be seen in a liquid. */
#define CLEAR_LIQUID_SIGHT 44.0F
#define THICK_LIQUID_SIGHT 2.5F

#define HELD_GLOW_HEIGHT (-0.3) /* blocks above the eye */

static double finite_or_zero(double value) {
    return isfinite(value) ? value : 0;
}

static double limited(double value, double limit) {
    return ash_clamp(finite_or_zero(value), -limit, limit);
}

AshView view_settled(const AshView *view) {
    AshView settled = *view;
    AshCamera *camera = &settled.camera;
    camera->position.x = limited(camera->position.x, ASH_MAX_XZ + ASH_MAX_HORIZON);
    camera->position.y = limited(camera->position.y, INT16_MAX / 2.0);
    camera->position.z = limited(camera->position.z, ASH_MAX_XZ + ASH_MAX_HORIZON);
    camera->yaw = finite_or_zero(camera->yaw);
    camera->pitch = limited(camera->pitch, 90);
    camera->fov = camera->fov > 0 ? fmin(camera->fov, 179) : DEFAULT_FOV;
    camera->roll = fmod(finite_or_zero(camera->roll), 360);
    camera->ortho_height = fmax(limited(camera->ortho_height, ASH_MAX_HORIZON), 0);
    settled.lag = fmax(limited(view->lag, 1), 0);
    settled.hour = finite_or_zero(view->hour);
    settled.seconds = finite_or_zero(view->seconds);

    AshGraphics *graphics = &settled.graphics;
    graphics->distance = clamp_int(graphics->distance, ASH_MIN_DISTANCE, ASH_MAX_DISTANCE);
    graphics->horizon = clamp_int(graphics->horizon, 0, ASH_MAX_HORIZON);
    graphics->shadows = clamp_int(graphics->shadows, 0, ASH_MAX_SHADOWS);
    graphics->msaa = graphics->msaa < 2 ? 0 : min_int(graphics->msaa, ASH_MAX_MSAA);
    if (camera->ortho_height > 0) {
        graphics->horizon = 0;
        graphics->clouds = false;
    }
    if (view->scene) environment_settle(&settled);
    return settled;
}

static void set_camera(Frame *frame) {
    const AshCamera *camera = &frame->view.camera;
    FrameUniforms *uniforms = &frame->uniforms;
    frame->aspect = (double)frame->width / frame->height;
    frame->eye = ash_cell_at(camera->position);
    camera_matrix(camera, frame->aspect, uniforms->view_projection);
    offset_between(ash_cell_corner(frame->eye), camera->position, uniforms->eye_in_cell);
    uniforms->pixel_size = (float)(2 * tan(camera->fov / 2 * RADIANS_PER_DEGREE) / frame->height);
    uniforms->seconds = wrapped(frame->view.seconds, CLOCK_PERIOD);
    uniforms->ripple_origin[0] = wrapped(camera->position.x, RIPPLE_PERIOD);
    uniforms->ripple_origin[1] = wrapped(camera->position.z, RIPPLE_PERIOD);
}

/* Shaders add lights up as squares of sRGB. */
static void set_sky(Frame *frame, const Sky *sky) {
    FrameUniforms *uniforms = &frame->uniforms;
    AshVec3 sun = sky_sun_direction(sky, frame->view.hour);
    double sun_height = asin(sun.y) / RADIANS_PER_DEGREE;
    frame->colors = sky_colors_at(sky, sun_height);
    float(*colors)[3] = frame->colors.colors;

    offset_between((AshVec3){0}, sun, uniforms->sun_direction);
    glm_vec3_scale(uniforms->sun_direction, sun.y < 0 ? -1 : 1, uniforms->light_direction);
    glm_vec3_mul(colors[SKY_DIRECT], colors[SKY_DIRECT], uniforms->direct_light);
    /* Direct light dies away as the sun and the moon change places. */
    glm_vec3_scale(uniforms->direct_light, glm_smoothstep(0, 2, fabsf((float)sun_height)),
                   uniforms->direct_light);
    glm_vec3_mul(colors[SKY_SHADE], colors[SKY_SHADE], uniforms->shade_light);
    glm_vec3_copy(colors[SKY_ZENITH], uniforms->zenith_color);
    glm_vec3_copy(colors[SKY_HORIZON], uniforms->horizon_color);
    glm_vec3_copy(colors[SKY_GLOW], uniforms->halo_color);
    uniforms->starlight = glm_smoothstep(2, 14, (float)-sun_height);
}

static bool eye_is_loaded(const Frame *frame, AshWorld *world) {
    AshCell eye = frame->eye;
    return ash_world_is_loaded(world,
                               (AshBox){{eye.x - LIGHT_MARGIN, eye.y, eye.z - LIGHT_MARGIN},
                                        {eye.x + LIGHT_MARGIN, eye.y, eye.z + LIGHT_MARGIN}});
}

/* The top of the lowest column in sight. A line of sight that leaves the loaded area below it is
 * taken to be under ground. */
static int lowest_surface(const MeshStore *store) {
    int lowest = ASH_MAX_Y, cursor = 0;
    for (const StoredColumn *column; (column = map_next(&store->columns, &cursor));) {
        int level = highest_bit(column->levels);
        lowest = min_int(lowest, level_bottom(level) + column->sections[level]->layout.max[1]);
    }
    return lowest;
}

static void set_air(Frame *frame, const MeshStore *store) {
    FrameUniforms *uniforms = &frame->uniforms;
    float distance = (float)frame->view.graphics.distance;
    uniforms->fog_scale[0] = uniforms->fog_scale[2] = 1 / (distance * distance);
    uniforms->fog_start = AIR_FOG_START;
    uniforms->haze = AIR_HAZE;
    if (graphics_have_horizon(&frame->view.graphics)) {
        float horizon = (float)frame->view.graphics.horizon;
        uniforms->fog_scale[0] = uniforms->fog_scale[2] = 1 / (horizon * horizon);
        uniforms->fog_start = HORIZON_FOG_START;
        uniforms->haze =
            fmaxf(AIR_HAZE, glm_pow2(horizon / (HAZE_DISTANCE + HAZE_SHARE * horizon)));
    }
    frame->sight = 1 / sqrtf(uniforms->fog_scale[0]);
    uniforms->darkness = 1 - glm_smoothstep(0, MAX_LIGHT * 2.0F / 3, frame->eye_light.sky);
    if (uniforms->darkness > 0) {
        float rise = (float)(lowest_surface(store) - frame->view.camera.position.y);
        uniforms->cave_slope = rise / hypotf(rise, distance);
    }
}

/* The top face of the liquid that the eye is in, or NULL. */
static const Face *liquid_round_eye(const Frame *frame, AshWorld *world) {
    const BlockTable *table = &frame->content->blocks;
    const BlockState *state = &table->states[ash_world_get(world, frame->eye)];
    if (!(state->flags & BLOCK_LIQUID)) return NULL;
    AshBlock above = ash_world_get(world, ash_cell_beside(frame->eye, ASH_UP));
    bool covered = table->states[above].type == state->type;
    const Face *top = &table->faces[(covered ? state->faces : state->other_faces)[ASH_UP]];
    return frame->uniforms.eye_in_cell[1] < top->origin[1] ? top : NULL;
}

/* The liquid takes the place of the sky, and is brighter overhead. */
static void set_liquid(Frame *frame, const Face *liquid) {
    FrameUniforms *uniforms = &frame->uniforms;
    float sight = liquid->pass == PASS_TRANSLUCENT ? CLEAR_LIQUID_SIGHT : THICK_LIQUID_SIGHT;
    sight = fminf(sight, (float)frame->view.graphics.distance);
    glm_vec3_fill(uniforms->fog_scale, 1 / (sight * sight));
    frame->sight = sight;
    uniforms->fog_start = 0;
    uniforms->haze = LIQUID_HAZE;
    uniforms->submerged = 1;

    AshColor average = frame->content->textures.textures[liquid->texture].average;
    vec3 color;
    color_to_vector(average, color);
    bool glows = liquid->flags & FACE_GLOWS;
    float strongest = fmaxf(glm_vec3_max(color), 0.01F);
    float depth_light = glm_lerp(0.25F, 1.05F, sqrtf((float)frame->eye_light.sky / MAX_LIGHT));
    for (int c = 0; c < 3; c++) {
        float daylight = sqrtf(uniforms->shade_light[c] + uniforms->direct_light[c] / 2);
        uniforms->liquid_filter[c] = glm_lerp(1, color[c] / strongest, 0.6F);
        float deep = color[c] * (glows ? 1 : daylight * depth_light);
        float shallow = uniforms->liquid_filter[c] * daylight * depth_light;
        uniforms->horizon_color[c] = deep;
        uniforms->zenith_color[c] = glows ? deep : glm_lerp(deep, shallow, 0.6F);
        uniforms->halo_color[c] *= glows ? 0 : depth_light * uniforms->liquid_filter[c];
    }
    uniforms->darkness = 0;
}

/* Keeps the nearest glows, as offsets from the eye. */
static void add_glow(Frame *frame, AshGlow glow) {
    FrameUniforms *uniforms = &frame->uniforms;
    vec4 position = {0, 0, 0, (float)(1 / (glow.radius * glow.radius))};
    offset_between(frame->view.camera.position, glow.position, position);
    if (!(glow.radius > 0) || !isfinite(glm_vec3_norm2(position) + position[3])) return;
    int slot = (int)uniforms->glow_count;
    if (slot < ASH_MAX_GLOWS) {
        uniforms->glow_count++;
    } else {
        vec4 *kept = uniforms->glow_positions;
        slot = 0;
        for (int i = 1; i < ASH_MAX_GLOWS; i++) {
            if (glm_vec3_norm2(kept[i]) > glm_vec3_norm2(kept[slot])) slot = i;
        }
        if (glm_vec3_norm2(position) >= glm_vec3_norm2(kept[slot])) return;
    }
    vec3 color;
    color_to_vector(glow.color, color);
    glm_vec4_copy(position, uniforms->glow_positions[slot]);
    glm_vec3_mul(color, color, uniforms->glow_lights[slot]);
}

static void set_glows(Frame *frame) {
    const AshView *view = &frame->view;
    const uint8_t *emission = frame->content->blocks.states[view->held.block].emission;
    int level = max_int(emission[0], max_int(emission[1], emission[2]));
    if (level > 0) {
        AshVec3 hand = view->camera.position;
        hand.y += HELD_GLOW_HEIGHT;
        AshColor color = {(uint8_t)(emission[0] * 255 / level),
                          (uint8_t)(emission[1] * 255 / level),
                          (uint8_t)(emission[2] * 255 / level), 255};
        add_glow(frame, (AshGlow){hand, color, level});
    }
    for (int i = 0; i < view->glow_count; i++) add_glow(frame, view->glows[i]);
}

void frame_prepare(Frame *frame, AshWorld *world, const Sky *sky, const MeshStore *store) {
    frame->uniforms = (FrameUniforms){.liquid_filter = {1, 1, 1, 1}, .cave_slope = -1};
    frame->sight = INFINITY;
    if (!world || frame->view.held.block >= frame->content->blocks.state_count)
        frame->view.held.block = ASH_AIR;
    set_camera(frame);
    set_sky(frame, sky);
    set_glows(frame);

    bool loaded = world && eye_is_loaded(frame, world);
    frame->eye_light = loaded ? ash_world_light(world, frame->eye) : (AshLight){.sky = MAX_LIGHT};
    if (world) set_air(frame, store);
    if (frame->view.scene) environment_apply(frame);
    const Face *liquid = loaded ? liquid_round_eye(frame, world) : NULL;
    if (liquid) set_liquid(frame, liquid);
}
