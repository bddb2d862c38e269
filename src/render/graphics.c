/* The quality presets, and which of them suits a device. */
#include "render/renderer.h"

#include <string.h>

enum { SOFTWARE_DISTANCE = 128 };

AshGraphics ash_graphics_preset(AshQuality quality) {
    AshGraphics graphics = {.distance = 192, .horizon = 4096, .clouds = true};
    if (quality == ASH_QUALITY_LOW) return graphics;
    graphics.distance = 256;
    graphics.shadows = 2;
    graphics.reflections = graphics.highlights = graphics.smooth_texels = true;
    if (quality == ASH_QUALITY_MEDIUM) return graphics;
    graphics.distance = 384;
    graphics.horizon = 8192;
    graphics.shadows = 3;
    graphics.msaa = 4;
    return graphics;
}

static bool names_any(const char *device, const char *const *words) {
    while (*words && !strcasestr(device, *words)) words++;
    return *words != NULL;
}

bool device_is_software(const char *device) {
    static const char *const WORDS[] = {"llvmpipe", "softpipe",     "swrast", "SwiftShader",
                                        "Software", "Basic Render", NULL};
    return names_any(device, WORDS);
}

AshQuality device_quality(const char *device) {
    static const char *const SMALL[] = {"V3D",     "VideoCore", "Mali",   "Adreno",       "PowerVR",
                                        "Vivante", "virgl",     "SVGA3D", " HD Graphics", NULL};
    static const char *const LARGE[] = {"RTX", "GTX", "Radeon RX", "Radeon Pro", "Arc(tm) A", NULL};
    if (device_is_software(device) || names_any(device, SMALL)) return ASH_QUALITY_LOW;
    return names_any(device, LARGE) ? ASH_QUALITY_HIGH : ASH_QUALITY_MEDIUM;
}

AshGraphics ash_renderer_suggest(const AshRenderer *renderer, AshQuality *quality) {
    const char *device = ash_renderer_device(renderer);
    AshGraphics graphics = ash_graphics_preset(device_quality(device));
    if (device_is_software(device)) graphics.distance = SOFTWARE_DISTANCE;
    if (quality) *quality = device_quality(device);
    return graphics;
}
