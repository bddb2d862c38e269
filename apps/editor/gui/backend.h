/* The calls between the bridge and the session, which keeps all that can be kept in C. */
#ifndef EDITOR_GUI_BACKEND_H
#define EDITOR_GUI_BACKEND_H

#include "editor/gui/session.h"

#ifdef __cplusplus
extern "C" {
#endif

/* The first source of a font starts it, and later ones fill its gaps. */
typedef struct FontSource {
    GuiFont font;
    void *bytes;
    int size, index;
    float pixels;
    const uint16_t *ranges; /* pairs of a first and a last character, then 0 */
} FontSource;

/* In the bridge */

bool bridge_open(GuiSession *session, AshWindow *window);
void bridge_close(void);
GuiSession *bridge_session(void);

/* Without sources, it uses ImGui's own small font. */
void bridge_set_fonts(const FontSource *sources, int count);
void bridge_set_style(const AshColor *palette, float scale);
void bridge_begin_frame(const GuiInput *input, AshSize size, bool has_menu_bar);
AshCursor bridge_end_frame(AshColor background);

/* In the session */

/* Returns `text`. Its characters are in the fonts from the next frame on. */
const char *session_note_text(const char *text, int length);

/* Whether the pointer has been still for long enough to show a tooltip. */
bool session_pointer_rests(void);

/* These keep the list of widgets that tests read. `name` may be NULL for a scope. */
void session_enter(const char *name);
void session_leave(void);

#ifdef __cplusplus
}
#endif

#endif
