/* A preset or a block type, as a form edits it. No window is needed.
 *
 * The form shows the subject with all that it inherits. A change rewrites one value of the
 * project's own file at once, as a step of undo, and leaves every other key and comment there as it
 * is. A subject that the project lacks gets a file with its first change. */
#ifndef EDITOR_DESIGN_FORM_H
#define EDITOR_DESIGN_FORM_H

#include "editor/model/document.h"

enum { FORM_MAX_DEPTH = 40, FORM_KEY_SIZE = 96 };

typedef enum FormKind { FORM_PRESET, FORM_BLOCK } FormKind;

/* A place in the subject. Nodes live on the stack, and last until the next form_follow. */
typedef struct Node {
    const struct Node *parent; /* NULL for the subject itself */
    char key[FORM_KEY_SIZE];   /* in a list, the index */
    AshJson *value;            /* NULL if it is not set */
} Node;

typedef struct Fault {
    char *place; /* as PLACE_OF gives it; "" for the subject as a whole */
    char *text;
} Fault;

/* Zero, with a kind, has no subject. */
typedef struct Form {
    FormKind kind;
    Document *document;
    char *name;
    char *path; /* of the project's own file, which need not exist */
    char *text; /* of that file, or what it would start as; NULL if it cannot be read */
    double modified;
    AshJson *own;       /* `text`, or NULL if it is not JSON */
    AshJson *shown;     /* NULL if it cannot be read */
    AshProblems unread; /* what the two documents report to */
    LIST(Fault) faults;
    int revision; /* grows when the subject may have changed */
    int file_revision;
} Form;

void form_open(Form *form, Document *document, const char *name);
void form_close(Form *form);

/* Reads the subject again after a change, an undo or another program's edit. */
void form_follow(Form *form);

Node form_root(const Form *form);
Node node_member(const Node *parent, const char *key);
Node node_at(const Node *parent, int index); /* a list's item, or an object's member */

/* Its keys, each followed by "/". It lasts until the end of the enclosing block. */
#define PLACE_OF(node) place_of((node), SCRATCH)
char *place_of(const Node *node, char *place);

/* Changes. Failures are logged. */

/* `json` is the new value's text, or NULL to remove it. */
void form_set(Form *form, const Node *node, const char *json);
void form_set_number(Form *form, const Node *node, double number);
void form_set_text(Form *form, const Node *node, const char *text);
void form_swap(Form *form, const Node *first, const Node *second);

/* Gives a member of an object another key, and keeps its place if it is all the project's own. */
void form_move(Form *form, const Node *node, const char *key);

/* Whether the project's file has a word of its own on this, and taking that word back. */
bool form_can_revert(const Form *form, const Node *node);
void form_revert(Form *form, const Node *node);

/* Brings back an inherited value that was removed, or else sets `json`. */
void form_restore(Form *form, const Node *node, const char *json);

/* Names: form_names.c */

/* Ends with NULL. */
extern const char *const BUILT_IN_FIELDS[];

/* Writes a new subject that extends the open one, and opens it. */
bool form_create(Form *form, const char *name, AshError *error);

/* Whether it is one of a preset's fields, biomes, trees or structures. */
bool node_can_be_renamed(const Node *node);

/* Renames one of those, and all in the preset that names it, as a step of undo. Both of these read
 * the subject again, so no node outlasts them. */
bool form_rename(Form *form, const char *group, const char *old, const char *name, AshError *error);

/* Faults */

/* Replaces the faults with these, each at the value that it names. */
void form_set_faults(Form *form, const AshProblems *problems);

/* The first fault at the node, or with `or_within` also under it; NULL if there is none. */
const char *form_fault(const Form *form, const Node *node, bool or_within);

/* A value as text. Free it with ash_free. */
char *json_text_of(const AshJson *value);

#endif
