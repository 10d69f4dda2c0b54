#include "db/rosters.h"

#define TOUR_DAY SQL_DATE("date")

void rosters_insert(Db *db, const char *id, const char *head) {
    db_execute(db, "INSERT INTO rosters (id, head) VALUES ($1, $2)", id, head);
}

void rosters_insert_tours(Db *db, const char *id, int first_position, const char *tours) {
    db_execute(db,
               "INSERT INTO roster_tours (roster_id, position, date, sampler, body) "
               "SELECT $1, $2 + number - 1, (tour->>'date')::date, tour->>'sampler', tour::text "
               "FROM json_array_elements($3) WITH ORDINALITY AS tours (tour, number)",
               id, integer_text(first_position).text, tours);
}

bool rosters_exists(Db *db, const char *id) {
    return db_execute(db, "SELECT FROM rosters WHERE id = $1", id) > 0;
}

Rows *rosters_head(Db *db, const char *id) {
    return db_query(db, "SELECT head, extract(epoch FROM created_at)::bigint FROM rosters WHERE id = $1", id);
}

Rows *rosters_tours(Db *db, const char *id, const TourFilter *filter) {
    return db_query(
        db,
        "SELECT " TOUR_DAY ", sampler, body FROM roster_tours WHERE roster_id = $1 "
        "AND date BETWEEN coalesce($2::date, '-infinity') AND coalesce($3::date, 'infinity') "
        "AND ($4::text IS NULL OR sampler = $4) AND ($5::text IS NULL OR strpos(body, $5) > 0) ORDER BY position",
        id, filter->from, filter->to, filter->sampler, filter->text);
}
