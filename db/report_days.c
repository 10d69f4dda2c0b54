#include "db/report_days.h"

#include "db/rows.h"
#include "sql_report_days.h"

ReportedDays reports_days(Db *db, const char *area, const ReportFilter *filter, int64_t cursor, int most) {
    ReportedDays found = {0};
    PlaceDays start = {"", filter->from, filter->from};
    if (cursor > 0) {
        const Rows *at = db_select(db, SQL_AT_CURSOR(area, integer_text(cursor).text));
        if (rows_count(at) == 0)
            return found;
        int date = rows_date(at, 0, 1);
        if (filter->from == NO_DATE || date >= filter->from)
            start = (PlaceDays){rows_text(at, 0, 0), date, date};
    }
    db_execute(db, SQL_KEEP_INDEX_ORDER());
    const Rows *rows = db_select(db, SQL_DAYS(area, filter->place, filter->sampler, DATE_PARAMETER(start.from),
                                              start.place, DATE_PARAMETER(filter->to),
                                              boolean_text(filter->with_withdrawn), integer_text(most).text));
    ARRAY_MAKE(db_arena(db), found.days, rows_count(rows));
    for (int row = 0; row < found.days.count; row++) {
        int date = rows_date(rows, row, 1);
        found.days.items[row] = (PlaceDays){rows_text(rows, row, 0), date, date};
    }
    const PlaceDays *first = found.days.items;
    found.starts_at_cursor =
        found.days.count > 0 && first->from == start.from && g_str_equal(first->place, start.place);
    return found;
}
