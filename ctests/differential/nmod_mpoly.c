// nmod_mpoly.h and nmod_mpoly_factor.h: the suites of every family, and those that only this one has.

#include "harness.h"

#include <flint/nmod_mpoly_factor.h>
#include <flint/nmod_poly.h>

#define FAMILY nmod_mpoly
#define DENSE nmod_poly
#define OVER_INTEGERS 0
#define OWN_SCALAR ui
#define OWN_VALUE u
#define OPEN(ctx, nvars, ord) nmod_mpoly_ctx_init(ctx, nvars, ord, modulus)
#define OPEN_RANDOM(ctx, state, max_nvars) nmod_mpoly_ctx_init_rand(ctx, state, max_nvars, modulus)
#define COEFF_BITS
#define DENSE_INIT(p) nmod_poly_init(p, modulus)
#define DENSE_SET_COEFF(p, i) nmod_poly_set_coeff_ui(p, i, u % modulus)
#define SHOW_DENSE(p) for (slong i = 0; i <= (p)->length; i++) SHOW(nmod_poly_get_coeff_ui(p, i))

#include "families/all.h"

#define SCALAR ui
#define VALUE u
#include "families/scalars.h"

FAMILY_SUITE(residues, 300, ANY_MODULUS, ANY_EXPONENTS)
{
    SHOW(nmod_mpoly_ctx_modulus(ctx)), SHOW(ctx->mod.n);
    TRY(1, nmod_mpoly_scalar_addmul_ui(f, g, h, u, ctx));
    TRY(can_divide(g), nmod_mpoly_make_monic(f, g, ctx));
    TRY(g->length, SHOW(*nmod_mpoly_term_coeff_ref(g, at, ctx)));
    TRY(nvars, nmod_mpoly_evaluate_one_ui(f, g, var, u, ctx));
    TRY(1, nmod_mpoly_pow_rmul(f, g, draw(4), ctx));
    for (slong i = 0; i < nvars; i++) exp_words[i] = draw_word();
    draw_poly(g, draw(300)), SHOW(nmod_mpoly_evaluate_all_ui(g, exp_words, ctx));
}

FAMILY_SUITE(field_algorithms, 300, PRIME_MODULUS, STRIDES)
{
    if (fits_arrays()) TRY_DIVIDES(nmod_mpoly_divides_dense);
    try_quadratic_root();
}
