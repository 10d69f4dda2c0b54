/* Reads the nodes, ways and relations of one unpacked block. */
#pragma once

#include "api/maps/osm.h"
#include "api/maps/protobuf.h"

/* Returns a bit for each OsmKind that it has, wanted or not. */
unsigned pbf_block_read(Slice bytes, const PbfPass *pass);
