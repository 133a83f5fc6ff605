// C++ callers wrap the headers in extern "C", and turn errors into exceptions.

#include <stdexcept>

extern "C" {
#include <flint/fmpq.h>
#include <flint/gr.h>
}

#include "check.h"

static bool inverting_zero_throws()
{
    fmpq_t x;
    fmpq_init(x);
    try {
        fmpq_inv(x, x);
    } catch (const std::domain_error &) {
        return fmpq_is_zero(x);
    }
    return false;
}

int main()
{
    flint_set_abort([] { throw std::domain_error("abort"); });
    CHECK(inverting_zero_throws());
    flint_set_abort(nullptr);
    flint_set_throw([](flint_err_t, const char *, va_list) { throw std::domain_error("throw"); });
    CHECK(inverting_zero_throws());
}
