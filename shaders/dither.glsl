// A fine, even pattern over the picture.

#ifdef FRAGMENT
// From 0 to below 1.
float dither() {
    return fract(dot(gl_FragCoord.xy, vec2(0.7549, 0.5698)));
}
#endif
