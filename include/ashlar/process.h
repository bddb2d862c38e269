/* Signals, the terminal and threads, for programs that would rather not call the system. */
#ifndef ASHLAR_PROCESS_H
#define ASHLAR_PROCESS_H

#include "ashlar/base.h"

/* From now on a closed pipe, or a limit on file size, fails the write and lets the process live. */
ASH_API void ash_process_survive_failed_writes(void);

/* For a program without a window. From now on Ctrl-C, a request to terminate and a hang-up only
 * make ash_process_is_interrupted true, so that there is time to save. After one, no wait for a
 * pipe or a terminal lasts more than a second. Takes over SIGALRM. */
ASH_API void ash_process_catch_interruptions(void);
ASH_API bool ash_process_is_interrupted(void);

/* Whether standard error is a terminal, where a line of progress can be redrawn. */
ASH_API bool ash_process_reports_to_terminal(void);

typedef struct AshThread AshThread;

/* Calls `run` on a new thread; if the system has none to give, on this one before returning. */
ASH_API AshThread *ash_thread_start(void (*run)(void *context), void *context);

/* Waits for `run` to return, and frees the thread. */
ASH_API void ash_thread_join(AshThread *thread);

#endif
