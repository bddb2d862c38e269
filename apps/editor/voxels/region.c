#include "editor/voxels/region.h"

#include "ashlar/build.h"
#include "ashlar/content.h"
#include "editor/voxels/cells.h"

static bool finish(Document *document, bool is_done) {
    (is_done ? document_end_step : document_cancel_step)(document);
    return is_done;
}

bool region_fill(Document *document, AshBox box, AshBlock block, AshError *error) {
    AshWorld *world = document_edit_world(document, block ? "Fill blocks" : "Clear blocks");
    return finish(document, ash_world_fill(world, box, block, error) >= 0);
}

bool region_replace(Document *document, AshBox box, AshBlock old, AshBlock block, AshError *error) {
    AshWorld *world = document_edit_world(document, "Replace blocks");
    const AshBlockInfo *info = ash_block_info(ash_world_content(world), old);
    AshBlock *variants = allocate_zeroed((size_t)info->variant_count * sizeof *variants);
    for (int i = 0; i < info->variant_count; i++) variants[i] = (AshBlock)(info->plain + i);
    int64_t changed = ash_world_replace(world, box, variants, info->variant_count, block, error);
    free(variants);
    return finish(document, changed >= 0);
}

bool region_turn(Document *document, AshBox *box, Turn turn, AshError *error) {
    AshWorld *world =
        document_edit_world(document, turn.mirrored ? "Mirror blocks" : "Turn blocks");
    AshBuild *build = ash_build_copy(world, *box, NULL, error);
    bool is_done = build && ash_build_turn(build, turn.mirrored, turn.quarters, error);
    if (is_done) {
        /* Halves are rounded towards zero, so four turns end where they began. */
        AshCell before = box_size(*box), after = ash_build_size(build), corner = box->min;
        corner.x += (before.x - after.x) / 2;
        corner.z += (before.z - after.z) / 2;
        is_done = ash_world_fill(world, *box, ASH_AIR, error) >= 0 &&
                  ash_build_place(build, world, corner, NULL, error) >= 0;
        if (is_done) *box = box_at(corner, after);
    }
    ash_build_destroy(build);
    return finish(document, is_done);
}

static bool save_on_disk(Document *document, AshBox box, const char *path, AshError *error) {
    AshBuild *build = ash_build_copy(document->world, box, NULL, error);
    bool saved = build && ash_folder_make(FOLDER_OF(path), error) &&
                 ash_build_save(build, path, NULL, error);
    ash_build_destroy(build);
    return saved;
}

char *clipboard_path(AshError *error) {
    return ash_folder_path(ASH_FOLDER_USER_DATA, "editor/clipboard.schem", error);
}

bool region_copy(Document *document, AshBox box, AshError *error) {
    char *path = clipboard_path(error);
    bool saved = path && save_on_disk(document, box, path, error);
    ash_free(path);
    return saved;
}

bool region_save(Document *document, AshBox box, const char *path, AshError *error) {
    if (!ash_build_can_save(path, error)) return false;
    if (path[0] == '/') return save_on_disk(document, box, path, error);
    if (!check_project_path(path, error)) return false;
    /* An .obj is several files, which undo does not follow. */
    if (text_ends_with(path, ".obj")) {
        document->file_revision++;
        return save_on_disk(document, box, ON_DISK(document, path), error);
    }
    const char *scratch = FORMAT("%s/export-%s", document->autosave_folder, file_name_of(path));
    size_t size = 0;
    AshError cause;
    if (!save_on_disk(document, box, scratch, &cause)) {
        const char *after_path = strstr(cause.message, ": ");
        return ash_fail(error, "%s", after_path ? FORMAT("%s%s", path, after_path) : cause.message);
    }
    void *bytes = ash_file_read(scratch, &size, error);
    ash_file_remove(scratch, NULL);
    bool saved = bytes && document_write_file(document, "Save blocks", path, bytes, size, error);
    ash_free(bytes);
    return finish(document, saved);
}
