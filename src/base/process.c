/* Signals belong to the whole process, so the note of one is the library's to share. */
#include "ashlar/process.h"

#include <pthread.h>
#include <signal.h>
#include <stdatomic.h>
#include <unistd.h>

#include "base/memory.h"

/* Signals */

static atomic_bool interrupted;

void ash_process_survive_failed_writes(void) {
    signal(SIGPIPE, SIG_IGN);
    signal(SIGXFSZ, SIG_IGN);
}

/* The alarm keeps ringing, to break a wait that began too late for the signal itself to do so. */
static void note_interruption(int signal_number) {
    (void)signal_number;
    atomic_store(&interrupted, true);
    alarm(1);
}

void ash_process_catch_interruptions(void) {
    struct sigaction note = {.sa_handler = note_interruption}; /* no SA_RESTART: waits must end */
    struct sigaction hangup;
    sigaction(SIGALRM, &note, NULL);
    sigaction(SIGINT, &note, NULL);
    sigaction(SIGTERM, &note, NULL);
    bool under_nohup = sigaction(SIGHUP, NULL, &hangup) == 0 && hangup.sa_handler == SIG_IGN;
    if (!under_nohup) sigaction(SIGHUP, &note, NULL);
}

bool ash_process_is_interrupted(void) {
    return atomic_load(&interrupted);
}

bool ash_process_reports_to_terminal(void) {
    return isatty(STDERR_FILENO);
}

/* Threads */

struct AshThread {
    void (*run)(void *context);
    void *context;
    pthread_t handle;
    bool has_handle;
};

static void *run_thread(void *argument) {
    const AshThread *thread = argument;
    thread->run(thread->context);
    return NULL;
}

AshThread *ash_thread_start(void (*run)(void *context), void *context) {
    AshThread *thread = NEW(AshThread);
    thread->run = run;
    thread->context = context;
    thread->has_handle = pthread_create(&thread->handle, NULL, run_thread, thread) == 0;
    if (!thread->has_handle) run(context);
    return thread;
}

void ash_thread_join(AshThread *thread) {
    if (thread->has_handle) pthread_join(thread->handle, NULL);
    free(thread);
}
