/* Long work, with a dialog that shows its progress and can cancel it. Short work shows nothing. */
#include "ashlar/vector.h"
#include "editor/editor.h"

#define PATIENCE_SECONDS 0.2 /* before the dialog shows */
#define FRAME_SECONDS 0.05   /* at least, between its frames */

enum { WORK_TO_DRAWING = 5 }; /* the least ratio of their times */

void task_start(Editor *editor, const char *title, const char *path,
                bool (*run)(Editor *editor, AshError *error)) {
    if (editor->task.run) return;
    editor->task = (Task){.title = title, .run = run};
    text_print(editor->task.path, "%s", path);
}

static void draw_progress(Editor *editor) {
    AshRect bar = take_row(gui_px(8));
    gui_name_area("Progress", bar);
    gui_draw_fill(bar, gui_color(COLOR_FIELD), bar.height / 2);
    bar.width *= (float)ash_clamp(editor->task.fraction, 0, 1);
    gui_draw_fill(bar, gui_color(COLOR_ACCENT), bar.height / 2);
    if (dialog_buttons(editor, TEXTS("Cancel")) == 0) dialog_close(editor);
}

bool task_report(void *context, double fraction) {
    Editor *editor = context;
    Task *task = &editor->task;
    double start = ash_seconds();
    if (!task->is_running) return true;
    if (task->is_cancelled || start < task->next_frame) return !task->is_cancelled;
    if (!task->is_shown)
        dialog_show(editor, &(Dialog){.title = task->title, draw_progress},
                    file_name_of(task->path), NULL);
    task->is_shown = true;
    task->fraction = fraction;
    editor_draw_meanwhile(editor);
    task->is_cancelled = editor->dialog.draw != draw_progress || editor->transition == QUIT;
    double now = ash_seconds();
    task->next_frame = now + fmax(FRAME_SECONDS, WORK_TO_DRAWING * (now - start));
    return !task->is_cancelled;
}

void task_run_waiting(Editor *editor) {
    Task *task = &editor->task;
    if (!task->run) return;
    task->is_running = true;
    task->next_frame = ash_seconds() + PATIENCE_SECONDS;
    AshError error;
    bool is_done = task->run(editor, &error);
    if (editor->dialog.draw == draw_progress) dialog_close(editor);
    editor_check(editor, is_done || task->is_cancelled, &error);
    *task = (Task){0};
    editor_wake(editor);
}
