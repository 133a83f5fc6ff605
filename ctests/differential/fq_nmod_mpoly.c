// fq_nmod.h, fq_nmod_poly.h, fq_nmod_mpoly.h and fq_nmod_mpoly_factor.h.

#include "harness.h"

#include <flint/fq_nmod.h>
#include <flint/fq_nmod_mpoly_factor.h>
#include <flint/fq_nmod_poly.h>
#include <flint/nmod_poly.h>
#include <flint/nmod_poly_factor.h>

static fq_nmod_ctx_t field;
static fq_nmod_t e, got;

// The family has no sums with words.
static void add_word(fq_nmod_mpoly_t a, const fq_nmod_mpoly_t b, slong sign, ulong word, const fq_nmod_mpoly_ctx_t ctx)
{
    fq_nmod_set_ui(got, word, field);
    (sign > 0 ? fq_nmod_mpoly_add_fq_nmod : fq_nmod_mpoly_sub_fq_nmod)(a, b, got, ctx);
}

#define fq_nmod_mpoly_add_ui(a, b, word, ctx) add_word(a, b, 1, word, ctx)
#define fq_nmod_mpoly_sub_ui(a, b, word, ctx) add_word(a, b, -1, word, ctx)
#define SHOW_ELEMENT(call) show_text(#call, ((call), fq_nmod_get_str_pretty(got, field)))

#define FAMILY fq_nmod_mpoly
#define DENSE fq_nmod_poly
#define OVER_INTEGERS 0
#define OVER_ANY_SIZE 1
#define OVER_EXTENSION 1
#define OWN_SCALAR fq_nmod
#define OWN_VALUE e
#define GET_fq_nmod(function, ...) SHOW_ELEMENT(function(got, __VA_ARGS__))
#define OPEN(ctx, nvars, ord) fq_nmod_mpoly_ctx_init(ctx, nvars, ord, field)
#define OPEN_RANDOM(ctx, state, max_nvars) fq_nmod_mpoly_ctx_init_rand(ctx, state, max_nvars, 20, 4)
#define COEFF_BITS
#define DENSE_INIT(p) fq_nmod_poly_init(p, field)
#define DENSE_CLEAR(p) fq_nmod_poly_clear(p, field)
#define DENSE_SET_COEFF(p, i) fq_nmod_poly_set_coeff(p, i, e, field)
#define SHOW_DENSE(p) for (slong i = 0; i <= (p)->length; i++) SHOW_ELEMENT(fq_nmod_poly_get_coeff(got, p, i, field))

#include "families/all.h"

#define SCALAR fq_nmod
#define VALUE e
#include "families/scalars.h"

static void draw_residues(nmod_poly_t a, slong length)
{
    nmod_poly_zero(a);
    while (length--) nmod_poly_set_coeff_ui(a, length, (draw(3) ? draw(modulus) : draw(3)) % modulus);
}

static void draw_ring(moduli allowed)
{
    static const slong degrees[] = {1, 2, 2, 2, 3, 3, 4, 5, 8};
    static int is_open;
    if (is_open++) fq_nmod_clear(e, field), fq_nmod_clear(got, field), fq_nmod_ctx_clear(field);
    if (allowed != PRIME_MODULUS) modulus = draw_prime();
    slong field_degree = modulus < 4 && !draw(8) ? 60 + (slong) draw(8) : degrees[draw(9)];
    nmod_poly_t polynomial;
    nmod_poly_factor_t factors;
    nmod_poly_init(polynomial, modulus);
    for (int is_irreducible = 0; !is_irreducible; nmod_poly_factor_clear(factors)) {
        draw_residues(polynomial, field_degree), nmod_poly_set_coeff_ui(polynomial, field_degree, 1);
        nmod_poly_factor_init(factors), nmod_poly_factor(factors, polynomial);
        is_irreducible = factors->num == 1 && factors->exp[0] == 1;
    }
    fq_nmod_ctx_init_modulus(field, polynomial, "t"), fq_nmod_init(e, field), fq_nmod_init(got, field);
    nmod_poly_clear(polynomial);
}

// Coefficients in the prime field leave factors for the extension to find.
static void draw_element(void)
{
    nmod_poly_t residues;
    nmod_poly_init(residues, modulus), draw_residues(residues, coeff_bits < 7 ? 1 : draw(fq_nmod_ctx_degree(field) + 3));
    fq_nmod_set_nmod_poly(e, residues, field), nmod_poly_clear(residues);
}

static int leads_with_unit(const M(t) a) { return a->length > 0; }

FAMILY_SUITE(elements, 300, ANY_MODULUS, ANY_EXPONENTS)
{
    flint_rand_t state;
    fq_nmod_poly_t x;
    flint_rand_init(state), DENSE_INIT(x), SHOW(fq_nmod_ctx_prime(ctx->fqctx));
    SHOW_ELEMENT(fq_nmod_gen(got, field)), SHOW_ELEMENT(fq_nmod_add(got, got, e, field));
    SHOW_ELEMENT(fq_nmod_mul(got, got, e, field)), SHOW_ELEMENT(fq_nmod_sub(got, e, got, field));
    SHOW_ELEMENT(fq_nmod_neg(got, got, field)), SHOW_ELEMENT(fq_nmod_sub_one(got, got, field));
    SHOW(fq_nmod_is_zero(e, field)), SHOW(fq_nmod_is_one(e, field)), SHOW(fq_nmod_equal(e, got, field));
    if (!fq_nmod_is_zero(e, field)) SHOW_ELEMENT(fq_nmod_inv(got, e, field));
    SHOW_ELEMENT(fq_nmod_pow_ui(got, e, u, field)), SHOW_ELEMENT(fq_nmod_set(got, e, field));
    SHOW_ELEMENT(fq_nmod_one(got, field)), SHOW_ELEMENT(fq_nmod_zero(got, field));
    SHOW_ELEMENT(fq_nmod_get_nmod_poly(got, e, field)), SHOW_PRINTED(fq_nmod_print_pretty(e, field));
    draw_dense(x), fq_nmod_poly_set_coeff_fmpz(x, draw(5), c, field);
    SHOW(fq_nmod_poly_degree(x, field)), SHOW_ELEMENT(fq_nmod_poly_evaluate_fq_nmod(got, x, e, field));
    fq_nmod_poly_randtest(x, state, 4, field), HOLDS(fq_nmod_poly_length(x, field) <= 4);
    fq_nmod_poly_zero(x, field), SHOW(fq_nmod_poly_is_zero(x, field));
    fq_nmod_randtest(got, state, field), HOLDS(got->length <= fq_nmod_ctx_degree(field));
    fq_nmod_randtest_not_zero(got, state, field), HOLDS(got->length > 0);
    flint_rand_clear(state), DENSE_CLEAR(x);

    TRY(1, M(set_ui)(f, u, ctx));
    TRY(1, (SHOW(M(is_monic)(g, ctx)), M(set_fq_nmod_gen)(f, ctx)));
    TRY(1, M(scalar_addmul_fq_nmod)(f, g, h, e, ctx));
    TRY(g->length, M(make_monic)(f, g, ctx));
    TRY(nvars, M(evaluate_one_fq_nmod)(f, g, var, e, ctx));
    static fq_nmod_struct *point[MAX_VARS];
    for (slong i = 0; i < nvars; i++) point[i] = draw(3) ? e : got;
    fq_nmod_gen(got, field), SHOW_ELEMENT(M(evaluate_all_fq_nmod)(got, g, point, ctx));
}

FAMILY_SUITE(field_algorithms, 300, PRIME_MODULUS, STRIDES) { try_quadratic_root(); }

// The fields whose defining polynomial is promised to be FLINT's.
SUITE(fq_nmod_mpoly_conway, 150)
{
    ulong p = n_nextprime(draw(2) ? draw(12) : draw(draw(2) ? 1000 : 65520), 1), order = p;
    slong field_degree = 1;
    for (slong more = draw(20); more-- && (field_degree < 3 || order * p <= 1 << 20); order *= p) field_degree++;
    fq_nmod_ctx_t made;
    fq_nmod_ctx_init_ui(made, p, field_degree, "t"), M(ctx_init_deg)(ctx, 1, ORD_LEX, p, field_degree);
    HOLDS(nmod_poly_equal(fq_nmod_ctx_modulus(made), fq_nmod_ctx_modulus(ctx->fqctx))), SHOW(p);
    for (slong i = 0; i <= field_degree; i++) SHOW(nmod_poly_get_coeff_ui(fq_nmod_ctx_modulus(made), i));
    fq_nmod_ctx_clear(made), M(ctx_clear)(ctx);
}
