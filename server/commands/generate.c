#include "api/benchmarks/generator.h"
#include "api/text/dates.h"
#include "server/commands/commands.h"
#include "solver/model/problem.h"

/* The made-up district grows with its locations, and each tour has to reach a laboratory. */
enum { LOCATIONS_TO_A_LABORATORY = 250 };

static int next_monday(void) {
    int today = (int)(g_get_real_time() / G_USEC_PER_SEC / SECONDS_PER_DAY);
    return today + 7 - calendar_weekday(today);
}

int command_generate(char **arguments) {
    g_autofree char *locations = NULL, *samplers = NULL, *laboratories = NULL, *days = NULL, *start = NULL,
                    *seed_text = NULL, *kind = NULL, *limit = NULL;
    GOptionEntry flags[] = {
        TEXT_FLAG("kind", &kind, "NAME", "area (default), or square for the thesis' random instances"),
        TEXT_FLAG("locations", &locations, "N", "Default 40"),
        TEXT_FLAG("samplers", &samplers, "N", "Default 2"),
        TEXT_FLAG("laboratories", &laboratories, "N", "Default one for every 250 locations, or none in a square"),
        TEXT_FLAG("tour-limit", &limit, "SECONDS", "Default 28800, or none in a square"),
        TEXT_FLAG("days", &days, "N", "Default 14"),
        TEXT_FLAG("start-date", &start, "YYYY-MM-DD", "Default next Monday"),
        TEXT_FLAG("seed", &seed_text, "N", "Default 1"),
        {0},
    };
    g_auto(GStrv) operands = parse_arguments(arguments, &(Usage){"", 0, "Prints a made-up problem.", flags});
    bool is_square = g_strcmp0(kind, "square") == 0;
    if (kind && !is_square && strcmp(kind, "area") != 0)
        return complain(EXIT_BAD_INPUT, "--kind must be area or square, not \"%s\"", kind);
    GeneratorSettings settings = {
        .locations = 40, .samplers = 2, .laboratories = !is_square, .days = 14, .start_date = next_monday()};
    int seed = 1;
    if (!operands || !parse_integer_flag("locations", locations, 0, MAX_SITES, &settings.locations) ||
        !parse_integer_flag("samplers", samplers, 1, MAX_SAMPLERS, &settings.samplers) ||
        !parse_integer_flag("laboratories", laboratories, 0, MAX_LABORATORIES, &settings.laboratories) ||
        !parse_integer_flag("days", days, 1, MAX_DAYS, &settings.days) ||
        !parse_integer_flag("tour-limit", limit, 1, G_MAXINT, &settings.tour_limit_s) ||
        !parse_integer_flag("seed", seed_text, 0, G_MAXINT, &seed))
        return EXIT_BAD_INPUT;
    if (start && !date_parse(start, &settings.start_date))
        return complain(EXIT_BAD_INPUT, "--start-date must be a date that exists, written YYYY-MM-DD, not \"%s\"",
                        start);
    settings.seed = (uint64_t)seed;
    if (!laboratories && !is_square)
        settings.laboratories = MAX(settings.locations / LOCATIONS_TO_A_LABORATORY, 1);
    return print_result((is_square ? generate_square : generate_area)(&settings), EXIT_OK);
}
