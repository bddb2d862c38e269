#include "ashlar/window.h"

#include <math.h>
#include <signal.h>
#include <time.h>

#include "base/numbers.h"
#include "platform/events.h"

enum { DEFAULT_WIDTH = 1280, DEFAULT_HEIGHT = 720, DEFAULT_REFRESH_RATE = 60 };

struct AshWindow {
    SDL_Window *handle;
    SDL_GLContext context;
    Events events;
    bool forwards_hangup;
    AshCursor cursor;
    SDL_Cursor *cursor_picture; /* NULL until the cursor has been changed */
    SDL_Rect unmanaged_area;    /* to go back to after full screen, or empty */
    double next_frame;          /* on the clock of ash_seconds */
};

static bool has_variable(const char *name) {
    const char *value = SDL_getenv(name);
    return value && value[0];
}

/* Naming the drivers keeps SDL from falling back to one that shows nothing. NULL for no display. */
static const char *display_drivers(void) {
    if (has_variable("SDL_VIDEODRIVER")) return SDL_getenv("SDL_VIDEODRIVER");
    if (!has_variable("DISPLAY")) return has_variable("WAYLAND_DISPLAY") ? "wayland" : NULL;
    return has_variable("WAYLAND_DISPLAY") ? "x11,wayland" : "x11";
}

static bool swap_handler(int number, void (*old)(int), void (*new)(int)) {
    struct sigaction action;
    if (sigaction(number, NULL, &action) != 0 || action.sa_handler != old) return false;
    return sigaction(number, &(struct sigaction){.sa_handler = new}, NULL) == 0;
}

static void forward_hangup(int number) {
    (void)number;
    raise(SIGTERM);
}

static bool start_video(const char *drivers, bool offscreen) {
    SDL_SetHintWithPriority(SDL_HINT_VIDEODRIVER, drivers, SDL_HINT_OVERRIDE);
    SDL_SetHint(SDL_HINT_NO_SIGNAL_HANDLERS, offscreen ? "1" : "0");
    SDL_SetHint(SDL_HINT_QUIT_ON_LAST_WINDOW_CLOSE, "0"); /* so SDL_QUIT means a signal */
    SDL_SetHint(SDL_HINT_MOUSE_FOCUS_CLICKTHROUGH, "1");
    SDL_SetHint(SDL_HINT_VIDEO_X11_NET_WM_BYPASS_COMPOSITOR, "0");
    /* A shell starts background jobs with SIGINT ignored, and SDL would leave it so. */
    if (!offscreen) swap_handler(SIGINT, SIG_IGN, SIG_DFL);
    return SDL_Init(SDL_INIT_VIDEO) == 0;
}

static AshSize starting_size(const AshWindowDesc *desc) {
    if (desc->width > 0 && desc->height > 0) return (AshSize){desc->width, desc->height};
    SDL_Rect room;
    if (desc->offscreen || SDL_GetDisplayUsableBounds(0, &room) != 0)
        return (AshSize){DEFAULT_WIDTH, DEFAULT_HEIGHT};
    return (AshSize){min_int(DEFAULT_WIDTH, room.w), min_int(DEFAULT_HEIGHT, room.h)};
}

static bool create_context(AshWindow *window, const AshWindowDesc *desc, AshGl gl) {
    bool es = gl == ASH_GL_ES;
    SDL_GL_SetAttribute(SDL_GL_CONTEXT_PROFILE_MASK,
                        es ? SDL_GL_CONTEXT_PROFILE_ES : SDL_GL_CONTEXT_PROFILE_CORE);
    SDL_GL_SetAttribute(SDL_GL_CONTEXT_MAJOR_VERSION, 3);
    SDL_GL_SetAttribute(SDL_GL_CONTEXT_MINOR_VERSION, es ? 0 : 3);
    SDL_GL_SetAttribute(SDL_GL_RED_SIZE, 8);
    SDL_GL_SetAttribute(SDL_GL_GREEN_SIZE, 8);
    SDL_GL_SetAttribute(SDL_GL_BLUE_SIZE, 8);
    SDL_GL_SetAttribute(SDL_GL_DEPTH_SIZE, 24);

    AshSize size = starting_size(desc);
    Uint32 flags =
        desc->offscreen ? SDL_WINDOW_HIDDEN : SDL_WINDOW_RESIZABLE | SDL_WINDOW_ALLOW_HIGHDPI;
    window->handle = SDL_CreateWindow(desc->title ? desc->title : "Ashlar", SDL_WINDOWPOS_CENTERED,
                                      SDL_WINDOWPOS_CENTERED, size.width, size.height,
                                      SDL_WINDOW_OPENGL | flags);
    if (!window->handle) return false;
    window->context = SDL_GL_CreateContext(window->handle);
    if (window->context) return true;
    SDL_DestroyWindow(window->handle);
    window->handle = NULL;
    return false;
}

static bool open_with(AshWindow *window, const AshWindowDesc *desc, const char *drivers,
                      AshError *error) {
    static const char *const WANTED[] = {"OpenGL 3.3 or OpenGL ES 3.0", "OpenGL 3.3",
                                         "OpenGL ES 3.0"};
    if (!start_video(drivers, desc->offscreen)) {
        ash_fail(error, "cannot open the display: %s", SDL_GetError());
    } else if ((desc->gl != ASH_GL_ES && create_context(window, desc, ASH_GL_CORE)) ||
               (desc->gl != ASH_GL_CORE && create_context(window, desc, ASH_GL_ES))) {
        return true;
    } else {
        ash_fail(error,
                 "no driver for %s (%s); install one, such as Mesa (libgl1-mesa-dri, libegl1)",
                 WANTED[desc->gl], SDL_GetError());
    }
    SDL_Quit();
    return false;
}

static bool open_visible(AshWindow *window, const AshWindowDesc *desc, AshError *error) {
    const char *drivers = display_drivers();
    if (!drivers)
        return ash_fail(error, "no display to open a window on: neither DISPLAY nor "
                               "WAYLAND_DISPLAY is set");
    if (!open_with(window, desc, drivers, error)) return false;
    window->forwards_hangup = swap_handler(SIGHUP, SIG_DFL, forward_hangup);
    SDL_InitSubSystem(SDL_INIT_GAMECONTROLLER); /* without it, there are just no gamepads */
    SDL_GL_SetSwapInterval(0);
    return true;
}

/* A driver without EGL can still give a context for a hidden window. */
static bool open_offscreen(AshWindow *window, const AshWindowDesc *desc, AshError *error) {
    if (open_with(window, desc, "offscreen", error)) return true;
    const char *drivers = display_drivers();
    return drivers && open_with(window, desc, drivers, NULL);
}

AshWindow *ash_window_open(const AshWindowDesc *desc, AshError *error) {
    if ((unsigned)desc->gl > ASH_GL_ES) {
        ash_fail(error, "%d is not an AshGl", (int)desc->gl);
        return NULL;
    }
    AshWindow *window = NEW(AshWindow);
    if ((desc->offscreen ? open_offscreen : open_visible)(window, desc, error)) return window;
    free(window);
    return NULL;
}

void ash_window_close(AshWindow *window) {
    if (!window) return;
    if (window->forwards_hangup) swap_handler(SIGHUP, forward_hangup, SIG_DFL);
    SDL_FreeCursor(window->cursor_picture);
    SDL_free(window->events.dropped);
    SDL_GL_DeleteContext(window->context);
    SDL_DestroyWindow(window->handle);
    SDL_Quit();
    free(window->events.queue.items);
    free(window);
}

AshSize ash_window_size(const AshWindow *window) {
    AshSize size;
    SDL_GL_GetDrawableSize(window->handle, &size.width, &size.height);
    return size;
}

/* X11 does not scale windows. Its desktops say what they want in these variables, or not at all. */
float ash_window_scale(const AshWindow *window) {
    static const char *const VARIABLES[] = {"GDK_SCALE", "QT_SCALE_FACTOR"};
    enum { USUAL_DPI = 96, LEAST_DENSE_DPI = 140, MAX_SCALE = 4 };
    int width;
    SDL_GetWindowSize(window->handle, &width, NULL);
    double scale = (double)ash_window_size(window).width / width;
    for (int i = 0; scale <= 1 && i < COUNT_OF(VARIABLES); i++) {
        if (has_variable(VARIABLES[i])) scale = SDL_atof(SDL_getenv(VARIABLES[i]));
    }
    float dpi;
    if (scale <= 1 &&
        SDL_GetDisplayDPI(SDL_GetWindowDisplayIndex(window->handle), NULL, &dpi, NULL) == 0 &&
        dpi >= LEAST_DENSE_DPI)
        scale = round(4.0 * dpi / USUAL_DPI) / 4;
    return (float)fmin(fmax(scale, 1), MAX_SCALE);
}

void ash_window_present(AshWindow *window) {
    SDL_GL_SwapWindow(window->handle);
}

static double refresh_rate(const AshWindow *window) {
    SDL_DisplayMode mode;
    bool known = SDL_GetCurrentDisplayMode(SDL_GetWindowDisplayIndex(window->handle), &mode) == 0;
    return known && mode.refresh_rate > 0 ? mode.refresh_rate : DEFAULT_REFRESH_RATE;
}

/* The pace is a little fast, so that where vsync works it alone decides when a frame shows. */
void ash_window_pace(AshWindow *window, double rate) {
    double period = 1 / (rate > 0 ? rate : refresh_rate(window) + 1);
    double now = ash_seconds();
    double wait = fmin(window->next_frame - now, period);
    window->next_frame = now + fmax(wait, 0) + period;
    if (wait <= 0) return;
    nanosleep(&(struct timespec){.tv_sec = (time_t)wait, .tv_nsec = (long)(fmod(wait, 1) * 1e9)},
              NULL);
}

bool ash_window_set_vsync(AshWindow *window, bool on) {
    (void)window;
    return SDL_GL_SetSwapInterval(on) == 0;
}

static void place(AshWindow *window, SDL_Rect area) {
    SDL_SetWindowPosition(window->handle, area.x, area.y);
    SDL_SetWindowSize(window->handle, area.w, area.h);
}

/* Without a window manager, nothing resizes the window for us. The sign is its missing frame. */
void ash_window_set_fullscreen(AshWindow *window, bool on) {
    SDL_Window *handle = window->handle;
    SDL_Rect display, *before = &window->unmanaged_area;
    int title_bar;
    if (on == (bool)(SDL_GetWindowFlags(handle) & SDL_WINDOW_FULLSCREEN)) return;
    if (on && SDL_GetWindowBordersSize(handle, &title_bar, NULL, NULL, NULL) == 0 && !title_bar &&
        SDL_GetDisplayBounds(SDL_GetWindowDisplayIndex(handle), &display) == 0) {
        SDL_GetWindowPosition(handle, &before->x, &before->y);
        SDL_GetWindowSize(handle, &before->w, &before->h);
        place(window, display);
    }
    SDL_SetWindowFullscreen(handle, on ? SDL_WINDOW_FULLSCREEN_DESKTOP : 0);
    if (!on && before->w > 0) {
        place(window, *before);
        *before = (SDL_Rect){0};
    }
}

void ash_window_set_title(AshWindow *window, const char *title) {
    if (SDL_strcmp(SDL_GetWindowTitle(window->handle), title) != 0)
        SDL_SetWindowTitle(window->handle, title);
}

void ash_window_set_icon(AshWindow *window, const AshImage *image) {
    SDL_Surface *icon = SDL_CreateRGBSurfaceWithFormatFrom(
        image->pixels, image->width, image->height, 32, image->width * 4, SDL_PIXELFORMAT_RGBA32);
    if (icon) SDL_SetWindowIcon(window->handle, icon);
    SDL_FreeSurface(icon);
}

bool ash_window_poll(AshWindow *window, AshEvent *event) {
    return events_poll(&window->events, window->handle, event);
}

void ash_window_wait(AshWindow *window, double seconds) {
    if (window->events.taken < window->events.queue.count) return;
    SDL_WaitEventTimeout(NULL, (int)fmin(fmax(seconds * 1000, 0), INT32_MAX));
}

bool ash_window_key_is_down(const AshWindow *window, AshKey key) {
    return key < ASH_KEY_COUNT && window->events.down[key];
}

double ash_window_axis(const AshWindow *window, AshAxis axis) {
    return events_axis(&window->events, axis);
}

void ash_window_capture_pointer(AshWindow *window, bool on) {
    if (on == (bool)SDL_GetRelativeMouseMode()) return;
    if (!on) { /* it reappears in the middle, where the user was looking */
        int width, height;
        SDL_GetWindowSize(window->handle, &width, &height);
        SDL_WarpMouseInWindow(window->handle, width / 2, height / 2);
    }
    SDL_SetRelativeMouseMode(on ? SDL_TRUE : SDL_FALSE);
}

void ash_window_set_cursor(AshWindow *window, AshCursor cursor) {
    static const SDL_SystemCursor SHAPES[ASH_CURSOR_COUNT] = {
        SDL_SYSTEM_CURSOR_ARROW, SDL_SYSTEM_CURSOR_IBEAM, SDL_SYSTEM_CURSOR_SIZEWE,
        SDL_SYSTEM_CURSOR_SIZENS, SDL_SYSTEM_CURSOR_HAND};
    if (cursor == window->cursor || (unsigned)cursor >= ASH_CURSOR_COUNT) return;
    SDL_Cursor *old = window->cursor_picture;
    window->cursor = cursor;
    window->cursor_picture = SDL_CreateSystemCursor(SHAPES[cursor]);
    SDL_SetCursor(window->cursor_picture);
    SDL_FreeCursor(old);
}

char *ash_window_clipboard(AshWindow *window) {
    (void)window;
    char *borrowed = SDL_GetClipboardText();
    char *text = string_copy(borrowed ? borrowed : "");
    SDL_free(borrowed);
    return text;
}

void ash_window_set_clipboard(AshWindow *window, const char *text) {
    (void)window;
    SDL_SetClipboardText(text);
}
