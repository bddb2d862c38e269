/* Runs the widgets in a window: their input, fonts and colours. One session exists at a time.
 *
 * ImGui looks at input once a frame, so events wait in a queue and are let through a few at a time.
 * However slow the frames are, no click or key is lost or changes places with another. */
#ifndef EDITOR_GUI_SESSION_H
#define EDITOR_GUI_SESSION_H

#include "editor/gui/gui.h"
#include "editor/gui/theme.h"

#ifdef __cplusplus
extern "C" {
#endif

typedef struct GuiSession GuiSession;

enum { GUI_MAX_EVENTS = 64 };

/* Of one frame. */
typedef struct GuiInput {
    AshInputState state;
    GuiPoint pointer, moved;
    bool ctrl, shift, alt;
    AshEvent events[GUI_MAX_EVENTS];
    int event_count;
    bool has_backlog; /* more events are waiting */
    double seconds;   /* since the last frame */
} GuiInput;

GuiSession *gui_session_open(AshWindow *window, AshError *error);
void gui_session_close(GuiSession *session); /* accepts NULL */

/* Takes effect in the next frame. */
void gui_session_set_look(GuiSession *session, Theme theme, float scale);
void gui_session_add_event(GuiSession *session, const AshEvent *event);

/* Asks for frames until the widgets have settled. Events do so by themselves. */
void gui_session_wake(GuiSession *session);
bool gui_session_is_awake(const GuiSession *session);

/* Returns the part of the window that is below the menu bar. */
AshRect gui_session_begin(GuiSession *session, bool has_menu_bar);

/* Draws the widgets into the window. */
void gui_session_end(GuiSession *session);

/* For widgets, within a frame */

const GuiInput *gui_input(void);
AshColor gui_color(ThemeColor color);
float gui_px(float length);

/* A key event's key, but a letter goes by what the layout prints on it. */
AshKey gui_key_of(const AshEvent *event);

/* Whether a key went down or repeated in this frame. */
bool gui_key_pressed(AshKey key);

/* Gives a place that is no widget, such as a handle of the gizmo, a name that tests can find. */
void gui_name_area(const char *name, AshRect area);

#ifdef __cplusplus
}
#endif

#endif
