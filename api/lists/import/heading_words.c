#include "api/lists/import/heading_words.h"

#include "api/text/words.h"

#define SUBJECTS                                                                                                       \
    "site sites location loc station stn point well tap asset monitoring bathing bw sampler laboratory lab staff "     \
    "employee"
#define FILLERS                                                                                                        \
    "sample sampling smpt water the of in va nm measure value coordinate coordinates coord dec decimal deg degree "    \
    "degrees dd wgs etrs nad gda 84 89 83 94 geo gps position home centroid grid national utm bng os osgb 36 m "       \
    "metres fig 10 8 6"
/* Such a column is about a position or an id, and is not one. */
#define DOUBTS                                                                                                         \
    "accuracy acy precision error datum method meth source unit units type min max end finish flag direction dir "     \
    "hemisphere version count old previous parent url phone zip post postal status"

static const struct {
    const char *key, *words;
    bool needs_subject;
} CLUES[] = {
    {"lat", "lat latitude latitud latitudine breite breitengrad", false},
    {"lon", "lon lng long longitude longitud longitudine laenge laengengrad", false},
    {"x", "x easting eastings rechtswert ostwert utme utmx", false},
    {"y", "y northing northings hochwert nordwert utmn utmy", false},
    {"grid_reference", "ngr gridref", false},
    {"date", "date datetime", false},
    {"id", "id identifier notation code ref reference number no nr num", true},
    {"location", "id identifier notation code ref reference number no nr num", true},
    {"name", "name label title description nm", true},
};

/* Also splits where a capital follows a small letter, and between letters and digits. */
static char **split_joined_words(const char *text) {
    g_autoptr(GString) spaced = g_string_new("");
    for (const char *at = text; *at && spaced->len < 256; at++) {
        bool starts_word = at > text && g_ascii_isupper(*at) && (g_ascii_islower(at[-1]) || g_ascii_islower(at[1]));
        if (starts_word || (at > text && !g_ascii_isdigit(*at) != !g_ascii_isdigit(at[-1])))
            g_string_append_c(spaced, ' ');
        g_string_append_c(spaced, *at);
    }
    return split_words(spaced->str);
}

Meaning heading_guess(const char *heading, ListKind list) {
    g_auto(GStrv) words = split_joined_words(heading);
    for (size_t clue = 0; clue < G_N_ELEMENTS(CLUES); clue++) {
        int clues = 0, subjects = 0, doubts = 0, others = 0;
        for (char **word = words; *word; word++) {
            bool is_clue = word_position(CLUES[clue].words, *word) >= 0,
                 is_subject = word_position(SUBJECTS, *word) >= 0;
            clues += is_clue;
            subjects += is_subject;
            doubts += word_position(DOUBTS, *word) >= 0;
            others += !is_clue && !is_subject && word_position(FILLERS, *word) < 0;
        }
        const FieldSpec *spec = field_spec_find(CLUES[clue].key, list);
        if (spec && clues > 0 && doubts == 0 && others <= (CLUES[clue].needs_subject ? 1 : 2) &&
            (subjects > 0 || !CLUES[clue].needs_subject))
            return (Meaning){.spec = spec, .rank = GUESSED_RANK + others * RANK_OF_A_WORD};
    }
    return (Meaning){0};
}
