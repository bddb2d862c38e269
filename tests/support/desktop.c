#include "support/desktop.h"

#include <signal.h>
#include <string.h>
#include <unistd.h>

enum { PATIENCE_SECONDS = 180, POLL_MICROSECONDS = 40000 };

static Program *server;
static char variable[32];

void desktop_start_sized(int width, int height) {
    char screen[32];
    snprintf(screen, sizeof screen, "%dx%dx24", width, height);
    server = program_start(&(ProgramDesc){
        .program = "Xvfb",
        .arguments =
            WORDS("-displayfd", "1", "-nolisten", "tcp", "-noreset", "-screen", "0", screen),
    });
    snprintf(variable, sizeof variable, "DISPLAY=:%s", program_ask(server, ""));
}

int desktop_start(void **state) {
    (void)state;
    desktop_start_sized(DESKTOP_WIDTH, DESKTOP_HEIGHT);
    return 0;
}

int desktop_stop(void **state) {
    (void)state;
    program_finish(server, SIGTERM);
    return 0;
}

const char *desktop_variable(void) {
    return variable;
}

static Program *start_on_desktop(const char *program, const char *const *arguments) {
    return program_start(&(ProgramDesc){
        .program = program,
        .arguments = arguments,
        .environment = WORDS(variable, "SDL_VIDEODRIVER", "XMODIFIERS", "LC_ALL=C.UTF-8"),
    });
}

Program *desktop_launch(const char *const *arguments) {
    return start_on_desktop(NULL, arguments);
}

const char *desktop_run(const char *program, const char *const *arguments) {
    return assert_status(program_finish(start_on_desktop(program, arguments), 0), 0);
}

void keep_waiting(double start, const char *for_what) {
    if (ash_seconds() - start > PATIENCE_SECONDS) fail_msg("gave up waiting for %s", for_what);
    usleep(POLL_MICROSECONDS);
}

static bool has_title(const char *title) {
    Program *asking = start_on_desktop("xdotool", WORDS("getwindowfocus", "getwindowname"));
    const char *line = program_finish(asking, 0).output;
    return strncmp(line, title, strlen(title)) == 0 && line[strlen(title)] == '\n';
}

void desktop_wait_for_title(const char *title) {
    double start = ash_seconds();
    while (!has_title(title)) keep_waiting(start, title);
}
