/* Messages that wait for the user to be shown them. */
#ifndef RENDER_NOTICES_H
#define RENDER_NOTICES_H

#include <string.h>

#include "base/memory.h"

/* Oldest first. Zero is empty; free `items` when done. */
typedef ARRAY(AshError) RenderNotices;

/* Leaves out a message that is already waiting. */
static inline void notices_add(RenderNotices *notices, const AshError *notice) {
    for (int i = 0; i < notices->count; i++) {
        if (strcmp(notices->items[i].message, notice->message) == 0) return;
    }
    ARRAY_PUSH(*notices, *notice);
}

#endif
