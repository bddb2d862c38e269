/* The names of keys, for files and for people. */
#include "ashlar/input.h"

#include <SDL.h>

#include "base/memory.h"

_Static_assert((int)ASH_MOUSE_LEFT == (int)SDL_NUM_SCANCODES, "keyboard keys are SDL's scancodes");

static const char *const BUTTON_NAMES[] = {
    "Mouse Left", "Mouse Middle", "Mouse Right", "Mouse Back", "Mouse Forward", "Pad A",
    "Pad B",      "Pad X",        "Pad Y",       "Pad Back",   "Pad Guide",     "Pad Start",
    "Pad LS",     "Pad RS",       "Pad LB",      "Pad RB",     "Pad Up",        "Pad Down",
    "Pad Left",   "Pad Right",    "Pad LT",      "Pad RT",     "Stick Up",      "Stick Down",
    "Stick Left", "Stick Right",
};
_Static_assert(COUNT_OF(BUTTON_NAMES) == ASH_KEY_COUNT - ASH_MOUSE_LEFT, "one name for each");

const char *ash_key_name(AshKey key) {
    if (key >= ASH_KEY_COUNT) return "";
    if (key >= ASH_MOUSE_LEFT) return BUTTON_NAMES[key - ASH_MOUSE_LEFT];
    if ((SDL_Scancode)key == SDL_SCANCODE_RETURN2) return "Return 2"; /* SDL has two "Return" */
    return SDL_GetScancodeName((SDL_Scancode)key);
}

AshKey ash_key_from_name(const char *name) {
    for (AshKey key = ASH_KEY_NONE; key < ASH_KEY_COUNT; key++)
        if (SDL_strcasecmp(name, ash_key_name(key)) == 0) return key;
    return ASH_KEY_NONE;
}

const char *ash_key_label(AshKey key) {
    if (key >= ASH_MOUSE_LEFT) return ash_key_name(key);
    const char *label = SDL_GetKeyName(SDL_GetKeyFromScancode((SDL_Scancode)key));
    return label[0] && label[0] != '?' ? label : ash_key_name(key);
}
