/* Lets one thread at a time at something. Set a new one to LOCK_OPEN; it needs no freeing. */
#ifndef BASE_LOCK_H
#define BASE_LOCK_H

#include <pthread.h>

typedef pthread_mutex_t Lock;

#define LOCK_OPEN PTHREAD_MUTEX_INITIALIZER

static inline void lock_take(Lock *lock) {
    pthread_mutex_lock(lock);
}

static inline void lock_release(Lock *lock) {
    pthread_mutex_unlock(lock);
}

#endif
