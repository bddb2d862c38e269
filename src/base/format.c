#include "ashlar/format.h"

#include <string.h>

#include "base/files.h"
#include "base/json.h"
#include "base/memory.h"

static const char *version_key(const AshFormat *format) {
    return format->version_key ? format->version_key : "version";
}

static int current_version(const AshFormat *format) {
    return 1 + format->migration_count;
}

static int read_version(const AshFormat *format, AshJson *root) {
    return ash_json_int(root, version_key(format), 1, 1, INT32_MAX);
}

void ash_format_put_version(const AshFormat *format, AshJsonWriter *writer) {
    ash_json_put_int(writer, version_key(format), current_version(format));
}

static AshJson *migrate(const AshFormat *format, const char *name, const char *old, int version,
                        AshProblems *problems) {
    AshError error;
    char *text = string_copy(old);
    for (int step = version - 1; text && step < format->migration_count; step++) {
        char *next = format->migrations[step](text, &error);
        free(text);
        text = next;
    }
    if (!text) {
        ash_problems_add(problems, name, 0, 0, "cannot update this %s from version %d: %s",
                         format->name, version, error.message);
        return NULL;
    }
    AshJson *root = ash_json_parse(name, text, problems);
    read_version(format, root); /* so that the key counts as known */
    free(text);
    return root;
}

AshJson *ash_format_parse(const AshFormat *format, const char *name, const char *text,
                          AshProblems *problems) {
    AshJson *root = ash_json_parse(name, text, problems);
    int version = read_version(format, root), current = current_version(format);
    if (!root || version == current) return root;
    if (version > current) {
        ash_json_fail(ash_json_get(root, version_key(format)),
                      "this %s has version %d, and needs a newer Ashlar; this one reads version %d",
                      format->name, version, current);
    }
    ash_json_free(root);
    return version < current ? migrate(format, name, text, version, problems) : NULL;
}

AshJson *ash_format_load(const AshFormat *format, const char *path, AshProblems *problems) {
    AshError error;
    char *text = ash_file_read_text(path, &error);
    if (!text) problems_add_error(problems, &error);
    AshJson *root = text ? ash_format_parse(format, path, text, problems) : NULL;
    free(text);
    return root;
}

/* A file that is missing or is not JSON counts as current: there is nothing to protect. */
static int version_on_disk(const AshFormat *format, const char *path) {
    AshProblems ignored = {0};
    AshJson *root = ash_file_info(path).size > 0 ? ash_json_load(path, &ignored) : NULL;
    int version = root ? read_version(format, root) : current_version(format);
    ash_json_free(root);
    ash_problems_finish(&ignored, NULL);
    return version;
}

static bool back_up(const char *path, int version, AshError *error) {
    char *backup = path_for_backup(path, version);
    Bytes bytes = {0};
    bool done = file_read(path, MAX_TEXT_BYTES, &bytes, error) &&
                file_create_whole(backup, bytes.data, bytes.size, error);
    free(bytes.data);
    free(backup);
    return done;
}

bool ash_format_write(const AshFormat *format, const char *path, const char *text,
                      AshError *error) {
    int version = version_on_disk(format, path);
    if (version > current_version(format)) {
        return ash_fail(error, "%s: is from a newer Ashlar (version %d), and is left as it is",
                        path, version);
    }
    if (version < current_version(format) && !back_up(path, version, error)) return false;
    return ash_file_write(path, text, strlen(text), error);
}
