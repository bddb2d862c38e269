#include "base/suggest.h"

#include <ctype.h>
#include <fnmatch.h>
#include <stdio.h>
#include <string.h>

#include "ashlar/files.h"
#include "base/numbers.h"

enum { MAX_WORD = 96 };

/* Letter case and the choice of separator cost nothing. */
static int folded(char letter) {
    return letter == '-' || letter == ' ' ? '_' : tolower((unsigned char)letter);
}

/* The fewest insertions, deletions, substitutions and swaps of neighbours that turn a into b. */
static int edit_distance(const char *a, int a_length, const char *b, int b_length) {
    int rows[3][MAX_WORD + 1] = {{0}};
    for (int j = 0; j <= b_length; j++) rows[0][j] = j;
    for (int i = 1; i <= a_length; i++) {
        int *row = rows[i % 3];
        const int *previous = rows[(i + 2) % 3], *before_that = rows[(i + 1) % 3];
        row[0] = i;
        for (int j = 1; j <= b_length; j++) {
            int substitution = previous[j - 1] + (folded(a[i - 1]) != folded(b[j - 1]));
            row[j] = min_int(substitution, min_int(previous[j], row[j - 1]) + 1);
            bool swapped = i > 1 && j > 1 && folded(a[i - 1]) == folded(b[j - 2]) &&
                           folded(a[i - 2]) == folded(b[j - 1]);
            if (swapped) row[j] = min_int(row[j], before_that[j - 2] + 1);
        }
    }
    return rows[a_length % 3][b_length];
}

/* Whether two names of one length are the same two words in the other order: "red_wool". */
static bool has_swapped_words(const char *word, const char *name, int length) {
    for (int split = 1; split < length - 1; split++) {
        int rest = length - split - 1;
        if (folded(word[split]) == '_' && name[rest] == '_' &&
            strncasecmp(word, name + rest + 1, (size_t)split) == 0 &&
            strncasecmp(word + split + 1, name, (size_t)rest) == 0) {
            return true;
        }
    }
    return false;
}

void suggestion_consider(Suggestion *suggestion, const char *name) {
    const char *word = suggestion->word;
    int word_length = (int)strnlen(word, MAX_WORD + 1);
    int name_length = (int)strnlen(name, MAX_WORD + 1);
    if (word_length > MAX_WORD || name_length > MAX_WORD || word_length == 0) return;

    int cost = edit_distance(word, word_length, name, name_length);
    if (word_length == name_length && has_swapped_words(word, name, word_length)) cost = 1;
    bool is_slip = cost <= (word_length + 2) / 3 && cost < max_int(word_length, name_length);
    bool is_part = min_int(word_length, name_length) >= 3 &&
                   (strcasestr(name, word) || strcasestr(word, name));
    if (!is_slip && !is_part) return;
    if (suggestion->best && cost >= suggestion->cost) return;
    suggestion->best = name;
    suggestion->cost = cost;
}

const char *suggestion_hint(Suggestion *suggestion) {
    if (!suggestion->best) return "";
    snprintf(suggestion->hint, sizeof suggestion->hint, "; did you mean \"%s\"?", suggestion->best);
    return suggestion->hint;
}

const char *ash_nearest_name(const char *word, const char *const *names, int count) {
    Suggestion suggestion = {.word = word};
    for (int i = 0; i < count; i++) suggestion_consider(&suggestion, names[i]);
    return suggestion.best;
}

bool name_fits(const char *pattern, const char *name) {
    return fnmatch(pattern, name, 0) == 0;
}
