/* Builds with shapes, finds the result with a ray, and draws it to a PNG without any display. */
#include <ashlar/ashlar.h>
#include <stdio.h>

static bool build(AshWorld *world, AshShape shape, const char *name, AshError *error) {
    AshBlock block;
    return ash_block_find(ash_world_content(world), name, &block, error) &&
           ash_world_fill_shape(world, &shape, block, error) >= 0;
}

static bool build_tower(AshWorld *world, AshError *error) {
    AshCell foot = {0, 64, 0}, top = {0, 80, 0};
    AshShape dome = {ASH_SHAPE_SPHERE, top, .radius = 6.5};
    AshShape wall = {ASH_SHAPE_CYLINDER, foot, top, .radius = 5.5};
    AshShape beam = {ASH_SHAPE_LINE, {20, 64, 0}, top, .radius = 1};
    return build(world, dome, "glass_cyan", error) && build(world, beam, "log", error) &&
           build(world, wall, "stone_bricks", error);
}

static bool photograph(AshWorld *world, const char *path, AshError *error) {
    AshView view = {.camera = {.position = {-10, 74, 28}, .yaw = 26, .pitch = 0}, .hour = 15};
    view.graphics = ash_graphics_preset(ASH_QUALITY_MEDIUM);
    view.graphics.distance = 64;
    AshImage image = {.width = 960, .height = 540};
    bool saved =
        ash_draw_image(world, &view, &image, error) && ash_image_save_png(path, &image, error);
    ash_free(image.pixels);
    return saved;
}

int main(int argc, char **argv) {
    const char *path = argc > 1 ? argv[1] : "tower.png";
    AshError error;
    AshWorld *world = ash_world_create(&(AshWorldDesc){.preset = "flat"}, &error);
    bool is_well = world && build_tower(world, &error) && photograph(world, path, &error);
    AshRayHit hit;
    if (!is_well) {
        fprintf(stderr, "%s\n", error.message);
    } else if (ash_world_ray(world, (AshVec3){0.5, 200, 0.5}, (AshVec3){0, -1, 0}, 200, &hit)) {
        printf("%s shows a tower whose top is at y = %d\n", path, hit.cell.y);
    }
    ash_world_close(world);
    return is_well ? 0 : 1;
}
