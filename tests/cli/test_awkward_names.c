/* Whatever a user calls a thing, the name stays text: never SQL, JSON, a path, a format or shell.
 */
#include <string.h>

#include "ashlar/parse.h"
#include "ashlar/project.h"
#include "base/file_tree.h"
#include "base/memory.h"
#include "base/text.h"
#include "game/ui/saves.h"
#include "store/saves.h"
#include "support/program.h"

#define TEN(text) text text text text text text text text text text

static const char *const NAMES[] = {
    "it's \"quoted\"",
    "%n%s%s%s %1$x",
    "../../escape",
    "-rf --help",
    "'); DROP TABLE states; --",
    "file:x?mode=memory&vfs=none#1",
    "two\nlines\t\033[2J",
    "\", \"error\": \"maps\\new.png",
    "$(touch pwned) `touch pwned` *",
    "bad \xFF\xC3 bytes",
    TEN(TEN(TEN("lông"))),
};

/* The name as JSON can hold it. The caller frees it. */
static char *as_unicode(const char *name) {
    Text text = {0};
    while (*name) text_add_character(&text, utf8_next(&name));
    return text_take(&text);
}

/* The nearest that one file's name can be. The caller frees it. */
static char *as_file_name(const char *name) {
    char *file = string_format("%.200s", name);
    for (char *slash = file; (slash = strchr(slash, '/'));) *slash = '_';
    return file;
}

static ProgramResult run_here(const char *const *arguments, const char *input) {
    return program_run(&(ProgramDesc){arguments, .input = input, .folder = scratch_path("a/b")});
}

static void assert_files_made(int count) {
    AshNames files = tree_list_all(scratch_path("a"));
    assert_int_equal(files.count, count);
    ash_names_free(&files);
}

static void as_a_world_and_its_seed(const char *name) {
    char *file = as_file_name(name), *path = path_join(scratch_path("a/b"), file);
    char *seed = string_format("--seed=%s", name);
    assert_status(run_here(WORDS("new", seed, "--preset", "flat", "--", file), ""), 0);
    assert_status(run_here(WORDS("exec", "--", file), "set 0 70 0 stone\n"), 0);
    assert_files_made(1);
    assert_int_equal(saves_sql(path, "SELECT count(*) FROM sections"), 1);
    AshWorld *world = ash_world_open(&(AshWorldDesc){.path = path, .threads = 1}, NULL);
    assert_int_equal(ash_world_seed(world), ash_parse_seed(name));
    ash_world_close(world);
    free(seed);
    free(path);
    free(file);
}

static void as_a_world_in_the_menu(const char *name) {
    Save save;
    AshError error;
    if (!save_for_name("worlds", name, &save, &error)) {
        assert_true(strlen(name) > NAME_MAX);
        return;
    }
    assert_ptr_equal(path_name(save.path), save.path + strlen("worlds/"));
    assert_string_equal(save.name, name);
}

static void as_a_preset_and_a_pack(const char *name) {
    char *preset = string_format("--preset=%s", name), *file = as_file_name(name);
    char *start = string_format("%.3s", name), *inside = string_format("a/b/%s/p.json", file);
    assert_refused(run_here(WORDS("new", "w", preset), ""), 1, start);
    assert_files_made(0);

    char *own = string_format("--preset=%s/p.json", file), *pack = string_format("--pack=%s", file);
    scratch_file(inside, "{\"extends\": \"flat\"}");
    assert_status(run_here(WORDS("new", scratch_path("a/c/w"), own, pack), ""), 0);
    ProgramResult reopened = run_here(WORDS("exec", scratch_path("a/c/w")), "");
    assert_status(reopened, 0);
    assert_string_equal(reopened.errors, "");
    free(pack);
    free(own);
    free(inside);
    free(start);
    free(file);
    free(preset);
}

static void as_a_state(const char *name) {
    AshWorldDesc desc = {.path = scratch_path("a/w"), .preset = "flat", .threads = 1};
    AshWorld *world = ash_world_create(&desc, NULL);
    ash_world_set_state(world, name, name);
    assert_true(ash_world_save(world, NULL));
    ash_world_close(world);
    world = ash_world_open(&desc, NULL);
    assert_string_equal(ash_world_state(world, name), name);
    ash_world_close(world);
}

static void as_a_project_and_an_entity(const char *name) {
    AshProjectInfo info = {.folder = scratch_path("a/project"), .name = name};
    AshError error;
    assert_ok(ash_project_create(&info, &error), error);
    AshProblems problems = {0};
    AshProject *project = ash_project_open(&(AshProjectDesc){.path = info.folder}, &problems);
    assert_ok(ash_problems_finish(&problems, &error), error);
    char *expected = as_unicode(name);
    assert_string_equal(ash_project_info(project)->name, expected);

    AshScene *scene = ash_project_load_scene(project, NULL, &problems);
    int id = ash_entity_id(scene, ash_entity_create(scene, name, 0));
    assert_ok(ash_scene_save(scene, scratch_path("a/project/scenes/main.json"), &error), error);
    ash_scene_destroy(scene);
    scene = ash_project_load_scene(project, NULL, &problems);
    assert_ok(ash_problems_finish(&problems, &error), error);
    assert_string_equal(ash_entity_name(scene, ash_scene_find_id(scene, id)), expected);
    ash_scene_destroy(scene);
    ash_project_close(project);
    free(expected);
}

static void as_a_bundle(const char *name) {
    AshProjectInfo info = {.folder = scratch_path("a/project"), .name = name};
    assert_true(ash_project_create(&info, NULL));
    char *file = as_file_name(name), *output = string_format("./%s", file);
    char *launcher = string_format("%s/%s/run", scratch_path("a/b"), file);
    assert_status(run_here(WORDS("bundle", info.folder, "-o", output), ""), 0);
    ProgramDesc run = {WORDS("--help"), .program = launcher, .folder = scratch_path("a/b")};
    assert_contains(assert_status(program_run(&run), 0), "--size");
    assert_false(ash_file_info(scratch_path("a/b/pwned")).exists);
    free(launcher);
    free(output);
    free(file);
}

static void in_commands(const char *name) {
    static const char *const STARTS[] = {
        "",      "help ",  "set 0 0 0 ",         "give ", "select ", "script ", "mode ", "time ",
        "hold ", "craft ", "set 0 0 0 log[axis="};
    Text input = {0};
    for (int i = 0; i < COUNT_OF(STARTS); i++) text_add_format(&input, "%s%s\n", STARTS[i], name);
    assert_status(run_here(WORDS("new", "w", "--preset", "flat"), ""), 0);
    char *output = string_copy(assert_status(run_here(WORDS("exec", "w"), input.chars), 1));
    int replies = 0;
    for (char *rest = output, *line; (line = strsep(&rest, "\n")) && *line; replies++) {
        AshProblems problems = {0};
        AshJson *reply = ash_json_parse("reply", line, &problems);
        assert_int_equal(ash_json_count(reply), 1);
        assert_non_null(ash_json_string(reply, "error", NULL));
        ash_json_free(reply);
    }
    assert_int_equal(replies, COUNT_OF(STARTS) * (strchr(name, '\n') ? 2 : 1));
    assert_files_made(1);
    free(output);
    free(input.chars);
}

typedef struct Use {
    void (*try_name)(const char *name);
} Use;

static void try_every_name(void **state) {
    const Use *use = *state;
    for (int i = 0; i < COUNT_OF(NAMES); i++) {
        tree_remove(scratch_path("a"));
        assert_true(ash_folder_make(scratch_path("a/b"), NULL));
        assert_true(ash_folder_make(scratch_path("a/c"), NULL));
        use->try_name(NAMES[i]);
    }
}

#define USE(function)                                                                              \
    {                                                                                              \
        .name = #function, .test_func = try_every_name, .initial_state = &(Use) {                  \
            function                                                                               \
        }                                                                                          \
    }

int main(void) {
    const struct CMUnitTest tests[] = {
        USE(as_a_world_and_its_seed),
        USE(as_a_world_in_the_menu),
        USE(as_a_preset_and_a_pack),
        USE(as_a_state),
        USE(as_a_project_and_an_entity),
        USE(as_a_bundle),
        USE(in_commands),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
