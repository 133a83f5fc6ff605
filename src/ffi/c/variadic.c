// The functions that take or make a va_list. variadic.rs exports them under FLINT's names.
//
// A thread may be cancelled wherever it writes to a file. So only C writes here, with no Rust frame on the
// stack, and what it holds meanwhile has a `cleanup` attribute.

#define _POSIX_C_SOURCE 200809L
#include <limits.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "types.h"

_Noreturn void flint_abort(void);

typedef void (*throw_handler)(int, const char *, va_list);
static _Atomic throw_handler handler;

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

static void store_count(void *target, const char *size, long count)
{
    if (strcmp(size, "hh") == 0) *(signed char *) target = (signed char) count;
    else if (*size == 'h') *(short *) target = (short) count;
    else if (*size) *(long *) target = count;
    else *(int *) target = (int) count;
}

// Prints the conversion that follows a `%`, and moves past it. Returns 0 if its arguments are unknown.
static int put_conversion(output *out, const char **format, va_list *arguments)
{
    if (**format == '{') return put_type(out, format, arguments);

    char spec[64] = "%", size[3] = "";
    char *end = copy_options(spec + 1, spec + 40, format, arguments);
    for (int i = 0; i < 2 && **format && strchr("hljztLw", **format); i++) {
        size[i] = *(*format)++;
        *end++ = size[i] == 'w' ? 'l' : size[i];
    }
    char kind = **format;
    if (*size == 'w' && !(kind && strchr("diouxX", kind))) kind = 'd';
    else if (kind) ++*format;
    *end++ = kind;
    *end = 0;

    if (!kind) put(out, "%s", spec);
    else if (strchr("{$", kind)) return 0;
    else if (strchr("bBdiouxX", kind) && *size && *size != 'h') put(out, spec, va_arg(*arguments, long));
    else if (strchr("bBdiouxXcC", kind)) put(out, spec, va_arg(*arguments, int));
    else if (strchr("aAeEfFgG", kind) && *size == 'L') put(out, spec, va_arg(*arguments, long double));
    else if (strchr("aAeEfFgG", kind)) put(out, spec, va_arg(*arguments, double));
    else if (strchr("sSp", kind)) put(out, spec, va_arg(*arguments, void *));
    else if (kind == 'n') store_count(va_arg(*arguments, void *), size, out->count);
    else put(out, "%s", kind == '%' ? "%" : spec);
    return 1;
}

int chert_variadic_vfprintf(FILE *file, const char *format, va_list given)
{
    output out = {file, 0};
    va_list arguments;
    va_copy(arguments, given);
    while (*format && out.count >= 0) {
        const char *start = format;
        int plain = (int) strcspn(format, "%");
        format += plain ? plain : 1;
        if (plain) put(&out, "%.*s", plain, start);
        // No later argument can be found then, so the rest of the format stands for itself.
        else if (!put_conversion(&out, &format, &arguments)) put(&out, "%s", start), out.count = -1;
    }
    va_end(arguments);
    return out.count > INT_MAX ? -1 : (int) out.count;
}

int chert_variadic_vprintf(const char *format, va_list arguments)
{
    return chert_variadic_vfprintf(stdout, format, arguments);
}

int chert_variadic_vsnprintf(char *target, size_t room, const char *format, va_list arguments)
{
    char *text = NULL;
    size_t length = 0;
    FILE *file = open_memstream(&text, &length);
    int count = file ? chert_variadic_vfprintf(file, format, arguments) : -1;
    if (!file || fclose(file) != 0 || !text) count = -1, length = 0;
    if (room > 0) {
        if (length >= room) length = room - 1;
        if (length) memcpy(target, text, length);
        target[length] = 0;
    }
    free(text);
    return count;
}

int chert_variadic_vsprintf(char *target, const char *format, va_list arguments)
{
    return chert_variadic_vsnprintf(target, SIZE_MAX, format, arguments);
}

#define RETURN_WITH_ARGUMENTS(call) \
    va_list arguments;              \
    va_start(arguments, format);    \
    int count = call;               \
    va_end(arguments);              \
    return count

int chert_variadic_printf(const char *format, ...)
{
    RETURN_WITH_ARGUMENTS(chert_variadic_vprintf(format, arguments));
}

int chert_variadic_fprintf(FILE *file, const char *format, ...)
{
    RETURN_WITH_ARGUMENTS(chert_variadic_vfprintf(file, format, arguments));
}

int chert_variadic_sprintf(char *target, const char *format, ...)
{
    RETURN_WITH_ARGUMENTS(chert_variadic_vsprintf(target, format, arguments));
}

int chert_variadic_snprintf(char *target, size_t room, const char *format, ...)
{
    RETURN_WITH_ARGUMENTS(chert_variadic_vsnprintf(target, room, format, arguments));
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
        chert_variadic_vfprintf(stderr, format, arguments);
        fflush(stderr);
    }
    va_end(arguments);
    flint_abort();
}
