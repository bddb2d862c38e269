// What every pass knows about the frame; FrameUniforms in src/render/frame.h fills it.
// Positions are offsets from the eye, in blocks. A "color" is sRGB. A "light" is the square of
// sRGB, which is near enough to linear for lights to add up.
//
// A software rasteriser fetches a uniform anew for every pixel. So the shaders of quality "low"
// read these only at vertices, and hand on what pixels need as flat values.

const int MAX_GLOWS = 8;
const int MAX_CASCADES = 3;

layout(std140) uniform Frame {
    mat4 view_projection;
    vec3 eye_in_cell;     // from the lowest corner of the eye's cell
    float pixel_size;     // blocks that a pixel spans, one block away
    vec3 sun_direction;
    float seconds;        // starts again every hour
    vec3 light_direction; // to the sun by day, and to the moon by night
    float starlight;      // 0 by day, 1 at night
    vec3 direct_light;
    float darkness;       // 0 under the open sky, 1 where no sky light reaches the eye
    vec3 shade_light;
    float cave_slope;     // directions with a lower y end under ground
    vec3 zenith_color;
    float fog_start;      // as a share of the distance at which fog is complete
    vec3 horizon_color;
    float haze;           // density of the thin fog that starts at the eye
    vec3 halo_color;      // round the sun: the "glow" of sky.json
    float submerged;      // 1 if the eye is in a liquid, else 0
    vec3 fog_scale;       // for each axis, 1 over the square of that distance
    float glow_count;
    vec4 liquid_filter;   // multiplies everything that is seen from inside a liquid
    vec4 ripple_origin;   // the eye's x and z, within the period of the ripples
    vec4 fog_paint;       // a colour that a scene gives its fog, and the share of it
    vec4 sun_glint;       // the colour of the sun's highlights on a scene's meshes
    vec4 glow_positions[MAX_GLOWS];         // w is 1 over the squared radius
    vec4 glow_lights[MAX_GLOWS];
    mat4 shadow_turn;                       // to axes in which the light shines down -z
    vec4 cascade_scales[MAX_CASCADES];      // from there to clip space; w is blocks a texel
    vec4 cascade_offsets[MAX_CASCADES];     // w is the map's layer
};
