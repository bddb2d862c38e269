/* The files that Assimp sees: read through the model's source, and decoded if they are text. */
#include "formats/model_assimp.h"

#include <assimp/cfileio.h>
#include <assimp/postprocess.h>
#include <string.h>

#include "base/text.h"

enum { MAX_FILES = 256 };

/* Assimp opens a file several times, so each is kept until the import ends. */
typedef struct Shelf {
    const ModelSource *source;
    AshNames names;
    ARRAY(Bytes) files;
    size_t total_bytes;
    bool has_materials;
    AshError first_fault; /* of a file that could not be read */
} Shelf;

typedef struct OpenFile {
    struct aiFile callbacks; /* first, so that Assimp's pointer is also one to the whole */
    Bytes bytes;
    size_t position;
} OpenFile;

static size_t read_items(struct aiFile *handle, char *buffer, size_t size, size_t count) {
    OpenFile *file = (OpenFile *)handle;
    size_t available = size ? (file->bytes.size - file->position) / size : 0;
    if (count > available) count = available;
    if (count > 0) memcpy(buffer, file->bytes.data + file->position, size * count);
    file->position += size * count;
    return count;
}

static size_t tell(struct aiFile *handle) {
    return ((OpenFile *)handle)->position;
}

static size_t measure(struct aiFile *handle) {
    return ((OpenFile *)handle)->bytes.size;
}

static enum aiReturn seek(struct aiFile *handle, size_t offset, enum aiOrigin origin) {
    OpenFile *file = (OpenFile *)handle;
    if (origin != aiOrigin_SET)
        offset += origin == aiOrigin_CUR ? file->position : file->bytes.size;
    if (offset > file->bytes.size) return aiReturn_FAILURE;
    file->position = offset;
    return aiReturn_SUCCESS;
}

static bool decode_if_text(const char *name, Bytes *bytes, AshError *error) {
    if (!path_has_extension(name, ".obj") && !path_has_extension(name, ".mtl") &&
        !path_has_extension(name, ".gltf"))
        return true;
    char *text = text_decode(name, bytes->data, bytes->size, error);
    free(bytes->data);
    *bytes = (Bytes){(uint8_t *)text, text ? strlen(text) : 0};
    return text != NULL;
}

/* The file's place on the shelf, or -1. */
static int shelve(Shelf *shelf, const char *name) {
    int index = names_find(&shelf->names, name);
    if (index >= 0) return index;
    AshError *fault = shelf->first_fault.message[0] ? NULL : &shelf->first_fault;
    if (shelf->files.count == MAX_FILES || shelf->total_bytes > MAX_MODEL_BYTES) {
        ash_fail(fault, "the model's files are too many or too large");
        return -1;
    }
    Bytes bytes;
    if (!model_source_read(shelf->source, name, &bytes, fault) ||
        !decode_if_text(name, &bytes, fault))
        return -1;
    names_add(&shelf->names, name);
    ARRAY_PUSH(shelf->files, bytes);
    shelf->total_bytes += bytes.size;
    shelf->has_materials |= path_has_extension(name, ".mtl");
    return shelf->files.count - 1;
}

static struct aiFile *open_file(struct aiFileIO *system, const char *name, const char *mode) {
    Shelf *shelf = (Shelf *)system->UserData;
    int index = mode[0] == 'r' ? shelve(shelf, name) : -1;
    if (index < 0) return NULL;
    OpenFile *file = NEW(OpenFile);
    file->callbacks = (struct aiFile){
        .ReadProc = read_items, .TellProc = tell, .FileSizeProc = measure, .SeekProc = seek};
    file->bytes = shelf->files.items[index];
    return &file->callbacks;
}

static void close_file(struct aiFileIO *system, struct aiFile *file) {
    (void)system;
    free(file);
}

static void report(const AssimpImport *import, const Shelf *shelf) {
    const char *path = import->source->path, *fault = shelf->first_fault.message;
    if (!import->scene && shelf->files.count == 0) {
        ash_fail(import->error, "%s", fault);
    } else if (!import->scene) {
        const char *cause = fault[0] ? fault : import->library.last_error();
        if (strcmp(cause, "std::bad_alloc") == 0) cause = "there is not enough memory for it";
        ash_fail(import->error, "%s: the model cannot be read: %.*s", path,
                 (int)strcspn(cause, "\r\n"), cause);
    } else if (fault[0] && !shelf->has_materials && path_has_extension(path, ".obj")) {
        char *warning = string_format("%s: its materials are missing: %s", path, fault);
        names_add(&import->model->warnings, warning);
        free(warning);
    }
}

void assimp_load_scene(AssimpImport *import) {
    const unsigned steps = aiProcess_ValidateDataStructure | aiProcess_Triangulate |
                           aiProcess_GenNormals | aiProcess_JoinIdenticalVertices |
                           aiProcess_SortByPType | aiProcess_TransformUVCoords | aiProcess_FlipUVs |
                           aiProcess_GlobalScale;
    Shelf shelf = {.source = import->source};
    struct aiFileIO system = {open_file, close_file, (aiUserData)&shelf};
    const char *name = model_last_name(import->source->path);
    shelve(&shelf, name);
    if (shelf.files.count > 0) {
        const char *excess = assimp_screen(name, shelf.files.items[0]);
        if (excess) ash_fail(&shelf.first_fault, "%s", excess);
        if (!excess) import->scene = import->library.import(name, steps, &system);
    }
    report(import, &shelf);
    for (int i = 0; i < shelf.files.count; i++) free(shelf.files.items[i].data);
    free(shelf.files.items);
    ash_names_free(&shelf.names);
}
