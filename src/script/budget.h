/* The time that one call into a script may take.
 *
 * It counts the thread's own work, so a busy machine stops no script; waiting counts for less. The
 * clocks start at the first check, so the many short calls never read one. */
#ifndef SCRIPT_BUDGET_H
#define SCRIPT_BUDGET_H

#include <stdbool.h>

typedef struct Budget {
    double seconds;
    double started, work_started; /* 0 until they are read */
    bool spent;                   /* stays set */
} Budget;

bool budget_is_spent(Budget *budget);

#endif
