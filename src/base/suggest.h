/* "Did you mean": finds the valid name nearest to a mistyped one.
 *
 *     Suggestion suggestion = {.word = name};
 *     for (...) suggestion_consider(&suggestion, valid[i]);
 *     ash_fail(error, "unknown biome \"%s\"%s", name, suggestion_hint(&suggestion)); */
#ifndef BASE_SUGGEST_H
#define BASE_SUGGEST_H

#include <stdbool.h>

typedef struct Suggestion {
    const char *word;
    const char *best; /* NULL while nothing is near; not a copy */
    int cost;
    char hint[160];
} Suggestion;

void suggestion_consider(Suggestion *suggestion, const char *name);

/* `; did you mean "stone"?`, or "" if nothing was near. */
const char *suggestion_hint(Suggestion *suggestion);

/* As a shell matches file names, with *, ? and [a-z]. */
bool name_fits(const char *pattern, const char *name);

#endif
