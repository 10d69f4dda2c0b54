#include "db/history.h"

/* These take the hindsight as $1, $2 and $3. */
#define HINDSIGHT(hindsight) (hindsight)->area, (hindsight)->today, boolean_text((hindsight)->assumes_done)
#define TAKEN_AS_DONE "(NOT is_disrupted AND (date >= $2::date OR $3::boolean))"
#define VISIT_DAY SQL_DATE("date")
#define REPORTED_AT SQL_INSTANT("reported_at")
#define EPOCH " - date '1970-01-01'"

int history_report(Db *db, const Hindsight *hindsight, const char *reports, const char *key_id, int *surprises) {
    g_autoptr(Rows) counts = db_query(
        db,
        "WITH saved AS ("
        "  INSERT INTO visits AS v (area, place, date, sampler, outcome, labels, reported_by) SELECT $1, *, $5::text "
        "  FROM json_to_recordset($4) AS given (place text, date date, sampler text, outcome text, labels text) "
        "  ON CONFLICT (area, place, date) DO UPDATE "
        "  SET sampler = excluded.sampler, outcome = excluded.outcome, labels = excluded.labels, reported_at = now(), "
        "    reported_by = excluded.reported_by "
        "  WHERE (v.sampler, v.outcome, v.labels) IS DISTINCT FROM (excluded.sampler, excluded.outcome, "
        "excluded.labels) "
        "  RETURNING place, date, outcome) "
        /* The rest of the statement sees the table as it was before. */
        "SELECT count(*), count(*) FILTER (WHERE (outcome = 'done') <> coalesce("
        "  (SELECT outcome = 'done' FROM visits WHERE area = $1 AND place = saved.place AND date = saved.date), "
        "  (SELECT bool_or(" TAKEN_AS_DONE
        ") FROM unreported_visits WHERE area = $1 AND place = saved.place AND date = saved.date), "
        "  false)) FROM saved",
        HINDSIGHT(hindsight), reports, key_id);
    *surprises = (int)rows_integer(counts, 0, 1);
    return (int)rows_integer(counts, 0, 0);
}

Rows *history_list(Db *db, const char *area, const VisitFilter *filter, Page page) {
    return db_query(db,
                    "SELECT position, place, " VISIT_DAY ", sampler, outcome, labels, " REPORTED_AT ", reported_by "
                    "FROM visits WHERE area = $1 "
                    "AND ($2::text IS NULL OR place = $2) AND ($3::text IS NULL OR sampler = $3) "
                    "AND date BETWEEN coalesce($4::date, '-infinity') AND coalesce($5::date, 'infinity') "
                    "AND ($6::bigint = 0 OR "
                    "  (date, place) > (SELECT date, place FROM visits WHERE area = $1 AND position = $6)) "
                    "ORDER BY date, place LIMIT $7",
                    area, filter->place, filter->sampler, filter->from, filter->to, PAGE_PARAMETERS(page));
}

Rows *history_before(Db *db, const Hindsight *hindsight, const char *start_date) {
    return db_query(
        db,
        "SELECT id, since" EPOCH ", greatest(reported.last, unreported.last)" EPOCH
        ", done, missed, planned FROM area_items AS i, "
        "LATERAL (SELECT max(date) AS last FROM visits WHERE area = $1 AND place = i.id AND outcome = 'done' AND date "
        "< $4) AS reported, "
        "LATERAL (SELECT max(date) FILTER (WHERE taken) AS last, count(*) FILTER (WHERE taken AND date < $2) AS done, "
        "    count(*) FILTER (WHERE NOT taken) AS missed, count(*) FILTER (WHERE taken AND date >= $2) AS planned "
        "  FROM (SELECT date, " TAKEN_AS_DONE " AS taken FROM unreported_visits "
        "    WHERE area = $1 AND place = i.id AND date < $4 AND date > coalesce(reported.last, '-infinity') OFFSET 0) "
        "AS each) AS unreported "
        "WHERE area = $1 AND kind IN ('locations', 'requests') AND removed_on IS NULL",
        HINDSIGHT(hindsight), start_date);
}

Rows *history_done_between(Db *db, const Hindsight *hindsight, const char *from, const char *start_date) {
    return db_query(db,
                    "SELECT place, date" EPOCH
                    " FROM visits WHERE area = $1 AND outcome = 'done' AND date >= $4 AND date < $5 UNION ALL "
                    "SELECT place, date" EPOCH
                    " FROM unreported_visits WHERE area = $1 AND date >= $4 AND date < $5 AND " TAKEN_AS_DONE,
                    HINDSIGHT(hindsight), from, start_date);
}

Rows *history_done_on(Db *db, const char *area, const char *date) {
    return db_query(db, "SELECT place FROM visits WHERE area = $1 AND date = $2 AND outcome = 'done'", area, date);
}

Rows *history_records(Db *db, const Hindsight *hindsight, const VisitFilter *filter) {
    return db_query(
        db,
        "SELECT row_number() OVER (ORDER BY position, id), id, body, since" EPOCH ", removed_on" EPOCH ", past.*, "
        "  (SELECT " SQL_DATE(
            "min(date)") " FROM unreported_visits WHERE area = $1 AND place = i.id AND date >= $2 AND NOT "
                         "is_disrupted) "
                         "FROM area_items AS i, LATERAL ("
                         "  SELECT string_agg((date" EPOCH
                         ")::text, ' ' ORDER BY date) FILTER (WHERE done), count(*) FILTER (WHERE done AND wanted), "
                         "    count(*) FILTER (WHERE NOT done AND wanted), count(*) FILTER (WHERE NOT reported AND "
                         "wanted) "
                         "  FROM (SELECT date, outcome = 'done' AS done, true AS reported FROM visits WHERE area = $1 "
                         "AND place = i.id UNION ALL "
                         "    SELECT date, " TAKEN_AS_DONE
                         ", false FROM unreported_visits WHERE area = $1 AND place = i.id AND date < $2) AS each, "
                         "  LATERAL (SELECT date BETWEEN coalesce($5::date, '-infinity') AND coalesce($6::date, "
                         "'infinity') AS wanted) AS range) AS past "
                         "WHERE area = $1 AND kind = 'locations' AND ($4::text IS NULL OR id = $4) ORDER BY 1",
        HINDSIGHT(hindsight), filter->place, filter->from, filter->to);
}
