#include "api/lists/import/grid_offers.h"

#include "api/text/words.h"
#include "solver/base/parallel.h"
#include <math.h>
#include <proj.h>

#define EDGE_DEGREES 0.3
#define AREA_REACH_KM 300.0
#define SAME_PLACE_KM 2.0
#define LEAST_PEOPLE 2e5
/* Grids that a country's public lists are nearly always in. */
static const char USUAL[] = "27700 29902 29903 2157 2154 28992 31370 2056 21781 25832 25833 25830 2180 3006 3067 2193 "
                            "3763 5514 23700 2100 3059 3301 3346 2169 31287 3765 3794 3414 2326 2039";
/* Datums that have been replaced, and revisions that differ by a metre or so. */
static const char *const PASSED_OVER[] = {"NAD27", "NAD83(",    "Pulkovo", "Beijing", "Xian",  "New Beijing", "WGS 72",
                                          "AGD",   "ED50 / TM", "SAD69",   "PSAD56",  "Tokyo", NULL};

typedef struct {
    const Point *samples, *near;
    int count;
    GPtrArray *systems;
    GridOffer *offers; /* by system; with no code if it does not fit */
} Survey;

static bool is_within(const PROJ_CRS_INFO *info, Point point) {
    return point.lat >= info->south_lat_degree - EDGE_DEGREES && point.lat <= info->north_lat_degree + EDGE_DEGREES &&
           point.lon >= info->west_lon_degree - EDGE_DEGREES && point.lon <= info->east_lon_degree + EDGE_DEGREES;
}

/* On the system's own datum, which is near enough. */
static PJ *open_inverse(PJ_CONTEXT *context, const char *code) {
    PJ *system = proj_create_from_database(context, "EPSG", code, PJ_CATEGORY_CRS, false, NULL);
    const char *text = system ? proj_as_proj_string(context, system, PJ_PROJ_5, NULL) : NULL;
    g_autofree char *plain =
        text && strstr(text, " +type=crs") ? g_strndup(text, (size_t)(strstr(text, " +type=crs") - text)) : NULL;
    proj_destroy(system);
    return plain ? proj_create(context, plain) : NULL;
}

static Point unproject(PJ *projection, Point sample) {
    PJ_LP angles = proj_trans(projection, PJ_INV, proj_coord(sample.lon, sample.lat, 0, 0)).lp;
    return (Point){proj_todeg(angles.phi), proj_todeg(angles.lam)};
}

/* Sites lie where people live, so a grid is likely if it puts them where much of its own area's people are. */
static GridOffer weigh(const Survey *survey, const PROJ_CRS_INFO *info, PJ *projection) {
    Point middle = unproject(projection, survey->samples[0]);
    if (!is_within(info, middle) || (survey->near && point_distance_km(middle, *survey->near) > AREA_REACH_KM))
        return (GridOffer){0};
    double likelihood = 0;
    int fitting = 0;
    for (int i = 0; i < survey->count; i++) {
        Point point = unproject(projection, survey->samples[i]);
        bool fits = is_within(info, point) && !world_is_open_sea(point);
        likelihood += fits ? log(world_density(point)) : -3;
        fitting += fits;
    }
    if (3 * fitting < 2 * survey->count)
        return (GridOffer){0};
    double people = world_people_within((Point){info->south_lat_degree, info->west_lon_degree},
                                        (Point){info->north_lat_degree, info->east_lon_degree});
    double score = likelihood / survey->count - 0.5 * log(people + LEAST_PEOPLE) +
                   3 * (word_position(USUAL, info->code) >= 0) -
                   (survey->near ? point_distance_km(middle, *survey->near) / 20 : 0);
    return (GridOffer){g_strconcat("EPSG:", info->code, NULL), g_strdup(info->name), NULL, score, middle};
}

enum { THREADS = 2 };

static void survey_share(void *context, int share) {
    const Survey *survey = context;
    PJ_CONTEXT *proj = proj_context_create();
    proj_log_level(proj, PJ_LOG_NONE);
    for (guint i = (guint)share; i < survey->systems->len; i += THREADS) {
        const PROJ_CRS_INFO *info = survey->systems->pdata[i];
        PJ *projection = open_inverse(proj, info->code);
        survey->offers[i] = projection ? weigh(survey, info, projection) : (GridOffer){0};
        proj_destroy(projection);
    }
    proj_context_destroy(proj);
}

static bool is_worth_trying(const PROJ_CRS_INFO *info, const Point *near) {
    bool is_passed_over = false;
    for (const char *const *prefix = PASSED_OVER; *prefix; prefix++)
        is_passed_over |= g_str_has_prefix(info->name, *prefix);
    return info->type == PJ_TYPE_PROJECTED_CRS && !info->deprecated && info->bbox_valid && !is_passed_over &&
           (!near || is_within(info, *near));
}

static int by_falling_score(const void *left, const void *right) {
    const GridOffer *a = left, *b = right;
    return !a->code != !b->code ? !a->code - !b->code : (a->score < b->score) - (a->score > b->score);
}

static void clear_offer(void *memory) {
    GridOffer *offer = memory;
    g_free(offer->code);
    g_free(offer->name);
    g_free(offer->where);
}

GArray *grid_offers_find(const Point *samples, int count, const Point *near) {
    PJ_CONTEXT *context = proj_context_create();
    PROJ_CRS_INFO **list = proj_get_crs_info_list_from_database(context, "EPSG", NULL, NULL);
    g_autoptr(GPtrArray) systems = g_ptr_array_new();
    for (PROJ_CRS_INFO **info = list; info && *info; info++)
        if (is_worth_trying(*info, near))
            g_ptr_array_add(systems, *info);
    g_autofree GridOffer *all = g_new0(GridOffer, systems->len + 1);
    parallel_for(THREADS, THREADS, survey_share, &(Survey){samples, near, count, systems, all});
    qsort(all, systems->len, sizeof *all, by_falling_score);
    GArray *offers = g_array_new(false, false, sizeof(GridOffer));
    g_array_set_clear_func(offers, clear_offer);
    for (GridOffer *offer = all; offer->code; offer++) {
        bool is_new = offers->len < MOST_OFFERS;
        for (guint i = 0; i < offers->len; i++)
            is_new &= point_distance_km(offer->middle, g_array_index(offers, GridOffer, i).middle) > SAME_PLACE_KM;
        offer->where = is_new ? world_describe(offer->middle) : NULL;
        if (is_new)
            g_array_append_vals(offers, offer, 1);
        else
            clear_offer(offer);
    }
    proj_crs_info_list_destroy(list);
    proj_context_destroy(context);
    return offers;
}
