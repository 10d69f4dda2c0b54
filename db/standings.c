#include "db/standings.h"

#include "db/batch.h"
#include "sql_standings.h"

Names standings_due(Db *db, int64_t now) {
    return rows_names(db, db_select(db, SQL_DUE(integer_text(now).text)));
}

int64_t standings_serial(Db *db, const char *area) {
    g_autoptr(Rows) rows = db_query(db, SQL_SERIAL(area));
    return rows_count(rows) > 0 ? rows_integer(rows, 0, 0) : 0;
}

bool standings_note_look(Db *db, const char *area, const StandingLook *look) {
    return db_execute(db, SQL_NOTE_LOOK(area, integer_text(look->serial).text, integer_text(look->data_version).text,
                                        integer_text(look->last_event).text, integer_text(look->holds_until).text,
                                        integer_text(look->rest_ms).text)) > 0;
}

SiteStandings standings_list(Db *db, const char *area) {
    const Rows *rows = db_select(db, SQL_LIST(area));
    SiteStandings standings;
    ARRAY_MAKE(db_arena(db), standings, rows_count(rows));
    for (int row = 0; row < standings.count; row++)
        standings.items[row] = (SiteStanding){rows_text(rows, row, 0), rows_text(rows, row, 1)};
    return standings;
}

void standings_replace(Db *db, const char *area, SiteStandings standings) {
    Batch batch = batch_new(db);
    ARRAY_EACH (site, standings) {
        batch_row(batch);
        batch_text(batch, "location", site->location);
        batch_text(batch, "standing", site->standing);
    }
    db_execute(db, SQL_CLEAR(area));
    db_execute(db, SQL_ADD(area, batch_parameter(batch)));
}
