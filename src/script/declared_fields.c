/* Reads what an entity script declares: its callbacks, and its `fields` as a field table. */
#include <float.h>
#include <string.h>

#include "scene/fields.h"
#include "scene/scene.h"
#include "script/scripts.h"

enum { MAX_FIELDS = 64, MAX_CHOICES = 256, MAX_TEXT = 16384 };

/* An editor waits for this, so a file gets little time. */
static const double LISTING_SECONDS = 0.1;

static const char *const CALLBACK_NAMES[CALLBACK_COUNT] = {"start", "update", "collision",
                                                           "separation"};
static const char *const OPTIONS[] = {"type",    "default", "min",  "max",
                                      "choices", "kind",    "help", NULL};

/* One allocation, so that the caller frees it as one. */
typedef struct Declared {
    AshComponentDesc desc;
    AshField fields[MAX_FIELDS];
    const char *choices[MAX_CHOICES];
    char text[MAX_TEXT];
    int choice_count;
    size_t text_size;
} Declared;

static bool keep_text(Declared *declared, Value value, const char *name, const char **kept,
                      AshError *error) {
    if (!value_fit(&value, ASH_SCRIPT_TEXT, name, error)) return false;
    size_t size = strlen(value.text) + 1;
    if (size > MAX_TEXT - declared->text_size) return ash_fail(error, "there is too much text");
    *kept = memcpy(declared->text + declared->text_size, value.text, size);
    declared->text_size += size;
    return true;
}

static bool read_choices(Declared *declared, AshField *field, Value list, AshError *error) {
    if (!value_fit(&list, ASH_SCRIPT_LIST, "choices", error)) return false;
    if (list.count == 0 || list.count >= MAX_CHOICES - declared->choice_count) {
        return ash_fail(error, "there are no choices, or too many");
    }
    const char **choices = declared->choices + declared->choice_count;
    declared->choice_count += list.count + 1;
    field->choices = choices;
    for (int i = 0; i < list.count; i++) {
        if (!keep_text(declared, list.items[i], "a choice", &choices[i], error)) return false;
    }
    return true;
}

static bool read_option(Declared *declared, AshField *field, Value option, AshError *error) {
    enum { TYPE, DEFAULT, MIN, MAX, CHOICES, KIND, HELP };
    int which = 0, index = 0;
    if (!value_pick(value_text(option.key), "an option", OPTIONS, &which, error)) return false;
    switch (which) {
    case TYPE:
        if (!value_pick(option, "type", TYPE_NAMES, &index, error)) return false;
        field->type = (AshType)(ASH_TYPE_BOOL + index);
        return true;
    case KIND:
        if (!value_pick(option, "kind", FILE_KIND_NAMES, &index, error)) return false;
        field->file_kind = (AshFileKind)index;
        return true;
    case MIN:
    case MAX:
        if (!value_fit(&option, ASH_SCRIPT_NUMBER, OPTIONS[which], error)) return false;
        *(which == MIN ? &field->min : &field->max) = option.number;
        return true;
    case CHOICES:
        return read_choices(declared, field, option, error);
    case HELP:
        return keep_text(declared, option, "help", &field->help, error);
    default:
        return true;
    }
}

static bool read_options(Declared *declared, AshField *field, const Value *options,
                         AshError *error) {
    for (int i = 0; i < options->count; i++) {
        if (!read_option(declared, field, options->items[i], error)) return false;
    }
    bool has_min = value_member(options, "min"), has_max = value_member(options, "max");
    if (has_min && !has_max) field->max = DBL_MAX;
    if (has_max && !has_min) field->min = -DBL_MAX;
    if (!field->type && field->choices) field->type = ASH_TYPE_CHOICE;
    if (!field->type && field->file_kind) field->type = ASH_TYPE_FILE;
    return field->type != ASH_TYPE_CHOICE || field->choices || ash_fail(error, "it has no choices");
}

static AshType type_of_default(AshValue value) {
    AshField color = {.name = "", .type = ASH_TYPE_COLOR};
    bool is_color = value.type == ASH_TYPE_TEXT && ash_field_fit(&color, &value, NULL);
    return is_color ? ASH_TYPE_COLOR : value.type;
}

static bool read_field(Declared *declared, AshField *field, const Value *entry, AshError *error) {
    if (strcmp(entry->key, "entity") == 0) return ash_fail(error, "that name is taken");
    if (!keep_text(declared, value_text(entry->key), "name", &field->name, error)) return false;
    const Value *initial = entry;
    if (entry->type == ASH_SCRIPT_TABLE) {
        if (!read_options(declared, field, entry, error)) return false;
        initial = value_member(entry, "default");
    }
    if (!initial) return field->type || ash_fail(error, "it needs a type or a default");
    AshValue *value = &field->initial;
    if (!value_to_field(*initial, "default", value, error)) return false;
    if (!field->type) field->type = type_of_default(*value);
    if (!ash_field_fit(field, value, error)) return false;
    return !type_is_text(value->type) ||
           keep_text(declared, value_text(value->text), "default", &value->text, error);
}

static int by_name(const void *a, const void *b) {
    return strcmp(((const AshField *)a)->name, ((const AshField *)b)->name);
}

static bool read_fields(Declared *declared, Value table, AshError *error) {
    declared->desc = (AshComponentDesc){.name = "the script", .fields = declared->fields};
    if (table.type == ASH_SCRIPT_NONE) return true;
    if (!value_fit(&table, ASH_SCRIPT_TABLE, "fields", error)) return false;
    if (table.count > MAX_FIELDS) return ash_fail(error, "there are over %d fields", MAX_FIELDS);
    for (int i = 0; i < table.count; i++) {
        AshError cause;
        if (!read_field(declared, &declared->fields[i], &table.items[i], &cause)) {
            return ash_fail(error, "field \"%s\": %s", table.items[i].key, cause.message);
        }
    }
    declared->desc.field_count = table.count;
    qsort(declared->fields, (size_t)table.count, sizeof(AshField), by_name);
    return true;
}

bool script_read_declarations(Script *script) {
    AshError error;
    Value value;
    for (int i = 0; i < CALLBACK_COUNT; i++) {
        if (!script->language->read_global(script, CALLBACK_NAMES[i], &value)) return false;
        script->callbacks[i] = value.type == ASH_SCRIPT_FUNCTION ? value.function : 0;
    }
    if (!script->language->read_global(script, "fields", &value)) return false;
    Declared *declared = NEW(Declared);
    free(script->fields);
    script->fields = &declared->desc;
    return read_fields(declared, value, &error) || script_blame(script, NULL, 0, error.message);
}

/* The top of a Lua file runs against a clone of the scene, without its world. */
AshComponentDesc *ash_script_fields(AshScene *scene, const char *file, AshScriptMessage *fault) {
    AshScene *stand_in = ash_scene_clone(scene);
    packs_close(stand_in->packs);
    stand_in->packs = packs_copy(scene_packs(scene));
    ash_scene_set_world(stand_in, NULL);
    AshScripts *scripts =
        scripts_create_idle(&(AshScriptsDesc){.scene = stand_in, .time_limit = LISTING_SECONDS});
    Script *script = script_create(scripts, ROLE_ENTITY, file, NULL);
    ARRAY_PUSH(scripts->files, script);
    AshComponentDesc *fields = NULL;
    if (script_open(script, true)) {
        fields = script->fields;
        script->fields = NULL;
    } else if (fault) {
        *fault = script->fault;
    }
    ash_scripts_destroy(scripts);
    ash_scene_destroy(stand_in);
    return fields;
}
