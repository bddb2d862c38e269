/* What a world held before a trial changed it. Sections are shared, so this copies none. */
#ifndef WORLD_TRIAL_H
#define WORLD_TRIAL_H

#include "store/store.h"
#include "world/history.h"
#include "world/updates_agenda.h"

typedef struct Trial {
    Map sections;     /* of SavedSection, by section_key */
    StateList states; /* oldest change first */
    History history;  /* set aside */
    Agenda agenda;
} Trial;

/* Call these before a change. They do nothing outside a trial. */
void trial_keep_section(Trial *trial, ColumnPos pos, int level, Section *section);
void trial_keep_state(Trial *trial, const char *key, const char *text);

#endif
