#include <string.h>

#include "api/lists/sheets/sheet.h"
#include "api/lists/sheets/writer.h"
#include "api/roster/exports/exports.h"
#include "api/text/dates.h"
#include <math.h>

enum { LONGEST_SHEET_NAME = 26, DUTIES_COLUMN = 8 };

/* One sampler's sheet, or one of ours. */
typedef struct {
    lxw_worksheet *sheet;
    lxw_row_t row;
    lxw_col_t column;
    char *sampler, *name;
    int64_t tours, visits, total_s;
} Page;

typedef struct {
    lxw_workbook *workbook;
    lxw_format *bold, *date, *clock, *hours;
    GHashTable *sheet_names; /* folded */
    GPtrArray *samplers;     /* of Page, in order of their first tour */
    GHashTable *by_sampler;
} Book;

static void write_text(Page *page, const char *text, lxw_format *format) {
    xlsx_write_text(page->sheet, page->row, page->column++, text, format);
}

static void write_number(Page *page, double number, lxw_format *format) {
    worksheet_write_number(page->sheet, page->row, page->column++, number, format);
}

static void next_row(Page *page) {
    page->row++;
    page->column = 0;
}

static void write_date(const Book *book, Page *page, const char *text) {
    int date = 0;
    date_parse(text, &date);
    write_number(page, date - USUAL_DATE_ZERO, book->date);
}

static void write_headings(const Book *book, Page *page, const char *const *headings) {
    for (; *headings; headings++)
        write_text(page, *headings, book->bold);
    next_row(page);
}

/* Excel limits a sheet's name to 31 UTF-16 units, bars some characters, and ignores their case. */
static Page add_page(Book *book, const char *wanted) {
    g_autoptr(GString) clean = g_string_new("");
    for (const char *at = wanted; *at; at = g_utf8_next_char(at)) {
        gunichar character = g_utf8_get_char(at);
        g_string_append_unichar(clean, is_xml_character(character) && !g_unichar_iscntrl(character) ? character : ' ');
    }
    const char *end = g_strdelimit(clean->str, "[]:*?/\\'", '_');
    for (int units = 0; *end && (units += g_utf8_get_char(end) > 0xFFFF ? 2 : 1) <= LONGEST_SHEET_NAME;)
        end = g_utf8_next_char(end);
    g_autofree char *stem = g_strndup(clean->str, (size_t)(end - clean->str));
    g_string_assign(clean, stem);
    for (int number = 2; !g_hash_table_add(book->sheet_names, g_utf8_casefold(clean->str, -1)); number++)
        g_string_printf(clean, "%s %d", stem, number);
    Page page = {.sheet = workbook_add_worksheet(book->workbook, clean->str)};
    if (page.sheet)
        worksheet_set_column(page.sheet, 0, 8, 16, NULL);
    return page;
}

static Page *page_of(Book *book, const json_t *tour) {
    Page *page = g_hash_table_lookup(book->by_sampler, member_text(tour, "sampler"));
    if (page)
        return page;
    Page added = add_page(book, member_text(tour, "sampler"));
    if (!added.sheet)
        return NULL;
    page = g_memdup2(&added, sizeof added);
    page->sampler = g_strdup(member_text(tour, "sampler"));
    page->name = g_strdup(member_text(tour, "sampler_name"));
    g_ptr_array_add(book->samplers, page);
    g_hash_table_insert(book->by_sampler, page->sampler, page);
    worksheet_freeze_panes(page->sheet, 1, 0);
    worksheet_set_column(page->sheet, 5, 5, 36, NULL);
    write_headings(
        book, page,
        (const char *[]){"Date", "Start", "End", "Kind", "Id", "Name", "Latitude", "Longitude", "Duties", NULL});
    return page;
}

static void free_page(void *pointer) {
    Page *page = pointer;
    g_free(page->sampler);
    g_free(page->name);
    g_free(page);
}

static void write_stop(const Book *book, Page *page, const json_t *tour, const json_t *stop) {
    int date = 0;
    date_parse(member_text(tour, "date"), &date);
    write_date(book, page, member_text(tour, "date"));
    for (const char *const *key = (const char *[]){"start_s", "end_s", NULL}; *key; key++)
        write_number(page, date - USUAL_DATE_ZERO + (double)member_integer(stop, *key) / SECONDS_PER_DAY, book->clock);
    write_text(page, member_text(stop, json_object_get(stop, "outcome") ? "outcome" : "kind"), NULL);
    for (const char *const *key = (const char *[]){"id", "name", NULL}; *key; key++)
        write_text(page, member_text(stop, *key), NULL);
    const json_t *position = json_object_get(stop, "position");
    for (const char *const *key = (const char *[]){"lat", "lon", NULL}; *key; key++)
        if (json_is_number(json_object_get(position, *key)))
            write_number(page, json_number_value(json_object_get(position, *key)), NULL);
    g_autofree char *duties = stop_duties_text(stop);
    page->column = DUTIES_COLUMN;
    write_text(page, duties, NULL);
    next_row(page);
}

static void write_home(const Book *book, Page *page, const json_t *tour, const char *kind, const json_t *time) {
    g_autoptr(json_t) stop = json_pack("{sssOsO}", "kind", kind, "start_s", time, "end_s", time);
    write_stop(book, page, tour, stop);
}

static bool write_tour(Book *book, const json_t *tour) {
    Page *page = page_of(book, tour);
    if (!page)
        return false;
    write_home(book, page, tour, "leave home", json_object_get(tour, "depart_s"));
    size_t index;
    const json_t *stop;
    json_array_foreach(json_object_get(tour, "stops"), index, stop) {
        const json_t *home = json_object_get(stop, "from_home");
        if (home) {
            write_home(book, page, tour, "back home", json_object_get(home, "return_s"));
            write_home(book, page, tour, "leave home", json_object_get(home, "depart_s"));
        }
        write_stop(book, page, tour, stop);
        page->visits += !json_object_get(stop, "outcome") &&
                        g_strv_contains((const char *[]){"location", "request", NULL}, member_text(stop, "kind"));
    }
    write_home(book, page, tour, "back home", json_object_get(tour, "return_s"));
    page->tours++;
    page->total_s += member_integer(tour, "duration_s");
    return true;
}

/* These are of the whole roster, whatever part of it the sheets hold. */
static void write_workloads(const Book *book, Page *page, const json_t *samplers) {
    if (!samplers)
        return;
    next_row(page);
    write_headings(book, page,
                   (const char *[]){"Load of", "Name", "Working time", "Driving", "Available", "Load, %", NULL});
    for (size_t i = 0; i < json_array_size(samplers); i++) {
        const json_t *sampler = json_array_get(samplers, i);
        double total_s = (double)member_integer(sampler, "total_s"),
               available_s = (double)member_integer(sampler, "available_s");
        write_text(page, member_text(sampler, "id"), NULL);
        write_text(page, member_text(sampler, "name"), NULL);
        write_number(page, total_s / SECONDS_PER_DAY, book->hours);
        write_number(page, (double)member_integer(sampler, "travel_s") / SECONDS_PER_DAY, book->hours);
        if (available_s > 0) {
            write_number(page, available_s / SECONDS_PER_DAY, book->hours);
            write_number(page, round(100 * total_s / available_s), NULL);
        }
        next_row(page);
    }
}

static void write_summary(const Book *book, Page *page, const json_t *head) {
    write_headings(book, page, (const char *[]){"Sampler", "Name", "Tours", "Visits", "Working time", NULL});
    Page all = {.sampler = "All", .name = ""};
    for (guint i = 0; i <= book->samplers->len; i++) {
        const Page *each = i < book->samplers->len ? book->samplers->pdata[i] : &all;
        write_text(page, each->sampler, each == &all ? book->bold : NULL);
        write_text(page, each->name, NULL);
        write_number(page, (double)each->tours, NULL);
        write_number(page, (double)each->visits, NULL);
        write_number(page, (double)each->total_s / SECONDS_PER_DAY, book->hours);
        next_row(page);
        all.tours += each->tours;
        all.visits += each->visits;
        all.total_s += each->total_s;
    }
    write_workloads(book, page, json_object_get(head, "samplers"));
    next_row(page);
    write_headings(book, page, (const char *[]){"Time zone", NULL});
    write_text(page, member_text(head, "time_zone"), NULL);
    page->row++;
    next_row(page);
    const json_t *shortfalls = json_object_get(head, "shortfalls"), *shortfall;
    write_headings(book, page,
                   json_array_size(shortfalls) > 0
                       ? (const char *[]){"Shortfall at", "From", "To", "Reason", "Cure", "Duty", NULL}
                       : (const char *[]){"No shortfall", NULL});
    size_t index;
    json_array_foreach(shortfalls, index, shortfall) {
        write_text(page, member_text(shortfall, "id"), NULL);
        write_date(book, page, member_text(shortfall, "from"));
        write_date(book, page, member_text(shortfall, "to"));
        write_text(page, member_text(shortfall, "reason"), NULL);
        write_text(page, member_text(shortfall, "message"), NULL);
        write_text(page, member_text(shortfall, "duty"), NULL);
        next_row(page);
    }
}

static lxw_format *number_format(lxw_workbook *workbook, const char *code) {
    lxw_format *format = workbook_add_format(workbook);
    format_set_num_format(format, code);
    format_set_align(format, LXW_ALIGN_LEFT);
    return format;
}

static bool write_book(lxw_workbook *workbook, const RosterText *roster) {
    g_autoptr(GHashTable) names = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL),
                          by_sampler = g_hash_table_new(g_str_hash, g_str_equal);
    g_autoptr(GPtrArray) samplers = g_ptr_array_new_with_free_func(free_page);
    Book book = {workbook,
                 workbook_add_format(workbook),
                 number_format(workbook, "ddd yyyy-mm-dd"),
                 number_format(workbook, "hh:mm"),
                 number_format(workbook, "[h]:mm"),
                 names,
                 samplers,
                 by_sampler};
    format_set_bold(book.bold);
    g_hash_table_add(names, g_strdup("history")); /* Excel keeps this name for itself */
    Page summary = add_page(&book, "Summary");
    bool is_written = summary.sheet != NULL;
    for (guint i = 0; i < roster->tours->len && is_written; i++) {
        g_autoptr(json_t) tour = roster_text_parse_tour(roster, i);
        is_written = write_tour(&book, tour);
    }
    g_autoptr(json_t) head = json_loads(roster->head, 0, NULL);
    if (is_written)
        write_summary(&book, &summary, head);
    return is_written;
}

GString *roster_xlsx(const RosterText *roster) {
    Workbook book = workbook_open(roster->made_at);
    return workbook_finish(&book, book.workbook && write_book(book.workbook, roster));
}
