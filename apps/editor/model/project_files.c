#include "editor/model/project_files.h"

#include "ashlar/model.h"

#define SCAN_SECONDS 1.0
#define IMPORT "Import" /* its step of undo */

enum { MAX_DEPTH = 8, MAX_FILES = 20000 };

static bool ends_with_any(const char *path, const char *const *endings) {
    while (*endings && !text_ends_with(path, *endings)) endings++;
    return *endings != NULL;
}

#define ENDS_WITH(path, ...) ends_with_any(path, TEXTS(__VA_ARGS__))

AshFileKind file_kind_of(const char *path) {
    if (ENDS_WITH(path, ".png", ".jpg", ".jpeg", ".tga", ".bmp")) return ASH_FILE_IMAGE;
    if (ENDS_WITH(path, ".lua", ".py")) return ASH_FILE_SCRIPT;
    if (ENDS_WITH(path, ".ogg", ".wav")) return ASH_FILE_SOUND;
    if (ENDS_WITH(path, ".json") && strncasecmp(path, "scenes/", strlen("scenes/")) == 0)
        return ASH_FILE_SCENE;
    return ash_is_model_path(path) ? ASH_FILE_MODEL : ASH_FILE_ANY;
}

bool file_is_text(const char *path) {
    return ENDS_WITH(path, ".lua", ".py", ".pyi", ".json", ".glsl", ".md", ".txt", ".mtl", ".csv");
}

/* Listing */

typedef struct Scan {
    const char *root;
    ProjectFiles *found;
    Log *log;
} Scan;

/* `folder` is known to be inside, so only a link in it can lead out. */
static void scan_folder(const Scan *scan, const char *folder, int depth) {
    const char *on_disk = JOINED(scan->root, folder);
    AshNames names = ash_folder_list(on_disk);
    for (int i = 0; i < names.count && scan->found->all.count < MAX_FILES; i++) {
        const char *path = JOINED(folder, names.items[i]);
        AshFileInfo info = ash_file_info(JOINED(on_disk, names.items[i]));
        AshError error;
        if (info.is_link && !WITHIN(scan->root, path, &error)) {
            if (scan->log) log_add(scan->log, LOG_WARNING, error.message);
            continue;
        }
        AshFileKind kind = info.is_folder ? ASH_FILE_ANY : file_kind_of(path);
        *LIST_ADD(scan->found->all) =
            (ProjectFile){text_duplicate(path), kind, info.is_folder, info.size, info.modified};
        if (info.is_folder && depth < MAX_DEPTH) scan_folder(scan, path, depth + 1);
    }
    ash_names_free(&names);
}

static bool lists_same(const ProjectFiles *a, const ProjectFiles *b) {
    if (a->all.count != b->all.count) return false;
    for (int i = 0; i < a->all.count; i++) {
        const ProjectFile *first = &a->all.items[i], *second = &b->all.items[i];
        if (first->modified != second->modified || strcmp(first->path, second->path) != 0)
            return false;
    }
    return true;
}

void project_files_scan(ProjectFiles *files, const char *folder, Log *log) {
    enum { REST_TO_WORK = 50 }; /* so that a huge project is scanned less often */
    double start = ash_seconds();
    ProjectFiles found = {0};
    scan_folder(&(Scan){folder, &found, log}, "", 0);
    found.revision = files->revision + !lists_same(files, &found);
    found.next_scan = ash_seconds() + SCAN_SECONDS + REST_TO_WORK * (ash_seconds() - start);
    project_files_free(files);
    *files = found;
}

void project_files_follow(ProjectFiles *files, const Document *document) {
    if (files->document_revision == document->file_revision && ash_seconds() < files->next_scan)
        return;
    project_files_scan(files, document->folder, NULL);
    files->document_revision = document->file_revision;
}

void project_files_free(ProjectFiles *files) {
    for (int i = 0; i < files->all.count; i++) free(files->all.items[i].path);
    free(files->all.items);
    *files = (ProjectFiles){0};
}

const ProjectFile *project_files_find(const ProjectFiles *files, const char *path) {
    for (int i = 0; i < files->all.count; i++) {
        if (strcmp(files->all.items[i].path, path) == 0) return &files->all.items[i];
    }
    return NULL;
}

/* Importing */

bool copy_into_project(Document *document, const char *label, const char *from, const char *path,
                       AshError *error) {
    size_t size;
    void *bytes = ash_file_read(from, &size, error);
    bool copied = bytes && document_write_file(document, label, path, bytes, size, error);
    ash_free(bytes);
    return copied;
}

/* FOLDER/NAME, with a number before the name's ending if that is taken. */
static void find_free_path(const Document *document, const char *folder, const char *name,
                           char *path) {
    const char *ending = strchrnul(name, '.');
    text_print(path, "%s/%s", folder, name);
    for (int number = 2; info_within(document->folder, path).exists; number++)
        text_print(path, "%s/%.*s_%d%s", folder, (int)(ending - name), name, number, ending);
}

/* A model that is several files gets a folder of its own, in which they keep their places. */
static bool import_parts(Document *document, const AshNames *parts, char *path, AshError *error) {
    const char *model = parts->items[0], *name = file_name_of(model);
    size_t shared = (size_t)(name - model);
    for (int i = 1; i < parts->count; i++) {
        while (strncmp(model, parts->items[i], shared) != 0 || model[shared - 1] != '/') shared--;
    }
    char folder[TEXT_SIZE];
    find_free_path(document, "models", STEM_OF(name), folder);
    text_print(path, "%s/%s", folder, model + shared);
    for (int i = 0; i < parts->count; i++) {
        const char *part = parts->items[i];
        if (!copy_into_project(document, IMPORT, part, JOINED(folder, part + shared), error))
            return false;
    }
    return true;
}

static bool import_model(Document *document, const char *on_disk, char *path, AshError *error) {
    AshModelInfo info;
    if (!ash_model_inspect(on_disk, &info, error)) return false;
    bool copied = info.files.count > 1 ? import_parts(document, &info.files, path, error)
                                       : copy_into_project(document, IMPORT, on_disk, path, error);
    ash_model_info_free(&info);
    return copied;
}

bool import_file(Document *document, const char *on_disk, char *path, AshError *error) {
    static const char *const FOLDERS[] = {
        [ASH_FILE_ANY] = "files",      [ASH_FILE_IMAGE] = "images", [ASH_FILE_MODEL] = "models",
        [ASH_FILE_SCRIPT] = "scripts", [ASH_FILE_SOUND] = "sounds", [ASH_FILE_SCENE] = "scenes"};
    if (ash_file_info(on_disk).is_folder)
        return ash_fail(error, "%s is a folder; import the files in it", on_disk);
    const char *within = document_within(document, on_disk);
    if (within && check_project_path(within, NULL) && ON_DISK(document, within, NULL)) {
        text_print(path, "%s", within);
        return true;
    }
    AshFileKind kind = file_kind_of(on_disk);
    document_end_step(document);
    find_free_path(document, FOLDERS[kind], file_name_of(on_disk), path);
    bool copied = kind == ASH_FILE_MODEL
                      ? import_model(document, on_disk, path, error)
                      : copy_into_project(document, IMPORT, on_disk, path, error);
    if (!copied) document_cancel_step(document);
    return copied;
}

/* New scripts */

static const char LUA_SCRIPT[] =
    "-- Fields show in the inspector, and each entity has its own values.\n"
    "fields = { speed = 90 }\n"
    "\n"
    "function start(self)\n"
    "end\n"
    "\n"
    "function update(self, dt)\n"
    "    self.entity:rotate(0, self.speed * dt, 0)\n"
    "end\n";

static const char PYTHON_SCRIPT[] =
    "# Fields show in the inspector, and each entity has its own values.\n"
    "fields = {\"speed\": 90}\n"
    "\n\n"
    "def start(self):\n"
    "    pass\n"
    "\n\n"
    "def update(self, dt):\n"
    "    self.entity.rotate(0, self.speed * dt, 0)\n";

bool create_script(Document *document, const char *path, AshError *error) {
    if (file_kind_of(path) != ASH_FILE_SCRIPT)
        return ash_fail(error, "the name of a script ends with .lua or .py");
    if (!document_check_free(document, path, error)) return false;
    const char *text = text_ends_with(path, ".py") ? PYTHON_SCRIPT : LUA_SCRIPT;
    return document_write_file(document, "New script", path, text, strlen(text), error);
}
