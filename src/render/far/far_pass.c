#include "render/far/far_pass.h"

#include "base/numbers.h"
#include "world/far.h"

/* The detail of a view grows with its sharpness and its distance, within limits that bound the time
 * and the memory that it takes. */
#define LEAST_DETAIL 1.25
#define MOST_DETAIL 3.0
#define WIDEST_TEXEL 6.2 /* pixels */
#define DISTANCE_A_DETAIL 128.0

/* A dissolve or a handover takes this long, but at least a few frames. */
#define CHANGE_SECONDS 0.7
#define LARGEST_STEP 0.125

enum {
    HILL_HEIGHT = 48,    /* blocks: an eye this far above the land is still among its hills */
    CURTAIN_LENGTH = 16, /* blocks below a tile's lowest ground, for an eye in the open */
    QUAD_CORNERS = 6,    /* two triangles count as a quad */
};

/* Streaming */

static FarView view_of(AshWorld *world, const Frame *frame, const AshCamera *camera) {
    const AshGraphics *graphics = &frame->view.graphics;
    AshCell eye = ash_cell_at(camera->position);
    double pixels_a_radian = frame->height / (2 * tan(camera->fov / 2 * RADIANS_PER_DEGREE));
    double detail =
        fmax(pixels_a_radian / (FAR_TEXELS * WIDEST_TEXEL), graphics->distance / DISTANCE_A_DETAIL);
    FarView view = {
        .eye = camera->position,
        .distance = graphics->distance,
        .horizon = graphics->horizon,
        .detail = fmin(fmax(detail, LEAST_DETAIL), MOST_DETAIL),
        .altitude = fmax(eye.y - far_land_height(world, eye.x, eye.z) - HILL_HEIGHT, 0),
    };
    if (!frame->view.debug.no_frustum_culling) {
        mat4 matrix;
        camera_matrix(camera, (double)frame->width / frame->height, matrix);
        view.frustum = frustum_of(matrix);
    }
    return view;
}

void far_pass_stream(FarPass *pass, AshWorld *world, MeshStore *store, const Frame *frame,
                     const AshCamera *camera) {
    const AshGraphics *graphics = &frame->view.graphics;
    double now = ash_seconds();
    pass->has_moved |= pass->streamed_at > 0 && !ash_vec3_equal(camera->position, pass->view.eye);
    bool at_once = frame->waits || !pass->has_moved || !graphics_have_horizon(graphics);
    float step =
        at_once ? 1 : (float)fmin((now - pass->streamed_at) / CHANGE_SECONDS, LARGEST_STEP);
    pass->streamed_at = now;
    pass->is_handing_over = far_handover_advance(store, camera->position, graphics->distance, step);
    if (!graphics_have_horizon(graphics)) {
        far_tiles_free(&pass->tiles);
        return;
    }
    pass->view = view_of(world, frame, camera);
    pass->view.still = frame->waits;
    pass->view.step = step;
    do {
        far_tiles_update(&pass->tiles, world, &pass->view);
    } while (frame->waits && pass->tiles.missing > 0 && far_wait(world));
}

/* Drawing */

static bool may_show(const FarPass *pass, const FarMesh *mesh, float bottom, const Sieve *sieve) {
    vec3 min, max;
    far_view_bounds(&pass->view, mesh->place, bottom, mesh->top + 1, min, max);
    return frustum_touches(&pass->view.frustum, min, max) &&
           !(sieve && sieve_hides_box(sieve, min, max));
}

void far_pass_choose(FarPass *pass, const Frame *frame, const MeshStore *store,
                     const Sieve *sieve) {
    FarSeam *seam = &pass->seam;
    pass->drawn.count = 0;
    pass->flushes = sieve != NULL;
    if (pass->tiles.shown.count == 0 || frame->uniforms.submerged > 0) return;
    /* A view that looks into the works would see the curtain as a wall. */
    bool has_curtain = !frame->view.debug.wireframe && !frame->view.debug.freeze_frustum;
    far_seam_find(seam, store, pass->view.eye, pass->view.distance);
    for (int i = 0; i < pass->tiles.shown.count; i++) {
        ShownTile shown = pass->tiles.shown.items[i];
        const FarMesh *mesh = shown.mesh;
        Area area = far_area(mesh->place);
        bool meets_near = far_seam_share(seam, area_grown(area, 1)) != NEAR_NONE;
        float bottom = mesh->bottom;
        if (meets_near) bottom = frame->uniforms.darkness > 0 ? ASH_MIN_Y : bottom - CURTAIN_LENGTH;
        if (shown.distance > pass->view.horizon || far_seam_share(seam, area) == NEAR_ALL ||
            !may_show(pass, mesh, bottom, sieve))
            continue;
        int first = seam->curtain.count;
        if (meets_near && has_curtain) far_seam_hang_curtain(seam, mesh, bottom);
        ARRAY_PUSH(pass->drawn, (DrawnTile){shown, meets_near || shown.to - shown.from < 1, first,
                                            seam->curtain.count - first});
    }
    far_seam_upload(seam);
}

/* One frame on its way through the pass. */
typedef struct FarDrawing {
    const FarPass *pass;
    const Frame *frame;
    const DrawnTile *tiles;
    int tile_count;
    ShaderSet *shaders;
    DrawCount *count;
} FarDrawing;

static void draw_part(const FarMeshPart *part, DrawCount *count) {
    glBindVertexArray(part->vertex_array);
    glDrawElementsInstanced(GL_TRIANGLES, part->index_count, GL_UNSIGNED_SHORT, NULL,
                            part->instance_count);
    count->quads += (int64_t)part->instance_count * part->index_count / QUAD_CORNERS;
    count->calls++;
}

static void draw_ground(const DrawnTile *tile, const FarSeam *seam, DrawCount *count) {
    texture_bind(UNIT_FAR_TILE, GL_TEXTURE_2D, tile->shown.mesh->texture);
    draw_part(&tile->shown.mesh->parts[FAR_SHEET], count);
    if (tile->curtain_count == 0) return;
    glBindVertexArray(seam->vertex_array);
    glDrawArrays(GL_TRIANGLES, tile->curtain_first, tile->curtain_count);
    count->quads += tile->curtain_count / QUAD_CORNERS;
    count->calls++;
}

static unsigned part_features(const Frame *frame, FarPart part, unsigned features) {
    unsigned own = features & (FEATURE_SKYBOX | FEATURE_CUTOUT);
    if (part != FAR_SHEET) return own;
    return own | (features & FEATURE_HIGHLIGHTS) |
           (frame->view.graphics.reflections ? FEATURE_REFLECTIONS : 0);
}

static bool is_in_batch(const DrawnTile *tile, FarPart part, unsigned features) {
    return tile->cut == ((features & FEATURE_CUTOUT) != 0) &&
           tile->shown.mesh->parts[part].instance_count > 0;
}

/* Draws one part of the tiles that are cut, or of those that are whole. */
static void draw_batch(const FarDrawing *drawing, FarPart part, unsigned features) {
    static const ShaderFile SHADERS[FAR_PART_COUNT] = {SHADER_FAR_BOXES, SHADER_FAR_CARDS,
                                                       SHADER_FAR_GROUND};
    const DrawnTile *tile = drawing->tiles, *end = tile + drawing->tile_count;
    while (tile < end && !is_in_batch(tile, part, features)) tile++;
    if (tile == end) return;
    GLuint program =
        shaders_use(drawing->shaders, SHADERS[part], part_features(drawing->frame, part, features));
    if (!program) return;
    const FarPass *pass = drawing->pass;
    AshVec3 eye = drawing->frame->view.camera.position;
    Area first = area_of_column(pass->seam.first);
    glUniform2f(glGetUniformLocation(program, "near_corner"), (float)(first.min_x - eye.x),
                (float)(first.min_z - eye.z));
    GLint corner = glGetUniformLocation(program, "tile_corner");
    GLint dither = glGetUniformLocation(program, "dither_range");
    for (; tile < end; tile++) {
        if (!is_in_batch(tile, part, features)) continue;
        const FarMesh *mesh = tile->shown.mesh;
        glUniform4f(corner, (float)(mesh->place.x - eye.x), (float)-eye.y,
                    (float)(mesh->place.z - eye.z), (float)(1 << mesh->place.level));
        glUniform2f(dither, tile->shown.from, tile->shown.to);
        if (part == FAR_SHEET) {
            draw_ground(tile, &pass->seam, drawing->count);
        } else {
            draw_part(&mesh->parts[part], drawing->count);
        }
    }
}

/* The ground has the dearest pixels, so it comes after all that may hide it. */
void far_pass_draw(const FarPass *pass, const Frame *frame, ShaderSet *shaders, unsigned features,
                   DrawCount *count) {
    if (pass->drawn.count == 0) return;
    FarDrawing drawing = {pass, frame, pass->drawn.items, pass->drawn.count, shaders, count};
    bool as_lines = frame->view.debug.wireframe && epoxy_is_desktop_gl();
    if (as_lines) glPolygonMode(GL_FRONT_AND_BACK, GL_LINE);
    for (FarPart part = 0; part < FAR_PART_COUNT; part++) {
        if (part == FAR_SHEET) glEnable(GL_CULL_FACE);
        draw_batch(&drawing, part, features | FEATURE_CUTOUT);
        draw_batch(&drawing, part, features);
        if (pass->flushes) glFlush();
    }
    glDisable(GL_CULL_FACE);
    if (as_lines) glPolygonMode(GL_FRONT_AND_BACK, GL_FILL);
}

const FarMesh *far_pass_example(const FarPass *pass, FarPart part) {
    for (int i = 0; i < pass->drawn.count; i++) {
        const FarMesh *mesh = pass->drawn.items[i].shown.mesh;
        if (mesh->parts[part].instance_count > 0) return mesh;
    }
    return NULL;
}

void far_pass_draw_example(const FarPass *pass, const Frame *frame, ShaderSet *shaders,
                           FarPart part, unsigned features) {
    DrawnTile tile = {{far_pass_example(pass, part), .to = 1}, .cut = features & FEATURE_CUTOUT};
    if (!tile.shown.mesh) return;
    draw_batch(&(FarDrawing){pass, frame, &tile, 1, shaders, &(DrawCount){0}}, part, features);
}

void far_pass_free(FarPass *pass) {
    far_tiles_free(&pass->tiles);
    far_seam_free(&pass->seam);
    free(pass->drawn.items);
    *pass = (FarPass){0};
}
