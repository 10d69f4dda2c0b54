#include "server/roads/osrm.h"

#include <curl/curl.h>
#include <math.h>

enum { TRIES = 3, LONGEST_PAUSE_S = 120, FIRST_PAUSE_MS = 300, CONNECT_TIMEOUT_S = 5, LONGEST_ANSWER_BYTES = 64 << 20 };

typedef struct {
    GHashTable *urls;
    int table_size, timeout_s;
} Settings;

static Settings settings;

static GHashTable *urls(void) {
    if (!settings.urls)
        settings.urls = g_hash_table_new(g_str_hash, g_str_equal);
    return settings.urls;
}

bool osrm_add_server(const char *profile, const char *url) {
    /* osrm-routed ignores the profile in the path, but a proxy in front of several may not. */
    g_hash_table_insert(urls(), g_strdup(profile),
                        g_strconcat(url, strstr(url, "/table/v1/") ? "/" : "/table/v1/driving/", NULL));
    return curl_global_init(CURL_GLOBAL_DEFAULT) == CURLE_OK;
}

void osrm_set_limits(int table_size, int timeout_s) {
    settings = (Settings){urls(), table_size, timeout_s};
}

int osrm_table_size(void) {
    return settings.table_size;
}

const char *osrm_profile_of(const Input *input, Errors *errors) {
    if (!input || input->travel.model != TRAVEL_OSRM)
        return NULL;
    const char *profile = input->travel.profile;
    if (g_hash_table_contains(settings.urls, profile))
        return profile;
    g_autofree char **names = (char **)g_hash_table_get_keys_as_array(settings.urls, NULL);
    g_autofree char *list = g_strjoinv(", ", names);
    errors_add(
        errors, "/travel/profile",
        "names no configured OSRM server (there are: %s); use one of those, or have the operator add --osrm NAME=URL",
        list[0] ? list : "none");
    return NULL;
}

struct OsrmClient {
    CURL *curl;
    const char *url;
    const Control *control;
    GString *answer;
};

static size_t keep_answer(const char *data, size_t size, size_t count, void *context) {
    GString *answer = context;
    g_string_append_len(answer, data, (gssize)(size * count));
    return answer->len <= LONGEST_ANSWER_BYTES ? size * count : 0;
}

static int ask_to_abort(void *context, curl_off_t to_receive, curl_off_t received, curl_off_t to_send,
                        curl_off_t sent) {
    (void)to_receive, (void)received, (void)to_send, (void)sent;
    const OsrmClient *client = context;
    return client->control->cancel;
}

OsrmClient *osrm_client_new(const char *profile, const Control *control) {
    OsrmClient *client = g_new(OsrmClient, 1);
    *client = (OsrmClient){curl_easy_init(), g_hash_table_lookup(settings.urls, profile), control, g_string_new("")};
    curl_easy_setopt(client->curl, CURLOPT_NOSIGNAL, 1L);
    curl_easy_setopt(client->curl, CURLOPT_CONNECTTIMEOUT, (long)CONNECT_TIMEOUT_S);

    curl_easy_setopt(client->curl, CURLOPT_ACCEPT_ENCODING, "");
    curl_easy_setopt(client->curl, CURLOPT_USERAGENT, "Roundsman/" ROUNDSMAN_VERSION);
    curl_easy_setopt(client->curl, CURLOPT_WRITEFUNCTION, keep_answer);
    curl_easy_setopt(client->curl, CURLOPT_WRITEDATA, client->answer);
    curl_easy_setopt(client->curl, CURLOPT_XFERINFOFUNCTION, ask_to_abort);
    curl_easy_setopt(client->curl, CURLOPT_XFERINFODATA, client);
    curl_easy_setopt(client->curl, CURLOPT_NOPROGRESS, 0L);
    return client;
}

void osrm_client_free(OsrmClient *client) {
    curl_easy_cleanup(client->curl);
    g_string_free(client->answer, true);
    g_free(client);
}

static int append_indices(GString *url, const char *name, const char *places, int first) {
    g_string_append_printf(url, "&%s=%d", name, first++);
    for (const char *at = strchr(places, ';'); at; at = strchr(at + 1, ';'))
        g_string_append_printf(url, ";%d", first++);
    return first;
}

/* Returns false, at once, if the server asks for a longer wait than there is time for. */
static bool pause_before(const OsrmClient *client, int try) {
    enum { STEP_US = 20000 };
    curl_off_t asked_s = 0;
    curl_easy_getinfo(client->curl, CURLINFO_RETRY_AFTER, &asked_s);
    double until = control_now() + fmax((double)asked_s, try * FIRST_PAUSE_MS / 1000.0);
    if (asked_s > LONGEST_PAUSE_S || until >= client->control->deadline)
        return false;
    while (control_now() < until && !client->control->cancel)
        g_usleep(STEP_US);
    return true;
}

char *osrm_fetch_table(OsrmClient *client, const char *sources, const char *destinations, char **failure) {
    g_autoptr(GString) url = g_string_new(client->url);
    g_string_append_printf(url, "%s;%s?annotations=duration,distance&generate_hints=false", sources, destinations);
    append_indices(url, "destinations", destinations, append_indices(url, "sources", sources, 0));
    curl_easy_setopt(client->curl, CURLOPT_URL, url->str);
    CURLcode code = CURLE_OPERATION_TIMEDOUT;
    long status = 0;
    for (int try = 0; try < TRIES && !client->control->cancel; try++) {
        if (try > 0 && !pause_before(client, try))
            break;
        double left_s = fmin(settings.timeout_s, client->control->deadline - control_now());
        if (left_s <= 0)
            break;
        curl_easy_setopt(client->curl, CURLOPT_TIMEOUT_MS, (long)ceil(left_s * 1000));
        g_string_truncate(client->answer, 0);
        code = curl_easy_perform(client->curl);
        curl_easy_getinfo(client->curl, CURLINFO_RESPONSE_CODE, &status);
        if (code == CURLE_OK && (status == 200 || status == 400))
            return g_utf8_make_valid(client->answer->str, -1);
        if (code == CURLE_OK && status < 500 && status != 429)
            break;
    }
    /* The URL is the operator's, and may hold a secret, so it is left out. */
    *failure = code == CURLE_OK
                   ? g_strdup_printf("it answered with HTTP status %ld", status)
                   : g_strdup_printf("%d tries failed, the last with \"%s\"", TRIES, curl_easy_strerror(code));
    return NULL;
}
