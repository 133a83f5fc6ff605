// Interpolation of black boxes, by each method.

#include "check.h"

#include <chert/interpolate.h>

static const char *names[] = {"x", "y", "z"};
static const ulong degrees[] = {3, 5, 2};

// The call numbered `special` returns `code`.
typedef struct { const char *text; long calls, special; int code; } box;

static int evaluate(ulong *value, const ulong *point, nmod_t mod, void *data)
{
    box *b = (box *) data;
    if (++b->calls == b->special) return b->code;
    nmod_mpoly_ctx_t ctx;
    nmod_mpoly_t f;
    nmod_mpoly_ctx_init(ctx, 3, ORD_LEX, mod.n);
    nmod_mpoly_init(f, ctx);
    CHECK(nmod_mpoly_set_str_pretty(f, b->text, names, ctx) == 0);
    *value = nmod_mpoly_evaluate_all_ui(f, point, ctx);
    nmod_mpoly_clear(f, ctx);
    nmod_mpoly_ctx_clear(ctx);
    return CHERT_POINT_OK;
}

static void modulo_a_prime(chert_interpolation how)
{
    const char *text = "x^3*y+17*x*z^2+32002*y^5+4";
    nmod_mpoly_ctx_t ctx;
    nmod_mpoly_t f;
    nmod_mpoly_ctx_init(ctx, 3, ORD_LEX, 32003);
    nmod_mpoly_init(f, ctx);

    box refusing = {text, 0, 3, CHERT_POINT_REFUSED};
    CHECK(chert_nmod_mpoly_interpolate(f, how, degrees, evaluate, &refusing, ctx));
    CHECK_TEXT(nmod_mpoly_get_str_pretty(f, names, ctx), text);

    // These fail without aborting the program, and leave the output alone.
    box aborting = {"x+y", 0, 4, CHERT_POINT_ABORT}, too_high = {"x^4+y", 0, 0, 0};
    CHECK(!chert_nmod_mpoly_interpolate(f, how, degrees, evaluate, &aborting, ctx) && aborting.calls == 4);
    CHECK(chert_error_code() == CHERT_INTERRUPTED && strstr(chert_error_message(), "asked to stop"));
    chert_error_clear();
    CHECK(!chert_nmod_mpoly_interpolate(f, how, degrees, evaluate, &too_high, ctx));
    CHECK(strstr(chert_error_message(), "degree bound"));
    CHECK_TEXT(nmod_mpoly_get_str_pretty(f, names, ctx), text);

    box odd = {"x", 0, 1, 99};
    CHECK_ERROR(chert_nmod_mpoly_interpolate(f, how, degrees, evaluate, &odd, ctx), CHERT_INVALID_ARGUMENT, "99");
    CHECK_ERROR(chert_nmod_mpoly_interpolate(f, how, degrees, NULL, NULL, ctx), CHERT_INVALID_ARGUMENT, "null");
    CHECK_ERROR(chert_nmod_mpoly_interpolate(f, (chert_interpolation) 3, degrees, evaluate, &odd, ctx),
                CHERT_INVALID_ARGUMENT, "no such method");
    nmod_mpoly_clear(f, ctx);
    nmod_mpoly_ctx_clear(ctx);
}

static void over_the_integers(chert_interpolation how)
{
    const char *text = "-123456789012345678901234567890123456789*x^3*y^5*z^2+y*z-7";
    fmpz_mpoly_ctx_t ctx;
    fmpz_mpoly_t f;
    fmpz_mpoly_ctx_init(ctx, 3, ORD_DEGREVLEX);
    fmpz_mpoly_init(f, ctx);
    box b = {text, 0, 0, 0};
    CHECK(chert_fmpz_mpoly_interpolate(f, how, degrees, 1000000, evaluate, &b, ctx));
    CHECK_TEXT(fmpz_mpoly_get_str_pretty(f, names, ctx), text);
    CHECK_ERROR(CHECK(!chert_fmpz_mpoly_interpolate(f, how, degrees, 40, evaluate, &b, ctx)), CHERT_TOO_LARGE, "bits");
    fmpz_mpoly_clear(f, ctx);
    fmpz_mpoly_ctx_clear(ctx);
}

int main(void)
{
    const chert_interpolation methods[] = {CHERT_NEWTON, CHERT_ZIPPEL, CHERT_BEN_OR_TIWARI};
    for (int i = 0; i < 3; i++) {
        modulo_a_prime(methods[i]);
        over_the_integers(methods[i]);
    }
    return 0;
}
