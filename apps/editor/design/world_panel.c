/* The World designer panel: a preset's form, its map and 3D preview, and applying it. */
#include <math.h>
#include <stdio.h>

#include "ashlar/parse.h"

#include "editor/design/designer.h"
#include "editor/design/form_source.h"
#include "editor/viewport/viewport.h"

#define MAP_SHARE 0.4F /* of the previews' height */

enum { START_MAP_SCALE = 8, RANDOM_SEEDS = 1000000 };

static const Page PAGES[] = {
    {"Land", TEXTS("sea", "height"), "fields"},
    {"Biomes", TEXTS(NULL), "biomes"},
    {"Trees", TEXTS("tree_spacing"), "trees"},
    {"Underground", TEXTS("stone", "floor", "caves", "overhangs"), "ores"},
    {"Structures", TEXTS(NULL), "structures"},
    {"More", NULL, NULL},
};

static Designer *designer_of(Editor *editor) {
    return panel_state(editor, &world_panel);
}

static void set_seed(Designer *designer, int64_t seed) {
    designer->preview.desc.seed = seed;
    designer->preview.desc.finds_spawn = designer->preview.is_stale = true;
}

static void set_up(Designer *designer, Document *document) {
    const AshProjectInfo *info = ash_project_info(document->project);
    Terrain terrain =
        document->world ? document->versions.terrain : terrain_of(info->preset, info->seed);
    form_view_init(&designer->view, FORM_PRESET, document);
    form_open(&designer->view.form, document, terrain.preset);
    designer->preview = (Preview){.desc = {.map_scale = START_MAP_SCALE},
                                  .yaw = 35,
                                  .pitch = -22,
                                  .distance = 70,
                                  .hour = 10};
    snprintf(designer->seed, sizeof designer->seed, "%lld", (long long)terrain.seed);
    set_seed(designer, terrain.seed);
}

/* Applying */

/* Out of a hill that the new terrain has put round it. */
static void lift_camera(OrbitCamera *camera, AshWorld *world) {
    enum { CLEARANCE = 8 };
    AshCell eye = ash_cell_at(orbit_view(camera, 0).position);
    int depth = ash_world_height(world, eye.x, eye.z) - eye.y;
    if (depth >= 0) camera->pivot.y += depth + CLEARANCE;
}

static bool accept_apply(Editor *editor, const char *text, AshError *error) {
    (void)text;
    Designer *designer = designer_of(editor);
    const char *name = designer->view.form.name;
    if (!document_set_terrain(editor->document, name, designer->preview.desc.seed,
                              designer->keeps_builds, error))
        return false;
    log_add(&editor->log, LOG_INFO, FORMAT("The world now has the terrain of %s", name));
    if (editor->document->world) lift_camera(&viewport_of(editor)->camera, editor->document->world);
    panel_show(editor, &viewport_panel);
    return true;
}

static void draw_apply(Editor *editor) {
    Designer *designer = designer_of(editor);
    gui_text(FORMAT("The project's world gets the terrain of \"%s\" with the seed %lld. Entities "
                    "stay where they are. Undo brings back the world as it is now.",
                    designer->view.form.name, (long long)designer->preview.desc.seed),
             gui_color(COLOR_TEXT));
    if (designer->built > 0) {
        gui_space(0, gui_px(4));
        const char *fate =
            designer->keeps_builds
                ? "They stay in their places, so they may end up buried or hanging in the air."
                : "They will all be removed.";
        gui_text(FORMAT("This world has builds: %lld blocks were placed or dug. %s",
                        (long long)designer->built, fate),
                 gui_color(COLOR_WARNING));
        gui_checkbox("Keep the builds", &designer->keeps_builds);
    }
    dialog_accept_or_cancel(editor, "");
}

static void ask_to_apply(Designer *designer, Editor *editor) {
    AshWorld *world = editor->document->world;
    designer->built = world ? ash_world_count_built(world) : 0;
    designer->keeps_builds = true;
    dialog_show(
        editor,
        &(Dialog){"Apply to the world", draw_apply, .verb = "Apply", .accept = accept_apply}, NULL,
        NULL);
}

/* The bar */

static void choose_preset(Designer *designer, Editor *editor) {
    Form *form = &designer->view.form;
    gui_next_width(gui_px(170));
    if (gui_begin_combo("Preset", form->name)) {
        AshNames names = source_file_names(editor->document, "presets", false);
        for (int i = 0; i < names.count; i++) {
            /* The engine would take these for the paths of loose files. */
            if (text_ends_with(names.items[i], ".json") || strchr(names.items[i], '\\')) continue;
            if (!gui_choice(names.items[i], strcmp(names.items[i], form->name) == 0)) continue;
            form_open(form, editor->document, names.items[i]);
            set_seed(designer, designer->preview.desc.seed);
        }
        ash_names_free(&names);
        gui_end_popup();
    }
    designer_show_new(designer, editor);
}

static void show_seed_and_apply(Designer *designer, Editor *editor, AshRect bar) {
    AshRect apply = ash_rect_cut_right(&bar, gui_px(150), gui_px(12));
    ToolButton shuffle = {"Shuffle", ICON_ROTATE, .tooltip = "Another seed"};
    AshRect seed = ash_rect_cut_right(&bar, gui_px(110) + tool_button_width(shuffle), gui_px(6));
    draw_label(bar, "Seed", gui_color(COLOR_FAINT), ASH_ALIGN_RIGHT);
    gui_move_to(seed.x, seed.y);
    gui_next_width(gui_px(110));
    if (gui_text_input("Seed", designer->seed, sizeof designer->seed, (GuiTextInput){0}))
        set_seed(designer, designer->seed[0] ? ash_parse_seed(designer->seed) : 0);
    gui_same_line(0);
    if (widget_tool_button(shuffle)) {
        set_seed(designer, (int64_t)((uint64_t)ash_parse_seed(NULL) % RANDOM_SEEDS));
        snprintf(designer->seed, sizeof designer->seed, "%lld",
                 (long long)designer->preview.desc.seed);
    }
    gui_move_to(apply.x, apply.y);
    gui_begin_disabled(designer->preview.has_faults || editor->document->game);
    if (gui_button("Apply to the world\u2026", apply.width, true)) ask_to_apply(designer, editor);
    gui_tooltip(editor->document->game ? "Stop the game first"
                                       : "Gives the project's world this terrain");
    gui_end_disabled();
}

static void draw(Editor *editor, void *state) {
    Designer *designer = state;
    if (!designer->view.form.name) set_up(designer, editor->document);
    DesignerAreas areas = designer_begin(designer, editor);
    choose_preset(designer, editor);
    designer_show_file(designer, editor);
    show_seed_and_apply(designer, editor, areas.bar);
    designer_show_form(designer, editor, PAGES, areas.form);
    AshRect map =
        ash_rect_cut_bottom(&areas.previews, floorf(areas.previews.height * MAP_SHARE), gui_px(6));
    preview_show_view(&designer->preview, editor, FORM_PRESET, areas.previews);
    preview_show_map(&designer->preview, map);
}

const Panel world_panel = {"World designer", DOCK_CENTER, GUI_FIXED | PANEL_FILLS_WINDOW,
                           sizeof(Designer), draw,        designer_close};
