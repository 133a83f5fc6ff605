// Timers, and the memory in use.
// Made from src/ffi by `make headers`: do not edit.

#ifndef CHERT_FLINT_PROFILER_H
#define CHERT_FLINT_PROFILER_H

#include "flint.h"

#ifdef __cplusplus
extern "C" {
#endif

#include <sys/time.h>
#include <time.h>

// Milliseconds of processor time and of real time.
typedef struct { slong cpu, wall; } timeit_t[1];

// Starts a timer.
void timeit_start(timeit_t timer);

// Leaves in the timer the milliseconds since its start.
void timeit_stop(timeit_t timer);

// Prints the seconds for one of `reps` repetitions.
void timeit_print(timeit_t timer, ulong reps);

// Prints the present and the greatest size of the process, virtual and resident.
void print_memory_usage(void);

// Repeats the code between the two, ten times more often each time, until it takes a tenth of a second.
#define TIMEIT_REPEAT(timer, reps) \
  do { \
    for ((reps) = 1;; (reps) *= 10) { \
      timeit_start(timer); \
      for (slong chert_left = (reps); chert_left > 0; chert_left--) {
#define TIMEIT_END_REPEAT(timer, reps) \
      } \
      timeit_stop(timer); \
      if ((timer)->cpu >= 100) break; \
    } \
  } while (0);

// The same with a timer of its own. It prints or stores the seconds of one repetition.
#define TIMEIT_START do { timeit_t chert_timer; slong chert_reps; TIMEIT_REPEAT(chert_timer, chert_reps)
#define TIMEIT_STOP TIMEIT_END_REPEAT(chert_timer, chert_reps) timeit_print(chert_timer, chert_reps); } while (0);
#define TIMEIT_STOP_VALUES(cpu_seconds, wall_seconds) \
    TIMEIT_END_REPEAT(chert_timer, chert_reps) \
    (cpu_seconds) = 0.001 * chert_timer->cpu / chert_reps; \
    (wall_seconds) = 0.001 * chert_timer->wall / chert_reps; \
  } while (0);

// Runs the code between the two once, and prints its seconds.
#define TIMEIT_ONCE_START do { timeit_t chert_timer; timeit_start(chert_timer);
#define TIMEIT_ONCE_STOP timeit_stop(chert_timer); timeit_print(chert_timer, 1); } while (0);

#ifdef __cplusplus
}
#endif

#endif
