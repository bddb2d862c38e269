// Clouds: a level sheet round the eye, cut out of noise and shaded by the noise's slope.
#include "atmosphere.glsl"

#ifdef VERTEX
#include "grid.glsl"

uniform float cover;
uniform vec3 tile;    // the eye's place in the noise, and tiles a block
uniform float height; // above the eye
uniform vec3 lit_color;
uniform vec3 shaded_color;

out vec2 uv;
out vec4 lit_and_opacity;
out vec3 shaded;
flat out vec3 light_and_cover;

void main() {
    vec2 point = grid_point(ivec2(32, 10)); // spokes and rings
    float angle = 6.2831853 * fract(point.x), out_share = point.y;
    light_and_cover = vec3(light_direction.xz, cover - 0.5);
    float radius = out_share * out_share * max(16.0 * abs(height), 1500.0);
    vec3 position = vec3(radius * cos(angle), height, radius * sin(angle));
    gl_Position = view_projection * vec4(position, 1.0);
    uv = tile.xy + position.xz * tile.z;

    // Clouds pale with distance, and take on the halo near the sun.
    vec3 direction = normalize(position + vec3(0.0, 0.001, 0.0));
    float near = 0.5 + 0.5 * dot(direction, sun_direction);
    vec3 halo = halo_color * (near * near * near * near);
    vec3 sky = sky_color(direction);
    float pale = 0.55 * out_share;
    float opacity = (1.0 - smoothstep(0.45, 1.0, out_share)) * smoothstep(0.0, 12.0, abs(height));
    lit_and_opacity = vec4(mix(lit_color + 0.6 * halo, sky, 0.5 * pale),
                           0.96 * opacity * sky_showing(direction));
    shaded = mix(mix(shaded_color, lit_color, height < 0.0 ? 0.45 : 0.0) + 0.25 * halo, sky, pale);
}
#endif

#ifdef FRAGMENT
uniform sampler2D noise_texture;

in vec2 uv;
in vec4 lit_and_opacity;
in vec3 shaded;
flat in vec3 light_and_cover;
out vec4 result;

void main() {
    vec3 shape = texture(noise_texture, uv).rgb - 0.5;
    vec3 detail = texture(noise_texture, uv * 5.0).rgb - 0.5;
    float depth = shape.r + 0.2 * detail.r + light_and_cover.z;
    float opacity = smoothstep(0.0, 0.16, depth) * lit_and_opacity.a;

    // Thin edges and slopes that face the light are bright; thick middles are in shade.
    vec2 slope = shape.gb + 0.3 * detail.gb;
    float light = clamp(1.0 - 1.9 * depth - 1.7 * dot(slope, light_and_cover.xy), 0.0, 1.0);
    result = vec4(mix(shaded, lit_and_opacity.rgb, light) * opacity, opacity);
}
#endif
