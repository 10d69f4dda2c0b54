#include "api/text/words.h"

#include <string.h>

int word_position(const char *list, const char *word) {
    size_t length = strlen(word);
    for (const char *at = list; length > 0 && (at = strstr(at, word)); at++)
        if ((at == list || at[-1] == ' ') && (at[length] == ' ' || at[length] == '\0'))
            return (int)(at - list);
    return -1;
}

enum { LONGEST_COMPARED = 48 };

/* Levenshtein's distance, in which a letter missing from the end counts half: users drop units such as "_s". */
static int edit_distance(const char *word, const char *known) {
    int word_length = (int)strnlen(word, LONGEST_COMPARED), known_length = (int)strnlen(known, LONGEST_COMPARED);
    int row[LONGEST_COMPARED + 1];
    for (int j = 0; j <= known_length; j++)
        row[j] = 2 * j;
    for (int i = 1; i <= word_length; i++) {
        int diagonal = row[0];
        row[0] = 2 * i;
        for (int j = 1; j <= known_length; j++) {
            int replaced = diagonal + (g_ascii_tolower(word[i - 1]) == known[j - 1] ? 0 : 2);
            int dropped = row[j] + (j == known_length ? 1 : 2), added = row[j - 1] + (i == word_length ? 1 : 2);
            diagonal = row[j];
            row[j] = MIN(replaced, MIN(dropped, added));
        }
    }
    return row[known_length];
}

const char *nearest_word(const char *word, const char *const *known, int count) {
    const char *nearest = "";
    int least = G_MAXINT;
    for (int i = 0; i < count; i++) {
        int distance = edit_distance(word, known[i]);
        if (distance < least) {
            least = distance;
            nearest = known[i];
        }
    }
    return nearest;
}

bool is_near_word(const char *word, const char *known) {
    return 3 * (size_t)edit_distance(word, known) <= 2 * MAX(strnlen(word, LONGEST_COMPARED), strlen(known));
}

void append_printable(GString *out, const char *text) {
    g_autofree char *valid = g_utf8_make_valid(text, -1);
    for (const char *at = valid; *at; at = g_utf8_next_char(at)) {
        gunichar character = g_utf8_get_char(at);
        g_string_append_unichar(out, g_unichar_iscntrl(character) ? ' ' : character);
    }
}
