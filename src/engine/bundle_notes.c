#include "engine/bundle_notes.h"

#include <string.h>

#include "base/files.h"
#include "base/library.h"
#include "base/memory.h"
#include "base/text.h"

const char BUNDLE_LAUNCHER[] =
    "#!/bin/sh\n"
    "# Starts the game. Options, such as --size 1280x720, are passed on; --help lists them.\n"
    "self=$(readlink -f -- \"$0\") || exit 1\n"
    "here=${self%/*}\n"
    "program=$here/bin/ashlar\n"
    "if [ ! -x \"$program\" ]; then\n"
    "    printf '%s is missing or may not be run; copy the whole folder again\\n' \"$program\" "
    ">&2\n"
    "    exit 1\n"
    "fi\n"
    "\n"
    "# The system's loader says which libraries it finds, and runs nothing.\n"
    "wanted=\n"
    "while read -r library rest; do\n"
    "    case $library in lib*) wanted=\"$wanted $library\" ;; esac\n"
    "done <\"$here/libraries.txt\"\n"
    "found=$(LD_TRACE_LOADED_OBJECTS=1 LD_PRELOAD=$wanted \"$program\" --version 2>&1)\n"
    "\n"
    "missing=\n"
    "while read -r library need package purpose; do\n"
    "    case $library in lib*) ;; *) continue ;; esac\n"
    "    case $found in *\"$library => \"*\"/$library (\"*) continue ;; esac\n"
    "    printf 'The %s library %s is missing (%s). On Debian and Ubuntu, install %s.\\n' \\\n"
    "        \"$need\" \"$library\" \"$purpose\" \"$package\" >&2\n"
    "    [ \"$need\" = optional ] || missing=yes\n"
    "done <\"$here/libraries.txt\"\n"
    "[ -z \"$missing\" ] || exit 1\n"
    "\n"
    "game=$here/game\n"
    "for pack in \"$here\"/packs/*; do\n"
    "    [ ! -d \"$pack\" ] || set -- \"$@\" --pack \"$pack\"\n"
    "done\n"
    "ASHLAR_DATA=$here/share/ashlar exec \"$program\" play \"$game\" \"$@\"\n";

/* By the start of the file's name. */
static const struct {
    const char *start, *package, *purpose;
} KNOWN_LIBRARIES[] = {
    {"libSDL2", "libsdl2-2.0-0", "the window and input"},
    {"libepoxy", "libepoxy0", "loads OpenGL"},
    {"libstb", "libstb0", "images"},
    {"libfontconfig", "libfontconfig1", "finds fonts"},
    {"libfreetype", "libfreetype6", "draws text"},
    {"libjansson", "libjansson4", "reads JSON"},
    {"libsqlite3", "libsqlite3-0", "saved worlds"},
    {"libzstd", "libzstd1", "compression"},
    {"libz.", "zlib1g", "compression"},
    {"liblua", "liblua5.4-0", "Lua scripts"},
    {"libstdc++", "libstdc++6", "the C++ library"},
    {"libgcc", "libgcc-s1", "the compiler's support"},
    {"libm.", "libc6", "mathematics"},
    {"libc.", "libc6", "the C library"},
    {"libGL.", "libgl1", "OpenGL"},
    {"libEGL.", "libegl1", "OpenGL on Wayland"},
    {"libopenal", "libopenal1", "sound"},
    {"libassimp", NULL, "3D models"},
    {"libpython", NULL, "Python scripts"},
};

static const char *const ASSIMP_EXTENSIONS[] = {".obj", ".gltf", ".glb", ".fbx"};

/* A scene or script may name a model that the base pack has. */
static bool names_a_model(const char *path) {
    char *text = ash_file_read_text(path, NULL);
    bool found = false;
    for (int i = 0; text && i < COUNT_OF(ASSIMP_EXTENSIONS); i++) {
        const char *extension = ASSIMP_EXTENSIONS[i];
        for (const char *at = text; !found && (at = strcasestr(at, extension)); at++)
            found = strspn(at + strlen(extension), "\"'") > 0;
    }
    free(text);
    return found;
}

void bundle_needs_add(BundleNeeds *needs, const char *path) {
    bool is_python = path_has_extension(path, ".py");
    needs->python |= is_python;
    for (int i = 0; i < COUNT_OF(ASSIMP_EXTENSIONS); i++)
        needs->models |= path_has_extension(path, ASSIMP_EXTENSIONS[i]);
    if (is_python || path_has_extension(path, ".lua") || path_has_extension(path, ".json"))
        needs->models = needs->models || names_a_model(path);
}

/* Debian's rule: libassimp.so.5 is in libassimp5, and libpython3.11.so.1.0 in libpython3.11. */
static char *usual_package(const char *file) {
    const char *suffix = strstr(file, ".so.");
    if (!suffix) return string_copy(file);
    bool has_version = suffix > file && strchr("0123456789", suffix[-1]);
    return string_format("%.*s%s", (int)(suffix - file), file,
                         has_version ? "" : suffix + strlen(".so."));
}

static void add_library(Text *text, const char *file, const char *need) {
    char *usual = usual_package(file);
    const char *package = usual, *purpose = "the runtime";
    for (int i = 0; i < COUNT_OF(KNOWN_LIBRARIES); i++) {
        if (strncmp(file, KNOWN_LIBRARIES[i].start, strlen(KNOWN_LIBRARIES[i].start)) != 0)
            continue;
        if (KNOWN_LIBRARIES[i].package) package = KNOWN_LIBRARIES[i].package;
        purpose = KNOWN_LIBRARIES[i].purpose;
    }
    text_add_format(text, "%-22s %-9s %-15s %s\n", file, need, package, purpose);
    free(usual);
}

char *bundle_list_libraries(BundleNeeds needs) {
    Text text = {0};
    text_add(&text, "# The system libraries that this game uses. ./run names any that is missing.\n"
                    "#\n# file                 need      Debian package  purpose\n");
    AshNames linked = library_list_linked();
    for (int i = 0; i < linked.count; i++) {
        if (strncmp(linked.items[i], "lib", strlen("lib")) == 0)
            add_library(&text, linked.items[i], "required");
    }
    ash_names_free(&linked);
    add_library(&text, "libGL.so.1", "required");
    if (needs.models) add_library(&text, ASSIMP_LIBRARY, "required");
#ifdef PYTHON_LIBRARY
    if (needs.python) add_library(&text, PYTHON_LIBRARY, "required");
#endif
    add_library(&text, "libEGL.so.1", "optional");
    add_library(&text, "libopenal.so.1", "optional");
    return text_take(&text);
}

char *bundle_readme(const char *game_name, BundleNeeds needs) {
    return string_format(
        "%s\n\n"
        "Start the game with ./run. The folder may be moved, and run may be linked to.\n"
        "`./run --help` lists options such as --size 1280x720 and --quality low.\n\n"
        "It needs Linux, OpenGL 3.3, a font, and the system libraries in libraries.txt;\n"
        "run names any that is missing. Progress is saved in ~/.local/share/ashlar/projects.\n"
        "%s\nMade with Ashlar " ASH_VERSION ".\n",
        game_name,
        needs.python
            ? "\nThe game has Python scripts, which can do anything that you can. They run "
              "only\nonce you have agreed, in the game.\n"
            : "");
}
