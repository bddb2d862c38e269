/* Components that a project declares in JSON, so that the editor and scripts have them without any
 * C. Their structs are laid out here. */
#include <float.h>
#include <limits.h>
#include <math.h>

#include "scene/fields.h"
#include "scene/project.h"
#include "scene/scene_file.h"

enum { FIELD_ALIGNMENT = 8 };

static void *allocate(AshProject *project, int count, size_t size) {
    return ARRAY_PUSH(project->memory, memory_zeroed((size_t)count + 1, size));
}

static const char *const *read_choices(AshProject *project, AshJson *list) {
    const char **choices = allocate(project, ash_json_count(list), sizeof *choices);
    for (int i = 0; i < ash_json_count(list); i++) {
        choices[i] = ash_json_string(ash_json_at(list, i), NULL, "");
    }
    return choices;
}

static AshField read_field(AshProject *project, AshJson *member) {
    AshJson *type = ash_json_require(member, "type");
    AshField field = {
        .name = ash_json_key(member),
        .type = (AshType)(ASH_TYPE_BOOL + ash_json_choice(type, NULL, -1, TYPE_NAMES)),
    };
    field.min = ash_json_number(member, "min", -DBL_MAX, -DBL_MAX, DBL_MAX);
    field.max = ash_json_number(member, "max", DBL_MAX, field.min, DBL_MAX);
    field.choices = read_choices(project, ash_json_array(member, "choices"));
    field.file_kind = (AshFileKind)ash_json_choice(member, "kind", ASH_FILE_ANY, FILE_KIND_NAMES);
    field.help = ash_json_string(member, "help", "");
    double nearest_zero = field.min > 0 ? field.min : field.max < 0 ? field.max : 0;
    if (field.type == ASH_TYPE_INT && fabs(nearest_zero) > INT_MAX) {
        ash_json_fail(member, "an int is from %d to %d, so none fits this range", -INT_MAX,
                      INT_MAX);
    } else if (field.type == ASH_TYPE_INT || field.type == ASH_TYPE_NUMBER) {
        field.initial.number = nearest_zero;
    }
    bool has_default = ash_json_get(member, "default") && field.type != ASH_TYPE_ENTITY;
    if (has_default && field.type) field.initial = field_read(&field, member, "default");
    return field;
}

static AshComponentDesc read_component(AshProject *project, AshJson *member) {
    AshJson *object = ash_json_object(member, NULL);
    AshField *fields = allocate(project, ash_json_count(object), sizeof *fields);
    AshComponentDesc desc = {.name = ash_json_key(member), .fields = fields};
    for (; desc.field_count < ash_json_count(object); desc.field_count++) {
        AshField *field = &fields[desc.field_count];
        *field = read_field(project, ash_json_at(object, desc.field_count));
        field->offset = desc.size;
        desc.size +=
            (type_size(field->type) + FIELD_ALIGNMENT - 1) / FIELD_ALIGNMENT * FIELD_ALIGNMENT;
    }
    if (desc.size == 0) desc.size = 1; /* a mere tag */
    return desc;
}

static bool is_listed(const ComponentList *list, const char *name) {
    for (int i = 0; i < list->count; i++) {
        if (list->items[i].name && strcmp(list->items[i].name, name) == 0) return true;
    }
    return false;
}

void project_read_components(AshProject *project, AshJson *declared) {
    AshScene *trial = declared ? ash_scene_create(NULL, NULL) : NULL;
    for (int i = 0; i < ash_json_count(declared); i++) {
        AshJson *member = ash_json_at(declared, i);
        int faults = project->faults.count;
        AshComponentDesc desc = read_component(project, member);
        AshError error;
        if (trial && project->faults.count == faults && !ash_scene_register(trial, &desc, &error)) {
            json_fail_at_key(member, "%s", error.message);
        }
        if (!is_listed(&project->components, desc.name)) ARRAY_PUSH(project->components, desc);
    }
    ash_scene_destroy(trial);
}
