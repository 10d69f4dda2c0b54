/* The fields of a location, a duty, a request and a laboratory. */
#pragma once

#include "api/items/field_table.h"

extern const FieldTable LOCATION_FIELDS, DUTY_FIELDS, REQUEST_FIELDS, LABORATORY_FIELDS;

/* The importer's headings for a site, which a list of visits uses too. */
#define SITE_ID_HEADINGS                                                                                               \
    "siteid locationid stationid sitecode locationcode siteref sitereference sitenumber siteno samplepointid "         \
    "samplingpointid"
#define SITE_HEADINGS "samplesite samplepoint samplingpoint site location station"
