// Reads the sun's shadow maps.
#include "frame.glsl"

uniform sampler2DArrayShadow shadow_maps;

const float SHADOW_TEXEL = 1.0 / 2048.0;

float distance_from_middle(vec3 turned, int cascade) {
    vec2 place = abs(turned.xy * cascade_scales[cascade].xy + cascade_offsets[cascade].xy);
    return max(place.x, place.y);
}

// 1 in the sun and 0 in shadow, fading to `beyond` where the maps end. The sample is taken a little
// way along `lift`, so that a surface does not shade itself.
float sunlit(vec3 position, vec3 lift, float beyond) {
    vec3 turned = mat3(shadow_turn) * position;
    vec4 scale = cascade_scales[MAX_CASCADES - 1], offset = cascade_offsets[MAX_CASCADES - 1];
    for (int i = MAX_CASCADES - 2; i >= 0; i--) {
        bool inside = distance_from_middle(turned, i) < 0.98;
        scale = inside ? cascade_scales[i] : scale;
        offset = inside ? cascade_offsets[i] : offset;
    }
    turned += mat3(shadow_turn) * lift * (1.6 * scale.w);
    turned.z += 0.03 + 0.5 * scale.w;
    vec3 place = (turned * scale.xyz + offset.xyz) * 0.5 + 0.5;

    // Two filtered samples, half a texel either way, round off the texels' corners.
    vec2 apart = vec2(0.5, 0.3) * SHADOW_TEXEL;
    float lit = 0.5 * (texture(shadow_maps, vec4(place.xy + apart, offset.w, place.z)) +
                       texture(shadow_maps, vec4(place.xy - apart, offset.w, place.z)));
    float outside = smoothstep(0.8, 0.98, distance_from_middle(turned, MAX_CASCADES - 1));
    return mix(lit, beyond, place.z > 1.0 ? 1.0 : outside);
}
