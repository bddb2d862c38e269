/* Runs the real program, named by $ASHLAR_PROGRAM, and captures what it prints.
 *
 * The child has no display or sound. Its home, config and data folders are scratch_path("home"),
 * scratch_path("config") and scratch_path("data"), unless `environment` says otherwise. */
#ifndef TESTS_SUPPORT_PROGRAM_H
#define TESTS_SUPPORT_PROGRAM_H

#include <stdio.h>
#include <sys/types.h>

#include "support/check.h"

/* A list of strings that ends with NULL. */
#define WORDS(...) ((const char *const[]){__VA_ARGS__, NULL})

typedef struct ProgramDesc {
    const char *const *arguments;   /* WORDS("new", path) */
    const char *const *environment; /* WORDS("NAME=value", "NAME_TO_UNSET") */
    const char *input;              /* the whole of standard input */
    const char *program;            /* another program, found on PATH */
    const char *folder;             /* to run it in */
} ProgramDesc;

/* The strings last until the test program ends. */
typedef struct ProgramResult {
    int status; /* the exit status, or 128 plus the signal that ended it */
    const char *output, *errors;
} ProgramResult;

ProgramResult program_run(const ProgramDesc *desc);

#define RUN_ASHLAR(...) program_run(&(ProgramDesc){.arguments = WORDS(__VA_ARGS__)})

/* Fails, showing standard error, unless the status is the expected one. Returns the output. */
const char *assert_status(ProgramResult result, int status);

/* Fails unless it gave this status, no output, and one line of error that contains `part`. */
void assert_refused(ProgramResult result, int status, const char *part);

/* A program that is still running. It is killed if the test program ends first. */
typedef struct Program Program;

/* Standard input stays open for program_ask, unless `desc` gives it. */
Program *program_start(const ProgramDesc *desc);
pid_t program_id(const Program *program);

/* Sends one line and waits for one line of output, which lasts until the next call. */
const char *program_ask(Program *program, const char *line);

/* Sends a signal (0: none), closes standard input, waits for the end and frees `program`. */
ProgramResult program_finish(Program *program, int signal_number);

#endif
