/* What the world designer and the block designer share: a form on the left, previews on the right,
 * and a bar above that chooses the subject. */
#ifndef EDITOR_DESIGN_DESIGNER_H
#define EDITOR_DESIGN_DESIGNER_H

#include "editor/design/form_view.h"
#include "editor/design/preview.h"

/* A tab of the form. The last has no keys: it shows those that no other does. */
typedef struct Page {
    const char *name;
    const char *const *keys;
    const char *listed; /* a key whose members follow those, or NULL */
} Page;

typedef struct Designer {
    FormView view;
    Preview preview;
    int page;
    char seed[32];
    bool keeps_builds;
    int64_t built; /* blocks, when the user asked to apply a preset */
} Designer;

typedef struct DesignerAreas {
    AshRect bar, form, previews;
} DesignerAreas;

/* Follows the subject's files, and lays the panel out. */
DesignerAreas designer_begin(Designer *designer, Editor *editor);
void designer_show_form(Designer *designer, Editor *editor, const Page *pages, AshRect area);

/* A button that makes a new subject from the open one. */
void designer_show_new(Designer *designer, Editor *editor);

/* Says where changes go, and leads to that file. */
void designer_show_file(Designer *designer, Editor *editor);
void designer_close(void *state);

#endif
