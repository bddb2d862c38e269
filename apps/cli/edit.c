/* ashlar edit: the editor in a window. */
#include "cli.h"
#include "editor/run.h"

enum { SIZE, GL };

static bool rescue(void *editor, AshError *error) {
    return editor_rescue(editor, error);
}

static int run(const Cli *cli) {
    const CliValue *size = &cli->values[SIZE], *gl = &cli->values[GL];
    EditorDesc desc = {
        .project = cli->operands[0],
        .packs = cli->packs,
        .pack_count = cli->pack_count,
        .threads = cli->threads,
        .trust = cli->trust,
        .window = {.width = size->integers[0], .height = size->integers[1]},
        .report = cli_note,
    };
    if (gl->given) desc.window.gl = gl->integers[0] ? ASH_GL_ES : ASH_GL_CORE;
    AshError error;
    Editor *editor = editor_open(&desc, &error);
    if (!editor) return cli_fail("%s", error.message);
    cli_rescue_at_exit(rescue, editor);
    while (editor_frame(editor)) continue;
    cli_rescue_at_exit(NULL, NULL);
    editor_close(editor);
    return CLI_DONE;
}

const Subcommand edit_subcommand = {
    .name = "edit",
    .operands = "[PROJECT]",
    .summary = "Make and try a game in the editor",
    .details = "Without a project it offers templates and recent projects.",
    .options = {[SIZE] = {"--size", CLI_INTEGERS, "WxH", "the window's size in pixels", .min = 320,
                          .max = 16384},
                [GL] = {"--gl", CLI_CHOICE, "core|es", .help = "OpenGL 3.3 core or OpenGL ES 3.0"}},
    .run = run,
};
