/* A bundle: a folder that holds a game with the runtime, the engine's data and a launcher. */
#ifndef ASHLAR_BUNDLE_H
#define ASHLAR_BUNDLE_H

#include "ashlar/project.h"

/* Checks a project and writes its bundle, with the running program as the runtime: the launcher
 * starts that as `PROGRAM play PROJECT`. `folder` must be new, empty or an earlier bundle. After a
 * failure it is as it was, and `problems` says why. */
ASH_API bool ash_bundle_write(const AshProject *project, const char *folder, AshProblems *problems);

#endif
