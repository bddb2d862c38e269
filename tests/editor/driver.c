#include "editor/driver.h"

#include <string.h>

#include "ashlar/files.h"

enum { WIDTH = 1280, HEIGHT = 720 };

static const char *report_path;

int driver_start(void **state) {
    (void)state;
    desktop_start_sized(WIDTH, HEIGHT);
    report_path = scratch_path("widgets.txt");
    setenv("ASHLAR_EDITOR_PROBE", report_path, 1);
    setenv("ALSOFT_DRIVERS", "null", 1);
    scratch_file(
        "config/ashlar/editor.json",
        "{\"scale\": \"100%\", \"quality\": \"low\", \"resolution\": \"25%\", \"distance\": 32}");
    return 0;
}

Program *driver_launch(const char *project, const char *title) {
    Program *program = desktop_launch(project ? WORDS("edit", project) : WORDS("edit"));
    desktop_wait_for_title(title);
    return program;
}

static char *look(void) {
    ash_file_remove(report_path, NULL);
    PRESS("Pause");
    double start = ash_seconds();
    char *report;
    while (!(report = ash_file_read_text(report_path, NULL))) keep_waiting(start, "the editor");
    return report;
}

static bool matches(const char *path, const char *name) {
    size_t length = strlen(path), wanted = strlen(name);
    if (name[wanted - 1] == '*') return memmem(path, length, name, wanted - 1) != NULL;
    if (length < wanted || strcmp(path + length - wanted, name) != 0) return false;
    return length == wanted || path[length - wanted - 1] == '/';
}

/* Gives the middle of the first. */
static int count_in(const char *report, const char *name, Spot *spot) {
    char *lines = strdup(report), *rest = NULL;
    int count = 0;
    for (char *line = strtok_r(lines, "\n", &rest); line; line = strtok_r(NULL, "\n", &rest)) {
        int area[4];
        for (int i = 0; i < 4; i++) area[i] = (int)strtol(line, &line, 10);
        if (*line != ' ' || !matches(line + 1, name)) continue;
        if (count++ == 0) *spot = (Spot){area[0] + area[2] / 2, area[1] + area[3] / 2};
    }
    free(lines);
    return count;
}

int driver_count(const char *name) {
    char *report = look();
    int count = count_in(report, name, &(Spot){0});
    free(report);
    return count;
}

Spot driver_find(const char *name) {
    Spot spot = {0};
    for (double start = ash_seconds();; keep_waiting(start, name)) {
        char *report = look();
        int count = count_in(report, name, &spot);
        free(report);
        if (count > 0) return spot;
    }
}

static void move_and(Spot spot, const char *action) {
    char x[16], y[16];
    snprintf(x, sizeof x, "%d", spot.x);
    snprintf(y, sizeof y, "%d", spot.y);
    XDOTOOL("mousemove", x, y, action, "1");
}

void driver_click_at(Spot spot) {
    move_and(spot, "mousedown");
    XDOTOOL("mouseup", "1");
}

void driver_click(const char *name) {
    driver_click_at(driver_find(name));
}

/* Pressing a button that is already down sends nothing, so that only moves. */
void driver_drag(Spot from, Spot to) {
    move_and(from, "mousedown");
    move_and((Spot){(from.x + to.x) / 2, (from.y + to.y) / 2}, "mousedown");
    free(look());
    move_and(to, "mousedown");
    free(look());
    XDOTOOL("mouseup", "1");
}

void driver_fill(const char *name, const char *text) {
    driver_click(name);
    TYPE(text);
    PRESS("Return");
}
