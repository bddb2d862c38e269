/* The voxel tools, the designers and bundling, by mouse and keyboard in the real window. */
#include "ashlar/content.h"
#include "ashlar/files.h"
#include "editor/design_edits.h"
#include "editor/driver.h"
#include "editor/voxels/region.h"

/* A flat project with a file to import: three lamps in a row from west to east. */
static const char *make_project(void) {
    Log log = {0};
    Document *document = flat_project_open("Hut", &log);
    AshBlock lamp = ASH_AIR;
    AshBox row = {{0, 70, 0}, {2, 70, 0}};
    assert_true(ash_block_find(ash_world_content(document->world), "lamp", &lamp, NULL));
    assert_true(region_fill(document, row, lamp, NULL));
    assert_true(region_save(document, row, "row.schem", NULL));
    document_close(document, false);
    log_clear(&log);
    return scratch_path("Hut");
}

static Spot in_view(int right, int down) {
    Spot middle = driver_find("Scene/View");
    return (Spot){middle.x + right, middle.y + down};
}

static void build(void) {
    PRESS("b", "2");
    driver_click("Blocks/sand");
    driver_drag(in_view(-200, 150), in_view(-120, 170));
    PRESS("ctrl+z");
    driver_fill("Voxels/Search", "planks");
    driver_drag(in_view(-200, 150), in_view(-120, 170));

    driver_drag(driver_find("row.schem"), in_view(150, 150));
    driver_find("Size: 3 \u00d7 1 \u00d7 1");
    PRESS("r");
    driver_find("Size: 1 \u00d7 1 \u00d7 3");
    driver_click_at(in_view(150, 150));
    driver_click("Structure\u2026");
    driver_find("OK");
    TYPE("lamps");
    PRESS("Return");
}

static void design(void) {
    driver_click("Tabs/World designer");
    driver_click("height/Kind");
    driver_click("Curve");
    Spot point = driver_find("Point 1");
    driver_drag(point, (Spot){point.x, point.y + 6});
    driver_click("Biomes");
    driver_click("plains/Rename");
    driver_find("Rename/Name");
    TYPE("meadow");
    PRESS("Return");
    driver_click("meadow/Remove");
    driver_find("this is the last good version*");
    PRESS("ctrl+z");
    driver_find("Updated in*");
    driver_click("Apply to the world\u2026");
    driver_find("Keep the builds");
    PRESS("Return");

    driver_click("Tabs/Block types");
    driver_click("Block types/Light");
    driver_fill("emission/0", "9");
}

static int64_t count_of(AshWorld *world, const char *name) {
    const AshContent *content = ash_world_content(world);
    int64_t *counts = allocate_zeroed((size_t)ash_block_count(content) * sizeof *counts);
    ash_world_count(world, (AshBox){{-64, 40, -64}, {64, 90, 64}}, counts);
    AshBlock block = ASH_AIR;
    assert_true(ash_block_find(content, name, &block, NULL));
    int64_t count = counts[block];
    free(counts);
    return count;
}

static void a_world_is_built_designed_and_bundled(void **state) {
    (void)state;
    Program *editor = driver_launch(make_project(), "main.json - Hut - Ashlar");
    build();
    design();
    PRESS("ctrl+s", "ctrl+b");
    driver_find("OK");
    PRESS("Return", "ctrl+q");
    assert_status(program_finish(editor, 0), 0);

    AshProblems problems = {0};
    AshProject *game =
        ash_project_open(&(AshProjectDesc){.path = scratch_path("Hut-bundle/game")}, &problems);
    AshError error;
    assert_ok(ash_problems_finish(&problems, &error), error);
    AshWorld *world = ash_project_open_world(game, ASH_WORLD_TO_TRY, 1, &error);
    assert_ok(world, error);
    assert_int_equal(count_of(world, "sand"), 0);
    assert_true(count_of(world, "planks") > 1);
    assert_int_equal(count_of(world, "lamp"), 3);
    assert_in_range(ash_world_height(world, 500, 500), 50, 62);
    AshBlock bricks = ASH_AIR;
    assert_true(ash_block_find(ash_world_content(world), "bricks", &bricks, NULL));
    assert_true(ash_block_info(ash_world_content(world), bricks)->emission[0] > 0);
    assert_true(ash_file_info(scratch_path("Hut-bundle/game/structures/lamps.json")).exists);
    ash_world_close(world);
    ash_project_close(game);
}

int main(void) {
    const struct CMUnitTest tests[] = {cmocka_unit_test(a_world_is_built_designed_and_bundled)};
    return cmocka_run_group_tests(tests, driver_start, desktop_stop);
}
