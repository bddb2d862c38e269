/* The list of problems that readers fill, so that a user sees every mistake at once. */
#include <stdarg.h>
#include <stdio.h>
#include <string.h>

#include "base/json_tree.h"

static char *describe(const char *file, int line, int column, const char *cause) {
    if (!file) return string_copy(cause);
    if (!line) return string_format("%s: %s", file, cause);
    return string_format("%s:%d:%d: %s", file, line, column, cause);
}

/* A message quotes file names and what the user wrote, which must not break the line or steer the
 * terminal. */
static void blank_control_characters(char *text) {
    for (; *text; text++) {
        if ((unsigned char)*text < ' ') *text = ' ';
    }
}

void ash_problems_add(AshProblems *problems, const char *file, int line, int column,
                      const char *format, ...) {
    if (problems->count >= MAX_PROBLEMS) return;
    char *cause = NULL;
    va_list arguments;
    va_start(arguments, format);
    if (vasprintf(&cause, format, arguments) < 0) abort();
    va_end(arguments);
    blank_control_characters(cause);

    char *message = describe(file, line, column, cause);
    blank_control_characters(message);
    for (int i = 0; i < problems->count; i++) {
        if (strcmp(problems->items[i].message, message) != 0) continue;
        free(message);
        free(cause);
        return;
    }
    AshProblem problem = {file ? string_copy(file) : NULL, line, column, cause, message};
    ARRAY_PUSH(*problems, problem);
}

void problems_add_error(AshProblems *problems, const AshError *error) {
    ash_problems_add(problems, NULL, 0, 0, "%s", error->message);
}

void problems_add_all(AshProblems *problems, const AshProblems *others) {
    for (int i = 0; i < others->count; i++) {
        const AshProblem *other = &others->items[i];
        ash_problems_add(problems, other->file, other->line, other->column, "%s", other->cause);
    }
}

bool ash_problems_finish(AshProblems *problems, AshError *error) {
    int count = problems->count;
    if (count == 1) ash_fail(error, "%s", problems->items[0].message);
    if (count > 1) {
        ash_fail(error, "%s (and %d more problem%s)", problems->items[0].message, count - 1,
                 count > 2 ? "s" : "");
    }
    for (int i = 0; i < count; i++) {
        free(problems->items[i].file);
        free(problems->items[i].cause);
        free(problems->items[i].message);
    }
    free(problems->items);
    *problems = (AshProblems){0};
    return count == 0;
}
