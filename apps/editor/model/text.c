#include "editor/model/text.h"

#include "ashlar/json.h"
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

char *text_print(char *buffer, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(buffer, TEXT_SIZE, format, arguments);
    va_end(arguments);
    return buffer;
}

void *allocate_zeroed(size_t size) {
    void *memory = calloc(1, size ? size : 1);
    if (!memory) abort();
    return memory;
}

char *text_duplicate(const char *text) {
    return text ? memcpy(allocate_zeroed(strlen(text) + 1), text, strlen(text) + 1) : NULL;
}

void text_replace(char **place, const char *text) {
    char *copy = text_duplicate(text);
    free(*place);
    *place = copy;
}

bool text_contains(const char *text, const char *part) {
    return strcasestr(text, part) != NULL;
}

bool text_ends_with(const char *text, const char *ending) {
    size_t length = strlen(text), wanted = strlen(ending);
    return length >= wanted && strcasecmp(text + length - wanted, ending) == 0;
}

char *text_make_title(char *text) {
    if (*text >= 'a' && *text <= 'z') *text = (char)(*text - 'a' + 'A');
    for (char *at = text; (at = strchr(at, '_'));) *at = ' ';
    return text;
}

const char *file_name_of(const char *path) {
    const char *slash = strrchr(path, '/');
    return slash ? slash + 1 : path;
}

int folder_length_of(const char *path) {
    const char *slash = strrchr(path, '/');
    return !slash ? 0 : slash == path ? 1 : (int)(slash - path);
}

bool check_project_path(const char *path, AshError *error) {
    if (!*file_name_of(path)) return ash_fail(error, "give it a name");
    if (*path == '/' || strchr(path, '\\'))
        return ash_fail(error, "%s: give a path within the project, with / between folders", path);
    if (*path == '.' || strstr(path, "/."))
        return ash_fail(error, "%s: a name may not start with a dot", path);
    return true;
}

char *json_quote(const char *text) {
    AshJsonWriter *writer = ash_json_start(ASH_JSON_ONE_LINE);
    ash_json_put_string(writer, NULL, text);
    return ash_json_finish(writer);
}
