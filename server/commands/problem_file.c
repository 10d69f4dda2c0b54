#include "server/commands/problem_file.h"

#include "api/benchmarks/benchmarks.h"
#include "server/commands/commands.h"

OptionFlags option_flags_new(void) {
    OptionFlags flags = {g_array_new(true, true, sizeof(GOptionEntry)), g_new0(char *, (size_t)OPTION_SPEC_COUNT),
                         g_new0(gboolean, (size_t)OPTION_SPEC_COUNT), g_string_chunk_new(1024)};
    for (int i = 0; i < OPTION_SPEC_COUNT; i++) {
        const OptionSpec *spec = &OPTION_SPECS[i];
        g_autofree char *choices = spec->choices ? g_strjoinv(", ", (char **)spec->choices) : NULL;
        g_autofree char *help = g_strjoin(": ", spec->help, choices, NULL);
        GOptionEntry entry = TEXT_FLAG(spec->flag, &flags.values[i], spec->choices ? "NAME" : "N",
                                       g_string_chunk_insert(flags.help, help));
        if (spec->kind == OPTION_BOOLEAN)
            entry = (GOptionEntry){spec->flag, 0, 0, G_OPTION_ARG_NONE, &flags.switches[i], spec->help, NULL};
        g_array_append_val(flags.entries, entry);
    }
    return flags;
}

void option_flags_clear(OptionFlags *flags) {
    for (int i = 0; i < OPTION_SPEC_COUNT; i++)
        g_free(flags->values[i]);
    g_free(flags->values);
    g_free(flags->switches);
    g_array_unref(flags->entries);
    g_string_chunk_free(flags->help);
}

json_t *flags_as_options(const OptionFlags *flags) {
    g_autoptr(json_t) options = json_object();
    bool all_good = true;
    for (int i = 0; flags && i < OPTION_SPEC_COUNT; i++) {
        if (flags->switches[i])
            json_object_set_new(options, OPTION_SPECS[i].key, json_true());
        if (!flags->values[i])
            continue;
        g_auto(Errors) errors = {0};
        json_t *value = option_value_from_flag(&OPTION_SPECS[i], flags->values[i], &errors);
        if (value)
            json_object_set_new(options, OPTION_SPECS[i].key, value);
        else
            all_good = complain(false, "--%s %s", OPTION_SPECS[i].flag, errors_at(&errors, 0)->message);
    }
    return all_good ? g_steal_pointer(&options) : NULL;
}

Input *problem_from_bytes(GBytes *bytes, json_t *overrides, Errors *errors) {
    g_auto(Document) document = {0};
    if (!document_parse_file(&document, bytes, errors))
        return NULL;
    json_t *options = json_object_get(document.root, "options");
    if (options && !json_is_null(options))
        json_object_update(options, overrides);
    else if (overrides)
        json_object_set(document.root, "options", overrides);
    return input_read(&document, field_root(document.root, errors));
}

Input *problem_file_read(const char *path, const OptionFlags *flags) {
    g_autoptr(json_t) overrides = flags_as_options(flags);
    g_autoptr(GBytes) bytes = overrides ? read_input_file(path) : NULL;
    g_autoptr(GBytes) windows = bytes ? text_from_windows(bytes) : NULL;
    if (windows)
        complain(0, "warning: %s is not UTF-8, so it was read as Windows-1252; if names look wrong, save it as UTF-8",
                 path);
    g_auto(Errors) errors = {0};
    Input *input = bytes ? problem_from_bytes(windows ? windows : bytes, overrides, &errors) : NULL;
    complain_of_errors(path, &errors);
    return input;
}
