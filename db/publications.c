#include "db/publications.h"

#include "db/watch.h"

#define NEW_ROSTER                                                                                                     \
    "(SELECT (head::json->>'start_date')::date AS start_date, (head::json->>'days')::int AS days FROM rosters WHERE "  \
    "id = $2)"
#define TOUR_DAY SQL_DATE("t.date")
#define CURRENT "areas AS a LEFT JOIN publications AS p ON p.position = a.publication"
#define IN_VIEW                                                                                                        \
    "t.area = a.name AND t.date BETWEEN coalesce($2::date, CASE WHEN $3::date < p.start_date THEN '-infinity' ELSE "   \
    "p.start_date END) "                                                                                               \
    "AND coalesce($3::date, 'infinity') AND ($4::text IS NULL OR t.sampler = $4)"

/* Only the tours that differ are written, so that a small change is quick in a long roster. */
void publications_add(Db *db, const char *area, const char *roster_id) {
    g_autofree char *start = db_value(
        db,
        "WITH added AS (INSERT INTO publications (area, roster_id, start_date, days, shortfall) "
        "  SELECT $1, $2, new.*, (SELECT (head::json->'summary'->>'shortfall')::bigint FROM rosters WHERE id = $2) "
        "  FROM " NEW_ROSTER " AS new "
        "  RETURNING position, start_date) "
        "UPDATE areas SET publication = added.position FROM added WHERE name = $1 RETURNING " SQL_DATE("start_date"),
        area, roster_id);
    db_execute(
        db,
        "WITH gone AS (DELETE FROM published_tours AS t WHERE area = $1 AND date >= $3 AND digest IS DISTINCT FROM "
        "    (SELECT md5(body) FROM roster_tours WHERE roster_id = $2 AND date = t.date AND sampler = t.sampler) "
        "RETURNING date, sampler) "
        "DELETE FROM planned_visits WHERE area = $1 AND date >= $3 AND (date, sampler) IN (SELECT * FROM gone)",
        area, roster_id, start);
    db_execute(db,
               "WITH added AS (INSERT INTO published_tours (area, date, sampler, roster_id, digest) "
               "  SELECT $1, date, sampler, roster_id, md5(body) FROM roster_tours WHERE roster_id = $2 "
               "  ON CONFLICT DO NOTHING RETURNING date, sampler) "
               "INSERT INTO planned_visits (area, date, sampler, position, kind, place) SELECT $1, date, sampler, "
               "number, kind, id FROM added, "
               "ROWS FROM (json_to_recordset((SELECT body::json->'stops' FROM roster_tours "
               "    WHERE roster_id = $2 AND date = added.date AND sampler = added.sampler)) AS (kind text, id text)) "
               "  WITH ORDINALITY AS stops (kind, id, number) WHERE kind IN ('location', 'request')",
               area, roster_id);
    db_execute(db, "UPDATE area_items SET since = $2 WHERE area = $1 AND removed_on IS NULL AND since IS NULL", area,
               start);
    db_notify(db, TOPIC_WATCH);
}

Rows *publications_list(Db *db, const char *area, Page page) {
    return db_query(db,
                    "SELECT position, roster_id, " SQL_DATE("start_date") ", days, " SQL_INSTANT(
                        "published_at") " FROM publications WHERE area = $1 AND ($2::bigint = 0 OR position < $2) "
                                        "ORDER BY position DESC LIMIT $3",
                    area, PAGE_PARAMETERS(page));
}

bool publications_cover(Db *db, const char *area, const char *date) {
    return db_execute(
               db, "SELECT FROM publications WHERE area = $1 AND start_date <= $2 AND start_date + days > $2 LIMIT 1",
               area, date) > 0;
}

Rows *publications_view_digest(Db *db, const char *area, const TourFilter *filter) {
    return db_query(db,
                    "SELECT NULL, NULL, NULL, p.roster_id, digest FROM " CURRENT " "
                    "LEFT JOIN published_tours AS t ON " IN_VIEW " WHERE name = $1",
                    area, filter->from, filter->to, filter->sampler);
}

Rows *publications_view(Db *db, const char *area, const TourFilter *filter) {
    return db_query(db,
                    "SELECT " TOUR_DAY ", t.sampler, body, p.roster_id, digest "
                    "FROM " CURRENT " LEFT JOIN published_tours AS t ON " IN_VIEW " "
                    "LEFT JOIN LATERAL (SELECT body, position FROM roster_tours "
                    "  WHERE date = t.date AND sampler = t.sampler AND roster_id = "
                    "  CASE WHEN t.date >= p.start_date THEN p.roster_id ELSE t.roster_id END OFFSET 0) "
                    "  AS tour ON true WHERE name = $1 ORDER BY t.date, tour.position",
                    area, filter->from, filter->to, filter->sampler);
}

char *publications_previous(Db *db, const char *area, const char *from, const char *to) {
    return db_value(
        db,
        "SELECT '{\"tours\":[' || string_agg(tour, ',' ORDER BY date, sampler) || ']}' FROM ("
        "  SELECT date, sampler, format('{\"date\":\"%s\",\"sampler\":%s,\"stops\":[%s]}', " SQL_DATE(
            "date") ", to_json(sampler), "
                    "    string_agg('{\"kind\":\"' || kind || '\",\"id\":' || to_json(place) || '}', ',' ORDER BY "
                    "position)) AS tour "
                    "  FROM planned_visits WHERE area = $1 AND date BETWEEN $2 AND $3 GROUP BY date, sampler) AS tours",
        area, from, to);
}

char *publications_tour_with(Db *db, const char *area, const char *place, const char *from) {
    return db_value(db,
                    "SELECT body FROM (SELECT area, date, sampler FROM planned_visits WHERE area = $1 AND place = $2 "
                    "AND date >= $3 "
                    "  ORDER BY date LIMIT 1) AS visit JOIN published_tours USING (area, date, sampler) "
                    "JOIN roster_tours USING (roster_id, date, sampler)",
                    area, place, from);
}

Rows *publications_compare(Db *db, const char *area, const char *roster_id) {
    return db_query(
        db,
        "WITH shared AS (SELECT p.roster_id, greatest(p.start_date, new.start_date) AS first_day, "
        "    least(p.start_date + p.days, new.start_date + new.days) - 1 AS last_day "
        "  FROM " CURRENT ", " NEW_ROSTER " AS new WHERE name = $1) "
        "SELECT " SQL_DATE("first_day") ", " SQL_DATE(
            "last_day") ", sums.*, side.id, "
                        "  (SELECT head::json->'summary'->>'shortfall' FROM rosters WHERE id = side.id) "
                        "FROM shared, unnest(ARRAY[shared.roster_id, $2]) WITH ORDINALITY AS side (id, number), "
                        "LATERAL ("
                        "  SELECT sum(duration_s), count(*), sum((SELECT count(*) FROM json_to_recordset(stops) AS "
                        "(kind text) "
                        "    WHERE kind IN ('location', 'request'))) "
                        "  FROM roster_tours AS t, json_to_record(body::json) AS tour (duration_s bigint, stops json) "
                        "  WHERE t.roster_id = side.id AND date BETWEEN first_day AND last_day) AS sums "
                        "WHERE shared.roster_id IS NOT NULL AND first_day <= last_day ORDER BY number",
        area, roster_id);
}
