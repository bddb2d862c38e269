/* The log that notices and the console share. New lines show over the game for a while. */
#ifndef GAME_UI_MESSAGES_H
#define GAME_UI_MESSAGES_H

#include "ashlar/canvas.h"

enum { MESSAGE_LIMIT = 200 };

typedef enum MessageKind {
    MESSAGE_INFO,
    MESSAGE_TYPED,
    MESSAGE_PROBLEM,
    MESSAGE_QUIET, /* shows in the console alone */
} MessageKind;

typedef struct Message {
    MessageKind kind;
    double added; /* on the clock of ash_seconds */
    AshError line;
} Message;

/* Zero is empty. */
typedef struct Messages {
    Message ring[MESSAGE_LIMIT];
    int total; /* ever added */
} Messages;

/* A repeat of the last line renews that line, and returns false. */
bool messages_add(Messages *messages, MessageKind kind, const char *text);

int messages_count(const Messages *messages);

/* 0 is the newest. */
const Message *messages_at(const Messages *messages, int age);

/* Stacks the recent lines upwards from the bottom of `area`. */
void messages_draw_recent(const Messages *messages, AshCanvas *canvas, AshRect area);

/* Likewise for all but the `skipped` newest, on a dark ground. */
void messages_draw_log(const Messages *messages, AshCanvas *canvas, AshRect area, int skipped);

/* For menus: the last line in a banner along the top, if it is a recent problem. */
void messages_draw_banner(const Messages *messages, AshCanvas *canvas);

#endif
