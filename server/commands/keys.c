#include "db/keys.h"

#include <string.h>

#include "api/text/words.h"
#include "db/areas.h"
#include "db/migrate.h"
#include "server/commands/database.h"
#include "server/commands/service_settings.h"
#include "server/http/caller.h"

#define HEADINGS "id\trole\tname\tareas\tcreated\trevoked\n"

typedef struct Order {
    /* Writes what is to be printed. If it returns false, that is a complaint. */
    bool (*carry_out)(Db *db, const struct Order *order, GString *out);
    const char *id, *role, *name, *sampler;
    char **areas;
} Order;

/* The same id in another area may be somebody else. */
static bool list_area_of_sampler(Db *db, const Order *order, GString *list) {
    Names areas = keys_areas_of_sampler(db, order->sampler);
    int count = 0;
    ARRAY_EACH (area, areas) {
        if (!order->areas || g_strv_contains((const char *const *)order->areas, *area)) {
            put_string(list, NULL, *area);
            count++;
        }
    }
    return count == 1;
}

static bool create(Db *db, const Order *order, GString *out) {
    g_autoptr(GString) areas = g_string_new("[");
    for (char **area = order->areas; !order->sampler && area && *area; area++)
        put_string(areas, NULL, *area);
    if (order->sampler && !list_area_of_sampler(db, order, areas)) {
        g_string_assign(out, areas->len > 1
                                 ? "several areas have a sampler of that id; choose one with --area"
                                 : "there is no such sampler; check --sampler and --area, or add the sampler first");
        return false;
    }
    for (char **area = order->areas; area && *area; area++) {
        if (!areas_find(db, *area) && db_status(db) == DB_OK)
            complain(0, "warning: there is no area \"%s\" yet; check it, and repeat --area for several", *area);
    }
    if (keys_find(db, "").is_keyless && role_named(order->role) < ROLE_ADMIN)
        complain(0, "warning: this first key closes the daemon to everyone without one, which locks out the scheduler "
                    "and the console's users; make theirs now with --role scheduler, and one with --role admin");
    Secret secret = secret_new();
    SecretHash hash = secret_hash(secret.text);
    NewKey key = {
        .id = secret.id, .hash = hash.text, .role = order->role, .name = order->name, .sampler = order->sampler};
    if (!key.name)
        key.name = order->sampler ? order->sampler : "";
    if (order->areas || order->sampler)
        key.areas = g_string_append_c(areas, ']')->str;
    keys_insert(db, &key);
    g_string_printf(out, "%s\n", secret.text);
    return true;
}

static void append_key(GString *out, const Key *key) {
    const char *areas = key->areas ? key->areas : "all";
    const char *cells[] = {key->id, key->role, key->name, areas, key->created_at, key->revoked_at};
    for (int i = 0; i < COUNT_OF(cells); i++) {
        if (i > 0)
            g_string_append_c(out, '\t');
        append_printable(out, cells[i] ? cells[i] : "-");
    }
    g_string_append_c(out, '\n');
}

static bool list(Db *db, G_GNUC_UNUSED const Order *order, GString *out) {
    Keys keys = keys_list(db, NULL, NULL, (Page){0, G_MAXINT - 1});
    g_string_assign(out, HEADINGS);
    ARRAY_EACH (key, keys)
        append_key(out, key);
    return true;
}

/* A key that has leaked is often known only by its secret, which holds the id. */
static bool revoke_key(Db *db, const Order *order, GString *out) {
    const char *start = order->id + (g_str_has_prefix(order->id, SECRET_PREFIX) ? strlen(SECRET_PREFIX) : 0);
    g_autofree char *id = g_strndup(start, strspn(start, "0123456789abcdef"));
    bool exists = keys_revoke(db, id, NULL, NULL);
    g_string_assign(out, exists ? "" : "there is no such key; roundsman keys list shows their ids");
    return exists;
}

static int say_there_is_none(const Order *order) {
    complain(0, "there is no database there yet, and so no key; give the daemon's --data-dir or --database");
    return order->carry_out == list ? print_result(g_string_new(HEADINGS), EXIT_OK) : EXIT_BAD_INPUT;
}

static int run_order(const char *url, void *context) {
    const Order *order = context;
    g_autoptr(Db) db = db_new(url);
    g_autoptr(GString) out = g_string_new("");
    /* A schema would make an empty database unfit for a restore. */
    bool is_unused = !db_has_schema(db) && db_status(db) == DB_OK;
    if (is_unused && order->carry_out != create)
        return say_there_is_none(order);
    if (is_unused)
        complain(0, "no daemon has used this database yet; if one is running, give its --data-dir or --database");
    db_migrate(db);
    db_begin(db);
    bool is_done = order->carry_out(db, order, out);
    if (!db_commit(db))
        return complain(EXIT_OTHER_FAILURE, "cannot use the database: %s", db_error(db));
    if (order->role && is_done)
        complain(0, "this key is shown only now; from here on, every request needs a key");
    return is_done ? print_result(g_steal_pointer(&out), EXIT_OK) : complain(EXIT_BAD_INPUT, "%s", out->str);
}

static bool is_sound(const Order *order) {
    if (order->carry_out != create)
        return !(order->role || order->name || order->areas || order->sampler) ||
               complain(false, "--role, --name, --sampler and --area belong to keys create");
    if ((role_named(order->role) == ROLE_SAMPLER) != (order->sampler != NULL))
        return complain(false, "--role sampler and --sampler ID go together");
    bool is_text = g_utf8_validate(order->name ? order->name : "", -1, NULL) &&
                   g_utf8_validate(order->sampler ? order->sampler : "", -1, NULL);
    for (char **area = order->areas; area && *area; area++)
        is_text &= **area && g_utf8_validate(*area, -1, NULL);
    if (!is_text)
        return complain(false, "--name, --sampler and --area must be UTF-8 text");
    return role_named(order->role) != ROLE_NONE || complain(false, "give --role admin, scheduler, dispatch or sampler");
}

int command_keys(char **arguments) {
    g_autofree char *role = NULL, *name = NULL, *sampler = NULL;
    g_auto(GStrv) areas = NULL;
    g_auto(DatabaseFlags) database = {0};
    GOptionEntry flags[] = {
        TEXT_FLAG("role", &role, "NAME", "admin, scheduler, dispatch or sampler"),
        TEXT_FLAG("name", &name, "TEXT", "Whose key it is"),
        TEXT_FLAG("sampler", &sampler, "ID", "With --role sampler: whose tours it reads"),
        {"area", 0, 0, G_OPTION_ARG_FILENAME_ARRAY, &areas, "Limit it to this area; repeat it for several", "NAME"},
        DATABASE_FLAG_ENTRIES(database),
        {0},
    };
    int operand_count = g_strv_contains((const char *const *)arguments, "revoke") ? 2 : 1;
    Usage usage = {"create | list | revoke ID", operand_count,
                   "Manages the daemon's access keys, whether or not it is running.", flags};
    g_auto(GStrv) operands = parse_arguments(arguments, &usage);
    if (!operands)
        return EXIT_BAD_INPUT;
    Order order = {strcmp(operands[0], "create") == 0   ? create
                   : strcmp(operands[0], "list") == 0   ? list
                   : strcmp(operands[0], "revoke") == 0 ? revoke_key
                                                        : NULL,
                   operands[1],
                   role,
                   name,
                   sampler,
                   areas};
    if (!order.carry_out)
        return complain(EXIT_BAD_INPUT, "usage: roundsman keys %s", usage.operands);
    if (!is_sound(&order) || !service_settle_database(&database))
        return EXIT_BAD_INPUT;
    if (order.carry_out == create || !database_is_unborn(&database))
        return with_database(&database, run_order, &order);
    return say_there_is_none(&order);
}
