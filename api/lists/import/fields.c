#include "api/lists/import/fields.h"

#include <glib.h>
#include <string.h>

#include "api/text/words.h"

const char *const LIST_NAMES[] = {"locations", "samplers", "laboratories", "visits", "rows", NULL};

enum {
    SITES = 1 << LIST_LOCATIONS,
    PEOPLE = 1 << LIST_SAMPLERS,
    LABS = 1 << LIST_LABORATORIES,
    VISITS = 1 << LIST_VISITS
};
enum { PLACES = SITES | PEOPLE | LABS, LONGEST_HEADING = 256, MOST_S = 100000000 };

#define SITE_IDS                                                                                                       \
    "siteid locationid stationid sitecode locationcode siteref sitereference sitenumber siteno samplepointid "         \
    "samplingpointid "
#define SITE_WORDS "samplesite samplepoint samplingpoint site location station"

const FieldSpec FIELD_SPECS[] = {
    {"id", VALUE_ID, SITES, .headings = "id " SITE_IDS "assetid code ref reference " SITE_WORDS},
    {"id", VALUE_ID, PEOPLE,
     .headings = "id samplerid staffid employeeid staffno code ref sampler technician employee"},
    {"id", VALUE_ID, LABS, .headings = "id laboratoryid labid code ref laboratory lab"},
    {"location", VALUE_ID, VISITS, .headings = SITE_IDS SITE_WORDS " id"},
    {"name", VALUE_TEXT, PLACES,
     .headings = "name sitename locationname stationname samplername fullname laboratoryname labname description"},
    {"lat", VALUE_COORDINATE, PLACES,
     .headings = "latitude lat homelatitude homelat depotlatitude depotlat gpslatitude gpslat"},
    {"lon", VALUE_COORDINATE, PLACES,
     .headings =
         "longitude lon lng long homelongitude homelon homelng homelong depotlongitude depotlon gpslongitude gpslon"},
    {"x", VALUE_COORDINATE, PLACES, .headings = "fulleasting easting eastings x xcoordinate xcoord east homeeasting"},
    {"y", VALUE_COORDINATE, PLACES,
     .headings = "fullnorthing northing northings y ycoordinate ycoord north homenorthing"},
    {"position", VALUE_COORDINATE, PLACES, .headings = "latlon latlong latlng latitudelongitude coordinates gps"},
    {"grid_reference", VALUE_COORDINATE, PLACES,
     .headings = "gridreference gridref ngr osgridreference osgridref nationalgridreference osgr"},
    {"grid_square", VALUE_COORDINATE, PLACES, .headings = "gridsquare ngrprefix square gridletters gridprefix"},
    {"service_s", VALUE_DURATION, SITES | LABS,
     "service servicetime serviceduration visittime visitduration timeonsite duration", MINUTE_S, 0, MOST_S},
    {"frequency", VALUE_FREQUENCY, SITES,
     .headings = "frequency visitfrequency samplingfrequency samplefrequency freq visits samples"},
    {"max_gap_days", VALUE_DAYS, SITES,
     "maxgap maximumgap maxinterval maximuminterval gap interval revisit timewindow maxdays", DAY_S, 1, MOST_DAYS},
    {"min_gap_days", VALUE_DAYS, SITES, "mingap minimumgap mininterval minimuminterval", DAY_S, 1, MOST_DAYS},
    {"last_visit", VALUE_DATE, SITES,
     .headings =
         "lastvisit lastvisited lastvisitdate lastsampled lastsample lastsampledate datelastvisited dateoflastvisit"},
    {"visits_done", VALUE_WHOLE, SITES, "visitsdone samplesdone samplestaken", 0, 0, MOST_DAYS},
    {"seasons", VALUE_SEASONS, SITES, .headings = "seasons season samplingseason bathingseason"},
    {"duty", VALUE_ID, SITES,
     .headings =
         "duty suite analysissuite testsuite samplesuite analysis determinand parameter test sampletype programme"},
    {"duty_service_s", VALUE_DURATION, SITES, "dutyservice dutytime suitetime samplingtime sampletime", MINUTE_S, 0,
     MOST_S},
    {"finish_in_hours", VALUE_FLAG, SITES | LABS, .headings = "finishinhours finishwithinhours"},
    {"duties", VALUE_NAMES, VISITS, .headings = "duties duty suites suite"},
    {"priority", VALUE_WHOLE, SITES, "priority", 0, 1, 100},
    {"demand", VALUE_WHOLE, SITES, "demand bottles", 0, 0, 1000000000},
    {"holding_s", VALUE_DURATION, SITES, "holding holdingtime holdtime", HOUR_S, 1, MOST_S},
    {"hours", VALUE_HOURS, SITES | LABS, .headings = "hours openinghours openingtimes accesshours"},
    {"weekdays", VALUE_WEEKDAYS, SITES | PEOPLE, .headings = "weekdays workingdays workdays opendays accessdays"},
    {"skills", VALUE_NAMES, SITES | PEOPLE, .headings = "skills skill requiredskills qualifications"},
    {"samplers", VALUE_NAMES, SITES, .headings = "samplers allowedsamplers"},
    {"tour_limit_s", VALUE_DURATION, PEOPLE,
     "tourlimit maxtour shiftlength shift daylength workingday maxhours hoursperday dailyhours", HOUR_S, 1, MOST_S},
    {"earliest_start", VALUE_CLOCK, PEOPLE, .headings = "earlieststart starttime shiftstart start"},
    {"latest_end", VALUE_CLOCK, PEOPLE, .headings = "latestend endtime shiftend finish end"},
    {"week_limit_s", VALUE_DURATION, PEOPLE,
     "weeklimit weeklylimit hoursperweek hoursweek weeklyhours maxweeklyhours maxhoursperweek contractedhours", HOUR_S,
     1, MOST_S},
    {"week_done_s", VALUE_DURATION, PEOPLE, "weekdone workedthisweek hoursthisweek", HOUR_S, 0, MOST_S},
    {"working_times", VALUE_HOURS, PEOPLE, .headings = "workingtimes shifttimes byweekday workinghours"},
    {"break_s", VALUE_DURATION, PEOPLE, "break breakduration breaklength lunch lunchbreak", MINUTE_S, 0, MOST_S},
    {"break_after_s", VALUE_DURATION, PEOPLE, "breakafter", HOUR_S, 0, MOST_S},
    {"break_between", VALUE_HOURS, PEOPLE, .headings = "breakbetween lunchbetween breakwindow lunchwindow lunchtime"},
    {"end_lat", VALUE_COORDINATE, PEOPLE, .headings = "endlatitude endlat finishlatitude finishlat"},
    {"end_lon", VALUE_COORDINATE, PEOPLE, .headings = "endlongitude endlon endlng endlong finishlongitude finishlon"},
    {"capacity", VALUE_WHOLE, PEOPLE, "capacity", 0, 0, 1000000000},
    {"laboratory", VALUE_ID, PEOPLE, .headings = "laboratory lab"},
    {"date", VALUE_DATE, VISITS, .headings = "date visitdate sampledate datesampled datevisited visited sampled"},
    {"sampler", VALUE_ID, VISITS, .headings = "sampler samplerid sampledby visitedby technician"},
    {"outcome", VALUE_OUTCOME, VISITS, .headings = "outcome status done completed"},
    {"note", VALUE_TEXT, VISITS, .headings = "note notes comment comments remarks"},
};
G_STATIC_ASSERT(G_N_ELEMENTS(FIELD_SPECS) == FIELD_SPEC_COUNT);

int unit_seconds(const char *word) {
    static const struct {
        const char *words;
        int seconds;
    } units[] = {{"s sec secs second seconds", 1},        {"min mins minute minutes", MINUTE_S},
                 {"h hr hrs hour hours", HOUR_S},         {"d day days", DAY_S},
                 {"w wk wks week weeks", WEEK_S},         {"fortnight", 2 * WEEK_S},
                 {"mo mth mths month months", MONTH_S},   {"quarter", 91 * DAY_S},
                 {"y yr yrs year years annum pa", YEAR_S}};
    for (size_t i = 0; i < G_N_ELEMENTS(units); i++)
        if (word_position(units[i].words, word) >= 0)
            return units[i].seconds;
    return 0;
}

char **split_words(const char *text) {
    g_autofree char *lower = g_ascii_strdown(text, (gssize)strnlen(text, LONGEST_HEADING));
    GPtrArray *words = g_ptr_array_new();
    for (const char *at = lower, *end; *at; at = end + (*end != '\0')) {
        for (end = at; g_ascii_isalnum(*end);)
            end++;
        if (end > at)
            g_ptr_array_add(words, g_strndup(at, (size_t)(end - at)));
    }
    g_ptr_array_add(words, NULL);
    return (char **)g_ptr_array_free(words, false);
}

/* Whether the words that follow a field's name only give its unit or notation. */
static bool read_unit(char **words, Unit *unit) {
    static const char *const idle = "in a of m metres meters ft feet deg degree degrees decimal dec wgs wgs84 84 bng "
                                    "osgb osgb36 n e dd mm yy yyyy hh ss optional required";
    *unit = (Unit){0};
    for (; *words; words++) {
        int seconds = unit_seconds(*words);
        unit->seconds = seconds > 0 ? seconds : unit->seconds;
        unit->is_rate |= word_position("per pa", *words) >= 0;
        if (seconds == 0 && strcmp(*words, "per") != 0 && word_position(idle, *words) < 0)
            return false;
    }
    return true;
}

Meaning heading_meaning(const char *heading, ListKind list) {
    g_auto(GStrv) words = split_words(heading);
    g_autoptr(GString) name = g_string_new("");
    Meaning meaning = {0};
    /* In linked data, "@id" names the row and not the site. */
    for (char **word = words; *word && heading[0] != '@'; word++) {
        g_string_append(name, *word);
        Unit unit;
        if (!read_unit(word + 1, &unit))
            continue;
        for (const FieldSpec *spec = FIELD_SPECS; spec < FIELD_SPECS + FIELD_SPEC_COUNT; spec++) {
            int rank = spec->lists & 1U << list ? word_position(spec->headings, name->str) : -1;
            if (rank >= 0)
                meaning = (Meaning){spec, rank, unit};
        }
    }
    /* "Visits/year" counts visits, though it lacks "per". */
    if (meaning.spec && meaning.spec->kind == VALUE_FREQUENCY)
        meaning.unit.is_rate |= strchr(heading, '/') || word_position("visits samples", words[0]) >= 0;
    return meaning;
}

const FieldSpec *field_spec_find(const char *key, ListKind list) {
    for (const FieldSpec *spec = FIELD_SPECS; spec < FIELD_SPECS + FIELD_SPEC_COUNT; spec++)
        if (spec->lists & 1U << list && strcmp(spec->key, key) == 0)
            return spec;
    return NULL;
}
