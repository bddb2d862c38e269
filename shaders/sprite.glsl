// Tinted, textured rectangles in window pixels: sprites, glyphs and plain fills.

#ifdef VERTEX
layout(location = 0) in vec2 pixel; // from the top left
layout(location = 1) in vec2 texture_position;
layout(location = 2) in vec4 tint;

uniform vec2 window_size;

out vec2 uv;
flat out vec4 color;

void main() {
    uv = texture_position;
    color = tint;
    gl_Position = vec4((pixel / window_size * 2.0 - 1.0) * vec2(1.0, -1.0), 0.0, 1.0);
}
#endif

#ifdef FRAGMENT
in vec2 uv;
flat in vec4 color;

uniform sampler2D picture;

out vec4 result;

void main() {
    result = texture(picture, uv) * color;
}
#endif
