#include "editor/voxels/region.h"

#include "ashlar/build.h"
#include "ashlar/content.h"
#include "editor/model/project_files.h"
#include "editor/voxels/cells.h"

bool region_fill(Document *document, AshBox box, AshBlock block, AshError *error) {
    AshWorld *world = document_edit_world(document, block ? "Fill blocks" : "Clear blocks");
    return document_finish_step(document, ash_world_fill(world, box, block, error) >= 0);
}

bool region_replace(Document *document, AshBox box, AshBlock old, AshBlock block, AshError *error) {
    AshWorld *world = document_edit_world(document, "Replace blocks");
    const AshBlockInfo *info = ash_block_info(ash_world_content(world), old);
    AshBlock *variants = allocate_zeroed((size_t)info->variant_count * sizeof *variants);
    for (int i = 0; i < info->variant_count; i++) variants[i] = (AshBlock)(info->plain + i);
    int64_t changed = ash_world_replace(world, box, variants, info->variant_count, block, error);
    free(variants);
    return document_finish_step(document, changed >= 0);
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
    return document_finish_step(document, is_done);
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

/* Moves every file of a folder into one of the project's, and removes the folder. */
static bool move_into_project(Document *document, const char *from, const char *to,
                              AshError *error) {
    ProjectFiles files = {0};
    project_files_scan(&files, from, NULL);
    bool moved = true;
    for (int i = files.all.count - 1; i >= 0; i--) {
        const ProjectFile *file = &files.all.items[i];
        const char *source = JOINED(from, file->path);
        if (moved && !file->is_folder)
            moved =
                copy_into_project(document, "Save blocks", source, JOINED(to, file->path), error);
        ash_file_remove(source, NULL);
    }
    project_files_free(&files);
    ash_file_remove(from, NULL);
    return moved;
}

/* An .obj is several files. They are written apart first, so that each enters the project as any
 * other file does: never through a link that leads out, and as part of a step of undo. */
bool region_save(Document *document, AshBox box, const char *path, AshError *error) {
    if (!ash_build_can_save(path, error)) return false;
    if (path[0] == '/') {
        return ash_file_info(path).exists
                   ? ash_fail(error, "%s exists already; choose another name", path)
                   : save_on_disk(document, box, path, error);
    }
    if (!document_check_free(document, path, error)) return false;
    const char *apart = FORMAT("%s/export-%.6f", document->autosave_folder, ash_seconds());
    AshError cause;
    bool saved = save_on_disk(document, box, JOINED(apart, file_name_of(path)), &cause);
    if (!saved) {
        const char *after_path = strstr(cause.message, ": ");
        ash_fail(error, "%s", after_path ? FORMAT("%s%s", path, after_path) : cause.message);
    }
    document_end_step(document);
    saved &= move_into_project(document, apart, FOLDER_OF(path), saved ? error : NULL);
    return document_finish_step(document, saved);
}
