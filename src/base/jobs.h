/* A pool of worker threads.
 *
 * One thread owns the pool: it submits jobs and later collects them. A job reads inputs that nobody
 * changes and writes only to itself, so jobs need no locks. Idle workers sleep. */
#ifndef BASE_JOBS_H
#define BASE_JOBS_H

#include <stdatomic.h>
#include <stdbool.h>

#include "ashlar/base.h"

enum { MAX_WORKERS = 256 };

typedef struct JobPool JobPool;

/* The first member of a larger struct that holds the job's inputs and results. */
typedef struct Job {
    void (*run)(struct Job *job, int worker); /* `worker` indexes per-thread scratch memory */
    void (*finish)(struct Job *job);          /* on the owner's thread, cancelled or not */
    atomic_bool cancelled;                    /* set by the owner: skips `run` if not yet started */
    struct Job *next;
} Job;

/* Zero workers means one for each core. */
JobPool *jobs_create(int workers, AshError *error);

/* Finishes every job first. Accepts NULL. */
void jobs_destroy(JobPool *pool);

int jobs_worker_count(const JobPool *pool);

/* Submitted and not yet finished. */
int jobs_pending(const JobPool *pool);

/* Jobs start in the order given. */
void jobs_submit(JobPool *pool, Job *job);

/* Calls `finish` on the jobs that have run. Never waits. */
void jobs_collect(JobPool *pool);

/* Waits for at least one job, then collects. False if none was pending. */
bool jobs_wait(JobPool *pool);

/* Calls `task` for each index below `count` on the workers, ahead of queued jobs, and waits. */
void jobs_for_each(JobPool *pool, int count, void (*task)(void *context, int index, int worker),
                   void *context);

#endif
