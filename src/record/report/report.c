#include "record/report/report.h"

#include "base/file.h"
#include "base/jobs.h"
#include "base/memory.h"

#include <dirent.h>
#include <errno.h>
#include <string.h>
#include <sys/stat.h>

/* `status` is NULL if the path leads nowhere. */
static void add_log(Report *report, const char *path, size_t name_start, const struct stat *status,
                    const char *trouble)
{
    for (int i = 0; status && i < report->log_count; i++)
        if (report->logs[i].inode == status->st_ino && report->logs[i].device == status->st_dev)
            return;
    report->logs =
        memory_reserve(report->logs, &report->log_capacity, report->log_count + 1, sizeof(ReportedLog));
    char *copy = text_clone(path);
    report->logs[report->log_count++] = (ReportedLog){.path = copy,
                                                      .name = copy[name_start] ? copy + name_start : ".",
                                                      .device = status ? status->st_dev : 0,
                                                      .inode = status ? status->st_ino : 0,
                                                      .trouble = trouble ? text_clone(trouble) : NULL};
}

static void add_unreadable(Report *report, const char *path, size_t name_start)
{
    Error error;
    error_set(&error, "cannot read: %s", strerror(errno));
    add_log(report, path, name_start, NULL, error.message);
}

static void add_file(Report *report, const char *path, size_t name_start)
{
    struct stat status;
    if (stat(path, &status) != 0)
        add_unreadable(report, path, name_start);
    else
        add_log(report, path, name_start, &status,
                S_ISREG(status.st_mode) ? NULL : "it is not an ordinary file; copy the log into one");
}

/* Unlike alphasort, the same in every locale. */
static int by_name(const struct dirent **a, const struct dirent **b)
{
    return strcmp((*a)->d_name, (*b)->d_name);
}

static void add_folder(Report *report, const char *folder, size_t name_start)
{
    struct dirent **entries = NULL;
    int count = scandir(folder, &entries, NULL, by_name);
    if (count < 0)
        add_unreadable(report, folder, name_start);
    for (int i = 0; i < count; i++) {
        const char *name = entries[i]->d_name;
        Text path = {0};
        text_append(&path, "%s%s%s", folder, text_ends_with(folder, "/") ? "" : "/", name);
        /* A link to a folder is not followed, since it may lead in a circle. */
        struct stat status;
        if (name[0] != '.' && lstat(path.chars, &status) == 0 && S_ISDIR(status.st_mode))
            add_folder(report, path.chars, name_start);
        else if (text_ends_with(name, ".jsonl"))
            add_file(report, path.chars, name_start);
        free(path.chars);
        free(entries[i]);
    }
    free(entries);
}

bool report_add(Report *report, const char *path, Error *error)
{
    if (!file_exists(path))
        return error_set(error, "%s: cannot read: %s", path, strerror(errno));
    if (file_is_folder(path)) {
        Path folder = path_join(path, "");
        add_folder(report, folder.text, strlen(folder.text));
    } else {
        const char *slash = strrchr(path, '/');
        add_file(report, path, slash ? (size_t)(slash + 1 - path) : 0);
    }
    return true;
}

typedef struct {
    Report *report;
    void (*progress)(const char *activity, int permille);
} Gathering;

static void *read_log(void *context, uint64_t job)
{
    ReportedLog *log = &((Gathering *)context)->report->logs[job];
    if (log->trouble)
        return NULL;
    Error error;
    PlayedRun *run = played_run_read(log->path, NULL, &error);
    if (!run || run->warning)
        log->trouble = text_clone(run ? run->warning : error.message);
    return run;
}

static void limit_pictures(Report *report, PlayedRun *run)
{
    for (int i = 0; i < run->remark_count; i++) {
        FloorNote *remark = &run->remarks[i];
        size_t size = remark->picture ? strlen(remark->picture) : 0;
        if (report->picture_bytes + size <= PICTURES_MOST_BYTES) {
            report->picture_bytes += size;
        } else {
            free(remark->picture);
            remark->picture = NULL;
        }
    }
}

static bool keep_run(void *context, uint64_t job, void *result)
{
    const Gathering *gathering = context;
    Report *report = gathering->report;
    PlayedRun *run = report->logs[job].run = result;
    if (run) {
        report->run_count++;
        report->floor_count += run->floor_count;
        limit_pictures(report, run);
    }
    if (gathering->progress)
        gathering->progress("Reading logs", (int)(1000 * (job + 1) / (uint64_t)report->log_count));
    return true;
}

void report_read(Report *report, int threads, void (*progress)(const char *activity, int permille))
{
    Gathering gathering = {report, progress};
    if (report->log_count > 0)
        jobs_run(&(Jobs){read_log, keep_run, &gathering}, 0, (uint64_t)report->log_count - 1, threads);
}

void report_free(Report *report)
{
    for (int i = 0; i < report->log_count; i++) {
        played_run_free(report->logs[i].run);
        free(report->logs[i].path);
        free(report->logs[i].trouble);
    }
    free(report->logs);
    *report = (Report){0};
}
