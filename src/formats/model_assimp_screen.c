/* Looks a model over before Assimp does. Assimp recurses as deep as a file nests, until the stack
 * runs out, and would take gigabytes to learn that a model is too large. Whatever is merely
 * malformed is left for it to report. */
#include <jansson.h>

#include "formats/binary.h"
#include "formats/model_assimp.h"

static const char TOO_DEEP[] = "it is nested more than 1024 deep";

/* Text */

/* The end of a string in which a backslash may escape, or NULL. */
static const char *closing_quote(const char *quote, const char *end, bool has_escapes) {
    while ((quote = memchr(quote + 1, '"', (size_t)(end - quote - 1)))) {
        const char *run = quote;
        while (has_escapes && run[-1] == '\\') run--;
        if ((quote - run) % 2 == 0) break;
    }
    return quote;
}

static const char *screen_obj(Bytes file) {
    int64_t faces = 0;
    for (const char *line = (const char *)file.data; line; line = strchr(line, '\n')) {
        line += *line == '\n';
        faces += line[0] == 'f' && (line[1] == ' ' || line[1] == '\t');
    }
    return faces > MAX_MODEL_TRIANGLES ? "it has more than 8388608 triangles" : NULL;
}

/* glTF */

static const char *walk_nodes(const json_t *nodes, const json_t *list, int depth, int *visits) {
    if (depth > MAX_MODEL_DEPTH) return "its nodes hold themselves, or nest more than 1024 deep";
    const char *fault = NULL;
    for (size_t i = 0; i < json_array_size(list) && !fault; i++) {
        if (++*visits > MAX_MODEL_NODES) return "it has more than 65536 nodes";
        json_t *node = json_array_get(nodes, (size_t)json_integer_value(json_array_get(list, i)));
        fault = walk_nodes(nodes, json_object_get(node, "children"), depth + 1, visits);
    }
    return fault;
}

/* A copy that is quick to parse: long strings, which hold whole buffers, are emptied. */
static Bytes outline_of(const char *at, const char *end) {
    enum { LONGEST_KEPT = 16 };
    ByteWriter outline = {0};
    for (const char *open, *close;
         (open = memchr(at, '"', (size_t)(end - at))) && (close = closing_quote(open, end, true));
         at = close + 1) {
        write_bytes(&outline, at, (size_t)((close - open > LONGEST_KEPT ? open + 1 : close) - at));
        write_text(&outline, "\"");
    }
    write_bytes(&outline, at, (size_t)(end - at));
    return outline.bytes;
}

static const char *screen_gltf(Bytes file) {
    enum { BINARY_HEADER = 12 };
    ByteReader text = {file.data, .left = file.size};
    if (strncmp((const char *)file.data, "glTF", 4) == 0) {
        read_bytes(&text, BINARY_HEADER);
        size_t size = read_little_endian32(&text);
        read_bytes(&text, strlen("JSON"));
        if (text.overrun || size > text.left) return NULL;
        text.left = size;
    }
    Bytes outline = outline_of((const char *)text.next, (const char *)text.next + text.left);
    json_error_t error;
    json_t *root = json_loads((const char *)outline.data, JSON_DISABLE_EOF_CHECK, &error);
    free(outline.data);
    if (!root) return json_error_code(&error) == json_error_stack_overflow ? TOO_DEEP : NULL;
    const json_t *nodes = json_object_get(root, "nodes"), *scenes = json_object_get(root, "scenes");
    size_t shown = (size_t)json_integer_value(json_object_get(root, "scene"));
    const char *fault =
        walk_nodes(nodes, json_object_get(json_array_get(scenes, shown), "nodes"), 0, &(int){0});
    json_decref(root);
    return fault;
}

/* FBX */

static const char *screen_fbx_text(Bytes file) {
    const char *at = (const char *)file.data, *end = at + file.size;
    for (int depth = 0; at && (at = strpbrk(at, "{}\";")); at = at ? at + 1 : NULL) {
        depth += (*at == '{') - (*at == '}' && depth > 0);
        if (depth > MAX_MODEL_DEPTH) return TOO_DEEP;
        if (*at == '"' || *at == ';')
            at = *at == ';' ? strchr(at, '\n') : closing_quote(at, end, false);
    }
    return NULL;
}

/* A record is its end's offset, two numbers about its properties, a name, the properties and then
 * its children. One whose offset is 0 ends a list. */
static const char *screen_fbx(Bytes file) {
    enum { VERSION_AT = 23, FIRST_WIDE_VERSION = 7500 };
    if (strncmp((const char *)file.data, "Kaydara FBX Binary", 18) != 0)
        return screen_fbx_text(file);
    ByteReader reader = {file.data, .left = file.size};
    read_bytes(&reader, VERSION_AT);
    size_t high_bytes = read_little_endian32(&reader) >= FIRST_WIDE_VERSION ? 4 : 0;
    uint32_t ends[MAX_MODEL_DEPTH];
    for (int depth = 0; !reader.overrun;) {
        while (depth > 0 && ends[depth - 1] <= file.size - reader.left) depth--;
        uint32_t numbers[3];
        for (int i = 0; i < 3; i++) {
            numbers[i] = read_little_endian32(&reader);
            read_bytes(&reader, high_bytes);
        }
        read_bytes(&reader, read_big_endian(&reader, 1) + numbers[2]);
        if (numbers[0] == 0 && depth == 0) break;
        if (depth == MAX_MODEL_DEPTH) return TOO_DEEP;
        ends[depth++] = numbers[0];
    }
    return NULL;
}

const char *assimp_screen(const char *name, Bytes file) {
    if (path_has_extension(name, ".obj")) return screen_obj(file);
    return path_has_extension(name, ".fbx") ? screen_fbx(file) : screen_gltf(file);
}
