/* What the event loop remembers, so that most polls need neither a thread nor the database: who each key is, and the
 * latest answer for each view of a published roster. It also keeps each key's rate. Use it from the loop only. */
#pragma once

#include "server/http/request.h"

typedef struct Memo Memo;

Memo *memo_new(void);
void memo_free(Memo *memo);

/* The database has just been seen, and all news of it passed on. Unless this is called often, nothing is recalled. */
void memo_confirm(Memo *memo);
/* Forgets an area's views, or with NULL everything. */
void memo_forget(Memo *memo, const char *area);
/* Learns from an answered request. Nothing that concerns it may have been forgotten since its handler began. */
void memo_learn(Memo *memo, const Request *request);

/* Fills in the caller, if known. */
bool memo_recall_caller(Memo *memo, Request *request);
/* Answers a poll as its handler would, if it can. */
bool memo_answer(Memo *memo, Request *request);
/* Counts a request of the caller's key. Returns false if that is past its rate. */
bool memo_spend(Memo *memo, const Caller *caller);
