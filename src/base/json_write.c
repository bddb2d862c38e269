/* Writes JSON straight into text, with no tree, so that a reply of millions of values is cheap. */
#include <float.h>
#include <math.h>
#include <stdio.h>
#include <string.h>

#include "base/json_tree.h"
#include "base/text.h"

typedef struct Container {
    char closer;
    bool has_items;
    bool is_on_lines; /* its items each start a line */
} Container;

struct AshJsonWriter {
    Text text;
    AshJsonLayout layout;
    ARRAY(Container) open;
};

AshJsonWriter *ash_json_start(AshJsonLayout layout) {
    AshJsonWriter *writer = NEW(AshJsonWriter);
    writer->layout = layout;
    return writer;
}

char *ash_json_finish(AshJsonWriter *writer) {
    while (writer->open.count > 0) ash_json_end(writer);
    if (writer->layout == ASH_JSON_INDENTED) text_add(&writer->text, "\n");
    char *text = text_take(&writer->text);
    free(writer->open.items);
    free(writer);
    return text;
}

static void add_quoted(Text *text, const char *string) {
    text_add(text, "\"");
    while (*string) {
        const char *plain = string;
        while (*string >= ' ' && *string <= '~' && *string != '"' && *string != '\\') string++;
        text_add_bytes(text, plain, (size_t)(string - plain));
        if (!*string) break;
        uint32_t character = utf8_next(&string);
        if (character == '"' || character == '\\') {
            text_add_format(text, "\\%c", (char)character);
        } else if (character < ' ') {
            text_add_format(text, "\\u%04x", character);
        } else {
            text_add_character(text, character);
        }
    }
    text_add(text, "\"");
}

static void start_line(AshJsonWriter *writer) {
    text_add(&writer->text, "\n");
    for (int i = 0; i < writer->open.count; i++) text_add(&writer->text, "  ");
}

/* When indented, a list stays on one line until it holds an object or another list. */
static void start_value(AshJsonWriter *writer, const char *key, bool is_container) {
    if (writer->open.count == 0) return;
    Container *parent = &writer->open.items[writer->open.count - 1];
    bool is_member = parent->closer == '}';
    parent->is_on_lines |= writer->layout == ASH_JSON_INDENTED && (is_member || is_container);
    if (parent->has_items) text_add(&writer->text, parent->is_on_lines ? "," : ", ");
    if (parent->is_on_lines) start_line(writer);
    parent->has_items = true;
    if (!is_member) return;
    add_quoted(&writer->text, key ? key : "");
    text_add(&writer->text, ": ");
}

static void put_word(AshJsonWriter *writer, const char *key, const char *word) {
    start_value(writer, key, false);
    text_add(&writer->text, word);
}

static void begin(AshJsonWriter *writer, const char *key, char opener, char closer) {
    start_value(writer, key, true);
    text_add_bytes(&writer->text, &opener, 1);
    ARRAY_PUSH(writer->open, (Container){.closer = closer});
}

void ash_json_begin_object(AshJsonWriter *writer, const char *key) {
    begin(writer, key, '{', '}');
}

void ash_json_begin_array(AshJsonWriter *writer, const char *key) {
    begin(writer, key, '[', ']');
}

void ash_json_end(AshJsonWriter *writer) {
    if (writer->open.count == 0) return;
    Container container = writer->open.items[--writer->open.count];
    if (container.is_on_lines) start_line(writer);
    text_add_bytes(&writer->text, &container.closer, 1);
}

void ash_json_put_string(AshJsonWriter *writer, const char *key, const char *text) {
    put_word(writer, key, text ? "" : "null");
    if (text) add_quoted(&writer->text, text);
}

void ash_json_put_bool(AshJsonWriter *writer, const char *key, bool value) {
    put_word(writer, key, value ? "true" : "false");
}

void ash_json_put_int(AshJsonWriter *writer, const char *key, int64_t value) {
    char digits[sizeof "-9223372036854775808"] = "";
    char *first = digits + sizeof digits - 1;
    uint64_t rest = value < 0 ? -(uint64_t)value : (uint64_t)value;
    do {
        *--first = (char)('0' + rest % 10);
    } while (rest /= 10);
    if (value < 0) *--first = '-';
    put_word(writer, key, first);
}

void ash_json_put_number(AshJsonWriter *writer, const char *key, double value) {
    if (value == floor(value) && fabs(value) <= 0x1p53) {
        ash_json_put_int(writer, key, (int64_t)value);
        return;
    }
    char word[40] = "null";
    for (int digits = DBL_DIG; isfinite(value) && digits <= DBL_DECIMAL_DIG; digits++) {
        snprintf(word, sizeof word, "%.*g", digits, value);
        if (strtod(word, NULL) == value) break;
    }
    char *comma = strchr(word, ','); /* the decimal sign of the caller's locale */
    if (comma) *comma = '.';
    put_word(writer, key, word);
}

void ash_json_put_numbers(AshJsonWriter *writer, const char *key, const double *numbers,
                          int count) {
    ash_json_begin_array(writer, key);
    for (int i = 0; i < count; i++) ash_json_put_number(writer, NULL, numbers[i]);
    ash_json_end(writer);
}

void ash_json_put_value(AshJsonWriter *writer, const char *key, const AshJson *value) {
    AshJsonKind kind = ash_json_kind(value);
    if (kind == ASH_JSON_OBJECT || kind == ASH_JSON_ARRAY) {
        (kind == ASH_JSON_OBJECT ? ash_json_begin_object : ash_json_begin_array)(writer, key);
        for (int i = 0; i < value->children.count; i++) {
            const AshJson *child = value->children.items[i];
            ash_json_put_value(writer, child->key, child);
        }
        ash_json_end(writer);
    } else if (kind == ASH_JSON_NUMBER) {
        ash_json_put_number(writer, key, json_number_value(value->parsed));
    } else if (kind == ASH_JSON_BOOL) {
        ash_json_put_bool(writer, key, json_is_true(value->parsed));
    } else {
        ash_json_put_string(writer, key, value ? json_string_value(value->parsed) : NULL);
    }
}
