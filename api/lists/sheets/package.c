#include "api/lists/sheets/package.h"

#include <expat.h>
#include <string.h>
#include <zip.h>

#include "api/lists/sheets/sheet.h"

enum { CHUNK_BYTES = 256 * 1024, LONGEST_TOKEN_CHUNKS = 4, DEEPEST_NESTING = 64 };

struct Package {
    zip_t *archive;
    Errors *errors;
    zip_uint64_t unpacked;
};

static void refuse_damaged(Errors *errors) {
    errors_add(errors, "",
               "This is not a sound .xlsx workbook. Open it in a spreadsheet, and save it as .xlsx or CSV.");
}

static bool is_within_limit(Package *package, zip_uint64_t more) {
    if (more <= MAX_SHEET_BYTES && package->unpacked + more <= MAX_SHEET_BYTES)
        return true;
    errors_add(package->errors, "", "The workbook unpacks to more than %d MB. Save just the list, as CSV.",
               MAX_SHEET_BYTES >> 20);
    return false;
}

Package *package_open(GBytes *bytes, Errors *errors) {
    zip_source_t *source = zip_source_buffer_create(g_bytes_get_data(bytes, NULL), g_bytes_get_size(bytes), 0, NULL);
    zip_t *archive = source ? zip_open_from_source(source, ZIP_RDONLY, NULL) : NULL;
    if (!archive) {
        zip_source_free(source);
        refuse_damaged(errors);
        return NULL;
    }
    return g_memdup2(&(Package){archive, errors, 0}, sizeof(Package));
}

void package_free(Package *package) {
    zip_discard(package->archive);
    g_free(package);
}

typedef struct {
    XML_Parser parser;
    XmlHandlers handlers;
    void *context;
    Errors *errors;
    GString *text;
    int depth, chunks_since_tag;
} Reading;

static const char *without_prefix(const char *name) {
    const char *colon = strrchr(name, ':');
    return colon ? colon + 1 : name;
}

static void after_tag(Reading *reading) {
    g_string_truncate(reading->text, 0);
    reading->chunks_since_tag = 0;
    if (reading->errors->count > 0 || reading->depth > DEEPEST_NESTING)
        XML_StopParser(reading->parser, false);
}

static void on_open(void *context, const char *name, const char **attributes) {
    Reading *reading = context;
    reading->depth++;
    if (reading->handlers.open && reading->errors->count == 0)
        reading->handlers.open(reading->context, without_prefix(name), attributes);
    after_tag(reading);
}

static void on_close(void *context, const char *name) {
    Reading *reading = context;
    reading->depth--;
    if (reading->handlers.close && reading->errors->count == 0)
        reading->handlers.close(reading->context, without_prefix(name), reading->text->str);
    after_tag(reading);
}

static void on_text(void *context, const char *text, int length) {
    g_string_append_len(((Reading *)context)->text, text, length);
}

/* No workbook has one, and its entities could expand without end. */
static void on_doctype(void *context, G_GNUC_UNUSED const char *name, G_GNUC_UNUSED const char *system_id,
                       G_GNUC_UNUSED const char *public_id, G_GNUC_UNUSED int has_subset) {
    XML_StopParser(((Reading *)context)->parser, false);
}

/* The bytes are counted as they come, since the size that an archive declares may be false. */
static bool feed(Package *package, zip_file_t *file, Reading *reading) {
    for (;;) {
        void *buffer = XML_GetBuffer(reading->parser, CHUNK_BYTES);
        zip_int64_t count = buffer ? zip_fread(file, buffer, CHUNK_BYTES) : -1;
        if (count < 0 || !is_within_limit(package, (zip_uint64_t)count) ||
            reading->chunks_since_tag++ > LONGEST_TOKEN_CHUNKS ||
            XML_ParseBuffer(reading->parser, (int)count, count == 0) != XML_STATUS_OK)
            return false;
        package->unpacked += (zip_uint64_t)count;
        if (count == 0)
            return true;
    }
}

static void reading_start(Reading *reading, XmlHandlers handlers, void *context, Errors *errors) {
    *reading = (Reading){XML_ParserCreate(NULL), handlers, context, errors, g_string_new(""), 0, 0};
    XML_SetUserData(reading->parser, reading);
    XML_SetElementHandler(reading->parser, on_open, on_close);
    XML_SetCharacterDataHandler(reading->parser, on_text);
    XML_SetStartDoctypeDeclHandler(reading->parser, on_doctype);
}

bool xml_read(GBytes *bytes, XmlHandlers handlers, void *context, Errors *errors) {
    Reading reading;
    reading_start(&reading, handlers, context, errors);
    if (XML_Parse(reading.parser, g_bytes_get_data(bytes, NULL), (int)g_bytes_get_size(bytes), true) != XML_STATUS_OK &&
        errors->count == 0)
        errors_add(errors, "", "The XML is damaged at line %lu. Export it again.",
                   XML_GetCurrentLineNumber(reading.parser));
    XML_ParserFree(reading.parser);
    g_string_free(reading.text, true);
    return errors->count == 0;
}

const char *package_find(const Package *package, const char *suffix) {
    for (zip_int64_t i = 0; i < zip_get_num_entries(package->archive, 0); i++) {
        const char *name = zip_get_name(package->archive, (zip_uint64_t)i, 0);
        if (name && g_str_has_suffix(name, suffix))
            return name;
    }
    return NULL;
}

bool package_read(Package *package, const char *path, XmlHandlers handlers, void *context) {
    zip_stat_t entry;
    bool is_sound =
        zip_stat(package->archive, path, ZIP_FL_NOCASE, &entry) == 0 && is_within_limit(package, entry.size);
    zip_file_t *file = is_sound ? zip_fopen_index(package->archive, entry.index, 0) : NULL;
    if (file) {
        Reading reading;
        reading_start(&reading, handlers, context, package->errors);
        is_sound = feed(package, file, &reading);
        XML_ParserFree(reading.parser);
        g_string_free(reading.text, true);
        zip_fclose(file);
    }
    if (!(file && is_sound) && package->errors->count == 0)
        refuse_damaged(package->errors);
    return package->errors->count == 0;
}

const char *xml_attribute(const char **attributes, const char *name) {
    for (; *attributes; attributes += 2)
        if (strcmp(without_prefix(attributes[0]), name) == 0)
            return attributes[1];
    return "";
}
