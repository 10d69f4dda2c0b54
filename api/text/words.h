/* Small things to do with words and users' text. */
#pragma once

#include <glib.h>
#include <stdbool.h>

/* Where the word stands in a list with spaces between, as an offset; or -1. */
int word_position(const char *list, const char *word);
/* The known word that is fewest edits away. */
const char *nearest_word(const char *word, const char *const *known, int count);
/* Whether it takes edits to at most a third of the longer word's letters to make one of the other. */
bool is_near_word(const char *word, const char *known);
/* Users' text with each control character made a space, so that it cannot steer a terminal or forge a line. */
void append_printable(GString *out, const char *text);
