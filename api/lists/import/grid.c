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

Grid *grid_open(const char *code) {
    /* PROJ would also take a pipeline, which can name files. */
    if (!g_regex_match_simple("^([A-Za-z]{2,8}:)?[0-9]{1,9}\\z", code, 0, 0))
        return NULL;
    g_autofree char *upper = g_ascii_strup(code, -1),
                    *name = g_strconcat(g_ascii_isdigit(*code) ? "EPSG:" : "", upper, NULL);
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
