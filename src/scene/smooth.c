#include "scene/smooth.h"

#include <string.h>

#include "ashlar/vector.h"
#include "scene/scene.h"

enum { MAX_CELLS = 2048 };
#define SMALLEST_CELL 0.001

/* Blend maps */

static void read_map(BlendMap *map, const PackStack *packs) {
    free(map->image.pixels);
    watch_clear(&map->watch);
    map->fault.message[0] = '\0';
    if (map->path[0] && watch_read_image(&map->watch, packs, map->path, &map->image, &map->fault))
        return;
    map->image = (AshImage){1, 1, memory_copy(&(AshColor){255, 0, 0, 255}, sizeof(AshColor))};
}

const BlendMap *smooth_blend_map(AshScene *scene, const AshSmoothTerrain *terrain) {
    SmoothCache *cache = &scene->smooth;
    const char *path = terrain->blend_map ? terrain->blend_map : "";
    int index = 0;
    while (index < cache->count && strcmp(cache->items[index].path, path) != 0) index++;
    if (index == cache->count) ARRAY_PUSH(*cache, (BlendMap){.path = string_copy(path)});
    BlendMap *map = &cache->items[index];
    if (!map->image.pixels || watch_is_stale(&map->watch, scene_packs(scene)))
        read_map(map, scene_packs(scene));
    return map;
}

void smooth_cache_free(SmoothCache *cache) {
    for (int i = 0; i < cache->count; i++) {
        free(cache->items[i].path);
        free(cache->items[i].image.pixels);
        watch_clear(&cache->items[i].watch);
    }
    free(cache->items);
    *cache = (SmoothCache){0};
}

static int repeated(int64_t index, int period) {
    return (int)((index % period + period) % period);
}

/* Filters as a GPU does, so that the hills lie where their textures do. */
void smooth_vertex_blend(const BlendMap *map, int cells, int64_t x, int64_t z, vec3 blend) {
    const AshImage *image = &map->image;
    double u = (double)repeated(x, cells) * image->width / cells - 0.5;
    double v = (double)repeated(z, cells) * image->height / cells - 0.5;
    double left = floor(u), top = floor(v);
    glm_vec3_zero(blend);
    for (int corner = 0; corner < 4; corner++) {
        int east = corner % 2, south = corner / 2;
        double share = (east ? u - left : 1 - (u - left)) * (south ? v - top : 1 - (v - top));
        AshColor texel = image->pixels[repeated((int)top + south, image->height) * image->width +
                                       repeated((int)left + east, image->width)];
        glm_vec3_muladds((vec3){texel.r, texel.g, texel.b}, (float)(share / 255), blend);
    }
}

/* Heights */

bool smooth_is_usable(const AshSmoothTerrain *terrain) {
    return terrain->cells >= 1 && terrain->cells <= MAX_CELLS &&
           terrain->cell_size >= SMALLEST_CELL &&
           isfinite(terrain->cell_size + terrain->offset_y + terrain->height_r + terrain->height_g +
                    terrain->height_b);
}

static double vertex_lift(const AshSmoothTerrain *terrain, const BlendMap *map, int64_t x,
                          int64_t z) {
    vec3 blend;
    smooth_vertex_blend(map, terrain->cells, x, z, blend);
    return blend[0] * terrain->height_r + blend[1] * terrain->height_g +
           blend[2] * terrain->height_b;
}

static double surface_at(const AshSmoothTerrain *terrain, const BlendMap *map, double x, double z) {
    double across = x / terrain->cell_size, down = z / terrain->cell_size;
    int64_t column = (int64_t)floor(across), row = (int64_t)floor(down);
    across -= (double)column;
    down -= (double)row;
    double east = vertex_lift(terrain, map, column + 1, row);
    double south = vertex_lift(terrain, map, column, row + 1);
    bool second = across + down > 1;
    double corner = vertex_lift(terrain, map, column + second, row + second);
    double lift = second ? corner + (south - corner) * (1 - across) + (east - corner) * (1 - down)
                         : corner + (east - corner) * across + (south - corner) * down;
    return terrain->offset_y + lift;
}

static bool is_in_reach(double x, double z) {
    return fabs(x) + fabs(z) < 4.0 * ASH_MAX_XZ;
}

bool smooth_height(AshScene *scene, double x, double z, double *y) {
    if (!is_in_reach(x, z)) return false;
    bool found = false;
    for (AshQuery query = {.with = {ASH_SMOOTH_TERRAIN}}; ash_query_next(scene, &query);) {
        const AshSmoothTerrain *terrain = query.data[0];
        if (!smooth_is_usable(terrain)) continue;
        double surface = surface_at(terrain, smooth_blend_map(scene, terrain), x, z);
        if (!found || surface > *y) *y = surface;
        found = true;
    }
    return found;
}

/* Rays */

static bool is_under(const AshSmoothTerrain *terrain, const BlendMap *map, AshVec3 origin,
                     AshVec3 direction, double distance) {
    AshVec3 point = ash_vec3_along(origin, direction, distance);
    return point.y < surface_at(terrain, map, point.x, point.z);
}

/* Steps along the line until it is under ground, then halves the last step. */
static double distance_to_ground(const AshSmoothTerrain *terrain, const BlendMap *map,
                                 AshVec3 origin, AshVec3 direction) {
    enum { STEPS_A_CELL = 4, HALVINGS = 40 };
    double reach = terrain->cells * terrain->cell_size + fabs(origin.y - terrain->offset_y) +
                   fabs(terrain->height_r) + fabs(terrain->height_g) + fabs(terrain->height_b);
    int steps = 2 * STEPS_A_CELL * terrain->cells, step = 0;
    while (step <= steps && !is_under(terrain, map, origin, direction, reach * step / steps))
        step++;
    if (step == 0 || step > steps) return INFINITY;
    double above = reach * (step - 1) / steps, below = reach * step / steps;
    for (int i = 0; i < HALVINGS; i++) {
        double middle = (above + below) / 2;
        *(is_under(terrain, map, origin, direction, middle) ? &below : &above) = middle;
    }
    return above;
}

AshEntity smooth_ray(AshScene *scene, AshVec3 origin, AshVec3 direction, double *distance) {
    AshEntity nearest = 0;
    if (!is_in_reach(origin.x, origin.z) || !isfinite(origin.y + direction.x + direction.z))
        return 0;
    for (AshQuery query = {.with = {ASH_SMOOTH_TERRAIN}}; ash_query_next(scene, &query);) {
        const AshSmoothTerrain *terrain = query.data[0];
        if (!smooth_is_usable(terrain)) continue;
        double found =
            distance_to_ground(terrain, smooth_blend_map(scene, terrain), origin, direction);
        if (found >= *distance) continue;
        *distance = found;
        nearest = query.entity;
    }
    return nearest;
}
