/* Making a preset the project's own. No window is needed. */
#ifndef EDITOR_DESIGN_APPLY_H
#define EDITOR_DESIGN_APPLY_H

#include "editor/model/document.h"

/* Names the preset and seed in project.json and gives the world their terrain, as one step of undo.
 * A project without a world gains one. */
bool apply_preset(Document *document, const char *preset, int64_t seed, bool keeps_builds,
                  AshError *error);

#endif
