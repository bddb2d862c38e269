/* The widgets for a form's plain values. */
#include <math.h>

#include "editor/design/form_source.h"
#include "editor/design/form_view.h"
#include "editor/gui/widgets.h"

#define WHOLE_SPEED 0.25 /* of a drag, for each pixel */
#define SPEED_AT_ZERO 0.01

enum { NARROW_SPAN = 64, MAX_NUMBERS = 3, PIXELS_A_DOUBLING = 120 };
enum { LEAST_FIGURES = 3, MOST_FIGURES = 10 };

static const char *const *const BLOCK_KEYS =
    TEXTS("block", "stone", "trunk", "leaves", "sea_surface", "foundation", "burning", "extends");

/* What a value that is not set stands for; NULL if the schema does not say. */
static AshJson *value_or_default(const Node *node, AshJson *schema) {
    return node->value ? node->value : ash_json_get(schema, "default");
}

/* Numbers */

/* Enough to show it exactly, and without an exponent if it is large. */
int figures_for(double number) {
    int figures = (int)fmax(LEAST_FIGURES, 1 + log10(fabs(number) + 1));
    while (figures < MOST_FIGURES && strtod(FORMAT("%.*g", figures, number), NULL) != number)
        figures++;
    return figures;
}

/* In a wide range a drag goes by the number's size: a hill's width moves by
 * whole blocks, and a flower's chance by far less. */
static bool edit_number(const char *name, double *number, AshJson *schema, bool is_chance) {
    bool is_integer = strcmp(text_or(ash_json_get(schema, "type"), ""), "integer") == 0;
    GuiNumber how = {.min = number_or(ash_json_get(schema, "minimum"), -1e12),
                     .max = number_or(ash_json_get(schema, "maximum"), 1e12)};
    if (is_chance) how = (GuiNumber){.max = 1};
    double span = how.max - how.min, before = *number;
    how.is_whole = is_integer || (span > 1 && span <= NARROW_SPAN && before == round(before));
    how.figures = how.is_whole ? 0 : figures_for(before);
    double speed = before == 0 ? SPEED_AT_ZERO : fabs(before) / PIXELS_A_DOUBLING;
    if (how.min < 0) speed = fmax(speed, SPEED_AT_ZERO); /* or it never crosses zero */
    if (span > NARROW_SPAN || is_chance) how.speed = (float)(is_integer ? WHOLE_SPEED : speed);
    if (!widget_number(name, number, how)) return false;
    if (is_integer) *number = round(*number);
    return *number != before;
}

void input_number(FormView *view, const Node *node, AshJson *schema, float width) {
    AshJson *value = value_or_default(node, schema);
    if (!value) {
        double least = number_or(ash_json_get(schema, "minimum"), 0);
        if (gui_button("Not set", width, false)) form_set_number(&view->form, node, fmax(least, 0));
        return;
    }
    double number = number_or(value, 0);
    gui_next_width(width);
    bool is_chance =
        strcmp(node->parent->key, "plants") == 0 || strcmp(node->parent->key, "trees") == 0;
    if (edit_number("Value", &number, schema, is_chance))
        form_set_number(&view->form, node, number);
}

/* One number may stand for all of them. */
void input_numbers(FormView *view, const Node *node, AshJson *schema, float width) {
    AshJson *value = value_or_default(node, schema);
    AshJson *item = schema_resolve(view, ash_json_get(schema, "items"), NULL);
    int count = (int)fmin(number_or(ash_json_get(schema, "maxItems"), 1), MAX_NUMBERS);
    double numbers[MAX_NUMBERS] = {0};
    bool changed = false;
    for (int i = 0; i < count; i++) {
        numbers[i] = number_or(i < ash_json_count(value) ? ash_json_at(value, i) : value, 0);
        widget_share_row(i, count, width);
        changed |= edit_number(FORMAT("%d", i), &numbers[i], item, false);
    }
    const char *third = count > 2 ? FORMAT(", %.10g", numbers[2]) : "";
    if (changed)
        form_set(&view->form, node, FORMAT("[%.10g, %.10g%s]", numbers[0], numbers[1], third));
}

/* Choices */

void input_choice(FormView *view, const Node *node, AshJson *schema) {
    const char *chosen = text_or(value_or_default(node, schema), "automatic");
    if (!gui_begin_combo("Value", TITLE(chosen))) return;
    AshJson *choices = ash_json_get(schema, "enum");
    for (int i = 0; i < ash_json_count(choices); i++) {
        const char *choice = text_or(ash_json_at(choices, i), "");
        if (gui_choice(TITLE(choice), strcmp(choice, chosen) == 0))
            form_set_text(&view->form, node, choice);
    }
    gui_end_popup();
}

void input_switch(FormView *view, const Node *node, AshJson *schema, float width) {
    AshJson *value = value_or_default(node, schema);
    bool is_on = ash_json_bool(value, NULL, false);
    if (ash_json_get(schema, "default")) {
        if (gui_switch("Value", &is_on)) form_set(&view->form, node, is_on ? "true" : "false");
        return;
    }
    static const char *const CHOICES[] = {"automatic", "no", "yes", NULL};
    static const char *const VALUES[] = {NULL, "false", "true"};
    int chosen = value ? 1 + is_on : 0;
    gui_next_width(width);
    if (widget_choose("Value", &chosen, CHOICES)) form_set(&view->form, node, VALUES[chosen]);
}

/* Text */

void end_with_names(FormView *view, const Node *node, AshNames names) {
    const char *choice = choose_name(view, &names, text_or(node->value, NULL));
    if (choice) form_set_text(&view->form, node, choice);
    ash_names_free(&names);
    gui_end_popup();
}

/* The text as it is being typed; true once the user has left it changed. */
static bool edit_text(FormView *view, char *text, const char *hint) {
    if (gui_text_input("Value", text, TEXT_SIZE, (GuiTextInput){.hint = hint}))
        text_replace(&view->unfinished, text);
    if (!gui_last_was_left() || !view->unfinished) return false;
    text_print(text, "%s", view->unfinished);
    text_replace(&view->unfinished, NULL);
    return true;
}

static void input_line(FormView *view, const Node *node, const char *text) {
    char *typed = FORMAT("%s", text);
    if (!edit_text(view, typed, "Not set")) return;
    form_set(&view->form, node, *typed ? QUOTED(typed) : NULL);
}

static void input_color(FormView *view, const Node *node, AshJson *schema, float width) {
    const char *text = text_or(value_or_default(node, schema), "none");
    AshColor color = {255, 255, 255, 255};
    if (text[0] == '#') color = ash_json_color(value_or_default(node, schema), NULL, color);
    bool opens = text[0] == '#'
                     ? widget_color_button("Value", color, width)
                     : widget_list_button("Value", ICON_NONE, TITLE(text), width).clicked;
    if (!widget_begin_dropdown("Colour", opens)) return;
    if (gui_color_picker("Picker", &color)) {
        const char *alpha = color.a < UINT8_MAX ? FORMAT("%02x", color.a) : "";
        form_set_text(&view->form, node,
                      FORMAT("#%02x%02x%02x%s", color.r, color.g, color.b, alpha));
    }
    AshJson *examples = ash_json_get(schema, "examples");
    for (int i = 0; i < ash_json_count(examples); i++) {
        const char *word = text_or(ash_json_at(examples, i), "#");
        if (word[0] != '#' && gui_choice(TITLE(word), strcmp(word, text) == 0))
            form_set_text(&view->form, node, word);
    }
    gui_end_popup();
}

static void input_texture(FormView *view, const Node *node, float width) {
    GuiTouch touch = widget_list_button("Value", ICON_NONE, text_or(node->value, NULL), width);
    if (!widget_begin_dropdown("Textures", touch.clicked)) return;
    if (strcmp(node->key, "texture") == 0 && gui_choice("One for each face", false))
        form_set(&view->form, node, FORMAT("{\"all\": %s}", QUOTED(text_or(node->value, "stone"))));
    end_with_names(view, node, source_file_names(view->form.document, "textures", false));
}

/* A structure's template or a field's image: typed, or chosen from their usual folder. */
static void input_file(FormView *view, const Node *node, float width) {
    ToolButton browse = {"Files", ICON_FOLDER, .tooltip = "Choose a file"};
    bool is_image = ash_json_get(node->parent->value, "type") != NULL;
    gui_next_width(width - tool_button_width(browse));
    input_line(view, node, text_or(node->value, ""));
    gui_same_line(0);
    if (widget_begin_dropdown("Files", widget_tool_button(browse)))
        end_with_names(
            view, node,
            source_file_names(view->form.document, is_image ? "maps" : "structures", true));
}

void input_text(FormView *view, const Node *node, AshJson *schema, float width) {
    const char *text = text_or(value_or_default(node, schema), "");
    if (strcmp(node->key, "texture") == 0 || strcmp(node->parent->key, "texture") == 0) {
        input_texture(view, node, width);
    } else if (ash_json_get(schema, "pattern")) {
        input_color(view, node, schema, width);
    } else if (strcmp(node->key, "file") == 0) {
        input_file(view, node, width);
    } else if (text_is_among(node->key, BLOCK_KEYS) || strcmp(node->parent->key, "meets") == 0) {
        const char *choice = palette_button(&view->palette, "Value", text, width);
        if (choice) form_set_text(&view->form, node, choice);
    } else {
        input_line(view, node, text);
    }
}

void input_json(FormView *view, const Node *node) {
    char *json = json_text_of(node->value), *typed = FORMAT("%s", json);
    gui_begin_disabled(strlen(json) >= TEXT_SIZE);
    if (edit_text(view, typed, "JSON")) form_set(&view->form, node, typed);
    gui_end_disabled();
    ash_free(json);
}
