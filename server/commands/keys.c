#include "db/keys.h"

#include <string.h>

#include "api/text/words.h"
#include "db/migrate.h"
#include "server/commands/database.h"
#include "server/http/caller.h"

typedef struct Order {
    /* Writes what is to be printed, and returns whether the key exists. */
    bool (*carry_out)(Db *db, const struct Order *order, GString *out);
    const char *id, *role, *name;
    char **areas;
} Order;

static bool create(Db *db, const Order *order, GString *out) {
    GString *list = g_string_new("[");
    for (char **area = order->areas; area && *area; area++)
        put_string(list, NULL, *area);
    g_autofree char *areas = g_string_free(g_string_append_c(list, ']'), false);
    Secret secret = secret_new();
    rows_free(keys_insert(db, &(NewKey){secret.id, secret_hash(secret.text).text, order->role,
                                        order->name ? order->name : "", order->areas ? areas : NULL}));
    g_string_printf(out, "%s\n", secret.text);
    return true;
}

static bool list(Db *db, G_GNUC_UNUSED const Order *order, GString *out) {
    g_autoptr(Rows) keys = keys_list(db, NULL, (Page){0, G_MAXINT - 1});
    g_string_assign(out, "id\trole\tname\tareas\tcreated\trevoked\n");
    for (int row = 0; row < rows_count(keys); row++)
        for (int column = KEY_ID; column <= KEY_REVOKED_AT; column++) {
            const char *text = rows_text(keys, row, column);
            append_printable(out, text ? text : column == KEY_AREAS ? "all" : "-");
            g_string_append_c(out, column < KEY_REVOKED_AT ? '\t' : '\n');
        }
    return true;
}

/* A key that has leaked is often known only by its secret, which holds the id. */
static bool revoke_key(Db *db, const Order *order, G_GNUC_UNUSED GString *out) {
    const char *start = order->id + (g_str_has_prefix(order->id, SECRET_PREFIX) ? strlen(SECRET_PREFIX) : 0);
    g_autofree char *id = g_strndup(start, strspn(start, "0123456789abcdef"));
    return keys_revoke(db, id, NULL);
}

static int run_order(const char *url, void *context) {
    const Order *order = context;
    g_autoptr(Db) db = db_new(url);
    g_autoptr(GString) out = g_string_new("");
    db_migrate(db);
    db_begin(db);
    bool exists = order->carry_out(db, order, out);
    if (!db_commit(db))
        return complain(EXIT_OTHER_FAILURE, "cannot use the database: %s", db_error(db));
    if (order->role)
        complain(0, "this key is shown only now; from here on, every request needs a key");
    return exists ? print_result(g_steal_pointer(&out), EXIT_OK)
                  : complain(EXIT_BAD_INPUT, "there is no such key; roundsman keys list shows their ids");
}

static bool is_sound(const Order *order) {
    if (order->carry_out != create)
        return !(order->role || order->name || order->areas) ||
               complain(false, "--role, --name and --area belong to keys create");
    bool is_text = !order->name || g_utf8_validate(order->name, -1, NULL);
    for (char **area = order->areas; area && *area; area++)
        is_text &= **area && g_utf8_validate(*area, -1, NULL);
    if (!is_text)
        return complain(false, "--name and --area must be UTF-8 text");
    return role_named(order->role) != ROLE_NONE || complain(false, "give --role admin, scheduler or dispatch");
}

int command_keys(char **arguments) {
    g_autofree char *role = NULL, *name = NULL;
    g_auto(GStrv) areas = NULL;
    g_auto(DatabaseFlags) database = {0};
    GOptionEntry flags[] = {
        TEXT_FLAG("role", &role, "NAME", "admin, scheduler or dispatch"),
        TEXT_FLAG("name", &name, "TEXT", "Whose key it is"),
        {"area", 0, 0, G_OPTION_ARG_FILENAME_ARRAY, &areas, "Limit it to this area; repeat it for several", "NAME"},
        DATABASE_FLAG_ENTRIES(database),
        {0},
    };
    int operand_count = g_strv_contains((const char *const *)arguments, "revoke") ? 2 : 1;
    Usage usage = {"create | list | revoke ID", operand_count,
                   "Manages the daemon's access keys, whether or not it is running.", flags};
    g_auto(GStrv) operands = parse_arguments(arguments, &usage);
    if (!operands || !database_flags_settle(&database))
        return EXIT_BAD_INPUT;
    Order order = {strcmp(operands[0], "create") == 0   ? create
                   : strcmp(operands[0], "list") == 0   ? list
                   : strcmp(operands[0], "revoke") == 0 ? revoke_key
                                                        : NULL,
                   operands[1], role, name, areas};
    if (!order.carry_out)
        return complain(EXIT_BAD_INPUT, "usage: roundsman keys %s", usage.operands);
    return is_sound(&order) ? with_database(&database, run_order, &order) : EXIT_BAD_INPUT;
}
