/* Linked into sanitized programs, so that no library is ever unloaded. What a graphics driver keeps
 * in its own variables would otherwise show as a leak, from a module that no longer has a name. */
#include <dlfcn.h>

__attribute__((visibility("default"))) int dlclose(void *handle) {
    (void)handle;
    return 0;
}
