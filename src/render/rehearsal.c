/* Builds shaders before they are needed, so that a first torch, dive or creature holds up no frame.
 *
 * Linking a program is not enough: drivers finish it at its first draw, for the textures, blending
 * and vertex layout that they find then. So each is really drawn with, through the pass that will
 * use it, inside an empty scissor. A frame takes on little of this, and most of it passes while
 * the world loads. */
#include "render/renderer.h"

/* No further shader is started once a frame has spent this long on them. */
#define SECONDS_A_FRAME 0.03

typedef struct Rehearsal {
    Drawing drawing;
    double deadline;
} Rehearsal;

/* True once for each way of drawing, when there is time for it. `manner` tells apart those that
 * share a file and features. */
static bool is_due(Rehearsal *rehearsal, ShaderFile file, unsigned features, int manner) {
    const AshGraphics *graphics = &rehearsal->drawing.frame->view.graphics;
    Map *done = &rehearsal->drawing.renderer->shaders.rehearsed;
    uint64_t key = (uint64_t)features << 32 | (uint64_t)file << 16 | (uint64_t)manner << 8 |
                   (uint64_t)graphics->reflections << 1 | graphics->smooth_texels;
    if (map_get(done, key)) return false;
    if (ash_seconds() > rehearsal->deadline) {
        rehearsal->drawing.renderer->stats.shaders_waiting++;
        return false;
    }
    map_put(done, key, done);
    return true;
}

/* Any quad will do for any pass. */
static void rehearse_blocks(Rehearsal *rehearsal, unsigned features) {
    Drawing drawing = rehearsal->drawing;
    drawing.features = features;
    for (Pass pass = 0; pass < PASS_COUNT; pass++) {
        if (!is_due(rehearsal, SHADER_BLOCKS, features, (int)pass)) continue;
        StoredSection section = {.space = drawing.renderer->visible.items[0].section->space};
        for (int group = group_index(LAYER_EXPOSED, (int)pass, 0); group < GROUP_COUNT; group++)
            section.layout.group_start[group + 1] = 1;
        VisibleSection visible = {&section, .groups = ALL_GROUPS};
        passes_draw_blocks(&drawing, &(VisibleSections){&visible, 1, 1}, pass);
    }
}

/* Creatures, blocks and items as a game shows them. */
static void rehearse_entities(Rehearsal *rehearsal, unsigned features) {
    static const Batch LOOKS[] = {{.alpha = ALPHA_IGNORED, .crisp = true},
                                  {.alpha = ALPHA_CUTOUT, .crisp = true},
                                  {.alpha = ALPHA_CUTOUT, .crisp = true, .clamped = true},
                                  {.alpha = ALPHA_BLENDED, .crisp = true}};
    AshRenderer *renderer = rehearsal->drawing.renderer;
    const Frame *frame = rehearsal->drawing.frame;
    bool casts = features & FEATURE_CASTER;
    for (int i = 0; i < COUNT_OF(LOOKS); i++) {
        if (!is_due(rehearsal, SHADER_ENTITIES, features, i)) continue;
        AshImage image = model_placeholder_texture();
        Batch batch = LOOKS[i];
        batch.texture = picture_upload(&image, false);
        GLuint before = casts ? gl_framebuffer_swap(renderer->shadows.framebuffer) : 0;
        glDepthMask(casts || batch.alpha != ALPHA_BLENDED);
        scene_pass_draw_example(&renderer->scene, frame, batch, features);
        if (casts) gl_framebuffer_swap(before);
        glDeleteTextures(1, &batch.texture);
        free(image.pixels);
    }
}

/* The outline leaves the depth buffer alone, and the hand does not. */
static void rehearse_overlays(Rehearsal *rehearsal) {
    Drawing drawing = rehearsal->drawing;
    for (int writes_depth = 0; writes_depth < 2; writes_depth++) {
        if (!is_due(rehearsal, SHADER_OVERLAY, drawing.features & FEATURE_MULTISAMPLED,
                    writes_depth))
            continue;
        glDepthMask((GLboolean)writes_depth);
        overlay_add_quad(&drawing.renderer->overlay, (OverlayVertex[4]){0});
        overlay_draw(&drawing.renderer->overlay, drawing.frame, GLM_MAT4_IDENTITY,
                     &drawing.renderer->shaders, &drawing.count);
    }
}

static void rehearse_far(Rehearsal *rehearsal, unsigned features) {
    AshRenderer *renderer = rehearsal->drawing.renderer;
    for (FarPart part = 0; part < FAR_PART_COUNT; part++) {
        if (!far_pass_example(&renderer->far, part) ||
            !is_due(rehearsal, SHADER_FAR_GROUND, features, (int)part))
            continue;
        glDepthMask(GL_TRUE);
        far_pass_draw_example(&renderer->far, rehearsal->drawing.frame, &renderer->shaders, part,
                              features);
    }
}

/* The likeliest come first. */
void rehearse(const Drawing *drawing) {
    const Frame *frame = drawing->frame;
    if (drawing->renderer->visible.count == 0 || frame->uniforms.submerged > 0) return;
    Rehearsal rehearsal = {*drawing, ash_seconds() + SECONDS_A_FRAME};
    unsigned plain = drawing->features & ~(unsigned)(FEATURE_GLOW | FEATURE_MORE_GLOWS);
    unsigned dived = (plain | FEATURE_SUBMERGED | FEATURE_CLOSE_FOG) & ~(unsigned)FEATURE_SKYBOX;
    bool has_hand = frame_has_hand(frame);
    glEnable(GL_SCISSOR_TEST);
    glScissor(0, 0, 0, 0);
    rehearse_blocks(&rehearsal, plain);
    if (has_hand) rehearse_overlays(&rehearsal);
    if (has_hand && frame->view.scene) {
        rehearse_entities(&rehearsal, plain);
        if (plain & FEATURE_SHADOWS) rehearse_entities(&rehearsal, FEATURE_CASTER);
    }
    rehearse_far(&rehearsal, plain);
    rehearse_far(&rehearsal, plain | FEATURE_CUTOUT);
    if (has_hand) rehearse_blocks(&rehearsal, plain | FEATURE_GLOW);
    rehearse_blocks(&rehearsal, dived);
    if (has_hand) rehearse_blocks(&rehearsal, dived | FEATURE_GLOW);
    glDepthMask(GL_TRUE);
    glDisable(GL_SCISSOR_TEST);
}
