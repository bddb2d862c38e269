/* Blocks by name: the base pack's promises, states, inheritance, aliases and placeholders. */
#include <string.h>

#include "base/memory.h"
#include "content/scratch_pack.h"

static void assert_name(const AshContent *content, const char *typed, const char *printed) {
    assert_string_equal(state_named(content, typed)->name, printed);
}

static void base_blocks_treat_light_as_promised(void **state) {
    const AshContent *content = *state;
    static const struct {
        unsigned flags;
        const char *names[16];
    } classes[] = {
        {BLOCK_OPAQUE,
         {"stone", "dirt", "grass", "sand", "snow", "bedrock", "log", "planks", "bricks", "lamp",
          "lamp_red", "lamp_green", "lamp_blue"}},
        {BLOCK_CLEAR, {"air", "glass", "glass_red", "glass_pane", "tall_grass", "poppy", "torch"}},
        {0, {"water", "ice", "leaves", "birch_leaves", "stone_slab", "planks_stairs", "door"}},
    };
    for (int i = 0; i < COUNT_OF(classes); i++) {
        for (const char *const *name = classes[i].names; *name; name++) {
            unsigned flags = state_named(content, *name)->flags;
            assert_int_equal(flags & (BLOCK_OPAQUE | BLOCK_CLEAR), classes[i].flags);
        }
    }
    assert_memory_equal(state_named(content, "lamp")->emission, ((uint8_t[]){15, 15, 15}), 3);
    assert_memory_equal(state_named(content, "lamp_green")->emission, ((uint8_t[]){0, 15, 0}), 3);
    assert_true(ash_block_info(content, block_named(content, "bedrock"))->break_seconds < 0);
    assert_true(content->catalog_count >= 80);
    assert_true(content->textures.layer_count <= 256); /* all that OpenGL promises */
}

static void every_name_finds_its_own_block(void **state) {
    const AshContent *content = *state;
    assert_int_equal(block_named(content, "air"), ASH_AIR);
    for (int block = 0; block < ash_block_count(content); block++) {
        const AshBlockInfo *info = ash_block_info(content, (AshBlock)block);
        assert_int_equal(block_named(content, info->name), block);
        assert_int_equal(block_named(content, info->type), info->plain);
        assert_in_range(block, info->plain, info->plain + info->variant_count - 1);
    }
    assert_name(content, "log[axis=y]", "log");
    assert_name(content, "water[level=0]", "water");
    assert_name(content, "door[open=true, half=lower ,facing=west]", "door[facing=west,open=true]");
    AshBlock beam = ash_block_with_state(content, block_named(content, "log"), "axis", "z");
    assert_string_equal(ash_block_state(content, beam, "axis"), "z");
    assert_null(ash_block_state(content, beam, "facing"));
    assert_int_equal(ash_block_with_state(content, beam, "axis", "w"), beam);
}

static void wrong_names_are_explained(void **state) {
    const char *cases[][2] = {
        {"stoen", "unknown block \"stoen\"; did you mean \"stone\"?"},
        {"", "unknown block \"\""},
        {"log[axis=q]", "must be one of y, x, z"},
        {"log[axsi=x]", "no state \"axsi\"; it has axis"},
        {"stone[axis=x]", "it has none"},
        {"log[axis=x,axis=z]", "given twice"},
        {"log[axis]", "needs a value"},
        {"log[axis=x", "must end with ]"},
    };
    for (int i = 0; i < COUNT_OF(cases); i++) {
        AshError error;
        assert_false(ash_block_find(*state, cases[i][0], &(AshBlock){0}, &error));
        assert_contains(error.message, cases[i][1]);
    }
}

static void a_pack_changes_only_the_keys_that_it_gives(void **state) {
    scratch_json("change/Blocks/Mine.JSON",
                 "{'planks': {'emission': 6}, 'lamp': {'emission': null, 'listed': false},"
                 " 'my:fancy_beam': {'extends': 'log', 'break_seconds': 9}}");
    AshContent *content = load_with_pack("change");
    const AshBlockInfo *planks = ash_block_info(content, block_named(content, "planks"));
    assert_string_equal(planks->title, "Oak Planks");
    assert_true(planks->opaque && planks->emission[2] == 6);
    assert_int_equal(state_named(content, "planks_slab")->emission[0], 6);
    assert_false(state_named(content, "lamp")->flags & BLOCK_EMITS);
    const AshBlockInfo *beam =
        ash_block_info(content, block_named(content, "my:fancy_beam[axis=x]"));
    assert_string_equal(beam->title, "Fancy Beam");
    assert_true(beam->break_seconds == 9);
    assert_int_equal(content->catalog_count, ((const AshContent *)*state)->catalog_count);
    content_free(content);
}

static void aliases_chain_and_carry_states(void **state) {
    (void)state;
    scratch_json("alias/pack.json", "{'aliases': {'older': 'old', 'old': 'log', 'lid': "
                                    "'planks_stairs[half=top]'}}");
    scratch_json("alias/blocks/a.json", "{'oak_log': {'texture': 'stone'}}");
    AshContent *content = load_with_pack("alias");
    assert_name(content, "older[axis=z]", "log[axis=z]");
    assert_name(content, "lid[facing=east]", "planks_stairs[facing=east,half=top]");
    assert_name(content, "oak_planks", "planks");
    assert_name(content, "oak_log", "oak_log"); /* the base pack's alias gives way */
    content_free(content);
}

static void unknown_kept_names_become_placeholders(void **state) {
    const char *kept[] = {"ruby", "log[axis=w]", "ruby[cut=fine]", "ruby", "oak_log", "stone"};
    AshError error;
    AshContent *content = content_load(&(ContentDesc){NULL, 0, kept, COUNT_OF(kept)}, &error);
    assert_ok(content, error);
    assert_int_equal(ash_block_count(content), ash_block_count(*state) + 3);
    for (int i = 0; i < 3; i++) {
        const AshBlockInfo *info = ash_block_info(content, block_named(content, kept[i]));
        assert_string_equal(info->name, kept[i]);
        assert_true(info->placeholder && info->solid);
        assert_true(info->color.r > 2 * info->color.g && info->color.b > 2 * info->color.g);
    }
    assert_string_equal(ash_block_info(content, block_named(content, kept[1]))->type, "log");
    assert_name(content, "log[axis=x]", "log[axis=x]");
    assert_false(ash_block_find(content, "ruby[cut=rough]", &(AshBlock){0}, NULL));
    content_free(content);
}

static void assert_one_problem(const char *pack, const char *text, const char *expected) {
    AshProblems problems = {0};
    content_free(content_read(&(ContentDesc){&pack, 1, NULL, 0}, &problems));
    if (problems.count != 1) fail_msg("%d problems in %s", problems.count, text);
    AshError error;
    assert_false(ash_problems_finish(&problems, &error));
    assert_contains(error.message, expected);
}

static void each_fault_is_one_placed_problem(void **state) {
    (void)state;
    static const char *const cases[][3] = {
        {"blocks/a.json", "{'a': {'texture': 'stoen'}}",
         ":1:19: unknown texture \"stoen\"; did you mean \"stone\""},
        {"blocks/a.json", "{'a': {'extends': 'stoen'}}", ":1:19: unknown block \"stoen\"; did"},
        {"blocks/a.json", "{'a': {'extends': 'b'}, 'b': {'extends': 'a'}}", "forms a cycle"},
        {"blocks/a.json", "{'a': {'extends': 'a'}}", "forms a cycle"},
        {"blocks/a.json", "{'sandstone': {'extends': 'sandstone_slab'}}", "forms a cycle"},
        {"blocks/a.json", "{'stone': {'drops': 'cole'}}", ":1:21: unknown item \"cole\""},
        {"blocks/a.json", "{'stone': {'tool': 'pickax'}}", "did you mean \"pickaxe\""},
        {"blocks/a.json", "{'glass': {'tier': 1}}", "needs a \"tool\""},
        {"blocks/a.json", "{'furnace': {'burning': 'stick'}}", "need \"station\""},
        {"items/a.json", "{'ruby': {}}", "needs the picture images/items/ruby.png"},
        {"items/a.json", "{'a': {'picture': 'stik'}}", "did you mean \"stick\""},
        {"items/a.json", "{'iron_axe': {'stack': 2}}", "cannot stack"},
        {"recipes/a.json", "{'dirt': {}}", "needs a \"pattern\""},
        {"recipes/a.json", "{'drit': {'smelt': 'sand'}}", "did you mean \"dirt\""},
        {"recipes/a.json", "{'dirt': {'smelt': '#plank'}}", "did you mean \"planks\""},
        {"recipes/a.json", "{'dirt': {'smelt': 'log', 'shapeless': ['log']}}", "already"},
        {"recipes/a.json", "{'dirt': {'shapeless': []}}", "1 to 9 ingredients"},
        {"recipes/a.json", "{'dirt': {'pattern': ['X']}}", ":1:23: \"X\" is not in"},
        {"recipes/a.json", "{'stick': {'pattern': ['PPPP']}}", "at most 3"},
        {"recipes/a.json", "{'stick': {'pattern': [' ']}}", "is empty"},
        {"recipes/a.json", "{'iron_axe': {'count': 2}}", "holds only 1"},
        {"blocks/a.json", "{'a': {}}", ":1:2: block \"a\" needs a \"texture\""},
        {"blocks/a.json", "{'a': 'stone'}", "must be a block"},
        {"blocks/a.json", "[]", "must be an object"},
        {"blocks/a.json", "{'air': {}}", "built in"},
        {"blocks/a.json", "{'My Block': {'texture': 'stone'}}", "cannot name a block"},
        {"blocks/a.json", "{'stone': {'emision': 3}}", "did you mean \"emission\""},
        {"blocks/a.json", "{'stone': {'emission': [1, 16, 1]}}", ":1:28: an item of \"emission\""},
        {"blocks/a.json", "{'stone': {'emission': [1, 2]}}", "a list of 3 numbers"},
        {"blocks/a.json", "{'stone': {'shape': 'stair'}}", "did you mean \"stairs\""},
        {"blocks/a.json", "{'stone': {'tint': 'gras'}}", "did you mean \"grass\""},
        {"blocks/a.json", "{'stone': {'texture': {'top': 'dirt'}}}", "not every face"},
        {"blocks/a.json", "{'stone': {'texture': '../../up.png'}}", "outside the pack"},
        {"blocks/a.json", "{'stone': {'texture': '../../up'}}", "outside the pack"},
        {"blocks/a.json", "{'stone': {'foliage': true}}", "needs a cube with"},
        {"blocks/a.json", "{'glass': {'light': 'stop'}}", "can stop light"},
        {"blocks/a.json", "{'torch': {'orientation': 'axis'}}", "only cubes and boxes"},
        {"blocks/a.json", "{'dirt': {'shape': 'boxes'}}", "must list 1 to 64"},
        {"blocks/a.json", "{'dirt': {'boxes': [{'from': [0,0,0], 'to': [1,17,1]}]}}", "0 to 16"},
        {"blocks/a.json", "{'dirt': {'boxes': [{'from': [0,0,0], 'to': [0,9,0]}]}}", "no area"},
        {"pack.json", "{'format': 2, 'later': 1}", "needs a newer Ashlar"},
        {"pack.json", "{'aliases': {'a': 'stoen'}}", ":1:19: unknown block \"stoen\""},
        {"pack.json", "{'aliases': {'a': 'a'}}", "form a cycle"},
        {"pack.json", "{'aliases': {'dirt': 'stone'}}", "cannot be an alias"},
        {"pack.json", "{'textures': {'watr': {'fps': 2}}}", "did you mean \"water\""},
        {"pack.json", "{'atlases': [{'image': 'sand', 'cells': {'a': [16, 0]}, 'grid': [2, 2]}]}",
         "0 to 1, not 16"},
        {"pack.json", "{'atlases': [{'image': 'sand', 'cells': {'a': [0, 0]}, 'grid': [3, 2]}]}",
         "does not divide"},
        {"pack.json", "{'font': 'fonts/none.ttf'}", "there is no file"},
        {"textures/sand.png", "words", "sand.png: not a PNG"},
    };
    for (int i = 0; i < COUNT_OF(cases); i++) {
        char *pack = string_format("fault%d", i), *file = string_format("%s/%s", pack, cases[i][0]);
        scratch_json(file, cases[i][1]);
        assert_one_problem(scratch_path(pack), cases[i][1], cases[i][2]);
        free(pack);
        free(file);
    }
    scratch_json("twice/blocks/a.json", "{'x': {'texture': 'dirt'}}");
    scratch_json("twice/blocks/b.json", "{'x': {'texture': 'sand'}}");
    assert_one_problem(scratch_path("twice"), "twice",
                       "b.json:1:2: block \"x\" is already defined");
}

int main(void) {
    AshContent *base = load_with_pack(NULL);
    const struct CMUnitTest tests[] = {
        cmocka_unit_test_prestate(base_blocks_treat_light_as_promised, base),
        cmocka_unit_test_prestate(every_name_finds_its_own_block, base),
        cmocka_unit_test_prestate(wrong_names_are_explained, base),
        cmocka_unit_test_prestate(a_pack_changes_only_the_keys_that_it_gives, base),
        cmocka_unit_test(aliases_chain_and_carry_states),
        cmocka_unit_test_prestate(unknown_kept_names_become_placeholders, base),
        cmocka_unit_test(each_fault_is_one_placed_problem),
    };
    int failures = cmocka_run_group_tests(tests, NULL, NULL);
    content_free(base);
    return failures;
}
