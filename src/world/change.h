/* The one way that a column's blocks change. It marks what must be saved, relit and remeshed. */
#ifndef WORLD_CHANGE_H
#define WORLD_CHANGE_H

#include "world/slots.h"

typedef struct ColumnChange {
    AshWorld *world;
    Slot *slot;
    bool is_unhurried; /* the workers remesh it, so it may show a few frames later */
    bool any;
    bool alters_light;
    AshBox box; /* holds every cell that changed, if `any` */
} ColumnChange;

/* Replaces a section with one that differs only within `box`. Takes over the reference. */
void change_section(ColumnChange *change, int level, Section *section, AshBox box);

/* Call it after the column's last section, before the world is read again. */
void change_finish(ColumnChange *change);

/* Goes on to another column, if `slot` is one, and finishes the one before. */
void change_turn_to(ColumnChange *change, Slot *slot);

#endif
