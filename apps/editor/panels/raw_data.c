/* The Raw data: the scene as its file would hold it, and the arrays that hold it in memory. */
#include "editor/panels/code_view.h"

#define LONGEST_SHARE 0.1 /* of the time that may go into writing the text */

typedef struct RawData {
    TextBuffer buffer;
    CodeView view;
    bool shows_all;
    int revision;
    AshEntity entity; /* that the text is of; zero for the scene */
    double next_update;
} RawData;

static void update_text(Editor *editor, RawData *raw) {
    const Document *document = editor->document;
    AshEntity entity = raw->shows_all ? 0 : selection_last(&document->selection);
    bool is_same_subject = raw->buffer.text && entity == raw->entity;
    if (is_same_subject && raw->revision == document->revision) return;
    double start = ash_seconds();
    editor_wake(editor);
    if (is_same_subject && start < raw->next_update) return;
    const AshScene *scene = document_scene(document);
    char *text = entity ? ash_entity_to_text(scene, entity) : ash_scene_to_text(scene);
    text_buffer_free(&raw->buffer);
    text_buffer_init(&raw->buffer, text ? text : "");
    ash_free(text);
    raw->entity = entity;
    raw->revision = document->revision;
    raw->next_update = start + (ash_seconds() - start) / LONGEST_SHARE;
}

static void draw_arrays(const Document *document, RawData *raw) {
    const AshScene *scene = document_scene(document);
    bool follows = !raw->shows_all;
    if (gui_checkbox("Only the selection", &follows)) raw->shows_all = !follows;
    AshEntity entity = selection_last(&document->selection);
    if (entity) {
        widget_fact("Handle", FORMAT("%016llx", (unsigned long long)entity));
        widget_fact("Id, index",
                    FORMAT("%d, %u", ash_entity_id(scene, entity), ash_entity_index(entity)));
    }
    for (AshComponent kind = 0; (kind = ash_scene_next_component(scene, kind));) {
        AshComponentArray array = ash_scene_components(scene, kind);
        if (array.count > 0)
            widget_fact(ash_component_desc(scene, kind)->name,
                        FORMAT("%d × %zu bytes", array.count, array.stride));
    }
}

static void draw(Editor *editor, void *state) {
    RawData *raw = state;
    AshRect area = gui_free_area();
    gui_begin_panel("Arrays",
                    area.width > area.height ? ash_rect_cut_left(&area, gui_px(270), 0)
                                             : ash_rect_cut_top(&area, gui_px(170), 0),
                    GUI_PADDED);
    draw_arrays(editor->document, raw);
    gui_end_panel();
    update_text(editor, raw);
    code_view_draw(editor, &raw->view, &raw->buffer,
                   &(CodeStyle){LANGUAGE_JSON, .is_read_only = true}, area);
}

static void close_panel(void *state) {
    text_buffer_free(&((RawData *)state)->buffer);
}

const Panel raw_data_panel = {"Raw data",      DOCK_BOTTOM, GUI_FIXED,
                              sizeof(RawData), draw,        close_panel};
