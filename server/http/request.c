#include "server/http/request.h"

#include <microhttpd.h>
#include <string.h>

#include "api/text/dates.h"

const char *request_header(const Request *request, const char *lower_case_name) {
    return g_hash_table_lookup(request->headers, lower_case_name);
}

Field request_query(Request *request, const char *name) {
    static const Field root = {0}, query = {.parent = &root, .key = "query"};
    return (Field){json_object_get(request->query, name), &query, name, 0, &request->errors};
}

/* The parameter's text as a JSON number where it is one, so that the field readers can judge it. */
static json_t *as_number(Field field) {
    json_t *number = field.json ? json_loads(json_string_value(field.json), JSON_DECODE_ANY, NULL) : NULL;
    return number ? number : json_incref(field.json);
}

int64_t request_query_integer(Request *request, const char *name, int64_t least, int64_t most, int64_t fallback) {
    Field field = request_query(request, name);
    g_autoptr(json_t) number = as_number(field);
    field.json = number;
    return field_integer(field, least, most, fallback);
}

bool request_query_switch(Request *request, const char *name) {
    return field_choice(request_query(request, name), (const char *[]){"false", "true", NULL}, 0) == 1;
}

const char *request_query_date(Request *request, const char *name) {
    Field field = request_query(request, name);
    return field_date(field, NO_DATE) != NO_DATE ? json_string_value(field.json) : NULL;
}

void request_query_span(Request *request, const char **from, const char **to) {
    *from = request_query_date(request, "from");
    *to = request_query_date(request, "to");
    if (*from && *to && strcmp(*to, *from) < 0)
        field_error(request_query(request, "to"), "is before from; swap them");
    const char *date = request_query_date(request, "date");
    if (date && (*from || *to))
        field_error(request_query(request, "date"), "cannot be given with from or to; use one or the other");
    if (date)
        *from = *to = date;
}

DaySpan request_query_days(Request *request) {
    const char *from, *to;
    request_query_span(request, &from, &to);
    DaySpan days = {NO_DATE, NO_DATE};
    if (from)
        date_parse(from, &days.from);
    if (to)
        date_parse(to, &days.to);
    return days;
}

Page request_query_page(Request *request, int usual_limit) {
    int64_t cursor = request_query_integer(request, "cursor", 1, INT64_MAX, 0);
    return (Page){cursor, (int)request_query_integer(request, "limit", 1, LARGEST_PAGE, usual_limit)};
}

bool request_document(Request *request, Document *document) {
    if (document_parse(document, request->body, &request->errors))
        return true;
    respond_if_errors(request);
    return false;
}

double request_query_wait(Request *request) {
    Field field = request_query(request, "wait");
    g_autoptr(json_t) number = as_number(field);
    field.json = number;
    double seconds = field_number(field, 0, 86400, 0);
    return MIN(seconds, MAX_WAIT_S);
}

void request_wait(Request *request, double seconds) {
    request->wait_until = request->received_at + (gint64)(seconds * G_USEC_PER_SEC);
}

bool request_lists_etag(const Request *request, const char *lower_case_name, const char *etag) {
    const char *header = request_header(request, lower_case_name);
    /* Our tags hold no quote or comma, so finding one with its quotes is finding a whole member of the list. */
    return header && (strcmp(header, "*") == 0 || strstr(header, etag));
}

bool request_may_change(Request *request, const char *etag) {
    if (request_header(request, "if-match") && !(etag && request_lists_etag(request, "if-match", etag)))
        respond_problem(request, 412,
                        "This has changed since you read it. Read it again, and send its new ETag as If-Match.");
    else if (etag && request_lists_etag(request, "if-none-match", etag))
        respond_problem(request, 412, "This already exists. Read it, and send its ETag as If-Match to replace it.");
    return request->response.status == 0;
}

void respond_page(Request *request, const void *items, int count, size_t item_size, Page page, PutItem put) {
    GString *out = g_string_new("{");
    const void *last = NULL;
    put_open(out, "items", '[');
    for (int i = 0; i < MIN(count, page.limit); i++) {
        last = (const char *)items + (size_t)i * item_size;
        put(out, last);
    }
    put_close(out, ']');
    g_autofree char *next_cursor = NULL;
    if (last && count > page.limit)
        next_cursor = g_strdup_printf("%" G_GINT64_FORMAT, *(const int64_t *)last);
    put_string(out, "next_cursor", next_cursor);
    respond_json(request, 200, g_string_append_c(out, '}'));
}

void respond(Request *request, unsigned status, const char *media_type, GString *body) {
    Response *response = &request->response;
    if (response->body)
        g_string_free(response->body, true);
    spool_free(response->file);
    *response = (Response){status, media_type, body, response->headers, NULL};
}

void respond_file(Request *request, const char *media_type, Spool *file) {
    respond(request, 200, media_type, NULL);
    request->response.file = file;
}

size_t response_size(const Response *response) {
    if (response->file)
        return (size_t)response->file->size;
    return response->body ? response->body->len : 0;
}

void respond_json(Request *request, unsigned status, GString *body) {
    if (body->str[body->len - 1] != '\n')
        g_string_append_c(body, '\n');
    respond(request, status, "application/json", body);
}

void respond_header(Request *request, const char *name, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    g_ptr_array_add(request->response.headers, g_strdup(name));
    g_ptr_array_add(request->response.headers, g_strdup_vprintf(format, arguments));
    va_end(arguments);
}

const char *response_header(const Response *response, const char *name) {
    for (guint i = 0; i < response->headers->len; i += 2)
        if (strcmp(response->headers->pdata[i], name) == 0)
            return response->headers->pdata[i + 1];
    return NULL;
}

void respond_busy(Request *request, unsigned status, const char *detail) {
    response_reset(request);
    respond_problem(request, status, "%s", detail);
    respond_header(request, "Retry-After", "2");
}

void respond_problem(Request *request, unsigned status, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *detail = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    g_autofree char *valid = g_utf8_make_valid(detail, -1);
    GString *out = g_string_new("{");
    put_string(out, "type", "about:blank");
    put_string(out, "title", MHD_get_reason_phrase_for(status));
    put_integer(out, "status", status);
    put_string(out, "detail", valid);
    put_string(out, "request_id", request->id);
    if (request->errors.line > 0) {
        put_integer(out, "line", request->errors.line);
        put_integer(out, "column", request->errors.column);
    }
    put_errors(out, &request->errors);
    respond(request, status, "application/problem+json", g_string_append(out, "}\n"));
}

bool respond_if_errors(Request *request) {
    const Errors *errors = &request->errors;
    if (errors->count == 0)
        return false;
    const InputError *first = errors_at(errors, 0);
    unsigned status = errors->line > 0 || g_str_has_prefix(first->pointer, "/query/") ? 400 : 422;
    const char *subject = first->pointer[0] ? first->pointer : "The body";
    if (errors->count == 1)
        respond_problem(request, status, "%s %s", subject, first->message);
    else
        respond_problem(request, status, "%d fields are wrong. The first: %s %s", errors->count, subject,
                        first->message);
    return true;
}

void response_reset(Request *request) {
    respond(request, 0, NULL, NULL);
    g_ptr_array_set_size(request->response.headers, 0);
    errors_clear(&request->errors);
    request->wait_until = 0;
}
