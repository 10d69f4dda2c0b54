#include "db/breach_notes.h"

#include "db/batch.h"
#include "sql_breach_notes.h"

BreachNotes breach_notes_of(Db *db, const char *area, Names places) {
    const Rows *rows = db_select(db, SQL_OF_PLACES(area, names_parameter(db, places)));
    BreachNotes notes;
    ARRAY_MAKE(db_arena(db), notes, rows_count(rows));
    for (int row = 0; row < notes.count; row++)
        notes.items[row] = (BreachNote){
            .deadline.place = rows_text(rows, row, 0),
            .deadline.duty = rows_text(rows, row, 1),
            .deadline.is_of_period = rows_boolean(rows, row, 2),
            .deadline.due = rows_date(rows, row, 3),
            .text = rows_text(rows, row, 4),
        };
    return notes;
}

void breach_notes_save(Db *db, const char *area, const BreachNote *note) {
    const Deadline *deadline = &note->deadline;
    db_execute(db, SQL_SAVE(area, deadline->place, empty_if_null(deadline->duty), boolean_text(deadline->is_of_period),
                            DATE_PARAMETER(deadline->due), note->text));
}

void breach_notes_delete(Db *db, const char *area, const Deadline *deadline) {
    db_execute(db, SQL_DELETE(area, deadline->place, empty_if_null(deadline->duty),
                              boolean_text(deadline->is_of_period), DATE_PARAMETER(deadline->due)));
}
