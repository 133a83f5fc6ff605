// The problems of `make compare`. Each is written as text, so that both libraries get the same one.

#ifndef PROBLEMS_H
#define PROBLEMS_H

#include <stdio.h>

typedef enum { MUL, DIVIDES, GCD, RESULTANT, FACTOR, ELIMINATE } operation;

typedef struct problem problem;

struct problem {
    const char *name;
    operation operation;
    // Writes polynomial number `index`, in the variables x1, x2, ... For `DIVIDES` and `FACTOR` the
    // operand is the product of 0 and 1; for `GCD` the operands are those two, each times number 2.
    // A determinant is written as its entries, row by row, each before a semicolon.
    // `ELIMINATE` asks for pivots, as number 0, and for other entries: `degree` in each of `terms` rows.
    void (*write)(FILE *, const problem *, int index);
    int nvars, degree, terms;
    // Zero for the integers.
    unsigned long modulus;
};

// The next pseudo-random number below the bound.
long draw(long bound);

// The last has no name.
extern const problem problems[];

#endif
