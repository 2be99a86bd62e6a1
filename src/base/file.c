#include "base/file.h"

#include "base/encoding.h"
#include "base/memory.h"
#include "base/text.h"

#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

enum { MOST_LINKS_FOLLOWED = 16, MOST_TEMPORARY_NAMES = 1000 };

static bool refuse(const char *action, const char *path, Error *error)
{
    return error_set(error, "%s: cannot %s: %s", path, action, strerror(errno));
}

Path path_join(const char *folder, const char *name)
{
    Path path = {{0}};
    /* A cut path could name another file; an empty one names none. */
    if (!text_print(path.text, sizeof path.text, "%s%s%s", folder, text_ends_with(folder, "/") ? "" : "/",
                    name))
        path.text[0] = '\0';
    return path;
}

bool file_exists(const char *path)
{
    return access(path, F_OK) == 0;
}

bool file_is_folder(const char *path)
{
    struct stat status;
    return stat(path, &status) == 0 && S_ISDIR(status.st_mode);
}

bool file_make_folder(const char *path, Error *error)
{
    char *parent = text_clone(path);
    for (char *slash = strchr(parent, '/'); slash; slash = strchr(slash + 1, '/')) {
        *slash = '\0';
        mkdir(parent, 0777); /* a failure that matters shows in the last step */
        *slash = '/';
    }
    free(parent);
    if (mkdir(path, 0777) == 0 || (errno == EEXIST && file_is_folder(path)))
        return true;
    return refuse("make this folder", path, error);
}

char *file_read_text(const char *path, Error *error)
{
    FILE *file = fopen(path, "rb");
    if (!file) {
        refuse("read", path, error);
        return NULL;
    }
    Text bytes = {0};
    char block[16384];
    size_t count = 0;
    do {
        count = fread(block, 1, sizeof block, file);
        text_append_bytes(&bytes, block, count);
    } while (count == sizeof block && bytes.length <= FILE_LARGEST);

    char *text = NULL;
    if (ferror(file))
        refuse("read", path, error);
    else if (bytes.length > FILE_LARGEST)
        error_set(error, "%s: the file is over the limit of %d MiB", path, FILE_LARGEST >> 20);
    else if (text = encoding_to_utf8(bytes.chars, (size_t)bytes.length, error), !text)
        error_locate(error, "%s", path);
    fclose(file);
    free(bytes.chars);
    return text;
}

static bool write_and_close(int file, const char *bytes, size_t count, bool sync)
{
    while (count > 0) {
        ssize_t written = write(file, bytes, count);
        if (written < 0 && errno == EINTR)
            continue;
        if (written < 0)
            break;
        bytes += written;
        count -= (size_t)written;
    }
    bool whole = count == 0 && (!sync || fsync(file) == 0);
    int cause = errno;
    if (close(file) != 0)
        return false;
    errno = cause;
    return whole;
}

/* Renaming over a symbolic link would replace the link and leave its file as it was. */
static Path follow_links(const char *path)
{
    Path current;
    text_print(current.text, sizeof current.text, "%s", path);
    for (int i = 0; i < MOST_LINKS_FOLLOWED; i++) {
        Path target = {{0}};
        if (readlink(current.text, target.text, sizeof target.text - 1) <= 0)
            break;
        char *slash = strrchr(current.text, '/');
        if (slash && target.text[0] != '/') {
            slash[1] = '\0';
            target = path_join(current.text, target.text);
        }
        current = target;
    }
    return current;
}

static int create_beside(const char *path, Path *temporary)
{
    int file = -1;
    for (int attempt = 0; attempt < MOST_TEMPORARY_NAMES; attempt++) {
        text_print(temporary->text, sizeof temporary->text, "%s.%d.part", path, attempt);
        file = open(temporary->text, O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666);
        if (file >= 0 || errno != EEXIST)
            break;
    }
    return file;
}

/* A file that is written, and waits to take its place. A stream has no `temporary`. */
typedef struct {
    Path temporary, target;
} Pending;

static bool write_beside(FileContent content, Pending *pending, Error *error)
{
    const char *path = content.path;
    struct stat old;
    bool replaces = stat(path, &old) == 0;
    if (replaces && !S_ISREG(old.st_mode)) {
        /* A pipe or a device is written to, never replaced. */
        int stream = open(path, O_WRONLY | O_CLOEXEC);
        return (stream >= 0 && write_and_close(stream, content.bytes, content.count, false)) ||
               refuse("write", path, error);
    }
    pending->target = follow_links(path);
    Path temporary;
    int file = create_beside(pending->target.text, &temporary);
    if (file < 0)
        return refuse("write", path, error);
    pending->temporary = temporary;
    if (replaces)
        fchmod(file, old.st_mode & 0777);
    /* Only a replacement waits for the disk: a power cut must not turn the old content into an empty file. */
    return write_and_close(file, content.bytes, content.count, replaces) || refuse("write", path, error);
}

bool file_write_together(const FileContent *files, int count, Error *error)
{
    Pending *pending = memory_new(count, sizeof *pending);
    bool written = true;
    for (int i = 0; written && i < count; i++)
        written = write_beside(files[i], &pending[i], error);
    for (int i = 0; i < count; i++) {
        const char *temporary = pending[i].temporary.text;
        if (!temporary[0])
            continue;
        written = written &&
                  (rename(temporary, pending[i].target.text) == 0 || refuse("write", files[i].path, error));
        if (!written)
            unlink(temporary);
    }
    free(pending);
    return written;
}

bool file_write(const char *path, const void *bytes, size_t count, Error *error)
{
    return file_write_together(&(FileContent){path, bytes, count}, 1, error);
}
