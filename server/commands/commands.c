#include "server/commands/commands.h"

#include <errno.h>
#include <stdio.h>
#include <string.h>

#include "api/json/document.h"
#include "api/text/words.h"

int complain(int status, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *message = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    g_autoptr(GString) line = g_string_new("roundsman: ");
    append_printable(line, message);
    (void)fprintf(stderr, "%s\n", line->str);
    return status;
}

int complain_of_errors(const char *source, const Errors *errors) {
    for (int i = 0; i < errors_listed(errors); i++) {
        const InputError *error = errors_at(errors, i);
        complain(0, "%s%s%s %s", strcmp(source, "-") == 0 ? "standard input" : source, error->pointer[0] ? ": " : "",
                 error->pointer, error->message);
    }
    if (errors->count > errors_listed(errors))
        complain(0, "and %d more errors", errors->count - errors_listed(errors));
    return EXIT_BAD_INPUT;
}

GStrv parse_arguments(char **arguments, const Usage *usage) {
    g_autofree char *program = g_strconcat("roundsman ", arguments[0], NULL);
    g_set_prgname(program);
    g_auto(GStrv) operands = NULL;
    GOptionEntry rest[] = {{G_OPTION_REMAINING, 0, 0, G_OPTION_ARG_FILENAME_ARRAY, &operands, NULL, usage->operands},
                           {0}};
    g_autoptr(GOptionContext) context = g_option_context_new(NULL);
    g_option_context_set_summary(context, usage->summary);
    g_option_context_add_main_entries(context, usage->flags, NULL);
    g_option_context_add_main_entries(context, rest, NULL);
    g_auto(GStrv) copy = g_strdupv(arguments);
    g_autoptr(GError) error = NULL;
    if (!g_option_context_parse_strv(context, &copy, &error)) {
        complain(0, "%s; see %s --help", error->message, program);
        return NULL;
    }
    if (!operands)
        operands = g_new0(char *, 1);
    if ((int)g_strv_length(operands) == usage->operand_count)
        return g_steal_pointer(&operands);
    complain(0, "usage: %s [OPTION...] %s; see %s --help", program, usage->operands, program);
    return NULL;
}

void fill_from_environment(const GOptionEntry *flags) {
    for (const GOptionEntry *flag = flags; flag->long_name; flag++) {
        g_autofree char *upper = g_strdelimit(g_ascii_strup(flag->long_name, -1), "-", '_');
        g_autofree char *name = g_strconcat("ROUNDSMAN_", upper, NULL);
        const char *value = g_getenv(name);
        if (!value || !value[0])
            continue;
        GStrv *list = flag->arg_data;
        char **text = flag->arg_data;
        if (flag_is_list(flag) && !*list)
            *list = g_strdupv((char *[]){(char *)value, NULL});
        else if (!flag_is_list(flag) && !*text)
            *text = g_strdup(value);
    }
}

bool parse_integer_flag(const char *flag, const char *text, int least, int most, int *value) {
    gint64 number = *value;
    if (text && !g_ascii_string_to_signed(text, 10, least, most, &number, NULL))
        return complain(false, "--%s must be a whole number from %d to %d, not \"%s\"", flag, least, most, text);
    *value = (int)number;
    return true;
}

GBytes *read_input_file(const char *path) {
    FILE *file = strcmp(path, "-") == 0 ? stdin : fopen(path, "rbe");
    if (!file) {
        complain(0, "cannot read %s: %s", path, g_strerror(errno));
        return NULL;
    }
    g_autoptr(GString) text = g_string_new("");
    char chunk[65536];
    for (size_t count; text->len <= MAX_DOCUMENT_BYTES && (count = fread(chunk, 1, sizeof chunk, file)) > 0;)
        g_string_append_len(text, chunk, (gssize)count);
    int cause = ferror(file) ? errno : 0;
    if (file != stdin)
        (void)fclose(file);
    if (cause)
        complain(0, "cannot read %s: %s", path, g_strerror(cause));
    else if (text->len > MAX_DOCUMENT_BYTES)
        complain(0, "%s is past the limit of 256 MB; split the problem, or use coordinates instead of a matrix", path);
    else
        return g_string_free_to_bytes(g_steal_pointer(&text));
    return NULL;
}

int print_result(GString *text, int status) {
    if (fwrite(text->str, 1, text->len, stdout) != text->len || fflush(stdout) != 0)
        status = complain(EXIT_OTHER_FAILURE, "cannot write the result: %s", g_strerror(errno));
    g_string_free(text, true);
    return status;
}
