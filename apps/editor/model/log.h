/* Messages for the user, oldest first. Zero is an empty log. */
#ifndef EDITOR_LOG_H
#define EDITOR_LOG_H

#include "ashlar/json.h"
#include "game/list.h"

typedef enum LogLevel { LOG_INFO, LOG_COMMAND, LOG_WARNING, LOG_ERROR } LogLevel;

typedef struct LogEntry {
    LogLevel level;
    char *text; /* one line */
    char *file; /* on disk, or NULL */
    int line;
    int repeats;
} LogEntry;

typedef struct Log {
    LIST(LogEntry) entries;
    int added;  /* since the start, repeats and forgotten entries included */
    int faults; /* warnings and errors since it was last cleared */
} Log;

/* Text of several lines becomes several entries. `file` may be NULL. */
void log_add_at(Log *log, LogLevel level, const char *file, int line, const char *text);

/* Text that starts with "/path:line:" leads to that place. */
void log_add(Log *log, LogLevel level, const char *text);

/* Adds each as an error, and then does as ash_problems_finish. */
bool log_add_problems(Log *log, AshProblems *problems, AshError *error);

/* Also frees its memory. */
void log_clear(Log *log);

#endif
