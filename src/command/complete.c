/* Completion of the last word of a line, by the type of the parameter that it stands for. */
#include <string.h>

#include "ashlar/content.h"
#include "ashlar/creatures.h"
#include "ashlar/items.h"
#include "command/table.h"

typedef struct Search {
    const char *prefix;
    ARRAY(const char *) found;
} Search;

static void offer(Search *search, const char *name) {
    if (strncasecmp(name, search->prefix, strlen(search->prefix)) == 0) {
        ARRAY_PUSH(search->found, name);
    }
}

static void offer_commands(Search *search, const AshCommands *commands) {
    for (int i = 0; i < commands->entries.count; i++) {
        offer(search, commands->entries.items[i].command->name);
    }
}

/* Plain names, until a bracket asks for states. */
static void offer_blocks(Search *search, const AshContent *content) {
    bool with_states = strchr(search->prefix, '[') != NULL;
    for (int block = 0; block < ash_block_count(content); block++) {
        const AshBlockInfo *info = ash_block_info(content, (AshBlock)block);
        if (!info->placeholder && (with_states || info->plain == block)) offer(search, info->name);
    }
}

static void offer_items(Search *search, const AshContent *content) {
    for (int i = 0; i < ash_item_count(content); i++) offer(search, ash_item_at(content, i)->name);
}

static void offer_creatures(Search *search, const AshContent *content) {
    for (int i = 0; i < ash_creature_count(content); i++) {
        offer(search, ash_creature_at(content, i)->name);
    }
}

/* `word` counts from the first after the command's name. */
static void offer_argument(Search *search, const AshCommands *commands, const AshCommand *command,
                           int word) {
    for (int i = 0; i < command_parameter_count(command); i++) {
        const AshParameter *parameter = &command->parameters[i];
        word -= command_parameter_width(parameter);
        if (word >= 0) continue;
        if (parameter->type == ASH_PARAMETER_COMMAND) {
            offer_commands(search, commands);
        } else if (parameter->type == ASH_PARAMETER_BLOCK) {
            offer_blocks(search, ash_world_content(commands->world));
        } else if (parameter->type == ASH_PARAMETER_ITEM) {
            offer_items(search, ash_world_content(commands->world));
        } else if (parameter->type == ASH_PARAMETER_CREATURE) {
            offer_creatures(search, ash_world_content(commands->world));
        } else if (parameter->type == ASH_PARAMETER_CHOICE) {
            for (const char *const *choice = parameter->choices; *choice; choice++) {
                offer(search, *choice);
            }
        }
        return;
    }
}

static int compare_names(const void *a, const void *b) {
    return strcmp(*(const char *const *)a, *(const char *const *)b);
}

static AshCompletion *collect(const Search *search) {
    size_t count = (size_t)search->found.count;
    AshCompletion *completion = memory_zeroed(1, sizeof *completion + count * sizeof(char *));
    if (count == 0) return completion;
    completion->count = search->found.count;
    completion->candidates = (const char **)(completion + 1);
    memcpy(completion->candidates, search->found.items, count * sizeof(char *));
    qsort(completion->candidates, count, sizeof(char *), compare_names);
    const char *first = completion->candidates[0], *last = completion->candidates[count - 1];
    while (*first && *first++ == *last++) completion->common_length++;
    return completion;
}

AshCompletion *ash_commands_complete(const AshCommands *commands, const char *line) {
    Words words = words_split(line);
    size_t length = strlen(line);
    int index = words.list.count;
    Word typed = {"", length, length};
    if (index > 0 && words.list.items[index - 1].end == length) typed = words.list.items[--index];

    const CommandEntry *entry =
        words.list.count > 0 ? command_find(commands, words.list.items[0].text, NULL) : NULL;
    Search search = {.prefix = typed.text};
    if (!words.in_comment) {
        if (index == 0) offer_commands(&search, commands);
        if (index > 0 && entry) offer_argument(&search, commands, entry->command, index - 1);
    }
    AshCompletion *completion = collect(&search);
    completion->command = entry ? entry->command : NULL;
    completion->start = typed.start;
    free(search.found.items);
    words_free(&words);
    return completion;
}
