#include "db/disruptions.h"

#include "db/batch.h"
#include "sql_disruptions.h"

void disruptions_insert(Db *db, const char *area, Disruptions disruptions) {
    Batch batch = batch_new(db);
    ARRAY_EACH (disruption, disruptions) {
        char factor[G_ASCII_DTOSTR_BUF_SIZE];
        batch_row(batch);
        batch_text(batch, "id", disruption->id);
        batch_text(batch, "kind", DISRUPTION_KINDS[disruption->kind]);
        batch_text(batch, "subject", empty_if_null(disruption->subject));
        batch_date(batch, "first_day", disruption->from);
        batch_date(batch, "last_day", disruption->to);
        batch_integer(batch, "known_from", disruption->known_from);
        batch_text(batch, "body", empty_if_null(disruption->body));
        batch_boolean(batch, "is_self_reported", disruption->is_self_reported);
        if (disruption->kind == TOUR_SHORTENED)
            batch_integer(batch, "tour_limit_s", disruption->tour_limit_s);
        if (disruption->kind == TRAVEL_SLOWER)
            batch_text(batch, "travel_factor", g_ascii_dtostr(factor, sizeof factor, disruption->travel_factor));
    }
    if (disruptions.count > 0)
        db_execute(db, SQL_INSERT(area, batch_parameter(batch)));
}

void disruptions_withdraw(Db *db, const char *area, Names ids, Moment moment) {
    if (ids.count > 0)
        db_execute(db, SQL_WITHDRAW(area, names_parameter(db, ids), integer_text(moment).text));
}

static Disruptions select_disruptions(Db *db, Statement statement) {
    const Rows *rows = db_select(db, statement);
    Disruptions disruptions;
    ARRAY_MAKE(db_arena(db), disruptions, rows_count(rows));
    for (int row = 0; row < disruptions.count; row++)
        disruptions.items[row] = (Disruption){
            .position = rows_integer(rows, row, 0),
            .id = rows_text(rows, row, 1),
            .kind = (DisruptionKind)rows_choice(rows, row, 2, DISRUPTION_KINDS),
            .subject = rows_text(rows, row, 3),
            .from = rows_date(rows, row, 4),
            .to = rows_date(rows, row, 5),
            .tour_limit_s = rows_integer(rows, row, 6),
            .travel_factor = rows_real(rows, row, 7),
            .known_from = rows_integer(rows, row, 8),
            .withdrawn_at = rows_text(rows, row, 9) ? rows_integer(rows, row, 9) : MOMENT_NEVER,
            .body = rows_text(rows, row, 10),
            .is_self_reported = rows_boolean(rows, row, 11),
        };
    return disruptions;
}

Disruptions disruptions_since(Db *db, const char *area, int from) {
    return select_disruptions(db, SQL_SELECT(area, DATE_PARAMETER(from), boolean_text(false), NULL, NULL, "0", NULL));
}

Disruptions disruptions_list(Db *db, const char *area, int from, const char *absentee, Page page) {
    return select_disruptions(db, SQL_SELECT(area, DATE_PARAMETER(from), boolean_text(true), absentee, NULL,
                                             PAGE_CURSOR(page), PAGE_ROWS(page)));
}

const Disruption *disruptions_find(Db *db, const char *area, const char *id) {
    return select_disruptions(db, SQL_SELECT(area, NULL, boolean_text(true), NULL, id, "0", NULL)).items;
}
