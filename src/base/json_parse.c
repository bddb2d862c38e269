/* From text to a JSON tree. What people add to JSON is blanked, not removed, so that an offset in
 * the text that Jansson sees is also an offset in the text that they wrote. */
#include <ctype.h>
#include <string.h>

#include "base/json_tree.h"

enum { MAX_VALUES = 8 << 20 }; /* a value takes over 100 bytes of memory, however short its text */

static const char SPACES[] = " \t\n\r";

void json_report(const JsonSource *source, int offset, const char *cause) {
    if (source->problems->count >= MAX_PROBLEMS) return;
    int line = 1, column = 1;
    for (int i = 0; i < offset; i++) {
        bool starts_character = ((unsigned char)source->text[i] & 0xC0) != 0x80;
        column += starts_character;
        if (source->text[i] == '\n') line++, column = 1;
    }
    ash_problems_add(source->problems, source->name, line, column, "%s", cause);
}

/* Tokens */

static int skip_spaces(const char *text, int at) {
    return at + (int)strspn(text + at, SPACES);
}

/* The offset just past the string, word or sign at `at`. */
static int token_end(const char *text, int at) {
    if (text[at] != '"') {
        int length = (int)strcspn(text + at, " \t\n\r\"{}[],:/");
        return at + (length ? length : text[at] != '\0');
    }
    for (at++; text[at] && text[at] != '\n'; at++) {
        if (text[at] == '"') return at + 1;
        if (text[at] == '\\' && text[at + 1]) at++;
    }
    return at;
}

static int next_token(const char *text, int at) {
    return skip_spaces(text, token_end(text, at));
}

/* Making it strict */

/* Whether a string, quotes included, ends like a file's name. */
static bool names_a_file(const char *string, int length) {
    enum { SHORTEST_EXTENSION = 3, LONGEST_EXTENSION = 5 };
    int letters = 0;
    while (letters < length - 2 && isalpha((unsigned char)string[length - 2 - letters])) letters++;
    return letters >= SHORTEST_EXTENSION && letters <= LONGEST_EXTENSION &&
           string[length - 2 - letters] == '.';
}

/* In a path pasted from Windows, "maps\terrain.png", the backslash is no escape. */
static void mend_path(char *string, int length) {
    if (!memchr(string, '\\', (size_t)length) || !names_a_file(string, length)) return;
    for (char *at = string; at < string + length; at++) {
        if (*at != '\\') continue;
        bool is_code = at[1] == 'u' && strspn(at + 2, "0123456789abcdefABCDEF") >= 4;
        if (is_code || strchr("\\\"/", at[1])) {
            at++;
        } else {
            *at = '/';
        }
    }
}

/* Blanks comments and trailing commas. Returns the offset of a comment that never ends, or -1.
 * `*separators` counts the signs that a value follows. */
static int make_strict(char *text, int *separators) {
    int comma = -1; /* the last token, if it was a comma after a value */
    char previous = '[';
    for (int at = skip_spaces(text, 0), end; text[at]; at = skip_spaces(text, end)) {
        if (text[at] == '/' && (text[at + 1] == '/' || text[at + 1] == '*')) {
            const char *close = text[at + 1] == '*' ? strstr(text + at + 2, "*/") : NULL;
            if (text[at + 1] == '*' && !close) return at;
            end = close ? (int)(close - text) + 2 : at + (int)strcspn(text + at, "\n");
            memset(text + at, ' ', (size_t)(end - at));
            continue;
        }
        end = token_end(text, at);
        if (text[at] == '"') mend_path(text + at, end - at);
        if ((text[at] == ']' || text[at] == '}') && comma >= 0) text[comma] = ' ';
        comma = text[at] == ',' && !strchr("[{,:", previous) ? at : -1;
        previous = text[at];
        *separators += previous == ',' || previous == '[' || previous == '{';
    }
    return -1;
}

/* Faults of syntax */

static char *explain(const json_error_t *fault, const char *token, int length, char previous) {
    enum { MAX_QUOTED = 60 };
    enum json_error_code code = json_error_code(fault);
    bool follows_value = !strchr("[{,:", previous);
    if (code == json_error_duplicate_key) {
        return string_format("duplicate key %.*s", length < MAX_QUOTED ? length : MAX_QUOTED,
                             token);
    }
    if (code == json_error_stack_overflow) return string_copy("this is nested more than 2048 deep");
    if (!fault->text[0]) return string_copy("there is not enough memory to read the file");
    if (!token[0]) {
        return string_copy(previous ? "the file ends too soon; is a } or ] missing?"
                                    : "the file is empty; expected JSON");
    }
    if (strstr(fault->text, "invalid escape")) {
        return string_copy("a backslash in a string must be doubled; in a path, write /");
    }
    if (code == json_error_null_character) return string_copy("a string cannot hold \\u0000");
    if (strstr(fault->text, "unexpected newline")) return string_copy("this string is not closed");
    if (code == json_error_invalid_syntax && follows_value && !strchr("]},:", token[0]) &&
        !strstr(fault->text, "':' expected")) {
        return string_copy("a comma is missing before this");
    }
    if (token[0] == '\'' || (token[0] & 0x80) || (isalpha((unsigned char)token[0]))) {
        return string_format("%s; keys and text go in straight double quotes", fault->text);
    }
    return string_copy(fault->text);
}

/* Jansson says how far it read; people want the start of the token that stopped it. */
static void report_syntax(const JsonSource *source, const char *strict, const json_error_t *fault) {
    int at = skip_spaces(strict, 0);
    char previous = '\0';
    bool is_at_end = json_error_code(fault) == json_error_premature_end_of_input;
    while (strict[at] && (is_at_end || token_end(strict, at) < fault->position)) {
        previous = strict[at];
        at = next_token(strict, at);
    }
    char *cause = explain(fault, strict + at, token_end(strict, at) - at, previous);
    json_report(source, at, cause);
    free(cause);
}

/* The tree */

typedef struct Walk {
    const JsonSource *source;
    const char *strict;
    int at;  /* the next token */
    int end; /* of the last one */
} Walk;

static void step(Walk *walk) {
    walk->end = token_end(walk->strict, walk->at);
    walk->at = skip_spaces(walk->strict, walk->end);
}

/* Jansson keeps members in the order of the text, so the two can be walked side by side. */
static AshJson *build_tree(Walk *walk, json_t *parsed, const char *nearest_key) {
    AshJson *value = NEW(AshJson);
    value->source = walk->source;
    value->parsed = parsed;
    value->offset = value->key_offset = walk->at;
    step(walk);
    for (size_t i = 0; i < json_array_size(parsed); i++) {
        if (i > 0) step(walk); /* the comma */
        AshJson *element = build_tree(walk, json_array_get(parsed, i), nearest_key);
        element->list_key = nearest_key;
        ARRAY_PUSH(value->children, element);
    }
    for (void *entry = json_object_iter(parsed); entry;
         entry = json_object_iter_next(parsed, entry)) {
        if (value->children.count > 0) step(walk); /* the comma */
        int key_offset = walk->at;
        step(walk); /* the key */
        step(walk); /* the colon */
        const char *key = json_object_iter_key(entry);
        AshJson *member = build_tree(walk, json_object_iter_value(entry), key);
        member->key = key;
        member->key_offset = key_offset;
        ARRAY_PUSH(value->children, member);
    }
    if (json_is_array(parsed) || json_is_object(parsed)) step(walk); /* the closing bracket */
    value->end = walk->end;
    return value;
}

static void free_sources(JsonSource *source) {
    for (JsonSource *next; source; source = next) {
        next = source->next;
        json_decref(source->parsed);
        free(source->name);
        free(source->text);
        free(source);
    }
}

AshJson *ash_json_parse(const char *name, const char *text, AshProblems *problems) {
    if (!text) return NULL;
    JsonSource *source = NEW(JsonSource);
    *source = (JsonSource){string_copy(name), string_copy(text), .problems = problems};
    char *strict = string_copy(text);
    int separators = 0, open_comment = make_strict(strict, &separators);
    if (open_comment >= 0) {
        json_report(source, open_comment, "this comment is not closed with */");
    } else if (separators > MAX_VALUES) {
        json_report(source, 0, "the file has more than the limit of 8388608 values");
    } else {
        json_error_t fault;
        size_t flags = JSON_REJECT_DUPLICATES | JSON_DECODE_ANY | JSON_DECODE_INT_AS_REAL;
        source->parsed = json_loads(strict, flags, &fault);
        if (!source->parsed) report_syntax(source, strict, &fault);
    }

    AshJson *root = NULL;
    if (source->parsed) {
        root = build_tree(&(Walk){source, strict, skip_spaces(strict, 0), 0}, source->parsed, NULL);
        root->owned_sources = source;
    } else {
        free_sources(source);
    }
    free(strict);
    return root;
}

AshJson *ash_json_load(const char *path, AshProblems *problems) {
    AshError error;
    char *text = ash_file_read_text(path, &error);
    if (!text) problems_add_error(problems, &error);
    AshJson *root = ash_json_parse(path, text, problems);
    free(text);
    return root;
}

void ash_json_free(AshJson *root) {
    if (!root) return;
    for (int i = 0; i < root->children.count; i++) ash_json_free(root->children.items[i]);
    free(root->children.items);
    ash_names_free(&root->asked);
    free_sources(root->owned_sources);
    free(root);
}

/* Overlays */

int json_member_index(const AshJson *object, const char *key) {
    for (int i = 0; i < object->children.count; i++) {
        if (strcmp(object->children.items[i]->key, key) == 0) return i;
    }
    return -1;
}

static void remove_child(AshJson *parent, int index) {
    AshJson **children = parent->children.items;
    ash_json_free(children[index]);
    size_t after = (size_t)(--parent->children.count - index);
    memmove(children + index, children + index + 1, after * sizeof *children);
}

static const json_t *type_member(const AshJson *object) {
    int index = json_member_index(object, "type");
    return index < 0 ? NULL : object->children.items[index]->parsed;
}

static bool can_merge(const AshJson *base, const AshJson *over) {
    if (!json_is_object(base->parsed) || !json_is_object(over->parsed)) return false;
    return !json_is_string(type_member(over)) || json_equal(type_member(over), type_member(base));
}

static AshJson *merge(AshJson *base, AshJson *over) {
    if (!can_merge(base, over)) {
        ash_json_free(base);
        return over;
    }
    for (int i = 0; i < over->children.count; i++) {
        AshJson *member = over->children.items[i];
        int index = json_member_index(base, member->key);
        if (json_is_null(member->parsed)) {
            if (index >= 0) remove_child(base, index);
            ash_json_free(member);
        } else if (index < 0) {
            ARRAY_PUSH(base->children, member);
        } else {
            base->children.items[index] = merge(base->children.items[index], member);
        }
    }
    /* The merged object is placed in the later file, which is the one being edited. */
    free(over->children.items);
    over->children = base->children;
    base->children.items = NULL;
    base->children.count = 0;
    ash_json_free(base);
    return over;
}

AshJson *json_overlay(AshJson *base, AshJson *over) {
    if (!base || !over) return base ? base : over;
    JsonSource **last = &over->owned_sources;
    while (*last) last = &(*last)->next;
    *last = base->owned_sources;
    base->owned_sources = NULL;
    return merge(base, over);
}
