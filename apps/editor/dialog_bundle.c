/* The menu's way to `ashlar bundle`. */
#include "ashlar/bundle.h"
#include "editor/editor.h"

static bool accept_folder(Editor *editor, const char *typed, AshError *error) {
    Document *document = editor->document;
    const char *folder = FROM_HOME(typed);
    if (!*folder) return ash_fail(error, "name a folder");
    const char *place = folder[0] == '/' ? folder : ON_DISK(document, folder, error);
    if (!place)
        return ash_fail(error, "%s. To go outside the project, give the whole path.",
                        error->message);
    AshProblems problems = {0};
    ash_bundle_write(document->project, place, &problems);
    if (!log_add_problems(&editor->log, &problems, error)) return false;
    log_add(&editor->log, LOG_INFO,
            FORMAT("Bundled. %s/run starts the game; libraries.txt beside it says what that needs.",
                   place));
    return true;
}

static void ask_for_folder(Editor *editor) {
    dialog_ask_text(editor, "Bundle the game",
                    "A folder for the game, the runtime and a launcher. It must be new, empty or "
                    "an earlier bundle.",
                    FORMAT("%s-bundle", editor->document->folder), accept_folder);
}

void dialog_bundle(Editor *editor) {
    dialog_ask_to_save(editor, document_is_dirty(editor->document), ask_for_folder);
}
