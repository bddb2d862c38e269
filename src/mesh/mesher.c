#include "mesh/mesher.h"

#include "mesh/cubes.h"
#include "mesh/models.h"

struct Mesher {
    Draft draft;
};

Mesher *mesher_create(void) {
    return NEW(Mesher);
}

void mesher_free(Mesher *mesher) {
    if (!mesher) return;
    for (int group = 0; group < GROUP_COUNT; group++) free(mesher->draft.groups[group].items);
    free(mesher->draft.unpainted.items);
    free(mesher->draft.paints.items);
    free(mesher);
}

SectionMesh *mesher_build(Mesher *mesher, const MeshInput *input) {
    Draft *draft = &mesher->draft;
    draft_begin(draft, input);
    cubes_add(draft);
    models_add(draft);
    return draft_finish(draft);
}
