/* What the operator has chosen for the console. Set it before the daemon starts. */
#pragma once

#include "api/json/json_text.h"

/* `url` is a template such as https://host/{z}/{x}/{y}.png, or NULL for no tiles. Returns false if it is none. Both
 * strings must outlive the daemon. */
bool console_use_tiles(const char *url, const char *credit);
void console_put_tiles(GString *out);
/* The content security policy. */
const char *console_policy(void);
