/* The schemas of pack.json and of block, item and recipe files say what their readers accept. */
#include "content/content.h"
#include "content/sounds.h"
#include "support/program.h"
#include "support/schema.h"

static void read_pack_with(const char *pack, const char *file, const char *text,
                           AshProblems *problems) {
    scratch_file(file, text);
    content_free(content_read(&(ContentDesc){WORDS(scratch_path(pack)), 1, NULL, 0}, problems));
}

static void read_blocks(const char *text, AshProblems *problems) {
    read_pack_with("with_blocks", "with_blocks/blocks/sample.json", text, problems);
}

static void read_items(const char *text, AshProblems *problems) {
    read_pack_with("with_items", "with_items/items/sample.json", text, problems);
}

static void read_recipes(const char *text, AshProblems *problems) {
    read_pack_with("with_recipes", "with_recipes/recipes/sample.json", text, problems);
}

static void read_creatures(const char *text, AshProblems *problems) {
    read_pack_with("with_creatures", "with_creatures/creatures/sample.json", text, problems);
}

static void read_manifest(const char *text, AshProblems *problems) {
    read_pack_with("with_manifest", "with_manifest/pack.json", text, problems);
}

static void blocks_schema_is_in_step(void **state) {
    (void)state;
    const char *sample = "{\"stool\": {\"texture\": {\"all\": \"stone\"}, \"emission\": [1, 2, 3],"
                         "\"drops\": [{\"item\": \"stick\"}],"
                         "\"boxes\": [{\"from\": [0, 0, 0], \"to\": [8, 8, 8]}]}}";
    assert_schema_in_step("schemas/blocks.schema.json", read_blocks, WORDS(sample));
}

static void item_and_recipe_schemas_are_in_step(void **state) {
    (void)state;
    assert_schema_in_step("schemas/items.schema.json", read_items,
                          WORDS("{\"wand\": {\"picture\": \"stick\"}}"));
    assert_schema_in_step("schemas/recipes.schema.json", read_recipes,
                          WORDS("{\"dirt\": {\"pattern\": [\"SS\"], \"key\": {\"S\": \"sand\"}}}"));
}

static void creature_schema_is_in_step(void **state) {
    (void)state;
    const char *sample =
        "{\"imp\": {\"model\": \"models/gloam.glb\", \"sounds\": {},"
        "\"spawn\": {\"light\": 3, \"group\": 2}, \"drops\": {\"item\": \"bone\"}}}";
    assert_schema_in_step("schemas/creatures.schema.json", read_creatures, WORDS(sample));
}

static void read_sounds(const char *text, AshProblems *problems) {
    scratch_file("with_sounds/sounds/sample.json", text);
    PackStack *packs = packs_open(WORDS(scratch_path("with_sounds")), 1, NULL);
    Sounds sounds = sounds_read(packs, problems);
    sounds_free(&sounds);
    packs_close(packs);
}

static void sounds_schema_is_in_step(void **state) {
    (void)state;
    assert_schema_in_step("schemas/sounds.schema.json", read_sounds,
                          WORDS("{\"bell\": {\"files\": \"pickup.wav\"}}"));
}

static void pack_schema_is_in_step(void **state) {
    (void)state;
    const char *sample = "{\"textures\": {\"stone\": {\"fps\": 2}, \"sand\": \"dirt\"},"
                         "\"aliases\": {\"rock\": \"stone\"}, \"atlases\": [{\"image\": "
                         "\"bricks.png\", \"grid\": [2, 2], \"cells\": {\"dirt\": [1, 1]}}]}";
    assert_schema_in_step("schemas/pack.schema.json", read_manifest, WORDS(sample));
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(blocks_schema_is_in_step),
        cmocka_unit_test(item_and_recipe_schemas_are_in_step),
        cmocka_unit_test(creature_schema_is_in_step),
        cmocka_unit_test(sounds_schema_is_in_step),
        cmocka_unit_test(pack_schema_is_in_step),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
