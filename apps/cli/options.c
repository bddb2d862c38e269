/* The options that subcommands share, and the reading of an option's value. */
#include <limits.h>
#include <stdio.h>
#include <string.h>

#include "ashlar/parse.h"
#include "frame.h"

const CliOption cli_global_options[CLI_MAX_OPTIONS] = {
    [GLOBAL_THREADS] = {"--threads", CLI_INTEGERS, "N",
                        "worker threads (default: one for each core)", .min = 1, .max = 256},
    [GLOBAL_PACK] = {"--pack", CLI_TEXT, "DIR",
                     .help = "lay a pack over the others; may be repeated"},
    [GLOBAL_TRUST] = {"--trust", CLI_FLAG,
                      .help = "let Python run, and a world read the packs it asks for"},
    [GLOBAL_HELP] = {"--help", CLI_FLAG, .help = "show this help", .alias = "-h"},
    [GLOBAL_VERSION] = {"--version", CLI_FLAG, .help = "show the version"},
};

enum { POSITION, LOOK, TIME, SIZE, FOV, DISTANCE, HORIZON, QUALITY, GL };

const CliOption cli_view_options[CLI_MAX_OPTIONS] = {
    [POSITION] = {"--pos", CLI_NUMBERS, "X,Y,Z", "where the eye is; Y is up", .min = -ASH_MAX_XZ,
                  .max = ASH_MAX_XZ + 1},
    [LOOK] = {"--look", CLI_NUMBERS, "YAW,PITCH",
              .help = "degrees; yaw 0 faces -Z and 90 faces +X"},
    [TIME] = {"--time", CLI_NUMBERS, "HOUR", "hold the clock; 12 is noon", .max = 24},
    [SIZE] = {"--size", CLI_INTEGERS, "WxH", "the size in pixels", .min = 1, .max = 16384},
    [FOV] = {"--fov", CLI_NUMBERS, "DEGREES", "vertical field of view", .min = 1, .max = 179},
    [DISTANCE] = {"--distance", CLI_INTEGERS, "BLOCKS", "radius drawn in full detail", .min = 1,
                  .max = 4096},
    [HORIZON] = {"--horizon", CLI_INTEGERS, "BLOCKS", "radius drawn in less detail; 0 for none",
                 .max = 32768},
    [QUALITY] = {"--quality", CLI_CHOICE, "low|medium|high",
                 .help = "low drops shadows, MSAA and reflections"},
    [GL] = {"--gl", CLI_CHOICE, "core|es", .help = "OpenGL 3.3 core or OpenGL ES 3.0"},
};

ViewOptions cli_view_from(const CliValue *values) {
    const double *position = values[POSITION].numbers;
    return (ViewOptions){
        .has_position = values[POSITION].given,
        .has_look = values[LOOK].given,
        .has_time = values[TIME].given,
        .has_size = values[SIZE].given,
        .has_fov = values[FOV].given,
        .has_distance = values[DISTANCE].given,
        .has_horizon = values[HORIZON].given,
        .has_quality = values[QUALITY].given,
        .has_gl = values[GL].given,
        .position = {position[0], position[1], position[2]},
        .yaw = values[LOOK].numbers[0],
        .pitch = values[LOOK].numbers[1],
        .hour = values[TIME].numbers[0],
        .fov = values[FOV].numbers[0],
        .width = values[SIZE].integers[0],
        .height = values[SIZE].integers[1],
        .distance = values[DISTANCE].integers[0],
        .horizon = values[HORIZON].integers[0],
        .quality = values[QUALITY].integers[0],
        .gl_es = values[GL].integers[0] == 1,
    };
}

int cli_option_count(const CliOption options[CLI_MAX_OPTIONS]) {
    int count = 0;
    while (count < CLI_MAX_OPTIONS && options[count].name) count++;
    return count;
}

const char *cli_short_name(const CliOption *option) {
    return option->alias ? option->alias : option->name;
}

static int count_parts(const char *text, const char *separators) {
    int count = 1;
    for (; *text; text++) count += strchr(separators, *text) != NULL;
    return count;
}

static bool read_number(const CliOption *option, const char *text, CliValue *value, int index,
                        AshError *error) {
    if (option->type == CLI_NUMBERS) {
        return ash_parse_number(text, option->min, option->max, &value->numbers[index], error);
    }
    bool bounded = option->min != 0 || option->max != 0;
    int64_t integer = 0;
    if (!ash_parse_integer(text, bounded ? option->min : INT_MIN, bounded ? option->max : INT_MAX,
                           &integer, error)) {
        return false;
    }
    value->integers[index] = (int)integer;
    value->numbers[index] = (double)integer;
    return true;
}

static bool read_numbers(const CliOption *option, CliValue *value, AshError *error) {
    int count = count_parts(option->value, ",x");
    const char *separators = count == 1 ? "" : strchr(option->value, ',') ? "," : "xX";
    const char *part = value->text;
    char number[64];
    if (count_parts(part, separators) != count) {
        return ash_fail(error, "%s takes %s, not \"%s\"", option->name, option->value, part);
    }
    for (int i = 0; i < count; i++) {
        part += strspn(part, " ");
        size_t length = strcspn(part, separators);
        if (length >= sizeof number) return ash_fail(error, "%s is too long", option->name);
        snprintf(number, sizeof number, "%.*s", (int)length, part);
        if (!read_number(option, number, value, i, error)) {
            return ash_fail(error, "%s%s %s", count > 1 ? "each part of " : "", option->name,
                            error->message);
        }
        part += length + 1;
    }
    return true;
}

static bool read_choice(const CliOption *option, CliValue *value, AshError *error) {
    const char *choice = option->value;
    for (int index = 0; *choice; index++) {
        size_t length = strcspn(choice, "|");
        if (strlen(value->text) == length && strncasecmp(value->text, choice, length) == 0) {
            value->integers[0] = index;
            return true;
        }
        choice += length + (choice[length] == '|');
    }
    return ash_fail(error, "%s takes %s, not \"%s\"", option->name, option->value, value->text);
}

bool cli_read_value(const CliOption *option, const char *text, CliValue *value, AshError *error) {
    *value = (CliValue){.given = true, .text = text};
    if (option->type == CLI_FLAG)
        return !text || ash_fail(error, "%s takes no value", option->name);
    if (!text || !*text)
        return ash_fail(error, "%s needs a value: %s", option->name, option->value);
    if (option->type == CLI_TEXT) return true;
    if (option->type == CLI_CHOICE) return read_choice(option, value, error);
    return read_numbers(option, value, error);
}
