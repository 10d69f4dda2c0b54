/* The socket that the daemon listens on. */
#pragma once

#include <stdbool.h>
#include <sys/socket.h>

typedef struct {
    struct sockaddr_storage storage;
    socklen_t length;
} Address;

/* Reads HOST:PORT, with an IPv6 host in brackets. */
bool address_parse(const char *text, Address *address);
bool address_is_loopback(const Address *address);
/* Returns the listening socket, or -1 with errno set. */
int listen_socket_open(const Address *address);
/* Such as http://127.0.0.1:8080, with the port that the system chose for port 0. Free it with g_free. */
char *listen_socket_url(int listener, bool has_tls);
