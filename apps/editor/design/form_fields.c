/* A preset's fields: constants, names, and steps of the graph with the keys of their type. */
#include "editor/design/form_view.h"
#include "editor/gui/widgets.h"

typedef enum Family {
    CONSTANT,
    NAMED,
    SCALED,
    NOISE,
    IMAGE,
    CURVE,
    SINE,
    ONE_INPUT,
    LAYERS
} Family;

typedef struct FieldKind {
    const char *type; /* as the file names it; NULL for the first three */
    const char *title;
    Family family;
    double neutral; /* a second layer that changes nothing, or little */
} FieldKind;

static const FieldKind KINDS[] = {
    {NULL, "Constant", CONSTANT, 0},
    {NULL, "Another field", NAMED, 0},
    {NULL, "Scaled field", SCALED, 0},
    {"simplex", "Simplex noise", NOISE, 0},
    {"perlin", "Perlin noise", NOISE, 0},
    {"cellular", "Cellular noise", NOISE, 0},
    {"white", "White noise", NOISE, 0},
    {"image", "Image", IMAGE, 0},
    {"curve", "Curve", CURVE, 0},
    {"sine", "Sine", SINE, 0},
    {"abs", "Without sign", ONE_INPUT, 0},
    {"floor", "Rounded down", ONE_INPUT, 0},
    {"add", "Sum of layers", LAYERS, 0},
    {"subtract", "Difference", LAYERS, 0},
    {"multiply", "Product", LAYERS, 1},
    {"divide", "Quotient", LAYERS, 1},
    {"min", "Lowest of layers", LAYERS, 100},
    {"max", "Highest of layers", LAYERS, 0},
};

static const char *const *const FAMILY_KEYS[] = {
    [SCALED] = TEXTS("of"),
    [NOISE] = TEXTS("size", "octaves", "roughness", "ridged", "seed"),
    [IMAGE] = TEXTS("file", "size", "weights", "strongest", "smooth"),
    [CURVE] = TEXTS("of"),
    [SINE] = TEXTS("of", "period"),
    [ONE_INPUT] = TEXTS("of"),
    [LAYERS] = TEXTS(NULL),
};

AshNames field_names(const FormView *view) {
    AshNames names = {0};
    Node root = form_root(&view->form), fields = node_member(&root, "fields");
    for (int i = 0; i < ash_json_count(fields.value); i++)
        *LIST_ADD(names) = text_duplicate(node_at(&fields, i).key);
    for (const char *const *name = BUILT_IN_FIELDS; *name; name++) names_include(&names, *name);
    return names;
}

static const FieldKind *kind_of(AshJson *field) {
    if (ash_json_kind(field) == ASH_JSON_STRING) return &KINDS[NAMED];
    if (ash_json_kind(field) != ASH_JSON_OBJECT) return &KINDS[CONSTANT];
    const char *type = text_or(ash_json_get(field, "type"), "");
    for (int i = 0; i < COUNT_OF(KINDS); i++) {
        if (KINDS[i].type && strcmp(KINDS[i].type, type) == 0) return &KINDS[i];
    }
    return &KINDS[SCALED];
}

/* Changing the kind */

/* The keys of a new step but for its type and input. A height keeps about its level. */
static const char *starting_keys(const FieldKind *kind, const Node *node, char *text) {
    bool is_height = strcmp(PLACE_OF(node), "height/") == 0;
    const char *level = is_height ? ", \"scale\": 16, \"offset\": 66" : "";
    switch (kind->family) {
    case NOISE:
        return text_print(text, "\"size\": 200%s", level);
    case IMAGE:
        return text_print(text, "\"file\": \"maps/valley.png\"%s", level);
    case SINE:
        return text_print(text, "\"period\": 64%s", level);
    case CURVE:
        return is_height ? "\"points\": [[40, 40], [80, 80], [160, 160]]"
                         : "\"points\": [[-1, -1], [0, 0], [1, 1]]";
    default:
        return "";
    }
}

/* A step that takes an input is wrapped round the field as it was. */
static void put_step(AshJsonWriter *writer, const FieldKind *kind, const Node *node) {
    ash_json_begin_object(writer, NULL);
    if (kind->type) ash_json_put_string(writer, "type", kind->type);
    if (kind->family == LAYERS) ash_json_begin_array(writer, "of");
    if (kind->family != NOISE && kind->family != IMAGE) {
        if (node->value) ash_json_put_value(writer, "of", node->value);
        if (!node->value) ash_json_put_number(writer, "of", 0);
    }
    if (kind->family == LAYERS) {
        ash_json_put_number(writer, NULL, kind->neutral);
        ash_json_end(writer);
    }
    AshProblems problems = {0};
    const char *keys = starting_keys(kind, node, SCRATCH);
    AshJson *more = ash_json_parse(node->key, FORMAT("{%s}", keys), &problems);
    for (int i = 0; i < ash_json_count(more); i++)
        ash_json_put_value(writer, ash_json_key(ash_json_at(more, i)), ash_json_at(more, i));
    ash_json_free(more);
    ash_problems_finish(&problems, NULL);
}

/* Within a family, the other keys stay. */
static void put_retyped(AshJsonWriter *writer, const FieldKind *kind, const Node *node) {
    ash_json_begin_object(writer, NULL);
    ash_json_put_string(writer, "type", kind->type);
    for (int i = 0; i < ash_json_count(node->value); i++) {
        Node member = node_at(node, i);
        if (strcmp(member.key, "type") != 0 && strcmp(member.key, "output") != 0)
            ash_json_put_value(writer, member.key, member.value);
    }
}

static void change_kind(FormView *view, const Node *node, const FieldKind *kind) {
    AshJsonWriter *writer = ash_json_start(ASH_JSON_ONE_LINE);
    if (kind->family == CONSTANT) {
        ash_json_put_number(writer, NULL, number_or(ash_json_get(node->value, "offset"), 1));
    } else if (kind->family == NAMED) {
        ash_json_put_string(writer, NULL, text_or(ash_json_get(node->value, "of"), "x"));
    } else {
        (kind->family == kind_of(node->value)->family ? put_retyped : put_step)(writer, kind, node);
    }
    char *json = ash_json_finish(writer);
    form_set(&view->form, node, json);
    ash_free(json);
}

static void list_kinds(FormView *view, Entry entry) {
    const FieldKind *current = kind_of(entry.node->value);
    for (const FieldKind *kind = KINDS; kind < KINDS + COUNT_OF(KINDS); kind++) {
        if (!gui_choice(kind->title, kind == current) || kind == current) continue;
        change_kind(view, entry.node, kind);
        if (!entry.starts_open) group_open(view, entry.node);
    }
    gui_end_popup();
}

/* Showing */

static void input_name(FormView *view, const Node *node, float width) {
    GuiTouch touch = widget_list_button("Value", ICON_NONE, text_or(node->value, NULL), width);
    if (widget_begin_dropdown("Fields", touch.clicked))
        end_with_names(view, node, field_names(view));
}

static void show_plain(FormView *view, Entry entry, AshJson *schema) {
    ToolButton kinds = {"Kind", ICON_MORE,
                        .tooltip = "Make it a noise, a curve or another kind of field"};
    float width = row_begin(view, entry) - tool_button_width(kinds);
    if (kind_of(entry.node->value)->family == NAMED) {
        input_name(view, entry.node, width);
    } else {
        bool has_default = ash_json_get(entry.schema, "default") != NULL;
        input_number(view, entry.node, has_default ? entry.schema : schema, width);
    }
    gui_same_line(0);
    if (widget_begin_dropdown("Kinds", widget_tool_button(kinds))) list_kinds(view, entry);
    row_end(view, entry);
}

static const char *summarise(AshJson *field, char *text) {
    const FieldKind *kind = kind_of(field);
    const char *input = text_or(ash_json_get(field, "of"), NULL);
    if (kind->family == NOISE)
        return text_print(text, "%s, %g", kind->title, number_or(ash_json_get(field, "size"), 1));
    if (!input) return kind->title;
    return kind->family == SCALED ? text_print(text, "%s, scaled", input)
                                  : text_print(text, "%s of %s", kind->title, input);
}

static void show_warp(FormView *view, const Node *node, AshJson *schema) {
    Node warp = node_member(node, "warp");
    Entry entry = {&warp, schema_member(schema, "warp"), "Warp",
                   .is_removable = warp.value != NULL};
    if (!warp.value) {
        if (gui_button("Add", row_begin(view, entry), false))
            form_restore(&view->form, &warp, "[0, 0]");
        row_end(view, entry);
    } else if (group_begin(view, entry, NULL)) {
        for (int i = 0; i < ash_json_count(warp.value); i++) {
            Node shift = node_at(&warp, i);
            show_field(view, (Entry){&shift, schema, .label = i ? "Along z" : "Along x"});
        }
        group_end(view);
    }
}

static void show_step(FormView *view, Entry entry, AshJson *schema) {
    const Node *node = entry.node;
    const FieldKind *kind = kind_of(node->value);
    Node type = node_member(node, "type"), inputs = node_member(node, "of");
    Node points = node_member(node, "points");
    if (kind->family == CURVE) show_curve(view, &points);
    form_indent(view);
    widget_label("Kind", "A step that takes an input is wrapped round the field as it is now.");
    gui_next_width(gui_free_area().width - row_button_width());
    if (gui_begin_combo("Kind", kind->title)) list_kinds(view, entry);
    show_fault(view, form_fault(&view->form, &type, true));
    if (kind->family == LAYERS) {
        gui_push_name("of");
        show_fault(view, form_fault(&view->form, &inputs, false));
        show_children(view, &inputs,
                      ash_json_at(ash_json_get(schema_member(schema, "of"), "anyOf"), 0));
        gui_pop_name();
    }
    show_members(view, node, schema, FAMILY_KEYS[kind->family]);
    if (kind->type && strcmp(kind->type, "cellular") == 0)
        show_members(view, node, schema, TEXTS("output"));
    if (kind->family == NOISE || kind->family == IMAGE) show_warp(view, node, schema);
    show_members(view, node, schema, TEXTS("scale", "offset"));
    for (int i = 0; i < ash_json_count(node->value); i++) {
        Node member = node_at(node, i);
        if (!schema_member(schema, member.key)) show_members(view, node, schema, TEXTS(member.key));
    }
}

void show_field(FormView *view, Entry entry) {
    AshJson *schema = ash_json_get(ash_json_get(view->schema, "definitions"), "field");
    if (ash_json_kind(entry.node->value) != ASH_JSON_OBJECT) {
        show_plain(view, entry, schema);
        return;
    }
    entry.starts_open &= view->depth == 0;
    if (!group_begin(view, entry, summarise(entry.node->value, SCRATCH))) return;
    show_step(view, entry, schema);
    group_end(view);
}
