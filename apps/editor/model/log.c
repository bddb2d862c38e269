#include "editor/model/log.h"

#include "editor/model/text.h"

enum { MAX_ENTRIES = 4000 }; /* then the older half is forgotten */

static void forget_oldest(Log *log, int count) {
    if (count == 0) return;
    LogEntry *entries = log->entries.items;
    for (int i = 0; i < count; i++) {
        free(entries[i].text);
        free(entries[i].file);
    }
    log->entries.count -= count;
    memmove(entries, entries + count, (size_t)log->entries.count * sizeof *entries);
}

static void add_line(Log *log, LogLevel level, const char *file, int line, const char *text) {
    log->added++;
    LogEntry *last = log->entries.count > 0 ? &log->entries.items[log->entries.count - 1] : NULL;
    if (last && last->level == level && strcmp(last->text, text) == 0) {
        last->repeats++;
        return;
    }
    if (log->entries.count == MAX_ENTRIES) forget_oldest(log, MAX_ENTRIES / 2);
    *LIST_ADD(log->entries) =
        (LogEntry){level, text_duplicate(text), text_duplicate(file), line, 0};
}

void log_add_at(Log *log, LogLevel level, const char *file, int line, const char *text) {
    log->faults += level >= LOG_WARNING;
    do {
        int length = (int)strcspn(text, "\n");
        add_line(log, level, file, line, FORMAT("%.*s", length, text));
        text += length + (text[length] == '\n');
    } while (*text);
}

void log_add(Log *log, LogLevel level, const char *text) {
    const char *colon = *text == '/' ? strchr(text, ':') : NULL;
    char *end = NULL;
    long line = colon ? strtol(colon + 1, &end, 10) : 0;
    bool has_place = line > 0 && line <= INT32_MAX && *end == ':';
    const char *file = has_place ? FORMAT("%.*s", (int)(colon - text), text) : NULL;
    log_add_at(log, level, file, has_place ? (int)line : 0, text);
}

bool log_add_problems(Log *log, AshProblems *problems, AshError *error) {
    for (int i = 0; i < problems->count; i++) {
        const AshProblem *problem = &problems->items[i];
        log_add_at(log, LOG_ERROR, problem->file, problem->line, problem->message);
    }
    return ash_problems_finish(problems, error);
}

void log_clear(Log *log) {
    forget_oldest(log, log->entries.count);
    free(log->entries.items);
    *log = (Log){.added = log->added};
}
