// What FLINT lacks: errors that return, limits on time and memory, and interrupts. All are per thread.
// Made from src/ffi by `make headers`: do not edit.

#ifndef CHERT_CHERT_CHERT_H
#define CHERT_CHERT_CHERT_H

#ifdef __cplusplus
extern "C" {
#endif

#include <stddef.h>

#define CHERT_VERSION "0.1.0"

typedef enum { CHERT_ERRORS_ABORT, CHERT_ERRORS_RETURN } chert_error_mode;

// There was no error.
#define CHERT_OK 0

// An argument is outside the function's domain, such as an index out of range.
#define CHERT_INVALID_ARGUMENT 1

// A division by zero.
#define CHERT_DIVISION_BY_ZERO 2

// An element has no inverse, or a modulus that must be prime is not.
#define CHERT_NOT_INVERTIBLE 3

// Malformed text.
#define CHERT_SYNTAX 4

// A result or a degree is beyond what can be represented or computed.
#define CHERT_TOO_LARGE 5

// The memory limit was reached, or the system refused memory.
#define CHERT_OUT_OF_MEMORY 6

// The time limit was reached.
#define CHERT_TIME_LIMIT 7

// The interrupt asked to stop.
#define CHERT_INTERRUPTED 8

// A fault in Chert.
#define CHERT_INTERNAL 9

// Chooses whether a failed call aborts, as in FLINT, or returns with its inputs whole.
void chert_set_error_mode(chert_error_mode mode);

// `CHERT_OK`, or the code of the first error since the last clear.
int chert_error_code(void);

// The function and the cause of that error, or an empty string. It lasts until the next clear.
const char *chert_error_message(void);

// Forgets the recorded error.
void chert_error_clear(void);

// Limits the time of each later call. Zero means no limit.
void chert_set_time_limit(double seconds);

// Limits the memory that each later call holds at once, beyond what it was given. Zero means no limit.
void chert_set_memory_limit(size_t bytes);

// Makes long calls run `poll(data)` every few milliseconds, less often if it is slow, and stop if that is nonzero.
// It runs on the calling thread, and must return. A null `poll` removes the interrupt.
void chert_set_interrupt(int (*poll)(void*), void *data);

#ifdef __cplusplus
}
#endif

#endif
