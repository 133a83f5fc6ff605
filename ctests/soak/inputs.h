// Random inputs as text, each made from its number alone: products of a few sparse or dense parts.

#define COUNT(array) (sizeof(array) / sizeof *(array))

typedef enum { INTEGERS, RATIONALS, WORDS, RESIDUES, EXTENSIONS } family;
static const char *const FAMILY_NAMES[] = {"fmpz", "fmpq", "nmod", "fmpz_mod", "fq_nmod"};

static const ulong WORD_PRIMES[] = {2, 3, 5, 7, 101, 32003, 2147483647, 4611686018427388039u, 18446744073709551557u};
static const char *const LARGE_PRIMES[] = {
    "2", "13", "2305843009213693951", "18446744073709551629", "170141183460469231731687303715884105727",
    "57896044618658097711785492504343953926634992332820282019728792003956564819949"};
static const struct { ulong prime; int degree; ulong modulus[9]; } FIELDS[] = {
    {2, 2, {1, 1, 1}}, {2, 8, {1, 0, 1, 1, 1, 0, 0, 0, 1}}, {3, 2, {1, 0, 1}}, {5, 5, {1, 4, 0, 0, 0, 1}},
    {7, 1, {3, 1}}, {32003, 2, {1, 0, 1}}, {2305843009213693951, 2, {1, 0, 1}}};

enum { LONGEST = 1 << 17, MOST_VARIABLES = 12 };

typedef struct {
    family family;
    int ring, nvars, is_gcd;
    ordering_t order;
    char a[LONGEST], b[LONGEST];
} input;

typedef struct { int terms, degree, bits, is_homogeneous, strides[MOST_VARIABLES]; } shape;

static ulong state;

static ulong mix(ulong x)
{
    x = (x ^ x >> 30) * 0xbf58476d1ce4e5b9, x = (x ^ x >> 27) * 0x94d049bb133111eb;
    return x ^ x >> 31;
}

static ulong draw_word(void) { return mix(state += 0x9e3779b97f4a7c15); }
static int draw(int bound) { return draw_word() % bound; }
// From 1 to `most`, and more often small.
static int draw_size(int most) { return 1 + draw(1 + draw(most)); }

static char *put_integer(char *text, int bits)
{
    text += sprintf(text, "%lu", 1 + (draw_word() >> (64 - (bits - 1) % 60 - 1)));
    for (; bits > 60; bits -= 60) text += sprintf(text, "%018lu", draw_word() % 1000000000000000000);
    return text;
}

static char *put_term(char *text, const input *in, const shape *s)
{
    int exponents[MOST_VARIABLES] = {0};
    *text++ = "+-"[draw(2)];
    text = put_integer(text, s->bits);
    if (in->family == RATIONALS) text += sprintf(text, "/%d", draw_size(12));
    if (in->family == EXTENSIONS && draw(2)) text += sprintf(text, "*(a+%d)^%d", draw(3), draw(9));
    for (int left = s->is_homogeneous ? s->degree : draw(s->degree + 1), step; left > 0; left -= step)
        exponents[draw(in->nvars)] += step = draw_size(left);
    for (int v = 0; v < in->nvars; v++)
        if (exponents[v]) text += sprintf(text, "*x%d^%d", v + 1, exponents[v] * s->strides[v]);
    return text;
}

// Appends a factor to the product in `text`.
static char *put_part(char *text, const input *in, const shape *s)
{
    int terms = 1 + draw_size(s->terms);
    text += sprintf(text, "*(0");
    for (int i = 0; i < terms; i++) text = put_term(text, in, s);
    return text + sprintf(text, ")^%d", terms < 5 && !draw(6) ? 2 + draw(2) : 1);
}

static void draw_input(input *in, ulong number)
{
    static const int rings[] = {1, 1, COUNT(WORD_PRIMES), COUNT(LARGE_PRIMES), COUNT(FIELDS)}, bits[] = {1, 1, 4, 10, 31, 62, 150};
    state = mix(number);
    in->family = draw(COUNT(FAMILY_NAMES)), in->ring = draw(rings[in->family]), in->is_gcd = draw(2);
    in->nvars = draw_size(draw(8) ? 6 : MOST_VARIABLES), in->order = (ordering_t) draw(3);
    int is_large = !draw(50), is_strided = !draw(8);
    shape s = {is_large ? 30 : 7, draw_size(is_large ? 24 : 8), bits[draw(COUNT(bits))], !draw(12), {0}};
    for (int v = 0; v < in->nvars; v++) s.strides[v] = is_strided ? draw_size(4) : 1;
    char *a = in->a + sprintf(in->a, "1");
    for (int parts = draw(4) ? draw_size(2) : 0; parts > 0; parts--) a = put_part(a, in, &s);
    strcpy(in->b, in->is_gcd ? in->a : "0");
    put_part(a, in, &s);
    if (in->is_gcd) put_part(in->b + strlen(in->b), in, &s);
}
