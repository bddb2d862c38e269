/* Choosing a file or a folder anywhere on disk. The dialog's text is the path so far. */
#include "editor/editor.h"

enum { LIST_HEIGHT = 260 };

typedef struct Entry {
    const char *name;
    bool is_folder;
} Entry;

/* Returns whether an entry was chosen for good, by a double click. */
static bool draw_entry(Dialog *dialog, BrowseFor wanted, const char *folder, Entry entry,
                       AshRect row) {
    const char *path = JOINED(folder, entry.name);
    bool is_project = entry.is_folder && ash_is_project(path);
    Icon icon = is_project ? ICON_SCENE : entry.is_folder ? ICON_FOLDER : file_icon(entry.name);
    bool is_goal = !entry.is_folder || (is_project && wanted == BROWSE_FOR_PROJECT);
    GuiTouch touch = widget_list_item(entry.name, row, icon, is_project ? "Project" : NULL,
                                      strcmp(path, dialog->text) == 0);
    if (touch.clicked || (is_goal && touch.double_clicked)) text_print(dialog->text, "%s", path);
    if (touch.clicked && !is_goal) gui_set_scroll((GuiPoint){0});
    return is_goal && touch.double_clicked;
}

static bool draw_entries(Dialog *dialog, BrowseFor wanted, const char *folder) {
    AshNames names = ash_folder_list(folder);
    LIST(Entry) folders = {0}, files = {0};
    for (int i = 0; i < names.count; i++) {
        Entry entry = {names.items[i], ash_file_info(JOINED(folder, names.items[i])).is_folder};
        if (entry.is_folder) *LIST_ADD(folders) = entry;
        if (!entry.is_folder && wanted == BROWSE_FOR_FILE) *LIST_ADD(files) = entry;
    }
    for (int i = 0; i < files.count; i++) *LIST_ADD(folders) = files.items[i];
    bool is_chosen = false;
    Rows rows = rows_begin(folders.count, gui_widget_height());
    for (int i = rows.first; folders.items && i < rows.end; i++)
        is_chosen |= draw_entry(dialog, wanted, folder, folders.items[i], rows_area(&rows, i));
    if (folders.count == 0) widget_placeholder(wanted == BROWSE_FOR_FILE ? "Empty" : "No folders");
    free(folders.items);
    free(files.items);
    ash_names_free(&names);
    return is_chosen;
}

static void draw(Editor *editor) {
    Dialog *dialog = &editor->dialog;
    BrowseFor wanted = (BrowseFor)dialog->variant;
    const char *path = FROM_HOME(dialog->text);
    bool is_goal =
        !ash_file_info(path).is_folder || (wanted == BROWSE_FOR_PROJECT && ash_is_project(path));
    const char *folder = is_goal ? FOLDER_OF(path) : path;
    if (widget_tool_button((ToolButton){.name = "Parent folder", ICON_UP}))
        text_print(dialog->text, "%s", *FOLDER_OF(folder) ? FOLDER_OF(folder) : "/");
    gui_same_line(gui_px(4));
    gui_next_width(gui_free_area().width);
    if (dialog->age == 1 || gui_popup_is_new()) gui_focus_next();
    gui_text_input("Path", dialog->text, sizeof dialog->text, (GuiTextInput){0});
    widget_begin_list("Files", dialog_room(editor, LIST_HEIGHT));
    bool is_chosen = draw_entries(dialog, wanted, folder);
    gui_end_panel();
    dialog_accept_or_cancel(editor, FROM_HOME(dialog->text));
    if (is_chosen) dialog_accept(editor, dialog->text);
}

void dialog_browse(Editor *editor, const char *title, BrowseFor wanted, const char *start,
                   DialogAccept *accept) {
    Dialog dialog = {.title = title,
                     draw,
                     .width = 580,
                     .accept = accept,
                     .variant = (int)wanted,
                     .verb = wanted == BROWSE_FOR_PROJECT ? "Open" : "Choose"};
    if (!start || !ash_file_info(start).is_folder) start = getenv("HOME");
    dialog_show(editor, &dialog, NULL, start ? start : "/");
}
