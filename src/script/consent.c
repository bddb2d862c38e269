/* Whether Python may run. Consent is kept in the user's settings, where no downloaded project can
 * put it. It is given to one folder and the Python that is in it then, so another download in the
 * same place, or unpacked over it, has none. */
#include <inttypes.h>
#include <stdio.h>
#include <string.h>

#include "ashlar/format.h"
#include "base/seal.h"
#include "base/text_hash.h"
#include "script/scripts.h"

static const char CONSENT_FILE[] = "trusted.json";
static const AshFormat consent_format = {.name = "list of trusted folders"};

/* Above everything that a script can draw. */
enum { QUESTION_LAYER = 1 << 20 };

/* Fingerprints */

/* Differs for another folder of the same name, and cannot be guessed elsewhere. */
static Seal identity_of(const char *folder) {
    char *inside = path_join(folder, CONSENT_FILE);
    Seal seal = seal_make(SEAL_OF_FOLDER, inside);
    free(inside);
    return seal;
}

/* Stirs the path and the bytes of each Python file into key[1], but for links and hidden files. */
static void hash_python(const char *folder, uint64_t key[2]) {
    AshNames names = ash_folder_list(folder);
    for (int i = 0; i < names.count; i++) {
        char *path = path_join(folder, names.items[i]);
        PathKind kind = path_kind(path);
        if (kind == PATH_FOLDER) hash_python(path, key);
        Bytes file = {0};
        if (kind == PATH_FILE && path_has_extension(path, python_language.extension) &&
            file_read(path, MAX_TEXT_BYTES, &file, NULL)) {
            key[1] = keyed_hash(key, path, strlen(path));
            key[1] = keyed_hash(key, file.data, file.size);
        }
        free(file.data);
        free(path);
    }
    ash_names_free(&names);
}

static Seal fingerprint_of(const char *folder) {
    uint64_t key[2] = {text_hash(identity_of(folder).digits), 0};
    hash_python(folder, key);
    Seal fingerprint;
    snprintf(fingerprint.digits, sizeof fingerprint.digits, "%016" PRIx64, key[1]);
    return fingerprint;
}

/* Whether a file that lies in a folder is one of those that its fingerprint is made from. */
static bool is_fingerprinted(const char *folder, const char *path) {
    char *real = path_resolve(path);
    size_t length = strlen(folder);
    bool is = real && strncmp(real, folder, length) == 0 && real[length] == '/' &&
              !strstr(real + length, "/.") && path_has_extension(real, python_language.extension);
    free(real);
    return is;
}

/* The list */

/* NULL if there is none yet. */
static AshJson *load_list(const char *file, AshProblems *problems) {
    return file && ash_file_info(file).exists ? ash_format_load(&consent_format, file, problems)
                                              : NULL;
}

/* The text of a list that is like `folders`, but in which `folder` is trusted or is not. */
static char *list_with(AshJson *folders, const char *folder, bool given) {
    AshJsonWriter *writer = ash_json_start(ASH_JSON_INDENTED);
    ash_json_begin_object(writer, NULL);
    ash_format_put_version(&consent_format, writer);
    ash_json_begin_object(writer, "folders");
    for (int i = 0; i < ash_json_count(folders); i++) {
        AshJson *other = ash_json_at(folders, i);
        const char *key = ash_json_key(other);
        if (strcmp(key, folder) != 0) ash_json_put_value(writer, key, other);
    }
    if (given) ash_json_put_string(writer, folder, fingerprint_of(folder).digits);
    return ash_json_finish(writer);
}

bool ash_consent_given(const char *folder) {
    char *file = ash_folder_path(ASH_FOLDER_USER_CONFIG, CONSENT_FILE, NULL);
    char *resolved = path_resolve(folder);
    AshProblems problems = {0};
    AshJson *root = load_list(file, &problems);
    const char *kept =
        resolved ? ash_json_string(ash_json_object(root, "folders"), resolved, NULL) : NULL;
    bool given = kept && strcmp(kept, fingerprint_of(resolved).digits) == 0;
    ash_json_free(root);
    free(resolved);
    free(file);
    return ash_problems_finish(&problems, NULL) && given;
}

static bool write_list(const char *file, const char *folder, bool given, AshError *error) {
    AshProblems problems = {0};
    AshJson *root = load_list(file, &problems);
    char *text = list_with(ash_json_object(root, "folders"), folder, given);
    char *settings = path_folder(file);
    bool written = ash_problems_finish(&problems, error) && ash_folder_make(settings, error) &&
                   ash_format_write(&consent_format, file, text, error);
    ash_json_free(root);
    free(settings);
    free(text);
    return written;
}

bool ash_consent_set(const char *folder, bool given, AshError *error) {
    char *resolved = path_resolve(folder);
    if (!resolved) return ash_fail(error, "%s: no such folder", folder);
    char *file = ash_folder_path(ASH_FOLDER_USER_CONFIG, CONSENT_FILE, error);
    bool done = file && write_list(file, resolved, given, error);
    free(resolved);
    free(file);
    return done;
}

/* Once a game has been allowed a folder, the scripts that are saved there meanwhile may reload. */
bool consent_covers(const Script *script, const char *path) {
    AshScripts *scripts = script->scripts;
    if (!script->language->needs_trust || scripts->desc.trust) return true;
    if (!is_fingerprinted(script->root, path)) return false;
    Seal identity = identity_of(script->root);
    if (names_find(&scripts->allowed_folders, identity.digits) >= 0) return true;
    if (!ash_consent_given(script->root)) return false;
    if (identity.digits[0]) names_add(&scripts->allowed_folders, identity.digits);
    return true;
}

bool consent_can_cover(const Script *script) {
    return is_fingerprinted(script->root, script->path);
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
    ash_canvas_text(canvas, answers, "F9  Trust these scripts", heading);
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
        if (script->wants_consent && consent_covers(script, script->path)) scripts_restart(script);
    }
}
