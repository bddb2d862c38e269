/* What the program prints: results to standard output, all else to standard error. */
#include <stdarg.h>
#include <stdio.h>
#include <string.h>

#include "ashlar/process.h"
#include "cli.h"

#define PREFIX "ashlar: "

enum { NO_PROGRESS = -1, MAX_MESSAGE_BYTES = 4096 };

/* What the terminal's last line shows. */
static int shown_percent = NO_PROGRESS;

static void wipe_progress(void) {
    if (shown_percent != NO_PROGRESS) fputs("\r\033[K", stderr);
    shown_percent = NO_PROGRESS;
}

void cli_progress(const char *what, double fraction) {
    int percent = fraction > 0 ? (int)(fraction * 100) : 0;
    if (percent >= 100) {
        wipe_progress();
    } else if (percent != shown_percent && ash_process_reports_to_terminal()) {
        fprintf(stderr, "\r%s %d%%\033[K", what, percent);
        shown_percent = percent;
    }
}

/* Stays one line, whatever a file name or an argument holds. */
ASH_PRINTF(3, 0)
static void print_text(FILE *stream, const char *start, const char *format, va_list arguments,
                       const char *end) {
    char text[MAX_MESSAGE_BYTES];
    vsnprintf(text, sizeof text, format, arguments);
    for (char *character = text; *character; character++) {
        if ((unsigned char)*character < ' ') *character = ' ';
    }
    wipe_progress();
    fprintf(stream, "%s%s%s\n", start, text, end);
}

void cli_print_line(FILE *stream, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    print_text(stream, "", format, arguments, "");
    va_end(arguments);
}

void cli_note(const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    print_text(stderr, PREFIX, format, arguments, "");
    va_end(arguments);
}

int cli_fail(const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    print_text(stderr, PREFIX, format, arguments, "");
    va_end(arguments);
    return CLI_FAILED;
}

int cli_wrong_usage(const Cli *cli, const char *format, ...) {
    const char *name = cli->subcommand ? cli->subcommand->name : "";
    char advice[128];
    snprintf(advice, sizeof advice, " (see ashlar %s%s--help)", name, *name ? " " : "");
    va_list arguments;
    va_start(arguments, format);
    print_text(stderr, PREFIX, format, arguments, advice);
    va_end(arguments);
    return CLI_WRONG_USAGE;
}

int cli_report_problems(AshProblems *problems) {
    for (int i = 0; i < problems->count; i++) cli_fail("%s", problems->items[i].message);
    return ash_problems_finish(problems, NULL) ? CLI_DONE : CLI_FAILED;
}

void cli_print_json(AshJsonWriter *writer) {
    char *text = ash_json_finish(writer);
    wipe_progress();
    fputs(text, stdout);
    if (!*text || text[strlen(text) - 1] != '\n') putchar('\n');
    fflush(stdout);
    ash_free(text);
}
