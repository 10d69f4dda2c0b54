/* Reads OpenStreetMap's PBF format, and trusts nothing in it. */
#pragma once

#include "api/maps/osm.h"
#include "solver/base/control.h"
#include <glib.h>
#include <stdbool.h>
#include <stdint.h>

typedef struct Pbf Pbf;

/* Borrows the bytes. Each returns NULL or false with what is wrong, to follow the file's name. */
Pbf *pbf_open(const uint8_t *bytes, size_t size, const char **why);
bool pbf_read(Pbf *pbf, const PbfPass *pass, int threads, Control *control, const char **why);
void pbf_free(Pbf *pbf);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Pbf, pbf_free)
