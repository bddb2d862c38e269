/* The last chance to save. Xlib calls exit() when the window is destroyed or the display goes. */
#include <stdlib.h>

#include "cli.h"

static CliRescue *rescue;
static void *rescued;

static void run_rescue(void) {
    AshError error;
    if (rescue && !rescue(rescued, &error)) cli_fail("%s", error.message);
}

void cli_rescue_at_exit(CliRescue *function, void *context) {
    if (function) atexit(run_rescue);
    rescue = function;
    rescued = context;
}
