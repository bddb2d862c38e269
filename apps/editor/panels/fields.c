#include "editor/panels/fields.h"

#include "ashlar/vector.h"

#define NARROW_SPAN 25.0 /* a range up to this shows as a bar */

/* As few as show the number, up to three. */
static int decimals_of(double number) {
    int decimals = 0;
    for (double scaled = number; decimals < 3 && fabs(scaled - round(scaled)) > 1e-6; scaled *= 10)
        decimals++;
    return decimals;
}

static bool edit_number(const char *name, const AshField *field, double *number) {
    double span = field->max - field->min;
    bool is_whole = field->type == ASH_TYPE_INT, is_angle = strcmp(field->name, "rotation") == 0;
    bool is_narrow = field->type != ASH_TYPE_VEC3 && span > 0 && span < NARROW_SPAN;
    double speed = is_narrow ? 0 : fmax(is_whole ? 0.2 : 0.01, fabs(*number) / 100);
    if (field->type == ASH_TYPE_VEC3) speed = is_angle ? 0.5 : 0.02;
    double before = *number;
    bool changed = widget_number(
        name, number,
        (GuiNumber){field->min, field->max, (float)speed, .decimals = decimals_of(*number)});

    if (!changed) return false;
    if (gui_input()->state.down[ASH_MOUSE_LEFT] && !gui_is_typing())
        *number = round(*number * 100) / 100;
    if (is_whole) *number = *number > before ? ceil(*number) : floor(*number);
    if (span > 0) *number = ash_clamp(*number, field->min, field->max);
    return *number != before;
}

static bool edit_vector(const char *name, const AshField *field, AshVec3 *vector) {

    float width = gui_free_area().width;
    bool changed = false;
    for (int i = 0; i < 3; i++) {
        widget_share_row(i, 3, width);
        changed |= edit_number(FORMAT("%s %c", name, 'X' + i), field, ash_vec3_part(vector, i));
        AshRect area = gui_last_area();
        gui_draw_fill((AshRect){area.x, area.y + gui_px(2), gui_px(2), area.height - gui_px(4)},
                      gui_color((ThemeColor)(COLOR_X + i)), 0);
    }
    return changed;
}

static bool edit_color(const char *name, AshColor *color) {
    bool opens = widget_color_button(name, *color, gui_free_area().width);
    if (!widget_begin_dropdown(name, opens)) return false;
    AshColor before = *color;
    gui_next_width(gui_px(240));
    bool changed = gui_color_picker("Picker", color);
    if (changed && before.a == 0 && color->a == 0) color->a = UINT8_MAX; /* or it would not show */
    gui_end_popup();
    return changed;
}

static bool edit_text(Editor *editor, const char *name, AshValue *value) {
    char *text = text_print(editor->field_text, "%s", value->text);
    bool is_whole = strlen(value->text) < TEXT_SIZE - 1; /* or editing would cut it short */
    gui_begin_disabled(!is_whole);
    bool changed = gui_text_input(name, text, TEXT_SIZE, (GuiTextInput){0});
    gui_end_disabled();
    if (changed) value->text = text;
    return changed;
}

static bool edit_choice(const char *name, const AshField *field, AshValue *value) {
    int chosen = (int)value->number;
    bool changed = widget_choose(name, &chosen, field->choices);
    value->number = chosen;
    return changed;
}

static bool edit_value(Editor *editor, const char *name, const AshField *field, AshValue *value) {
    switch (field->type) {
    case ASH_TYPE_BOOL:
        return gui_switch(name, &value->flag);
    case ASH_TYPE_VEC3:
        return edit_vector(name, field, &value->vec3);
    case ASH_TYPE_COLOR:
        return edit_color(name, &value->color);
    case ASH_TYPE_TEXT:
        return edit_text(editor, name, value);
    case ASH_TYPE_FILE:
        return file_picker(editor, field, value);
    case ASH_TYPE_CHOICE:
        return edit_choice(name, field, value);
    case ASH_TYPE_ENTITY:
        return entity_picker(editor, name, &value->entity);
    default:
        return edit_number(name, field, &value->number);
    }
}

bool field_row(Editor *editor, const AshField *field, AshValue *value) {
    const char *name = TITLE(field->name);
    AshValue edited = *value;
    bool wants_menu = widget_label(name, field->help).wants_menu;
    gui_begin_disabled(field->transient);
    bool changed = edit_value(editor, name, field, &edited);
    gui_end_disabled();
    if (widget_begin_context_menu(FORMAT("%s menu", name), wants_menu && !field->transient)) {
        if (gui_menu_item("Reset to the default", NULL, false, true)) {
            edited = ash_field_initial(field);
            changed = true;
        }
        gui_end_popup();
    }
    if (!changed || !ash_field_fit(field, &edited, NULL)) return false;
    *value = edited;
    return true;
}

void setting_row(Editor *editor, const AshField *field) {
    AshValue value = ash_field_get(field, &editor->settings);
    if (field_row(editor, field, &value))
        settings_set_field(&editor->settings, field, value.number);
}
