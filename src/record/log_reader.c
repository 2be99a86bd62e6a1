#include "record/log_reader.h"

#include "base/encoding.h"
#include "base/file.h"
#include "base/memory.h"
#include "base/text.h"
#include "record/run_log.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum { PIECE = 4096 };

bool log_reader_locate(const LogReader *reader, Error *error)
{
    return error_locate(error, "%s: line %d", reader->path, reader->number);
}

/* An editor may drop the line break after a finished log. Any other line without one counts as cut. */
static bool is_ending(const char *text)
{
    cJSON *line = json_parse(text, NULL);
    bool ends = text_same_name(log_text(line, "type"), "end");
    cJSON_Delete(line);
    return ends;
}

/* Drops a byte-order mark, and reads a line that is not UTF-8 as Windows-1252. */
static void decode_line(LogReader *reader)
{
    unsigned char bits = 0;
    for (int i = 0; i < reader->length; i++)
        bits |= (unsigned char)reader->text[i];
    char *decoded = bits < 0x80U ? NULL : encoding_to_utf8(reader->text, (size_t)reader->length, NULL);
    if (!decoded)
        return;
    free(reader->text);
    reader->text = decoded;
    reader->length = (int)strlen(decoded);
    reader->capacity = reader->length + 1;
}

/* A crash can leave zero bytes in place of the last lines; they count as the end of the text. */
static LogStatus read_line(LogReader *reader, Error *error)
{
    reader->length = 0;
    reader->number++;
    do {
        reader->text = memory_reserve(reader->text, &reader->capacity, reader->length + PIECE, 1);
        if (!fgets(reader->text + reader->length, PIECE, reader->file)) {
            if (reader->length > 0 && !ferror(reader->file) && is_ending(reader->text))
                return LOG_LINE;
            reader->is_cut = reader->length > 0 && text_trim(reader->text)[0];
            if (!ferror(reader->file))
                return LOG_END;
            error_set(error, "%s: cannot read: %s", reader->path, strerror(errno));
            return LOG_FAULT;
        }
        int added = (int)strlen(reader->text + reader->length);
        reader->is_cut = added == 0;
        if (reader->is_cut)
            return LOG_END;
        reader->length += added;
        if (reader->length > LOG_LONGEST_LINE) {
            error_set(error, "it is longer than the limit of %d MiB", LOG_LONGEST_LINE >> 20);
            log_reader_locate(reader, error);
            return LOG_FAULT;
        }
    } while (reader->text[reader->length - 1] != '\n');
    return LOG_LINE;
}

LogStatus log_reader_next(LogReader *reader, Error *error)
{
    LogStatus status = LOG_LINE;
    do {
        status = read_line(reader, error);
        if (status == LOG_LINE)
            decode_line(reader);
        while (reader->length > 0 && (unsigned char)reader->text[reader->length - 1] <= ' ')
            reader->text[--reader->length] = '\0';
    } while (status == LOG_LINE && reader->length == 0);
    return status;
}

const char *log_text(const cJSON *line, const char *key)
{
    const char *text = cJSON_GetStringValue(cJSON_GetObjectItem(line, key));
    return text ? text : "";
}

cJSON *log_reader_parse(const LogReader *reader, Error *error)
{
    cJSON *line = json_parse(reader->text, error);
    if (line && cJSON_IsObject(line) && log_text(line, "type")[0])
        return line;
    if (line)
        error_set(error, "expected an object with a \"type\"");
    else
        error_set(error, "it is not sound JSON; the log is damaged here, or this is no run log");
    log_reader_locate(reader, error);
    cJSON_Delete(line);
    return NULL;
}

/* UTF-16 cannot be cut into lines by its bytes, so such a log is decoded whole and read from memory. */
static bool reopen_if_wide(LogReader *reader, Error *error)
{
    char start[2] = "";
    if (pread(fileno(reader->file), start, sizeof start, 0) != sizeof start || !encoding_is_wide(start))
        return true;
    char *text = file_read_text(reader->path, error);
    if (!text)
        return false;
    fclose(reader->file);
    reader->file = fmemopen(NULL, strlen(text) + 1, "w+");
    bool copied = reader->file && fputs(text, reader->file) >= 0 && fseek(reader->file, 0, SEEK_SET) == 0;
    free(text);
    return copied || error_set(error, "%s: cannot read it as UTF-16; save it as UTF-8", reader->path);
}

bool log_reader_open(LogReader *reader, const char *path, Error *error)
{
    *reader = (LogReader){.path = path};
    if (file_is_folder(path))
        return error_set(error, "%s: this is a folder, not a run log", path);
    reader->file = fopen(path, "rb");
    if (!reader->file)
        return error_set(error, "%s: cannot read: %s", path, strerror(errno));
    if (!reopen_if_wide(reader, error))
        return false;
    LogStatus status = log_reader_next(reader, error);
    if (status == LOG_END)
        return error_set(
            error, "%s: there is no whole line in it; a run log is text that begins with a `run` line", path);
    reader->head = status == LOG_LINE ? log_reader_parse(reader, error) : NULL;
    return reader->head && (json_expect_document(reader->head, RUN_LOG_FORMAT, RUN_LOG_VERSION, error) ||
                            log_reader_locate(reader, error));
}

void log_reader_close(LogReader *reader)
{
    if (reader->file)
        fclose(reader->file);
    cJSON_Delete(reader->head);
    free(reader->text);
}

bool log_reader_warns(const LogReader *reader, Error *warning)
{
    if (reader->is_cut)
        error_set(warning, "%s: line %d is cut short; the log was read up to the line before it",
                  reader->path, reader->number);
    return reader->is_cut;
}
