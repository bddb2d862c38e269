#include "base/library.h"

#include <dlfcn.h>
#include <string.h>

bool library_load(const char *file, const LibraryFunction *functions, int count, AshError *error) {
    void *library = dlopen(file, RTLD_LAZY | RTLD_NODELETE);
    if (!library) return ash_fail(error, "%s", dlerror());
    bool complete = true;
    for (int i = 0; i < count && complete; i++) {
        void *address = dlsym(library, functions[i].name);
        memcpy(functions[i].pointer, &address, sizeof address);
        complete = address || ash_fail(error, "%s has no %s", file, functions[i].name);
    }
    dlclose(library);
    return complete;
}

void library_share(const char *file) {
    void *library = dlopen(file, RTLD_LAZY | RTLD_NOLOAD | RTLD_GLOBAL);
    if (library) dlclose(library);
}
