/* Selecting entities by a click or a rubber band. Shift and Ctrl add to the selection. */
#include "editor/viewport/viewport.h"

enum { LEAST_BAND = 5 }; /* pixels; a shorter drag is a click */

static void select_within(Document *document, const ToolFrame *frame, AshRect band) {
    AshScene *scene = document_scene(document);
    const AshPose *poses = ash_scene_poses(scene, 0);
    for (AshEntity entity = 0; (entity = ash_scene_next(scene, entity));) {
        GuiPoint place;
        if (tool_project(frame, poses[ash_entity_index(entity)].position, &place) &&
            ash_rect_contains(band, place.x, place.y))
            selection_add(&document->selection, entity);
    }
}

void select_update(Editor *editor, ToolFrame *frame) {
    Viewport *viewport = viewport_of(editor);
    Selection *selection = &editor->document->selection;
    const GuiInput *input = gui_input();
    if (frame->pressed) viewport->press = input->pointer;
    if (!frame->held && !frame->released) return;
    GuiPoint from = viewport->press, to = input->pointer;
    AshRect band = {fminf(from.x, to.x), fminf(from.y, to.y), fabsf(to.x - from.x),
                    fabsf(to.y - from.y)};
    bool is_band = fmaxf(band.width, band.height) >= gui_px(LEAST_BAND);
    if (is_band) {
        gui_draw_fill(band, color_with_alpha(gui_color(COLOR_ACCENT), 50), 0);
        gui_draw_frame(band, gui_color(COLOR_ACCENT), 0, 1);
    }
    if (!frame->released) return;
    if (!input->shift && !input->ctrl) selection_set(selection, 0);
    if (is_band) {
        select_within(editor->document, frame, ash_rect_overlap(band, frame->area));
    } else {
        selection_toggle(selection, guides_pick(editor, frame));
    }
}

const Tool select_tool = {
    .name = "Select",
    .icon = ICON_SELECT,
    .key = ASH_KEY_Q,
    .hint = "Click or drag: select  ·  Shift: add  ·  " CAMERA_HINT,
    .update = select_update,
};
