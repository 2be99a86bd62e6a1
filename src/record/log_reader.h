/* Reads a run log line by line, in bounded memory. A last line that was cut short is left out. */
#pragma once

#include "base/json.h"

#include <stdio.h>

enum { LOG_LONGEST_LINE = 16 * 1024 * 1024 };

typedef struct {
    const char *path; /* borrowed */
    FILE *file;
    cJSON *head; /* the `run` line, of a version that can be read */
    char *text;  /* the current line, without its line break */
    int length, capacity;
    int number; /* of that line, from 1 */
    bool is_cut;
} LogReader;

typedef enum { LOG_LINE, LOG_END, LOG_FAULT } LogStatus;

/* Close it even after a failure. Errors begin with the path. */
bool log_reader_open(LogReader *reader, const char *path, Error *error);
void log_reader_close(LogReader *reader);
/* Moves to the next line that is not blank, without parsing it. */
LogStatus log_reader_next(LogReader *reader, Error *error);
/* The current line: an object with a `type`. The caller frees it. Errors begin with the path and the line. */
cJSON *log_reader_parse(const LogReader *reader, Error *error);
/* Puts the path and the line before a message, and returns false. */
bool log_reader_locate(const LogReader *reader, Error *error);
/* At the end: whether the log was cut, and if so what to tell the user. */
bool log_reader_warns(const LogReader *reader, Error *warning);

/* A member of a line as text, or "". */
const char *log_text(const cJSON *line, const char *key);
