/* Small line drawings, sharp at any scale. */
#ifndef EDITOR_GUI_ICONS_H
#define EDITOR_GUI_ICONS_H

#include "editor/gui/session.h"

typedef enum Icon {
    ICON_NONE,
    ICON_BLANK, /* takes an icon's room */
    ICON_SELECT,
    ICON_MOVE,
    ICON_ROTATE,
    ICON_SCALE,
    ICON_WORLD,
    ICON_MAGNET,
    ICON_PLAY,
    ICON_PAUSE,
    ICON_STEP,
    ICON_STOP,
    ICON_PLUS,
    ICON_CLOSE,
    ICON_MORE,
    ICON_RIGHT,
    ICON_DOWN,
    ICON_UP,
    ICON_SEARCH,
    ICON_REVERT,
    ICON_PENCIL,
    ICON_TRASH,
    ICON_EYE,
    ICON_ENTITY,
    ICON_CUBE,
    ICON_BULB,
    ICON_SUN,
    ICON_CAMERA,
    ICON_BODY,
    ICON_TERRAIN,
    ICON_COMPONENT,
    ICON_SCRIPT,
    ICON_FOLDER,
    ICON_FILE,
    ICON_IMAGE,
    ICON_SOUND,
    ICON_SCENE,
    ICON_WARNING,
    ICON_ERASER,
    ICON_BRUSH,
    ICON_DROPPER,
    ICON_RAISE,
    ICON_LOWER,
    ICON_SMOOTH,
    ICON_REGION,
    ICON_STAMP,
    ICON_SPHERE,
    ICON_CYLINDER,
    ICON_LINE,
    ICON_COUNT
} Icon;

/* In the middle of `area`, `size` pixels across. */
void icon_draw(Icon icon, AshRect area, float size, AshColor color);

#endif
