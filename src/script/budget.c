#include "script/budget.h"

#include "ashlar/base.h"
#include "base/clock.h"

/* The clock of a thread's work costs a system call, so only long calls read it. */
static const double BRIEF_SECONDS = 0.005;
static const double WAITING_FACTOR = 4;

bool budget_is_spent(Budget *budget) {
    if (budget->spent) return true;
    double now = ash_seconds();
    if (budget->started == 0) budget->started = now;
    double passed = now - budget->started;
    if (passed < BRIEF_SECONDS) return false;
    if (budget->work_started == 0) budget->work_started = clock_thread_seconds();
    if (passed < budget->seconds) return false;
    budget->spent = passed > budget->seconds * WAITING_FACTOR ||
                    clock_thread_seconds() - budget->work_started > budget->seconds;
    return budget->spent;
}
