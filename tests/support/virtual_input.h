/* Input for a window of this process that needs no display: SDL events, and a virtual gamepad. */
#ifndef TESTS_SUPPORT_VIRTUAL_INPUT_H
#define TESTS_SUPPORT_VIRTUAL_INPUT_H

#include <SDL.h>

#include "ashlar/input.h"

/* Makes visible windows open without a display, and points the user's folders into scratch. */
void use_virtual_display(void);

/* A keyboard key, or a mouse button at the position of the last push_pointer. */
void push_key(AshKey key, bool down);
void push_tap(AshKey key);
void push_text(const char *text);
void push_pointer(int x, int y);
void push_wheel(int notches);
void push_window_event(SDL_WindowEventID id);

SDL_Joystick *plug_in_gamepad(void);
void unplug_gamepad(SDL_Joystick *pad);

/* SDL notices these the next time that the window is polled. */
void set_pad_button(SDL_Joystick *pad, AshKey button, bool down);
void set_pad_axis(SDL_Joystick *pad, SDL_GameControllerAxis axis, double tilt);

#endif
