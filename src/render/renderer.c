#include "render/renderer.h"

#include <string.h>

#include "ashlar/window.h"
#include "base/numbers.h"

/* Quads uploaded in one frame, but for edits and for the rest of a column: 1 MiB. */
enum { UPLOAD_BUDGET = 65536 };

/* Quads that are copied for the sieve: 32 MiB. Meshes arrive nearest first. */
enum { SIEVED_QUADS = 1 << 21 };

/* A single picture always meshes this far round the eye, in blocks. */
enum { LEAST_ALL_ROUND = 16 };

AshRenderer *ash_renderer_create(AshWindow *window, AshError *error) {
    const char *device = window ? (const char *)glGetString(GL_RENDERER) : NULL;
    if (!device) {
        ash_fail(error, "a renderer needs an open window, on the thread that opened it");
        return NULL;
    }
    AshRenderer *renderer = NEW(AshRenderer);
    renderer->window = window;
    renderer->device = string_copy(device);
    renderer->is_software = device_is_software(device);
    renderer->store.copy_allowance = renderer->is_software ? SIEVED_QUADS : 0;
    renderer->shaders.notices = &renderer->notices;
    renderer->scene = (ScenePass){&renderer->shaders, renderer->is_software,
                                  .assets = {.notices = &renderer->notices}};
    glGenBuffers(1, &renderer->frame_buffer);
    sky_pass_create(&renderer->sky);
    quad_runs_create(&renderer->runs);
    overlay_create(&renderer->overlay);
    return renderer;
}

void ash_renderer_destroy(AshRenderer *renderer) {
    if (!renderer) return;
    scene_pass_free(&renderer->scene);
    overlay_free(&renderer->overlay);
    multisample_free(&renderer->multisample);
    shadows_free(&renderer->shadows);
    quad_runs_free(&renderer->runs);
    glDeleteBuffers(1, &renderer->frame_buffer);
    far_pass_free(&renderer->far);
    mesh_store_clear(&renderer->store);
    sky_pass_free(&renderer->sky);
    block_art_free(&renderer->art);
    shaders_free(&renderer->shaders);
    sieve_free(&renderer->sieve);
    free(renderer->sifted.items);
    free(renderer->visible.items);
    free(renderer->notices.items);
    free(renderer->device);
    free(renderer);
}

/* Fails with the newest notice, which says what could not be loaded. */
static bool fail_with_notice(const AshRenderer *renderer, AshError *error) {
    const RenderNotices *notices = &renderer->notices;
    if (notices->count == 0) return ash_fail(error, "there is no working shader or sky");
    return ash_fail(error, "%s", notices->items[notices->count - 1].message);
}

static bool follow_packs(AshRenderer *renderer, const PackStack *packs, AshError *error) {
    if (renderer->packs != packs_identity(packs)) {
        renderer->packs = packs_identity(packs);
        shaders_reload(&renderer->shaders, packs);
        sky_pass_reload(&renderer->sky, packs, &renderer->notices);
    }
    if (!renderer->sky.sky) renderer->packs = 0;
    return renderer->sky.sky || fail_with_notice(renderer, error);
}

/* Loads everything again for another world, or for new content in the same one. */
static bool follow_world(AshRenderer *renderer, AshWorld *world, AshError *error) {
    if (renderer->loaded && renderer->epoch == stream_epoch(world)) return true;
    const AshContent *content = ash_world_content(world);
    renderer->loaded = renderer->frozen = false;
    mesh_store_clear(&renderer->store);
    far_pass_free(&renderer->far);
    if (ash_world_stats(world).columns_with_meshes > 0) stream_restart(world);
    renderer->packs = 0;
    renderer->loaded = block_art_load(&renderer->art, content, error);
    renderer->epoch = stream_epoch(world);
    return renderer->loaded;
}

static Viewer picture_viewer(const AshView *view, int width, int height) {
    return (Viewer){.camera = view->camera,
                    .aspect = (double)width / height,
                    .distance = view->graphics.distance,
                    .all_round_distance = fmax(shadows_reach(&view->graphics), LEAST_ALL_ROUND)};
}

void ash_view_prefetch(AshWorld *world, const AshView *view, int width, int height) {
    AshView settled = view_settled(view);
    Viewer viewer = picture_viewer(&settled, max_int(width, 1), max_int(height, 1));
    stream_update(world, &viewer);
}

static void upload_meshes(AshRenderer *renderer, AshWorld *world, int64_t budget) {
    for (MeshUpdate *update; (update = stream_take(world, &budget));) {
        renderer->stats.uploaded_quads += mesh_store_apply(&renderer->store, update);
        mesh_update_free(update);
    }
}

static void stream_meshes(AshRenderer *renderer, AshWorld *world, const Frame *frame) {
    bool complete = frame->waits;
    if (!renderer->frozen || !frame->view.debug.freeze_frustum)
        renderer->culling_camera = frame->view.camera;
    renderer->frozen = frame->view.debug.freeze_frustum;

    Viewer viewer = picture_viewer(&frame->view, frame->width, frame->height);
    viewer.camera = renderer->culling_camera;
    if (!complete || viewer.camera.roll != 0 || frame_is_orthographic(frame))
        viewer.all_round_distance = viewer.distance;
    stream_update(world, &viewer);
    upload_meshes(renderer, world, complete ? INT64_MAX : UPLOAD_BUDGET);
    while (complete && stream_wait(world)) upload_meshes(renderer, world, INT64_MAX);
    far_pass_stream(&renderer->far, world, &renderer->store, frame, &viewer.camera);
}

static void finish_stats(AshRenderer *renderer, const AshWorld *world) {
    AshRenderStats *stats = &renderer->stats;
    AshWorldStats streamed = ash_world_stats(world);
    const FarTiles *far = &renderer->far.tiles;
    int missing = streamed.columns_waiting + streamed.meshes_to_upload + far->missing +
                  stats->shaders_waiting + (far->is_dissolving || renderer->far.is_handing_over);
    stats->progress =
        fmax(1 - (double)missing / max_int(streamed.columns_wanted + far->needed, 1), 0);
    stats->stored_quads = renderer->store.quad_count;
    stats->gpu_bytes = quad_pool_bytes(&renderer->store.pool) + renderer->art.bytes +
                       shadows_bytes(&renderer->shadows) + renderer->multisample.bytes + far->bytes;
}

static bool draw(AshRenderer *renderer, AshWorld *world, const AshView *view, bool complete,
                 AshError *error) {
    if (!world && !view->scene)
        return ash_fail(error, "there is neither a world nor a scene to draw");
    AshTarget *target = view->target;
    AshSize size =
        target ? (AshSize){target->width, target->height} : ash_window_size(renderer->window);
    Frame frame = {.view = view_settled(view),
                   .content =
                       world ? ash_world_content(world) : ash_scene_content(view->scene, error),
                   .waits = complete,
                   .width = max_int(size.width, 1),
                   .height = max_int(size.height, 1)};
    renderer->stats = (AshRenderStats){0};
    if (!frame.content || (world && !follow_world(renderer, world, error)) ||
        !follow_packs(renderer, frame.content->packs, error))
        return false;
    if (world) stream_meshes(renderer, world, &frame);
    /* The light at the eye must not depend on what happens to be in memory. */
    if (world && complete) ash_world_light(world, ash_cell_at(frame.view.camera.position));
    frame_prepare(&frame, world, renderer->sky.sky, &renderer->store);
    GLuint window = target ? gl_framebuffer_swap(target->framebuffer) : 0;
    passes_draw(renderer, world, &frame);
    if (target) gl_framebuffer_swap(window);
    renderer->stats.progress = 1;
    if (world) finish_stats(renderer, world);
    return !renderer->shaders.broken || fail_with_notice(renderer, error);
}

bool ash_renderer_draw(AshRenderer *renderer, AshWorld *world, const AshView *view,
                       AshError *error) {
    return draw(renderer, world, view, false, error);
}

bool ash_renderer_draw_complete(AshRenderer *renderer, AshWorld *world, const AshView *view,
                                AshError *error) {
    return draw(renderer, world, view, true, error);
}

void ash_renderer_finish(AshRenderer *renderer) {
    (void)renderer;
    glFinish();
}

AshImage ash_renderer_read(AshRenderer *renderer) {
    AshSize size = ash_window_size(renderer->window);
    return (AshImage){size.width, size.height, gl_read_pixels(size.width, size.height)};
}

bool ash_renderer_take_notice(AshRenderer *renderer, AshError *notice) {
    RenderNotices *notices = &renderer->notices;
    if (notices->count == 0) return false;
    if (notice) *notice = notices->items[0];
    memmove(notices->items, notices->items + 1, (size_t)--notices->count * sizeof(AshError));
    return true;
}

AshRenderStats ash_renderer_stats(const AshRenderer *renderer) {
    return renderer->stats;
}

const char *ash_renderer_device(const AshRenderer *renderer) {
    return renderer->device;
}
