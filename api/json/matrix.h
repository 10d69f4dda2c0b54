/* A travel matrix, as it is lifted out of a JSON text. */
#pragma once

#include <stdint.h>

/* Square, row by row, rounded half up, with NO_ROAD for null and for anything above MAX_LEG_S. */
typedef struct {
    int32_t *cells;
    int side;
} Matrix;
