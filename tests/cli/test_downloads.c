/* A world, pack or project from a stranger stays in its folder, and one's own is never doubted. */
#include <endian.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "ashlar/project.h"
#include "base/file_tree.h"
#include "base/seal.h"
#include "base/text.h"
#include "content/scratch_pack.h"
#include "store/saves.h"
#include "support/program.h"

static ProgramResult run_in_scratch(const char *const *arguments, const char *input) {
    return program_run(&(ProgramDesc){arguments, .input = input, .folder = scratch_path("")});
}

#define RUN(...) run_in_scratch(WORDS(__VA_ARGS__), "")

/* The pack has a block, and a script that adds the command "ran". */
static void make_pack(const char *folder) {
    char *blocks = path_join(folder, "blocks/a.json"), *script = path_join(folder, "init.lua");
    scratch_json(blocks, "{'ruby': {'extends': 'log'}}");
    scratch_file(script, "ashlar.add_command('ran', '', function() return 'yes' end)");
    free(blocks);
    free(script);
}

static void make_world(const char *world, const char *pack) {
    make_pack(pack);
    char *folder = path_folder(scratch_path(world));
    assert_true(ash_folder_make(folder, NULL));
    free(folder);
    assert_status(RUN("new", world, "--preset", "flat", "--pack", pack), 0);
    assert_status(
        run_in_scratch(WORDS("exec", world), "set 0 70 0 ruby\nset 0 71 0 ruby[axis=x]\n"), 0);
}

/* As if it had been made on another computer. */
static void break_seals(const char *world) {
    saves_sql(scratch_path(world), "UPDATE states SET text = '0123456789abcdef', checksum = NULL "
                                   "WHERE key = 'ashlar.seals'");
}

static void assert_uses_pack(const char *const *arguments, const char *const *environment) {
    ProgramResult result = program_run(
        &(ProgramDesc){arguments, environment, "ran\nget 0 70 0\n", .folder = scratch_path("")});
    assert_contains(assert_status(result, 0), "\"ruby\"");
    assert_string_equal(result.errors, "");
}

static void assert_withholds_pack(const char *world) {
    ProgramResult result = run_in_scratch(WORDS("exec", world), "ran\ncount 0 70 0 0 71 0\n");
    assert_contains(assert_status(result, 1), "unknown command");
    assert_contains(result.output, "{\"ruby\": 2}");
    assert_contains(result.errors, "allow it with --pack DIR or --trust");
    assert_contains(result.errors, "placeholders, and kept: ruby");
}

static void link_to(const char *target, const char *name) {
    char *folder = path_folder(scratch_path(name));
    assert_true(ash_folder_make(folder, NULL));
    free(folder);
    assert_int_equal(symlink(scratch_path(target), scratch_path(name)), 0);
}

static void the_hash_of_seals_is_siphash(void **state) {
    (void)state;
    const uint64_t key[] = {0x0706050403020100, 0x0F0E0D0C0B0A0908};
    const uint8_t message[] = {0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14};
    assert_int_equal(keyed_hash(key, message, 0), 0x726FDB47DD0E0E31);
    assert_int_equal(keyed_hash(key, message, 8), 0x93F5F5799A932462);
    assert_int_equal(keyed_hash(key, message, 15), 0xA129CA6149BE45E5);
}

static void naming_a_pack_once_is_enough_wherever_the_world_goes(void **state) {
    (void)state;
    make_world("mine/world", "far/gems");
    ProgramDesc copy = {WORDS("-r", "mine", "copy"), .program = "cp", .folder = scratch_path("")};
    assert_status(program_run(&copy), 0);
    assert_uses_pack(WORDS("exec", "copy/world"),
                     WORDS("HOME=/nonexistent", "XDG_CONFIG_HOME", "XDG_DATA_HOME"));

    assert_true(ash_file_rename(scratch_path("far/gems"), scratch_path("far/old"), NULL));
    make_pack("far/gems");
    assert_status(RUN("repair", "copy/world", "-o", "copy/repaired"), 0);
    assert_uses_pack(WORDS("exec", "copy/repaired"), NULL);
}

static void a_strangers_world_reads_no_pack_outside_until_allowed(void **state) {
    (void)state;
    static const char *const CONSENTS[][2] = {{"--pack", "private/gems"}, {"--trust"}};
    const char *world = "stranger/world";
    make_world(world, "private/gems");
    for (int i = 0; i < COUNT_OF(CONSENTS); i++) {
        break_seals(world);
        assert_withholds_pack(world);
        assert_withholds_pack(world); /* saving it allowed nothing */
        assert_contains(RUN("check", world).errors, "outside its own folder");
        assert_status(RUN("check", world, CONSENTS[i][0], CONSENTS[i][1]), 0);
        assert_uses_pack(WORDS("exec", world, CONSENTS[i][0], CONSENTS[i][1]), NULL);
        assert_uses_pack(WORDS("exec", world), NULL);
    }
}

static void a_seal_holds_for_one_place(void **state) {
    (void)state;
    make_world("returned/world", "two/gems");
    make_pack("two/secret");
    saves_sql(scratch_path("returned/world"), "UPDATE packs SET folder = folder || '/../secret'");
    assert_withholds_pack("returned/world");
}

static void a_worlds_own_folder_is_open_to_it_but_not_a_link_or_the_home(void **state) {
    (void)state;
    make_world("kit/world", "kit/gems");
    break_seals("kit/world");
    assert_uses_pack(WORDS("exec", "kit/world"), NULL);
    assert_true(ash_file_rename(scratch_path("kit/gems"), scratch_path("beyond"), NULL));
    link_to("beyond", "kit/gems");
    assert_withholds_pack("kit/world");

    make_world("home/world", "home/gems");
    break_seals("home/world");
    assert_withholds_pack("home/world");
}

static int height_after_an_edit_to(const char *world_path, const char *preset, bool trust) {
    scratch_json(preset, "{'extends': 'flat', 'height': 80}");
    AshError error;
    AshWorld *world = ash_world_open(
        &(AshWorldDesc){.path = scratch_path(world_path), .threads = 1, .trust = trust}, &error);
    assert_ok(world, error);
    AshNames withheld = ash_world_withheld(world);
    ash_world_reload_if_changed(world);
    scratch_json(preset, "{'extends': 'flat', 'height': 100}");
    double patience = ash_seconds() + (withheld.count ? 0.5 : 60);
    while (!ash_world_reload_if_changed(world) && ash_seconds() < patience) usleep(20000);
    int height = ash_world_height(world, 0, 0);
    ash_names_free(&withheld);
    ash_world_close(world);
    return height;
}

static void a_preset_file_is_followed_only_where_it_was_named(void **state) {
    (void)state;
    scratch_json("drafts/high.json", "{'extends': 'flat', 'height': 80}");
    scratch_file("preview/notes", "");
    assert_status(RUN("new", "preview/world", "--preset", "drafts/high.json"), 0);
    int followed = height_after_an_edit_to("preview/world", "drafts/high.json", false);
    break_seals("preview/world");
    assert_contains(RUN("exec", "preview/world").errors, "allow it with --trust");
    assert_int_equal(height_after_an_edit_to("preview/world", "drafts/high.json", false),
                     followed - 20);
    assert_int_equal(height_after_an_edit_to("preview/world", "drafts/high.json", true), followed);
}

static void only_the_command_line_takes_a_bare_word_for_a_file(void **state) {
    (void)state;
    scratch_json("bare", "{'extends': 'flat'}");
    assert_status(RUN("new", "from bare", "--preset", "bare"), 0);
    scratch_json("nosy/project.json", "{'world': {'preset': 'bare'}}");
    scratch_json("nosy/scenes/main.json", "{'entities': []}");
    assert_contains(RUN("check", "nosy").errors, "unknown preset \"bare\"");
}

static void a_projects_world_has_the_projects_packs_alone(void **state) {
    (void)state;
    make_world("game/world", "sealed/gems");
    scratch_json("game/project.json", "{'world': {'file': 'world'}}");
    scratch_json("game/scenes/main.json", "{'entities': []}");
    assert_contains(RUN("check", "game").errors, "placeholders, and kept: ruby");
}

static void no_file_of_a_project_is_read_through_a_link_that_leads_out(void **state) {
    (void)state;
    static const struct {
        const char *link, *file, *text;
    } CASES[] = {
        {.link = "pack.json"},
        {.link = "sky.json"},
        {.link = "import.json"},
        {.link = "init.lua"},
        {.link = "blocks/a.json"},
        {.link = "presets/default.json"},
        {.link = "textures/stone.png"},
        {.link = "shaders/sky.glsl"},
        {.link = "scenes/second.json"},
        {"font.ttf", "pack.json", "{'font': 'font.ttf'}"},
        {"sounds/a.wav", "sounds/a.json", "{'bell': {'files': 'a.wav'}}"},
        {"models/a.mtl", "models/a.obj", "mtllib a.mtl\nv 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\n"},
        {"world", "project.json", "{'world': {'file': 'world'}}"},
    };
    scratch_file("secret", "password");
    for (int i = 0; i < COUNT_OF(CASES); i++) {
        scratch_json("linked/project.json", "{}");
        scratch_json("linked/scenes/main.json", "{'entities': []}");
        char *link = path_join("linked", CASES[i].link);
        char *file = CASES[i].file ? path_join("linked", CASES[i].file) : NULL;
        if (file) scratch_json(file, CASES[i].text);
        link_to("secret", link);
        ProgramResult result = RUN("check", "linked");
        assert_status(result, 1);
        assert_contains(result.errors, path_name(link));
        assert_null(strstr(result.errors, "password"));
        assert_contains(result.errors, "leads outside");
        tree_remove(scratch_path("linked"));
        free(file);
        free(link);
    }
}

static void lua_requires_no_file_through_a_link_that_leads_out(void **state) {
    (void)state;
    scratch_file("outside.lua", "print('password')");
    scratch_file("prying/init.lua", "require('inside')");
    link_to("outside.lua", "prying/inside.lua");
    assert_status(RUN("new", "pried", "--preset", "flat", "--pack", "prying"), 0);
    assert_contains(RUN("exec", "pried").errors, "there is no inside.lua");
}

static void a_pipe_in_a_pack_is_refused_and_not_waited_for(void **state) {
    (void)state;
    make_pack("piped");
    assert_int_equal(mkfifo(scratch_path("piped/pack.json"), S_IRUSR | S_IWUSR), 0);
    assert_refused(RUN("new", "never", "--pack", "piped"), 1, "neither a file nor a folder");
}

static void a_bundle_leaves_out_what_links_lead_out_to(void **state) {
    (void)state;
    scratch_json("gift/project.json", "{'id': '../../escape'}");
    scratch_json("gift/scenes/main.json", "{'entities': []}");
    scratch_file("papers/diary", "password");
    link_to("papers/diary", "gift/notes");
    link_to("papers", "gift/more");
    assert_status(RUN("bundle", "gift", "-o", "wrapped"), 0);
    AshNames files = tree_list_all(scratch_path("wrapped/game"));
    assert_int_equal(files.count, 2);
    ash_names_free(&files);

    AshProblems problems = {0};
    AshProject *project =
        ash_project_open(&(AshProjectDesc){.path = scratch_path("gift")}, &problems);
    char *saves = ash_project_save_folder(project, NULL);
    assert_contains(saves, "/ashlar/projects/______escape-");
    free(saves);
    ash_project_close(project);
}

static void assert_untouched(const char *path) {
    char *text = ash_file_read_text(path, NULL);
    assert_non_null(text);
    assert_string_equal(text, "precious");
    free(text);
}

static void side_files_that_are_links_are_not_followed(void **state) {
    (void)state;
    static const char *const LINKS[] = {"sides-journal", "sides-wal", "sides-shm"};
    const char *victim = scratch_file("victim", "precious");
    assert_status(RUN("new", "sides", "--preset", "flat"), 0);
    saves_sql(scratch_path("sides"), "PRAGMA journal_mode = WAL");
    for (int i = 0; i < COUNT_OF(LINKS); i++) {
        link_to("victim", LINKS[i]);
        assert_refused(RUN("exec", "sides"), 1, LINKS[i]);
        assert_refused(RUN("repair", "sides", "-o", "never"), 1, LINKS[i]);
        assert_untouched(victim);
        assert_true(ash_file_remove(scratch_path(LINKS[i]), NULL));
    }
}

/* The end of a journal may name a "super-journal", which SQLite deletes once it has played it. */
static void write_journal_naming(const char *path, const char *named) {
    static const uint8_t MARK[] = {0xD9, 0xD5, 0x05, 0xF9, 0x20, 0xA1, 0x63, 0xD7};
    enum { HEADER_BYTES = 1024 };
    uint32_t sum = 0;
    for (const char *letter = named; *letter; letter++) sum += (uint8_t)*letter;
    uint32_t numbers[] = {htobe32((uint32_t)strlen(named)), htobe32(sum)};
    Text journal = {0};
    text_add_bytes(&journal, MARK, 1);
    text_add_bytes(&journal, (uint8_t[HEADER_BYTES]){0}, HEADER_BYTES);
    text_add(&journal, named);
    text_add_bytes(&journal, numbers, sizeof numbers);
    text_add_bytes(&journal, MARK, sizeof MARK);
    assert_true(ash_file_write(path, journal.chars, journal.length, NULL));
    free(journal.chars);
}

static void a_journal_cannot_have_another_file_deleted(void **state) {
    (void)state;
    const char *victim = scratch_file("named", "precious");
    assert_status(RUN("new", "crashed", "--preset", "flat"), 0);
    write_journal_naming(scratch_path("crashed-journal"), victim);
    ProgramResult played = RUN("exec", "crashed");
    assert_status(RUN("check", "crashed"), 1);
    assert_status(RUN("repair", "crashed", "-o", "never"), 1);
    assert_untouched(victim);
    assert_refused(played, 1, "crashed-journal");
}

static void no_code_in_a_worlds_tables_runs(void **state) {
    (void)state;
    const char *world = scratch_path("wired");
    assert_status(RUN("new", world, "--preset", "flat"), 0);
    saves_sql(world, "CREATE TABLE fired (a); CREATE TRIGGER t AFTER INSERT ON sections BEGIN "
                     "INSERT INTO fired VALUES (1); END");
    assert_status(run_in_scratch(WORDS("exec", world), "set 0 70 0 stone\n"), 0);
    assert_int_equal(saves_sql(world, "SELECT count(*) FROM sections"), 1);
    assert_int_equal(saves_sql(world, "SELECT count(*) FROM fired"), 0);

    saves_sql(world,
              "DROP TABLE packs; CREATE VIEW packs (position, folder) AS "
              "WITH RECURSIVE n(i) AS (SELECT 1 UNION SELECT i + 1 FROM n) SELECT i, i FROM n");
    assert_refused(RUN("exec", world), 1, "damaged");
}

static void allowing_a_pack_does_not_allow_its_python(void **state) {
    (void)state;
    char *script = string_format("open('%s', 'w').close()\n", scratch_path("python ran"));
    scratch_file("snake/init.py", script);
    free(script);
    scratch_json("snake/project.json", "{}");
    scratch_json("snake/scenes/main.json", "{'entities': []}");
    assert_status(RUN("new", "snake/world", "--preset", "flat", "--pack", "snake"), 0);
    RUN("exec", "snake/world");
    RUN("check", "snake");
    assert_false(ash_file_info(scratch_path("python ran")).exists);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_hash_of_seals_is_siphash),
        cmocka_unit_test(naming_a_pack_once_is_enough_wherever_the_world_goes),
        cmocka_unit_test(a_strangers_world_reads_no_pack_outside_until_allowed),
        cmocka_unit_test(a_seal_holds_for_one_place),
        cmocka_unit_test(a_worlds_own_folder_is_open_to_it_but_not_a_link_or_the_home),
        cmocka_unit_test(a_preset_file_is_followed_only_where_it_was_named),
        cmocka_unit_test(only_the_command_line_takes_a_bare_word_for_a_file),
        cmocka_unit_test(a_projects_world_has_the_projects_packs_alone),
        cmocka_unit_test(no_file_of_a_project_is_read_through_a_link_that_leads_out),
        cmocka_unit_test(lua_requires_no_file_through_a_link_that_leads_out),
        cmocka_unit_test(a_pipe_in_a_pack_is_refused_and_not_waited_for),
        cmocka_unit_test(a_bundle_leaves_out_what_links_lead_out_to),
        cmocka_unit_test(side_files_that_are_links_are_not_followed),
        cmocka_unit_test(a_journal_cannot_have_another_file_deleted),
        cmocka_unit_test(no_code_in_a_worlds_tables_runs),
        cmocka_unit_test(allowing_a_pack_does_not_allow_its_python),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
