// The problems that hold Chert beside Singular. Each has a number field with the generator z, and a
// polynomial in x1, x2, ... and z.

#ifndef PROBLEMS_H
#define PROBLEMS_H

#include <stdio.h>

#include <flint/fmpz_mpoly.h>

typedef struct problem problem;

struct problem {
    const char *name;
    int nvars;
    const char *minpoly;
    // Writes the polynomial as an expression, whose shape the other fields give.
    void (*write)(FILE *, const problem *, int field_degree);
    int degree, terms;
};

// A problem as Chert reads it. The generator is the last variable, with the index `z`.
typedef struct {
    fmpz_mpoly_ctx_t ctx;
    fmpz_mpoly_t minpoly, f;
    slong z;
} instance;

enum { MAX_FACTORS = 64 };

// Problems of one kind, and how each system solves them.
typedef struct {
    // The last has no name.
    const problem *problems;
    // Turns `f` into the operand, outside the timing. It may be null.
    void (*prepare)(instance *);
    // Stores the `factor_degree` of each factor, as often as that occurs, and returns their number.
    int (*solve)(const instance *, slong *degrees);
    // Whether Singular's ring is over the number field, or else over Q.
    int over_field;
    // Singular's text for a procedure `solve(poly f)`, which returns the same degrees as an `intvec`.
    const char *procedure;
} suite;

extern const suite absolute_suite, extension_suite;

// The total degree in the variables other than z.
slong factor_degree(const fmpz_mpoly_t g, const instance *in);

// A number below `bound`, from a sequence that is the same in every run.
long draw(long bound);

// A sum of `terms` random powers of z below `field_degree`, with coefficients up to `largest`, in brackets.
void write_element(FILE *out, int field_degree, int terms, long largest);

// `*x1^a*x2^b...`, uniform over the monomials of total degree at most `degree`.
void write_monomial(FILE *out, int nvars, int degree);

#endif
