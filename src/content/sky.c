#include "content/sky.h"

#include <math.h>

#include "base/memory.h"
#include "base/numbers.h"

enum { MAX_STARS = 20000 };

static const char SKY_FILE[] = "sky.json";
static const char *const COLOR_KEYS[SKY_COLOR_COUNT] = {"zenith", "horizon", "glow",       "direct",
                                                        "shade",  "cloud",   "cloud_shade"};
static const char *const SIDE_KEYS[ASH_SIDE_COUNT] = {"east", "west",  "up",
                                                      "down", "south", "north"};

typedef struct SkyReader {
    const PackStack *packs;
    int pack_count;
    AshProblems *problems;
} SkyReader;

/* From the last of the reader's packs that has it. */
static bool load_image(const SkyReader *reader, const char *name, AshImage *image,
                       AshError *error) {
    if (reader->pack_count == packs_count(reader->packs))
        return packs_read_image(reader->packs, name, image, error);
    char *path = pack_find(packs_folder(reader->packs, 0), name, error);
    bool loaded = path && ash_image_load(path, image, error);
    free(path);
    return loaded;
}

static bool read_image(const SkyReader *reader, AshJson *value, AshImage *image) {
    const char *name = ash_json_string(value, NULL, NULL);
    AshError error;
    if (!name) return false;
    if (!load_image(reader, name, image, &error)) return ash_json_fail(value, "%s", error.message);
    if (max_int(image->width, image->height) <= MAX_SKY_IMAGE_SIDE) return true;
    return ash_json_fail(value, "%s is %dx%d; a sky image is at most %d a side", name, image->width,
                         image->height, MAX_SKY_IMAGE_SIDE);
}

static void read_body(const SkyReader *reader, AshJson *object, SkyBody *body) {
    if (!object) return;
    body->size = ash_json_number(object, "size", 10, 0, 90);
    read_image(reader, ash_json_require(object, "image"), &body->image);
}

static void read_skybox(const SkyReader *reader, AshJson *object, AshImage *faces) {
    int size = 0;
    for (int side = 0; object && side < ASH_SIDE_COUNT; side++) {
        AshJson *value = ash_json_require(object, SIDE_KEYS[side]);
        AshImage *face = &faces[side];
        if (!read_image(reader, value, face)) continue;
        if (!size) size = face->width;
        if (face->width != size || face->height != size)
            ash_json_fail(value, "the image is %dx%d, but each side of this skybox must be %dx%d",
                          face->width, face->height, size, size);
    }
}

static SkyClouds read_clouds(AshJson *object) {
    if (!object) return (SkyClouds){.size = 1};
    return (SkyClouds){.height = ash_json_number(object, "height", 300, ASH_MIN_Y, 4096),
                       .size = ash_json_number(object, "size", 250, 8, 4000),
                       .speed = ash_json_number(object, "speed", 3, -1000, 1000),
                       .cover = ash_json_number(object, "cover", 0.4, 0, 1)};
}

static SkyStop read_stop(AshJson *object) {
    SkyStop stop = {ash_json_number(ash_json_require(object, "sun_height"), NULL, NAN, -90, 90),
                    {{0}}};
    for (int i = 0; i < SKY_COLOR_COUNT; i++) {
        AshColor color =
            ash_json_color(ash_json_require(object, COLOR_KEYS[i]), NULL, (AshColor){0});
        stop.colors[i][0] = (float)color.r / 255;
        stop.colors[i][1] = (float)color.g / 255;
        stop.colors[i][2] = (float)color.b / 255;
    }
    return stop;
}

static void read_stops(AshJson *list, Sky *sky) {
    if (!list) return;
    int count = ash_json_count(list);
    if (count < 1 || count > MAX_SKY_STOPS)
        ash_json_fail(list, "\"colors\" must have 1 to %d entries, not %d", MAX_SKY_STOPS, count);
    sky->stop_count = min_int(count, MAX_SKY_STOPS);
    for (int i = 0; i < sky->stop_count; i++) {
        AshJson *object = ash_json_object(ash_json_at(list, i), NULL);
        sky->stops[i] = read_stop(object);
        if (i > 0 && sky->stops[i].sun_height <= sky->stops[i - 1].sun_height)
            ash_json_fail(ash_json_get(object, "sun_height"),
                          "\"sun_height\" must rise from entry to entry, but %g follows %g",
                          sky->stops[i].sun_height, sky->stops[i - 1].sun_height);
    }
}

static AshJson *read_layers(const SkyReader *reader) {
    AshJson *root = NULL;
    for (int i = 0; i < reader->pack_count; i++) {
        const char *folder = packs_folder(reader->packs, i);
        if (i == 0 || pack_has(folder, SKY_FILE))
            root = json_overlay(root, pack_read_json(folder, SKY_FILE, reader->problems));
    }
    return root;
}

static Sky *read_sky(const SkyReader *reader) {
    Sky *sky = NEW(Sky);
    AshJson *document = read_layers(reader);
    AshJson *root = ash_json_object(document, NULL);
    read_stops(ash_json_array(ash_json_require(root, "colors"), NULL), sky);
    sky->tilt = ash_json_number(root, "tilt", 0, -80, 80);
    sky->stars = ash_json_int(root, "stars", 0, 0, MAX_STARS);
    sky->clouds = read_clouds(ash_json_object(root, "clouds"));
    read_body(reader, ash_json_object(root, "sun"), &sky->sun);
    read_body(reader, ash_json_object(root, "moon"), &sky->moon);
    read_skybox(reader, ash_json_object(root, "skybox"), sky->skybox);
    ash_json_report_unknown(document);
    ash_json_free(document);
    return sky;
}

Sky *sky_load(const PackStack *packs, int pack_count, AshError *error) {
    AshProblems problems = {0};
    Sky *sky = read_sky(&(SkyReader){packs, pack_count, &problems});
    if (ash_problems_finish(&problems, error)) return sky;
    sky_free(sky);
    return NULL;
}

void sky_check(const PackStack *packs, AshProblems *problems) {
    sky_free(read_sky(&(SkyReader){packs, packs_count(packs), problems}));
}

void sky_free(Sky *sky) {
    if (!sky) return;
    free(sky->sun.image.pixels);
    free(sky->moon.image.pixels);
    for (int side = 0; side < ASH_SIDE_COUNT; side++) free(sky->skybox[side].pixels);
    free(sky);
}

AshVec3 sky_sun_direction(const Sky *sky, double hour) {
    double angle = (hour - 6) / 12 * M_PI, tilt = sky->tilt * RADIANS_PER_DEGREE;
    return (AshVec3){cos(angle), sin(angle) * cos(tilt), sin(angle) * sin(tilt)};
}

SkyStop sky_colors_at(const Sky *sky, double sun_height) {
    int next = 0;
    while (next < sky->stop_count && sky->stops[next].sun_height < sun_height) next++;
    if (next == 0) return sky->stops[0];
    if (next == sky->stop_count) return sky->stops[next - 1];

    const SkyStop *low = &sky->stops[next - 1], *high = &sky->stops[next];
    float share = (float)((sun_height - low->sun_height) / (high->sun_height - low->sun_height));
    SkyStop mixed = {sun_height, {{0}}};
    for (int i = 0; i < SKY_COLOR_COUNT; i++) {
        for (int c = 0; c < 3; c++)
            mixed.colors[i][c] = low->colors[i][c] * (1 - share) + high->colors[i][c] * share;
    }
    return mixed;
}
