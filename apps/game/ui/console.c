/* The console: a line to type commands into, with history, completion and help, below the log. */
#include <math.h>
#include <stdio.h>
#include <string.h>

#include "ashlar/command.h"
#include "game/app_state.h"

enum { LOG_HEIGHT = 220, LINES_PER_NOTCH = 3, LINES_PER_PAGE = 10 };

void open_console(App *app) {
    Console *console = &app->console;
    console->line = (AshTextField){0};
    console->recalled = console->candidate = console->skipped = 0;
    app_show(app, SCREEN_CONSOLE);
}

/* Replies */

static void print_help(App *app, AshJson *entry) {
    AshError line;
    snprintf(line.message, sizeof line.message, "%s  –  %s", ash_json_string(entry, "usage", ""),
             ash_json_string(entry, "help", ""));
    messages_add(&app->messages, MESSAGE_QUIET, line.message);
}

/* Shows {"pos": [1, 2, 3]} as pos: [1, 2, 3]. */
static void print_member(App *app, const AshJson *member) {
    AshJsonWriter *writer = ash_json_start(ASH_JSON_ONE_LINE);
    ash_json_put_value(writer, NULL, member);
    char *text = ash_json_finish(writer), *end = text;
    for (const char *from = text; *from; from++)
        if (!strchr("\"{}", *from)) *end++ = *from;
    *end = '\0';
    app_tell(app, "%s: %s", ash_json_key(member), text);
    ash_free(text);
}

/* Returns whether the reply was help, which needs the console open to be read. */
static bool print_reply(App *app, const char *reply) {
    AshProblems problems = {0};
    AshJson *root = ash_json_parse("reply", reply, &problems);
    AshJson *commands = ash_json_get(root, "commands");
    bool is_help = commands || ash_json_get(root, "usage");
    for (int i = 0; i < ash_json_count(commands); i++) print_help(app, ash_json_at(commands, i));
    if (is_help && !commands) print_help(app, root);
    for (int i = 0; !is_help && i < ash_json_count(root); i++)
        print_member(app, ash_json_at(root, i));
    ash_json_free(root);
    ash_problems_finish(&problems, NULL);
    return is_help;
}

/* History */

static const AshTextField *past_line(const Console *console, int back) {
    return &console->history[(console->entered - back) % CONSOLE_HISTORY];
}

static void remember(Console *console, const char *line) {
    if (console->entered > 0 && strcmp(past_line(console, 1)->text, line) == 0) return;
    ash_text_field_set(&console->history[console->entered++ % CONSOLE_HISTORY], line);
}

static void recall(Console *console, int back) {
    if (back < 0 || back > console->entered || back > CONSOLE_HISTORY) return;
    if (console->recalled == 0) console->draft = console->line;
    console->line = back == 0 ? console->draft : *past_line(console, back);
    console->recalled = back;
    console->candidate = 0;
}

static void enter(App *app) {
    AshTextField line = app->console.line;
    char *reply = NULL, echo[sizeof line.text + 1];
    AshError error;
    bool stays_open = false;
    if (line.text[strspn(line.text, " ")]) {
        remember(&app->console, line.text);
        snprintf(echo, sizeof echo, "/%s", line.text);
        messages_add(&app->messages, MESSAGE_TYPED, echo);
    }
    if (!ash_commands_run(game_commands(app->game), line.text, &reply, &error)) {
        messages_add(&app->messages, MESSAGE_PROBLEM, error.message);
    } else if (reply) {
        stays_open = print_reply(app, reply);
    }
    ash_free(reply);
    if (stays_open) {
        open_console(app);
    } else {
        app_show(app, SCREEN_PLAY);
    }
}

/* Completion */

static void replace_word(Console *console, const AshCompletion *completion, int candidate,
                         size_t length, const char *ending) {
    char text[2 * sizeof console->line.text];
    snprintf(text, sizeof text, "%.*s%.*s%s", (int)completion->start, console->stem.text,
             (int)length, completion->candidates[candidate], ending);
    ash_text_field_set(&console->line, text);
}

/* Tab adds what all the candidates share, and after that goes through them one by one. */
static void complete(App *app) {
    Console *console = &app->console;
    if (console->candidate == 0) console->stem = console->line;
    AshCompletion *completion = ash_commands_complete(game_commands(app->game), console->stem.text);
    size_t typed = strlen(console->stem.text) - completion->start;
    if (completion->count == 1) {
        replace_word(console, completion, 0, strlen(completion->candidates[0]), " ");
    } else if (completion->count > 1 && completion->common_length > typed) {
        replace_word(console, completion, 0, completion->common_length, "");
    } else if (completion->count > 1) {
        int next = console->candidate++ % completion->count;
        replace_word(console, completion, next, strlen(completion->candidates[next]), "");
    }
    ash_free(completion);
}

static void draw_word(AshCanvas *canvas, AshRect *row, const char *word, AshColor color) {
    AshTextStyle style = {.size = 10, .color = color};
    float width = fminf(row->width, ash_canvas_text_width(canvas, word, style));
    if (width > GAP) ash_canvas_text(canvas, ash_rect_cut_left(row, width, 2 * GAP), word, style);
}

/* The usage of the command being typed, and below it what Tab offers. */
static void draw_hints(App *app, AshRect area) {
    AshCanvas *canvas = app->studio->canvas;
    const AshTheme *theme = ash_theme();
    const Console *console = &app->console;
    const AshTextField *line = console->candidate > 0 ? &console->stem : &console->line;
    AshCompletion *completion = ash_commands_complete(game_commands(app->game), line->text);
    AshRect row = ash_rect_cut_top(&area, LINE_HEIGHT, 0);
    if (completion->command) {
        char *usage = ash_command_usage(completion->command);
        draw_word(canvas, &row, usage, theme->accent);
        draw_word(canvas, &row, completion->command->help, theme->faint_text);
        ash_free(usage);
    } else {
        draw_word(canvas, &row,
                  "Tab completes, Up recalls, Page Up scrolls, and help lists the commands",
                  theme->faint_text);
    }
    bool cycling = console->candidate > 0 && completion->count > 0;
    int current = cycling ? (console->candidate - 1) % completion->count : -1;
    for (int i = current > 2 ? current - 2 : 0; i < completion->count && area.width > GAP; i++)
        draw_word(canvas, &area, completion->candidates[i],
                  i == current ? theme->accent : theme->text);
    ash_free(completion);
}

/* The screen */

static void scroll_log(App *app, int lines) {
    int last = messages_count(&app->messages) - 1;
    app->console.skipped = (int)fmax(0, fmin(app->console.skipped + lines, last));
}

static void handle_event(App *app) {
    Console *console = &app->console;
    AshEvent event = *ash_ui_event(app->ui);
    AshKey key = event.kind == ASH_EVENT_KEY_UP ? ASH_KEY_NONE : event.key;
    if (event.kind == ASH_EVENT_WHEEL) {
        scroll_log(app, (int)lroundf(event.y * LINES_PER_NOTCH));
    } else if (key == ASH_KEY_PAGE_UP || key == ASH_KEY_PAGE_DOWN) {
        scroll_log(app, key == ASH_KEY_PAGE_UP ? LINES_PER_PAGE : -LINES_PER_PAGE);
    } else if (key == ASH_KEY_UP || key == ASH_KEY_DOWN) {
        recall(console, console->recalled + (key == ASH_KEY_UP ? 1 : -1));
    } else if (key == ASH_KEY_TAB) {
        complete(app);
    } else if (ash_ui_key(app->ui, ASH_KEY_ENTER)) {
        enter(app);
    } else if (ash_ui_back(app->ui)) {
        app_show(app, SCREEN_PLAY);
    }
}

void console_screen(App *app) {
    AshCanvas *canvas = app->studio->canvas;
    Console *console = &app->console;
    AshRect screen = ash_canvas_bounds(canvas);
    AshRect bottom = ash_rect_cut_bottom(&screen, ROW_HEIGHT + 2 * LINE_HEIGHT + 2.5F * GAP, 0);
    ash_canvas_fill(canvas, bottom, ash_theme()->panel);
    bottom = ash_rect_inset(bottom, MARGIN - GAP, GAP);
    if (ash_ui_text_field(app->ui, ash_rect_cut_bottom(&bottom, ROW_HEIGHT, GAP / 2.0F),
                          &console->line, "Command")) {
        console->candidate = 0;
        /* From habit, people type the slash twice, or paste it. */
        if (console->line.text[0] == '/')
            ash_text_field_set(&console->line, console->line.text + 1);
    }
    draw_hints(app, ash_rect_inset(bottom, GAP, 0));

    messages_draw_log(&app->messages, canvas, ash_rect_cut_bottom(&screen, LOG_HEIGHT, 0),
                      console->skipped);
    handle_event(app);
}
