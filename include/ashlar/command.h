/* The command table behind the console, `ashlar exec` and scripts.
 *
 * A command is data: a name, typed parameters and a line of help. Parsing, range checks, help and
 * completion all derive from that, so a command's function sees only valid values. Use a table
 * from its world's thread. */
#ifndef ASHLAR_COMMAND_H
#define ASHLAR_COMMAND_H

#include "ashlar/json.h"
#include "ashlar/world.h"

typedef struct AshCommands AshCommands;

/* Each says which field of AshArgument it fills. */
typedef enum AshParameterType {
    ASH_PARAMETER_TEXT,     /* text: one word, or anything in quotes */
    ASH_PARAMETER_INTEGER,  /* integer */
    ASH_PARAMETER_NUMBER,   /* number: always finite */
    ASH_PARAMETER_CHOICE,   /* integer: an index in `choices` */
    ASH_PARAMETER_POINT,    /* point: three numbers, within the world's X and Z bounds */
    ASH_PARAMETER_CELL,     /* cell: three integers, inside the world */
    ASH_PARAMETER_BOX,      /* box: two cells, checked by ash_world_check_box */
    ASH_PARAMETER_BLOCK,    /* block, and text as it was typed */
    ASH_PARAMETER_COMMAND,  /* text: the name of a command in the table */
    ASH_PARAMETER_ITEM,     /* text: the name of an item, as ash_item_find gives it */
    ASH_PARAMETER_CREATURE, /* text: the name of a kind of creature */
} AshParameterType;

typedef struct AshParameter {
    const char *name; /* as help shows it: "HOUR", "X Y Z" */
    AshParameterType type;
    double min, max;            /* of an integer or a number, inclusive; both 0: any */
    const char *const *choices; /* ends with NULL */
    bool optional;              /* only at the end */
    ASH_RESERVED(2);
} AshParameter;

typedef struct AshArgument {
    bool given;
    const char *text; /* lasts until the command returns */
    int64_t integer;
    double number;
    AshVec3 point;
    AshCell cell;
    AshBox box;
    AshBlock block;
} AshArgument;

typedef struct AshCall {
    AshWorld *world;
    void *context;                /* as given to ash_commands_add */
    const AshArgument *arguments; /* one for each parameter */
    AshJsonWriter *reply;         /* inside an open object, for the command to add to */
} AshCall;

enum { ASH_MAX_PARAMETERS = 8 };

typedef struct AshCommand {
    const char *name;
    const char *help; /* one short sentence */
    /* After a failure it must have changed nothing. */
    bool (*run)(AshCall *call, AshError *error);
    AshParameter parameters[ASH_MAX_PARAMETERS]; /* up to the first without a name */
} AshCommand;

/* A table with the world's own commands: get, set, fill, replace, count, dump, hash, height, ray,
 * undo, redo and help. Destroy it before closing the world.
 * Without a world it has only help, and takes no command with a block or an item. */
ASH_API AshCommands *ash_commands_create(AshWorld *world);
ASH_API void ash_commands_destroy(AshCommands *commands); /* accepts NULL */

/* `list` must outlive the table. A command replaces an earlier one of the same name. */
ASH_API void ash_commands_add(AshCommands *commands, const AshCommand *list, int count,
                              void *context);

/* Takes out one command of a list that was added. False if it is not in the table. */
ASH_API bool ash_commands_remove(AshCommands *commands, const AshCommand *command);

/* Runs one line. `*reply` becomes one line of JSON without a line end, which the caller frees with
 * ash_free: {"error": "..."} after a failure, and NULL for a blank line or a # comment. `reply`
 * may be NULL. */
ASH_API bool ash_commands_run(AshCommands *commands, const char *line, char **reply,
                              AshError *error);

/* The commands in order of name. */
ASH_API int ash_commands_count(const AshCommands *commands);
ASH_API const AshCommand *ash_commands_at(const AshCommands *commands, int index);

/* Such as "fill X0 Y0 Z0 X1 Y1 Z1 BLOCK". The caller frees it with ash_free. */
ASH_API char *ash_command_usage(const AshCommand *command);

typedef struct AshCompletion {
    const AshCommand *command; /* the one being typed, once its name is whole; or NULL */
    size_t start;              /* a candidate replaces the line from this byte on */
    size_t common_length;      /* bytes that all candidates begin with */
    int count;
    const char **candidates; /* sorted; they last as long as the world's content */
} AshCompletion;

/* What the last word of `line` could become. The caller frees the result with ash_free. */
ASH_API AshCompletion *ash_commands_complete(const AshCommands *commands, const char *line);

#endif
