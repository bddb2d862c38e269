/* Clocks beside ash_seconds. */
#ifndef BASE_CLOCK_H
#define BASE_CLOCK_H

/* The processor time that the calling thread has used. */
double clock_thread_seconds(void);

#endif
