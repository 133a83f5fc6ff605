// Contexts, storage, text, comparisons, degrees and terms.

static void contexts(void)
{
    M(ctx_t) made, moved;
    M(t) poly;
    CHECK(M(ctx_nvars)(ctx) == 3 && M(ctx_ord)(ctx) == ORD_LEX && INFO(ctx)->nvars == 3);
    OPEN(made, 3, ORD_DEGREVLEX), M(init)(poly, made);
    memcpy(moved, made, sizeof made), memset(made, 0xff, sizeof made);
    CHECK(INFO(moved)->ord == ORD_DEGREVLEX && M(set_str_pretty)(poly, "x+x*z+y^2", names, moved) == 0);
    CHECK_TEXT(unspaced(M(get_str_pretty)(poly, NULL, moved)), "x2^2+x1*x3+x1");
    M(clear)(poly, moved), M(ctx_clear)(moved);

    OPEN(made, 0, ORD_DEGLEX), M(init)(poly, made);
    CHECK(M(set_str_pretty)(poly, "(1+2)^3", NULL, made) == 0 && M(equal_ui)(poly, 27, made));
    CHECK(M(total_degree_si)(poly, made) == 0);
    CHECK_ERROR(M(gen)(poly, 0, made), CHERT_INVALID_ARGUMENT, "variable 0 is out of range");
    M(clear)(poly, made), M(ctx_clear)(made);
    CHECK_ERROR(OPEN(made, -1, ORD_LEX), CHERT_INVALID_ARGUMENT, "negative");
    M(ctx_clear)(made);
    // A word for each variable fits the limit, and the tables of the order do not.
    chert_set_memory_limit(20 << 20);
    CHECK_ERROR(OPEN(made, 2000000, ORD_LEX), CHERT_OUT_OF_MEMORY, "memory limit");
    chert_set_memory_limit(0), M(ctx_clear)(made);
}

static void storage(void)
{
    M(t) first, second;
    M(init2)(first, 5, ctx), M(init3)(second, 2, 100, ctx);
    CHECK(M(is_zero)(first, ctx) && TERMS(first)->alloc >= 5 && TERMS(second)->bits == 128);
    CHECK_POLY(M(set)(second, P("x+2*y"), ctx), second, "x+2*y");
    memcpy(a, second, sizeof a), M(clear)(first, ctx);
    CHECK_POLY(M(fit_length)(a, 40, ctx), a, "x+2*y");
    CHECK(TERMS(a)->alloc >= 40 && TERMS(a)->length == 2);
#if !OVER_EXTENSION
    CHECK(TERMS(a)->coeffs[1] == 2);
#endif
    CHECK_POLY(M(realloc)(a, 2, ctx), a, "x+2*y");
    CHECK(TERMS(a)->alloc == 2);
    CHECK_SUCCESS(M(repack_bits)(a, a, 22, ctx), a, "x+2*y");
    CHECK(TERMS(a)->bits == 32 && !M(repack_bits)(b, P("x^" TWO_64), 64, ctx));
    CHECK_ERROR(M(fit_length)(a, WORD_MAX, ctx), CHERT_OUT_OF_MEMORY, "fit_length");
    CHECK_POLY((M(gen)(b, 2, ctx), M(swap)(a, b, ctx)), a, "z");
    CHECK_POLY(M(zero)(a, ctx), b, "x+2*y");
    CHECK_POLY(M(one)(b, ctx), b, "1");
}

static void text(void)
{
    CHECK_TERMS(M(set_str_pretty)(a, "(y + x)**2\n + 1;", names, ctx), a, "x^2+2*x*y+y^2+1");
    CHECK_PRINTS(CHECK(M(print_pretty)(P("2*x^2*y"), NULL, ctx) > 0), OVER_EXTENSION ? "(2)*x1^2*x2" : "2*x1^2*x2");
    CHECK_PRINTS(CHECK(M(fprint_pretty)(stdout, P("0"), names, ctx) > 0), "0");
    chert_error_clear();
    CHECK(M(set_str_pretty)(a, "x+\n2*w", names, ctx) == -1 && M(is_zero)(a, ctx));
    CHECK(strstr(chert_error_message(), "unknown name `w` at line 2, column 3"));
    CHECK(M(set_str_pretty)(a, "x/0", names, ctx) == -1 && M(set_str_pretty)(a, "(x+1)^" FAR, names, ctx) == -1);
}

static void comparisons(void)
{
    CHECK(M(is_one)(P("1"), ctx) && !M(is_one)(P("x"), ctx) && !M(is_zero)(P("1"), ctx));
    CHECK(M(is_gen)(P("y"), 1, ctx) && M(is_gen)(P("y"), -1, ctx) && !M(is_gen)(P("y"), 0, ctx));
    CHECK(!M(is_gen)(P("2*y"), -1, ctx) && !M(is_gen)(P("y^2"), -1, ctx) && !M(is_gen)(P("x*y"), -1, ctx));
    CHECK(M(equal)(P("x+y^" FAR "-y^" FAR), P("x"), ctx) && !M(equal)(P("x"), P("y"), ctx));
    CHECK(M(cmp)(P("x^5"), P("x+1"), ctx) == -1 && M(cmp)(P("x+y^2"), P("2*x+y"), ctx) == 1);
    CHECK(M(cmp)(P("2*x"), P("x"), ctx) == 1 && M(cmp)(P("x"), P("x"), ctx) == 0);
}

static void degrees(void)
{
    slong words[3];
    int used[3];
    M(set)(a, P("x^3*y+x*y^5"), ctx), M(set)(b, P("x^" TWO_64 "*y"), ctx);
    M(degrees_si)(words, a, ctx), M(used_vars)(used, a, ctx);
    CHECK(words[0] == 3 && words[1] == 5 && words[2] == 0 && used[0] && used[1] && !used[2]);
    CHECK(M(degree_si)(a, 1, ctx) == 5 && M(total_degree_si)(a, ctx) == 6);
    CHECK(M(degrees_fit_si)(a, ctx) && M(total_degree_fits_si)(a, ctx));
    CHECK(!M(degrees_fit_si)(b, ctx) && !M(total_degree_fits_si)(b, ctx));
    CHECK_FMPZ((M(degrees_fmpz)(exp_pointers, b, ctx), exps), TWO_64);
    CHECK_FMPZ((M(degree_fmpz)(big, b, 1, ctx), big), "1");
    CHECK_FMPZ((M(total_degree_fmpz)(big, b, ctx), big), "18446744073709551617");
    CHECK_ERROR(M(degree_si)(b, 0, ctx), CHERT_TOO_LARGE, "does not fit");
    CHECK_ERROR(M(degree_si)(a, 3, ctx), CHERT_INVALID_ARGUMENT, "variable 3");
    M(degrees_si)(words, P("0"), ctx);
    CHECK(words[2] == -1 && M(degree_si)(P("0"), 0, ctx) == -1 && M(total_degree_si)(P("0"), ctx) == -1);
}

static void terms(void)
{
    ulong words[3];
    slong signed_words[3];
    M(set)(a, P("5*x^" TWO_64 "+3*x^9223372036854775808+2*y^4*z"), ctx);
    CHECK(M(length)(a, ctx) == 3 && TERM_COEFF(a, 1) == 3);
    CHECK(!M(term_exp_fits_ui)(a, 0, ctx) && M(term_exp_fits_ui)(a, 1, ctx));
    CHECK(!M(term_exp_fits_si)(a, 1, ctx) && M(term_exp_fits_si)(a, 2, ctx));
    CHECK_FMPZ((M(get_term_exp_fmpz)(exp_pointers, a, 0, ctx), exps), TWO_64);
    M(get_term_exp_ui)(words, a, 1, ctx), M(get_term_exp_si)(signed_words, a, 2, ctx);
    CHECK(words[0] == UWORD(1) << 63 && words[1] == 0 && signed_words[1] == 4 && signed_words[2] == 1);
    CHECK(M(get_term_var_exp_ui)(a, 1, 0, ctx) == UWORD(1) << 63 && M(get_term_var_exp_si)(a, 2, 1, ctx) == 4);
    CHECK_ERROR(M(get_term_exp_ui)(words, a, 0, ctx), CHERT_TOO_LARGE, "get_term_exp_ui");
    CHECK_ERROR(M(get_term_var_exp_si)(a, 1, 0, ctx), CHERT_TOO_LARGE, "does not fit");
    CHECK_ERROR(M(get_term)(b, a, 3, ctx), CHERT_INVALID_ARGUMENT, "index 3 is out of range");
    CHECK_ERROR(M(get_term)(b, a, -1, ctx), CHERT_INVALID_ARGUMENT, "index -1 is out of range");
    CHECK_POLY(M(get_term_monomial)(b, a, 2, ctx), b, "y^4*z");
    CHECK_POLY(M(get_term)(a, a, 2, ctx), a, "2*y^4*z");

    CHECK_TERMS(M(reverse)(a, P("x+2*y+3*z"), ctx), a, "3*z+2*y+x");
    CHECK_ERROR(M(assert_canonical)(a, ctx), CHERT_INVALID_ARGUMENT, "not canonical");
    CHECK_TERMS(M(resize)(a, 4, ctx), a, "3*z+2*y+x+0");
    CHECK_TERMS(M(set_term_exp_ui)(a, 0, (ulong[]) {1, 0, 0}, ctx), a, "3*x+2*y+x+0");
    set_exps(FAR, 0, 2);
    CHECK_TERMS(M(set_term_exp_fmpz)(a, 1, exp_pointers, ctx), a, "3*x+2*x^" FAR "*z^2+x+0");
    CHECK_POLY((M(sort_terms)(a, ctx), M(combine_like_terms)(a, ctx)), a, "2*x^" FAR "*z^2+4*x");
    set_exps("1", -1, 0);
    CHECK_ERROR(M(set_term_exp_fmpz)(a, 0, exp_pointers, ctx), CHERT_INVALID_ARGUMENT, "negative");
    CHECK_POLY(M(resize)(a, 1, ctx), a, "2*x^" FAR "*z^2");
    M(set)(a, P("x^2*y*z+x*y*z+3*x^2*z+x^2"), ctx);
    CHECK_POLY(M(get_coeff_vars_ui)(a, a, (slong[]) {2, 0}, (ulong[]) {1, 2}, 2, ctx), a, "y+3");
    CHECK_ERROR(M(get_coeff_vars_ui)(a, a, (slong[]) {1, 1}, words, 2, ctx), CHERT_INVALID_ARGUMENT, "twice");
    CHECK_POLY(M(term_content)(a, P("x^2*y*z+3*x*y^3"), ctx), a, "x*y");
}

static void own_scalars(void)
{
    CHECK(OWN(is)(P("7"), ctx) && OWN(is)(P("0"), ctx) && !OWN(is)(P("x"), ctx));
    CHECK(GET_OWN(OWN(get), P("7"), ctx) == 7 && GET_OWN(OWN(get), P("0"), ctx) == 0);
    CHECK_ERROR((void) GET_OWN(OWN(get), P("x"), ctx), CHERT_INVALID_ARGUMENT, "not a constant");
    M(set)(a, P("3*x+4"), ctx);
    CHECK(GET_OWN(JOIN(OWN(get_coeff), monomial), a, P("9*x"), ctx) == 3);
    CHECK(GET_OWN(JOIN(OWN(get_coeff), monomial), a, P("x^" FAR), ctx) == 0);
    CHECK_POLY(JOIN(OWN(set_coeff), monomial)(a, PASS_OWN(5), P("y^" FAR), ctx), a, "3*x+5*y^" FAR "+4");
    CHECK_ERROR(JOIN(OWN(set_coeff), monomial)(a, PASS_OWN(5), a, ctx), CHERT_INVALID_ARGUMENT, "one term");
}

// The bounds must hold, and must also be reached.
static void random_polynomials(void)
{
    flint_rand_t state;
    int counts = 0, orders = 0, reached = 0;
    flint_rand_init(state);
    for (int round = 0; round < 200; round++) {
        M(ctx_t) other;
        OPEN_RANDOM(other, state, 2), counts |= 1 << INFO(other)->nvars, orders |= 1 << INFO(other)->ord;
        M(ctx_clear)(other);
        M(randtest_bound)(a, state, 6, COEFF_BITS 4, ctx), M(assert_canonical)(a, ctx);
        CHECK(TERMS(a)->length <= 6 && M(degree_si)(a, 2, ctx) < 4), reached |= M(degree_si)(a, 2, ctx) == 3;
        M(randtest_bounds)(a, state, 6, COEFF_BITS (ulong[]) {1, 9, 2}, ctx), M(assert_canonical)(a, ctx);
        CHECK(M(degree_si)(a, 0, ctx) < 1 && M(degree_si)(a, 2, ctx) < 2);
        reached |= 2 * (M(degree_si)(a, 1, ctx) == 8);
        M(randtest_bits)(a, state, 6, COEFF_BITS 100, ctx), M(assert_canonical)(a, ctx);
        M(degree_fmpz)(big, a, 0, ctx), CHECK(fmpz_bits(big) < 100), reached |= 4 * (fmpz_bits(big) == 99);
    }
    CHECK(counts == 7 && orders == 7 && reached == 7);
    flint_rand_clear(state);
}
