#include "ashlar/base.h"

#include <stdarg.h>
#include <stdio.h>
#include <string.h>

/* Removes a UTF-8 sequence that may have been cut short. */
static void drop_last_character(char *text) {
    size_t end = strlen(text);
    while (end > 0 && ((unsigned char)text[end - 1] & 0xC0) == 0x80) end--;
    text[end > 0 ? end - 1 : 0] = '\0';
}

bool ash_fail(AshError *error, const char *format, ...) {
    if (!error) return false;
    AshError result; /* apart, so that the old message can be one of the arguments */
    va_list arguments;
    va_start(arguments, format);
    int length = vsnprintf(result.message, sizeof result.message, format, arguments);
    va_end(arguments);
    if (length >= (int)sizeof result.message) drop_last_character(result.message);
    *error = result;
    return false;
}
