#include "api/lists/import/grid_reference.h"

#include <glib.h>
#include <math.h>
#include <string.h>

enum { SQUARE_M = 100000, MOST_DIGITS = 10 };

const char *grid_reference_read(const char *text, double *easting, double *northing) {
    static const char squares[] = "VWXYZQRSTULMNOPFGHJKABCDE";
    int letters = 0, count = 0, column = 0, row = 0;
    for (; g_ascii_isalpha(*text) && letters < 2; text++, letters++) {
        const char *square = strchr(squares, g_ascii_toupper(*text));
        if (!square)
            return NULL;
        column = 5 * column + (int)(square - squares) % 5;
        row = 5 * row + (int)(square - squares) / 5;
    }
    char digits[MOST_DIGITS];
    int first_group = 0;
    for (; *text; text++)
        if (g_ascii_isdigit(*text) && count < MOST_DIGITS)
            digits[count++] = *text;
        else if (*text == ' ')
            first_group = first_group > 0 ? first_group : count;
        else
            return NULL;
    /* The British grid starts at square SV. */
    column -= letters == 2 ? 10 : 0;
    row -= letters == 2 ? 5 : 0;
    if (letters == 0 || count % 2 || (first_group > 0 && 2 * first_group != count) || column < 0 || column > 6 ||
        row < 0 || row > 12)
        return NULL;
    *easting = column * SQUARE_M;
    *northing = row * SQUARE_M;
    for (int i = 0; i < count; i++)
        *(i < count / 2 ? easting : northing) += g_ascii_digit_value(digits[i]) * pow(10, 4 - i % (count / 2));
    return letters == 2 ? "EPSG:27700" : "EPSG:29903";
}
