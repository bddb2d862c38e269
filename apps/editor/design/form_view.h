/* Shows a form as widgets. Keys, ranges, defaults and tooltips come from the format's JSON Schema,
 * so a new key needs nothing here. */
#ifndef EDITOR_DESIGN_FORM_VIEW_H
#define EDITOR_DESIGN_FORM_VIEW_H

#include "editor/design/form.h"
#include "editor/voxels/palette.h"

/* The point of a curve that was touched last. */
typedef struct CurveGrip {
    char *curve; /* its place */
    int point;
    bool is_dragged;
    double low[2], high[2]; /* the axes, which hold still during a drag */
} CurveGrip;

typedef struct FormView {
    Form form;
    Palette palette;
    AshJson *schema;
    AshProblems schema_problems;
    AshNames toggled; /* places of the groups that are not as they started */
    int depth;
    int unfolded_depth; /* within the group that was unfolded in this frame, or 0 */
    AshRect unfolded_bar;
    CurveGrip grip;
    char typed[FORM_KEY_SIZE]; /* into the popup that is open */
    char *unfinished;          /* the text that is being typed into a row, or NULL */
    char renamed_in[FORM_KEY_SIZE], renamed[FORM_KEY_SIZE]; /* the entry last chosen for that */
    bool asks_to_rename;
} FormView;

/* A value as it is to be shown. */
typedef struct Entry {
    const Node *node;
    AshJson *schema;
    const char *label;
    bool is_removable; /* an item of a list, or a member that the user named */
    bool starts_open;
} Entry;

/* form_values.c */

void form_view_init(FormView *view, FormKind kind, Document *document);
void form_view_free(FormView *view);

/* That of the subject. */
AshJson *form_view_schema(const FormView *view);

/* The members of an object that `keys` names, up to NULL. */
void show_members(FormView *view, const Node *node, AshJson *schema, const char *const *keys);

/* All its other members, unknown ones too. */
void show_other_members(FormView *view, const Node *node, AshJson *schema, const char *const *keys);

/* The members that the user named, or the items of a list, and a button that adds one. */
void show_children(FormView *view, const Node *node, AshJson *schema);
void show_value(FormView *view, Entry entry);

/* Follows "$ref" and "anyOf". */
AshJson *schema_resolve(const FormView *view, AshJson *schema, const AshJson *value);
AshJson *schema_member(AshJson *schema, const char *key);

/* form_rows.c */

/* The room that is kept on the right of every row for a button. */
float row_button_width(void);

/* Draws the label, and returns the width that is left for the value. */
float row_begin(FormView *view, Entry entry);
void row_end(FormView *view, Entry entry);

/* A bar that folds. Call group_end if it returns true. */
bool group_begin(FormView *view, Entry entry, const char *summary);
void group_end(FormView *view);
void group_open(FormView *view, const Node *node);

void form_indent(const FormView *view);
void show_fault(const FormView *view, const char *fault); /* accepts NULL */

/* A list to choose from, in a popup that is open. Returns the choice, or NULL. */
const char *choose_name(FormView *view, const AshNames *names, const char *chosen);

/* The text of a string, or else `fallback`. */
const char *text_or(AshJson *value, const char *fallback);
double number_or(AshJson *value, double fallback);

/* form_inputs.c: a value's widget alone. */

int figures_for(double number);
void input_number(FormView *view, const Node *node, AshJson *schema, float width);
void input_numbers(FormView *view, const Node *node, AshJson *schema, float width);
void input_choice(FormView *view, const Node *node, AshJson *schema);
void input_switch(FormView *view, const Node *node, AshJson *schema, float width);
void input_text(FormView *view, const Node *node, AshJson *schema, float width);
void input_json(FormView *view, const Node *node);

/* Fills the open popup with choices for the node, frees them and ends the popup. */
void end_with_names(FormView *view, const Node *node, AshNames names);

/* form_fields.c and form_curve.c */

void show_field(FormView *view, Entry entry);
AshNames field_names(const FormView *view);
void show_curve(FormView *view, const Node *points);

#endif
