/* A prepared map as a file, which is used where it lies in memory. It is for the machine that made it. */
#pragma once

#include "solver/roads/road_map.h"

typedef struct {
    char text[33];
} Digest;

/* Of a file's first so many bytes. They are read and not mapped, so that they do not count as this process' memory. */
bool file_digest(int file, int64_t size, int threads, Digest *digest);
/* To an empty file that can be read too. Returns false with errno set. */
bool prepared_write(const RoadMap *map, int file, int threads);

typedef struct {
    RoadMap map;
    void *memory;
    size_t size;
} Prepared;

/* Returns false unless the file is whole, and just as it was written. It may be closed afterwards. */
bool prepared_open(Prepared *prepared, int file, int threads);
/* Gives back the pages that have been read, until they are needed again. */
void prepared_rest(const Prepared *prepared);
void prepared_close(Prepared *prepared);
