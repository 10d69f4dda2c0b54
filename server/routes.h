/* The table of routes. */
#pragma once

#include "server/http/route.h"

extern const Route ROUTES[];
