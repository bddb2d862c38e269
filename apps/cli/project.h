/* What play, render and check do when they are given a project. */
#ifndef CLI_PROJECT_H
#define CLI_PROJECT_H

#include "ashlar/app.h"
#include "cli.h"

/* True of any folder, so that one without a project.json is told what it lacks. */
bool cli_names_project(const Cli *cli);

/* Opens a project, with the global options. */
AshProject *cli_read_project(const Cli *cli, const char *path, AshProblems *problems);

/* Opens the one that the first operand names and loads its start scene, or prints every problem and
 * returns NULL. */
AshProject *cli_open_project(const Cli *cli, AshScene **scene);

/* A game of the project, with the global options. */
AshSimulationDesc cli_game_desc(const Cli *cli, const AshProject *project, const AshScene *scene);

int cli_play_project(const Cli *cli, bool uncapped, bool fresh);

#endif
