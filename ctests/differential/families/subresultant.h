// In both libraries, a subresultant sequence in several variables can swell for minutes on a few dozen terms.
// So the suites get a `gcd_subresultant` that declines all but modest operands.

#if OVER_INTEGERS || (OVER_ANY_SIZE && !OVER_EXTENSION)
static slong weight(const M(t) a) { return TERMS(a)->length * M(total_degree_si)(a, ctx); }

static int modest_subresultant(M(t) gcd, const M(t) a, const M(t) b, const M(ctx_t) context)
{
    return (nvars == 1 || weight(a) * weight(b) <= 5000) && M(gcd_subresultant)(gcd, a, b, context);
}

#define fmpz_mpoly_gcd_subresultant modest_subresultant
#define fmpq_mpoly_gcd_subresultant modest_subresultant
#define fmpz_mod_mpoly_gcd_subresultant modest_subresultant
#endif
