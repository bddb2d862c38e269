/* The commands that change blocks. */
#include <string.h>

#include "ashlar/content.h"
#include "command/table.h"

static bool reply_changed(AshCall *call, int64_t changed) {
    ash_json_put_int(call->reply, "changed", changed);
    return changed >= 0;
}

static bool run_set(AshCall *call, AshError *error) {
    const AshArgument *given = call->arguments;
    return reply_changed(call, ash_world_set(call->world, given[0].cell, given[1].block, error));
}

static bool run_fill(AshCall *call, AshError *error) {
    const AshArgument *given = call->arguments;
    return reply_changed(call, ash_world_fill(call->world, given[0].box, given[1].block, error));
}

/* Whether `variant` agrees with the block that was typed in every state that was spelt out. */
static bool matches(const AshContent *content, AshBlock variant, const AshArgument *typed) {
    bool agrees = true;
    for (const char *mark = strchr(typed->text, '['); mark && agrees; mark = strchr(mark, ',')) {
        mark += 1 + strspn(mark + 1, " ");
        char *state = string_format("%.*s", (int)strcspn(mark, " =,]"), mark);
        const char *wanted = ash_block_state(content, typed->block, state);
        agrees = wanted ? strcmp(wanted, ash_block_state(content, variant, state)) == 0
                        : variant == typed->block;
        free(state);
    }
    return agrees;
}

static bool run_replace(AshCall *call, AshError *error) {
    const AshArgument *given = call->arguments;
    const AshContent *content = ash_world_content(call->world);
    const AshBlockInfo *type = ash_block_info(content, given[1].block);
    ARRAY(AshBlock) old = {0};
    for (int i = 0; i < type->variant_count; i++) {
        AshBlock variant = (AshBlock)(type->plain + i);
        if (matches(content, variant, &given[1])) ARRAY_PUSH(old, variant);
    }
    int64_t changed =
        ash_world_replace(call->world, given[0].box, old.items, old.count, given[2].block, error);
    free(old.items);
    return reply_changed(call, changed);
}

static bool run_undo(AshCall *call, AshError *error) {
    (void)error;
    return reply_changed(call, ash_world_undo(call->world));
}

static bool run_redo(AshCall *call, AshError *error) {
    (void)error;
    return reply_changed(call, ash_world_redo(call->world));
}

static const AshCommand edits[] = {
    {"set",
     "Puts a block in a cell.",
     run_set,
     {CELL_PARAMETER, {.name = "BLOCK", .type = ASH_PARAMETER_BLOCK}}},
    {"fill",
     "Fills a box with a block.",
     run_fill,
     {BOX_PARAMETER, {.name = "BLOCK", .type = ASH_PARAMETER_BLOCK}}},
    {"replace",
     "Replaces one block by another; states left out of OLD match any value.",
     run_replace,
     {BOX_PARAMETER,
      {.name = "OLD", .type = ASH_PARAMETER_BLOCK},
      {.name = "NEW", .type = ASH_PARAMETER_BLOCK}}},
    {.name = "undo", .help = "Takes back the last edit.", .run = run_undo},
    {.name = "redo", .help = "Makes the last undone edit again.", .run = run_redo},
};

void command_add_edits(AshCommands *commands) {
    ash_commands_add(commands, edits, COUNT_OF(edits), NULL);
}
