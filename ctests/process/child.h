// Running a test in a process of its own, and measuring and limiting that.

#include <malloc.h>
#include <sys/resource.h>
#include <sys/wait.h>

#include "../check.h"

#define CHECK_IN_CHILD(test) check_that(status_of(test) == 0, #test, __FILE__, __LINE__)

// As `waitpid` gives it. A child that hangs is ended.
static inline int status_of(void (*test)(void))
{
    int status;
    pid_t child = (fflush(stdout), fork());
    if (child == 0) alarm(120), test(), _exit(0);
    CHECK(child > 0 && waitpid(child, &status, 0) == child);
    return status;
}

static inline size_t bytes_in_use(void)
{
    struct mallinfo2 heap = mallinfo2();
    return heap.uordblks + heap.hblkhd;
}

static inline void limit_address_space(rlim_t further_bytes)
{
    unsigned long pages = 0;
    FILE *status = fopen("/proc/self/statm", "r");
    CHECK(status && fscanf(status, "%lu", &pages) == 1 && fclose(status) == 0);
    struct rlimit limit;
    CHECK(getrlimit(RLIMIT_AS, &limit) == 0);
    limit.rlim_cur = pages * sysconf(_SC_PAGESIZE) + further_bytes;
    CHECK(setrlimit(RLIMIT_AS, &limit) == 0);
}
