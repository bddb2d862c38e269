/* The editor's model, without a window: undo, playing, saving and recovering. */
#include <stdio.h>
#include <string.h>
#include <utime.h>

#include "ashlar/content.h"
#include "editor/design_edits.h"
#include "editor/model/entities.h"
#include "editor/model/project_files.h"
#include "editor/model/settings.h"
#include "editor/model/templates.h"
#include "support/check.h"

#define MODELS "/usr/share/assimp/models/"

static Log messages;
static AshError error;

static int set_up(void **state) {
    (void)state;
    setenv("XDG_DATA_HOME", scratch_path("data"), 1);
    setenv("XDG_CONFIG_HOME", scratch_path("config"), 1);
    return 0;
}

static int tear_down(void **state) {
    (void)state;
    log_clear(&messages);
    return 0;
}

/* Its world has no "file", so that saving has to give it one. */
static const char *make_project(const char *name) {
    scratch_file(FORMAT("%s/project.json", name),
                 "{\n  // kept\n  \"world\": {\"preset\": \"flat\"},\n"
                 "  \"components\": {\"link\": {\"to\": {\"type\": \"entity\"},\n"
                 "                             \"note\": {\"type\": \"text\"}}}\n}\n");
    scratch_file(
        FORMAT("%s/scenes/main.json", name),
        "{\"entities\": [{\"name\": \"Camera\", \"camera\": {}, \"foreign\": {\"a\": 1}}]}");
    scratch_file(FORMAT("%s/scripts/dig.lua", name),
                 "function update(self, dt)\n  ashlar.set_block(1, 63, 1, 'air')\n"
                 "  self.entity:rotate(0, 5, 0)\nend\n");
    return scratch_path(name);
}

static Document *open_document(const char *path, bool recovers) {
    log_clear(&messages);
    Document *document = document_open(
        &(DocumentDesc){.path = path, .threads = 1, .recovers = recovers, .log = &messages},
        &error);
    assert_ok(document, error);
    return document;
}

static char *read_text(const char *folder, const char *path) {
    char *text = ash_file_read_text(FORMAT("%s/%s", folder, path), NULL);
    return text ? text : text_duplicate("(missing)");
}

static void assert_file_has(const char *folder, const char *path, const char *part) {
    char *text = read_text(folder, path);
    assert_contains(text, part);
    free(text);
}

/* The scene's file, the world's hash and the data files, as one text. */
static char *describe(const Document *document) {
    static const char *const FILES[] = {"data/0.txt", "data/1.txt", "presets/flat.json"};
    char *hash, *all, *scene = ash_scene_to_text(document->scene);
    size_t size;
    assert_ok(ash_commands_run(document->commands, "hash -24 50 -24 24 84 24", &hash, &error),
              error);
    FILE *text = open_memstream(&all, &size);
    fprintf(text, "%s%s\n", scene, hash);
    for (int i = 0; i < COUNT_OF(FILES); i++) {
        char *file = read_text(document->folder, FILES[i]);
        fprintf(text, "%s\n", file);
        free(file);
    }
    fclose(text);
    free(scene);
    free(hash);
    return all;
}

static void assert_state(const Document *document, const char *expected) {
    char *now = describe(document);
    assert_string_equal(now, expected);
    free(now);
}

static void run_command(Document *document, const char *line) {
    assert_true(document_run_command(document, line));
}

static void assert_block(const Document *document, AshCell cell, const char *name) {
    AshBlock block = ash_world_get(document->world, cell);
    assert_string_equal(ash_block_info(ash_world_content(document->world), block)->name, name);
}

/* Random edits */

static AshEntity random_entity(const AshScene *scene, Random *random) {
    AshEntity entity = 0;
    for (int i = random_int(random, 0, ash_scene_entity_count(scene)); i > 0; i--)
        entity = ash_scene_next(scene, entity);
    return entity;
}

static AshComponent random_component(const AshScene *scene, Random *random) {
    AshComponent kind = ASH_TRANSFORM;
    for (int i = random_int(random, 0, 30); i > 0; i--) {
        kind = ash_scene_next_component(scene, kind);
        if (!kind) kind = ASH_TRANSFORM;
    }
    return kind;
}

static AshValue random_value(const AshScene *scene, const AshField *field, Random *random) {
    AshValue value = {.type = field->type};
    double number = random_int(random, 1, 2);
    if (field->type == ASH_TYPE_VEC3) {
        value.vec3 = (AshVec3){number, random_real(random, 0.5, 2), 1};
    } else if (field->type == ASH_TYPE_ENTITY) {
        value.entity = random_entity(scene, random);
    } else if (field->type == ASH_TYPE_TEXT || field->type == ASH_TYPE_FILE) {
        value.text = number == 1 ? "één" : "two";
    } else if (field->type == ASH_TYPE_COLOR) {
        value.color = (AshColor){(uint8_t)random_bits(random), 2, 3, 255};
    } else if (field->type == ASH_TYPE_BOOL) {
        value.flag = number == 1;
    } else {
        value.number = number;
    }
    return value;
}

static void edit_field(Document *document, const AshComponentDesc *desc, AshComponent component,
                       Random *random) {
    const AshField *field = &desc->fields[random_int(random, 0, desc->field_count - 1)];
    AshValue value = random_value(document->scene, field, random);
    if (component) entities_set_field(document, component, field, value, NULL);
    if (!component) environment_set_field(document, field, value, NULL);
}

static void edit_file(Document *document, Random *random) {
    const char *text = random_int(random, 0, 3) ? FORMAT("%d", random_int(random, 0, 999)) : NULL;
    assert_ok(document_write_file(document, "Write",
                                  FORMAT("data/%d.txt", random_int(random, 0, 1)), text,
                                  text ? strlen(text) : 0, &error),
              error);
}

static void copy_and_paste(Document *document) {
    char *text = entities_copy(document);
    if (text) assert_ok(entities_paste(document, text, &error), error);
    free(text);
}

static void edit_at_random(Document *document, Random *random) {
    const AshScene *scene = document->scene;
    selection_set(&document->selection, random_entity(scene, random));
    if (random_int(random, 0, 1)) selection_add(&document->selection, random_entity(scene, random));
    AshEntity other = random_entity(scene, random);
    AshComponent kind = random_component(scene, random);
    bool is_large = ash_scene_entity_count(scene) > 40;
    switch (is_large ? 0 : random_int(random, 0, 16)) {
    case 0:
        entities_delete(document);
        break;
    case 1:
        entities_duplicate(document);
        break;
    case 2:
        copy_and_paste(document);
        break;
    case 3:
        entities_rename(document, other, FORMAT("n%d", random_int(random, 0, 9)));
        break;
    case 4:
        entities_reparent(document, other, ash_entity_first_child(scene, other), NULL);
        break;
    case 5:
        entities_add_component(document, kind);
        break;
    case 6:
        entities_remove_component(document, kind);
        break;
    case 7:
        entities_reset_component(document, kind);
        break;
    case 8:
        edit_field(document, ash_environment_desc(), 0, random);
        break;
    case 9:
    case 14:
        design_edit_at_random(document, random);
        break;
    case 10:
        run_command(document, FORMAT("fill 0 62 0 %d 66 2 bricks", random_int(random, -9, 9)));
        break;
    case 11:
        edit_file(document, random);
        break;
    case 12:
        entities_attach_script(document, "scripts/dig.lua");
        entities_set_property(document, &(AshField){.name = "target", ASH_TYPE_ENTITY},
                              (AshValue){ASH_TYPE_ENTITY, .entity = other});
        break;
    case 13:
        entities_add_component(document, kind);
        edit_field(document, ash_component_desc(scene, kind), kind, random);
        break;
    default:
        entities_create(document, &ENTITY_KINDS[random_int(random, 0, 9)], other,
                        (AshVec3){1, 2, 3});
    }
    document_end_step(document);
}

/* Edits, mixed with undo and redo. Every state on the way back and forth must be as it first was.
 */
static void try_seed(const char *folder, uint64_t seed) {
    enum { EDITS = 80 };
    Random random = {seed};
    Document *document = open_document(folder, false);
    const UndoHistory *history = &document->history;
    char *states[2 * EDITS + 1] = {describe(document)};
    for (int i = 0; i < EDITS; i++) {
        int choice = random_int(&random, 0, 9), before = history->done;
        if (choice < 2) {
            (choice ? document_undo : document_redo)(document, NULL);
        } else {
            edit_at_random(document, &random);
            for (int step = before + 1; step <= history->done; step++)
                text_replace(&states[step], NULL);
            if (history->done > before) states[history->done] = describe(document);
        }
        if (states[history->done]) assert_state(document, states[history->done]);
    }
    assert_true(history->done > EDITS / 3);
    for (int pass = 0; pass < 3; pass++) {
        while ((pass % 2 ? document_redo : document_undo)(document, NULL)) {
            if (states[history->done]) assert_state(document, states[history->done]);
        }
    }
    assert_int_equal(history->done, 0);
    assert_false(document_is_dirty(document));
    for (int i = 0; i < COUNT_OF(states); i++) free(states[i]);
    document_close(document, false);
}

static void any_edits_all_undone_give_the_same_scene_and_world(void **state) {
    (void)state;
    const char *folder = make_project("random");
    for (uint64_t seed = 1; seed <= 5; seed++) try_seed(folder, seed);
}

static void a_drag_is_one_step_and_can_be_cancelled(void **state) {
    (void)state;
    Document *document = open_document(make_project("drag"), false);
    char *before = describe(document);
    for (int cancels = 0; cancels < 2; cancels++) {
        for (int x = 1; x <= 5; x++) {
            AshScene *scene = document_edit_scene(document, "Drag");
            ash_entity_transform(scene, ash_scene_next(scene, 0))->position.x = x;
            ash_world_set(document_edit_world(document, "Drag"), (AshCell){x, 70, 0}, 1, NULL);
        }
        if (cancels) document_cancel_step(document);
        if (!cancels) assert_ok(document_undo(document, &error), error);
        assert_state(document, before);
        assert_null(document_undo_label(document));
        assert_false(document_is_dirty(document));
    }
    free(before);
    document_close(document, false);
}

static void stopping_puts_everything_back(void **state) {
    (void)state;
    Document *document = open_document(make_project("play"), false);
    run_command(document, "create cube 0 70 0");
    entities_add_component(document, ASH_BODY);
    entities_attach_script(document, "scripts/dig.lua");
    run_command(document, "set 3 64 3 bricks");
    AshEntity cube = selection_last(&document->selection);
    char *before = describe(document);

    assert_ok(document_play(document, &error), error);
    for (int i = 0; i < 20; i++) document_step(document);
    run_command(document, "set 3 64 3 glass");
    assert_block(document, (AshCell){1, 63, 1}, "air");
    assert_true(ash_entity_transform(document_scene(document), cube)->position.y < 70);
    entities_delete(document);
    assert_false(document_undo(document, NULL));
    assert_ok(document_save(document, &error), error);
    document_stop(document);
    assert_state(document, before);
    assert_ok(document_undo(document, &error), error);
    assert_block(document, (AshCell){3, 64, 3}, "air");
    document_close(document, false);

    document = open_document(scratch_path("play"), false);
    assert_state(document, before); /* saving while it ran saved the edited version */
    document_close(document, false);
    free(before);
}

static void only_saving_changes_the_project(void **state) {
    (void)state;
    const char *folder = make_project("save");
    for (int round = 0; round < 3; round++) {
        Document *document = open_document(folder, false);
        char *before = describe(document);
        run_command(document, "create sphere");
        run_command(document, FORMAT("set %d 64 0 glass", round));
        char *after = describe(document);
        assert_true(document_is_dirty(document));
        assert_ok(document_autosave(document, &error), error);
        bool saves = round != 1;
        if (saves) assert_ok(document_save(document, &error), error);
        assert_int_equal(document_is_dirty(document), !saves);
        assert_ok(document_undo(document, &error), error);
        assert_true(document_is_dirty(document));
        document_close(document, false);

        assert_false(document_has_autosave(folder));
        document = open_document(folder, false);
        assert_state(document, saves ? after : before);
        document_close(document, false);
        free(before);
        free(after);
    }
    assert_file_has(folder, "project.json", "// kept");
    assert_file_has(folder, "scenes/main.json", "\"foreign\"");
}

static void a_world_that_changed_on_disk_is_not_overwritten(void **state) {
    (void)state;
    Document *document = open_document(make_project("changed"), false);
    run_command(document, "set 0 64 0 glass");
    assert_ok(document_save(document, &error), error);
    run_command(document, "set 1 64 0 glass");
    const char *path = ON_DISK(document, "world.ashlar", NULL);
    assert_int_equal(utime(path, &(struct utimbuf){1, 1}), 0);
    assert_false(document_save(document, &error));
    assert_contains(error.message, "changed by something else");
    assert_true(document_is_dirty(document));
    assert_ok(ash_world_rename(path, scratch_path("theirs.ashlar"), &error), error);
    assert_ok(document_save(document, &error), error);
    document_close(document, false);
}

static void files_of_a_newer_editor_are_refused_and_kept(void **state) {
    (void)state;
    static const char NEWER[] = "{\"version\": 99}";
    const char *folder = make_project("later");
    Document *document = open_document(folder, false);
    char *autosaves = text_duplicate(document->autosave_folder);
    document_close(document, false);
    assert_true(ash_folder_make(autosaves, NULL) &&
                ash_file_write(FORMAT("%s/autosave.json", autosaves), NEWER, strlen(NEWER), NULL));
    assert_null(
        document_open(&(DocumentDesc){.path = folder, .recovers = true, .log = &messages}, &error));
    assert_contains(error.message, "version 99, and needs a newer");
    assert_file_has(autosaves, "autosave.json", NEWER);
    free(autosaves);

    const char *path = scratch_file("config/ashlar/editor.json", NEWER);
    EditorSettings settings;
    assert_false(editor_settings_load(&settings, &error));
    assert_contains(error.message, "version 99, and needs a newer");
    settings_add_recent(&settings, folder);
    assert_false(editor_settings_save(&settings, &error));
    editor_settings_free(&settings);
    assert_file_has(scratch_path("config/ashlar"), "editor.json", NEWER);
    assert_true(ash_file_remove(path, NULL));
}

static void the_autosave_holds_the_scene_the_world_and_drafts(void **state) {
    (void)state;
    const char *folder = make_project("crash");
    Document *document = open_document(folder, false);
    assert_null(document_open(&(DocumentDesc){.path = folder, .log = &messages}, &error));
    assert_contains(error.message, "open in another editor");
    run_command(document, "create pyramid");
    run_command(document, "fill 0 64 0 2 66 2 planks");
    Draft *draft = document_open_draft(document, "scripts/dig.lua", &error);
    assert_ok(draft, error);
    text_buffer_insert(&draft->buffer, "-- unsaved\n");
    document_update(document);
    char *edited = describe(document);
    document_close(document, true);

    assert_true(document_has_autosave(folder));
    assert_false(ash_file_info(FORMAT("%s/world.ashlar", folder)).exists);
    document = open_document(folder, true);
    assert_state(document, edited);
    assert_ok(document_save(document, &error), error);
    assert_false(document_has_autosave(folder));
    assert_file_has(folder, "scripts/dig.lua", "-- unsaved\nfunction");
    document_close(document, false);
    document = open_document(folder, false);
    assert_state(document, edited);
    free(edited);

    run_command(document, "create cube"); /* the world has nothing to recover this time */
    edited = describe(document);
    assert_ok(document_autosave(document, &error), error);
    document_close(document, true);
    document = open_document(folder, true);
    assert_state(document, edited);
    document_close(document, false);
    free(edited);
}

static void a_faulty_scene_is_reported_and_left_alone(void **state) {
    (void)state;
    const char *folder = make_project("faulty"), *text = "{\"entities\": [\n{\"name\": oops}]}";
    scratch_file("faulty/scenes/main.json", text);
    Document *document = open_document(folder, false);
    assert_int_equal(messages.entries.items[0].line, 2);
    assert_contains(messages.entries.items[0].file, "scenes/main.json");
    run_command(document, "create cube");
    assert_false(document_save(document, &error));
    assert_false(document_save_as(document, "scenes/main.json", &error));
    assert_false(document_save_as(document, "../outside.json", &error));
    assert_ok(document_save_as(document, "scenes/other.json", &error), error);
    assert_false(document_open_scene(document, "scenes/main.json", &error));
    assert_string_equal(document->scene_path, "scenes/other.json");
    assert_file_has(folder, "scenes/main.json", text);

    run_command(document, "create cube");
    scratch_file("faulty/scenes/other.json", text);
    assert_int_equal(utime(ON_DISK(document, "scenes/other.json", NULL), &(struct utimbuf){1, 1}),
                     0);
    assert_false(document_save(document, &error));
    assert_contains(error.message, "changed by something else");
    assert_file_has(folder, "scenes/other.json", text);
    document_close(document, false);
}

static void importing_brings_a_models_files_and_can_be_undone(void **state) {
    (void)state;
    if (!ash_file_info(MODELS).exists) skip();
    Document *document = open_document(make_project("import"), false);
    char path[TEXT_SIZE];
    assert_ok(import_file(document, MODELS "OBJ/cube_usemtl.obj", path, &error), error);
    assert_ok(import_file(document, MODELS "OBJ/cube_usemtl.obj", path, &error), error);
    assert_string_equal(path, "models/cube_usemtl_2/cube_usemtl.obj");
    assert_file_has(document->folder, "models/cube_usemtl_2/cube_usemtl.mtl", "newmtl");
    assert_false(
        import_file(document, scratch_file("broken.glb", "glTF?"), (char[TEXT_SIZE]){0}, &error));
    assert_ok(document_undo(document, &error), error);
    assert_false(ash_file_info(ON_DISK(document, path, NULL)).exists);
    assert_file_has(document->folder, "models/cube_usemtl/cube_usemtl.mtl", "newmtl");
    document_close(document, false);
}

static void undo_takes_away_a_world_that_was_added(void **state) {
    (void)state;
    const char *folder = scratch_path("bare");
    assert_ok(ash_project_create(&(AshProjectInfo){.folder = folder}, &error), error);
    Document *document = open_document(folder, false);
    assert_ok(document_set_terrain(document, "flat", 3, false, &error), error);
    run_command(document, "set 0 64 0 glass");
    assert_true(document_undo(document, NULL) && document_undo(document, NULL));
    assert_ok(document_reload_project(document, &error), error);
    assert_null(document->world);
    assert_ok(document_redo(document, &error), error);
    assert_ok(document_reload_project(document, &error), error);
    assert_int_equal(ash_world_seed(document->world), 3);
    assert_null(document_redo_label(document));
    document_close(document, false);
}

static void every_template_opens_without_a_fault(void **state) {
    (void)state;
    Templates templates = templates_find();
    assert_true(templates.count >= 5);
    for (int i = 0; i < templates.count; i++) {
        const char *folder = scratch_path(FORMAT("Ünï %d", i));
        assert_ok(template_create(&templates.items[i], folder, "A \"name\"", &error), error);
        assert_false(template_create(&templates.items[i], folder, "Again", &error));
        Document *document = open_document(folder, false);
        assert_string_equal(ash_project_info(document->project)->name, "A \"name\"");
        assert_int_equal(document->world != NULL, templates.items[i].has_world);
        assert_int_equal(messages.faults, 0);
        document_close(document, false);
    }
    templates_free(&templates);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(any_edits_all_undone_give_the_same_scene_and_world),
        cmocka_unit_test(a_drag_is_one_step_and_can_be_cancelled),
        cmocka_unit_test(stopping_puts_everything_back),
        cmocka_unit_test(only_saving_changes_the_project),
        cmocka_unit_test(a_world_that_changed_on_disk_is_not_overwritten),
        cmocka_unit_test(files_of_a_newer_editor_are_refused_and_kept),
        cmocka_unit_test(the_autosave_holds_the_scene_the_world_and_drafts),
        cmocka_unit_test(a_faulty_scene_is_reported_and_left_alone),
        cmocka_unit_test(importing_brings_a_models_files_and_can_be_undone),
        cmocka_unit_test(undo_takes_away_a_world_that_was_added),
        cmocka_unit_test(every_template_opens_without_a_fault),
    };
    return cmocka_run_group_tests(tests, set_up, tear_down);
}
