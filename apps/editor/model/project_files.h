/* The files of a project: listing them, bringing them in from outside, and new ones. */
#ifndef EDITOR_PROJECT_FILES_H
#define EDITOR_PROJECT_FILES_H

#include "editor/model/document.h"

typedef struct ProjectFile {
    char *path; /* within the project */
    AshFileKind kind;
    bool is_folder;
    int64_t size;
    double modified;
} ProjectFile;

/* Each folder comes before what it holds. Zero is an empty list. */
typedef struct ProjectFiles {
    LIST(ProjectFile) all;
    int revision; /* grows when a scan finds a difference */
    int document_revision;
    double next_scan;
} ProjectFiles;

/* Links that lead out are left out, with a warning unless `log` is NULL. */
void project_files_scan(ProjectFiles *files, const char *folder, Log *log);

/* Scans after the editor has changed a file, and otherwise now and then. */
void project_files_follow(ProjectFiles *files, const Document *document);
void project_files_free(ProjectFiles *files);

/* NULL if there is none. */
const ProjectFile *project_files_find(const ProjectFiles *files, const char *path);

AshFileKind file_kind_of(const char *path);
bool file_is_text(const char *path);

/* `from` is on disk. The copy joins the step of undo with that label. */
bool copy_into_project(Document *document, const char *label, const char *from, const char *path,
                       AshError *error);

/* Copies a file into the folder for its kind, as one step of undo, and a model's materials and
 * textures with it. Nothing is overwritten. Fills TEXT_SIZE bytes of `path` with its new place. */
bool import_file(Document *document, const char *on_disk, char *path, AshError *error);

/* Writes a script that turns its entity, in the language that its name ends with. */
bool create_script(Document *document, const char *path, AshError *error);

#endif
