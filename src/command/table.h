/* The inside of a command table. It belongs to its world's thread, and is sorted by name. */
#ifndef COMMAND_TABLE_H
#define COMMAND_TABLE_H

#include "ashlar/command.h"
#include "command/words.h"

typedef struct CommandEntry {
    const AshCommand *command;
    void *context;
} CommandEntry;

struct AshCommands {
    AshWorld *world;
    ARRAY(CommandEntry) entries;
};

/* Ignores letter case. The error suggests the nearest name. */
const CommandEntry *command_find(const AshCommands *commands, const char *name, AshError *error);

int command_parameter_count(const AshCommand *command);

/* How many words a parameter takes. */
int command_parameter_width(const AshParameter *parameter);

/* Reads the `count` words that follow a command's name. */
bool command_read_arguments(const AshCommands *commands, const AshCommand *command,
                            const Word *words, int count, AshArgument *arguments, AshError *error);

/* The commands that every table starts with. */
void command_add_queries(AshCommands *commands);
void command_add_edits(AshCommands *commands);
void command_add_exchanges(AshCommands *commands);

#define BOX_PARAMETER                                                                              \
    { .name = "X0 Y0 Z0 X1 Y1 Z1", .type = ASH_PARAMETER_BOX }
#define CELL_PARAMETER                                                                             \
    { .name = "X Y Z", .type = ASH_PARAMETER_CELL }

#endif
