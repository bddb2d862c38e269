/* The inside of an AshProject. It never changes once it is open. */
#ifndef SCENE_PROJECT_H
#define SCENE_PROJECT_H

#include "ashlar/project.h"
#include "base/memory.h"
#include "content/packs.h"

#define PROJECT_FILE "project.json"

typedef ARRAY(AshComponentDesc) ComponentList;

struct AshProject {
    AshProjectInfo info;
    AshSceneDesc scene_desc;
    const char *id;     /* names the folder of saved games, or NULL */
    AshNames folders;   /* the project's own, then further packs */
    AshJson *root;      /* owns the text that the rest points to */
    AshProblems faults; /* that `root` reports to */
    ComponentList components;
    ARRAY(void *) memory; /* of the declared components' tables */
};

/* Adds the components that the object `declared` describes, but for those already listed. */
void project_read_components(AshProject *project, AshJson *declared);

/* The name of the preset in a project's "world", which may be NULL. */
const char *project_read_preset(AshJson *world);

#endif
