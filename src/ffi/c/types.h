// How flint_printf prints `%{type}`, for variadic.c alone.

// Where the text goes, and how many bytes it has had, or -1 after a failure.
typedef struct { FILE *file; long count; } output;

__attribute__((format(printf, 2, 3))) static void put(output *out, const char *format, ...)
{
    if (out->count < 0) return;
    va_list arguments;
    va_start(arguments, format);
    int count = vfprintf(out->file, format, arguments);
    va_end(arguments);
    out->count = count < 0 ? -1 : out->count + count;
}

// The visible parts of the handles, which the headers cannot give: those are made from the compiled library.
typedef long fmpz;
typedef struct { fmpz num, den; } fmpq;
typedef struct { unsigned long n, ninv, norm; } nmod_t;
typedef struct { void *coeffs; long alloc, length; } dense_poly;

void flint_free(void *);
char *fmpz_get_str(char *, int, const fmpz *);
void fmpz_set_ui(fmpz *, unsigned long);
void fmpz_set(fmpz *, const fmpz *);
void fmpz_set_mpz(fmpz *, const void *);
void fmpq_set_mpq(fmpq *, const void *);
int fmpq_sgn(const fmpq *);
void fmpq_neg(fmpq *, const fmpq *);
void fmpq_clear(fmpq *);
void fmpq_poly_get_coeff_fmpq(fmpq *, const dense_poly *, long);

#define FRACTION(name) __attribute__((cleanup(fmpq_clear))) fmpq name = {0, 1}

static void free_digits(char **digits) { flint_free(*digits); }

static void put_fmpz(output *out, const fmpz *f)
{
    __attribute__((cleanup(free_digits))) char *digits = fmpz_get_str(NULL, 10, f);
    if (digits) put(out, "%s", digits);
    else out->count = -1;
}

static void put_fmpq(output *out, const fmpq *x, const char *bar)
{
    put_fmpz(out, &x->num);
    if (x->den != 1) put(out, "%s", bar), put_fmpz(out, &x->den);
}

typedef void (*entry_printer)(output *, const void *array, long index);

static void put_slong_at(output *out, const void *array, long i) { put(out, "%ld", ((const long *) array)[i]); }
static void put_ulong_at(output *out, const void *array, long i) { put(out, "%lu", ((const unsigned long *) array)[i]); }
static void put_fmpz_at(output *out, const void *array, long i) { put_fmpz(out, (const fmpz *) array + i); }
static void put_fmpq_at(output *out, const void *array, long i) { put_fmpq(out, (const fmpq *) array + i, " / "); }

static void put_vector(output *out, va_list *arguments, entry_printer put_entry)
{
    const void *array = va_arg(*arguments, const void *);
    long length = va_arg(*arguments, long);
    put(out, "[");
    for (long i = 0; i < length; i++) put(out, "%s", i ? ", " : ""), put_entry(out, array, i);
    put(out, "]");
}

typedef void (*coeff_getter)(fmpq *, const dense_poly *, long index);

static void get_word_coeff(fmpq *c, const dense_poly *f, long i) { fmpz_set_ui(&c->num, ((unsigned long *) f->coeffs)[i]); }
static void get_fmpz_coeff(fmpq *c, const dense_poly *f, long i) { fmpz_set(&c->num, (fmpz *) f->coeffs + i); }

// As in `-x^3 + 5 / 2 * x - 1`.
static void put_polynomial(output *out, va_list *arguments, coeff_getter get_coeff)
{
    const dense_poly *f = va_arg(*arguments, const dense_poly *);
    FRACTION(c);
    if (f->length == 0) put(out, "0");
    for (long i = f->length - 1; i >= 0; i--) {
        get_coeff(&c, f, i);
        int sign = fmpq_sgn(&c);
        if (sign == 0) continue;
        if (sign < 0) fmpq_neg(&c, &c);
        if (i < f->length - 1) put(out, " %c ", sign < 0 ? '-' : '+');
        else if (sign < 0) put(out, "-");
        if (i == 0 || c.num != 1 || c.den != 1) put_fmpq(out, &c, " / "), put(out, "%s", i ? " * " : "");
        if (i > 0) put(out, "x");
        if (i > 1) put(out, "^%ld", i);
    }
}

static int skip(const char **format, const char *prefix)
{
    size_t length = strlen(prefix);
    if (strncmp(*format, prefix, length) != 0) return 0;
    *format += length;
    return 1;
}

// Prints the `{type}` that follows a `%`, and moves past it. Returns 0 if there is no such type.
static int put_type(output *out, const char **format, va_list *arguments)
{
    FRACTION(x);
    if (skip(format, "{slong}")) put(out, "%ld", va_arg(*arguments, long));
    else if (skip(format, "{ulong}")) put(out, "%lu", va_arg(*arguments, unsigned long));
    else if (skip(format, "{fmpz}")) put_fmpz(out, va_arg(*arguments, const fmpz *));
    else if (skip(format, "{fmpq}")) put_fmpq(out, va_arg(*arguments, const fmpq *), "/");
    else if (skip(format, "{mpz}")) fmpz_set_mpz(&x.num, va_arg(*arguments, const void *)), put_fmpz(out, &x.num);
    else if (skip(format, "{mpq}")) fmpq_set_mpq(&x, va_arg(*arguments, const void *)), put_fmpq(out, &x, " / ");
    else if (skip(format, "{nmod}")) put(out, "mod %lu", va_arg(*arguments, nmod_t).n);
    else if (skip(format, "{fmpz_mod_ctx}")) put(out, "mod "), put_fmpz(out, va_arg(*arguments, const fmpz *));
    else if (skip(format, "{slong*}")) put_vector(out, arguments, put_slong_at);
    else if (skip(format, "{ulong*}")) put_vector(out, arguments, put_ulong_at);
    else if (skip(format, "{fmpz*}")) put_vector(out, arguments, put_fmpz_at);
    else if (skip(format, "{fmpq*}")) put_vector(out, arguments, put_fmpq_at);
    else if (skip(format, "{nmod_poly}")) put_polynomial(out, arguments, get_word_coeff);
    else if (skip(format, "{fmpz_poly}")) put_polynomial(out, arguments, get_fmpz_coeff);
    else if (skip(format, "{fmpz_mod_poly}")) put_polynomial(out, arguments, get_fmpz_coeff);
    else if (skip(format, "{fmpq_poly}")) put_polynomial(out, arguments, fmpq_poly_get_coeff_fmpq);
    else return 0;
    return 1;
}
