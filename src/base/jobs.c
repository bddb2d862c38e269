#include "base/jobs.h"

#include <pthread.h>
#include <sched.h>
#include <string.h>

#include "base/memory.h"
#include "base/numbers.h"

typedef struct JobList {
    Job *first, *last;
} JobList;

/* The loop of jobs_for_each. */
typedef struct Loop {
    void (*task)(void *context, int index, int worker);
    void *context;
    int count, started, done;
} Loop;

typedef struct Worker {
    JobPool *pool;
    pthread_t thread;
} Worker;

struct JobPool {
    pthread_mutex_t lock; /* guards the lists, the loop and `stopping` */
    pthread_cond_t work_ready, work_done;
    JobList queued, done;
    Loop loop;
    bool stopping;
    int pending;
    int worker_count;
    Worker workers[MAX_WORKERS];
};

static void append(JobList *list, Job *job) {
    job->next = NULL;
    *(list->first ? &list->last->next : &list->first) = job;
    list->last = job;
}

/* These two are entered and left with the lock held. */
static void run_loop_task(JobPool *pool, int worker) {
    Loop *loop = &pool->loop;
    int index = loop->started++;
    pthread_mutex_unlock(&pool->lock);
    loop->task(loop->context, index, worker);
    pthread_mutex_lock(&pool->lock);
    if (++loop->done == loop->count) pthread_cond_signal(&pool->work_done);
}

static void run_queued_job(JobPool *pool, int worker) {
    Job *job = pool->queued.first;
    pool->queued.first = job->next;
    pthread_mutex_unlock(&pool->lock);
    if (!atomic_load(&job->cancelled)) job->run(job, worker);
    pthread_mutex_lock(&pool->lock);
    append(&pool->done, job);
    pthread_cond_signal(&pool->work_done);
}

static void *work(void *argument) {
    Worker *self = argument;
    JobPool *pool = self->pool;
    int worker = (int)(self - pool->workers);
    pthread_mutex_lock(&pool->lock);
    while (!pool->stopping) {
        if (pool->loop.started < pool->loop.count) {
            run_loop_task(pool, worker);
        } else if (pool->queued.first) {
            run_queued_job(pool, worker);
        } else {
            pthread_cond_wait(&pool->work_ready, &pool->lock);
        }
    }
    pthread_mutex_unlock(&pool->lock);
    return NULL;
}

static int core_count(void) {
    cpu_set_t cores;
    return sched_getaffinity(0, sizeof cores, &cores) == 0 ? CPU_COUNT(&cores) : 1;
}

JobPool *jobs_create(int workers, AshError *error) {
    JobPool *pool = NEW(JobPool);
    pthread_mutex_init(&pool->lock, NULL);
    pthread_cond_init(&pool->work_ready, NULL);
    pthread_cond_init(&pool->work_done, NULL);
    int wanted = min_int(workers > 0 ? workers : core_count(), MAX_WORKERS);
    for (; pool->worker_count < wanted; pool->worker_count++) {
        Worker *worker = &pool->workers[pool->worker_count];
        worker->pool = pool;
        int code = pthread_create(&worker->thread, NULL, work, worker);
        if (code != 0) {
            ash_fail(error, "cannot start %d threads: %s", wanted, strerror(code));
            jobs_destroy(pool);
            return NULL;
        }
    }
    return pool;
}

void jobs_destroy(JobPool *pool) {
    if (!pool) return;
    while (jobs_wait(pool)) continue;
    pthread_mutex_lock(&pool->lock);
    pool->stopping = true;
    pthread_cond_broadcast(&pool->work_ready);
    pthread_mutex_unlock(&pool->lock);
    for (int i = 0; i < pool->worker_count; i++) pthread_join(pool->workers[i].thread, NULL);
    pthread_cond_destroy(&pool->work_done);
    pthread_cond_destroy(&pool->work_ready);
    pthread_mutex_destroy(&pool->lock);
    free(pool);
}

int jobs_worker_count(const JobPool *pool) {
    return pool->worker_count;
}

int jobs_pending(const JobPool *pool) {
    return pool->pending;
}

void jobs_submit(JobPool *pool, Job *job) {
    pool->pending++;
    pthread_mutex_lock(&pool->lock);
    append(&pool->queued, job);
    pthread_mutex_unlock(&pool->lock);
    pthread_cond_signal(&pool->work_ready);
}

void jobs_collect(JobPool *pool) {
    pthread_mutex_lock(&pool->lock);
    Job *job = pool->done.first;
    pool->done.first = NULL;
    pthread_mutex_unlock(&pool->lock);
    while (job) {
        Job *next = job->next; /* `finish` may free the job */
        pool->pending--;
        job->finish(job);
        job = next;
    }
}

bool jobs_wait(JobPool *pool) {
    if (pool->pending == 0) return false;
    pthread_mutex_lock(&pool->lock);
    while (!pool->done.first) pthread_cond_wait(&pool->work_done, &pool->lock);
    pthread_mutex_unlock(&pool->lock);
    jobs_collect(pool);
    return true;
}

void jobs_for_each(JobPool *pool, int count, void (*task)(void *context, int index, int worker),
                   void *context) {
    pthread_mutex_lock(&pool->lock);
    pool->loop = (Loop){.task = task, .context = context, .count = count};
    pthread_cond_broadcast(&pool->work_ready);
    while (pool->loop.done < count) pthread_cond_wait(&pool->work_done, &pool->lock);
    pthread_mutex_unlock(&pool->lock);
}
