#include "base/library.h"

#include <dlfcn.h>
#include <link.h>
#include <string.h>

#include "base/files.h"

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

AshNames library_list_linked(void) {
    AshNames names = {0};
    void *handle = dlopen(NULL, RTLD_LAZY);
    const struct link_map *program = NULL;
    if (!handle || dlinfo(handle, RTLD_DI_LINKMAP, (void *)&program) != 0) return names;
    uintptr_t strings = 0;
    for (const ElfW(Dyn) *entry = program->l_ld; entry->d_tag != DT_NULL; entry++) {
        if (entry->d_tag == DT_STRTAB) strings = entry->d_un.d_ptr;
    }
    if (strings < program->l_addr) strings += program->l_addr; /* not every loader has done this */
    for (const ElfW(Dyn) *entry = program->l_ld; entry->d_tag != DT_NULL; entry++) {
        if (entry->d_tag == DT_NEEDED)
            names_add(&names, (const char *)(strings + entry->d_un.d_val));
    }
    dlclose(handle);
    return names;
}
