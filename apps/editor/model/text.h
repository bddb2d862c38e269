/* Short text and paths. */
#ifndef EDITOR_TEXT_H
#define EDITOR_TEXT_H

#include "ashlar/base.h"

#define COUNT_OF(array) ((int)(sizeof(array) / sizeof *(array)))

enum { TEXT_SIZE = 4096 }; /* holds any path */

/* Like printf. The result lasts until the end of the enclosing block. */
#define FORMAT(...) text_print((char[TEXT_SIZE]){0}, __VA_ARGS__)
char *text_print(char *buffer, const char *format, ...) ASH_PRINTF(2, 3);

/* These abort when memory runs out. A copy of NULL is NULL. */
void *allocate_zeroed(size_t size);
char *text_duplicate(const char *text);

/* Frees `*place`, and puts a copy of `text` there. */
void text_replace(char **place, const char *text);

/* Both ignore the case of ASCII letters. */
bool text_contains(const char *text, const char *part);
bool text_ends_with(const char *text, const char *ending);

/* "point_light" becomes "Point light". */
#define TITLE(name) text_make_title(FORMAT("%s", (name)))
char *text_make_title(char *text);

/* A string as JSON. Free it with ash_free. */
char *json_quote(const char *text);

/* The last part of a path, within it. */
const char *file_name_of(const char *path);

/* All before the last part; "" if there is only one. */
#define FOLDER_OF(path) FORMAT("%.*s", folder_length_of(path), (path))
int folder_length_of(const char *path);

/* Whether a path that a user typed names a visible file within a project. */
bool check_project_path(const char *path, AshError *error);

#endif
