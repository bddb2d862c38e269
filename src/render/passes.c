/* The order of a frame: shadow maps, opaque and cut-out blocks from near to far, distant terrain,
 * the sky behind them, clouds and translucent blocks from far to near, then the outline and the
 * held block. A scene's solids follow the distant terrain, and its transparent entities the
 * translucent blocks. */
#include "render/renderer.h"

#include "render/blocks/translucent.h"

enum { CLOSE_FOG_DISTANCE = 96 }; /* blocks */
enum { BATCH_QUADS = 4096 };

static Multisample *multisample_for(AshRenderer *renderer, const Frame *frame) {
    return frame->view.target ? &frame->view.target->multisample : &renderer->multisample;
}

static unsigned block_features(AshRenderer *renderer, const Frame *frame) {
    const AshGraphics *graphics = &frame->view.graphics;
    bool close_fog = frame->uniforms.fog_scale[0] * CLOSE_FOG_DISTANCE * CLOSE_FOG_DISTANCE > 1;
    return (close_fog ? FEATURE_CLOSE_FOG : 0U) |
           (frame->uniforms.submerged > 0 ? FEATURE_SUBMERGED : 0U) |
           (graphics->shadows ? FEATURE_SHADOWS : 0U) |
           (graphics->highlights ? FEATURE_HIGHLIGHTS : 0U) |
           (frame->uniforms.glow_count > 0 ? FEATURE_GLOW : 0U) |
           (frame->uniforms.glow_count > 1 ? FEATURE_MORE_GLOWS : 0U) |
           (multisample_for(renderer, frame)->framebuffer ? FEATURE_MULTISAMPLED : 0U);
}

/* From inside a block one sees through the ground, so nothing counts as hidden. */
static bool is_in_the_open(AshWorld *world, AshVec3 eye) {
    AshCell cell = ash_cell_at(eye);
    return ash_world_is_loaded(world, (AshBox){cell, cell}) &&
           !block_has(&ash_world_content(world)->blocks, ash_world_get(world, cell), BLOCK_OPAQUE);
}

/* Blocks, measured level, beyond which no column shows. */
static double near_reach(const AshRenderer *renderer, const Frame *frame) {
    if (frame->uniforms.submerged > 0) return frame->sight;
    return frame->view.graphics.distance + (renderer->far.is_handing_over ? HANDOVER_MARGIN : 0);
}

static void find_visible(AshRenderer *renderer, AshWorld *world, const Frame *frame) {
    const AshDebugView *debug = &frame->view.debug;
    renderer->visible.count = 0;
    if (!world) return;
    bool from_one_point = !frame_is_orthographic(frame);
    Culling culling = {.eye = renderer->culling_camera.position,
                       .distance = near_reach(renderer, frame),
                       .groups = ALL_GROUPS,
                       .by_facing = from_one_point && !debug->no_backface_culling,
                       .by_occlusion = from_one_point && !debug->no_occlusion_culling &&
                                       is_in_the_open(world, renderer->culling_camera.position)};
    if (!debug->no_frustum_culling) {
        mat4 matrix;
        camera_matrix(&renderer->culling_camera, frame->aspect, matrix);
        culling.frustum = frustum_of(matrix);
    }
    visibility_find(&renderer->store, &culling, &renderer->visible);
    renderer->stats.sections = renderer->visible.count;
}

static unsigned pass_features(const Frame *frame, Pass pass) {
    if (pass != PASS_TRANSLUCENT) return pass == PASS_CUTOUT ? FEATURE_CUTOUT : 0;
    return FEATURE_TRANSLUCENT | (frame->view.graphics.reflections ? FEATURE_REFLECTIONS : 0);
}

void passes_draw_blocks(Drawing *drawing, const VisibleSections *list, Pass pass) {
    AshRenderer *renderer = drawing->renderer;
    const Frame *frame = drawing->frame;
    QuadDraw draw = {&renderer->store.pool,     list->items, list->count,
                     groups_of_pass((int)pass), frame->eye,  frame->view.debug.wireframe};
    if (count_quads(list->items, list->count, draw.groups) == 0 ||
        !shaders_use(&renderer->shaders, SHADER_BLOCKS,
                     drawing->features | pass_features(frame, pass)))
        return;
    if (!frame->view.debug.no_backface_culling) glEnable(GL_CULL_FACE);
    /* An opaque face wins a tie with a cut-out, whichever is drawn first. */
    if (pass == PASS_CUTOUT) glDepthFunc(GL_LESS);
    if (pass == PASS_TRANSLUCENT) glEnable(GL_BLEND);
    glDepthMask(pass != PASS_TRANSLUCENT);
    quad_runs_draw(&renderer->runs, &draw, &drawing->count);
    glDisable(GL_BLEND);
    glDepthFunc(GL_LEQUAL);
    glDisable(GL_CULL_FACE);
}

static void draw_solids(Drawing *drawing) {
    VisibleSections *visible = &drawing->renderer->visible;
    sort_for_solid_passes(visible);
    passes_draw_blocks(drawing, visible, PASS_OPAQUE);
    passes_draw_blocks(drawing, visible, PASS_CUTOUT);
}

static bool can_sift(AshRenderer *renderer, const Frame *frame) {
    const AshDebugView *debug = &frame->view.debug;
    return renderer->is_software && renderer->visible.count > 0 && !frame_is_orthographic(frame) &&
           !multisample_for(renderer, frame)->framebuffer && !debug->wireframe &&
           !debug->freeze_frustum;
}

/* Each batch is flushed, so that the driver's threads fill it in while this one sifts the next. */
static void draw_sifted(Drawing *drawing) {
    AshRenderer *renderer = drawing->renderer;
    VisibleSections *visible = &renderer->visible, *batch = &renderer->sifted;
    sort_near_to_far(visible);
    sieve_begin(&renderer->sieve, drawing->frame);
    for (int next = 0; next < visible->count;) {
        batch->count = 0;
        for (int64_t quads = 0; next < visible->count && quads < BATCH_QUADS; next++) {
            VisibleSection sifted =
                sieve_section(&renderer->sieve, &visible->items[next], &renderer->store.pool);
            quads += count_quads(&sifted, 1, ALL_GROUPS);
            ARRAY_PUSH(*batch, sifted);
        }
        /* Crowns stand before the ground, and a software rasteriser loses nothing to discards. */
        passes_draw_blocks(drawing, batch, PASS_CUTOUT);
        passes_draw_blocks(drawing, batch, PASS_OPAQUE);
        glFlush();
    }
    sieve_end(&renderer->sieve, &renderer->store.pool);
}

static void sort_translucent(AshRenderer *renderer, const Frame *frame) {
    for (int i = 0; i < renderer->visible.count; i++) {
        const VisibleSection *visible = &renderer->visible.items[i];
        AshCell eye = {frame->eye.x - visible->corner.x, frame->eye.y - visible->corner.y,
                       frame->eye.z - visible->corner.z};
        translucent_sort(visible->section, eye, frame->content->blocks.faces,
                         &renderer->store.pool);
    }
}

static void draw_translucent(Drawing *drawing) {
    AshRenderer *renderer = drawing->renderer;
    const Frame *frame = drawing->frame;
    bool under_clouds = frame->view.camera.position.y < renderer->sky.sky->clouds.height;
    if (under_clouds)
        sky_pass_draw_clouds(&renderer->sky, frame, &renderer->shaders, &drawing->count);
    sort_far_to_near(&renderer->visible);
    passes_draw_blocks(drawing, &renderer->visible, PASS_TRANSLUCENT);
    if (!under_clouds)
        sky_pass_draw_clouds(&renderer->sky, frame, &renderer->shaders, &drawing->count);
}

static bool outline_is_ready(const AshOutline *outline, AshWorld *world) {
    AshCell cell = outline->cell;
    return world && outline->shown && ash_world_check_box((AshBox){cell, cell}, NULL) &&
           ash_world_is_loaded(
               world, (AshBox){{cell.x - 1, cell.y, cell.z - 1}, {cell.x + 1, cell.y, cell.z + 1}});
}

static void draw_overlays(Drawing *drawing, AshWorld *world) {
    AshRenderer *renderer = drawing->renderer;
    Overlay *overlay = &renderer->overlay;
    Frame *frame = drawing->frame;
    if (outline_is_ready(&frame->view.outline, world)) overlay_add_outline(overlay, frame, world);
    overlay_add_view_patches(overlay, frame);
    if (world && renderer->frozen) overlay_add_frustum(overlay, frame, &renderer->culling_camera);
    overlay_draw(overlay, frame, frame->uniforms.view_projection, &renderer->shaders,
                 &drawing->count);

    overlay_add_view_lines(overlay, frame);
    overlay_draw(overlay, frame, GLM_MAT4_IDENTITY, &renderer->shaders, &drawing->count);

    mat4 hand;
    glDepthMask(GL_TRUE);
    overlay_add_held_block(overlay, frame, hand);
    overlay_draw(overlay, frame, hand, &renderer->shaders, &drawing->count);
}

/* Every shader that blends gives premultiplied colours. */
static void begin_state(AshRenderer *renderer, const Frame *frame) {
    glBindBufferBase(GL_UNIFORM_BUFFER, FRAME_BINDING, renderer->frame_buffer);
    glBufferData(GL_UNIFORM_BUFFER, sizeof frame->uniforms, &frame->uniforms, GL_STREAM_DRAW);
    if (renderer->loaded) block_art_bind(&renderer->art, frame->view.graphics.smooth_texels);
    glDisable(GL_SCISSOR_TEST);
    glDisable(GL_BLEND);
    glBlendFunc(GL_ONE, GL_ONE_MINUS_SRC_ALPHA);
    glEnable(GL_DEPTH_TEST);
    glDepthFunc(GL_LEQUAL);
    glDepthMask(GL_TRUE);
}

static void end_state(void) {
    glDisable(GL_DEPTH_TEST);
    glBindVertexArray(0);
    glUseProgram(0);
}

static void add_up(AshRenderStats *stats, DrawCount seen, DrawCount cast, const ScenePass *scene) {
    stats->quads = seen.quads;
    stats->shadow_quads = cast.quads;
    stats->draw_calls = seen.calls + cast.calls + scene->seen.calls + scene->cast.calls;
    stats->entities = scene->list.entities;
    stats->vertices = 4 * seen.quads + scene->seen.vertices;
    stats->triangles = 2 * seen.quads + scene->seen.triangles;
}

void passes_draw(AshRenderer *renderer, AshWorld *world, Frame *frame) {
    GLuint window = (GLuint)gl_integer(GL_DRAW_FRAMEBUFFER_BINDING);
    Multisample *multisample = multisample_for(renderer, frame);
    multisample_prepare(multisample, frame->width, frame->height, frame->view.graphics.msaa);
    shadows_prepare(&renderer->shadows, frame);
    find_visible(renderer, world, frame);
    sort_translucent(renderer, frame);
    ScenePass *scene = &renderer->scene;
    unsigned lamps = scene_pass_prepare(scene, frame, world,
                                        world ? &renderer->culling_camera : &frame->view.camera,
                                        &renderer->shadows);
    begin_state(renderer, frame);

    DrawCount cast = {0};
    shadows_draw(&renderer->shadows, frame, world ? &renderer->store : &(MeshStore){0},
                 &renderer->runs, &renderer->shaders, &cast);
    scene_pass_cast_shadows(scene, frame, &renderer->shadows);

    Drawing drawing = {renderer,
                       frame,
                       block_features(renderer, frame) | sky_pass_bind(&renderer->sky, frame) |
                           lamps,
                       {0}};
    glBindFramebuffer(GL_FRAMEBUFFER, multisample->framebuffer ? multisample->framebuffer : window);
    glViewport(0, 0, frame->width, frame->height);
    glClear(GL_DEPTH_BUFFER_BIT); /* the sky fills whatever the blocks leave */
    bool sifts = can_sift(renderer, frame);
    if (sifts) {
        draw_sifted(&drawing);
    } else {
        draw_solids(&drawing);
    }
    if (world) {
        far_pass_choose(&renderer->far, frame, &renderer->store,
                        sifts && renderer->sieve.hides ? &renderer->sieve : NULL);
        far_pass_draw(&renderer->far, frame, &renderer->shaders, drawing.features, &drawing.count);
    }
    scene_pass_draw_solids(scene, frame, drawing.features);

    glDepthMask(GL_FALSE);
    sky_pass_draw(&renderer->sky, frame, &renderer->shaders, &drawing.count);
    draw_translucent(&drawing);
    scene_pass_draw_transparent(scene, frame, drawing.features);
    draw_overlays(&drawing, world);
    if (renderer->has_drawn && !frame->waits && !frame->view.target) rehearse(&drawing);
    renderer->has_drawn = true;
    multisample_resolve(multisample, window);
    end_state();

    add_up(&renderer->stats, drawing.count, cast, scene);
}
