#include "db/upkeep.h"

Rows *upkeep_queue_gauges(Db *db) {
    return db_query_with(db,
                         "SELECT count(*) FILTER (WHERE state = 'queued'), count(*) FILTER (WHERE state = 'running'), "
                         "  coalesce(extract(epoch FROM now() - min(created_at) FILTER (WHERE state = 'queued')), 0) "
                         "FROM jobs WHERE state IN ('queued', 'running')",
                         0, NULL);
}

Rows *upkeep_area_gauges(Db *db) {
    return db_query_with(db,
                         "SELECT name, shortfall, extract(epoch FROM nightly_good_at)::bigint FROM areas AS a "
                         "LEFT JOIN publications AS p ON p.position = publication ORDER BY a.position",
                         0, NULL);
}

int upkeep_expire(Db *db, int days) {
    g_autoptr(Rows) count =
        db_query(db,
                 "WITH old AS (DELETE FROM jobs WHERE id IN ("
                 "    SELECT id FROM jobs AS j WHERE finished_at < now() - $1::int * interval '1 day' "
                 "    AND NOT EXISTS (SELECT FROM publications WHERE roster_id = j.roster_id) "
                 "    AND NOT EXISTS (SELECT FROM areas WHERE nightly_job = j.id) "
                 "    LIMIT 20 FOR UPDATE SKIP LOCKED) RETURNING roster_id), "
                 "gone AS (DELETE FROM rosters WHERE id IN (SELECT roster_id FROM old)) "
                 "SELECT count(*) FROM old",
                 integer_text(days).text);
    return (int)rows_integer(count, 0, 0);
}
