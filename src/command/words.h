/* Splits a command line into words.
 *
 * Spaces separate words, except in quotes that open a word and in a block's [states]. A backslash
 * is an ordinary character, as in Windows paths. A word that starts with # begins a comment, and a
 * slash before the first word is dropped. */
#ifndef COMMAND_WORDS_H
#define COMMAND_WORDS_H

#include "base/memory.h"

typedef struct Word {
    char *text;        /* without its quotes */
    size_t start, end; /* bytes of the line, with them */
} Word;

typedef struct Words {
    ARRAY(Word) list;
    bool in_quote, in_comment; /* where the line ends */
} Words;

Words words_split(const char *line);
void words_free(Words *words);

#endif
