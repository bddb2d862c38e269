/* A private X server for the real program's window, and xdotool to work it.
 *
 * The server keeps input in order and the game loses none, so a test sends keys without pauses. It
 * waits only where the game must first have done something, and sees that in the window's title. */
#ifndef TESTS_SUPPORT_DESKTOP_H
#define TESTS_SUPPORT_DESKTOP_H

#include "support/program.h"

enum { DESKTOP_WIDTH = 640, DESKTOP_HEIGHT = 360 }; /* one pixel to a canvas unit */

/* For cmocka's group setup and teardown. */
int desktop_start(void **state);
void desktop_start_sized(int width, int height);
int desktop_stop(void **state);

/* "DISPLAY=:N" */
const char *desktop_variable(void);

Program *desktop_launch(const char *const *arguments);

/* Runs a program on the desktop, and fails unless it succeeds. Returns its output. */
const char *desktop_run(const char *program, const char *const *arguments);
#define XDOTOOL(...) desktop_run("xdotool", WORDS(__VA_ARGS__))

/* Fails if it takes minutes. */
void desktop_wait_for_title(const char *title);

/* For polling: sleeps a little, and fails once minutes have passed since `start`. */
void keep_waiting(double start, const char *for_what);

#endif
