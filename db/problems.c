#include "db/problems.h"

#include "sql_problems.h"

Rows *problems_find(Db *db, const char *job_id) {
    return db_query(db, SQL_FIND(job_id));
}

Rows *problems_latest_base(Db *db, const char *area) {
    return db_query(db, SQL_LATEST_BASE(area));
}

char *problems_add_base(Db *db, const char *area, const char *packed) {
    return db_value(db, SQL_ADD_BASE(area, packed));
}

bool problems_set(Db *db, const char *job_id, int attempt, const StoredProblem *problem) {
    return db_execute(db,
                      SQL_SET(job_id, integer_text(attempt).text, problem->text, problem->base_id, problem->delta)) > 0;
}

bool problems_set_drawing(Db *db, const char *job_id, int attempt, const Drawing *drawing) {
    return db_execute(
               db, SQL_SET_DRAWING(job_id, integer_text(attempt).text, drawing->assumed,
                                   integer_text(drawing->data_version).text, integer_text(drawing->news_seen).text,
                                   integer_text(drawing->publication_seen).text, integer_text(drawing->drawn_at).text,
                                   drawing->vouches_for, boolean_text(drawing->looks_ahead))) > 0;
}

void problems_set_map(Db *db, const char *job_id, int attempt, const char *needs, const char *map) {
    db_execute(db, SQL_SET_MAP(job_id, integer_text(attempt).text, needs, map));
}
