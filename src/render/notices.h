/* Messages that wait for the user to be shown them. */
#ifndef RENDER_NOTICES_H
#define RENDER_NOTICES_H

#include "base/memory.h"

/* Oldest first. Zero is empty; free `items` when done. */
typedef ARRAY(AshError) RenderNotices;

#endif
