#include "render/scene/entity_light.h"

#include <string.h>

#include "voxel/light.h"

/* Blocks. The sections within it, on the camera's side, fit in the world's cache of light. */
#define LIT_DISTANCE 96.0F

enum { NEEDED_ROUND = LIGHT_MARGIN + 1 };

static bool can_read(AshWorld *world, const Frame *frame, AshCell cell) {
    AshBox round = {{cell.x - NEEDED_ROUND, cell.y, cell.z - NEEDED_ROUND},
                    {cell.x + NEEDED_ROUND, cell.y + 1, cell.z + NEEDED_ROUND}};
    return ash_world_check_box(round, NULL) && (frame->waits || ash_world_is_loaded(world, round));
}

/* Blends the eight cells round a point, so that light changes smoothly as an entity moves. Cells
 * without light are left out, as they are mostly solid. False if all are so. */
static bool blend_light(AshWorld *world, const Frame *frame, AshVec3 point, uint8_t levels[4]) {
    AshCell low = ash_cell_at((AshVec3){point.x - 0.5, point.y - 0.5, point.z - 0.5});
    if (!can_read(world, frame, low)) return true;
    AshLight cells[8];
    ash_world_read_light(world, (AshBox){low, {low.x + 1, low.y + 1, low.z + 1}}, cells);
    vec4 sum = {0};
    float total = 0;
    for (int i = 0; i < 8; i++) {
        vec4 light = {cells[i].sky, cells[i].red, cells[i].green, cells[i].blue};
        float share = (float)((1 - fabs(low.x + (i & 1) + 0.5 - point.x)) *
                              (1 - fabs(low.z + (i >> 1 & 1) + 0.5 - point.z)) *
                              (1 - fabs(low.y + (i >> 2) + 0.5 - point.y)));
        if (glm_vec4_max(light) == 0) continue;
        glm_vec4_muladds(light, share, sum);
        total += share;
    }
    for (int i = 0; i < 4; i++)
        levels[i] = total > 0 ? (uint8_t)lroundf(sum[i] / total * 255 / MAX_LIGHT) : 0;
    return total > 0;
}

void entity_light(AshWorld *world, const Frame *frame, const vec3 centre, float half_height,
                  uint8_t levels[4]) {
    memcpy(levels, (uint8_t[]){255, 0, 0, 0}, 4);
    if (!world || glm_vec3_norm((float *)centre) > LIT_DISTANCE) return;
    AshVec3 eye = frame->view.camera.position;
    AshVec3 point = {eye.x + centre[0], eye.y + centre[1], eye.z + centre[2]};
    if (blend_light(world, frame, point, levels)) return;
    point.y += fminf(half_height, LIT_DISTANCE);
    blend_light(world, frame, point, levels);
}
