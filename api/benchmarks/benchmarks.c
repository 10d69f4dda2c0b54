#include "api/benchmarks/benchmarks.h"

#include "api/benchmarks/formats.h"

bool document_parse_file(Document *document, GBytes *bytes, Errors *errors) {
    *document = (Document){0};
    g_autoptr(GBytes) decoded = text_decode(bytes, errors);
    if (!decoded)
        return false;
    size_t length;
    const char *data = g_bytes_get_data(decoded, &length), *text = data ? data : "";
    Words words = {text, text + length, "TSPLIB", 1, errors};
    char first = words_peek(&words);
    if (g_ascii_isupper(first)) {
        tsplib_read(&words, document);
    } else if (g_ascii_isdigit(first)) {
        words.format = "Cordeau";
        cordeau_read(&words, document);
    } else {
        return document_parse(document, decoded, errors);
    }
    return errors->count == 0;
}
