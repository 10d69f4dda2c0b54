#include "api/lists/import/fields.h"

#include <glib.h>
#include <string.h>

#include "api/items/hours_field.h"
#include "api/items/place_fields.h"
#include "api/items/sampler_fields.h"
#include "api/items/span_fields.h"
#include "api/text/words.h"

const char *const LIST_NAMES[] = {"locations", "samplers", "laboratories", "visits", "rows", NULL};

enum {
    SITES = 1 << LIST_LOCATIONS,
    PEOPLE = 1 << LIST_SAMPLERS,
    LABS = 1 << LIST_LABORATORIES,
    VISITS = 1 << LIST_VISITS
};
enum { PLACES = SITES | PEOPLE | LABS, LONGEST_HEADING = 256, MOST_WHOLE = 1000000000 };

static const FieldTable *const TABLES[] = {
    [LIST_LOCATIONS] = &LOCATION_FIELDS, [LIST_SAMPLERS] = &SAMPLER_FIELDS, [LIST_LABORATORIES] = &LABORATORY_FIELDS};

/* The importer's own columns. A key alone only keeps a place for that row of the field tables, as stored items are
 * compared by their text. A row that has no place here comes last. */
static const FieldSpec OWN_SPECS[] = {
    {.key = "id"},
    {"location", VISITS, VALUE_ID, .headings = SITE_ID_HEADINGS " " SITE_HEADINGS " id"},
    {"name", PLACES, VALUE_TEXT,
     .headings = "name sitename locationname stationname samplername fullname laboratoryname labname description"},
    {"lat", PLACES, VALUE_COORDINATE, .label = "latitude",
     .headings = "latitude lat homelatitude homelat depotlatitude depotlat gpslatitude gpslat"},
    {"lon", PLACES, VALUE_COORDINATE, .label = "longitude",
     .headings =
         "longitude lon lng long homelongitude homelon homelng homelong depotlongitude depotlon gpslongitude gpslon"},
    {"x", PLACES, VALUE_COORDINATE, .label = "easting",
     .headings = "fulleasting easting eastings x xcoordinate xcoord east homeeasting"},
    {"y", PLACES, VALUE_COORDINATE, .label = "northing",
     .headings = "fullnorthing northing northings y ycoordinate ycoord north homenorthing"},
    {"position", PLACES, VALUE_COORDINATE, .label = "latitude, longitude",
     .headings = "latlon latlong latlng latitudelongitude coordinates gps"},
    {"grid_reference", PLACES, VALUE_COORDINATE,
     .headings = "gridreference gridref ngr osgridreference osgridref nationalgridreference osgr"},
    {"grid_square", PLACES, VALUE_COORDINATE, .headings = "gridsquare ngrprefix square gridletters gridprefix"},
    {.key = "service_s"},
    {"frequency", SITES, VALUE_FREQUENCY,
     .headings = "frequency visitfrequency samplingfrequency samplefrequency freq visits samples"},
    {.key = "max_gap_days"},
    {.key = "min_gap_days"},
    {.key = "last_visit"},
    {.key = "visits_done"},
    {.key = "seasons"},
    {"duty", SITES, VALUE_ID,
     .headings =
         "duty suite analysissuite testsuite samplesuite analysis determinand parameter test sampletype programme"},
    {"duty_service_s", SITES, VALUE_DURATION, "dutyservice dutytime suitetime samplingtime sampletime", MINUTE_S,
     .most = LONGEST_DURATION_S},
    {.key = "finish_in_hours"},
    {"duties", VISITS, VALUE_NAMES, .headings = "duties duty suites suite"},
    {.key = "priority"},
    {.key = "demand"},
    {.key = "holding_s"},
    {.key = "hours"},
    {.key = "weekdays"},
    {.key = "skills"},
    {.key = "samplers"},
    {.key = "tour_limit_s"},
    {.key = "earliest_start"},
    {.key = "latest_end"},
    {.key = "week_limit_s"},
    {.key = "week_done_s"},
    {"working_times", PEOPLE, VALUE_HOURS, .headings = "workingtimes shifttimes byweekday workinghours"},
    {"break_s", PEOPLE, VALUE_DURATION, "break breakduration breaklength lunch lunchbreak", MINUTE_S,
     .most = LONGEST_DURATION_S},
    {"break_after_s", PEOPLE, VALUE_DURATION, "breakafter", HOUR_S, .most = LONGEST_DURATION_S},
    {"break_between", PEOPLE, VALUE_HOURS, .headings = "breakbetween lunchbetween breakwindow lunchwindow lunchtime"},
    {"end_lat", PEOPLE, VALUE_COORDINATE, .headings = "endlatitude endlat finishlatitude finishlat"},
    {"end_lon", PEOPLE, VALUE_COORDINATE, .headings = "endlongitude endlon endlng endlong finishlongitude finishlon"},
    {"date", VISITS, VALUE_DATE,
     .headings = "date visitdate sampledate datesampled datevisited visited sampled samplingdate datetaken "
                 "collectiondate datecollected"},
    {"sampler", VISITS, VALUE_ID, .headings = "sampler samplerid sampledby visitedby technician"},
    {"outcome", VISITS, VALUE_OUTCOME, .headings = "outcome status samplestatus done completed"},
    {"sample_id", VISITS, VALUE_ID,
     .headings = "sampleid samplenumber sampleno sampleref samplereference labid labnumber labno labref labreference "
                 "labsampleid laboratorynumber"},
    {"visit_id", VISITS, VALUE_ID, .headings = "visitid"},
    {"taken_at", VISITS, VALUE_TIME,
     .headings = "takenat sampletime timesampled timetaken sampledat samplingtime collectiontime timecollected "
                 "sampledatetime time"},
    {"left_at", VISITS, VALUE_TIME, .headings = "leftat timeleft"},
    {"reported_at", VISITS, VALUE_TIME, .headings = "reportedat"},
    {"reason", VISITS, VALUE_TEXT, .headings = "reason rejectionreason reasonrejected voidreason"},
    {"note", VISITS, VALUE_TEXT, .headings = "note notes comment comments remarks"},
};

static ValueKind kind_of(const FieldRow *row) {
    static const struct {
        const FieldType *type;
        ValueKind kind;
    } kinds[] = {{&ID_FIELD, VALUE_ID},       {&TEXT_FIELD, VALUE_TEXT},   {&INTEGER_FIELD, VALUE_WHOLE},
                 {&DAYS_FIELD, VALUE_DAYS},   {&DATE_FIELD, VALUE_DATE},   {&CLOCK_FIELD, VALUE_CLOCK},
                 {&HOURS_FIELD, VALUE_HOURS}, {&NAMES_FIELD, VALUE_NAMES}, {&WEEKDAYS_FIELD, VALUE_WEEKDAYS},
                 {&FLAG_FIELD, VALUE_FLAG}};
    if (row->unit_s > 0)
        return VALUE_DURATION;
    if (row->table == &SEASON_FIELDS)
        return VALUE_SEASONS;
    for (int i = 0; i < COUNT_OF(kinds); i++)
        if (kinds[i].type == row->type)
            return kinds[i].kind;
    g_error("the field %s has headings, but no cell can be read as its type", row->key);
}

static FieldSpec spec_of(const FieldRow *row, ListKind list) {
    ValueKind kind = kind_of(row);
    /* Whatever the field allows, more than this in a cell is a mistake of unit. */
    int most = kind == VALUE_DURATION ? LONGEST_DURATION_S : MOST_WHOLE;
    return (FieldSpec){.key = row->key,
                       .lists = 1U << list,
                       .kind = kind,
                       .headings = row->headings,
                       .usual_unit_s = kind == VALUE_DAYS ? DAY_S : row->unit_s,
                       .least = (int)row->least,
                       .most = (int)MIN(row->most, most)};
}

typedef struct {
    FieldSpec items[MOST_FIELD_SPECS];
    int count;
} AllSpecs;

static void add_spec(AllSpecs *all, FieldSpec spec) {
    g_assert(all->count < MOST_FIELD_SPECS);
    all->items[all->count++] = spec;
}

static bool has_a_place(const FieldRow *row) {
    for (int i = 0; i < COUNT_OF(OWN_SPECS); i++)
        if (!OWN_SPECS[i].headings && g_str_equal(OWN_SPECS[i].key, row->key))
            return true;
    return false;
}

/* Those of that key; for NULL, those that have no place. */
static void add_rows(AllSpecs *all, const char *key) {
    for (int list = 0; list < COUNT_OF(TABLES); list++)
        for (FieldWalk walk = {.table = TABLES[list]}; field_walk_next(&walk);) {
            bool is_wanted = key ? g_str_equal(walk.row->key, key) : !has_a_place(walk.row);
            if (is_wanted && walk.row->headings)
                add_spec(all, spec_of(walk.row, (ListKind)list));
        }
}

static void *gather_specs(void *all) {
    for (int i = 0; i < COUNT_OF(OWN_SPECS); i++) {
        if (OWN_SPECS[i].headings)
            add_spec(all, OWN_SPECS[i]);
        else
            add_rows(all, OWN_SPECS[i].key);
    }
    add_rows(all, NULL);
    return all;
}

FieldSpecs field_specs(void) {
    static AllSpecs all;
    static GOnce once = G_ONCE_INIT;
    g_once(&once, gather_specs, &all);
    return (FieldSpecs){.items = all.items, .count = all.count};
}

int field_spec_number(const FieldSpec *spec) {
    g_assert(spec);
    return (int)(spec - field_specs().items);
}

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
    FieldSpecs specs = field_specs();
    /* In linked data, "@id" names the row and not the site. */
    for (char **word = words; *word && heading[0] != '@'; word++) {
        g_string_append(name, *word);
        Unit unit;
        if (!read_unit(word + 1, &unit))
            continue;
        ARRAY_EACH (spec, specs) {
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
    FieldSpecs specs = field_specs();
    ARRAY_EACH (spec, specs)
        if (spec->lists & 1U << list && strcmp(spec->key, key) == 0)
            return spec;
    return NULL;
}

Meaning setting_meaning(const char *name, ListKind list) {
    static const char *const units[] = {"", "_s", "_days"};
    Meaning meaning = heading_meaning(name, list);
    for (int i = 0; !meaning.spec && i < COUNT_OF(units); i++) {
        g_autofree char *key = g_strconcat(name, units[i], NULL);
        meaning.spec = field_spec_find(key, list);
    }
    return meaning;
}
