#include "render/scene/smooth_pass.h"

#include "base/numbers.h"
#include "render/scene/model_shapes.h"
#include "scene/smooth.h"

enum { PATCH_CELLS = 16 };

/* Where a terrain's grid lies in one frame. */
typedef struct Placement {
    int64_t first_x, first_z; /* the cell at its corner */
    vec3 corner;              /* from the eye, at the height offset_y */
} Placement;

/* It moves with the eye in whole cells, so that no vertex ever moves over the ground. */
static Placement place_grid(const AshSmoothTerrain *terrain, AshVec3 eye) {
    double size = terrain->cell_size, half = terrain->cells / 2.0;
    Placement placement = {llround(eye.x / size - half), llround(eye.z / size - half), {0}};
    AshVec3 corner = {(double)placement.first_x * size, terrain->offset_y,
                      (double)placement.first_z * size};
    offset_between(eye, corner, placement.corner);
    return placement;
}

static int nearer_first(const void *first, const void *second) {
    const Patch *a = first, *b = second;
    return (a->distance > b->distance) - (a->distance < b->distance);
}

/* From near to far, so that hidden ground is seldom shaded. */
static void find_patches(SmoothPass *pass, const AshSmoothTerrain *terrain,
                         const Placement *placement, const Frustum *frustum) {
    const double heights[3] = {terrain->height_r, terrain->height_g, terrain->height_b};
    float size = (float)terrain->cell_size, side = size * PATCH_CELLS;
    float low = placement->corner[1], high = low;
    for (int i = 0; i < 3; i++) *(heights[i] < 0 ? &low : &high) += (float)heights[i];
    pass->patches.count = 0;
    for (int z = 0; z < terrain->cells; z += PATCH_CELLS) {
        for (int x = 0; x < terrain->cells; x += PATCH_CELLS) {
            vec3 min = {placement->corner[0] + (float)x * size, low,
                        placement->corner[2] + (float)z * size};
            if (frustum_touches(frustum, min, (vec3){min[0] + side, high, min[2] + side}))
                ARRAY_PUSH(pass->patches, (Patch){(float)x, (float)z,
                                                  hypotf(min[0] + side / 2, min[2] + side / 2)});
        }
    }
    if (pass->patches.count > 1)
        qsort(pass->patches.items, (size_t)pass->patches.count, sizeof(Patch), nearer_first);
}

static void refresh_lattice(Lattice *lattice, const BlendMap *map, int cells) {
    uint64_t stamp = mix_bits(map->watch.stamp + (uint64_t)cells);
    if (lattice->texture && lattice->stamp == stamp) return;
    vec3 *shares = NEW_ARRAY(vec3, cells * cells);
    for (int z = 0; z < cells; z++) {
        for (int x = 0; x < cells; x++)
            smooth_vertex_blend(map, cells, x, z, shares[z * cells + x]);
    }
    glDeleteTextures(1, &lattice->texture);
    *lattice = (Lattice){stamp, gl_texture_create(GL_TEXTURE_2D)};
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGB32F, cells, cells, 0, GL_RGB, GL_FLOAT, shares);
    free(shares);
}

static void bind_pictures(const AshSmoothTerrain *terrain, Assets *assets, const MeshDraw *draw) {
    const struct {
        TextureUnit unit;
        const char *name;
    } pictures[] = {{UNIT_BLEND_MAP, terrain->blend_map},
                    {UNIT_PICTURE, terrain->texture_r},
                    {UNIT_GREEN_PICTURE, terrain->texture_g},
                    {UNIT_BLUE_PICTURE, terrain->texture_b}};
    for (int i = 0; i < COUNT_OF(pictures); i++) {
        const Asset *picture = assets_get(assets, ASSET_PICTURE, pictures[i].name);
        bool crisp = terrain->crisp && pictures[i].unit != UNIT_BLEND_MAP;
        picture_bind(draw->samplers, pictures[i].unit, picture->texture, crisp, false);
    }
}

static void set_uniforms(GLuint program, const AshSmoothTerrain *terrain,
                         const Placement *placement) {
    int cells = terrain->cells;
    glUniform3fv(glGetUniformLocation(program, "corner"), 1, placement->corner);
    glUniform1f(glGetUniformLocation(program, "cell_size"), (float)terrain->cell_size);
    glUniform1i(glGetUniformLocation(program, "cells"), cells);
    glUniform2i(glGetUniformLocation(program, "first_cell"), (int)(placement->first_x % cells),
                (int)(placement->first_z % cells));
    glUniform3f(glGetUniformLocation(program, "heights"), (float)terrain->height_r,
                (float)terrain->height_g, (float)terrain->height_b);
}

static void draw_patches(SmoothPass *pass, const MeshDraw *draw) {
    if (!pass->patch_buffer) {
        pass->grid = mesh_of_grid(PATCH_CELLS);
        pass->art = mesh_art_create(&pass->grid);
        glGenBuffers(1, &pass->patch_buffer);
    }
    glBindVertexArray(pass->art.vertex_array);
    gl_buffer_stream(pass->patch_buffer, pass->patches.items, pass->patches.count, sizeof(Patch));
    gl_attribute(FIRST_INSTANCE_ATTRIBUTE, (GlAttribute){2, GL_FLOAT, 0}, sizeof(Patch), true);
    /* Only slopes that face away from the sun cast, so no slope can shade itself. */
    glCullFace(draw->cascade ? GL_FRONT : GL_BACK);
    if (!draw->frame->view.debug.no_backface_culling) glEnable(GL_CULL_FACE);
    mesh_art_draw(&pass->art, pass->patches.count, mesh_draw_as_lines(draw), draw->count);
    glDisable(GL_CULL_FACE);
    glCullFace(GL_BACK);
}

static void draw_terrain(SmoothPass *pass, Lattice *lattice, const AshSmoothTerrain *terrain,
                         Assets *assets, const MeshDraw *draw) {
    Placement placement = place_grid(terrain, draw->frame->view.camera.position);
    find_patches(pass, terrain, &placement, draw->frustum);
    if (pass->patches.count == 0) return;
    const BlendMap *map = smooth_blend_map(assets->scene, terrain);
    bool is_mapped = map->path[0] && !map->fault.message[0];
    GLuint program =
        mesh_draw_use(draw, SHADER_SMOOTH, is_mapped && !draw->cascade ? FEATURE_TEXTURED : 0);
    if (!program) return;
    refresh_lattice(lattice, map, terrain->cells);
    texture_bind(UNIT_LATTICE, GL_TEXTURE_2D, lattice->texture);
    if (!draw->cascade) bind_pictures(terrain, assets, draw);
    set_uniforms(program, terrain, &placement);
    draw_patches(pass, draw);
}

void smooth_pass_draw(SmoothPass *pass, Assets *assets, const MeshDraw *draw) {
    AshComponentArray array = ash_scene_components(assets->scene, ASH_SMOOTH_TERRAIN);
    const AshSmoothTerrain *terrains = array.items;
    while (pass->lattices.count < array.count) ARRAY_PUSH(pass->lattices, (Lattice){0});
    for (int i = 0; i < array.count; i++) {
        if (smooth_is_usable(&terrains[i]))
            draw_terrain(pass, &pass->lattices.items[i], &terrains[i], assets, draw);
    }
}

void smooth_pass_free(SmoothPass *pass) {
    for (int i = 0; i < pass->lattices.count; i++)
        glDeleteTextures(1, &pass->lattices.items[i].texture);
    glDeleteBuffers(1, &pass->patch_buffer);
    mesh_art_free(&pass->art);
    free(pass->grid.vertices.items);
    free(pass->grid.indices.items);
    free(pass->patches.items);
    free(pass->lattices.items);
}
