#include "command/words.h"

#include <string.h>

static const char spaces[] = " \t\r\n\f\v";

static size_t bare_length(const char *word) {
    size_t length = strcspn(word, spaces);
    const char *open = memchr(word, '[', length);
    const char *close = open ? strchr(open, ']') : NULL;
    return close ? (size_t)(close - word) + strcspn(close, spaces) : length;
}

Words words_split(const char *line) {
    Words words = {0};
    const char *cursor = line + strspn(line, spaces);
    cursor += *cursor == '/';
    for (cursor += strspn(cursor, spaces); *cursor && *cursor != '#';) {
        const char *text = cursor, *end;
        size_t length;
        if (*cursor == '"' || *cursor == '\'') {
            end = strchrnul(++text, *cursor);
            length = (size_t)(end - text);
            words.in_quote = !*end;
            end += !words.in_quote;
        } else {
            length = bare_length(text);
            end = text + length;
        }
        ARRAY_PUSH(words.list, (Word){string_format("%.*s", (int)length, text),
                                      (size_t)(cursor - line), (size_t)(end - line)});
        cursor = end + strspn(end, spaces);
    }
    words.in_comment = *cursor == '#';
    return words;
}

void words_free(Words *words) {
    for (int i = 0; i < words->list.count; i++) free(words->list.items[i].text);
    free(words->list.items);
}
