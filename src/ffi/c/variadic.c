// The functions that take or make a va_list. variadic.rs exports them under FLINT's names.

#define _POSIX_C_SOURCE 200809L
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

int fmpz_fprint(FILE *, const void *);
int fmpq_fprint(FILE *, const void *);
_Noreturn void flint_abort(void);

typedef void (*throw_handler)(int, const char *, va_list);
static _Atomic throw_handler handler;

static int skip(const char **format, const char *prefix)
{
    size_t length = strlen(prefix);
    if (strncmp(*format, prefix, length) != 0) return 0;
    *format += length;
    return 1;
}

// Copies a conversion's flags, width and precision, with each `*` replaced by its argument.
static char *copy_options(char *spec, const char *end, const char **format, va_list *arguments)
{
    for (; **format && strchr("-+ #'0123456789.*", **format) && spec < end; ++*format) {
        if (**format != '*') {
            *spec++ = **format;
            continue;
        }
        int value = va_arg(*arguments, int);
        if (value < 0 && spec[-1] == '.') spec--;
        else spec += sprintf(spec, "%d", value);
    }
    return spec;
}

// Prints the conversion that follows a `%`, and moves past it.
static int print_conversion(FILE *file, const char **format, va_list *arguments)
{
    if (skip(format, "{fmpz}")) return fmpz_fprint(file, va_arg(*arguments, void *));
    if (skip(format, "{fmpq}")) return fmpq_fprint(file, va_arg(*arguments, void *));
    if (skip(format, "{slong}")) return fprintf(file, "%ld", va_arg(*arguments, long));
    if (skip(format, "{ulong}")) return fprintf(file, "%lu", va_arg(*arguments, unsigned long));

    char spec[64] = "%";
    char *end = copy_options(spec + 1, spec + 40, format, arguments);
    char size = 0;
    for (int i = 0; i < 2 && **format && strchr("hljztLw", **format); i++) {
        size = *(*format)++;
        *end++ = size == 'w' ? 'l' : size;
    }
    char kind = **format;
    if (size == 'w' && !(kind && strchr("diouxX", kind))) kind = 'd';
    else if (kind) ++*format;
    else return 0;
    *end++ = kind;
    *end = 0;

    if (strchr("diouxXc", kind)) {
        if (size && size != 'h' && kind != 'c') return fprintf(file, spec, va_arg(*arguments, long));
        return fprintf(file, spec, va_arg(*arguments, int));
    }
    if (strchr("aAeEfFgG", kind)) {
        if (size == 'L') return fprintf(file, spec, va_arg(*arguments, long double));
        return fprintf(file, spec, va_arg(*arguments, double));
    }
    if (strchr("sp", kind)) return fprintf(file, spec, va_arg(*arguments, void *));
    return fprintf(file, "%s", kind == '%' ? "%" : spec);
}

static int print(FILE *file, const char *format, va_list *arguments)
{
    int total = 0;
    while (*format) {
        int plain = (int) strcspn(format, "%");
        const char *text = format;
        format += plain ? plain : 1;
        int count = plain ? fprintf(file, "%.*s", plain, text) : print_conversion(file, &format, arguments);
        if (count < 0) return count;
        total += count;
    }
    return total;
}

int chert_variadic_printf(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    int count = print(stdout, format, &arguments);
    va_end(arguments);
    return count;
}

int chert_variadic_fprintf(FILE *file, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    int count = print(file, format, &arguments);
    va_end(arguments);
    return count;
}

int chert_variadic_sprintf(char *target, const char *format, ...)
{
    char *text = NULL;
    size_t length = 0;
    FILE *file = open_memstream(&text, &length);
    if (!file) return -1;
    va_list arguments;
    va_start(arguments, format);
    int count = print(file, format, &arguments);
    va_end(arguments);
    if (fclose(file) != 0) count = -1;
    if (count >= 0) memcpy(target, text, length + 1);
    free(text);
    return count;
}

void chert_variadic_set_throw(throw_handler function)
{
    handler = function;
}

_Noreturn void chert_variadic_throw(int code, const char *format, ...)
{
    static const char *const names[] = {"General error",  "Overflow",          "Impossible inverse", "Domain error",
                                        "Divide by zero", "Exponent overflow", "Inexact",            "Test failure"};
    throw_handler function = handler;
    va_list arguments;
    va_start(arguments, format);
    if (function) {
        function(code, format, arguments);
    } else {
        fflush(stdout);
        fprintf(stderr, "Chert exception (%s):\n    ", names[code >= 0 && code < 8 ? code : 0]);
        print(stderr, format, &arguments);
        fflush(stderr);
    }
    va_end(arguments);
    flint_abort();
}
