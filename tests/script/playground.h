/* A flat world, a scene and its scripts, with a scratch folder as their pack. */
#ifndef TESTS_SCRIPT_PLAYGROUND_H
#define TESTS_SCRIPT_PLAYGROUND_H

#include "ashlar/script.h"
#include "support/check.h"

typedef struct Playground {
    char folder[32]; /* within the scratch folder */
    AshWorld *world;
    AshScene *scene;
    AshCommands *commands;
    AshScripts *scripts;
    AshInputState input;
    AshScriptMessage fault; /* the last that playground_log met */
    AshError error;
} Playground;

/* For cmocka. The scripts start with playground_restart, or else on first use. */
int playground_open(void **state);
int playground_close(void **state);

/* Fills in the scene, the input and the commands. */
void playground_restart(Playground *ground, AshScriptsDesc desc);

/* Returns the file's path. */
const char *playground_write(Playground *ground, const char *name, const char *text);

/* Writes a file and runs it. Returns its error, or "". */
const char *playground_run(Playground *ground, const char *name, const char *text);

/* Returns the reply, which lasts until the next call. */
const char *playground_command(Playground *ground, const char *line);

AshEntity playground_entity(Playground *ground, const char *name, const char *script);
void playground_step(Playground *ground, int count);

/* Takes the messages, joined by "|". They last until the next call. */
const char *playground_log(Playground *ground);

/* Steps until the log holds `part`, as after a reload. */
void playground_await(Playground *ground, const char *part);

const char *playground_block(Playground *ground, int x, int y, int z);

#define PLAYGROUND_TEST(test)                                                                      \
    cmocka_unit_test_setup_teardown(test, playground_open, playground_close)

#endif
