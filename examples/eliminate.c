// Finds the equation of Whitney's umbrella (u v, u, v^2), by a Gröbner basis in an order that eliminates u and v.

#include <stdio.h>

#include <chert/order.h>

int main(void)
{
    const char *names[] = {"u", "v", "x", "y", "z"}, *surface[] = {"x-u*v", "y-u", "z-v^2"};
    const ulong weights[] = {2, 1, 2};
    const chert_order_block blocks[] = {{ORD_DEGREVLEX, 2, NULL}, {ORD_DEGLEX, 3, weights}};
    fmpz_mpoly_ctx_t ctx;
    fmpz_mpoly_vec_t ideal;
    fmpz_mpoly_ctx_init_blocks(ctx, blocks, 2);
    fmpz_mpoly_vec_init(ideal, 3, ctx);
    for (slong i = 0; i < 3; i++) fmpz_mpoly_set_str_pretty(ideal->p + i, surface[i], names, ctx);

    fmpz_mpoly_buchberger_naive(ideal, ideal, ctx);
    fmpz_mpoly_vec_autoreduction_groebner(ideal, ideal, ctx);
    for (slong i = 0; i < ideal->length; i++) {
        if (fmpz_mpoly_degree_si(ideal->p + i, 0, ctx) > 0 || fmpz_mpoly_degree_si(ideal->p + i, 1, ctx) > 0) continue;
        fmpz_mpoly_print_pretty(ideal->p + i, names, ctx);
        printf(" = 0\n");
    }

    fmpz_mpoly_vec_clear(ideal, ctx);
    fmpz_mpoly_ctx_clear(ctx);
    return 0;
}
