/* Stands in for the python_ files in a build without Python. */
#include "script/script.h"

#ifndef PYTHON_LIBRARY
static bool refuse(Script *script, const char *source, bool only_fields) {
    (void)source, (void)only_fields;
    return script_blame(script, NULL, 0, "this program was built without Python");
}

const Language python_language = {.extension = ".py", .open = refuse};
#endif
