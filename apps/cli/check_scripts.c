#include "check_scripts.h"

#include <string.h>

#include "ashlar/script.h"

/* NULL after a fault, or for a missing file, which is the scene's fault. */
static AshComponentDesc *read_fields(AshScene *scene, const char *file, AshProblems *problems) {
    AshScriptMessage fault;
    AshComponentDesc *fields = ash_script_fields(scene, file, &fault);
    if (!fields && fault.file[0]) ash_problems_add(problems, NULL, 0, 0, "%s", fault.text);
    return fields;
}

static void check_properties(const AshScene *scene, AshEntity entity, const char *scene_file,
                             const AshComponentDesc *fields, AshProblems *problems) {
    const char *name = NULL;
    for (int i = 0; (name = ash_entity_property_name(scene, entity, i)); i++) {
        AshError error;
        AshValue value = ash_entity_property(scene, entity, name);
        const AshField *field = ash_field_find(fields, name, &error);
        if (field && ash_field_fit(field, &value, &error)) continue;
        ash_problems_add(problems, scene_file, 0, 0, "on \"%s\": %s",
                         ash_entity_name(scene, entity), error.message);
    }
}

/* Each file is read once, for all of its entities, whose scripts are then taken off the scene. */
static void check_first_file(AshScene *scene, const char *scene_file, AshProblems *problems) {
    const char *file = ((const AshScript *)ash_scene_components(scene, ASH_SCRIPT).items)->file;
    AshComponentDesc *fields = file[0] ? read_fields(scene, file, problems) : NULL;
    for (AshQuery query = {.with = {ASH_SCRIPT}}; ash_query_next(scene, &query);) {
        if (strcmp(((const AshScript *)query.data[0])->file, file) != 0) continue;
        if (fields) check_properties(scene, query.entity, scene_file, fields, problems);
        ash_entity_remove(scene, query.entity, ASH_SCRIPT);
    }
    ash_free(fields);
}

static void check_init_files(AshScene *scene, AshProblems *problems) {
    ash_free(read_fields(scene, "init.lua", problems));
    ash_free(read_fields(scene, "init.py", problems));
}

void cli_check_pack_scripts(const char *folder, AshProblems *problems) {
    AshScene *scene = ash_scene_create(&(AshSceneDesc){.packs = &folder, .pack_count = 1}, NULL);
    if (scene) check_init_files(scene, problems);
    ash_scene_destroy(scene);
}

void cli_check_scripts(const AshProject *project, AshProblems *problems) {
    AshScene *scene = ash_project_load_scene(project, NULL, problems);
    if (!scene) return;
    check_init_files(scene, problems);
    while (ash_scene_components(scene, ASH_SCRIPT).count > 0) {
        check_first_file(scene, ash_project_info(project)->scene, problems);
    }
    ash_scene_destroy(scene);
}
