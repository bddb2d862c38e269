/* Where a form's subject comes from. */
#ifndef EDITOR_DESIGN_FORM_SOURCE_H
#define EDITOR_DESIGN_FORM_SOURCE_H

#include "editor/design/form.h"

/* The project's file that has the subject, or would have it. Free it with free. */
char *source_path(const Form *form);

/* The subject with all that it inherits, or NULL. */
AshJson *source_read(const Form *form, AshProblems *problems);

/* The names of the block types that the project itself has. */
AshNames source_own_blocks(const Document *document);

/* The files in one folder of every pack: their paths, or their names without extensions. */
AshNames source_file_names(const Document *document, const char *folder, bool as_paths);

#endif
