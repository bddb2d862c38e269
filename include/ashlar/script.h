/* Lua and Python scripts, for the entities of a scene and for packs. See docs/scripting.md.
 *
 * A simulation runs these by itself; use this header to add functions and events of your own, or to
 * script a loop of your own. Use it from the scene's thread. A script that fails is stopped and
 * leaves a message; the others carry on. */
#ifndef ASHLAR_SCRIPT_H
#define ASHLAR_SCRIPT_H

#include "ashlar/canvas.h"
#include "ashlar/command.h"
#include "ashlar/scene.h"

typedef struct AshScripts AshScripts;

/* Values, as they pass between C and either language */

/* Each with the member of AshScriptValue that carries it. */
typedef enum AshScriptType {
    ASH_SCRIPT_NONE,
    ASH_SCRIPT_BOOL,      /* flag */
    ASH_SCRIPT_INTEGER,   /* number; a parameter rounds down, and fits an int32_t */
    ASH_SCRIPT_NUMBER,    /* number; finite in a parameter */
    ASH_SCRIPT_TEXT,      /* text */
    ASH_SCRIPT_VECTOR,    /* vector */
    ASH_SCRIPT_ENTITY,    /* entity; zero arrives as nil or None */
    ASH_SCRIPT_COMPONENT, /* entity and component; without an entity, the environment */
    ASH_SCRIPT_FUNCTION,  /* function: a number that the script's language gave it */
    ASH_SCRIPT_LIST,      /* items and count */
    ASH_SCRIPT_TABLE,     /* items, each with a key, and count */
    ASH_SCRIPT_ANY,       /* of parameters and results only */
} AshScriptType;

/* It owns nothing. */
typedef struct AshScriptValue {
    AshScriptType type;
    const char *key;
    __extension__ union { /* C++ has no anonymous structs of its own */
        bool flag;
        double number;
        const char *text;
        AshVec3 vector;
        int function;
        struct {
            AshEntity entity;
            AshComponent component;
        };
        struct {
            const struct AshScriptValue *items;
            int count;
        };
    };
} AshScriptValue;

/* The API table */

typedef struct AshScriptParameter {
    const char *name;
    AshScriptType type;
    bool optional; /* may be nil or None, and at the end left out */
} AshScriptParameter;

/* Shorthands for a table's rows: {"heal", "Its help.", heal, {ASH_NEEDS("health", INTEGER)}, ...}
 */
#define ASH_NEEDS(called, kind)                                                                    \
    { .name = (called), .type = ASH_SCRIPT_##kind }
#define ASH_MAY_TAKE(called, kind)                                                                 \
    { .name = (called), .type = ASH_SCRIPT_##kind, .optional = true }
#define ASH_GIVES(kind) .result = {.type = ASH_SCRIPT_##kind}
#define ASH_MAY_GIVE(kind) .result = {.type = ASH_SCRIPT_##kind, .optional = true}

typedef struct AshScriptCall {
    AshScripts *scripts;
    void *context;                   /* the extension's */
    const AshScriptValue *arguments; /* one for each parameter, of its type */
    AshScriptValue result;           /* what it points to is copied once the function returns */
} AshScriptCall;

typedef struct AshScriptFunction {
    const char *name;
    const char *help;
    bool (*run)(AshScriptCall *call, AshError *error); /* a failure is an error in the script */
    AshScriptParameter parameters[ASH_MAX_PARAMETERS]; /* up to the first without a name */
    AshScriptParameter result;                         /* needs no name */
    ASH_RESERVED(2);
} AshScriptFunction;

typedef struct AshScriptEvent {
    const char *name;
    const char *help;
    AshScriptParameter parameters[ASH_MAX_PARAMETERS];
    ASH_RESERVED(2);
} AshScriptEvent;

/* More functions for the `ashlar` module, and more events for `ashlar.on`. */
typedef struct AshScriptExtension {
    const char *title; /* of its part of the reference */
    const AshScriptFunction *functions;
    int function_count;
    const AshScriptEvent *events;
    int event_count;
    void *context;
    /* Called before ash_scripts_run_file, and after it has failed. Either may be NULL. */
    void (*remember)(void *context);
    void (*restore)(void *context);
    ASH_RESERVED(4);
} AshScriptExtension;

/* Running */

typedef struct AshScriptsDesc {
    AshScene *scene;            /* its packs and its world's hold the scripts */
    const AshInputState *input; /* may be NULL */
    AshCommands *commands;      /* gains `script` and the scripts' own commands; may be NULL */
    bool trust;                 /* Python runs without the user's consent being asked for */
    const AshScriptExtension *extensions; /* copied, but not the tables that they point to */
    int extension_count;
    double time_limit;   /* seconds of work in one callback, and five times it for a file; 1 */
    size_t memory_limit; /* bytes for each Lua file; 256 MiB */

    /* What ashlar.play_sound and ashlar.quit do; each may be NULL. So may `position`. */
    void (*play_sound)(void *context, const char *name, const AshVec3 *position);
    void (*quit)(void *context);
    void *context;
    ASH_RESERVED(8);
} AshScriptsDesc;

/* Runs each pack's init.lua and init.py. Entity scripts start in the first step. Destroy the
 * scripts before the scene, the command table and any window that they have drawn to. */
ASH_API AshScripts *ash_scripts_create(const AshScriptsDesc *desc);
ASH_API void ash_scripts_destroy(AshScripts *scripts); /* accepts NULL */

/* One step: reloads saved files, starts new entities' scripts, then runs timers and updates. */
ASH_API void ash_scripts_step(AshScripts *scripts);

/* Reloads saved files while no steps are taken. Cheap enough to call every frame. */
ASH_API void ash_scripts_reload_if_changed(AshScripts *scripts);

/* Hands the scene's collisions to the scripts. Call it after ash_scene_end_step. */
ASH_API void ash_scripts_collide(AshScripts *scripts);

/* Calls an event's handlers until one returns true, and says whether one did. */
ASH_API bool ash_scripts_emit(AshScripts *scripts, const char *event,
                              const AshScriptValue *arguments, int count);

/* The same for "block_placed", "block_broken" and "block_used". */
ASH_API bool ash_scripts_emit_block(AshScripts *scripts, const char *event, AshCell cell,
                                    AshBlock block);

/* Runs a file from anywhere on disk, as one step of undo. A failure changes nothing. */
ASH_API bool ash_scripts_run_file(AshScripts *scripts, const char *path, AshError *error);

/* Adds what the scripts show. While Python waits for consent, this also shows the question, and
 * ash_scripts_step takes the answer from the input. */
ASH_API void ash_scripts_draw_hud(AshScripts *scripts, AshCanvas *canvas);

/* Whether that question is on show. F9 and F10 answer it. */
ASH_API bool ash_scripts_are_asking(const AshScripts *scripts);

/* Something printed, or the error that stopped a script. */
typedef struct AshScriptMessage {
    bool is_error;
    char file[1024]; /* on disk; empty if there is none */
    int line;        /* from 1; 0 for the file as a whole */
    char text[1024]; /* that of an error starts with "file:line: " */
} AshScriptMessage;

/* Takes the oldest. */
ASH_API bool ash_scripts_take_message(AshScripts *scripts, AshScriptMessage *message);

/* Consent to run the Python in a pack's folder, kept among the user's settings. */
ASH_API bool ash_consent_given(const char *folder);
ASH_API bool ash_consent_set(const char *folder, bool given, AshError *error);

/* For tools */

/* The fields that an entity script declares, in order of name and with offsets of zero. `file` is
 * within the scene's packs. The scene is not touched, and no Python code is run. After a fault the
 * result is NULL. `fault` may be NULL. Free the result with ash_free. */
ASH_API AshComponentDesc *ash_script_fields(AshScene *scene, const char *file,
                                            AshScriptMessage *fault);

typedef enum AshReferenceKind {
    ASH_REFERENCE_MARKDOWN,
    ASH_REFERENCE_LUA,    /* annotations for the Lua language server */
    ASH_REFERENCE_PYTHON, /* a .pyi stub */
} AshReferenceKind;

/* Describes the API table with some extensions. Free the text with ash_free. */
ASH_API char *ash_script_reference(AshReferenceKind kind, const AshScriptExtension *extensions,
                                   int extension_count);

#endif
