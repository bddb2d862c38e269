#include "editor/design_edits.h"

#include "editor/design/form.h"
#include "editor/voxels/brush.h"
#include "editor/voxels/stamp.h"

static AshCell any_cell(Random *random) {
    return (AshCell){random_int(random, -8, 8), random_int(random, 60, 68),
                     random_int(random, -8, 8)};
}

static AshBlock any_block(const Document *document, Random *random) {
    static const char *const NAMES[] = {"bricks", "log", "planks_stairs", "glass", "grass", "door"};
    AshBlock block = ASH_AIR;
    const char *name = NAMES[random_int(random, 0, COUNT_OF(NAMES) - 1)];
    assert_true(ash_block_find(ash_world_content(document->world), name, &block, NULL));
    return block;
}

static bool brush(Document *document, Random *random, AshError *error) {
    Dab dab = {.action = (BrushAction)random_int(random, BRUSH_PLACE, BRUSH_PAINT)};
    dab.shape = (BrushShape)random_int(random, 0, BRUSH_SHAPE_COUNT - 1);
    dab.block = any_block(document, random);
    dab.radius = dab.height = random_int(random, 1, 4);
    dab.from.cell = any_cell(random);
    dab.from.side = dab.to.side = (AshSide)random_int(random, 0, ASH_SIDE_COUNT - 1);
    bool is_done = true;
    for (int i = 0; i < 3 && is_done; i++) {
        dab.to.cell = any_cell(random);
        is_done = dab_apply(&dab, document_edit_world(document, "Brush"), error);
    }
    return is_done;
}

static bool sculpt(Document *document, Random *random, AshError *error) {
    Sculpt touch = {.centre = any_cell(random), .radius = 5, .strength = 2};
    touch.action = (SculptAction)random_int(random, SCULPT_RAISE, SCULPT_SMOOTH);
    return sculpt_apply(&touch, document_edit_world(document, "Sculpt"), error);
}

static bool use_selection(Document *document, Random *random, AshError *error) {
    AshCell corner = any_cell(random);
    AshBox box = ash_box(corner, any_cell(random));
    AshBlock block = any_block(document, random);
    switch (random_int(random, 0, 3)) {
    case 0:
        return region_fill(document, box, block, error);
    case 1:
        return region_replace(document, box, any_block(document, random), block, error);
    case 2:
        return region_turn(document, &box, random_int(random, 0, 1) ? MIRROR_Z : TURN_CLOCKWISE,
                           error);
    default:
        break;
    }
    Stamp stamp = {0};
    char *clipboard = clipboard_path(error);
    bool pasted = region_copy(document, box, error) &&
                  stamp_load(&stamp, document, clipboard, error) &&
                  stamp_turn(&stamp, document, TURN_CLOCKWISE, error) &&
                  stamp_place(&stamp, document, corner, error);
    ash_free(clipboard);
    stamp_free(&stamp);
    return pasted;
}

static bool design(Document *document, Random *random, AshError *error) {
    int choice = random_int(random, 0, 2);
    if (choice == 0)
        return document_set_terrain(document, "flat", 1, random_int(random, 0, 1), error);
    Form form = {.kind = choice == 1 ? FORM_PRESET : FORM_BLOCK};
    form_open(&form, document, choice == 1 ? "flat" : "bricks");
    Node root = form_root(&form),
         key = node_member(&root, choice == 1 ? "height" : "break_seconds");
    form_set_number(&form, &key, random_int(random, 60, 66));
    form_close(&form);
    return true;
}

void design_edit_at_random(Document *document, Random *random) {
    static bool (*const EDITS[])(Document *, Random *, AshError *) = {brush, sculpt, use_selection,
                                                                      design};
    AshError error;
    assert_ok(EDITS[random_int(random, 0, COUNT_OF(EDITS) - 1)](document, random, &error), error);
    document_end_step(document);
}

Document *flat_project_open(const char *name, Log *log) {
    setenv("XDG_DATA_HOME", scratch_path("data"), 1);
    AshError error;
    AshProjectInfo info = {scratch_path(name), .has_world = true, .preset = "flat"};
    assert_ok(ash_project_create(&info, &error), error);
    Document *document =
        document_open(&(DocumentDesc){info.folder, .threads = 1, .log = log}, &error);
    assert_ok(document, error);
    return document;
}
