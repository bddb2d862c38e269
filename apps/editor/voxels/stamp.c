#include "editor/voxels/stamp.h"

#include "ashlar/content.h"

enum { QUARTERS = 4 };

void stamp_free(Stamp *stamp) {
    ash_build_destroy(stamp->build);
    free(stamp->ghost.faces.items);
    free(stamp->path);
    *stamp = (Stamp){.options = stamp->options};
}

static void log_stand_ins(const Stamp *stamp, Log *log) {
    int count = 0;
    const AshStandIn *stand_ins = ash_build_stand_ins(stamp->build, &count);
    for (int i = 0; i < count; i++) {
        log_add(log, LOG_INFO,
                FORMAT("%s: %s stands in for %lld x %s", file_name_of(stamp->path),
                       stand_ins[i].type, (long long)stand_ins[i].count, stand_ins[i].name));
    }
}

static bool read_build(Stamp *stamp, Document *document, AshError *error) {
    ash_build_destroy(stamp->build);
    stamp->build = NULL; /* a frame may be drawn while it loads */
    stamp->build = ash_build_load(document->world, stamp->path, &stamp->options, error);
    stamp->content_revision = document->content_revision;
    if (!stamp->build ||
        !ash_build_turn(stamp->build, stamp->turn.mirrored, stamp->turn.quarters, error)) {
        stamp_free(stamp);
        return false;
    }
    ghost_build(&stamp->ghost, stamp->build, ash_world_content(document->world));
    return true;
}

bool stamp_load(Stamp *stamp, Document *document, const char *path, AshError *error) {
    if (!document->world) return ash_fail(error, "%s: this project has no voxel world", path);
    Stamp fresh = {.path = text_duplicate(path), .options = stamp->options};
    if (!read_build(&fresh, document, error)) return false;
    stamp_free(stamp);
    *stamp = fresh;
    log_stand_ins(stamp, document->log);
    return true;
}

bool stamp_refresh(Stamp *stamp, Document *document, bool always, AshError *error) {
    bool is_fresh = !always && stamp->content_revision == document->content_revision;
    return !stamp->build || is_fresh || read_build(stamp, document, error);
}

bool stamp_turn(Stamp *stamp, const Document *document, Turn turn, AshError *error) {
    if (!ash_build_turn(stamp->build, turn.mirrored, turn.quarters, error)) return false;
    /* A mirror reverses the turns that came before it. */
    int earlier = turn.mirrored ? QUARTERS - stamp->turn.quarters : stamp->turn.quarters;
    stamp->turn =
        (Turn){stamp->turn.mirrored != turn.mirrored, (earlier + turn.quarters) % QUARTERS};
    ghost_build(&stamp->ghost, stamp->build, ash_world_content(document->world));
    return true;
}

bool stamp_place(Stamp *stamp, Document *document, AshCell corner, AshError *error) {
    if (!stamp_refresh(stamp, document, false, error)) return false;
    AshWorld *world = document_edit_world(document, "Place build");
    bool placed = ash_build_place(stamp->build, world, corner, &stamp->options, error) >= 0;
    document_end_step(document);
    return placed;
}
