// Uses some of FLINT that Chert has, and some that it lacks. Nothing here needs arb_in_a_comment(x).

#ifndef WITHOUT_HEADERS
#include <flint/fmpz_mat.h>
#include <flint/fmpz_mpoly.h>
#else
typedef long fmpz_t[1];
void fmpz_one(long *), fmpz_mat_det(long *, void *), _nmod_vec_zero(long *, long);
#define DECLARE_MATRIX(name) long name[4]
#endif

#ifdef FLINT_ONLY_ASKED_ABOUT /* and
    not fq_zech_in_a_comment(x) */
#endif

typedef struct { int (*n_member)(void); } n_own_t;
#define fmpz_own_macro(f) fmpz_one(f)

static int n_own_function(n_own_t *own)
{
    return own->n_member() + '"' + "acb_in_a_string(\"x\")"[0];
}

int fmpz_own_export(n_own_t *own)
{
    int n_variable = n_own_function(own);
    fmpz_t f;
#ifndef WITHOUT_HEADERS
    fmpz_mat_t matrix;
#else
    DECLARE_MATRIX(matrix);
#endif
    fmpz_own_macro(f);
    fmpz_mat_det
        (f, matrix);
    if (n_variable) { _nmod_vec_zero(f, 1); }
    return n_variable;
}
