#include "api/lists/import/grid.h"

#include <math.h>
#include <proj.h>

/* Lists stray a little past a system's official area. */
#define MARGIN_DEGREES 1.0

struct Grid {
    PJ_CONTEXT *context;
    PJ *system, *to_degrees;
    double west, south, east, north;
};

/* The whole name, or what follows its datum. Of several, that on WGS 84, or else the first. */
static char *code_of_name(const char *name) {
    PJ_CONTEXT *context = proj_context_create();
    PROJ_CRS_INFO **list = proj_get_crs_info_list_from_database(context, "EPSG", NULL, NULL), *best = NULL;
    for (PROJ_CRS_INFO **info = list; info && *info; info++) {
        const char *rest = strstr((*info)->name, " / ");
        bool is_flat = (*info)->type == PJ_TYPE_PROJECTED_CRS || (*info)->type == PJ_TYPE_GEOGRAPHIC_2D_CRS;
        if (is_flat && !(*info)->deprecated &&
            (g_ascii_strcasecmp((*info)->name, name) == 0 || (rest && g_ascii_strcasecmp(rest + 3, name) == 0)))
            best = !best || g_str_has_prefix((*info)->name, "WGS 84 /") ? *info : best;
    }
    char *code = best ? g_strconcat("EPSG:", best->code, NULL) : NULL;
    proj_crs_info_list_destroy(list);
    proj_context_destroy(context);
    return code;
}

Grid *grid_open(const char *code) {
    /* PROJ would also take a pipeline, which can name files. */
    bool is_code = g_regex_match_simple("^([A-Za-z]{2,8}:)?[0-9]{1,9}\\z", code, 0, 0);
    g_autofree char *upper = g_ascii_strup(code, -1),
                    *name =
                        is_code ? g_strconcat(g_ascii_isdigit(*code) ? "EPSG:" : "", upper, NULL) : code_of_name(code);
    if (!name)
        return NULL;
    g_autoptr(Grid) grid = g_new(Grid, 1);
    *grid = (Grid){proj_context_create(), .west = -180, .south = -90, .east = 180, .north = 90};
    proj_log_level(grid->context, PJ_LOG_NONE);
    proj_context_set_enable_network(grid->context, false);
    grid->system = proj_create(grid->context, name);
    PJ *in_own_order = grid->system ? proj_create_crs_to_crs(grid->context, name, "EPSG:4326", NULL) : NULL;
    if (!in_own_order)
        return NULL;
    grid->to_degrees = proj_normalize_for_visualization(grid->context, in_own_order);
    proj_destroy(in_own_order);
    proj_get_area_of_use(grid->context, grid->system, &grid->west, &grid->south, &grid->east, &grid->north, NULL);
    return grid->to_degrees ? g_steal_pointer(&grid) : NULL;
}

void grid_free(Grid *grid) {
    proj_destroy(grid->to_degrees);
    proj_destroy(grid->system);
    proj_context_destroy(grid->context);
    g_free(grid);
}

const char *grid_name(const Grid *grid) {
    return proj_get_name(grid->system);
}

bool grid_is_in_degrees(const Grid *grid) {
    return proj_get_type(grid->system) == PJ_TYPE_GEOGRAPHIC_2D_CRS;
}

bool grid_to_degrees(const Grid *grid, double *x, double *y) {
    PJ_XY point = proj_trans(grid->to_degrees, PJ_FWD, proj_coord(*x, *y, 0, HUGE_VAL)).xy;
    bool from_west = point.x >= grid->west - MARGIN_DEGREES, to_east = point.x <= grid->east + MARGIN_DEGREES;
    /* An area that crosses the date line has its west bound above its east. */
    if (!(grid->west <= grid->east ? from_west && to_east : from_west || to_east) ||
        !(fabs(point.x) <= 180 && fabs(point.y) <= 90) || point.y < grid->south - MARGIN_DEGREES ||
        point.y > grid->north + MARGIN_DEGREES)
        return false;
    *x = round(point.x * 1e6) / 1e6;
    *y = round(point.y * 1e6) / 1e6;
    return true;
}

bool grid_is_northing_first(const Grid *grid) {
    PJ *axes = proj_crs_get_coordinate_system(grid->context, grid->system);
    const char *direction = "";
    if (axes)
        proj_cs_get_axis_info(grid->context, axes, 0, NULL, NULL, &direction, NULL, NULL, NULL, NULL);
    bool is_north = !grid_is_in_degrees(grid) && g_strcmp0(direction, "north") == 0;
    proj_destroy(axes);
    return is_north;
}
