#include "api/problem/options_check.h"

static void report_wrong_algorithm(const OptionSpec *spec, Field field, Algorithm chosen) {
    g_autoptr(GString) owners = g_string_new("");
    for (int i = 0; ALGORITHM_NAMES[i]; i++)
        if (option_applies(spec, (Algorithm)i))
            g_string_append_printf(owners, "%s%s", owners->len ? " or " : "", ALGORITHM_NAMES[i]);
    field_error(field, "belongs to algorithm %s, not %s; change the algorithm or leave %s out", owners->str,
                ALGORITHM_NAMES[chosen], spec->key);
}

void options_check(const OptionsRecord *options, Field field) {
    const Options *values = &options->values;
    for (const OptionSpec *spec = OPTION_SPECS; spec < OPTION_SPECS + OPTION_SPEC_COUNT; spec++) {
        /* Any algorithm may be told not to balance. */
        bool asks_nothing = spec->offset == offsetof(Options, balance) && !values->balance;
        if (!option_applies(spec, values->algorithm) && options_has(options, spec->key) && !asks_nothing)
            report_wrong_algorithm(spec, field_member(&field, spec->key), values->algorithm);
    }
    bool only_constructs =
        (values->algorithm == ALGORITHM_EMSAM || values->algorithm == ALGORITHM_GPMSAM) && !values->improve;
    if (values->objective == OBJECTIVE_LONGEST_TOUR && only_constructs)
        field_error(
            field_member(&field, "objective"),
            "longest_tour belongs to algorithm search, partition or exact, not %s; use one of those, or set improve",
            ALGORITHM_NAMES[values->algorithm]);
    if (!values->balance && options_has(options, "balance_within"))
        field_error(field_member(&field, "balance_within"), "goes with balance; set that to true, or leave this out");
}
