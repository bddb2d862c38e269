// Drops a crate on terrain from a lambda. Built and run by test_headers.sh.
#include <ashlar/ashlar.h>

#include <cmath>
#include <cstdio>
#include <memory>

// Compiled programs rely on these. A new field takes its bytes from the struct's ASH_RESERVED.
#if UINTPTR_MAX == UINT64_MAX
static_assert(sizeof(AshAppDesc) == 344);
static_assert(sizeof(AshAudioDesc) == 40);
static_assert(sizeof(AshCheckDesc) == 88);
static_assert(sizeof(AshComponentDesc) == 72);
static_assert(sizeof(AshEvent) == 72);
static_assert(sizeof(AshField) == 128);
static_assert(sizeof(AshGenerator) == 56);
static_assert(sizeof(AshGraphics) == 40);
static_assert(sizeof(AshInputState) == 1736);
static_assert(sizeof(AshMapDesc) == 96);
static_assert(sizeof(AshProjectDesc) == 104);
static_assert(sizeof(AshProjectInfo) == 120);
static_assert(sizeof(AshRayHit) == 72);
static_assert(sizeof(AshRenderStats) == 144);
static_assert(sizeof(AshSceneDesc) == 96);
static_assert(sizeof(AshShape) == 80);
static_assert(sizeof(AshSimulationDesc) == 168);
static_assert(sizeof(AshSoundDesc) == 96);
static_assert(sizeof(AshSprite) == 72);
static_assert(sizeof(AshTextStyle) == 40);
static_assert(sizeof(AshView) == 424);
static_assert(sizeof(AshWindowDesc) == 88);
static_assert(sizeof(AshWorldDesc) == 168);
static_assert(sizeof(AshWorldStats) == 152);
#endif

int main() {
    static const char *const blocks[] = {"stone", nullptr};
    AshWorldDesc terrain{};
    terrain.generator.blocks = blocks;
    terrain.generator.function = [](AshStack *stack, int32_t, int32_t, void *) {
        ash_stack_fill(stack, 0, 9, 0);
    };
    AshError error{};
    std::unique_ptr<AshWorld, void (*)(AshWorld *)> world(ash_world_create(&terrain, &error),
                                                          ash_world_close);
    AshSimulationDesc desc{};
    desc.world = world.get();
    AshSimulation *game = world ? ash_simulation_create(&desc, &error) : nullptr;
    if (!game) return std::puts(error.message), 1;

    AshScene *scene = ash_simulation_scene(game);
    AshEntity crate = ash_entity_create(scene, "Crate", 0);
    ash_entity_transform(scene, crate)->position = {0, 15, 0};
    ash_entity_add(scene, crate, ASH_BODY);
    for (int i = 0; i < ASH_STEPS_PER_SECOND; i++) ash_simulation_step(game);
    double height = ash_entity_pose(scene, crate).position.y;
    ash_simulation_destroy(game);
    std::printf("the crate rests at %g\n", height);
    return std::fabs(height - 10.5) < 1e-9 ? 0 : 1;
}
