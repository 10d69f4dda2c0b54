/* What holds for the whole file: its decimal mark, its order of dates, and the user's defaults. */
#include <string.h>

#include "api/lists/import/reading.h"
#include "api/lists/import/values.h"
#include "api/text/words.h"

static void take_settings(Import *import) {
    const char *order = import->settings.date_order, *mark = import->settings.decimal;
    if (order && word_position("dmy mdy", order) < 0)
        import_error(import, NULL, NO_COLUMN, "The order of dates is --date-order dmy or --date-order mdy, not \"%s\".",
                     order);
    else if (order)
        import->notation.date_order = order[0] == 'd' ? ORDER_DAY_FIRST : ORDER_MONTH_FIRST;
    if (import->settings.repeats && word_position("first number", import->settings.repeats) < 0)
        import_error(import, NULL, NO_COLUMN, "A repeated id takes --repeats first or --repeats number, not \"%s\".",
                     import->settings.repeats);
    if (mark && word_position("point comma . ,", mark) < 0)
        import_error(import, NULL, NO_COLUMN, "The decimal mark is --decimal point or --decimal comma, not \"%s\".",
                     mark);
    else if (mark)
        import->notation.decimal_mark = strchr("p.", mark[0]) ? '.' : ',';
}

/* Votes, so that one mistyped cell does not decide for the rest. */
typedef struct {
    int point, day_first;
} Votes;

static void count_votes(const Import *import, int at, Votes *votes) {
    const Column *column = &import->columns[at];
    ValueKind kind = column->meaning.spec->kind;
    g_autofree char *heading = g_ascii_strdown(column->heading, -1);
    if (kind == VALUE_DATE && !strstr(heading, "yy/mm"))
        votes->day_first += (strstr(heading, "dd/mm") != NULL) - (strstr(heading, "mm/dd") != NULL);
    bool is_numeric =
        kind >= VALUE_COORDINATE && kind <= VALUE_DAYS && strcmp(column->meaning.spec->key, "position") != 0;
    for (int index = import->heading_index + 1; index < (int)import->sheet->rows->len; index++) {
        Cell cell = sheet_cell(import->sheet, index, at);
        DateOrder order = kind == VALUE_DATE || (kind == VALUE_TIME && strchr(cell.text, '/'))
                              ? date_order_shown(cell.text)
                              : ORDER_UNKNOWN;
        int mark = is_numeric && !cell.is_number ? decimal_mark_shown(cell.text) : 0;
        votes->day_first += (order == ORDER_DAY_FIRST) - (order == ORDER_MONTH_FIRST);
        votes->point += (mark == '.') - (mark == ',');
    }
}

void notation_settle(Import *import) {
    Votes votes = {0};
    for (int at = 0; at < import->sheet->width; at++)
        if (import->columns[at].meaning.spec)
            count_votes(import, at, &votes);
    Notation *notation = &import->notation;
    notation->date_zero = import->sheet->date_zero;
    if (votes.day_first != 0)
        notation->date_order = votes.day_first > 0 ? ORDER_DAY_FIRST : ORDER_MONTH_FIRST;
    if (votes.point != 0)
        notation->decimal_mark = votes.point > 0 ? '.' : ',';
    take_settings(import);
}

void defaults_read(Import *import) {
    const char *field, *why;
    json_t *text;
    json_object_foreach(import->settings.defaults, field, text) {
        Meaning meaning = setting_meaning(field, import->settings.list);
        if (!meaning.spec || meaning.spec->kind == VALUE_COORDINATE || strcmp(meaning.spec->key, "id") == 0) {
            import_error(import, NULL, NO_COLUMN,
                         "--default %s= names no field of %s that can have a default. Check its spelling.", field,
                         LIST_NAMES[import->settings.list]);
            continue;
        }
        json_t **value = &import->default_of[field_spec_number(meaning.spec)];
        json_decref(*value);
        if (!(*value = value_read((Cell){json_string_value(text), false}, &meaning, &import->notation, &why)))
            import_error(import, NULL, NO_COLUMN, "--default %s=%s %s.", field, json_string_value(text), why);
    }
}
