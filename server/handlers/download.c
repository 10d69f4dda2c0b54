#include "server/handlers/download.h"

#include "api/json/json_text.h"

const char *request_download_format(Request *request) {
    static const char *const names[] = {"json", "csv", "xlsx", NULL};
    int format = field_choice(request_query(request, "format"), names, 0);
    for (const char *const *key = (const char *[]){"cursor", "limit", NULL}; format > 0 && *key; key++)
        if (request_query(request, *key).json)
            field_error(request_query(request, *key), "is for JSON, as a file has every row; leave it out");
    return format > 0 ? names[format] : NULL;
}

void respond_download(Request *request, const Area *area, TableWriter *writer, const char *name, json_t *about) {
    const char *format = request_download_format(request);
    g_autoptr(json_t) all = json_pack("{ssssss}", "area", area->name, "made_on", area->today_text, "time_zone",
                                      g_time_zone_get_identifier(area->zone));
    json_object_update_new(all, about);
    if (db_status(request->db) != DB_OK) {
        table_writer_discard(writer);
        return;
    }
    /* Packing a workbook takes a while, and needs no database. */
    db_rollback(request->db);
    Spool *file = table_writer_finish(writer, all);
    if (!file) {
        respond_no_temporary_files(request);
        return;
    }
    respond_file(request, g_str_equal(format, "csv") ? CSV_MEDIA_TYPE : XLSX_MEDIA_TYPE, file);
    respond_header(request, "Content-Disposition", "attachment; filename=\"%s-%s.%s\"", name, area->today_text, format);
}

void respond_no_temporary_files(Request *request) {
    respond_problem(request, 500, "The daemon cannot write temporary files. Its operator should make room in TMPDIR.");
}
