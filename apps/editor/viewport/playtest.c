/* Playing in the viewport. While the game has the input, events go straight to it; Escape, the
 * function keys and clicks outside the picture still reach the editor. */
#include "editor/viewport/viewport.h"

void playtest_give_input(Editor *editor, bool gives) {
    Viewport *viewport = viewport_of(editor);
    AshSimulation *game = editor->document->game;
    viewport->game_has_input = gives && game;
    if (game && !gives) *ash_simulation_input(game) = (AshInputState){0};
    ash_window_capture_pointer(editor->window,
                               viewport->game_has_input && ash_simulation_wants_pointer(game));
}

static bool start(Editor *editor) {
    if (editor->document->game) return true;
    AshError error;
    if (!editor_check(editor, document_play(editor->document, &error), &error)) return false;
    log_clear(&editor->log);
    viewport_of(editor)->game_clock = ash_seconds();
    viewport_of(editor)->uses_game_camera = true;
    return true;
}

void playtest_play(Editor *editor) {
    if (!start(editor)) return;
    Viewport *viewport = viewport_of(editor);
    editor->document->is_paused = false;
    viewport->game_clock = ash_seconds();
    panel_show(editor, &viewport_panel);
    playtest_give_input(editor, viewport->uses_game_camera);
}

void playtest_pause(Editor *editor) {
    if (editor->document->is_paused) {
        playtest_play(editor);
    } else if (editor->document->game) {
        editor->document->is_paused = true;
        playtest_give_input(editor, false);
    }
}

void playtest_step(Editor *editor) {
    if (!start(editor)) return;
    playtest_give_input(editor, false);
    panel_show(editor, &viewport_panel);
    document_step(editor->document);
}

void playtest_stop(Editor *editor) {
    playtest_give_input(editor, false);
    document_stop(editor->document);
    viewport_of(editor)->uses_game_camera = false;
    viewport_of(editor)->game_clock = 0;
}

void playtest_advance(Editor *editor) {
    Viewport *viewport = viewport_of(editor);
    Document *document = editor->document;
    if (!document->game) {
        if (viewport->game_clock > 0) playtest_stop(editor); /* it has ended itself */
        return;
    }
    bool shows = viewport->uses_game_camera && panel_is_shown(editor, &viewport_panel);
    if (viewport->game_has_input) playtest_give_input(editor, shows && !editor->dialog.draw);
    for (AshAxis axis = 0; axis < ASH_AXIS_COUNT && viewport->game_has_input; axis++)
        ash_simulation_input(document->game)->axes[axis] = ash_window_axis(editor->window, axis);
    double now = ash_seconds();
    document_advance(document, now - viewport->game_clock);
    viewport->game_clock = now;
}

/* Those that work the game, and the group of Print Screen and Pause. */
static bool is_editors_key(AshKey key) {
    return (key >= ASH_KEY_F4 && key <= ASH_KEY_F8) || (key > ASH_KEY_F12 && key < ASH_KEY_HOME);
}

static void pass_to_game(const Viewport *viewport, AshSimulation *game, AshEvent event) {
    if (event.kind == ASH_EVENT_POINTER) {
        AshRect area = viewport->area;
        AshSize size = viewport->picture.surfaces[0].size;
        event.x = (event.x - area.x) * (float)size.width / fmaxf(area.width, 1);
        event.y = (event.y - area.y) * (float)size.height / fmaxf(area.height, 1);
    }
    ash_input_add_event(ash_simulation_input(game), &event);
}

bool playtest_take_event(Editor *editor, const AshEvent *event) {
    Viewport *viewport = viewport_of(editor);
    AshSimulation *game = editor->document->game;
    if (!game || !viewport->game_has_input) return false;
    AshKey pressed = event->kind == ASH_EVENT_KEY_DOWN ? event->key : ASH_KEY_NONE;
    bool halts = pressed >= ASH_KEY_F6 && pressed <= ASH_KEY_F8; /* later keys are the editor's */
    bool clicks_outside = pressed >= ASH_MOUSE_LEFT && pressed <= ASH_MOUSE_FORWARD &&
                          !ash_simulation_wants_pointer(game) &&
                          !ash_rect_contains(viewport->area, event->x, event->y);
    if (pressed == ASH_KEY_ESCAPE || halts || clicks_outside ||
        event->kind == ASH_EVENT_FOCUS_LOST) {
        playtest_give_input(editor, false);
        return pressed == ASH_KEY_ESCAPE;
    }
    if (is_editors_key(event->key)) return false;
    pass_to_game(viewport, game, *event);
    /* The widgets follow the pointer, and must not think that a key is still down. */
    return event->kind != ASH_EVENT_POINTER && event->kind != ASH_EVENT_KEY_UP;
}
