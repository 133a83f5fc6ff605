// Integers of any size.
// Made from src/ffi by `make headers`: do not edit.

#ifndef CHERT_FLINT_FMPZ_H
#define CHERT_FLINT_FMPZ_H

#include "flint.h"
#include "ulong_extras.h"

#ifdef __cplusplus
extern "C" {
#endif

// `f = -g`.
void fmpz_neg(fmpz *f, const fmpz *g);

// `f = |g|`.
void fmpz_abs(fmpz *f, const fmpz *g);

// `f = 2^bits g`.
void fmpz_mul_2exp(fmpz *f, const fmpz *g, ulong bits);

// `f = 2^bits`.
void fmpz_one_2exp(fmpz *f, ulong bits);

// `f = a b + c d`.
void fmpz_fmma(fmpz *f, const fmpz *a, const fmpz *b, const fmpz *c, const fmpz *d);

// `f = a b - c d`.
void fmpz_fmms(fmpz *f, const fmpz *a, const fmpz *b, const fmpz *c, const fmpz *d);

// `f = g^exponent`, where `0^0 = 1`.
void fmpz_pow_ui(fmpz *f, const fmpz *g, ulong exponent);

// The same for a word.
void fmpz_ui_pow_ui(fmpz *f, ulong g, ulong exponent);

// The same for any exponent that is not negative. Returns 1, or 0 if the power is too large.
int fmpz_pow_fmpz(fmpz *f, const fmpz *g, const fmpz *exponent);

// `f = g + h`.
void fmpz_add(fmpz *f, const fmpz *g, const fmpz *h);

// `f = g + h`.
void fmpz_add_ui(fmpz *f, const fmpz *g, ulong h);

// `f = g + h`.
void fmpz_add_si(fmpz *f, const fmpz *g, slong h);

// `f = g - h`.
void fmpz_sub(fmpz *f, const fmpz *g, const fmpz *h);

// `f = g - h`.
void fmpz_sub_ui(fmpz *f, const fmpz *g, ulong h);

// `f = g - h`.
void fmpz_sub_si(fmpz *f, const fmpz *g, slong h);

// `f = g h`.
void fmpz_mul(fmpz *f, const fmpz *g, const fmpz *h);

// `f = g h`.
void fmpz_mul_ui(fmpz *f, const fmpz *g, ulong h);

// `f = g h`.
void fmpz_mul_si(fmpz *f, const fmpz *g, slong h);

// `f += g h`.
void fmpz_addmul(fmpz *f, const fmpz *g, const fmpz *h);

// `f += g h`.
void fmpz_addmul_ui(fmpz *f, const fmpz *g, ulong h);

// `f += g h`.
void fmpz_addmul_si(fmpz *f, const fmpz *g, slong h);

// `f -= g h`.
void fmpz_submul(fmpz *f, const fmpz *g, const fmpz *h);

// `f -= g h`.
void fmpz_submul_ui(fmpz *f, const fmpz *g, ulong h);

// `f -= g h`.
void fmpz_submul_si(fmpz *f, const fmpz *g, slong h);

// Initialises `f` to zero.
void fmpz_init(fmpz *f);

// The same. The room is only a hint.
void fmpz_init2(fmpz *f, ulong _limbs);

// Initialises `f` to `g`.
void fmpz_init_set(fmpz *f, const fmpz *g);

// Initialises `f` to `g`.
void fmpz_init_set_ui(fmpz *f, ulong g);

// Initialises `f` to `g`.
void fmpz_init_set_si(fmpz *f, slong g);

// Frees what `f` holds.
void fmpz_clear(fmpz *f);

// `f = 0`.
void fmpz_zero(fmpz *f);

// `f = 1`.
void fmpz_one(fmpz *f);

// `f = g`.
void fmpz_set(fmpz *f, const fmpz *g);

// `f = g`.
void fmpz_set_ui(fmpz *f, ulong g);

// `f = g`.
void fmpz_set_si(fmpz *f, slong g);

// `f = -g`.
void fmpz_neg_ui(fmpz *f, ulong g);

// The integer part of `g`, which must be finite.
void fmpz_set_d(fmpz *f, double g);

// `f = g`.
void fmpz_set_mpz(fmpz *f, mpz_srcptr g);

// `f = 2^64 high + low`.
void fmpz_set_uiui(fmpz *f, ulong high, ulong low);

// Sets `f` from `len` words, least significant first.
void fmpz_set_ui_array(fmpz *f, const ulong *words, slong len);

// Reads a sign and digits, ignoring spaces. Returns 0, or -1 if it is malformed.
int fmpz_set_str(fmpz *f, const char *text, int base);

// Exchanges `f` and `g`.
void fmpz_swap(fmpz *f, fmpz *g);

// The low word of the magnitude.
ulong fmpz_get_ui(const fmpz *f);

// The value, if it fits.
slong fmpz_get_si(const fmpz *f);

// The value, rounded towards zero.
double fmpz_get_d(const fmpz *f);

// The same for `f / 2^exponent`, where `exponent` is set to the number of bits in `f`.
double fmpz_get_d_2exp(slong *exponent, const fmpz *f);

// `g = f`.
void fmpz_get_mpz(mpz_ptr g, const fmpz *f);

// Initialises `f` to `g`, for reading only.
void fmpz_init_set_readonly(fmpz *f, mpz_srcptr g);

// Ends the use of such an `f`.
void fmpz_clear_readonly(fmpz *f);

// Initialises `g` to `f`, for reading only, and while `f` stays as it is.
void flint_mpz_init_set_readonly(mpz_ptr g, const fmpz *f);

// Ends the use of such a `g`.
void flint_mpz_clear_readonly(mpz_ptr g);

// The two low words of the magnitude.
void fmpz_get_uiui(ulong *high, ulong *low, const fmpz *f);

// The `len` low words of the magnitude, least significant first.
void fmpz_get_ui_array(ulong *words, slong len, const fmpz *f);

// Writes `f` in a base from 2 to 62 into `buffer`, or into a new string if that is null.
// A base from -2 to -36 asks for capital letters.
char *fmpz_get_str(char *buffer, int base, const fmpz *f);

// Writes `f` in decimal, and returns the number of bytes, or a negative number on failure.
int fmpz_fprint(FILE *file, const fmpz *f);

// The same on the standard output.
int fmpz_print(const fmpz *f);

// Whether `f` is 0.
int fmpz_is_zero(const fmpz *f);

// Whether `f` is 1.
int fmpz_is_one(const fmpz *f);

// Whether `f` is 1 or -1.
int fmpz_is_pm1(const fmpz *f);

// Whether `f` is even.
int fmpz_is_even(const fmpz *f);

// Whether `f` is odd.
int fmpz_is_odd(const fmpz *f);

// Whether `f = g`.
int fmpz_equal(const fmpz *f, const fmpz *g);

// Whether `f = g`.
int fmpz_equal_si(const fmpz *f, slong g);

// Whether `f = g`.
int fmpz_equal_ui(const fmpz *f, ulong g);

// The sign of `f - g`.
int fmpz_cmp(const fmpz *f, const fmpz *g);

// The sign of `f - g`.
int fmpz_cmp_si(const fmpz *f, slong g);

// The sign of `f - g`.
int fmpz_cmp_ui(const fmpz *f, ulong g);

// The sign of `|f| - |g|`.
int fmpz_cmpabs(const fmpz *f, const fmpz *g);

// The sign of `f`.
int fmpz_sgn(const fmpz *f);

// The number of bits in the magnitude; none for zero.
flint_bitcnt_t fmpz_bits(const fmpz *f);

// The number of words in the magnitude; none for zero.
slong fmpz_size(const fmpz *f);

// The number of digits in a base of at least 2.
size_t fmpz_sizeinbase(const fmpz *f, int base);

// Whether `f` fits a signed word.
int fmpz_fits_si(const fmpz *f);

// Whether the magnitude fits a word.
int fmpz_abs_fits_ui(const fmpz *f);

// A random integer of either sign and exactly `bits` bits.
void fmpz_randbits(fmpz *f, flint_rand_struct *state, flint_bitcnt_t bits);

// A uniform integer from zero to below `|limit|`, or zero if that is zero.
void fmpz_randm(fmpz *f, flint_rand_struct *state, const fmpz *limit);

// A random integer of either sign and at most `bits` bits, often next to a power of two.
void fmpz_randtest(fmpz *f, flint_rand_struct *state, flint_bitcnt_t bits);

// The same, but not negative.
void fmpz_randtest_unsigned(fmpz *f, flint_rand_struct *state, flint_bitcnt_t bits);

// The same, of either sign but not zero.
void fmpz_randtest_not_zero(fmpz *f, flint_rand_struct *state, flint_bitcnt_t bits);

// The exponent of the greatest power of two that divides `f`, or 0 for zero.
flint_bitcnt_t fmpz_val2(const fmpz *f);

// Bit `index` of `f`. Here and below, a negative integer is its two's complement.
int fmpz_tstbit(const fmpz *f, ulong index);

// Sets that bit to one.
void fmpz_setbit(fmpz *f, ulong index);

// Sets it to zero.
void fmpz_clrbit(fmpz *f, ulong index);

// `f = g & h`.
void fmpz_and(fmpz *f, const fmpz *g, const fmpz *h);

// `f = g | h`.
void fmpz_or(fmpz *f, const fmpz *g, const fmpz *h);

// The exclusive or of `g` and `h`.
void fmpz_xor(fmpz *f, const fmpz *g, const fmpz *h);

// `f = g / h`, where `h` must divide `g`.
void fmpz_divexact(fmpz *f, const fmpz *g, const fmpz *h);

// `f = g / h`, where `h` must divide `g`.
void fmpz_divexact_ui(fmpz *f, const fmpz *g, ulong h);

// `f = g / h`, where `h` must divide `g`.
void fmpz_divexact_si(fmpz *f, const fmpz *g, slong h);

// Whether `f` is a multiple of `g`.
int fmpz_divisible(const fmpz *f, const fmpz *g);

// Whether `f` is a multiple of `g`.
int fmpz_divisible_si(const fmpz *f, slong g);

// Sets `q = f / g` and returns 1 if `f` is a multiple of `g`. Otherwise returns 0, with `q` zero.
int fmpz_divides(fmpz *q, const fmpz *f, const fmpz *g);

// The remainder of `g / h` rounded down, which has the sign of `h`.
void fmpz_fdiv_r(fmpz *r, const fmpz *g, const fmpz *h);

// The residue of `g` in `0..h`.
ulong fmpz_fdiv_ui(const fmpz *g, ulong h);

// `q = g / 2^bits`, rounded down.
void fmpz_fdiv_q_2exp(fmpz *q, const fmpz *g, ulong bits);

// The residue of `g` in `0..2^bits`.
void fmpz_fdiv_r_2exp(fmpz *r, const fmpz *g, ulong bits);

// `q = g / 2^bits`, rounded up.
void fmpz_cdiv_q_2exp(fmpz *q, const fmpz *g, ulong bits);

// `q = g / 2^bits`, rounded towards zero.
void fmpz_tdiv_q_2exp(fmpz *q, const fmpz *g, ulong bits);

// The residue of `|g|` in `0..h`.
ulong fmpz_tdiv_ui(const fmpz *g, ulong h);

// The residue of `g` in `0..|h|`.
void fmpz_mod(fmpz *r, const fmpz *g, const fmpz *h);

// Sets `r` to the residue of `g` in `0..h`, and returns it.
ulong fmpz_mod_ui(fmpz *r, const fmpz *g, ulong h);

// The residue of `f`.
ulong fmpz_get_nmod(const fmpz *f, nmod_t modulus);

// The negative of a residue `g` modulo `h`.
void fmpz_negmod(fmpz *r, const fmpz *g, const fmpz *h);

// The residue of `g` with `-|h| < 2 r <= |h|`.
void fmpz_smod(fmpz *r, const fmpz *g, const fmpz *h);

// The same for words with `g < h`.
void fmpz_set_ui_smod(fmpz *r, ulong g, ulong h);

// `q = g / h`, rounded down.
void fmpz_fdiv_q(fmpz *q, const fmpz *g, const fmpz *h);

// The same, with the remainder.
void fmpz_fdiv_qr(fmpz *q, fmpz *r, const fmpz *g, const fmpz *h);

// The same quotient by a word.
void fmpz_fdiv_q_ui(fmpz *q, const fmpz *g, ulong h);

// The same by a signed word.
void fmpz_fdiv_q_si(fmpz *q, const fmpz *g, slong h);

// `q = g / h`, rounded up.
void fmpz_cdiv_q(fmpz *q, const fmpz *g, const fmpz *h);

// The same, with the remainder.
void fmpz_cdiv_qr(fmpz *q, fmpz *r, const fmpz *g, const fmpz *h);

// The same quotient by a word.
void fmpz_cdiv_q_ui(fmpz *q, const fmpz *g, ulong h);

// The same by a signed word.
void fmpz_cdiv_q_si(fmpz *q, const fmpz *g, slong h);

// `q = g / h`, rounded towards zero.
void fmpz_tdiv_q(fmpz *q, const fmpz *g, const fmpz *h);

// The same, with the remainder.
void fmpz_tdiv_qr(fmpz *q, fmpz *r, const fmpz *g, const fmpz *h);

// The same quotient by a word.
void fmpz_tdiv_q_ui(fmpz *q, const fmpz *g, ulong h);

// The same by a signed word.
void fmpz_tdiv_q_si(fmpz *q, const fmpz *g, slong h);

// Reads white space, an optional minus sign and decimal digits. Returns 1, or 0 with `f` zero.
int fmpz_fread(FILE *file, fmpz *f);

// Writes `f` as `mpz_out_raw` does. Returns the number of bytes, or 0 on failure.
size_t fmpz_out_raw(FILE *file, const fmpz *f);

// Reads that format. Returns the number of bytes, or 0 with `f` zero.
size_t fmpz_inp_raw(fmpz *f, FILE *file);

// `f = g^exponent` modulo `m`. A negative exponent needs an invertible `g`.
void fmpz_powm(fmpz *f, const fmpz *g, const fmpz *exponent, const fmpz *m);

// The same for a word.
void fmpz_powm_ui(fmpz *f, const fmpz *g, ulong exponent, const fmpz *m);

// The integer part of the square root of `g`, which may not be negative.
void fmpz_sqrt(fmpz *f, const fmpz *g);

// The same, with `r = g - f^2`.
void fmpz_sqrtrem(fmpz *f, fmpz *r, const fmpz *g);

// Sets `f` to the root of `g` of a positive degree, rounded towards zero. Returns whether it is exact.
int fmpz_root(fmpz *f, const fmpz *g, slong degree);

// The logarithm of `|f| >= 1` to a `base >= 2`, rounded down.
slong fmpz_flog_ui(const fmpz *f, ulong base);

// The same, rounded up.
slong fmpz_clog_ui(const fmpz *f, ulong base);

// Sets `f` to `g` divided by `factor >= 2` as often as that goes, and returns how often; 0 for zero.
slong fmpz_remove(fmpz *f, const fmpz *g, const fmpz *factor);

// Whether `f` is a square.
int fmpz_is_square(const fmpz *f);

// The greatest common divisor, which is never negative.
void fmpz_gcd(fmpz *f, const fmpz *g, const fmpz *h);

// The same with a word.
void fmpz_gcd_ui(fmpz *f, const fmpz *g, ulong h);

// The same of three integers.
void fmpz_gcd3(fmpz *f, const fmpz *a, const fmpz *b, const fmpz *c);

// The least common multiple, which is never negative.
void fmpz_lcm(fmpz *f, const fmpz *g, const fmpz *h);

// The greatest common divisor `d`, and cofactors with `d = a f + b g`.
void fmpz_xgcd(fmpz *d, fmpz *a, fmpz *b, const fmpz *f, const fmpz *g);

// The greatest common divisor `d` of `0 <= f < g`, and a residue `a` with `a f = d` modulo `g`.
void fmpz_gcdinv(fmpz *d, fmpz *a, const fmpz *f, const fmpz *g);

// Sets `f` to the inverse of `g` in `0..|m|` and returns 1, or returns 0 if there is none.
int fmpz_invmod(fmpz *f, const fmpz *g, const fmpz *m);

// Jacobi's symbol of `f` modulo an odd, positive `m`.
int fmpz_jacobi(const fmpz *f, const fmpz *m);

// The integer that is `a` modulo `m` and `b` modulo `n`, which are coprime. It lies in `0..m n`, or if
// `is_signed`, has `-m n < 2 f <= m n`.
void fmpz_CRT(fmpz *f, const fmpz *a, const fmpz *m, const fmpz *b, const fmpz *n, int is_signed);

// The same with words.
void fmpz_CRT_ui(fmpz *f, const fmpz *a, const fmpz *m, ulong b, ulong n, int is_signed);

// `f = n!`.
void fmpz_fac_ui(fmpz *f, ulong n);

// The number of ways to choose `k` of `n`.
void fmpz_bin_uiui(fmpz *f, ulong n, ulong k);

// Whether `f` is prime. Beyond a word this rests on the Baillie-PSW test.
int fmpz_is_prime(const fmpz *f);

// The same.
int fmpz_is_probabprime(const fmpz *f);

// The least prime above `g`, by the same test.
void fmpz_nextprime(fmpz *f, const fmpz *g, int _proved);

// A random prime of exactly `bits >= 2` bits, by the same test.
void fmpz_randprime(fmpz *f, flint_rand_struct *state, flint_bitcnt_t bits, int _proved);

// Small values need no call. Each inline copy falls back on the exported function of its own name.
#ifdef __ELF__
#define CHERT_SHORTCUT(type, name, parameters, arguments, applies, result) \
  type chert_exported_##name parameters __asm__(#name); \
  CHERT_INLINE type name parameters { return (applies) ? (type) (result) : chert_exported_##name arguments; }
#define CHERT_SET_SHORTCUT(name, parameters, arguments, applies, result) \
  void chert_exported_##name parameters __asm__(#name); \
  CHERT_INLINE void name parameters { if (CHERT_SMALL(*f) && (applies)) *f = (result); else chert_exported_##name arguments; }
// Whether an fmpz is small; whether a signed word would be; and whether a sum or product of such words surely is.
#define CHERT_SMALL(f) ((f) <= COEFF_MAX)
#define CHERT_FITS(word) ((ulong) (word) + COEFF_MAX <= 2 * (ulong) COEFF_MAX)
#define CHERT_SUMMANDS(a, b) ((ulong) (a) + COEFF_MAX / 2 < COEFF_MAX && (ulong) (b) + COEFF_MAX / 2 < COEFF_MAX)
#define CHERT_FACTORS(a, b) ((((ulong) (a) + 0x40000000) | ((ulong) (b) + 0x40000000)) >> 31 == 0)
#define CHERT_DIVISION(a, b) ((ulong) (a) <= COEFF_MAX && (ulong) (b) - 1 < COEFF_MAX)

void chert_exported_fmpz_clear(fmpz *) __asm__("fmpz_clear");
CHERT_INLINE void fmpz_clear(fmpz *f) { if (COEFF_IS_MPZ(*f)) chert_exported_fmpz_clear(f); }
CHERT_INLINE void fmpz_init(fmpz *f) { *f = 0; }
CHERT_INLINE void fmpz_swap(fmpz *f, fmpz *g) { FLINT_SWAP(fmpz, *f, *g); }
CHERT_INLINE void fmpz_zero(fmpz *f) { fmpz_clear(f); *f = 0; }
CHERT_INLINE void fmpz_one(fmpz *f) { fmpz_clear(f); *f = 1; }
CHERT_INLINE int fmpz_is_zero(const fmpz *f) { return *f == 0; }
CHERT_INLINE int fmpz_is_one(const fmpz *f) { return *f == 1; }
CHERT_INLINE int fmpz_is_pm1(const fmpz *f) { return *f == -1 || *f == 1; }
CHERT_INLINE int fmpz_is_odd(const fmpz *f) { return 1 & (COEFF_IS_MPZ(*f) ? *COEFF_TO_PTR(*f)->_mp_d : (ulong) *f); }
CHERT_INLINE int fmpz_is_even(const fmpz *f) { return !fmpz_is_odd(f); }

CHERT_SHORTCUT(int, fmpz_sgn, (const fmpz *f), (f), CHERT_SMALL(*f), FLINT_SGN(*f))
CHERT_SHORTCUT(int, fmpz_fits_si, (const fmpz *f), (f), CHERT_SMALL(*f), 1)
CHERT_SHORTCUT(slong, fmpz_get_si, (const fmpz *f), (f), CHERT_SMALL(*f), *f)
CHERT_SHORTCUT(ulong, fmpz_get_ui, (const fmpz *f), (f), CHERT_SMALL(*f), FLINT_UABS(*f))
CHERT_SHORTCUT(flint_bitcnt_t, fmpz_bits, (const fmpz *f), (f), CHERT_SMALL(*f), FLINT_BIT_COUNT(FLINT_UABS(*f)))
CHERT_SHORTCUT(int, fmpz_equal, (const fmpz *f, const fmpz *g), (f, g), CHERT_SMALL(*f), *f == *g)
CHERT_SHORTCUT(int, fmpz_equal_si, (const fmpz *f, slong g), (f, g), CHERT_SMALL(*f), *f == g)
CHERT_SHORTCUT(int, fmpz_cmp_si, (const fmpz *f, slong g), (f, g), CHERT_SMALL(*f), (*f > g) - (*f < g))
CHERT_SHORTCUT(int, fmpz_cmp, (const fmpz *f, const fmpz *g), (f, g), CHERT_SMALL(*f) && CHERT_SMALL(*g), FLINT_SGN(*f - *g))
CHERT_SHORTCUT(ulong, fmpz_fdiv_ui, (const fmpz *g, ulong h), (g, h), CHERT_DIVISION(*g, h), (ulong) *g % h)

CHERT_SET_SHORTCUT(fmpz_set, (fmpz *f, const fmpz *g), (f, g), CHERT_SMALL(*g), *g)
CHERT_SET_SHORTCUT(fmpz_set_si, (fmpz *f, slong g), (f, g), CHERT_FITS(g), g)
CHERT_SET_SHORTCUT(fmpz_set_ui, (fmpz *f, ulong g), (f, g), g <= COEFF_MAX, (slong) g)
CHERT_SET_SHORTCUT(fmpz_neg, (fmpz *f, const fmpz *g), (f, g), CHERT_SMALL(*g), -*g)
CHERT_SET_SHORTCUT(fmpz_abs, (fmpz *f, const fmpz *g), (f, g), CHERT_SMALL(*g), FLINT_ABS(*g))
CHERT_INLINE void fmpz_init_set(fmpz *f, const fmpz *g) { *f = 0; fmpz_set(f, g); }
CHERT_INLINE void fmpz_init_set_si(fmpz *f, slong g) { *f = 0; fmpz_set_si(f, g); }
CHERT_INLINE void fmpz_init_set_ui(fmpz *f, ulong g) { *f = 0; fmpz_set_ui(f, g); }

#define CHERT_BINARY(name, type, applies, result) \
  CHERT_SET_SHORTCUT(name, (fmpz *f, const fmpz *g, type h), (f, g, h), applies, result)
CHERT_BINARY(fmpz_add, const fmpz *, CHERT_SUMMANDS(*g, *h), *g + *h)
CHERT_BINARY(fmpz_sub, const fmpz *, CHERT_SUMMANDS(*g, *h), *g - *h)
CHERT_BINARY(fmpz_mul, const fmpz *, CHERT_FACTORS(*g, *h), *g * *h)
CHERT_BINARY(fmpz_add_si, slong, CHERT_SUMMANDS(*g, h), *g + h)
CHERT_BINARY(fmpz_sub_si, slong, CHERT_SUMMANDS(*g, h), *g - h)
CHERT_BINARY(fmpz_mul_si, slong, CHERT_FACTORS(*g, h), *g * h)
CHERT_BINARY(fmpz_add_ui, ulong, h <= WORD_MAX && CHERT_SUMMANDS(*g, h), *g + (slong) h)
CHERT_BINARY(fmpz_sub_ui, ulong, h <= WORD_MAX && CHERT_SUMMANDS(*g, h), *g - (slong) h)
CHERT_BINARY(fmpz_mul_ui, ulong, h <= WORD_MAX && CHERT_FACTORS(*g, h), *g * (slong) h)
CHERT_BINARY(fmpz_mul_2exp, ulong, h <= 30 && CHERT_FACTORS(*g, 0), *g * (WORD(1) << h))
CHERT_BINARY(fmpz_addmul, const fmpz *, CHERT_FACTORS(*g, *h) && CHERT_SUMMANDS(*f, 0), *f + *g * *h)
CHERT_BINARY(fmpz_submul, const fmpz *, CHERT_FACTORS(*g, *h) && CHERT_SUMMANDS(*f, 0), *f - *g * *h)
CHERT_BINARY(fmpz_divexact, const fmpz *, CHERT_SMALL(*g) && CHERT_DIVISION(0, *h), *g / *h)
CHERT_BINARY(fmpz_tdiv_q, const fmpz *, CHERT_SMALL(*g) && CHERT_DIVISION(0, *h), *g / *h)
CHERT_BINARY(fmpz_fdiv_q, const fmpz *, CHERT_SMALL(*g) && CHERT_DIVISION(0, *h), *g / *h - (*g % *h < 0))
CHERT_BINARY(fmpz_mod, const fmpz *, CHERT_SMALL(*g) && CHERT_DIVISION(0, *h), *g % *h + (*g % *h < 0 ? *h : 0))
#endif

#ifdef __cplusplus
}
#endif

#endif
