#include "base/jobs.h"
#include "support/check.h"

enum { JOBS = 500, WORKERS = 3 };

typedef struct CountedJob {
    Job job;
    int runs, finishes;
} CountedJob;

static void count_run(Job *job, int worker) {
    ((CountedJob *)job)->runs += worker >= 0 && worker < WORKERS;
}

static void count_finish(Job *job) {
    ((CountedJob *)job)->finishes++;
}

static void count_task(void *counts, int index, int worker) {
    ((int *)counts)[index] += worker >= 0 && worker < WORKERS;
}

static void test_each_job_runs_once_unless_cancelled(void **state) {
    (void)state;
    AshError error;
    JobPool *pool = jobs_create(WORKERS, &error);
    assert_ok(pool, error);
    CountedJob jobs[JOBS];
    for (int i = 0; i < JOBS; i++) {
        jobs[i] = (CountedJob){.job = {count_run, count_finish, .cancelled = i % 7 == 0}};
        jobs_submit(pool, &jobs[i].job);
    }
    int counts[JOBS] = {0};
    jobs_for_each(pool, JOBS, count_task, counts);
    while (jobs_wait(pool)) continue;
    for (int i = 0; i < JOBS; i++) {
        assert_int_equal(jobs[i].runs, i % 7 != 0);
        assert_int_equal(jobs[i].finishes, 1);
        assert_int_equal(counts[i], 1);
    }
    assert_int_equal(jobs_pending(pool), 0);
    jobs_destroy(pool);
}

int main(void) {
    const struct CMUnitTest tests[] = {cmocka_unit_test(test_each_job_runs_once_unless_cancelled)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
