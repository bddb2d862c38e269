/* Commands that bring builds in from files, and take them out again. */
#include "ashlar/build.h"
#include "base/memory.h"
#include "command/table.h"

enum { PLAIN, WITH_AIR, EXACT_COLORS, BOTH };
static const char *const WAYS[] = {"plain", "air", "exact", "air+exact", NULL};

static bool run_import(AshCall *call, AshError *error) {
    const AshArgument *given = call->arguments;
    int64_t way = given[3].integer;
    AshBuildOptions options = {.with_air = way == WITH_AIR || way == BOTH,
                               .exact_colors = way == EXACT_COLORS || way == BOTH};
    AshBuild *build = ash_build_load(call->world, given[0].text, &options, error);
    int quarter_turns = (int)given[2].integer;
    bool ready =
        build && (quarter_turns == 0 || ash_build_turn(build, false, quarter_turns, error));
    int64_t changed =
        ready ? ash_build_place(build, call->world, given[1].cell, &options, error) : -1;
    if (changed >= 0) {
        ash_build_report(build, call->reply);
        ash_json_put_int(call->reply, "changed", changed);
    }
    ash_build_destroy(build);
    return changed >= 0;
}

static bool run_export(AshCall *call, AshError *error) {
    const char *path = call->arguments[1].text;
    if (!ash_build_can_save(path, error)) return false;
    AshBuild *build = ash_build_copy(call->world, call->arguments[0].box, NULL, error);
    bool saved = build && ash_build_save(build, path, NULL, error);
    if (saved) ash_json_put_int(call->reply, "blocks", ash_build_count(build));
    ash_build_destroy(build);
    return saved;
}

static const AshCommand exchanges[] = {
    {"import",
     "Places a .vox or a schematic by its lowest corner, after quarter turns clockwise.",
     run_import,
     {{.name = "FILE", .type = ASH_PARAMETER_TEXT},
      CELL_PARAMETER,
      {.name = "TURNS", .type = ASH_PARAMETER_INTEGER, .min = 0, .max = 3, .optional = true},
      {.name = "HOW", .type = ASH_PARAMETER_CHOICE, .choices = WAYS, .optional = true}}},
    {"export",
     "Writes a box as .vox, .schem, .glb, .obj or a structure's .json.",
     run_export,
     {BOX_PARAMETER, {.name = "FILE", .type = ASH_PARAMETER_TEXT}}},
};

void command_add_exchanges(AshCommands *commands) {
    ash_commands_add(commands, exchanges, COUNT_OF(exchanges), NULL);
}
