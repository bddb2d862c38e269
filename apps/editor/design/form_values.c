/* Walks a form and its schema together, and chooses the widgets for each value. */
#include <stdio.h>

#include "editor/design/form_view.h"
#include "editor/gui/widgets.h"

enum { NAME_WIDTH = 200 };

/* What a new value starts as, by its own key or that of its container. Any other is "{}". */
static const struct {
    const char *key, *noun, *json;
} STARTERS[] = {
    {"fields", "field", "{\"type\": \"simplex\", \"size\": 200}"},
    {"of", "layer", "{\"type\": \"simplex\", \"size\": 100, \"scale\": 4}"},
    {"biomes", "biome",
     "{\"when\": {\"elevation\": {\"above\": 20}}, \"priority\": 1, "
     "\"strata\": [{\"block\": \"snow\"}]}"},
    {"when", "condition", "{\"above\": 0}"},
    {"strata", "stratum", "{\"block\": \"dirt\", \"depth\": 2}"},
    {"trees", "tree", "{}"},
    {"plants", "plant", "0.02"},
    {"ores", "ore", "{}"},
    {"structures", "structure", "{\"file\": \"structures/ruin.json\"}"},
    {"overhangs", "", "{\"reach\": 4}"},
    {"boxes", "box", "{\"from\": [4, 0, 4], \"to\": [12, 8, 12]}"},
    {"meets", "liquid", "\"stone\""},
    {"drops", "drop", "\"stone\""},
};

static int find_starter(const Node *node) {
    for (int i = 0; i < COUNT_OF(STARTERS); i++) {
        if (strcmp(STARTERS[i].key, node->key) == 0) return i;
    }
    return -1;
}

void form_view_init(FormView *view, FormKind kind, Document *document) {
    *view =
        (FormView){.form = {.kind = kind, .document = document}, .palette = {.document = document}};
    const char *name = kind == FORM_PRESET ? "preset" : "blocks";
    char *path =
        ash_folder_path(ASH_FOLDER_PROGRAM_DATA, FORMAT("schemas/%s.schema.json", name), NULL);
    if (path) view->schema = ash_json_load(path, &view->schema_problems);
    ash_free(path);
}

void form_view_free(FormView *view) {
    form_close(&view->form);
    palette_free(&view->palette);
    ash_json_free(view->schema);
    ash_problems_finish(&view->schema_problems, NULL);
    ash_names_free(&view->toggled);
    free(view->grip.curve);
    free(view->unfinished);
}

/* The schema */

AshJson *form_view_schema(const FormView *view) {
    if (view->form.kind == FORM_PRESET) return view->schema;
    return schema_resolve(view, ash_json_get(view->schema, "additionalProperties"), NULL);
}

AshJson *schema_member(AshJson *schema, const char *key) {
    return ash_json_get(ash_json_get(schema, "properties"), key);
}

static bool allows(AshJson *schema, const char *type) {
    AshJson *types = ash_json_get(schema, "type");
    bool found = strcmp(text_or(types, ""), type) == 0;
    for (int i = 0; i < ash_json_count(types); i++)
        found |= strcmp(text_or(ash_json_at(types, i), ""), type) == 0;
    return found;
}

static bool is_row_of_numbers(const FormView *view, AshJson *schema) {
    AshJson *item = schema_resolve(view, ash_json_get(schema, "items"), NULL);
    return ash_json_get(schema, "maxItems") && !allows(item, "string") &&
           (allows(item, "number") || allows(item, "integer"));
}

AshJson *schema_resolve(const FormView *view, AshJson *schema, const AshJson *value) {
    const char *reference = text_or(ash_json_get(schema, "$ref"), NULL);
    if (reference)
        return ash_json_get(ash_json_get(view->schema, "definitions"), file_name_of(reference));
    AshJson *choices = ash_json_get(schema, "anyOf"), *chosen = schema;
    for (int i = 0; i < ash_json_count(choices); i++) {
        AshJson *choice = schema_resolve(view, ash_json_at(choices, i), value);
        if (is_row_of_numbers(view, choice)) return choice;
        if (allows(choice, "array") == (ash_json_kind(value) == ASH_JSON_ARRAY)) chosen = choice;
    }
    return chosen;
}

static bool is_field(const FormView *view, AshJson *schema) {
    return schema && schema == ash_json_get(ash_json_get(view->schema, "definitions"), "field");
}

/* Objects and lists */

static void show_member(FormView *view, const Node *node, AshJson *schema, const char *key) {
    Node member = node_member(node, key);
    AshJson *own = schema_member(schema, key);
    bool is_part = ash_json_get(own, "properties") && view->form.kind == FORM_PRESET;
    show_value(view,
               (Entry){&member, own, TITLE(key), .is_removable = member.value && (!own || is_part),
                       .starts_open = true});
}

void show_members(FormView *view, const Node *node, AshJson *schema, const char *const *keys) {
    for (; *keys; keys++) show_member(view, node, schema, *keys);
}

static bool is_listed(const char *const *keys, const char *key) {
    return key[0] == '$' || (keys && text_is_among(key, keys));
}

void show_other_members(FormView *view, const Node *node, AshJson *schema,
                        const char *const *keys) {
    AshJson *known = ash_json_get(schema, "properties");
    for (int i = 0; i < ash_json_count(known); i++) {
        const char *key = ash_json_key(ash_json_at(known, i));
        if (!is_listed(keys, key)) show_member(view, node, schema, key);
    }
    for (int i = 0; i < ash_json_count(node->value); i++) {
        Node member = node_at(node, i);
        if (member.value && !ash_json_get(known, member.key) && !is_listed(keys, member.key))
            show_member(view, node, schema, member.key);
    }
}

static AshNames keys_in(AshJson *object) {
    AshNames names = {0};
    for (int i = 0; ash_json_kind(object) == ASH_JSON_OBJECT && i < ash_json_count(object); i++)
        *LIST_ADD(names) = text_duplicate(ash_json_key(ash_json_at(object, i)));
    return names;
}

/* Asks, in an open popup, for the name of a new member: a block, a field, a kind of tree or any
 * word. The name is put in `view->typed`. */
static bool ask_for_name(FormView *view, const Node *node) {
    bool is_nested = node->parent->parent != NULL;
    AshNames names = {0};
    const char *name = NULL;
    if (text_is_among(node->key, TEXTS("ores", "plants", "meets"))) {
        name = palette_choose(&view->palette, "");
    } else if (is_nested) {
        bool wants_field = strcmp(node->key, "when") == 0;
        names =
            wants_field ? field_names(view) : keys_in(ash_json_get(view->form.shown, node->key));
        name = choose_name(view, &names, NULL);
    } else {
        widget_start_typing(view->typed);
        gui_next_width(gui_px(NAME_WIDTH));
        GuiTextInput how = {"A name, then Enter", .waits_for_enter = true};
        return gui_text_input("Name", view->typed, sizeof view->typed, how) && view->typed[0];
    }
    if (name) snprintf(view->typed, sizeof view->typed, "%s", name);
    ash_names_free(&names);
    return name != NULL;
}

static void add_item(FormView *view, const Node *list, const char *json) {
    Node item = node_at(list, ash_json_count(list->value));
    if (list->value) {
        form_set(&view->form, &item, json);
    } else {
        form_set(&view->form, list, FORMAT("[%s]", json));
    }
    group_open(view, &item);
}

static void show_adder(FormView *view, const Node *node, AshJson *schema, bool is_list) {
    int starter = find_starter(node);
    const char *noun = starter < 0 ? "item" : STARTERS[starter].noun;
    const char *json = starter < 0 ? "{}" : STARTERS[starter].json;
    bool is_chance = is_field(view, schema) && strcmp(node->key, "trees") == 0;
    bool is_name = strcmp(text_or(ash_json_get(schema, "type"), ""), "string") == 0;
    form_indent(view);
    const char *label = FORMAT("Add %s", noun);
    bool adds = widget_tool_button((ToolButton){label, ICON_PLUS, .text = label});
    if (is_list && !is_name) {
        if (adds) add_item(view, node, json);
    } else if (widget_begin_dropdown("New name", adds)) {
        if (ask_for_name(view, node)) {
            Node member = node_member(node, view->typed);

            if (is_list) add_item(view, node, QUOTED(view->typed));
            if (!is_list && !member.value)
                form_restore(&view->form, &member, is_chance ? "0.1" : json);
            group_open(view, &member);

            gui_close_popup();
        }
        gui_end_popup();
    }
}

void show_children(FormView *view, const Node *node, AshJson *schema) {
    bool is_list = ash_json_get(schema, "items") != NULL;
    AshJson *each = ash_json_get(schema, is_list ? "items" : "additionalProperties");
    int starter = find_starter(node);
    for (int i = 0; i < ash_json_count(node->value); i++) {
        Node child = node_at(node, i);
        const char *numbered =
            FORMAT("%s %d", TITLE(starter < 0 ? "item" : STARTERS[starter].noun), i + 1);
        if (child.value)
            show_value(view,
                       (Entry){&child, each, is_list ? numbered : child.key, .is_removable = true});
    }
    show_adder(view, node, schema_resolve(view, each, NULL), is_list);
}

/* A few words on what a folded group holds. */
static const char *summarise(const Node *node, char *text) {
    AshJson *above = ash_json_get(node->value, "above"),
            *below = ash_json_get(node->value, "below");
    if (above && below)
        return text_print(text, "%g to %g", number_or(above, 0), number_or(below, 0));
    if (above || below)
        return text_print(text, "%s %g", above ? "above" : "below",
                          number_or(above ? above : below, 0));
    AshJson *strata = ash_json_get(node->value, "strata");
    AshJson *top = ash_json_count(strata) > 0 ? ash_json_at(strata, 0) : node->value;
    return text_or(ash_json_get(top, "block"), NULL);
}

static void show_group(FormView *view, Entry entry, AshJson *schema) {
    const Node *node = entry.node;
    bool has_keys = ash_json_get(schema, "properties") != NULL;
    if (!node->value && has_keys) {
        float width = row_begin(view, entry);
        int starter = find_starter(node);
        if (gui_button("Add", width, false))
            form_restore(&view->form, node, starter < 0 ? "{}" : STARTERS[starter].json);
        row_end(view, entry);
    } else if (group_begin(view, entry, has_keys ? summarise(node, SCRATCH) : NULL)) {
        if (has_keys) show_other_members(view, node, schema, NULL);
        if (!has_keys) show_children(view, node, schema);
        group_end(view);
    }
}

/* Any value */

static void show_input(FormView *view, Entry entry, AshJson *schema) {
    const Node *node = entry.node;
    AshJsonKind kind = ash_json_kind(node->value);
    float width = row_begin(view, entry);
    if (is_row_of_numbers(view, schema)) {
        input_numbers(view, node, schema, width);
    } else if (ash_json_get(schema, "enum")) {
        input_choice(view, node, schema);
    } else if (allows(schema, "boolean") && (!kind || kind == ASH_JSON_BOOL)) {
        input_switch(view, node, schema, width);
    } else if (allows(schema, "string") && (!kind || kind == ASH_JSON_STRING)) {
        input_text(view, node, schema, width);
    } else if (ash_json_get(schema, "minimum") || ash_json_get(schema, "maximum")) {
        input_number(view, node, schema, width);
    } else {
        input_json(view, node);
    }
    row_end(view, entry);
}

void show_value(FormView *view, Entry entry) {
    AshJsonKind kind = ash_json_kind(entry.node->value);
    AshJson *schema = schema_resolve(view, entry.schema, entry.node->value);
    if (!ash_json_get(entry.schema, "description")) entry.schema = schema;
    bool is_plain = allows(schema, "string") || is_row_of_numbers(view, schema);
    bool is_object = allows(schema, "object") && (kind == ASH_JSON_OBJECT || (!kind && !is_plain));
    bool is_list = allows(schema, "array") && !is_plain && (!kind || kind == ASH_JSON_ARRAY);
    if (is_field(view, schema) && kind != ASH_JSON_ARRAY) {
        show_field(view, entry);
    } else if (is_object || is_list) {
        show_group(view, entry, schema);
    } else {
        show_input(view, entry, schema);
    }
}
