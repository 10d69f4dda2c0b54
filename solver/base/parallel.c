#include "solver/base/parallel.h"

#include <pthread.h>
#include <stdatomic.h>
#include <stdlib.h>

#include "solver/base/base.h"

typedef struct {
    atomic_int next;
    int count;
    void (*task)(void *context, int index);
    void *context;
} Tasks;

static void *work(void *argument) {
    Tasks *tasks = argument;
    for (int index; (index = tasks->next++) < tasks->count;)
        tasks->task(tasks->context, index);
    return NULL;
}

void parallel_for(int count, int threads, void (*task)(void *context, int index), void *context) {
    Tasks tasks = {0, count, task, context};
    pthread_t *helpers = NEW_ARRAY(pthread_t, threads);
    int started = 0;
    /* If a thread cannot be had, the others do its share. */
    while (started < LESSER(threads, count) - 1 && pthread_create(&helpers[started], NULL, work, &tasks) == 0)
        started++;
    work(&tasks);
    while (started > 0)
        pthread_join(helpers[--started], NULL);
    free(helpers);
}
