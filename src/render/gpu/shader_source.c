#include "render/gpu/shader_source.h"

#include <ctype.h>
#include <string.h>

static char *find_shader(const PackStack *packs, const char *name, AshError *error) {
    char *relative = path_join("shaders", name);
    char *path = NULL;
    if (packs && packs_have(packs, relative)) {
        path = packs_find(packs, relative, error);
    } else {
        char *folder = ash_folder_path(ASH_FOLDER_PROGRAM_DATA, "shaders", error);
        if (folder) path = pack_find(folder, name, error);
        free(folder);
    }
    free(relative);
    return path;
}

static void append_line(ShaderSource *source, const char *line, LineOrigin origin) {
    for (; *line; line++) ARRAY_PUSH(source->text, *line);
    ARRAY_PUSH(source->text, '\n');
    ARRAY_PUSH(source->origins, origin);
}

static bool append_file(ShaderSource *source, const PackStack *packs, const char *name,
                        AshError *error);

static bool append_include(ShaderSource *source, const PackStack *packs, char *line,
                           AshError *error) {
    char *open = strchr(line, '"');
    char *close = open ? strchr(open + 1, '"') : NULL;
    if (!close) return ash_fail(error, "expected #include \"name.glsl\"");
    *close = '\0';
    return append_file(source, packs, open + 1, error);
}

static bool append_text(ShaderSource *source, const PackStack *packs, char *text, AshError *error) {
    static const char INCLUDE[] = "#include";
    LineOrigin origin = {source->paths.count - 1, 1};
    for (char *line; (line = strsep(&text, "\n")); origin.line++) {
        AshError cause;
        if (strncmp(line + strspn(line, " \t"), INCLUDE, strlen(INCLUDE)) != 0) {
            append_line(source, line, origin);
        } else if (!append_include(source, packs, line, &cause)) {
            return ash_fail(error, "%s:%d: %s", source->paths.items[origin.file], origin.line,
                            cause.message);
        }
    }
    return true;
}

static bool append_file(ShaderSource *source, const PackStack *packs, const char *name,
                        AshError *error) {
    char *path = find_shader(packs, name, error);
    if (!path) return false;
    bool ok = true;
    if (names_find(&source->paths, path) < 0) {
        names_add(&source->paths, path);
        char *text = ash_file_read_text(path, error);
        ok = text && append_text(source, packs, text, error);
        free(text);
    }
    free(path);
    return ok;
}

bool shader_source_read(ShaderSource *source, const PackStack *packs, const char *name,
                        AshError *error) {
    *source = (ShaderSource){0};
    if (append_file(source, packs, name, error)) return true;
    shader_source_free(source);
    return false;
}

void shader_source_free(ShaderSource *source) {
    free(source->text.items);
    free(source->origins.items);
    ash_names_free(&source->paths);
    *source = (ShaderSource){0};
}

/* Warnings may come before the first error. */
static const char *first_error_line(const char *log) {
    const char *start = strcasestr(log, "error");
    if (!start) return log;
    while (start > log && start[-1] != '\n') start--;
    return start;
}

/* Drivers write "0:12(5): error: cause", "ERROR: 0:12: cause" or "0(12) : error: cause". */
bool shader_source_explain(const ShaderSource *source, const char *log, AshError *error) {
    const char *cause = first_error_line(log);
    const char *place = cause + strcspn(cause, "0\n");
    long line = 0;
    if (place[0] == '0' && (place[1] == ':' || place[1] == '(') &&
        isdigit((unsigned char)place[2])) {
        line = strtol(place + 2, NULL, 10);
        cause = place + strspn(place, "0123456789:() ");
    }
    int length = (int)strcspn(cause, "\n");
    if (line < 1) return ash_fail(error, "%s: %.*s", source->paths.items[0], length, cause);
    if (line > source->origins.count) line = source->origins.count;
    LineOrigin origin = source->origins.items[line - 1];
    return ash_fail(error, "%s:%d: %.*s", source->paths.items[origin.file], origin.line, length,
                    cause);
}
