/* Random uses of the voxel tools and the designers, for tests of undo. */
#ifndef TESTS_EDITOR_DESIGN_EDITS_H
#define TESTS_EDITOR_DESIGN_EDITS_H

#include "editor/model/document.h"
#include "support/check.h"

/* Holds every block that the edits change, but for a change of the whole terrain. */
#define DESIGN_EDITS_AREA ((AshBox){{-24, 30, -24}, {24, 100, 24}})

/* At most one step of undo, in a project with a world whose ground is near y = 63. */
void design_edit_at_random(Document *document, Random *random);

/* Opens a new project with a flat world, in the scratch folder of that name. */
Document *flat_project_open(const char *name, Log *log);

#endif
