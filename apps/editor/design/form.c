#include "editor/design/form.h"

#include <stdio.h>

#include "editor/design/form_source.h"

/* The way to a node within the project's file, ending with NULL. */
typedef struct Keys {
    const char *items[FORM_MAX_DEPTH + 3];
    int count;
} Keys;

char *json_text_of(const AshJson *value) {
    AshJsonWriter *writer = ash_json_start(ASH_JSON_ONE_LINE);
    ash_json_put_value(writer, NULL, value);
    return ash_json_finish(writer);
}

/* Nodes */

static AshJson *unless_null(AshJson *value) {
    return ash_json_kind(value) == ASH_JSON_NULL ? NULL : value;
}

static AshJson *child_of(AshJson *parent, const char *key) {
    if (ash_json_kind(parent) == ASH_JSON_OBJECT) return ash_json_get(parent, key);
    char *end = NULL;
    int index = (int)strtol(key, &end, 10);
    return end != key && index < ash_json_count(parent) ? ash_json_at(parent, index) : NULL;
}

Node form_root(const Form *form) {
    return (Node){.value = form->shown};
}

Node node_member(const Node *parent, const char *key) {
    Node node = {parent, .value = unless_null(child_of(parent->value, key))};
    snprintf(node.key, sizeof node.key, "%s", key);
    return node;
}

Node node_at(const Node *parent, int index) {
    bool is_object = ash_json_kind(parent->value) == ASH_JSON_OBJECT;
    return node_member(parent, is_object ? ash_json_key(ash_json_at(parent->value, index))
                                         : FORMAT("%d", index));
}

static Keys keys_of(const Form *form, const Node *node) {
    Keys keys = node->parent ? keys_of(form, node->parent) : (Keys){0};
    if (node->parent || form->kind == FORM_BLOCK)
        keys.items[keys.count++] = node->parent ? node->key : form->name;
    return keys;
}

/* The value in the node's place under another root. */
static AshJson *find_under(AshJson *root, const Node *node) {
    return node->parent ? child_of(find_under(root, node->parent), node->key) : root;
}

static AshJson *own_value(const Form *form, const Node *node) {
    return find_under(form->kind == FORM_BLOCK ? child_of(form->own, form->name) : form->own, node);
}

/* Reading */

static void forget_documents(Form *form) {
    ash_json_free(form->own);
    ash_json_free(form->shown);
    form->own = form->shown = NULL;
    ash_problems_finish(&form->unread, NULL);
}

static void read_subject(Form *form) {
    const Document *document = form->document;
    forget_documents(form);
    free(form->path);
    form->path = source_path(form);
    AshError error;
    const char *on_disk = ON_DISK(document, form->path, &error);
    AshFileInfo file = on_disk ? ash_file_info(on_disk) : (AshFileInfo){0};
    char *text = file.exists ? ash_file_read_text(on_disk, &error) : NULL;
    const char *start =
        form->kind == FORM_BLOCK ? "{}\n" : FORMAT("{\n  \"extends\": %s\n}\n", QUOTED(form->name));
    text_replace(&form->text, on_disk && !file.exists ? start : text);
    ash_free(text);
    if (!form->text) log_add(document->log, LOG_ERROR, error.message);
    form->own = form->text ? ash_json_parse(on_disk, form->text, &form->unread) : NULL;
    form->shown = form->own ? source_read(form, &form->unread) : NULL;
    form->modified = file.modified;
    form->file_revision = document->file_revision;
    form->revision++;
}

void form_open(Form *form, Document *document, const char *name) {
    char *copy = text_duplicate(name);
    form_close(form);
    form->document = document;
    form->name = copy;
    read_subject(form);
}

void form_close(Form *form) {
    form_set_faults(form, &(AshProblems){0});
    forget_documents(form);
    free(form->faults.items);
    free(form->name);
    free(form->path);
    free(form->text);
    *form = (Form){form->kind, form->document, .revision = form->revision};
}

void form_follow(Form *form) {
    const Document *document = form->document;
    if (!form->name) return;
    bool is_edited = form->file_revision != document->file_revision ||
                     form->modified != info_within(document->folder, form->path).modified;
    if (is_edited) read_subject(form);
}

/* Changing */

/* Takes over `text`, which is NULL after the failure in `error`. */
static bool write_text(Form *form, char *text, AshError *error) {
    const char *label = FORMAT("Change %s", form->name);
    bool written =
        text && (strcmp(text, form->text) == 0 ||
                 document_write_file(form->document, label, form->path, text, strlen(text), error));
    if (written) text_replace(&form->text, text);
    if (!written) log_add(form->document->log, LOG_ERROR, error->message);
    ash_free(text);
    return written;
}

static void write_value(Form *form, const Node *node, const char *json) {
    AshError error;
    Keys keys = keys_of(form, node);
    if (form->text) write_text(form, ash_json_edit(form->text, keys.items, json, &error), &error);
}

/* The outermost container round a node that is inherited only as a whole: a list, or any value of
 * a block. NULL if there is none. */
static const Node *whole_round(const Form *form, const Node *node) {
    const Node *whole = NULL;
    for (const Node *at = node->parent; at && at->parent; at = at->parent) {
        if (form->kind == FORM_BLOCK || ash_json_kind(at->value) == ASH_JSON_ARRAY) whole = at;
    }
    return whole;
}

static void take_over(Form *form, const Node *node) {
    const Node *whole = whole_round(form, node);
    if (!whole || !whole->value || own_value(form, whole)) return;
    char *json = json_text_of(whole->value);
    write_value(form, whole, json);
    ash_free(json);
}

/* A preset's objects merge with those that it extends, so null must keep out what is not wanted. */
static void mask_inherited(Form *form, const Node *node, AshJson *wanted, AshJson *merged) {
    if (merged && !wanted) write_value(form, node, "null");
    if (ash_json_kind(wanted) != ASH_JSON_OBJECT || ash_json_kind(merged) != ASH_JSON_OBJECT)
        return;
    for (int i = 0; i < ash_json_count(merged); i++) {
        AshJson *member = ash_json_at(merged, i);
        Node child = node_member(node, ash_json_key(member));
        mask_inherited(form, &child, ash_json_get(wanted, child.key), unless_null(member));
    }
}

void form_set(Form *form, const Node *node, const char *json) {
    take_over(form, node);
    write_value(form, node, json);
    if (whole_round(form, node) || (json && (json[0] != '{' || form->kind == FORM_BLOCK))) return;
    AshProblems problems = {0};
    AshJson *wanted = ash_json_parse(node->key, json, &problems);
    AshJson *merged = source_read(form, &problems);
    mask_inherited(form, node, wanted, unless_null(find_under(merged, node)));
    ash_json_free(merged);
    ash_json_free(wanted);
    ash_problems_finish(&problems, NULL);
}

void form_set_number(Form *form, const Node *node, double number) {
    form_set(form, node, FORMAT("%.10g", number));
}

void form_set_text(Form *form, const Node *node, const char *text) {
    form_set(form, node, QUOTED(text));
}

void form_swap(Form *form, const Node *first, const Node *second) {
    char *first_json = json_text_of(first->value), *second_json = json_text_of(second->value);
    take_over(form, first);
    write_value(form, first, second_json);
    write_value(form, second, first_json);
    ash_free(first_json);
    ash_free(second_json);
}

bool form_can_revert(const Form *form, const Node *node) {
    return !whole_round(form, node) && own_value(form, node);
}

void form_revert(Form *form, const Node *node) {
    write_value(form, node, NULL);
}

/* Whether the subject has the node now, after the changes since it was read. */
static bool is_there(const Form *form, const Node *node) {
    AshProblems problems = {0};
    AshJson *merged = source_read(form, &problems);
    bool found = find_under(merged, node) != NULL;
    ash_json_free(merged);
    ash_problems_finish(&problems, NULL);
    return found;
}

void form_restore(Form *form, const Node *node, const char *json) {
    if (form->kind == FORM_PRESET && ash_json_kind(own_value(form, node)) == ASH_JSON_NULL) {
        form_revert(form, node);
        if (is_there(form, node)) return;
    }
    form_set(form, node, json);
}

void form_move(Form *form, const Node *node, const char *key) {
    AshError error;
    Keys keys = keys_of(form, node);
    char *text = ash_json_rename(form->text, keys.items, key, NULL);
    if (text && write_text(form, text, &error) && !is_there(form, node)) return;
    Node moved = node_member(node->parent, key);
    char *json = json_text_of(node->value);
    form_set(form, &moved, json);
    form_set(form, node, NULL);
    ash_free(json);
}

/* Faults */

char *place_of(const Node *node, char *place) {
    if (!node->parent) return place;
    size_t length = strlen(place_of(node->parent, place));
    snprintf(place + length, TEXT_SIZE - length, "%s/", node->key);
    return place;
}

/* Writes the place of `value` if it is at or under the node. */
static bool find_place(const Node *node, const AshJson *value, char *place) {
    if (node->value == value) return place_of(node, place) != NULL;
    for (int i = 0; i < ash_json_count(node->value); i++) {
        Node child = node_at(node, i);
        if (find_place(&child, value, place)) return true;
    }
    return false;
}

void form_set_faults(Form *form, const AshProblems *problems) {
    for (; form->faults.count > 0; form->faults.count--) {
        free(form->faults.items[form->faults.count - 1].place);
        free(form->faults.items[form->faults.count - 1].text);
    }
    for (int i = 0; i < problems->count; i++) {
        const AshProblem *problem = &problems->items[i];
        Node root = form_root(form);
        if (form->kind == FORM_BLOCK) root.value = own_value(form, &root);
        const AshJson *value = ash_json_locate(root.value, problem);
        char place[TEXT_SIZE] = "";
        bool is_placed = value && find_place(&root, value, place);

        const char *text =
            is_placed ? problem->cause : document_shorten(form->document, problem->message);
        *LIST_ADD(form->faults) = (Fault){text_duplicate(place), text_duplicate(text)};
    }
}

const char *form_fault(const Form *form, const Node *node, bool or_within) {
    if (form->faults.count == 0) return NULL;
    const char *place = PLACE_OF(node);
    for (int i = 0; i < form->faults.count; i++) {
        const Fault *fault = &form->faults.items[i];
        if (strncmp(fault->place, place, strlen(place) + !or_within) == 0) return fault->text;
    }
    return NULL;
}
