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
        printf("Bundled %s. Start it with %s/run; it needs the system libraries in "
               "%s/libraries.txt\n",
               ash_project_info(project)->name, folder, folder);
    }
    ash_project_close(project);
    for (int i = 0; i < problems.count; i++) cli_fail("%s", problems.items[i].message);
    return ash_problems_finish(&problems, NULL) ? CLI_DONE : CLI_FAILED;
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
