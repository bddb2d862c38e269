/* Widgets made from field tables: one row for a field of any type. */
#ifndef EDITOR_FIELDS_H
#define EDITOR_FIELDS_H

#include "editor/editor.h"

/* Returns whether it changed the value, which then fits the field. Changed text lasts until the
 * next row. A right click on the label offers the field's default. */
bool field_row(Editor *editor, const AshField *field, AshValue *value);

/* One of SETTING_FIELDS. */
void setting_row(Editor *editor, const AshField *field);

/* A search box and the project's files of a kind. Returns the one that was clicked, or NULL.
 * `search` has TEXT_SIZE bytes, and `current` may be NULL. */
const char *file_chooser(Editor *editor, AshFileKind kind, const char *current, char *search);

/* Buttons that drop down a list, as wide as the rest of the row. */
bool file_picker(Editor *editor, const AshField *field, AshValue *value);
bool entity_picker(Editor *editor, const char *name, AshEntity *entity);

#endif
