/* The Statistics of the viewport's last picture, and a graph of how long recent ones took. */
#include "editor/viewport/viewport.h"

#define SMOOTH_MILLISECONDS (1000.0F / 60)
#define BEARABLE_MILLISECONDS (1000.0F / 30)

enum { COLUMN_WIDTH = 170 };

/* With a space between thousands. */
static const char *grouped(char *buffer, int64_t number) {
    if (number < 1000) return text_print(buffer, "%d", (int)number);
    return text_print(buffer, "%s %03d", grouped(SCRATCH, number / 1000), (int)(number % 1000));
}

static void count_fact(const char *label, int64_t number) {
    widget_fact(label, grouped(SCRATCH, number));
}

static void draw_drawing_facts(const Picture *picture) {
    AshSize size = picture->surfaces[picture->is_rough].size;
    count_fact("Draw calls", picture->stats.draw_calls);
    count_fact("Vertices", picture->stats.vertices);
    count_fact("Triangles", picture->stats.triangles);
    widget_fact("Picture", FORMAT("%d × %d", size.width, size.height));
    widget_fact("Video memory", FORMAT("%.1f MiB", (double)picture->stats.gpu_bytes / (1 << 20)));
    count_fact("Pictures drawn", picture->frames_drawn);
}

static void draw_scene_facts(const Document *document, const Picture *picture) {
    AshWorldStats world = document->world ? ash_world_stats(document->world) : (AshWorldStats){0};
    count_fact("Entities", ash_scene_entity_count(document_scene(document)));
    count_fact("Entities in view", picture->stats.entities);
    count_fact("Columns loaded", world.columns_with_blocks);
    count_fact("Columns waiting", world.columns_waiting);
    count_fact("Sections in view", picture->stats.sections);
    widget_fact("Block memory", FORMAT("%.1f MiB", (double)world.block_bytes / (1 << 20)));
}

static void draw_graph(const Picture *picture, AshRect area) {
    int count = picture->frames_drawn < TIMED_FRAMES ? picture->frames_drawn : TIMED_FRAMES;
    float worst = 0, sum = 0;
    for (int i = 0; i < count; i++) {
        worst = fmaxf(worst, picture->milliseconds[i]);
        sum += picture->milliseconds[i];
    }
    AshRect title = ash_rect_cut_top(&area, gui_text_height(), gui_px(5));
    draw_label(ash_rect_cut_left(&title, gui_text_width("Frame time", -1), gui_px(8)), "Frame time",
               gui_color(COLOR_FAINT), ASH_ALIGN_LEFT);
    draw_label(title, FORMAT("mean %.1f ms, worst %.1f ms", sum / fmaxf((float)count, 1), worst),
               gui_color(COLOR_TEXT), ASH_ALIGN_RIGHT);
    gui_draw_fill(area, gui_color(COLOR_FIELD), gui_px(3));
    area = ash_rect_inset(area, gui_px(3), gui_px(3));
    float top = fminf(fmaxf(worst, BEARABLE_MILLISECONDS), 6 * BEARABLE_MILLISECONDS);
    float width = area.width / TIMED_FRAMES, bottom = area.y + area.height;
    for (int age = 1; age <= count; age++) {
        float time = picture->milliseconds[(picture->frames_drawn - age) % TIMED_FRAMES];
        float height = fmaxf(fminf(time / top, 1) * area.height, 1);
        ThemeColor color = time <= SMOOTH_MILLISECONDS     ? COLOR_GOOD
                           : time <= BEARABLE_MILLISECONDS ? COLOR_WARNING
                                                           : COLOR_ERROR;
        gui_draw_fill((AshRect){area.x + area.width - (float)age * width, bottom - height,
                                fmaxf(width - 1, 1), height},
                      gui_color(color), 0);
    }
    float line = floorf(bottom - SMOOTH_MILLISECONDS / top * area.height);
    gui_draw_fill((AshRect){area.x, line, area.width, 1},
                  color_with_alpha(gui_color(COLOR_FAINT), 140), 0);
    gui_draw_text((GuiPoint){area.x + gui_px(2), line - gui_text_height() - 1}, "60 fps", -1,
                  gui_color(COLOR_FAINT));
}

static void draw(Editor *editor, void *state) {
    (void)state;
    const Picture *picture = &viewport_of(editor)->picture;
    AshRect area = gui_free_area();
    if (area.width < gui_px(3 * COLUMN_WIDTH)) {
        draw_drawing_facts(picture);
        draw_scene_facts(editor->document, picture);
        draw_graph(picture, take_row(gui_px(110)));
        return;
    }
    gui_begin_panel("Drawing", ash_rect_cut_left(&area, gui_px(COLUMN_WIDTH), gui_px(20)), 0);
    draw_drawing_facts(picture);
    gui_end_panel();
    gui_begin_panel("Scene", ash_rect_cut_left(&area, gui_px(COLUMN_WIDTH), gui_px(20)), 0);
    draw_scene_facts(editor->document, picture);
    gui_end_panel();
    draw_graph(picture, area);
}

const Panel statistics_panel = {"Statistics", DOCK_BOTTOM, GUI_PADDED, .draw = draw};
