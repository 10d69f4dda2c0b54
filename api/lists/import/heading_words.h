/* Guesses a field from the words of a heading that no list of synonyms has, such as MonitoringLocationIdentifier. */
#pragma once

#include "api/lists/import/fields.h"

/* Every guess ranks after every known heading. */
enum { GUESSED_RANK = 10000, RANK_OF_A_WORD = 100 };

Meaning heading_guess(const char *heading, ListKind list);
