/* Changes one value in JSON text, and leaves the rest as its author wrote it. */
#include <string.h>

#include "base/json_tree.h"
#include "base/text.h"

enum { INDENT = 2, LINE_WIDTH = 100, ROOM_FOR_KEY = 16 };

static bool is_container(const AshJson *value) {
    return json_is_object(value->parsed) || json_is_array(value->parsed);
}

static bool is_index(const char *key) {
    return key[0] && key[strspn(key, "0123456789")] == '\0';
}

static AshJson *child_named(const AshJson *parent, const char *key) {
    long index =
        json_is_object(parent->parsed) ? json_member_index(parent, key) : strtol(key, NULL, 10);
    return index >= 0 && index < parent->children.count ? parent->children.items[index] : NULL;
}

/* Looking at the text */

static int line_start(const char *text, int at) {
    while (at > 0 && text[at - 1] != '\n') at--;
    return at;
}

static int indent_at(const char *text, int at) {
    return (int)strspn(text + line_start(text, at), " \t");
}

static bool starts_line(const char *text, int at) {
    return line_start(text, at) + indent_at(text, at) == at;
}

/* The offset of the comma after a value, past any comments, or -1. */
static int comma_after(const AshJson *value) {
    const char *text = value->source->text, *at = text + value->end;
    for (;;) {
        at += strspn(at, " \t\r\n");
        if (*at != '/') return *at == ',' ? (int)(at - text) : -1;
        at = at[1] == '*' ? strstr(at + 2, "*/") + 2 : at + strcspn(at, "\n");
    }
}

static int before_spaces(const char *text, int at) {
    while (at > 0 && strchr(" \t\r\n", text[at - 1])) at--;
    return at;
}

/* Writing */

static void add_span(Text *out, const char *text, int from, int to) {
    text_add_bytes(out, text + from, (size_t)(to - from));
}

static void add_quoted(Text *out, const char *key) {
    AshJsonWriter *writer = ash_json_start(ASH_JSON_ONE_LINE);
    ash_json_put_string(writer, NULL, key);
    char *quoted = ash_json_finish(writer);
    text_add(out, quoted);
    free(quoted);
}

static void add_key(Text *out, const char *key) {
    add_quoted(out, key);
    text_add(out, ": ");
}

static char *on_one_line(const AshJson *value) {
    AshJsonWriter *writer = ash_json_start(ASH_JSON_ONE_LINE);
    ash_json_put_value(writer, NULL, value);
    return ash_json_finish(writer);
}

static int length_on_one_line(const AshJson *value) {
    char *line = on_one_line(value);
    int length = (int)strlen(line);
    free(line);
    return length;
}

/* On one line if it fits, and otherwise with a line for each of its children. */
static void add_value(Text *out, const AshJson *value, int indent) {
    char *line = on_one_line(value);
    int length = (int)strlen(line);
    if (value->children.count == 0 || indent + ROOM_FOR_KEY + length <= LINE_WIDTH) {
        text_add(out, line);
    } else {
        for (int i = 0; i < value->children.count; i++) {
            const AshJson *child = value->children.items[i];
            text_add_format(out, "%c\n%*s", i ? ',' : line[0], indent + INDENT, "");
            if (child->key) add_key(out, child->key);
            add_value(out, child, indent + INDENT);
        }
        text_add_format(out, "\n%*s%c", indent, "", line[length - 1]);
    }
    free(line);
}

/* The three edits */

static char *replaced(const AshJson *old, const AshJson *value) {
    const char *text = old->source->text;
    Text out = {0};
    add_span(&out, text, 0, old->offset);
    add_value(&out, value, indent_at(text, old->offset));
    text_add(&out, text + old->end);
    return text_take(&out);
}

static char *appended(const AshJson *parent, const char *key, const AshJson *value) {
    const char *text = parent->source->text;
    int count = parent->children.count, closer = parent->end - 1;
    const AshJson *last = count ? parent->children.items[count - 1] : NULL;
    int tail = before_spaces(text, closer), outer = indent_at(text, parent->offset);
    bool is_member = json_is_object(parent->parsed), is_root = outer == 0 && !parent->key;
    bool opens_up = !last && is_member && (is_container(value) || is_root);
    bool is_crowded =
        closer - line_start(text, closer) + ROOM_FOR_KEY + length_on_one_line(value) > LINE_WIDTH;
    bool on_own_line = opens_up || starts_line(text, closer) || (last && is_crowded);
    int indent = last && starts_line(text, last->key_offset) ? indent_at(text, last->key_offset)
                                                             : outer + INDENT;
    Text out = {0};
    add_span(&out, text, 0, last ? last->end : tail);
    if (last && comma_after(last) < 0) text_add(&out, ",");
    if (last) add_span(&out, text, last->end, tail);
    text_add_format(&out, "%s%*s", on_own_line ? "\n" : "", on_own_line ? indent : count > 0, "");
    if (is_member) add_key(&out, key);
    add_value(&out, value, indent);
    if (opens_up) text_add_format(&out, "\n%*s", outer, "");
    text_add(&out, text + (opens_up ? closer : tail));
    return text_take(&out);
}

static char *removed(const AshJson *parent, const AshJson *old) {
    const char *text = old->source->text;
    int count = parent->children.count, comma = comma_after(old);
    int from = old->key_offset, to = comma < 0 ? old->end : comma + 1;
    to += (int)strspn(text + to, " \t");
    if (starts_line(text, from) && text[to] == '\n') {
        from = line_start(text, from);
        to++;
    } else if (comma < 0 && !starts_line(text, from)) {
        from = before_spaces(text, from);
    }
    int spare_comma = comma < 0 && count > 1 ? comma_after(parent->children.items[count - 2]) : -1;
    Text out = {0};
    if (spare_comma >= 0) add_span(&out, text, 0, spare_comma);
    add_span(&out, text, spare_comma + 1, from);
    text_add(&out, text + to);
    return text_take(&out);
}

/* Makes the edit, or else adds the first object that is missing on the way to it. */
static char *edit_once(const AshJson *at, const char *const *path, const AshJson *value,
                       const AshJson *empty, bool *is_done) {
    *is_done = !value || !path[0];
    if (!path[0]) return value ? replaced(at, value) : string_copy(at->source->text);
    if (!is_container(at)) return value ? replaced(at, empty) : string_copy(at->source->text);
    if (json_is_array(at->parsed) && !is_index(path[0]))
        return value ? NULL : string_copy(at->source->text);
    const AshJson *child = child_named(at, path[0]);
    if (child && (value || path[1])) return edit_once(child, path + 1, value, empty, is_done);
    if (!value) return child ? removed(at, child) : string_copy(at->source->text);
    *is_done = !path[1] || json_is_array(at->parsed);
    if (path[1] && *is_done) return NULL;
    return appended(at, path[0], path[1] ? empty : value);
}

char *ash_json_edit(const char *text, const char *const *path, const char *value, AshError *error) {
    AshProblems problems = {0};
    AshJson *parsed = ash_json_parse("the new value", value, &problems);
    AshJson *empty = ash_json_parse("", "{}", &problems);
    char *result = problems.count == 0 ? string_copy(text) : NULL;
    for (bool is_done = false; result && !is_done;) {
        AshJson *root = ash_json_parse("the text to change", result, &problems);
        free(result);
        result = root ? edit_once(root, path, parsed, empty, &is_done) : NULL;
        if (root && !result) ash_json_fail(root, "a list has no such item");
        ash_json_free(root);
    }
    ash_json_free(empty);
    ash_json_free(parsed);
    ash_problems_finish(&problems, error);
    return result;
}

/* Renaming */

static char *renamed(const AshJson *member, const char *key) {
    const char *text = member->source->text, *end = text + member->key_offset + 1;
    while (*end != '"') end += *end == '\\' ? 2 : 1;
    Text out = {0};
    add_span(&out, text, 0, member->key_offset);
    add_quoted(&out, key);
    text_add(&out, end + 1);
    return text_take(&out);
}

char *ash_json_rename(const char *text, const char *const *path, const char *key, AshError *error) {
    AshProblems problems = {0};
    AshJson *root = ash_json_parse("the text to change", text, &problems);
    const AshJson *parent = NULL, *member = root;
    for (; member && *path; path++) {
        parent = member;
        member =
            json_is_object(parent->parsed) || is_index(*path) ? child_named(parent, *path) : NULL;
    }
    char *result = NULL;
    if (!parent || !member || !member->key) {
        if (root) ash_json_fail(root, "there is no such member");
    } else if (child_named(parent, key)) {
        ash_json_fail(member, "there is a \"%s\" already", key);
    } else {
        result = renamed(member, key);
    }
    ash_json_free(root);
    ash_problems_finish(&problems, error);
    return result;
}

/* From a problem back to its value */

static int offset_of(const char *text, int line, int column) {
    const char *at = text;
    while (*at && line > 1) line -= *at++ == '\n';
    while (*at && column-- > 1) utf8_next(&at);
    return (int)(at - text);
}

AshJson *ash_json_locate(AshJson *root, const AshProblem *problem) {
    if (!root || !problem->file || problem->line == 0) return NULL;
    if (strcmp(root->source->name, problem->file) == 0) {
        int offset = offset_of(root->source->text, problem->line, problem->column);
        if (offset == root->offset || offset == root->key_offset) return root;
    }
    AshJson *found = NULL;
    for (int i = 0; i < root->children.count && !found; i++)
        found = ash_json_locate(root->children.items[i], problem);
    return found;
}
