#include "api/areas/period_return.h"
#include "server/handlers/compliance_list.h"
#include "server/handlers/in_area.h"

static void add_period(ComplianceList *list, const PeriodRow *period) {
    g_autoptr(GString) row = g_string_new("{");
    put_rule_members(row, period->rule);
    put_date(row, "from", period->days.from);
    put_date(row, "to", period->days.to);
    put_boolean(row, "ended", period->has_ended);
    put_integer(row, "owed", period->account.owed);
    put_integer(row, "taken", period->account.taken);
    put_integer(row, "void", period->voided);
    put_integer(row, "excused", period->account.excused);
    put_integer(row, "lacking", period_lacking(period));
    compliance_list_add(list, row);
}

static void add_periods(ComplianceList *list, const Area *area, LocationHistories histories, DaySpan days) {
    ARRAY_EACH (history, histories) {
        g_autoptr(Arena) scratch = arena_new();
        PeriodRows periods = period_rows(scratch, history, days, area->today);
        compliance_list_next_location(list);
        ARRAY_EACH (period, periods)
            add_period(list, period);
    }
}

void list_periods(Request *request) {
    static const ComplianceListKind kind = {
        .name = "periods",
        .title = "Periods",
        .columns = "id name duty rule from to ended owed taken void excused lacking " LABEL_COLUMNS,
        .date_columns = REPORT_DATE_COLUMNS,
        .purpose = WINDOW_FOR_PERIODS,
        .add_rows = add_periods,
    };
    respond_compliance_list(request, &kind);
}
