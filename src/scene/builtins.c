/* The field tables of the built-in components and of the environment. After changing one, run the
 * test scene/files with UPDATE_SCHEMA=1 to bring schemas/scene.schema.json into step. */
#include "base/memory.h"
#include "scene/fields.h"

/* Shorthands for the fields of the struct that STRUCT names at the time. */
#define FIELD(member, type, text) ASH_FIELD(STRUCT, member, ASH_TYPE_##type), .help = (text)
#define FLAG(member, value, text)                                                                  \
    { FIELD(member, BOOL, text), .initial.flag = (value) }
#define NUMBER(member, value, low, high, text)                                                     \
    { FIELD(member, NUMBER, text), .initial.number = (value), .min = (low), .max = (high) }
#define PATH(member, kind, text)                                                                   \
    { FIELD(member, FILE, text), .file_kind = ASH_FILE_##kind }
#define CHOICES(...)                                                                               \
    .choices = (const char *const[]) {                                                             \
        __VA_ARGS__, NULL                                                                          \
    }
#define WHITE .initial.color = {255, 255, 255, 255}

#define STRUCT AshName
static const AshField NAME[] = {{FIELD(name, TEXT, "What scripts and the editor call it.")}};
#undef STRUCT

#define STRUCT AshTransform
static const AshField TRANSFORM[] = {
    {FIELD(position, VEC3, "Blocks from the parent."), .min = -2.0 * ASH_MAX_XZ,
     .max = 2.0 * ASH_MAX_XZ},
    {FIELD(rotation, VEC3, "Pitch, yaw and roll, in degrees.")},
    {FIELD(scale, VEC3, "Along its own axes."), .initial.vec3 = {1, 1, 1}, .min = -1e6, .max = 1e6},
};
#undef STRUCT

#define STRUCT AshRenderable
static const AshField RENDERABLE[] = {
    {FIELD(mesh, CHOICE, "What is drawn."),
     CHOICES("cube", "pyramid", "plane", "sphere", "model", "block", "sprite")},
    PATH(model, MODEL, "The file of a model."),
    {FIELD(block, TEXT, "The name of a block.")},
    {FIELD(color, COLOR, "Multiplies the texture or the model's materials."), WHITE},
    PATH(texture, IMAGE, "A picture to cover it with."),
    NUMBER(tiling, 1, 0, 10000, "Times that the texture repeats."),
    FLAG(crisp, false, "Texels keep their edges, as those of blocks do."),
    NUMBER(shininess, 0, 0, 1024, "The specular exponent; 0 is matt."),
    FLAG(unlit, false, "Shows its own colours in any light."),
    FLAG(visible, true, "Whether it is drawn."),
    FLAG(casts_shadow, true, "Whether it shades others from the sun."),
    {FIELD(animation, TEXT, "The name of one of the model's animations; empty for its first.")},
    NUMBER(animation_speed, 1, -100, 100, "0 holds the animation."),
    NUMBER(animation_time, 0, 0, 0, "Seconds into the animation."),
    FLAG(animation_loops, true, "Otherwise it stops at its end."),
};
#undef STRUCT

#define STRUCT AshLamp
#define LAMP_FIELDS(ambient_share)                                                                 \
    {FIELD(color, COLOR, "Of the light."), WHITE},                                                 \
        NUMBER(ambient, ambient_share, 0, 100, "Strength on every face alike."),                   \
        NUMBER(diffuse, 1, 0, 100, "Strength on the faces that are turned to it."),                \
        NUMBER(specular, 1, 0, 100, "Strength of highlights.")
static const AshField DIRECTIONAL_LIGHT[] = {LAMP_FIELDS(0.25)};
static const AshField POINT_LIGHT[] = {
    LAMP_FIELDS(0.05),
    NUMBER(constant, 1, 0, 100, "Divides the light at any distance."),
    NUMBER(linear, 0.14, 0, 100, "Divides the light, times the distance."),
    NUMBER(quadratic, 0.07, 0, 100, "Divides the light, times the distance squared."),
};
#undef STRUCT

#define STRUCT AshLens
static const AshField CAMERA[] = {
    {FIELD(projection, CHOICE, "Whether far things look smaller."),
     CHOICES("perspective", "orthographic")},
    NUMBER(fov, 72, 1, 170, "Perspective: vertical degrees."),
    NUMBER(height, 20, 0.01, 10000,
           "Orthographic: blocks from the bottom of the picture to the top."),
    FLAG(active, true, "The game is seen through the first active camera."),
};
#undef STRUCT

#define STRUCT AshBody
static const AshField BODY[] = {
    {FIELD(kind, CHOICE, "Falls and collides; only stops others; or only reports who enters."),
     CHOICES("dynamic", "fixed", "trigger")},
    {FIELD(size, VEC3, "Of the box, before the entity's scale."), .initial.vec3 = {1, 1, 1},
     .max = 1e6},
    {FIELD(offset, VEC3, "From the entity to the centre of the box."), .min = -1e6, .max = 1e6},
    {FIELD(velocity, VEC3, "Blocks a second.")},
    NUMBER(gravity, 1, -100, 100, "Times the environment's."),
    NUMBER(friction, 4, 0, 60, "How fast it slows on the ground, per second."),
    NUMBER(bounce, 0, 0, 1, "The share of its speed that it keeps after a hit."),
    NUMBER(step_height, 0, 0, 16, "Of a ledge that it climbs without jumping."),
    {FIELD(on_ground, BOOL, "Whether it stood on something in the last step."), .transient = true},
};
#undef STRUCT

#define STRUCT AshScript
static const AshField SCRIPT[] = {
    PATH(file, SCRIPT, "A .lua or .py file."),
    FLAG(enabled, true, "Whether it runs."),
};
#undef STRUCT

#define STRUCT AshSmoothTerrain
static const AshField SMOOTH_TERRAIN[] = {
    {FIELD(cells, INT, "Along each side of the grid, and of the blend map."), .initial.number = 200,
     .min = 1, .max = 2048},
    NUMBER(cell_size, 2, 0.01, 1000, "Blocks along the side of a cell."),
    NUMBER(offset_y, 0, -1e6, 1e6, "The height of the grid before it is lifted."),
    PATH(blend_map, IMAGE, "Its red, green and blue mix the textures and the heights."),
    PATH(texture_r, IMAGE, "Shown where the map is red."),
    PATH(texture_g, IMAGE, "Shown where the map is green."),
    PATH(texture_b, IMAGE, "Shown where the map is blue."),
    NUMBER(height_r, 0, -10000, 10000, "Blocks that red lifts the ground by."),
    NUMBER(height_g, 0, -10000, 10000, "Blocks that green lifts the ground by."),
    NUMBER(height_b, 0, -10000, 10000, "Blocks that blue lifts the ground by."),
    FLAG(crisp, false, "Texels keep their edges, as those of blocks do."),
};
#undef STRUCT

#define STRUCT AshSound
static const AshField SOUND[] = {
    {FIELD(name, TEXT, "The name of one of the packs' sounds.")},
    PATH(file, SOUND, "A WAV or Ogg file to play instead."),
    FLAG(playing, true, "A loop plays while it is set; a single play clears it as it starts."),
    FLAG(loops, false, "Whether it repeats."),
    FLAG(everywhere, false, "Heard alike from any place, as music is."),
    NUMBER(volume, 1, 0, 1, "Times the sound's own."),
    NUMBER(pitch, 1, 0.25, 4, "2 is an octave higher, and twice as fast."),
    NUMBER(range, 0, 0, 1024, "Blocks at which it has faded away; 0 for the sound's own."),
};
#undef STRUCT

#define STRUCT AshEnvironment
static const AshField ENVIRONMENT[] = {
    {FIELD(background, CHOICE, "What lies behind everything."),
     CHOICES("color", "skybox", "day_cycle"), .initial.number = ASH_BACKGROUND_DAY_CYCLE},
    {FIELD(color, COLOR, "Of a plain background."), .initial.color = {38, 44, 56, 255}},
    PATH(skybox, ANY, "A folder of six pictures."),
    NUMBER(hour, 10, 0, 24, "The time of day; 12 is noon."),
    NUMBER(day_minutes, 0, 0, 100000, "Real minutes in a day; 0 holds the clock."),
    FLAG(clouds, true, "In the sky of the day cycle."),
    FLAG(fog, false, "Besides the haze at the edge of the view."),
    {FIELD(fog_color, COLOR, "Transparent for that of the background.")},
    NUMBER(fog_start, 20, 0, 100000, "Blocks from the camera at which the fog begins."),
    NUMBER(fog_end, 120, 0, 100000, "Blocks from the camera at which it hides everything."),
    NUMBER(gravity, 32, -1000, 1000, "Blocks a second squared."),
};
#undef STRUCT

#define DESCRIBE(key, Struct, table, text)                                                         \
    {                                                                                              \
        .name = (key), .size = sizeof(Struct), .fields = (table), .field_count = COUNT_OF(table),  \
        .help = (text)                                                                             \
    }

static const AshComponentDesc COMPONENTS[] = {
    [ASH_NAME] = DESCRIBE("name", AshName, NAME, "What it is called."),
    [ASH_TRANSFORM] = DESCRIBE("transform", AshTransform, TRANSFORM, "Where it is."),
    [ASH_RENDERABLE] = DESCRIBE("renderable", AshRenderable, RENDERABLE, "How it looks."),
    [ASH_POINT_LIGHT] = DESCRIBE("point_light", AshLamp, POINT_LIGHT, "Shines all round."),
    [ASH_DIRECTIONAL_LIGHT] = DESCRIBE("directional_light", AshLamp, DIRECTIONAL_LIGHT,
                                       "Shines everywhere, the way that the entity faces."),
    [ASH_CAMERA] = DESCRIBE("camera", AshLens, CAMERA, "Looks the way that the entity faces."),
    [ASH_BODY] = DESCRIBE("body", AshBody, BODY, "A box that falls and collides, or a trigger."),
    [ASH_SCRIPT] = DESCRIBE("script", AshScript, SCRIPT, "Its behaviour, in Lua or Python."),
    [ASH_SMOOTH_TERRAIN] = DESCRIBE("smooth_terrain", AshSmoothTerrain, SMOOTH_TERRAIN,
                                    "Endless ground, shaped and painted by a blend map."),
    [ASH_SOUND] = DESCRIBE("sound", AshSound, SOUND, "Heard from where the entity is."),
};

const AshComponentDesc *builtin_component(AshComponent component) {
    return component >= ASH_NAME && component < COUNT_OF(COMPONENTS) ? &COMPONENTS[component]
                                                                     : NULL;
}

const AshComponentDesc *ash_environment_desc(void) {
    static const AshComponentDesc desc =
        DESCRIBE("environment", AshEnvironment, ENVIRONMENT, "The sky, the fog and gravity.");
    return &desc;
}
