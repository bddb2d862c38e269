#include "content/block_builder.h"

#include <string.h>

#include "content/block_colors.h"
#include "content/block_shapes.h"

typedef struct Builder {
    ARRAY(BlockState) states;
    ARRAY(AshBlockInfo) infos;
    ARRAY(BlockType) types;
    ARRAY(BlockAlias) aliases;
    ARRAY(AshBlock) catalog;
    FaceList faces;
    TextureBakery bakery;
    AshProblems *problems;
} Builder;

/* Valid until something is added. */
static BlockTable table_so_far(const Builder *builder) {
    return (BlockTable){
        .states = builder->states.items,
        .types = builder->types.items,
        .faces = builder->faces.faces.items,
        .aliases = builder->aliases.items,
        .state_count = builder->states.count,
        .type_count = builder->types.count,
        .face_count = builder->faces.faces.count,
        .alias_count = builder->aliases.count,
    };
}

/* Types */

static AshBlock toggled(const BlockType *type, StateValues values, StateKind kind) {
    values.of[kind] ^= 1;
    return type_block(type, values);
}

static AshSide support_side(const BlockType *type, StateValues values) {
    if (type->support == SUPPORT_NONE) return ASH_SIDE_COUNT;
    int mount = values.of[STATE_MOUNT];
    return mount ? facing_side(mount - 1) ^ 1 : ASH_DOWN;
}

static AshBlockInfo describe(const BlockDefinition *block, const BlockType *type,
                             StateValues values) {
    AshSide towards_other_half = values.of[STATE_DOOR_HALF] ? ASH_DOWN : ASH_UP;
    return (AshBlockInfo){
        .type = type->name,
        .title = type->title,
        .material = type->material,
        .plain = type->first,
        .variant_count = type_block_count(type),
        .solid = block->flags & BLOCK_SOLID,
        .opaque = block->flags & BLOCK_OPAQUE,
        .cube = block->shape == SHAPE_CUBE,
        .liquid = block->flags & BLOCK_LIQUID,
        .climbable = block->flags & BLOCK_CLIMBABLE,
        .replaceable = block->flags & BLOCK_REPLACEABLE,
        .placeholder = block->flags & BLOCK_PLACEHOLDER,
        .emission = {block->emission[0], block->emission[1], block->emission[2]},
        .break_seconds = block->break_seconds,
        .support = support_side(type, values),
        .partner_side = type_has_state(type, STATE_DOOR_HALF) ? towards_other_half : ASH_SIDE_COUNT,
        .partner = toggled(type, values, STATE_DOOR_HALF),
        .used = toggled(type, values, STATE_OPEN),
    };
}

/* A placeholder's one block is called `kept_name`; for any other type that is NULL. */
static void add_type(Builder *builder, const BlockDefinition *block, const char *kept_name) {
    BlockType type = {.first = (AshBlock)builder->states.count,
                      .states = block->states,
                      .shape = block->shape,
                      .support = block->support};
    int count = type_block_count(&type);
    if (builder->states.count + count > MAX_BLOCKS) {
        ash_problems_add(builder->problems, NULL, 0, 0,
                         "block \"%s\" makes more than %d blocks, counting each state", block->name,
                         MAX_BLOCKS);
        return;
    }
    type.name = string_copy(block->name);
    type.title = string_copy(block->title);
    type.material = string_copy(block->material ? block->material : "none");
    for (int i = 0; i < count; i++) {
        AshBlock id = (AshBlock)(type.first + i);
        StateValues values = type_values(&type, id);
        AshBlockInfo info = describe(block, &type, values);
        info.name = kept_name ? string_copy(kept_name) : type_block_name(&type, id);
        BlockState state = {info.name, (uint16_t)builder->types.count,
                            .flags = (uint16_t)block->flags};
        memcpy(state.emission, block->emission, sizeof state.emission);
        block_shape_build(block, values, &builder->bakery, &builder->faces, &state);
        ARRAY_PUSH(builder->states, state);
        ARRAY_PUSH(builder->infos, info);
    }
    ARRAY_PUSH(builder->types, type);
    if (block->is_listed) ARRAY_PUSH(builder->catalog, type.first);
}

/* Two slabs make the cube that they extend. Types are in the order of their definitions. */
static void link_slabs(Builder *builder, const BlockDefinitions *definitions) {
    BlockType *types = builder->types.items;
    for (int i = 0; i < builder->types.count; i++) {
        const char *parent = definitions->items[i].parent;
        if (types[i].shape != SHAPE_SLAB || !parent) continue;
        for (int n = 0; n < builder->types.count; n++) {
            bool is_parent = strcmp(types[n].name, parent) == 0;
            if (is_parent && types[n].shape == SHAPE_CUBE) types[i].whole = types[n].first;
        }
    }
}

/* Blocks of one exact colour are too many to list, so a world has those that it names. */
static void keep_color(Builder *builder, const char *name, const Picture *white) {
    BlockTable table = table_so_far(builder);
    BlockDefinition block = {.flags = BLOCK_CUBE | BLOCK_OPAQUE | BLOCK_SOLID,
                             .tint = {true, .biome = TINT_NONE},
                             .is_listed = true,
                             .break_seconds = 1};
    if (!color_block_parse(name, &block.tint.color) ||
        block_table_find(&table, name, &(AshBlock){0}, NULL))
        return;
    for (int side = 0; side < ASH_SIDE_COUNT; side++) block.pictures.of[side] = white;
    block.name = string_copy(name);
    block.title = string_format("Colour #%s", name + strlen(COLOR_BLOCK_PREFIX));
    add_type(builder, &block, NULL);
    free(block.name);
    free(block.title);
}

static void keep_name(Builder *builder, const char *name) {
    BlockTable table = table_so_far(builder);
    if (block_table_find(&table, name, &(AshBlock){0}, NULL)) return;
    BlockDefinition placeholder = {
        .name = string_format("%.*s", (int)strcspn(name, "["), name),
        .title = string_format("Missing: %s", name),
        .flags = BLOCK_PLACEHOLDER | BLOCK_CUBE | BLOCK_OPAQUE | BLOCK_SOLID,
        .break_seconds = 1,
    };
    add_type(builder, &placeholder, name);
    free(placeholder.name);
    free(placeholder.title);
}

/* Aliases */

typedef ARRAY(AshJson *) AliasMembers;

/* The alias that a block's name, with or without states, starts with; or -1. */
static int find_member(const AliasMembers *members, const char *name) {
    size_t length = strcspn(name, "[");
    for (int i = 0; i < members->count; i++) {
        const char *key = ash_json_key(members->items[i]);
        if (strlen(key) == length && strncmp(key, name, length) == 0) return i;
    }
    return -1;
}

/* A later pack's alias replaces an earlier one's, and a block that it defines replaces both. */
static AliasMembers gather_aliases(const Builder *builder, const Manifest *manifests, int count) {
    BlockTable table = table_so_far(builder);
    AliasMembers members = {0};
    for (int pack = count - 1; pack >= 0; pack--) {
        for (int i = 0; i < ash_json_count(manifests[pack].aliases); i++) {
            AshJson *member = ash_json_at(manifests[pack].aliases, i);
            const char *name = ash_json_key(member);
            if (!entry_check_name(member, "a block") || !ash_json_string(member, NULL, NULL))
                continue;
            if (block_table_find(&table, name, &(AshBlock){0}, NULL)) {
                if (pack < count - 1) continue;
                json_fail_at_key(member, "\"%s\" is a block, so it cannot be an alias", name);
            } else if (find_member(&members, name) < 0) {
                ARRAY_PUSH(members, member);
            }
        }
    }
    return members;
}

/* Takes out of the list each alias whose target is known by now. False if there was none. */
static bool add_ready_aliases(Builder *builder, AliasMembers *members) {
    int waiting = 0, before = members->count;
    for (int i = 0; i < before; i++) {
        AshJson *member = members->items[i];
        BlockTable table = table_so_far(builder);
        AshBlock block;
        if (block_table_find(&table, ash_json_string(member, NULL, ""), &block, NULL)) {
            ARRAY_PUSH(builder->aliases, (BlockAlias){string_copy(ash_json_key(member)), block});
        } else {
            members->items[waiting++] = member;
        }
    }
    members->count = waiting;
    return waiting < before;
}

static bool is_in_cycle(const AliasMembers *members, int start) {
    int at = start;
    for (int steps = 0; steps < members->count && at >= 0; steps++) {
        at = find_member(members, ash_json_string(members->items[at], NULL, ""));
        if (at == start) return true;
    }
    return false;
}

static void add_aliases(Builder *builder, const Manifest *manifests, int count) {
    AliasMembers members = gather_aliases(builder, manifests, count);
    while (add_ready_aliases(builder, &members)) continue;
    BlockTable table = table_so_far(builder);
    for (int i = 0; i < members.count; i++) {
        const char *target = ash_json_string(members.items[i], NULL, "");
        AshError error;
        if (is_in_cycle(&members, i)) {
            ash_json_fail(members.items[i],
                          "these aliases form a cycle: \"%s\" leads back to \"%s\"", target,
                          ash_json_key(members.items[i]));
        } else if (find_member(&members, target) < 0 &&
                   !block_table_find(&table, target, &(AshBlock){0}, &error)) {
            ash_json_fail(members.items[i], "%s", error.message);
        }
    }
    free(members.items);
}

/* The whole */

static AshColor color_from_above(const AshContent *content, const BlockState *state) {
    const Face *faces = content->blocks.faces;
    const Face *top = state->flags & BLOCK_CUBE ? &faces[state->faces[ASH_UP]] : NULL;
    for (int i = 0; state->model && i < state->model_count; i++) {
        const Face *face = &faces[state->model[i].face];
        if (!top || face->side == ASH_UP) top = face;
    }
    return top ? content->textures.textures[top->texture].average : (AshColor){0};
}

void blocks_build(AshContent *content, const Entries *entries, const Manifest *manifests,
                  const ContentDesc *desc, AshProblems *problems) {
    Builder builder = {.problems = problems};
    Pictures *pictures = pictures_create(content->packs, manifests, problems);
    BlockDefinitions definitions = block_definitions_read(entries, pictures);
    for (int i = 0; i < definitions.count; i++) add_type(&builder, &definitions.items[i], NULL);
    link_slabs(&builder, &definitions);
    add_aliases(&builder, manifests, packs_count(content->packs));
    Picture white = {.image = {.width = 1, .height = 1, .pixels = &(AshColor){255, 255, 255, 255}},
                     .fps = 1};
    for (int i = 0; i < desc->kept_count; i++) keep_color(&builder, desc->kept_names[i], &white);
    for (int i = 0; i < desc->kept_count; i++) keep_name(&builder, desc->kept_names[i]);
    if (builder.faces.faces.count > MAX_FACES) {
        ash_problems_add(problems, NULL, 0, 0, "the packs' blocks have more than %d distinct faces",
                         MAX_FACES);
    }

    content->blocks = table_so_far(&builder);
    content->textures = textures_finish(&builder.bakery, problems);
    content->infos = builder.infos.items;
    content->catalog = builder.catalog.items;
    content->catalog_count = builder.catalog.count;
    for (int i = 0; content->textures.count > 0 && i < builder.infos.count; i++) {
        builder.infos.items[i].color = color_from_above(content, &builder.states.items[i]);
    }
    map_free(&builder.faces.by_hash);
    block_definitions_free(&definitions);
    pictures_free(pictures);
}

/* The tables are const to everyone but their owner. */
static void release(const void *memory) {
    free((void *)memory);
}

void blocks_free(AshContent *content) {
    const BlockTable *table = &content->blocks;
    for (int i = 0; i < table->state_count; i++) {
        release(table->states[i].name);
        release(table->states[i].model);
        release(table->states[i].collision);
        release(table->states[i].outline);
    }
    for (int i = 0; i < table->type_count; i++) {
        release(table->types[i].name);
        release(table->types[i].title);
        release(table->types[i].material);
    }
    for (int i = 0; i < table->alias_count; i++) release(table->aliases[i].name);
    release(table->states);
    release(table->types);
    release(table->faces);
    release(table->aliases);
    release(content->infos);
    release(content->catalog);
    textures_free(&content->textures);
}
