/* ashlar edit: the editor in a window. */
#include <stdlib.h>

#include "cli.h"
#include "editor/run.h"

enum { SIZE, GL };

/* Xlib calls exit() when the window is destroyed or the display goes away. */
static Editor *editing;

static void autosave_at_exit(void) {
    AshError error;
    if (editing && !editor_rescue(editing, &error)) cli_fail("%s", error.message);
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
    editing = editor;
    atexit(autosave_at_exit);
    while (editor_frame(editor)) continue;
    editing = NULL;
    editor_close(editor);
    return CLI_DONE;
}

const Subcommand edit_subcommand = {
    .name = "edit",
    .operands = "[PROJECT]",
    .summary = "Make and try a game in the editor",
    .details = "Without a project it offers templates and recent projects.",
    .options = {[SIZE] = {"--size", CLI_INTEGERS, "WxH", "of the window", .min = 320, .max = 16384},
                [GL] = {"--gl", CLI_CHOICE, "core|es", .help = "the kind of OpenGL"}},
    .run = run,
};
