// For factor.c: the text in a file as people save it, and the names in it.

#include <errno.h>
#include <iconv.h>
#include <locale.h>
#include <wchar.h>
#include <wctype.h>

static void fail(const char *what, const char *cause)
{
    fprintf(stderr, "%s: %s\n", what, cause);
    exit(EXIT_FAILURE);
}

// A byte-order mark tells, or else the zero bytes in a first character that is ASCII.
static const char *encoding_of(const unsigned char *start, size_t length)
{
    if (length < 2) return "UTF-8";
    if (length >= 4 && !start[2] && !start[3]) return "UTF-32LE";
    if (!start[0] && !start[1]) return "UTF-32BE";
    if ((start[0] == 0xff && start[1] == 0xfe) || !start[1]) return "UTF-16LE";
    return (start[0] == 0xfe && start[1] == 0xff) || !start[0] ? "UTF-16BE" : "UTF-8";
}

// The whole file in UTF-8. The caller frees it.
static char *read_file(const char *path)
{
    FILE *file = fopen(path, "rb");
    if (!file) fail(path, strerror(errno));
    char *bytes = NULL;
    size_t length = 0;
    for (size_t room = 1 << 16; !feof(file); room *= 2) {
        if (!(bytes = realloc(bytes, room))) fail(path, strerror(errno));
        length += fread(bytes + length, 1, room - length, file);
        if (ferror(file)) fail(path, strerror(errno));
    }
    fclose(file);

    size_t room = 2 * length;
    char *text = calloc(room + 1, 1), *from = bytes, *to = text;
    iconv_t converter = iconv_open("UTF-8", encoding_of((unsigned char *) bytes, length));
    if (!text || converter == (iconv_t) -1) fail(path, strerror(errno));
    if (iconv(converter, &from, &length, &to, &room) == (size_t) -1 || text + strlen(text) != to) {
        size_t line = 1;
        for (const char *c = text; *c; c++) line += *c == '\n';
        fprintf(stderr, "%s: line %zu is not text in UTF-8 or UTF-16. Save the file in one of those.\n", path, line);
        exit(EXIT_FAILURE);
    }
    iconv_close(converter), free(bytes);
    return text;
}

// Passes any backslash at the end of a line, with the next line's indentation.
static const char *past_continuations(const char *text)
{
    while (text[0] == '\\' && (text[1] == '\r' || text[1] == '\n')) {
        text += text[1] == '\r' && text[2] == '\n' ? 3 : 2;
        text += strspn(text, " \t");
    }
    return text;
}

// The bytes in the next character, if that can be in a name: a letter of any script, and after the
// first also a digit, a subscript digit or an accent. Other signs must not pass for variables.
static size_t name_character(const char *text, int is_first)
{
    wchar_t c = (unsigned char) *text;
    size_t length = c < 0x80 ? 1 : mbrtowc(&c, text, 4, &(mbstate_t) {0});
    int continues = iswdigit(c) || (c >= 0x2080 && c <= 0x2089) || (c >= 0x300 && c <= 0x36f);
    return length <= 4 && (iswalpha(c) || c == '_' || (continues && !is_first)) ? length : 0;
}

// Collects the distinct names in the text, and returns their number.
static slong find_variables(const char ***names, const char *text)
{
    slong count = 0;
    char *name = flint_malloc(strlen(text) + 1);
    setlocale(LC_CTYPE, "C.UTF-8");
    for (*names = NULL; *text; ) {
        size_t length = 0, more;
        while ((more = name_character(text = past_continuations(text), length == 0)))
            memcpy(name + length, text, more), length += more, text += more;
        name[length] = 0, text += length == 0 && *text;
        slong i = 0;
        while (length && i < count && strcmp((*names)[i], name) != 0) i++;
        if (length && i == count) {
            *names = flint_realloc(*names, ++count * sizeof **names);
            (*names)[i] = strcpy(flint_malloc(length + 1), name);
        }
    }
    flint_free(name);
    return count;
}
