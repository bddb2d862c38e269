/* Turns a command's words into checked values. */
#include <string.h>

#include "ashlar/content.h"
#include "ashlar/creatures.h"
#include "ashlar/items.h"
#include "ashlar/parse.h"
#include "base/suggest.h"
#include "base/text.h"
#include "command/table.h"

enum { AXES = 3 };

static const struct {
    const char *name;
    double min, max;
} axes[AXES] = {
    {"X", -ASH_MAX_XZ, ASH_MAX_XZ},
    {"Y", ASH_MIN_Y, ASH_MAX_Y},
    {"Z", -ASH_MAX_XZ, ASH_MAX_XZ},
};

int command_parameter_count(const AshCommand *command) {
    int count = 0;
    while (count < ASH_MAX_PARAMETERS && command->parameters[count].name) count++;
    return count;
}

int command_parameter_width(const AshParameter *parameter) {
    if (parameter->type == ASH_PARAMETER_BOX) return 2 * AXES;
    if (parameter->type == ASH_PARAMETER_CELL || parameter->type == ASH_PARAMETER_POINT)
        return AXES;
    return 1;
}

/* Completes a message from ashlar/parse.h. */
static bool blame(const char *name, AshError *error) {
    return ash_fail(error, "%s %s", name, error->message);
}

static bool read_cell(const Word *words, AshCell *cell, AshError *error) {
    int64_t values[AXES];
    for (int i = 0; i < AXES; i++) {
        if (!ash_parse_integer(words[i].text, axes[i].min, axes[i].max, &values[i], error)) {
            return blame(axes[i].name, error);
        }
    }
    *cell = (AshCell){(int32_t)values[0], (int32_t)values[1], (int32_t)values[2]};
    return true;
}

static bool read_box(const Word *words, AshBox *box, AshError *error) {
    AshCell first = {0}, second = {0};
    if (!read_cell(words, &first, error) || !read_cell(words + AXES, &second, error)) return false;
    *box = ash_box(first, second);
    return ash_world_check_box(*box, error);
}

/* A point may be above or below the world, as a flying player can be. */
static bool read_point(const Word *words, AshVec3 *point, AshError *error) {
    double values[AXES];
    for (int i = 0; i < AXES; i++) {
        if (!ash_parse_number(words[i].text, -ASH_MAX_XZ, ASH_MAX_XZ + 1, &values[i], error)) {
            return blame(axes[i].name, error);
        }
    }
    *point = (AshVec3){values[0], values[1], values[2]};
    return true;
}

static bool read_choice(const char *const *choices, AshArgument *argument, AshError *error) {
    for (int i = 0; choices[i]; i++) {
        if (strcasecmp(choices[i], argument->text) != 0) continue;
        argument->integer = i;
        return true;
    }
    Suggestion suggestion = {.word = argument->text};
    Text list = {0};
    for (int i = 0; choices[i]; i++) {
        suggestion_consider(&suggestion, choices[i]);
        text_add_format(&list, "%s%s", i ? ", " : "", choices[i]);
    }
    char *names = text_take(&list);
    ash_fail(error, "\"%.60s\" is not one of %s%s", argument->text, names,
             suggestion_hint(&suggestion));
    free(names);
    return false;
}

static bool read_item(const AshContent *content, AshArgument *argument, AshError *error) {
    const AshItemInfo *item = ash_item_find(content, argument->text, error);
    if (item) argument->text = item->name;
    return item != NULL;
}

static bool read_argument(const AshCommands *commands, const AshParameter *parameter,
                          const Word *words, AshArgument *argument, AshError *error) {
    const char *text = words[0].text;
    *argument = (AshArgument){.given = true, .text = text};
    switch (parameter->type) {
    case ASH_PARAMETER_TEXT:
        break;
    case ASH_PARAMETER_INTEGER:
        return ash_parse_integer(text, parameter->min, parameter->max, &argument->integer, error) ||
               blame(parameter->name, error);
    case ASH_PARAMETER_NUMBER:
        return ash_parse_number(text, parameter->min, parameter->max, &argument->number, error) ||
               blame(parameter->name, error);
    case ASH_PARAMETER_CHOICE:
        return read_choice(parameter->choices, argument, error);
    case ASH_PARAMETER_POINT:
        return read_point(words, &argument->point, error);
    case ASH_PARAMETER_CELL:
        return read_cell(words, &argument->cell, error);
    case ASH_PARAMETER_BOX:
        return read_box(words, &argument->box, error);
    case ASH_PARAMETER_BLOCK:
        return ash_block_find(ash_world_content(commands->world), text, &argument->block, error);
    case ASH_PARAMETER_ITEM:
        return read_item(ash_world_content(commands->world), argument, error);
    case ASH_PARAMETER_CREATURE:
        return ash_creature_find(ash_world_content(commands->world), text, error) != NULL;
    case ASH_PARAMETER_COMMAND:
        return command_find(commands, text, error) != NULL;
    }
    return true;
}

/* How many parameters `word_count` words fill exactly, or -1 after a failure. */
static int count_given(const AshCommand *command, int word_count, AshError *error) {
    int total = command_parameter_count(command), given = 0;
    for (; given < total && word_count > 0; given++) {
        word_count -= command_parameter_width(&command->parameters[given]);
    }
    if (word_count == 0 && (given == total || command->parameters[given].optional)) return given;
    char *usage = ash_command_usage(command);
    ash_fail(error, "too %s arguments; usage: %s", word_count > 0 ? "many" : "few", usage);
    free(usage);
    return -1;
}

bool command_read_arguments(const AshCommands *commands, const AshCommand *command,
                            const Word *words, int count, AshArgument *arguments, AshError *error) {
    int given = count_given(command, count, error);
    for (int i = 0; i < given; i++) {
        if (!read_argument(commands, &command->parameters[i], words, &arguments[i], error)) {
            return false;
        }
        words += command_parameter_width(&command->parameters[i]);
    }
    return given >= 0;
}
