/* Events summed into the state that one step of a game sees. */
#include <string.h>

#include "ashlar/input.h"

void ash_input_add_event(AshInputState *input, const AshEvent *event) {
    bool is_key = event->key > ASH_KEY_NONE && event->key < ASH_KEY_COUNT;
    if (event->kind == ASH_EVENT_KEY_DOWN && is_key) {
        input->down[event->key] = input->pressed[event->key] = true;
    } else if (event->kind == ASH_EVENT_KEY_UP && is_key) {
        input->released[event->key] |= input->down[event->key];
        input->down[event->key] = false;
    } else if (event->kind == ASH_EVENT_POINTER) {
        input->pointer_x = event->x;
        input->pointer_y = event->y;
    } else if (event->kind == ASH_EVENT_LOOK) {
        input->look_x += event->x;
        input->look_y += event->y;
    } else if (event->kind == ASH_EVENT_WHEEL) {
        input->wheel += event->y;
    }
}

void ash_input_end_step(AshInputState *input) {
    memset(input->pressed, 0, sizeof input->pressed);
    memset(input->released, 0, sizeof input->released);
    input->look_x = input->look_y = input->wheel = 0;
}
