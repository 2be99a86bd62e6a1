#include "record/saves/save_writer.h"

#include "base/memory.h"

#include <pthread.h>

typedef struct {
    Run *run;
    RunLabel label;
} Save;

struct SaveWriter {
    const char *user_folder;
    pthread_t thread;
    bool has_thread; /* without one, saves are written at once */

    pthread_mutex_t lock;
    pthread_cond_t changed;
    Save *waiting;
    bool is_writing, is_closing, has_failed;
    Error error;
};

static void save_free(Save *save)
{
    if (save)
        run_free(save->run);
    free(save);
}

/* Called with the lock held, which it releases meanwhile. */
static void write_waiting(SaveWriter *writer)
{
    Save *save = writer->waiting;
    writer->waiting = NULL;
    writer->is_writing = true;
    pthread_mutex_unlock(&writer->lock);
    Error error;
    bool is_written = save_write(writer->user_folder, save->run, &save->label, &error);
    save_free(save);
    pthread_mutex_lock(&writer->lock);
    if (!is_written)
        writer->error = error;
    writer->has_failed |= !is_written;
    writer->is_writing = false;
    pthread_cond_broadcast(&writer->changed);
}

static void *work(void *context)
{
    SaveWriter *writer = context;
    pthread_mutex_lock(&writer->lock);
    while (writer->waiting || !writer->is_closing) {
        if (writer->waiting)
            write_waiting(writer);
        else
            pthread_cond_wait(&writer->changed, &writer->lock);
    }
    pthread_mutex_unlock(&writer->lock);
    return NULL;
}

SaveWriter *save_writer_new(const char *user_folder)
{
    SaveWriter *writer = memory_new(1, sizeof *writer);
    writer->user_folder = user_folder;
    pthread_mutex_init(&writer->lock, NULL);
    pthread_cond_init(&writer->changed, NULL);
    writer->has_thread = pthread_create(&writer->thread, NULL, work, writer) == 0;
    return writer;
}

void save_writer_free(SaveWriter *writer)
{
    pthread_mutex_lock(&writer->lock);
    writer->is_closing = true;
    pthread_cond_broadcast(&writer->changed);
    pthread_mutex_unlock(&writer->lock);
    if (writer->has_thread)
        pthread_join(writer->thread, NULL);
    pthread_cond_destroy(&writer->changed);
    pthread_mutex_destroy(&writer->lock);
    free(writer);
}

void save_writer_post(SaveWriter *writer, const Run *run, const RunLabel *label)
{
    Save *save = memory_new(1, sizeof *save);
    save->run = run_clone(run);
    save->label = *label;
    pthread_mutex_lock(&writer->lock);
    save_free(writer->waiting);
    writer->waiting = save;
    if (!writer->has_thread)
        write_waiting(writer);
    pthread_cond_broadcast(&writer->changed);
    pthread_mutex_unlock(&writer->lock);
}

void save_writer_wait(SaveWriter *writer)
{
    pthread_mutex_lock(&writer->lock);
    while (writer->waiting || writer->is_writing)
        pthread_cond_wait(&writer->changed, &writer->lock);
    pthread_mutex_unlock(&writer->lock);
}

bool save_writer_has_failed(SaveWriter *writer, Error *error)
{
    pthread_mutex_lock(&writer->lock);
    bool has_failed = writer->has_failed;
    if (has_failed)
        *error = writer->error;
    pthread_mutex_unlock(&writer->lock);
    return has_failed;
}
