#include "db/news.h"

#include "sql_news.h"

void news_add(Db *db, const char *area, const News *news) {
    db_execute(db, SQL_ADD(area, news->kind, news->subject, news->message, news->from, news->to));
}

Rows *news_unseen(Db *db, const char *area, const char *from, const char *to, int most) {
    return db_query(db, SQL_UNSEEN(area, from, to, integer_text(most).text));
}
