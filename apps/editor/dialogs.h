/* Questions that hold up the rest of the editor. One shows at a time. */
#ifndef EDITOR_DIALOGS_H
#define EDITOR_DIALOGS_H

#include "editor/model/paths.h"
#include "editor/run.h"

/* After a failure the dialog stays, and shows the error. */
typedef bool DialogAccept(Editor *editor, const char *text, AshError *error);

typedef struct Dialog {
    const char *title;
    void (*draw)(Editor *editor); /* NULL when there is no dialog */
    float width;                  /* before scaling; 460 */
    const char *verb;             /* on the button that accepts; "OK" */
    DialogAccept *accept;
    void (*then)(Editor *editor); /* follows once the user's work is saved or given up */
    char message[sizeof(AshError)];
    char text[TEXT_SIZE]; /* what is being typed, or what the question is about */
    AshError error;
    int variant; /* for its own use */
    int age;     /* frames */
    bool was_drawn, was_typing;
} Dialog;

/* Replaces any other. `message` and `text` may be NULL. */
void dialog_show(Editor *editor, const Dialog *dialog, const char *message, const char *text);
void dialog_close(Editor *editor);
void dialog_draw(Editor *editor);

/* For a dialog's own `draw`: the error, and a row of buttons that ends with NULL. Returns the index
 * of the one that was chosen, or -1. Enter chooses the first and Escape the last. */
int dialog_buttons(Editor *editor, const char *const *labels);

/* The same with the dialog's verb and Cancel, and does what they say. */
void dialog_accept_or_cancel(Editor *editor, const char *text);

void dialog_accept(Editor *editor, const char *text);

/* Two ready values of `draw`: a Close button alone, and a line of text to accept. */
void dialog_draw_closing(Editor *editor);
void dialog_draw_question(Editor *editor);

/* Pixels for a list of this height before scaling, or fewer in a small window. */
float dialog_room(const Editor *editor, float height);

void dialog_tell(Editor *editor, const char *title, const char *message);
void dialog_ask_text(Editor *editor, const char *title, const char *message, const char *initial,
                     DialogAccept *accept);

typedef enum BrowseFor { BROWSE_FOR_FOLDER, BROWSE_FOR_PROJECT, BROWSE_FOR_FILE } BrowseFor;

/* Chooses something anywhere on disk. `start` is a folder, or NULL for the user's home. */
void dialog_browse(Editor *editor, const char *title, BrowseFor wanted, const char *start,
                   DialogAccept *accept);

/* These save or, with the user's leave, do not; and then call `then`, which may be NULL. */
void dialog_save(Editor *editor, void (*then)(Editor *editor));
void dialog_save_as(Editor *editor, void (*then)(Editor *editor));
void dialog_ask_to_save(Editor *editor, bool is_dirty, void (*then)(Editor *editor));

/* With a NULL path, it first asks which. */
void dialog_open_scene(Editor *editor, const char *path);
void dialog_offer_autosave(Editor *editor, const char *project);
void dialog_import(Editor *editor);
void dialog_new_script(Editor *editor, bool attaches);

void dialog_bundle(Editor *editor);
void dialog_settings(Editor *editor);
void dialog_project_settings(Editor *editor);
void dialog_controls(Editor *editor);
void dialog_about(Editor *editor);

#endif
