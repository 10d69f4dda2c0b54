#include "api/lists/sheets/reader.h"

#include <string.h>

#include "api/lists/sheets/csv_reader.h"
#include "api/lists/sheets/xlsx_reader.h"

static bool starts_with(GBytes *bytes, const char *mark) {
    size_t length;
    const void *data = g_bytes_get_data(bytes, &length);
    return length >= strlen(mark) && memcmp(data, mark, strlen(mark)) == 0;
}

Sheet *sheet_read(GBytes *bytes, SheetChoice choice, Errors *errors) {
    if (starts_with(bytes, "PK\3\4"))
        return xlsx_read(bytes, choice.name, errors);
    if (starts_with(bytes, "\xd0\xcf\x11\xe0"))
        errors_add(errors, "",
                   "This is an old .xls workbook, or has a password. Save it as .xlsx with none, or as CSV.");
    else if (starts_with(bytes, "[{") || starts_with(bytes, "[\n") || starts_with(bytes, "{") ||
             starts_with(bytes, "<"))
        errors_add(errors, "", "This is JSON, XML or HTML, and not a table. Save it as CSV or .xlsx.");
    else if (choice.name)
        errors_add(errors, "", "This is a text file, which has no sheets. Do not name one.");
    else
        return csv_read(bytes, choice.encoding, errors);
    return NULL;
}
