/* Writes a run's saves on a thread of its own, so that no frame waits for their text or for the disk. Of the
 * saves that wait, only the newest is written. Call it from one thread. */
#pragma once

#include "record/save.h"

typedef struct SaveWriter SaveWriter;

/* Borrows the folder's name. */
SaveWriter *save_writer_new(const char *user_folder);
/* Writes what still waits. */
void save_writer_free(SaveWriter *writer);

/* Copies both. */
void save_writer_post(SaveWriter *writer, const Run *run, const RunLabel *label);
void save_writer_wait(SaveWriter *writer);
bool save_writer_has_failed(SaveWriter *writer, Error *error);
