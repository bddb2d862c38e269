// A scene's point and directional lights; src/render/scene/lamps.h says how they are sorted into slices.
#include "lighting.glsl"

const int MAX_LAMPS = 128;
const int LAMP_SLICES = 32;
const float FAINTEST = 0.03;
const float SHELLS_A_DOUBLING = 3.0;

struct Lamp {
    vec4 position_and_constant;
    vec4 color_and_linear;
    vec4 strengths_and_quadratic; // ambient, diffuse and specular
};

layout(std140) uniform Lamps {
    vec4 slices_a_pixel;
    uvec4 lamp_columns[LAMP_SLICES];
    uvec4 lamp_rows[LAMP_SLICES];
    uvec4 lamp_shells[LAMP_SLICES];
    Lamp lamps[MAX_LAMPS];
};

uvec4 lamps_near(vec3 position) {
    float shell = log2(max(length(position), 1.0)) * SHELLS_A_DOUBLING;
    ivec3 slice = min(ivec3(gl_FragCoord.xy * slices_a_pixel.xy, shell), LAMP_SLICES - 1);
    return lamp_columns[slice.x] & lamp_rows[slice.y] & lamp_shells[slice.z];
}

// Clears the lowest set bit and returns its index, which is the exponent of its value as a float.
int take_bit(inout uint bits) {
    uint lowest = bits & (~bits + 1u);
    bits ^= lowest;
    return int(floatBitsToUint(float(lowest)) >> 23) - 127;
}

// Adds the lamps' light on a surface to `light`, and their highlights to the colour `glint`.
void add_lamps(vec3 position, vec3 normal, float shininess, inout vec3 light, inout vec3 glint) {
    vec3 to_eye = -normalize(position);
    uvec4 near = lamps_near(position);
    for (int first = 0; near != uvec4(0u); first += 32) {
        while (near.x != 0u) {
            Lamp lamp = lamps[first + take_bit(near.x)];
            vec3 to_lamp = lamp.position_and_constant.xyz - position;
            float range = length(to_lamp) + 0.0001;
            to_lamp /= range;
            vec4 strengths = lamp.strengths_and_quadratic;
            float falloff = lamp.position_and_constant.w +
                            (lamp.color_and_linear.w + strengths.w * range) * range;
            vec3 color = lamp.color_and_linear.rgb * max(1.0 / falloff - FAINTEST, 0.0);

            float facing = max(dot(normal, to_lamp), 0.0);
            vec3 lit = color * (strengths.x + strengths.y * facing);
            light += lit * lit;
            glint += color * (strengths.z * gloss(normal, to_eye, to_lamp, shininess));
        }
        near = uvec4(near.yzw, 0u);
    }
}
