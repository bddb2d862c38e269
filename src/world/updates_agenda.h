/* The block updates that are still to do. The world's thread owns it.
 *
 * An edit only notes its box, whatever its size. Later steps survey the boxes for cells that are
 * about to change, and give each of those an appointment. Nothing here names a block, so the agenda
 * stays right when the packs are reloaded. */
#ifndef WORLD_UPDATES_AGENDA_H
#define WORLD_UPDATES_AGENDA_H

#include "ashlar/updates.h"
#include "base/memory.h"

typedef struct Appointment {
    int64_t due; /* on the agenda's clock */
    AshCell cell;
} Appointment;

typedef struct Agenda {
    int64_t clock;               /* steps since the world was last at rest */
    ARRAY(AshBox) disturbed;     /* a stack, so that a new edit never waits behind a huge one */
    int after_merging;           /* boxes that were left when they were last merged */
    ARRAY(Appointment) heap;     /* by due, then by cell: the order never depends on arrival */
    ARRAY(AshBlockEvent) events; /* of the latest step */
} Agenda;

/* Notes that the blocks in a box have changed. */
void agenda_disturb(Agenda *agenda, AshBox box);

/* The next part of a disturbed box, within one section, and its removal. There must be one. */
AshBox agenda_next_part(const Agenda *agenda);
void agenda_drop_part(Agenda *agenda);

/* Books a cell for the next multiple of `pace`. A whole flood then moves in the same step, and is
 * meshed once for each block that it advances. */
void agenda_book(Agenda *agenda, AshCell cell, int pace);

/* Takes a cell that is due, however often it was booked for that step. False if there is none. */
bool agenda_take_due(Agenda *agenda, AshCell *cell);

/* These keep the agenda in one of the world's states. A damaged one gives a notice. */
void agenda_store(AshWorld *world);
void agenda_restore(AshWorld *world);

/* Without the events. */
Agenda agenda_copy(const Agenda *agenda);
void agenda_free(Agenda *agenda);

#endif
