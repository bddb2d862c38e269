/* ashlar api: prints what scripts can call, as a page or as stubs for a code editor. */
#include <stdio.h>
#include <string.h>

#include "cli.h"
#include "game/scripting.h"

static int run(const Cli *cli) {
    static const char *const FORMATS[] = {[ASH_REFERENCE_MARKDOWN] = "markdown",
                                          [ASH_REFERENCE_LUA] = "lua",
                                          [ASH_REFERENCE_PYTHON] = "python"};
    const char *format = cli->operands[0] ? cli->operands[0] : FORMATS[0];
    for (size_t kind = 0; kind < sizeof FORMATS / sizeof *FORMATS; kind++) {
        if (strcmp(format, FORMATS[kind]) != 0) continue;
        AshScriptExtension extensions[MAX_GAME_EXTENSIONS];
        int count = game_extensions(NULL, extensions);
        char *text = ash_script_reference((AshReferenceKind)kind, extensions, count);
        fputs(text, stdout);
        ash_free(text);
        return CLI_DONE;
    }
    return cli_wrong_usage(cli, "the format must be markdown, lua or python, not \"%s\"", format);
}

const Subcommand api_subcommand = {
    .name = "api",
    .operands = "[markdown|lua|python]",
    .summary = "Print the script reference, or stubs for a code editor",
    .details = "Markdown is the default. For completion in an editor, save the stubs beside\n"
               "your scripts as ashlar.lua or ashlar.pyi.",
    .run = run,
};
