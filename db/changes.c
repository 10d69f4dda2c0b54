#include "db/changes.h"

#define MADE_AT SQL_INSTANT("made_at")

void changes_add(Db *db, const Change *change) {
    db_execute(db,
               "INSERT INTO changes (key_id, request_id, area, method, path, created, body) VALUES ($1, $2, $3, $4, "
               "$5, $6, $7)",
               change->key_id, change->request_id, change->area, change->method, change->path, change->created,
               change->body);
}

Rows *changes_list(Db *db, const char *area, Page page) {
    return db_query(db,
                    "SELECT c.position, json_build_object('at', " MADE_AT ", 'key', key_id, 'key_name', name, "
                    "  'request_id', request_id, 'area', area, 'method', method, 'path', path, "
                    "  'created', created, 'body', body) "
                    "FROM changes AS c LEFT JOIN keys ON keys.id = key_id "
                    "WHERE ($1::text IS NULL OR area = $1) AND ($2::bigint = 0 OR c.position < $2) "
                    "ORDER BY c.position DESC LIMIT $3",
                    area, PAGE_PARAMETERS(page));
}
