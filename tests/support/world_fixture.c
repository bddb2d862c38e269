#include "support/world_fixture.h"

#include "base/memory.h"
#include "voxel/box.h"

AshWorld *fixture_create(const AshWorldDesc *desc) {
    AshError error;
    AshWorld *world = ash_world_create(desc, &error);
    assert_ok(world, error);
    return world;
}

AshWorld *fixture_open(const AshWorldDesc *desc) {
    AshError error;
    AshWorld *world = ash_world_open(desc, &error);
    assert_ok(world, error);
    return world;
}

void fixture_save_and_close(AshWorld *world) {
    AshError error;
    assert_ok(ash_world_save(world, &error), error);
    ash_world_close(world);
}

AshBlock fixture_block(const AshWorld *world, const char *name) {
    AshBlock block = ASH_AIR;
    AshError error;
    assert_ok(ash_block_find(ash_world_content(world), name, &block, &error), error);
    return block;
}

const char *fixture_name_at(AshWorld *world, AshCell cell) {
    return ash_block_info(ash_world_content(world), ash_world_get(world, cell))->name;
}

int64_t fixture_fill(AshWorld *world, AshBox box, const char *name) {
    AshError error;
    int64_t changed = ash_world_fill(world, box, fixture_block(world, name), &error);
    assert_ok(changed >= 0, error);
    return changed;
}

int64_t fixture_set(AshWorld *world, AshCell cell, const char *name) {
    return fixture_fill(world, (AshBox){cell, cell}, name);
}

int64_t fixture_scribble(AshWorld *world, Random *random, AshBox area, const char *const *names) {
    int count = 1;
    while (names[count]) count++;
    AshCell from = {random_int(random, area.min.x, area.max.x),
                    random_int(random, area.min.y, area.max.y),
                    random_int(random, area.min.z, area.max.z)};
    int size = random_int(random, 0, 2) * random_int(random, 0, 9);
    AshCell to = {from.x + random_int(random, -size, size),
                  from.y + random_int(random, -size, size) / 3,
                  from.z + random_int(random, -size, size)};
    return fixture_fill(world, box_overlap(area, ash_box(from, to)),
                        names[random_int(random, 0, count - 1)]);
}

AshBlock *fixture_read(AshWorld *world, AshBox box) {
    AshBlock *blocks = NEW_ARRAY(AshBlock, ash_box_volume(box));
    ash_world_read(world, box, blocks);
    return blocks;
}

AshLight *fixture_read_light(AshWorld *world, AshBox box) {
    AshLight *light = NEW_ARRAY(AshLight, ash_box_volume(box));
    ash_world_read_light(world, box, light);
    return light;
}

uint64_t fixture_hash(AshWorld *world, AshBox box) {
    AshBlock *blocks = fixture_read(world, box);
    uint64_t hash = 0;
    for (size_t i = 0, count = (size_t)ash_box_volume(box); i < count; i++) {
        hash = mix_bits(hash + blocks[i] + 1);
    }
    free(blocks);
    return hash;
}
