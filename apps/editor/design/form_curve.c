/* A curve whose points are dragged. */
#include "ashlar/vector.h"
#include "editor/design/form_view.h"
#include "editor/gui/widgets.h"

#define MARGIN 0.12 /* of an axis, beyond the outermost points */

enum { HEIGHT = 132, GRAB_DISTANCE = 10, MAX_POINTS = 256, STEPS_AN_AXIS = 100 };

typedef struct Plot {
    const Node *node;
    double points[MAX_POINTS][2];
    int count;
    AshRect area;
    double low[2], high[2];
} Plot;

static void read_points(Plot *plot) {
    plot->count = (int)fmin(ash_json_count(plot->node->value), MAX_POINTS);
    for (int axis = 0; axis < 2; axis++) {
        double low = INFINITY, high = -INFINITY;
        for (int i = 0; i < plot->count; i++) {
            Node point = node_at(plot->node, i);
            plot->points[i][axis] = number_or(node_member(&point, axis ? "1" : "0").value, 0);
            low = fmin(low, plot->points[i][axis]);
            high = fmax(high, plot->points[i][axis]);
        }
        double margin = high > low ? (high - low) * MARGIN : 1;
        plot->low[axis] = plot->count ? low - margin : -1;
        plot->high[axis] = plot->count ? high + margin : 1;
    }
}

static GuiPoint on_screen(const Plot *plot, const double point[2]) {
    double x = (point[0] - plot->low[0]) / (plot->high[0] - plot->low[0]);
    double y = (point[1] - plot->low[1]) / (plot->high[1] - plot->low[1]);
    return (GuiPoint){plot->area.x + (float)x * plot->area.width,
                      plot->area.y + (float)(1 - y) * plot->area.height};
}

/* A power of ten, so that dragged numbers stay short. */
static double step_of(const Plot *plot, int axis) {
    return pow(10, floor(log10((plot->high[axis] - plot->low[axis]) / STEPS_AN_AXIS)));
}

static void under_pointer(const Plot *plot, double point[2]) {
    GuiPoint pointer = gui_input()->pointer;
    double shares[2] = {(pointer.x - plot->area.x) / plot->area.width,
                        1 - (pointer.y - plot->area.y) / plot->area.height};
    for (int axis = 0; axis < 2; axis++) {
        double value = plot->low[axis] + shares[axis] * (plot->high[axis] - plot->low[axis]);
        point[axis] = round(value / step_of(plot, axis)) * step_of(plot, axis) + 0.0;
    }
}

static int point_near_pointer(const Plot *plot) {
    int nearest = -1;
    float least = gui_px(GRAB_DISTANCE);
    for (int i = 0; i < plot->count; i++) {
        float distance = pointer_distance(on_screen(plot, plot->points[i]));
        if (distance < least) least = distance, nearest = i;
    }
    return nearest;
}

/* Changes */

static void write_points(FormView *view, const Plot *plot) {
    AshJsonWriter *writer = ash_json_start(ASH_JSON_ONE_LINE);
    ash_json_begin_array(writer, NULL);
    for (int i = 0; i < plot->count; i++) {
        /* Ten figures, without what rounding to a step leaves in the sixteenth. */
        double point[2] = {strtod(FORMAT("%.10g", plot->points[i][0]), NULL),
                           strtod(FORMAT("%.10g", plot->points[i][1]), NULL)};
        ash_json_put_numbers(writer, NULL, point, 2);
    }
    char *json = ash_json_finish(writer);
    form_set(&view->form, plot->node, json);
    ash_free(json);
}

/* Inputs must rise, so a point stays between its neighbours. */
static void move_point(FormView *view, Plot *plot, int index, const double to[2]) {
    double *point = plot->points[index];
    double x = ash_clamp(to[0], index > 0 ? plot->points[index - 1][0] : -INFINITY,
                         index < plot->count - 1 ? plot->points[index + 1][0] : INFINITY);
    if (x == point[0] && to[1] == point[1]) return;
    point[0] = x;
    point[1] = to[1];
    write_points(view, plot);
}

static int insert_point(FormView *view, Plot *plot) {
    double point[2];
    under_pointer(plot, point);
    int index = 0;
    while (index < plot->count && plot->points[index][0] < point[0]) index++;
    memmove(plot->points + index + 1, plot->points + index,
            (size_t)(plot->count++ - index) * sizeof point);
    memcpy(plot->points[index], point, sizeof point);
    write_points(view, plot);
    return index;
}

static void remove_point(FormView *view, Plot *plot, int index) {
    memmove(plot->points + index, plot->points + index + 1,
            (size_t)(--plot->count - index) * sizeof plot->points[0]);
    write_points(view, plot);
}

static bool is_gripped(const FormView *view, const Plot *plot) {
    const CurveGrip *grip = &view->grip;
    return grip->curve && strcmp(grip->curve, PLACE_OF(plot->node)) == 0 && grip->point >= 0 &&
           grip->point < plot->count;
}

static void follow_pointer(FormView *view, Plot *plot, GuiTouch touch) {
    CurveGrip *grip = &view->grip;
    int near = point_near_pointer(plot);
    if (touch.wants_menu && near >= 0 && plot->count > 2) remove_point(view, plot, near);
    if (touch.pressed) {
        bool adds = near < 0 && touch.double_clicked && plot->count < MAX_POINTS;
        text_replace(&grip->curve, PLACE_OF(plot->node));
        grip->point = adds ? insert_point(view, plot) : near;
        grip->is_dragged = true;
        memcpy(grip->low, plot->low, sizeof grip->low);
        memcpy(grip->high, plot->high, sizeof grip->high);
    } else if (is_gripped(view, plot) && grip->is_dragged) {
        memcpy(plot->low, grip->low, sizeof grip->low);
        memcpy(plot->high, grip->high, sizeof grip->high);
        grip->is_dragged = touch.held;
        double to[2];
        under_pointer(plot, to);
        GuiPoint moved = gui_input()->moved;
        if (touch.held && (moved.x != 0 || moved.y != 0)) move_point(view, plot, grip->point, to);
    }
}

/* Drawing */

/* Lines at round numbers, a few to an axis. */
static void draw_grid(const Plot *plot, int axis) {
    double span = plot->high[axis] - plot->low[axis], step = pow(10, floor(log10(span / 2)));
    step *= span / step > 10 ? 5 : span / step > 5 ? 2 : 1;
    AshRect area = plot->area;
    double first = ceil(plot->low[axis] / step);
    for (int i = 0; i <= (int)(span / step); i++) {
        double value = (first + i) * step + 0.0;
        GuiPoint at = on_screen(plot, (double[]){value, value});
        GuiPoint from = axis ? (GuiPoint){area.x, at.y} : (GuiPoint){at.x, area.y};
        GuiPoint to =
            axis ? (GuiPoint){area.x + area.width, at.y} : (GuiPoint){at.x, area.y + area.height};
        draw_line(from, to, color_with_alpha(gui_color(COLOR_FAINT), 45), 1);
        GuiPoint label = {from.x + gui_px(3), to.y - gui_text_height()};
        bool is_in_corner = axis && to.y > area.y + area.height - gui_text_height();
        if (!is_in_corner)
            gui_draw_text(label, FORMAT("%g", value), -1,
                          color_with_alpha(gui_color(COLOR_FAINT), 170));
    }
}

static void draw_plot(const Plot *plot, int chosen, int hovered) {
    gui_draw_fill(plot->area, gui_color(COLOR_FIELD), gui_px(3));
    gui_push_clip(plot->area);
    draw_grid(plot, 0);
    draw_grid(plot, 1);
    GuiPoint path[MAX_POINTS + 2] = {0};
    for (int i = 0; i < plot->count; i++) path[i + 1] = on_screen(plot, plot->points[i]);
    path[0] = (GuiPoint){plot->area.x, path[1].y};
    path[plot->count + 1] = (GuiPoint){plot->area.x + plot->area.width, path[plot->count].y};
    gui_draw_path(path, plot->count + 2, gui_color(COLOR_ACCENT), gui_px(2), false);
    for (int i = 0; i < plot->count; i++) {
        GuiPoint at = path[i + 1];
        float radius = gui_px(i == hovered || i == chosen ? 5.5F : 4);
        gui_draw_circle(at, radius, gui_color(i == chosen ? COLOR_WARNING : COLOR_TEXT), 0);
        gui_name_area(FORMAT("Point %d", i), square_round(at, radius));
    }
    gui_pop_clip();
}

static void show_numbers(FormView *view, Plot *plot, int index) {
    form_indent(view);
    widget_label(FORMAT("Point %d", index + 1), "Its input and its output");
    float width = gui_free_area().width - row_button_width();
    double point[2] = {plot->points[index][0], plot->points[index][1]};
    for (int axis = 0; axis < 2; axis++) {
        double step = step_of(plot, axis);
        widget_share_row(axis, 2, width);
        GuiNumber how = {.speed = (float)step, .figures = figures_for(point[axis])};
        if (gui_number(axis ? "Output" : "Input", &point[axis], how))
            move_point(view, plot, index, point);
    }
}

void show_curve(FormView *view, const Node *points) {
    Plot plot = {.node = points};
    read_points(&plot);
    form_indent(view);
    plot.area = gui_free_area();
    plot.area.width -= row_button_width();
    plot.area.height = gui_px(HEIGHT);
    GuiTouch touch = gui_touch("Curve", plot.area);
    gui_tooltip("Drag a point. Double-click to add one; right-click to remove one.");
    follow_pointer(view, &plot, touch);
    int chosen = is_gripped(view, &plot) ? view->grip.point : -1;
    draw_plot(&plot, chosen, touch.hovered ? point_near_pointer(&plot) : -1);
    if (chosen >= 0) show_numbers(view, &plot, chosen);
    show_fault(view, form_fault(&view->form, points, true));
}
