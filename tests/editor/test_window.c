/* The editor in a real window, worked by mouse and keyboard. */
#include <SDL.h>
#include <math.h>
#include <signal.h>
#include <string.h>

#include "ashlar/content.h"
#include "ashlar/project.h"
#include "editor/driver.h"
#include "editor/editor.h"

#define START_TITLE "Ashlar editor"

static void quit(Program *editor) {
    PRESS("ctrl+q");
    assert_status(program_finish(editor, 0), 0);
}

static void create(const char *kind) {
    driver_click("Menu/Create");
    driver_click(kind);
}

static void drag_by(const char *name, int x, int y) {
    Spot from = driver_find(name);
    driver_drag(from, (Spot){from.x + x, from.y + y});
}

static AshScene *load_scene(const char *folder) {
    AshProblems problems = {0};
    AshError error;
    AshScene *scene = ash_scene_load(NULL, FORMAT("%s/scenes/main.json", folder), &problems);
    assert_ok(ash_problems_finish(&problems, &error), error);
    return scene;
}

static int64_t count_blocks(const char *folder, AshVec3 near, const char *name) {
    AshError error;
    AshWorld *world = ash_world_open(
        &(AshWorldDesc){.path = FORMAT("%s/world.ashlar", folder), .read_only = true}, &error);
    assert_ok(world, error);
    const AshContent *content = ash_world_content(world);
    AshBlock block;
    assert_ok(ash_block_find(content, name, &block, &error), error);
    int64_t *counts = allocate_zeroed((size_t)ash_block_count(content) * sizeof *counts);
    AshCell at = ash_cell_at(near);
    ash_world_count(world,
                    (AshBox){{at.x - 24, at.y - 12, at.z - 24}, {at.x + 24, at.y + 12, at.z + 24}},
                    counts);
    int64_t count = counts[block];
    free(counts);
    ash_world_close(world);
    return count;
}

/* Making a game */

static void add_a_cube_and_a_light(void) {
    create("Point light");
    driver_fill("Position Y", "75");
    create("Cube");
    driver_fill("Position X", "2");
    driver_fill("Position Y", "70");
    drag_by("Gizmo Y", 0, -80);
    PRESS("r", "y");
    drag_by("Gizmo centre", 104, 0); /* e to the 104/150 is 2 */
    PRESS("F2");
    TYPE("Spinner");
    PRESS("Return");
}

static void attach_a_script(void) {
    driver_click("Renderable/Renderable");
    driver_click("Add component");
    driver_click("Add/Script");
    driver_click("Script/File");
    driver_click("New script…");
    TYPE("spin");
    PRESS("Return");
    driver_find("scripts/spin.lua/Text/Page");
    PRESS("ctrl+End", "Up", "Up", "End", "Return");
    TYPE("ashlar.set_block(2, 78, -70, 'obsidian'); nothing()");
    driver_fill("Fields/Speed", "45");
    driver_click("Tabs/Scene");
}

static void paint(const char *block, int y) {
    PRESS("p");
    driver_fill("Voxels/Search", block);
    driver_click(block);
    Spot view = driver_find("Scene/View");
    driver_drag((Spot){view.x - 90, view.y + y}, (Spot){view.x + 90, view.y + y});
}

static void play_and_follow_the_error(void) {
    driver_click("Tabs/Log");
    driver_click("Scene/Play");
    driver_find("Tree/Player");
    driver_find("Entries/scripts/spin.lua:9:*");
    PRESS("F6");
    driver_fill("Log/Command", "get 2 78 -70");
    driver_find("\"obsidian\"*");
    driver_click("Scene/Stop");
    assert_int_equal(driver_count("Tree/Player"), 0);
    driver_click("Entries/scripts/spin.lua:9:*");
    driver_find("Line 9");
    driver_click("Tabs/Scene");
}

static void check_the_files(const char *folder) {
    AshScene *scene = load_scene(folder);
    assert_int_equal(ash_scene_entity_count(scene), 4);
    AshEntity cube = ash_scene_find(scene, "Spinner"), light = ash_scene_find(scene, "Point light");
    assert_non_null(ash_entity_get(scene, light, ASH_POINT_LIGHT));
    assert_true(ash_entity_transform(scene, light)->position.y == 75);
    AshTransform transform = *ash_entity_transform(scene, cube);
    assert_true(transform.position.x == 2 && transform.position.y > 70);
    assert_true(transform.position.z == ash_entity_transform(scene, light)->position.z);
    assert_true(transform.rotation.y == 0);
    assert_true(transform.scale.x == 2 && transform.scale.y == 2);
    assert_string_equal(((AshScript *)ash_entity_get(scene, cube, ASH_SCRIPT))->file,
                        "scripts/spin.lua");
    assert_true(ash_entity_property(scene, cube, "speed").number == 45);
    ash_scene_destroy(scene);

    assert_true(count_blocks(folder, transform.position, "bricks") >= 3);
    assert_int_equal(count_blocks(folder, transform.position, "hay"), 0);
    assert_int_equal(count_blocks(folder, transform.position, "obsidian"), 0);
}

static double saved_height(const char *folder) {
    AshScene *scene = load_scene(folder);
    double height = ash_entity_transform(scene, ash_scene_find(scene, "Spinner"))->position.y;
    ash_scene_destroy(scene);
    return height;
}

static void a_game_is_made_tried_saved_and_reopened(void **state) {
    (void)state;
    const char *folder = scratch_path("home/Ashlar/First game");
    Program *editor = driver_launch(NULL, START_TITLE);
    driver_click("Voxel world");
    driver_fill("New/Name", "First game");
    add_a_cube_and_a_light();
    attach_a_script();
    paint("bricks", 90);
    paint("hay", 140);
    play_and_follow_the_error();
    PRESS("ctrl+z", "ctrl+z"); /* playing saved the script; and the hay */
    desktop_wait_for_title("main.json* - First game - Ashlar");
    PRESS("ctrl+s");
    desktop_wait_for_title("main.json - First game - Ashlar");
    quit(editor);
    check_the_files(folder);
    double height = saved_height(folder);

    editor = driver_launch(NULL, START_TITLE);
    driver_click("Recent/First game");
    driver_click("Tree/Spinner");
    drag_by("Gizmo Y", 0, 40); /* snapping is remembered */
    PRESS("ctrl+q");
    driver_click("Cancel");
    PRESS("ctrl+q");
    driver_click("Save your changes?/Save");
    assert_status(program_finish(editor, 0), 0);
    check_the_files(folder);
    assert_true(saved_height(folder) < height - 0.9 && fmod(saved_height(folder), 0.5) == 0);
}

/* A large scene, and a crash */

static const char *make_large_project(int count) {
    const char *folder = scratch_path("Large");
    AshError error;
    assert_ok(ash_project_create(&(AshProjectInfo){.folder = folder}, &error), error);
    AshScene *scene = load_scene(folder);
    for (int i = ash_scene_entity_count(scene); i < count; i++) {
        AshEntity entity = ash_entity_create(scene, FORMAT("Crate %d", i), 0);
        ash_entity_add(scene, entity, ASH_RENDERABLE);
        ash_entity_transform(scene, entity)->position = (AshVec3){2 * i, 0, -2};
    }
    assert_ok(ash_scene_save(scene, FORMAT("%s/scenes/main.json", folder), &error), error);
    ash_scene_destroy(scene);
    return folder;
}

static void a_large_scene_is_edited_and_recovered_after_a_crash(void **state) {
    (void)state;
    const char *folder = make_large_project(10000);
    setenv("XDG_DATA_HOME", scratch_path("data"), 1);
    Program *editor = driver_launch(folder, "main.json - Large - Ashlar");
    assert_in_range(driver_count("Tree/Crate*"), 10, 30); /* only the rows in view are drawn */
    driver_click("Tabs/Statistics");
    driver_fill("Hierarchy/Search", "crate 999");
    driver_click("Tree/Crate 9991");
    XDOTOOL("keydown", "shift");
    driver_click("Tree/Crate 9993");
    XDOTOOL("keyup", "shift");
    driver_find("Pictures drawn: 1"); /* none of that has changed the 3D view */
    driver_drag(driver_find("Tree/Crate 9992"), driver_find("Tree/Crate 9999"));
    driver_find("Pictures drawn: 2");
    for (double start = ash_seconds(); !document_has_autosave(folder);)
        keep_waiting(start, "the autosave");
    assert_status(program_finish(editor, SIGKILL), 128 + SIGKILL);

    editor = driver_launch(folder, START_TITLE);
    driver_click("Recover");
    desktop_wait_for_title("main.json* - Large - Ashlar");
    PRESS("ctrl+s");
    quit(editor);
    assert_false(document_has_autosave(folder));
    AshScene *scene = load_scene(folder);
    for (int i = 9990; i <= 9994; i++) {
        AshEntity entity = ash_scene_find(scene, FORMAT("Crate %d", i));
        AshEntity parent = i > 9990 && i < 9994 ? ash_scene_find(scene, "Crate 9999") : 0;
        assert_int_equal(ash_entity_parent(scene, entity), parent);
        assert_true(ash_entity_pose(scene, entity).position.x == 2 * i);
    }
    ash_scene_destroy(scene);
}

static void assert_labels_are_text(GuiSession *gui) {
    gui_session_begin(gui, false);
    gui_button("", 0, false);
    float padding = gui_last_area().width;
    for (const char *const *label = TEXTS("a##b", "###c", "%s%n%d"); *label; label++) {
        gui_button(*label, 0, false);
        assert_true(gui_last_area().width == padding + gui_text_width(*label, -1));
    }
    gui_session_end(gui);
}

/* A new scale or a new character builds the fonts again. */
static void widgets_are_drawn_whatever_the_fonts(void **state) {
    (void)state;
    enum { SIDE = 64 };
    AshError error;
    AshWindow *window =
        ash_window_open(&(AshWindowDesc){.width = SIDE, .height = SIDE, .offscreen = true}, &error);
    assert_ok(window, error);
    AshRenderer *renderer = ash_renderer_create(window, &error);
    GuiSession *gui = gui_session_open(window, &error);
    assert_ok(renderer && gui, error);
    float widths[3];
    for (int frame = 0; frame < COUNT_OF(widths); frame++) {
        gui_session_set_look(gui, THEME_DARK, frame < 2 ? 1 : 2);
        gui_draw_fill(gui_session_begin(gui, false), (AshColor){255, 0, 0, 255}, 0);
        widths[frame] = gui_text_width("ЖЖЖЖ", -1);
        gui_session_end(gui);
        AshColor *pixels = ash_renderer_read(renderer).pixels;
        assert_int_equal(pixels[SIDE * SIDE / 2 + SIDE / 2].r, 255);
        ash_free(pixels);
    }
    assert_true(widths[1] > widths[0] && widths[2] > 1.7 * widths[1]);
    assert_labels_are_text(gui);
    gui_session_close(gui);
    ash_renderer_destroy(renderer);
    ash_window_close(window);
}

/* xdotool can neither drop a file nor press a window's close button, so these come from within. */
static void a_dropped_model_is_placed_and_closing_asks(void **state) {
    (void)state;
    setenv("XDG_CONFIG_HOME", scratch_path("config"), 1);
    setenv("XDG_DATA_HOME", scratch_path("data"), 1);
    const char *folder = scratch_path("Dropped");
    const char *model =
        scratch_file("outside/big tent.obj", "v 0 -100 0\nv 100 -100 0\nv 0 0 0\nf 1 2 3\n");
    AshError error;
    assert_ok(ash_project_create(&(AshProjectInfo){.folder = folder}, &error), error);
    Editor *editor = editor_open(
        &(EditorDesc){folder, .window.offscreen = true, .report = print_message}, &error);
    assert_ok(editor, error);
    static SDL_Event drop = {.drop.type = SDL_DROPFILE};
    drop.drop.file = SDL_strdup(model); /* the window frees it */
    SDL_PushEvent(&drop);
    SDL_PushEvent(
        &(SDL_Event){.window = {.type = SDL_WINDOWEVENT, .event = SDL_WINDOWEVENT_CLOSE}});
    assert_true(editor_frame(editor));
    assert_contains(editor->dialog.title, "Save your changes");
    const AshScene *scene = editor->document->scene;
    AshEntity tent = ash_scene_find(scene, "Big tent");
    assert_string_equal(((AshRenderable *)ash_entity_get(scene, tent, ASH_RENDERABLE))->model,
                        "models/big tent.obj");
    assert_true(ash_file_info(FORMAT("%s/models/big tent.obj", folder)).exists);
    assert_true(ash_entity_transform(scene, tent)->position.y == 10); /* shrunk, and on the grid */
    editor_close(editor);
}

/* Works until it is cancelled, which it has the user do once the dialog shows. */
static bool work_endlessly(Editor *editor, AshError *error) {
    static SDL_Event escape = {.key.keysym = {.scancode = SDL_SCANCODE_ESCAPE, .sym = SDLK_ESCAPE}};
    ash_entity_create(document_edit_scene(editor->document, "Work"), "Half done", 0);
    for (double start = ash_seconds(); task_report(editor, 0.5); keep_waiting(start, "Cancel")) {
        if (!editor->dialog.draw) continue;
        escape.key.state ^= SDL_PRESSED;
        escape.type = escape.key.state ? SDL_KEYDOWN : SDL_KEYUP;
        SDL_PushEvent(&escape);
    }
    assert_string_equal(editor->document->history.open.label, "Work");
    document_cancel_step(editor->document);
    return ash_fail(error, "cancelled");
}

static void long_work_shows_its_progress_and_can_be_cancelled(void **state) {
    (void)state;
    const char *folder = scratch_path("Slow");
    AshError error;
    assert_ok(ash_project_create(&(AshProjectInfo){.folder = folder}, &error), error);
    Editor *editor = editor_open(
        &(EditorDesc){folder, .window.offscreen = true, .report = print_message}, &error);
    assert_ok(editor, error);
    task_start(editor, "Working", "", work_endlessly);
    assert_true(editor_frame(editor));
    assert_null(editor->task.run);
    assert_null(editor->dialog.draw);
    assert_int_equal(editor->log.faults, 0);
    editor_close(editor);
}

static void it_says_why_it_cannot_start(void **state) {
    (void)state;
    assert_refused(RUN_ASHLAR("edit", scratch_path("nothing")), 1, "not a project");
    assert_refused(RUN_ASHLAR("edit"), 1, "no display");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_game_is_made_tried_saved_and_reopened),
        cmocka_unit_test(a_large_scene_is_edited_and_recovered_after_a_crash),
        cmocka_unit_test(widgets_are_drawn_whatever_the_fonts),
        cmocka_unit_test(a_dropped_model_is_placed_and_closing_asks),
        cmocka_unit_test(long_work_shows_its_progress_and_can_be_cancelled),
        cmocka_unit_test(it_says_why_it_cannot_start),
    };
    return cmocka_run_group_tests(tests, driver_start, desktop_stop);
}
