/* Answers with a whole list as a spreadsheet. */
#pragma once

#include "api/lists/sheets/writer.h"
#include "server/areas/area.h"
#include "server/http/request.h"

/* Reads `format`. Returns NULL for JSON. A download is never paged, so it refuses `cursor` and `limit`. */
const char *request_download_format(Request *request);

/* Finishes the writer. `about`, which it takes over, says what the file holds beyond the area and today's date. */
void respond_download(Request *request, const Area *area, TableWriter *writer, const char *name, json_t *about);

void respond_no_temporary_files(Request *request);
