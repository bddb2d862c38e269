/* A window with an OpenGL context, or a context alone that needs no display.
 *
 * Open one at a time, and use it from the thread that opened it; its context stays current there.
 * A visible window turns SIGINT and SIGTERM into ASH_EVENT_QUIT for as long as it is open. */
#ifndef ASHLAR_WINDOW_H
#define ASHLAR_WINDOW_H

#include "ashlar/image.h"
#include "ashlar/input.h"

typedef struct AshWindow AshWindow;

typedef struct AshSize {
    int width, height;
} AshSize;

typedef enum AshGl {
    ASH_GL_ANY,  /* core, or ES where there is no core */
    ASH_GL_CORE, /* OpenGL 3.3 core */
    ASH_GL_ES,   /* OpenGL ES 3.0 */
} AshGl;

typedef struct AshWindowDesc {
    const char *title; /* "Ashlar" */
    int width, height; /* 1280 x 720, or as much of that as fits the display */
    AshGl gl;
    bool offscreen; /* nothing is shown, and there is no input */
    ASH_RESERVED(8);
} AshWindowDesc;

/* The default framebuffer has 8-bit RGB and 24-bit depth, without multisampling. Vsync is off. */
ASH_API AshWindow *ash_window_open(const AshWindowDesc *desc, AshError *error);

/* Accepts NULL. */
ASH_API void ash_window_close(AshWindow *window);

/* The drawable's size in pixels. On a scaled display it is larger than the size asked for. */
ASH_API AshSize ash_window_size(const AshWindow *window);

/* How many times larger than usual the display wants text to be; at least 1. */
ASH_API float ash_window_scale(const AshWindow *window);

/* Shows what was drawn. */
ASH_API void ash_window_present(AshWindow *window);

/* Sleeps until the next of `rate` frames a second is due. A rate of 0 is the display's own. */
ASH_API void ash_window_pace(AshWindow *window, double rate);

/* False where the driver cannot do it. */
ASH_API bool ash_window_set_vsync(AshWindow *window, bool on);
ASH_API void ash_window_set_fullscreen(AshWindow *window, bool on);
ASH_API void ash_window_set_title(AshWindow *window, const char *title);
ASH_API void ash_window_set_icon(AshWindow *window, const AshImage *image);

/* Input */

/* Takes the oldest event; false when there is none. Call it until then in every frame. */
ASH_API bool ash_window_poll(AshWindow *window, AshEvent *event);

/* Sleeps until there may be an event to take, or `seconds` have passed. */
ASH_API void ash_window_wait(AshWindow *window, double seconds);

/* These two follow the events taken so far. */
ASH_API bool ash_window_key_is_down(const AshWindow *window, AshKey key);
ASH_API double ash_window_axis(const AshWindow *window, AshAxis axis);

/* A captured pointer is hidden, stays in the window and gives ASH_EVENT_LOOK. */
ASH_API void ash_window_capture_pointer(AshWindow *window, bool on);

typedef enum AshCursor {
    ASH_CURSOR_ARROW,
    ASH_CURSOR_TEXT,
    ASH_CURSOR_SIDEWAYS,
    ASH_CURSOR_UP_DOWN,
    ASH_CURSOR_HAND,
    ASH_CURSOR_COUNT
} AshCursor;

ASH_API void ash_window_set_cursor(AshWindow *window, AshCursor cursor);

/* Never NULL; free it with ash_free. */
ASH_API char *ash_window_clipboard(AshWindow *window);
ASH_API void ash_window_set_clipboard(AshWindow *window, const char *text);

#endif
