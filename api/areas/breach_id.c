#include "api/areas/breach_id.h"

#include "api/text/dates.h"

enum { DATE_LENGTH = 10, PLACE_DIGITS = 16, DUTY_DIGITS = 8 };

static char *digest(const char *text, int digits) {
    char *hex = g_compute_checksum_for_string(G_CHECKSUM_SHA256, text ? text : "", -1);
    hex[digits] = '\0';
    return hex;
}

static const char *deadline_id(Arena *arena, Deadline deadline) {
    g_autofree char *place = digest(deadline.place, PLACE_DIGITS), *duty = digest(deadline.duty, DUTY_DIGITS);
    return arena_format(arena, "%s-%s-%s-%s", date_text(deadline.due).text, deadline.is_of_period ? "period" : "gap",
                        place, duty);
}

const char *breach_id(Arena *arena, const Breach *breach) {
    return deadline_id(arena, breach->note ? breach->note->deadline : breach->deadline);
}

bool breach_id_is_of(const char *id, const char *place) {
    g_autofree char *own = digest(place, PLACE_DIGITS);
    return strstr(id, own) != NULL;
}

Breach *breach_with_id(Arena *arena, Breaches breaches, const char *id) {
    g_autofree char *date = g_strndup(id, DATE_LENGTH);
    int due;
    if (!date_parse(date, &due))
        return NULL;
    ARRAY_EACH (breach, breaches) {
        Deadline then = breach->deadline;
        then.due = due;
        if (breach->stands_for.from <= due && due <= breach->stands_for.to && g_str_equal(deadline_id(arena, then), id))
            return breach;
    }
    return NULL;
}
