#include "render/far_pass.h"

#include "base/numbers.h"
#include "world/far.h"

/* The detail of a view grows with its sharpness and its distance, within limits that bound the time
 * and the memory that it takes. */
#define LEAST_DETAIL 1.5
#define MOST_DETAIL 3.0
#define WIDEST_TEXEL 5.0 /* pixels */
#define DISTANCE_A_DETAIL 128.0

enum {
    HILL_HEIGHT = 48,    /* blocks: an eye this far above the land is still among its hills */
    CURTAIN_LENGTH = 32, /* blocks below a tile's lowest ground, for an eye in the open */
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

void far_pass_stream(FarPass *pass, AshWorld *world, const Frame *frame, const AshCamera *camera,
                     bool complete) {
    if (!graphics_have_horizon(&frame->view.graphics)) {
        far_tiles_free(&pass->tiles);
        return;
    }
    pass->view = view_of(world, frame, camera);
    pass->view.still = complete;
    do {
        far_tiles_update(&pass->tiles, world, &pass->view);
    } while (complete && pass->tiles.missing > 0 && far_wait(world));
}

/* Drawing */

static void choose_tiles(FarPass *pass, const Frame *frame) {
    FarSeam *seam = &pass->seam;
    pass->drawn.count = 0;
    for (int i = 0; i < pass->tiles.shown.count; i++) {
        ShownTile shown = pass->tiles.shown.items[i];
        const FarMesh *mesh = shown.mesh;
        Area area = far_area(mesh->place);
        bool meets_near = far_seam_share(seam, area_grown(area, 1)) != NEAR_NONE;
        float bottom = mesh->bottom;
        if (meets_near) bottom = frame->uniforms.darkness > 0 ? ASH_MIN_Y : bottom - CURTAIN_LENGTH;
        if (shown.distance > pass->view.horizon || far_seam_share(seam, area) == NEAR_ALL ||
            !far_view_touches(&pass->view, mesh->place, bottom, mesh->top))
            continue;
        int first = seam->curtain.count;
        if (meets_near) far_seam_hang_curtain(seam, mesh, bottom);
        ARRAY_PUSH(pass->drawn, (DrawnTile){shown, meets_near || shown.to - shown.from < 1, first,
                                            seam->curtain.count - first});
    }
}

static void count_call(DrawCount *count, int triangles) {
    count->quads += (triangles + 1) / 2;
    count->calls++;
}

static void draw_boxes(const DrawnTile *tile, DrawCount *count) {
    const FarMesh *mesh = tile->shown.mesh;
    glBindVertexArray(mesh->box_array);
    glDrawElementsInstanced(GL_TRIANGLES, FAR_BOX_INDICES, GL_UNSIGNED_SHORT, NULL,
                            mesh->box_count);
    count_call(count, mesh->box_count * FAR_BOX_INDICES / 3);
}

static void draw_ground(const DrawnTile *tile, const FarSeam *seam, DrawCount *count) {
    const FarMesh *mesh = tile->shown.mesh;
    texture_bind(UNIT_FAR_TILE, GL_TEXTURE_2D, mesh->texture);
    glBindVertexArray(mesh->sheet_array);
    glEnable(GL_CULL_FACE);
    glDrawElements(GL_TRIANGLES, mesh->index_count, GL_UNSIGNED_SHORT,
                   (const void *)(FAR_BOX_INDICES * sizeof(uint16_t))); // NOLINT(*-int-to-ptr)
    glDisable(GL_CULL_FACE);
    count_call(count, mesh->index_count / 3);
    if (tile->curtain_count == 0) return;
    glBindVertexArray(seam->vertex_array);
    glDrawArrays(GL_TRIANGLES, tile->curtain_first, tile->curtain_count);
    count_call(count, tile->curtain_count / 3);
}

/* Draws one part of the tiles that are cut, or of those that are whole. */
static void draw_batch(const FarPass *pass, const Frame *frame, ShaderSet *shaders, ShaderFile part,
                       unsigned features, DrawCount *count) {
    GLuint program = shaders_use(shaders, part, features);
    if (!program) return;
    AshVec3 eye = frame->view.camera.position;
    Area first = area_of_column(pass->seam.first);
    glUniform2f(glGetUniformLocation(program, "near_corner"), (float)(first.min_x - eye.x),
                (float)(first.min_z - eye.z));
    GLint corner = glGetUniformLocation(program, "tile_corner");
    GLint dither = glGetUniformLocation(program, "dither_range");
    for (int i = 0; i < pass->drawn.count; i++) {
        const DrawnTile *tile = &pass->drawn.items[i];
        if (tile->cut != ((features & FEATURE_CUTOUT) != 0)) continue;
        if (part == SHADER_FAR_BOXES && tile->shown.mesh->box_count == 0) continue;
        FarPlace place = tile->shown.mesh->place;
        glUniform4f(corner, (float)(place.x - eye.x), (float)-eye.y, (float)(place.z - eye.z),
                    (float)(1 << place.level));
        glUniform2f(dither, tile->shown.from, tile->shown.to);
        if (part == SHADER_FAR_BOXES) {
            draw_boxes(tile, count);
        } else {
            draw_ground(tile, &pass->seam, count);
        }
    }
}

void far_pass_draw(FarPass *pass, const Frame *frame, const MeshStore *store, ShaderSet *shaders,
                   unsigned features, DrawCount *count) {
    if (pass->tiles.shown.count == 0 || frame->uniforms.submerged > 0) return;
    far_seam_find(&pass->seam, store, pass->view.eye, pass->view.distance);
    choose_tiles(pass, frame);
    far_seam_upload(&pass->seam);

    unsigned of_boxes = features & FEATURE_SKYBOX;
    unsigned of_ground = features & (FEATURE_SKYBOX | FEATURE_HIGHLIGHTS);
    if (frame->view.graphics.reflections) of_ground |= FEATURE_REFLECTIONS;
    draw_batch(pass, frame, shaders, SHADER_FAR_BOXES, of_boxes | FEATURE_CUTOUT, count);
    draw_batch(pass, frame, shaders, SHADER_FAR_GROUND, of_ground | FEATURE_CUTOUT, count);
    draw_batch(pass, frame, shaders, SHADER_FAR_BOXES, of_boxes, count);
    draw_batch(pass, frame, shaders, SHADER_FAR_GROUND, of_ground, count);
}

void far_pass_free(FarPass *pass) {
    far_tiles_free(&pass->tiles);
    far_seam_free(&pass->seam);
    free(pass->drawn.items);
    *pass = (FarPass){0};
}
