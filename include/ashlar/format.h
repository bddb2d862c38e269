/* JSON files that carry a version. A newer one is refused; an older one is brought up to date in
 * memory, and its file is backed up before it is first written over. */
#ifndef ASHLAR_FORMAT_H
#define ASHLAR_FORMAT_H

#include "ashlar/json.h"

/* Turns the text of one version into that of the next, usually with ash_json_edit, whose result it
 * may return. NULL is a failure. */
typedef char *(*AshMigration)(const char *text, AshError *error);

typedef struct AshFormat {
    const char *name;        /* for messages: "scene" */
    const char *version_key; /* "version"; a file without it has version 1 */
    /* The first leads from version 1 to 2. A change of format is a new one at the end. */
    const AshMigration *migrations;
    int migration_count;
    ASH_RESERVED(4);
} AshFormat;

/* Writes the current version, as a member of the outermost object. */
ASH_API void ash_format_put_version(const AshFormat *format, AshJsonWriter *writer);

/* As ash_json_load and ash_json_parse. The result is of the current version, or NULL. */
ASH_API AshJson *ash_format_load(const AshFormat *format, const char *path, AshProblems *problems);
ASH_API AshJson *ash_format_parse(const AshFormat *format, const char *name, const char *text,
                                  AshProblems *problems);

/* As ash_file_write. Refuses to replace a newer file, and first copies an older one to PATH.vN. */
ASH_API bool ash_format_write(const AshFormat *format, const char *path, const char *text,
                              AshError *error);

#endif
