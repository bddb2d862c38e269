#ifndef CLI_CHECK_SCRIPTS_H
#define CLI_CHECK_SCRIPTS_H

#include "ashlar/project.h"

/* Adds the faults that show without playing: of syntax and fields in the project's init files and
 * its start scene's scripts, and in the values that entities give those fields. */
void cli_check_scripts(const AshProject *project, AshProblems *problems);

/* The same for the init files of a pack. */
void cli_check_pack_scripts(const char *folder, AshProblems *problems);

#endif
