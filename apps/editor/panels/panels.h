/* The panels, and the four docks that hold them as tabs. A new panel is one `const Panel`, declared
 * here and listed in panels.c. */
#ifndef EDITOR_PANELS_H
#define EDITOR_PANELS_H

#include "editor/gui/icons.h"
#include "editor/model/log.h"
#include "editor/model/settings.h"
#include "editor/run.h"

enum { MAX_PANELS = 24 };

/* A flag: it hides the other docks while it is at the front of the centre. */
enum { PANEL_FILLS_WINDOW = 1 << 8 };

typedef struct Panel {
    const char *name;
    Dock dock; /* until the user moves it */
    int flags; /* of gui_begin_panel */

    /* Its state starts as zeros when a project opens, and goes when that closes. */
    size_t state_size;
    void (*draw)(Editor *editor, void *state);
    void (*close)(void *state); /* frees what the state holds; may be NULL */
} Panel;

extern const Panel hierarchy_panel, viewport_panel, script_panel, inspector_panel,
    environment_panel, assets_panel, log_panel, statistics_panel, raw_data_panel, voxel_panel,
    world_panel, block_panel;

/* Ends with NULL. */
extern const Panel *const PANELS[];

void *panel_state(Editor *editor, const Panel *panel);

/* Brings its tab to the front. */
void panel_show(Editor *editor, const Panel *panel);
bool panel_is_shown(const Editor *editor, const Panel *panel);

void panels_open(Editor *editor);
void panels_close(Editor *editor);
void panels_draw(Editor *editor, AshRect area);
void panels_reset_layout(Editor *editor);

/* What one panel asks of another */

void hierarchy_rename(Editor *editor);

/* `line` counts from 1; 0 leaves the cursor where it is. */
void script_panel_open(Editor *editor, const char *path, int line);

Icon file_icon(const char *path);
AshColor log_color(LogLevel level);

#endif
