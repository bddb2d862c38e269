/* The editor's frame loop, and the opening and closing of projects. */
#include "editor/actions.h"
#include "editor/panels/thumbnails.h"
#include "editor/start_screen.h"
#include "editor/viewport/viewport.h"
#include "editor/voxels/voxels.h"

#define IDLE_SECONDS 0.15  /* between looks at the project's files */
#define STATUS_SECONDS 6.0 /* that a message stays in the status bar */

enum { SMALLEST_WIDTH = 720, SMALLEST_HEIGHT = 400 }; /* before scaling */

void editor_wake(Editor *editor) {
    gui_session_wake(editor->gui);
}

bool editor_check(Editor *editor, bool succeeded, const AshError *error) {
    if (succeeded) return true;
    log_add(&editor->log, LOG_ERROR, error->message);
    dialog_tell(editor, "That did not work", error->message);
    return false;
}

/* Projects */

static void close_project(Editor *editor) {
    if (!editor->document) return;
    playtest_stop(editor);
    panels_close(editor);
    thumbnails_destroy(editor->thumbnails);
    project_files_free(&editor->files);
    document_close(editor->document, editor->keeps_autosave);
    editor->document = NULL;
    log_clear(&editor->log);
}

static bool open_project(Editor *editor, const char *path, bool recovers, AshError *error) {
    const EditorDesc *desc = &editor->desc;
    close_project(editor);
    editor->document =
        document_open(&(DocumentDesc){path, desc->packs, desc->pack_count, desc->threads,
                                      desc->trust, recovers, &editor->log},
                      error);
    if (!editor->document) return false;
    settings_add_recent(&editor->settings, editor->document->folder);
    project_files_scan(&editor->files, editor->document->folder, &editor->log);
    editor->thumbnails = thumbnails_create();
    panels_open(editor);
    if (editor->log.faults > 0) panel_show(editor, &log_panel);
    if (!editor->document->scene_path && !recovers) {
        dialog_tell(
            editor, "The scene could not be loaded",
            "Its file has been left as it is, and a new scene is open instead. Click a fault "
            "in the log to go to its line, mend it, and then open the scene again.");
    }
    return true;
}

void editor_open_project(Editor *editor, const char *path) {
    text_replace(&editor->next_project, path);
    if (document_has_autosave(path)) {
        dialog_offer_autosave(editor, editor->next_project);
    } else {
        editor->transition = OPEN_PROJECT;
    }
}

static void make_transition(Editor *editor) {
    Transition transition = editor->transition;
    if (transition == STAY || transition == QUIT) return;
    editor->transition = STAY;
    AshError error;
    if (transition == CLOSE_PROJECT) {
        close_project(editor);
    } else if (!open_project(editor, editor->next_project, transition == RECOVER_PROJECT, &error)) {
        log_clear(&editor->log);
        dialog_tell(editor, "The project could not be opened", error.message);
    }
    editor_wake(editor);
}

/* Files */

void editor_import(Editor *editor, const char *on_disk, bool places) {
    if (places && imports_as_blocks(editor, on_disk)) {
        voxels_import(editor, on_disk);
        return;
    }
    char path[TEXT_SIZE];
    AshError error;
    if (!editor_check(editor, import_file(editor->document, on_disk, path, &error), &error)) return;
    log_add(&editor->log, LOG_INFO, FORMAT("Imported %s", path));
    if (places && file_kind_of(path) == ASH_FILE_MODEL)
        viewport_place_file(editor, path, viewport_place_ahead(editor));
}

void editor_open_file(Editor *editor, const char *path) {
    AshFileKind kind = file_kind_of(path);
    if (imports_as_blocks(editor, path)) {
        AshError error;
        const char *on_disk = ON_DISK(editor->document, path, &error);
        if (editor_check(editor, on_disk != NULL, &error)) voxels_import(editor, on_disk);
    } else if (kind == ASH_FILE_SCENE) {
        dialog_open_scene(editor, path);
    } else if (kind == ASH_FILE_MODEL || kind == ASH_FILE_IMAGE) {
        viewport_place_file(editor, path, viewport_place_ahead(editor));
    } else if (file_is_text(path)) {
        script_panel_open(editor, path, 0);
    }
}

static void take_drop(Editor *editor, const char *on_disk) {
    if (editor->dialog.draw) return;
    if (editor->document) {
        editor_import(editor, on_disk, true);
    } else {
        editor_open_project(editor, on_disk);
    }
}

/* Frames */

static void take_events(Editor *editor) {
    AshEvent event;
    while (ash_window_poll(editor->window, &event)) {
        if (event.kind == ASH_EVENT_QUIT && event.from_signal) {
            editor->keeps_autosave = editor->document && document_is_dirty(editor->document);
            editor->transition = QUIT;
        } else if (event.kind == ASH_EVENT_QUIT) {
            if (editor->document) playtest_give_input(editor, false);
            action_quit(editor);
        } else if (event.kind == ASH_EVENT_DROP) {
            take_drop(editor, event.path);
        } else if (!editor->document || !playtest_take_event(editor, &event)) {
            gui_session_add_event(editor->gui, &event);
        }
        editor_wake(editor);
    }
}

static void follow_document(Editor *editor) {
    Document *document = editor->document;
    int before = document->revision + editor->files.revision + document->file_revision;
    playtest_advance(editor);
    document_update(document);
    project_files_follow(&editor->files, document);
    AshError notice;
    while (ash_renderer_take_notice(editor->renderer, &notice))
        log_add(&editor->log, LOG_WARNING, notice.message);
    bool has_news = editor->log.added != editor->seen_log;
    bool news_is_old = editor->logged_at > 0 && ash_seconds() > editor->logged_at + STATUS_SECONDS;
    if (has_news || news_is_old) editor->logged_at = has_news ? ash_seconds() : 0;
    editor->seen_log = editor->log.added;
    if (has_news || news_is_old || viewport_is_unfinished(editor) ||
        before != document->revision + editor->files.revision + document->file_revision)
        editor_wake(editor);
}

static void draw_status_bar(Editor *editor, AshRect area) {
    const Document *document = editor->document;
    gui_draw_fill(area, gui_color(COLOR_BAR), 0);
    if (gui_touch("Status", area).clicked) panel_show(editor, &log_panel);
    area = ash_rect_inset(area, gui_px(8), 0);
    int count = ash_scene_entity_count(document_scene(document));
    const char *state = !document->game ? "" : document->is_paused ? "Paused  ·  " : "Playing  ·  ";
    const char *facts = FORMAT("%s%d %s", state, count, count == 1 ? "entity" : "entities");
    AshRect right = ash_rect_cut_right(&area, gui_text_width(facts, -1), gui_px(16));
    draw_label(right, facts, gui_color(document->game ? COLOR_GOOD : COLOR_FAINT), ASH_ALIGN_RIGHT);
    gui_name_area(facts, right);
    if (editor->logged_at > 0 && editor->log.entries.count > 0) {
        const LogEntry *entry = &editor->log.entries.items[editor->log.entries.count - 1];
        draw_label(area, document_shorten(document, entry->text), log_color(entry->level),
                   ASH_ALIGN_LEFT);
    } else if (editor->hint) {
        draw_label(area, editor->hint, gui_color(COLOR_FAINT), ASH_ALIGN_LEFT);
    }
}

static void draw_project(Editor *editor, AshRect area) {
    bool was_typing = gui_is_typing(), had_popup = gui_any_popup_is_open();
    editor->keys_are_taken = false;
    editor->hint = NULL;
    if (gui_input()->state.pressed[ASH_MOUSE_LEFT] && !editor->task.is_running)
        document_end_step(editor->document);
    gui_begin_disabled(editor->task.is_running);
    menu_bar_draw(editor);
    AshRect status = ash_rect_cut_bottom(&area, gui_widget_height(), 0);
    panels_draw(editor, area);
    draw_status_bar(editor, status);
    gui_end_disabled();
    bool is_dragging = gui_is_busy() && !gui_is_typing();
    if (!had_popup && !editor->dialog.draw && !is_dragging)
        actions_take_keys(editor, was_typing || editor->keys_are_taken);
}

static const char *window_title(const Document *document, char *buffer) {
    if (!document) return "Ashlar editor";
    return text_print(buffer, "%s%s - %s - Ashlar",
                      document->scene_path ? file_name_of(document->scene_path) : "Unnamed scene",
                      document_is_dirty(document) ? "*" : "",
                      ash_project_info(document->project)->name);
}

/* A scale at which the panels no longer fit would leave no way back to the settings. */
static float choose_scale(const Editor *editor) {
    float chosen = settings_scale(&editor->settings);
    AshSize size = ash_window_size(editor->window);
    float fitting = fminf((float)size.width / SMALLEST_WIDTH, (float)size.height / SMALLEST_HEIGHT);
    return fmaxf(fminf(chosen > 0 ? chosen : editor->display_scale, floorf(4 * fitting) / 4), 1);
}

static void draw_frame(Editor *editor) {
    gui_session_set_look(editor->gui, (Theme)editor->settings.theme, choose_scale(editor));
    AshRect area = gui_session_begin(editor->gui, editor->document != NULL);
    if (editor->document) {
        draw_project(editor, area);
    } else {
        start_screen_draw(editor, editor->start_screen, area);
    }
    dialog_draw(editor);
    bool is_busy = gui_is_busy() || editor->task.is_running;
    gui_session_end(editor->gui);
    ash_window_present(editor->window);
    ash_window_set_title(editor->window, window_title(editor->document, SCRATCH));
    if (is_busy) return;
    if (editor->document) document_end_step(editor->document);
    AshError error;
    if (!editor_settings_save(&editor->settings, &error))
        log_add(&editor->log, LOG_WARNING, error.message);
}

void editor_draw_meanwhile(Editor *editor) {
    take_events(editor);
    draw_frame(editor);
}

bool editor_frame(Editor *editor) {
    if (!gui_session_is_awake(editor->gui)) ash_window_wait(editor->window, IDLE_SECONDS);
    take_events(editor);
    if (editor->document) follow_document(editor);
    if (gui_session_is_awake(editor->gui) && editor->transition != QUIT) {
        draw_frame(editor);
        ash_window_pace(editor->window, 0);
    }
    task_run_waiting(editor);
    make_transition(editor);
    return editor->transition != QUIT;
}

/* Opening and closing */

/* Where the system does not scale windows itself, the usual size is too small for a dense display.
 */
static bool open_window(Editor *editor, AshError *error) {
    enum { USUAL_WIDTH = 1280, USUAL_HEIGHT = 720 };
    AshWindowDesc desc = editor->desc.window;
    if (!(editor->window = ash_window_open(&desc, error))) return false;
    float scale = editor->display_scale = ash_window_scale(editor->window);
    if (scale == 1 || desc.width > 0 || ash_window_size(editor->window).width != USUAL_WIDTH)
        return true;
    ash_window_close(editor->window);
    desc.width = (int)(USUAL_WIDTH * scale);
    desc.height = (int)(USUAL_HEIGHT * scale);
    return (editor->window = ash_window_open(&desc, error)) != NULL;
}

static bool start(Editor *editor, AshError *error) {
    const char *project = editor->desc.project;
    AshError fault;
    if (!editor_settings_load(&editor->settings, &fault)) editor->desc.report("%s", fault.message);
    if (project && !ash_is_project(project))
        return ash_fail(error,
                        "%s: this is not a project: there is no project.json; run "
                        "\"ashlar edit\" alone to make one",
                        project);
    if (!open_window(editor, error) ||
        !(editor->renderer = ash_renderer_create(editor->window, error)) ||
        !(editor->gui = gui_session_open(editor->window, error)))
        return false;
    ash_window_set_vsync(editor->window, true);
    editor->start_screen = start_screen_create(editor);
    if (project) editor_open_project(editor, project);
    make_transition(editor);
    return true;
}

Editor *editor_open(const EditorDesc *desc, AshError *error) {
    Editor *editor = allocate_zeroed(sizeof *editor);
    editor->desc = *desc;
    if (start(editor, error)) return editor;
    editor_close(editor);
    return NULL;
}

bool editor_rescue(Editor *editor, AshError *error) {
    return !editor->document || document_autosave(editor->document, error);
}

void editor_close(Editor *editor) {
    AshError error;
    if (editor->keeps_autosave) {
        bool kept = editor_rescue(editor, &error);
        editor->desc.report(
            "%s", kept ? "the unsaved changes will be offered when the project is next opened"
                       : error.message);
    }
    close_project(editor);
    start_screen_destroy(editor->start_screen);
    gui_session_close(editor->gui);
    ash_renderer_destroy(editor->renderer);
    ash_window_close(editor->window);
    editor_settings_free(&editor->settings);
    log_clear(&editor->log);
    free(editor->next_project);
    free(editor->next_scene);
    free(editor->import_folder);
    free(editor);
}
