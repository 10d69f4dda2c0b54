/* Which options go together. */
#pragma once

#include "api/items/options.h"

/* `field` points at the options. */
void options_check(const OptionsRecord *options, Field field);
