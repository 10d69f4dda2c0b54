#include "api/lists/sheets/reader.h"

#include <string.h>

#include "api/lists/sheets/csv_reader.h"
#include "api/lists/sheets/features.h"
#include "api/lists/sheets/package.h"
#include "api/lists/sheets/xls_reader.h"
#include "api/lists/sheets/xlsx_reader.h"

static bool starts_with(GBytes *bytes, const char *mark) {
    size_t length;
    const void *data = g_bytes_get_data(bytes, &length);
    return length >= strlen(mark) && memcmp(data, mark, strlen(mark)) == 0;
}

/* After any byte-order mark and spaces. */
static bool opens_with(GBytes *bytes, const char *mark) {
    size_t length, at = starts_with(bytes, "\xef\xbb\xbf") ? 3 : 0;
    const char *text = g_bytes_get_data(bytes, &length);
    while (at < length && g_ascii_isspace(text[at]))
        at++;
    return length - at >= strlen(mark) && memcmp(text + at, mark, strlen(mark)) == 0;
}

static bool is_kmz(GBytes *bytes) {
    g_auto(Errors) ignored = {0};
    g_autoptr(Package) package = package_open(bytes, &ignored);
    return package && package_find(package, ".kml");
}

Sheet *sheet_read(GBytes *bytes, SheetChoice choice, Errors *errors) {
    if (starts_with(bytes, "PK\3\4"))
        return is_kmz(bytes) ? kml_read(bytes, errors) : xlsx_read(bytes, choice.name, errors);
    if (starts_with(bytes, "\xd0\xcf\x11\xe0"))
        return xls_read(bytes, choice.name, errors);
    if (opens_with(bytes, "[{") || opens_with(bytes, "[\n") || opens_with(bytes, "{"))
        return geojson_read(bytes, errors);
    if (opens_with(bytes, "<"))
        return kml_read(bytes, errors);
    if (!choice.name)
        return csv_read(bytes, choice.encoding, choice.delimiter, errors);
    errors_add(errors, "", "This is a text file, which has no sheets. Do not name one.");
    return NULL;
}
