#include "editor/gui/theme.h"

/* clang-format off */
static const uint32_t COLORS[COLOR_COUNT][THEME_COUNT] = {
    /*                   dark      light */
    [COLOR_PANEL]     = {0x282c34, 0xf3f4f6},
    [COLOR_BAR]       = {0x1b1e24, 0xd9dce2},
    [COLOR_POPUP]     = {0x2f343e, 0xfafbfc},
    [COLOR_FIELD]     = {0x1e2127, 0xffffff},
    [COLOR_BUTTON]    = {0x3a404c, 0xe0e3e9},
    [COLOR_HOVER]     = {0x464e5d, 0xcfd5df},
    [COLOR_LINE]      = {0x3d4350, 0xc3c8d1},
    [COLOR_TEXT]      = {0xdfe3ea, 0x1f242d},
    [COLOR_FAINT]     = {0x98a1b1, 0x5d6675},
    [COLOR_ACCENT]    = {0x4a8fe7, 0x2a6fd0},
    [COLOR_ON_ACCENT] = {0xffffff, 0xffffff},
    [COLOR_SELECTED]  = {0x2f5183, 0xbcd5f7},
    [COLOR_GOOD]      = {0x6cc97c, 0x1f8a3b},
    [COLOR_WARNING]   = {0xf0c060, 0x996200},
    [COLOR_ERROR]     = {0xff7b78, 0xc42b2b},
    [COLOR_KEYWORD]   = {0xd28ceb, 0x9524a8},
    [COLOR_STRING]    = {0x9fd07f, 0x26772c},
    [COLOR_NUMBER]    = {0xe8a76a, 0xa85400},
    [COLOR_CALL]      = {0x6cb6f5, 0x1a5cc0},
    [COLOR_COMMENT]   = {0x7f899b, 0x757e8c},
    [COLOR_X]         = {0xf25560, 0xe23b48},
    [COLOR_Y]         = {0x8ad93c, 0x5cb414},
    [COLOR_Z]         = {0x4596ff, 0x2a7cf0},
};
/* clang-format on */

void theme_palette(Theme theme, AshColor *palette) {
    for (int i = 0; i < COLOR_COUNT; i++) {
        uint32_t rgb = COLORS[i][theme];
        palette[i] = (AshColor){(uint8_t)(rgb >> 16), (uint8_t)(rgb >> 8), (uint8_t)rgb, UINT8_MAX};
    }
}
