/* A project from anyone: the editor keeps to its folder, and runs no Python unasked. */
#include <unistd.h>

#include "ashlar/bundle.h"
#include "editor/design/form_source.h"
#include "editor/design_edits.h"
#include "editor/model/entities.h"
#include "editor/model/project_files.h"
#include "editor/model/templates.h"
#include "editor/voxels/region.h"

#define SECRET "{\"secret\": {}}"
#define SOME_BLOCKS ((AshBox){{0, 62, 0}, {1, 63, 1}})

/* A project, and beside it a folder that holds only secret.json. */
typedef struct Bench {
    Log log;
    Document *document;
    char folder[TEXT_SIZE], outside[TEXT_SIZE];
    AshError error;
} Bench;

static int open_bench(void **state) {
    static int count;
    Bench *bench = *state = allocate_zeroed(sizeof *bench);
    setenv("XDG_CONFIG_HOME", scratch_path("config"), 1);
    const char *secret = scratch_file(FORMAT("%d/game outside/secret.json", ++count), SECRET);
    text_print(bench->outside, "%s", FOLDER_OF(secret));
    bench->document = flat_project_open(FORMAT("%d/game", count), &bench->log);
    text_print(bench->folder, "%s", bench->document->folder);
    return 0;
}

/* Every test ends by showing that nothing outside was made, changed or removed. */
static int close_bench(void **state) {
    Bench *bench = *state;
    document_close(bench->document, false);
    AshNames names = ash_folder_list(bench->outside);
    char *secret = read_text_within(bench->outside, "secret.json", NULL);
    assert_int_equal(names.count, 1);
    assert_non_null(secret);
    assert_string_equal(secret, SECRET);
    ash_free(secret);
    ash_names_free(&names);
    log_clear(&bench->log);
    free(bench);
    return 0;
}

static void link_out(const Bench *bench, const char *path, const char *target) {
    const char *link = JOINED(bench->folder, path);
    ash_file_remove(link, NULL);
    assert_true(ash_folder_make(FOLDER_OF(link), NULL));
    assert_int_equal(symlink(JOINED(bench->outside, target), link), 0);
}

static void assert_refused(Bench *bench, bool succeeded) {
    assert_false(succeeded);
    assert_contains(bench->error.message, "link");
    bench->error = (AshError){""};
}

static void reopen(Bench *bench, bool recovers) {
    document_close(bench->document, recovers);
    log_clear(&bench->log);
    DocumentDesc desc = {bench->folder, .threads = 1, .recovers = recovers, .log = &bench->log};
    bench->document = document_open(&desc, &bench->error);
    assert_ok(bench->document, bench->error);
}

static bool write_file(Bench *bench, const char *path, const char *text) {
    bool written = document_write_file(bench->document, "Write", path, text,
                                       text ? strlen(text) : 0, &bench->error);
    document_end_step(bench->document);
    return written;
}

static void no_file_is_read_or_written_through_a_link(void **state) {
    Bench *bench = *state;
    Document *document = bench->document;
    AshError *error = &bench->error;
    link_out(bench, "file.lua", "secret.json");
    link_out(bench, "folder", "");
    link_out(bench, "dangling.lua", "new.lua");
    link_out(bench, "no_folder", "new");
    for (const char *const *path = TEXTS("file.lua", "FILE.lua", "folder/new.lua", "folder/a/b.lua",
                                         "dangling.lua", "no_folder/a.lua");
         *path; path++) {
        assert_refused(bench, document_open_draft(document, *path, error));
        assert_refused(bench, write_file(bench, *path, "mine"));
        assert_refused(bench, write_file(bench, *path, NULL));
        assert_refused(bench, create_script(document, *path, error));
        assert_refused(bench, document_save_as(document, *path, error));
    }
    assert_refused(bench, write_file(bench, "folder/secret.json", NULL));
    assert_null(document_undo_label(document));
}

static void typed_names_stay_text_and_stay_inside(void **state) {
    Bench *bench = *state;
    Document *document = bench->document;
    for (const char *const *path =
             TEXTS("../game outside/new.lua", "a/../../game outside/new.lua",
                   "..\\game outside\\new.lua", JOINED(bench->outside, "new.lua"));
         *path; path++) {
        assert_false(create_script(document, *path, NULL));
        assert_false(document_save_as(document, *path, NULL));
    }
    assert_null(document_open_draft(document, "../game outside/secret.json", NULL));
    assert_false(region_save(document, SOME_BLOCKS, "structures/../../game outside/a.json", NULL));

    const char *odd = "%s%n \"$(x)\" ##";
    assert_ok(document_set_project_key(document, "name", QUOTED(odd), &bench->error), bench->error);
    assert_string_equal(ash_project_info(document->project)->name, odd);
    assert_ok(create_script(document, FORMAT("%s.lua", odd), &bench->error), bench->error);
    assert_true(ash_file_info(FORMAT("%s/%s.lua", bench->folder, odd)).exists);
    Form form = {.kind = FORM_PRESET};
    form_open(&form, document, odd);
    assert_string_equal(ash_json_string(form.own, "extends", ""), odd);
    form_close(&form);
}

static void a_listing_keeps_only_the_links_that_stay_inside(void **state) {
    Bench *bench = *state;
    link_out(bench, "images", "");
    link_out(bench, "scenes/secret.json", "secret.json");
    link_out(bench, "scenes/same.json", "../game/scenes/main.json");
    ProjectFiles files = {0};
    project_files_scan(&files, bench->folder, &bench->log);
    assert_int_equal(files.all.count, 4);
    assert_non_null(project_files_find(&files, "scenes/same.json"));
    assert_int_equal(bench->log.faults, 2);
    project_files_free(&files);
    assert_non_null(document_open_draft(bench->document, "scenes/same.json", NULL));

    const char *copy = FORMAT("%s copy", bench->folder);
    assert_true(template_create(&(Template){.folder = bench->folder}, copy, "Copy", NULL));
    assert_false(ash_file_info(JOINED(copy, "scenes/secret.json")).exists);
    assert_true(ash_file_remove(JOINED(bench->folder, "scenes/secret.json"), NULL));
    assert_true(ash_file_remove(JOINED(bench->folder, "images"), NULL));
    link_out(bench, "notes", "");
    AshProblems problems = {0};
    ash_bundle_write(bench->document->project, FORMAT("%s bundle", bench->folder), &problems);
    assert_ok(ash_problems_finish(&problems, &bench->error), bench->error);
    assert_false(ash_file_info(FORMAT("%s bundle/game/notes", bench->folder)).exists);
}

static void a_world_is_neither_opened_nor_saved_through_a_link(void **state) {
    Bench *bench = *state;
    link_out(bench, "world.ashlar", "new.ashlar");
    assert_true(document_run_command(bench->document, "set 0 64 0 glass"));
    assert_refused(bench, document_save(bench->document, &bench->error));
    assert_true(document_is_dirty(bench->document));
    assert_true(ash_file_remove(JOINED(bench->folder, "world.ashlar"), NULL));
    assert_ok(document_save(bench->document, &bench->error), bench->error);

    const char *theirs = JOINED(bench->outside, "theirs.ashlar");
    assert_true(ash_world_rename(JOINED(bench->folder, "world.ashlar"), theirs, NULL));
    link_out(bench, "world.ashlar", "theirs.ashlar");
    reopen(bench, false);
    assert_null(bench->document->world);
    assert_contains(bench->log.entries.items[0].text, "link");
    assert_true(ash_world_delete(theirs, NULL));
}

static void links_that_appear_later_stop_undo_saving_and_recovery(void **state) {
    Bench *bench = *state;
    assert_true(write_file(bench, "a.lua", "first") && write_file(bench, "a.lua", "second"));
    text_buffer_insert(&document_open_draft(bench->document, "a.lua", NULL)->buffer, "unsaved");
    link_out(bench, "a.lua", "secret.json");
    assert_refused(bench, document_undo(bench->document, &bench->error));
    assert_true(document_run_command(bench->document, "create cube"));
    assert_ok(document_autosave(bench->document, &bench->error), bench->error);

    link_out(bench, "scenes/main.json", "secret.json");
    reopen(bench, true);
    const Draft *draft = bench->document->drafts.items[0];
    assert_string_equal(draft->saved, "");
    assert_string_equal(draft->buffer.text, "unsavedsecond");
    assert_refused(bench, document_save(bench->document, &bench->error));
    link_out(bench, "project.json", "secret.json");
    assert_refused(bench,
                   document_set_project_key(bench->document, "name", "\"a\"", &bench->error));
}

static void imports_and_exports_land_inside(void **state) {
    Bench *bench = *state;
    Document *document = bench->document;
    char path[TEXT_SIZE];
    link_out(bench, "chosen.json", "secret.json"); /* picking a file is consent to read it */
    assert_ok(import_file(document, JOINED(bench->folder, "chosen.json"), path, &bench->error),
              bench->error);
    assert_string_equal(path, "files/chosen.json");
    link_out(bench, "scripts", "");
    assert_refused(bench, import_file(document, scratch_file("a.lua", ""), path, &bench->error));

    link_out(bench, "a.mtl", "secret.json");
    link_out(bench, "b_textures", "");
    assert_refused(bench, region_save(document, SOME_BLOCKS, "a.obj", &bench->error));
    assert_refused(bench, region_save(document, SOME_BLOCKS, "b.obj", &bench->error));
    assert_false(info_within(bench->folder, "a.obj").exists);
    assert_ok(region_save(document, SOME_BLOCKS, "c.obj", &bench->error), bench->error);
    assert_true(info_within(bench->folder, "c_textures/0.png").exists);
    assert_true(document_undo(document, NULL));
    assert_false(info_within(bench->folder, "c.mtl").exists);
}

static void the_designers_see_nothing_outside(void **state) {
    Bench *bench = *state;
    link_out(bench, "presets/flat.json", "secret.json");
    link_out(bench, "blocks", "");
    link_out(bench, "maps", "");
    AshNames blocks = source_own_blocks(bench->document),
             maps = source_file_names(bench->document, "maps", false);
    assert_int_equal(blocks.count, 0);
    assert_int_equal(names_index(&maps, "secret"), -1);
    ash_names_free(&maps);

    Form form = {.kind = FORM_PRESET};
    form_open(&form, bench->document, "flat");
    assert_null(form.own);
    assert_contains(bench->log.entries.items[0].text, "link");
    form.kind = FORM_BLOCK;
    form_open(&form, bench->document, "stone");
    assert_false(form_create(&form, "ruby", NULL));
    form_close(&form);
}

static void python_waits_for_consent(void **state) {
    Bench *bench = *state;
    Document *document = bench->document;
    const char *script = FORMAT("open(%s, 'w').close()\nfields = {'speed': 1}\n",
                                QUOTED(JOINED(bench->outside, "ran")));
    assert_true(write_file(bench, "a.py", script));
    assert_true(document_run_command(document, "create cube"));
    entities_attach_script(document, "a.py");
    ash_free(ash_script_fields(document->scene, "a.py", NULL)); /* as the inspector does */
    assert_ok(document_play(document, &bench->error), bench->error);
    document_step(document);
    document_stop(document);
    assert_contains(bench->log.entries.items[bench->log.entries.count - 1].text, "Python");
}

#define TEST(name) cmocka_unit_test_setup_teardown(name, open_bench, close_bench)

int main(void) {
    const struct CMUnitTest tests[] = {
        TEST(no_file_is_read_or_written_through_a_link),
        TEST(typed_names_stay_text_and_stay_inside),
        TEST(a_listing_keeps_only_the_links_that_stay_inside),
        TEST(a_world_is_neither_opened_nor_saved_through_a_link),
        TEST(links_that_appear_later_stop_undo_saving_and_recovery),
        TEST(imports_and_exports_land_inside),
        TEST(the_designers_see_nothing_outside),
        TEST(python_waits_for_consent),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
