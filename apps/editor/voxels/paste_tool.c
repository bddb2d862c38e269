/* The tool that holds pasted or imported blocks under the pointer until they are placed. */
#include "editor/actions.h"
#include "editor/viewport/viewport.h"
#include "editor/voxels/cells.h"
#include "editor/voxels/voxels.h"

/* An icon is darker than the block in daylight, so these brighten it. */
static const double FACE_LIGHT[ASH_SIDE_COUNT] = {1.0, 1.0, 1.3, 0.7, 0.85, 0.85};

bool imports_as_blocks(const Editor *editor, const char *path) {
    return (editor->document->world && text_ends_with(path, ".vox")) ||
           text_ends_with(path, ".schem") || text_ends_with(path, ".schematic");
}

static AshBox landing_box(const Voxels *voxels) {
    AshCell size = ash_build_size(voxels->stamp.build), at = voxels->landing;
    return box_at((AshCell){at.x - size.x / 2, at.y + voxels->lift, at.z - size.z / 2}, size);
}

/* From inside a large build, nothing of it would show. */
static void make_room(OrbitCamera *camera, AshBounds build) {
    const double margin = 1.2;
    double diagonal = ash_vec3_distance(build.min, build.max);
    if (diagonal / 2 < camera->distance) return;
    camera->pivot = ash_bounds_center(build);
    camera->distance = margin * diagonal;
}

static bool take_up(Editor *editor, AshError *error) {
    Voxels *voxels = voxels_of(editor);
    if (!stamp_load(&voxels->stamp, editor->document, editor->task.path, error)) return false;
    voxels->lift = 0;
    voxels->landing = ash_cell_at(ash_vec3_add(viewport_place_ahead(editor), (AshVec3){0, 0.5, 0}));
    make_room(&viewport_of(editor)->camera, ash_box_bounds(landing_box(voxels)));
    viewport_set_tool(editor, &paste_tool);
    panel_show(editor, &viewport_panel);
    return true;
}

void voxels_import(Editor *editor, const char *on_disk) {
    task_start(editor, "Reading blocks", on_disk, take_up);
}

void voxels_paste(Editor *editor) {
    char *path = clipboard_path(NULL);
    if (path && ash_file_info(path).exists) {
        voxels_import(editor, path);
    } else {
        log_add(&editor->log, LOG_INFO, "No blocks have been copied yet");
    }
    ash_free(path);
}

/* Actions */

static void put_down(Editor *editor) {
    Voxels *voxels = voxels_of(editor);
    stamp_free(&voxels->stamp);
    viewport_set_tool(editor, &region_tool);
}

static bool place_and_keep(Editor *editor, AshError *error) {
    Voxels *voxels = voxels_of(editor);
    AshBox box = landing_box(voxels);
    if (!stamp_place(&voxels->stamp, editor->document, box.min, error)) return false;
    voxels->selection = box;
    voxels->has_selection = true;
    return true;
}

static bool place_and_put_down(Editor *editor, AshError *error) {
    bool placed = place_and_keep(editor, error);
    if (placed) put_down(editor);
    return placed;
}

static void place(Editor *editor) {
    task_start(editor, "Placing blocks", voxels_of(editor)->stamp.path,
               gui_input()->shift ? place_and_keep : place_and_put_down);
}

void paste_turn(Editor *editor, Turn turn) {
    AshError error;
    Stamp *stamp = &voxels_of(editor)->stamp;
    editor_check(editor,
                 stamp_refresh(stamp, editor->document, false, &error) &&
                     stamp_turn(stamp, editor->document, turn, &error),
                 &error);
}

const RegionAction STAMP_ACTIONS[] = {
    TURN_ACTIONS,
    {"Place", "Puts the blocks where they are shown", ASH_KEY_ENTER, place},
    {"Cancel", "Places nothing", ASH_KEY_ESCAPE, put_down},
    {0},
};

static bool take_key(Editor *editor, const AshEvent *event) {
    return (voxels_of(editor)->stamp.build && run_shortcut_among(editor, STAMP_ACTIONS, event)) ||
           voxels_take_key(editor, event);
}

/* The preview */

typedef struct RankedFace {
    double distance; /* from the eye to its cube, summed over the axes */
    int index;
} RankedFace;

static int farthest_first(const void *first, const void *second) {
    const RankedFace *a = first, *b = second;
    return a->distance != b->distance ? (a->distance < b->distance ? 1 : -1) : a->index - b->index;
}

static AshPatch patch_of(const GhostFace *face, AshCell origin, int cube) {
    AshCell corner = {origin.x + face->corner.x, origin.y + face->corner.y,
                      origin.z + face->corner.z};
    /* Cubes of one colour are told apart as on a chessboard. */
    int parity = (face->corner.x + face->corner.y + face->corner.z) / cube % 2;
    double light = FACE_LIGHT[face->side] * (parity ? 1 : 0.93);
    AshColor color = face->color;
    AshPatch patch = {.color = {(uint8_t)fmin(color.r * light, UINT8_MAX),
                                (uint8_t)fmin(color.g * light, UINT8_MAX),
                                (uint8_t)fmin(color.b * light, UINT8_MAX), color.a}};
    face_corners(ash_box_bounds(box_at(corner, (AshCell){cube, cube, cube})), face->side,
                 patch.corners);
    return patch;
}

static void add_ghost(const ToolFrame *frame, const Ghost *ghost, AshCell origin) {
    LIST(RankedFace) seen = {0};
    AshVec3 eye = ash_vec3_sub(frame->camera.position, ash_cell_corner(origin));
    for (int i = 0; i < ghost->faces.count; i++) {
        const GhostFace *face = &ghost->faces.items[i];
        double half = ghost->cube / 2.0;
        double distance = fabs(face->corner.x + half - eye.x) +
                          fabs(face->corner.y + half - eye.y) + fabs(face->corner.z + half - eye.z);
        if (face_is_seen(frame, patch_of(face, origin, ghost->cube).corners[0], face->side))
            *LIST_ADD(seen) = (RankedFace){distance, i};
    }
    if (seen.count) qsort(seen.items, (size_t)seen.count, sizeof *seen.items, farthest_first);
    for (int i = 0; i < seen.count; i++)
        *LIST_ADD(*frame->patches) =
            patch_of(&ghost->faces.items[seen.items[i].index], origin, ghost->cube);
    free(seen.items);
}

static void update(Editor *editor, ToolFrame *frame) {
    Voxels *voxels = voxels_of(editor);
    AshError error;
    voxels_check(editor, stamp_refresh(&voxels->stamp, editor->document, false, &error), &error);
    if (!voxels->stamp.build) voxels_paste(editor);
    if (!voxels->stamp.build) {
        put_down(editor);
        return;
    }
    Aim aim;
    if (frame->hovered && aim_at_block(editor->document->world, frame->ray, false, &aim))
        voxels->landing = ash_cell_beside(aim.cell, aim.side);
    AshBox box = landing_box(voxels);
    add_ghost(frame, &voxels->stamp.ghost, box.min);
    tool_draw_box(frame, ash_box_bounds(box), gui_color(COLOR_ACCENT), 1.5F);
    if (frame->released) place(editor);
}

const Tool paste_tool = {"Paste blocks",
                         ICON_STAMP,
                         ASH_KEY_V,
                         "Click to place; with Shift, to place several. R turns, H mirrors, Page "
                         "Up and Down lift, Escape cancels.",
                         .needs_world = true,
                         .update = update,
                         .take_key = take_key,
                         .panel = &voxel_panel};
