/* Everything that the menus and the keyboard can do, as one table. */
#ifndef EDITOR_ACTIONS_H
#define EDITOR_ACTIONS_H

#include "editor/editor.h"

typedef enum Menu {
    MENU_FILE,
    MENU_EDIT,
    MENU_CREATE,
    MENU_VIEW,
    MENU_GAME,
    MENU_HELP,
    MENU_COUNT
} Menu;

enum { WITH_CTRL = 1 << 12, WITH_SHIFT = 1 << 13 }; /* added to an AshKey */

typedef struct Action {
    Menu menu;
    const char *label;
    int shortcut; /* or 0 */
    void (*run)(Editor *editor);
    bool (*is_enabled)(Editor *editor);              /* NULL for always */
    bool (*is_checked)(Editor *editor);              /* NULL for never */
    const char *(*detail)(const Document *document); /* follows the label; may be NULL */
    int other_shortcut;
    bool starts_group;
    bool works_while_typing;
    bool is_for_selection; /* so it is also in an entity's own menu */
} Action;

/* Ends with one that has no label. */
extern const Action ACTIONS[];

/* Such as "Ctrl+Shift+S". It lasts until the end of the enclosing block. */
#define SHORTCUT_TEXT(shortcut)                                                                    \
    FORMAT("%s%s%s", (shortcut)&WITH_CTRL ? "Ctrl+" : "", (shortcut)&WITH_SHIFT ? "Shift+" : "",   \
           ash_key_name((AshKey)((shortcut) % WITH_CTRL)))

int shortcut_of(const AshEvent *event);

/* Asks about unsaved changes first. It needs no project. */
void action_quit(Editor *editor);

void menu_bar_draw(Editor *editor);
void menu_items(Editor *editor, Menu menu);

/* The items for making entities under `parent`, and for working on the selection. */
void menu_create_items(Editor *editor, AshEntity parent);
void menu_selection_items(Editor *editor);

/* Runs the shortcuts that were pressed in this frame. */
void actions_take_keys(Editor *editor, bool is_typing);

#endif
