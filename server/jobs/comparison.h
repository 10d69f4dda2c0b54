/* Says how a job's roster differs from what is published, or a what-if's from the same search without its changes. */
#pragma once

#include "api/json/json_text.h"
#include "server/areas/area.h"
#include "solver/solve.h"

enum { FIGURE_COUNT = 4 };

/* A roster's total time, tours and visits on each day, and its whole shortfall. */
typedef struct {
    int start_date, days;
    int64_t by_day[MAX_DAYS][FIGURE_COUNT - 1], shortfall;
} DayFigures;

/* Free it with g_free. */
DayFigures *day_figures_new(const Problem *problem, const Solution *solution);
/* Writes `comparison`, if there is anything to compare with. `baseline` is NULL unless it is a what-if's. */
void put_comparison(GString *out, const Area *area, const DayFigures *planned, const DayFigures *baseline);
