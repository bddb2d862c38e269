/* Whether Python may run. Consent is given to a pack's folder, and is kept in the user's settings,
 * where no downloaded project can put it. */
#include <string.h>

#include "ashlar/format.h"
#include "script/scripts.h"

static const char CONSENT_FILE[] = "trusted.json";
static const AshFormat consent_format = {.name = "list of trusted folders"};

/* Above everything that a script can draw. */
enum { QUESTION_LAYER = 1 << 20 };

static bool read_folders(const char *file, AshNames *folders, AshError *error) {
    if (!ash_file_info(file).exists) return true;
    AshProblems problems = {0};
    AshJson *root = ash_format_load(&consent_format, file, &problems);
    AshJson *list = ash_json_array(root, "folders");
    for (int i = 0; i < ash_json_count(list); i++) {
        names_add(folders, ash_json_string(ash_json_at(list, i), NULL, ""));
    }
    ash_json_free(root);
    return ash_problems_finish(&problems, error);
}

static bool write_folders(const char *file, const AshNames *folders, const char *left_out,
                          AshError *error) {
    AshJsonWriter *writer = ash_json_start(ASH_JSON_INDENTED);
    ash_json_begin_object(writer, NULL);
    ash_format_put_version(&consent_format, writer);
    ash_json_begin_array(writer, "folders");
    for (int i = 0; i < folders->count; i++) {
        const char *folder = folders->items[i];
        if (!left_out || strcmp(folder, left_out) != 0) ash_json_put_string(writer, NULL, folder);
    }
    char *text = ash_json_finish(writer);
    char *settings = path_folder(file);
    bool written =
        ash_folder_make(settings, error) && ash_format_write(&consent_format, file, text, error);
    free(settings);
    free(text);
    return written;
}

bool ash_consent_given(const char *folder) {
    char *file = ash_folder_path(ASH_FOLDER_USER_CONFIG, CONSENT_FILE, NULL);
    char *resolved = path_resolve(folder);
    AshNames folders = {0};
    bool given = file && resolved && read_folders(file, &folders, NULL) &&
                 names_find(&folders, resolved) >= 0;
    ash_names_free(&folders);
    free(resolved);
    free(file);
    return given;
}

bool ash_consent_set(const char *folder, bool given, AshError *error) {
    char *resolved = path_resolve(folder);
    if (!resolved) return ash_fail(error, "%s: no such folder", folder);
    char *file = ash_folder_path(ASH_FOLDER_USER_CONFIG, CONSENT_FILE, error);
    AshNames folders = {0};
    bool done = file && read_folders(file, &folders, error);
    names_add_once(&folders, resolved);
    done = done && write_folders(file, &folders, given ? NULL : resolved, error);
    ash_names_free(&folders);
    free(resolved);
    free(file);
    return done;
}

bool consent_covers(const Script *script) {
    return script->scripts->desc.trust || ash_consent_given(script->root);
}

bool consent_is_awaited_by_another(const Script *script) {
    for (int i = 0; script->wants_consent && i < script->scripts->files.count; i++) {
        const Script *other = script->scripts->files.items[i];
        if (other != script && other->wants_consent && strcmp(other->root, script->root) == 0)
            return true;
    }
    return false;
}

/* The question */

static const Script *first_waiting(const AshScripts *scripts) {
    for (int i = 0; i < scripts->files.count && !scripts->consent_declined; i++) {
        if (scripts->files.items[i]->wants_consent) return scripts->files.items[i];
    }
    return NULL;
}

void consent_draw_question(AshScripts *scripts, AshCanvas *canvas) {
    const Script *waiting = first_waiting(scripts);
    scripts->question_shown = waiting && scripts->desc.input;
    if (!scripts->question_shown) return;
    enum { WIDTH = 340, MARGIN = 12, LINE = 18 };
    static const AshColor PANEL = {22, 24, 30, 245}, AMBER = {255, 200, 90, 255};
    char *text = string_format("%s has Python scripts. Unlike Lua, they can do anything that you "
                               "can, such as read or delete your files. Run them only if you trust "
                               "whoever made them.",
                               waiting->root);
    AshTextStyle body = {.wrap = true}, heading = {.bold = true, .color = AMBER};
    float height = ash_canvas_text_height(canvas, WIDTH - 2 * MARGIN, text, body);
    AshRect panel =
        ash_rect_centered(ash_canvas_bounds(canvas), WIDTH, height + 2 * LINE + 3 * MARGIN);
    int layer = ash_canvas_layer(canvas, QUESTION_LAYER);
    ash_canvas_fill(canvas, panel, PANEL);
    ash_canvas_frame(canvas, panel, 1, AMBER);
    AshRect inside = ash_rect_inset(panel, MARGIN, MARGIN);
    ash_canvas_text(canvas, ash_rect_cut_top(&inside, LINE, 4), "Run Python scripts?", heading);
    AshRect answers = ash_rect_cut_bottom(&inside, LINE, 0);
    ash_canvas_text(canvas, inside, text, body);
    ash_canvas_text(canvas, answers, "F9  Always trust this folder", heading);
    heading.align = ASH_ALIGN_RIGHT;
    ash_canvas_text(canvas, answers, "F10  Not now", heading);
    ash_canvas_layer(canvas, layer);
    free(text);
}

bool ash_scripts_are_asking(const AshScripts *scripts) {
    return scripts->question_shown && first_waiting(scripts);
}

void consent_take_answer(AshScripts *scripts) {
    const Script *waiting = scripts->question_shown ? first_waiting(scripts) : NULL;
    if (!waiting) return;
    if (scripts->desc.input->pressed[ASH_KEY_F10]) scripts->consent_declined = true;
    if (!scripts->desc.input->pressed[ASH_KEY_F9]) return;
    scripts->question_shown = false;
    AshError error;
    if (!ash_consent_set(waiting->root, true, &error)) scripts_print(scripts, error.message);
    for (int i = 0; i < scripts->files.count; i++) {
        Script *script = scripts->files.items[i];
        if (script->wants_consent && consent_covers(script)) scripts_restart(script);
    }
}
