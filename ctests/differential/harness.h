// One program, built against FLINT and against Chert, whose two outputs must be equal.
// Its inputs come from a generator of its own, since the libraries' random streams differ.

#ifndef HARNESS_H
#define HARNESS_H

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include <gmp.h>

#include <flint/flint.h>
#include <flint/fmpz.h>

// Defines a function that runs `rounds` times. Each round has its own seed, so that it can be repeated alone.
#define SUITE(name, rounds) SUITE_EXPANDED(name, rounds)
#define SUITE_EXPANDED(name, rounds)                                                                       \
    static void suite_##name(void);                                                                        \
    __attribute__((constructor)) static void add_##name(void) { add_suite(#name, rounds, suite_##name); } \
    static void suite_##name(void)
void add_suite(const char *name, int rounds, void (*run)(void));

// A uniform number below the bound, where zero stands for 2^64.
ulong draw(ulong bound);
// A word of any length, often next to a power of two.
ulong draw_word(void);
// A prime of any length up to a word, often 2, 3 or one near 2^64.
ulong draw_prime(void);
// The same, or 1, or a composite.
ulong draw_modulus(void);
// An integer of either sign and at most `bits` bits, often next to 2^62, 2^63 or 2^64.
void draw_fmpz(fmpz_t f, ulong bits);
// An exponent that is small, or next to 2^7, 2^15, 2^31, 2^63 or 2^64, or larger, of at most `bits` bits.
void draw_exponent(fmpz_t e, ulong bits);

// Starts a line of output with the suite, the round and a label.
void begin(const char *label);
void show_si(const char *label, slong value);
void show_ui(const char *label, ulong value);
void show_fmpz(const char *label, const fmpz_t value);
// Frees the text.
void show_text(const char *label, char *text);
void holds(const char *label, int condition);

#define SHOW(value) show_si(#value, (slong) (value))
#define SHOW_TRUTH(value) show_si(#value, (value) != 0)
#define SHOW_SIGN(value) do { slong shown = (value); show_si(#value, (shown > 0) - (shown < 0)); } while (0)
#define SHOW_FMPZ(call, result) ((call), show_fmpz(#call, result))
#define SHOW_TEXT(text) show_text(#text, text)
#define SHOW_PRINTED(call) (begin(#call), (call), putchar('\n'))
// For the defining property of a result that has several right answers. It must be true of both libraries.
#define HOLDS(condition) holds(#condition, (condition) != 0)

#endif
