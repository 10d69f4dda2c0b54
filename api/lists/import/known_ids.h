/* A cell is tidied as it is read, which would change an id with outer spaces or a line break. So a cell that spells an
 * id of the area exactly, as our own files do, is taken as it stands. */
#pragma once

#include "api/lists/import/reading.h"

/* The known id that the cell spells, or else its tidied text. */
const char *cell_id_text(const Import *import, int index, int column);
/* The cell's value, if it spells a known id, or in a column of names a list of them. Otherwise NULL. */
json_t *known_ids_read(const Import *import, int index, int column);
