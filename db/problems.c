#include "db/problems.h"

#include "db/rows.h"
#include "sql_problems.h"

ProblemBase problems_latest_base(Db *db, const char *area) {
    const Rows *row = db_select(db, SQL_LATEST_BASE(area));
    return (ProblemBase){.id = rows_integer(row, 0, 0), .packed = rows_text(row, 0, 1)};
}

ProblemBase problems_add_base(Db *db, const char *area, const char *packed) {
    g_autoptr(Rows) row = db_query(db, SQL_ADD_BASE(area, packed));
    return (ProblemBase){.id = rows_integer(row, 0, 0), .packed = packed};
}

StoredProblem problems_find(Db *db, const char *job_id) {
    const Rows *row = db_select(db, SQL_FIND(job_id));
    return (StoredProblem){
        .text = rows_text(row, 0, 0),
        .base = {.id = rows_integer(row, 0, 1), .packed = rows_text(row, 0, 2)},
        .delta = rows_text(row, 0, 3),
    };
}

bool problems_set(Db *db, const char *job_id, int attempt, const StoredProblem *problem) {
    return db_execute(db, SQL_SET(job_id, integer_text(attempt).text, problem->text,
                                  integer_text(problem->base.id).text, problem->delta)) > 0;
}

bool problems_set_drawing(Db *db, const char *job_id, int attempt, const Drawing *drawing) {
    return db_execute(
               db, SQL_SET_DRAWING(job_id, integer_text(attempt).text, drawing->assumed,
                                   integer_text(drawing->data_version).text, integer_text(drawing->causes_seen).text,
                                   integer_text(drawing->publication_seen).text, integer_text(drawing->drawn_at).text,
                                   drawing->vouches_for, boolean_text(drawing->looks_ahead))) > 0;
}

void problems_set_map(Db *db, const char *job_id, int attempt, const char *needs, const char *map) {
    db_execute(db, SQL_SET_MAP(job_id, integer_text(attempt).text, needs, map));
}
