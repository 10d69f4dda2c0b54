/* A zip archive of XML parts, read as a stream and within a limit on what it unpacks to. */
#pragma once

#include "api/json/errors.h"

typedef struct Package Package;

/* It borrows both arguments. Returns NULL after an error. */
Package *package_open(GBytes *bytes, Errors *errors);
void package_free(Package *package);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Package, package_free)

/* Names come without their prefix. `text` is what an element without children holds. Either may be NULL, and either
 * ends the reading by listing an error. */
typedef struct {
    void (*open)(void *context, const char *name, const char **attributes);
    void (*close)(void *context, const char *name, const char *text);
} XmlHandlers;

/* Returns false after an error. */
bool package_read(Package *package, const char *path, XmlHandlers handlers, void *context);
/* Empty if it is absent. */
const char *xml_attribute(const char **attributes, const char *name);

/* The same for XML that is in no archive. */
bool xml_read(GBytes *bytes, XmlHandlers handlers, void *context, Errors *errors);
/* The first part whose path ends so, or NULL. */
const char *package_find(const Package *package, const char *suffix);
