/* ashlar bundle: a project as a folder that players can run. */
#include "ashlar/bundle.h"

#include <stdio.h>

#include "cli.h"
#include "project.h"

enum { OUTPUT };

static int run(const Cli *cli) {
    const char *folder = cli->values[OUTPUT].text;
    AshProblems problems = {0};
    AshProject *project = cli_read_project(cli, cli->operands[0], &problems);
    if (project && ash_bundle_write(project, folder, &problems)) {
        cli_print_line(stdout,
                       "Bundled %s. Start it with %s/run; it needs the system libraries in "
                       "%s/libraries.txt",
                       ash_project_info(project)->name, folder, folder);
    }
    ash_project_close(project);
    return cli_report_problems(&problems);
}

const Subcommand bundle_subcommand = {
    .name = "bundle",
    .operands = "PROJECT",
    .summary = "Write a folder with a project, the runtime and a launcher",
    .details = "DIR/run starts the game from anywhere. DIR must be new, empty or an earlier\n"
               "bundle. A project with problems is refused. Packs named with --pack are included.",
    .options = {[OUTPUT] = {"--output", CLI_TEXT, "DIR", "the folder to write", .alias = "-o",
                            .required = true}},
    .run = run,
};
