#include "record/report/report.h"
#include "base/file.h"
#include "cli/cli.h"

#include <limits.h>
#include <stdio.h>

static bool read_logs(const Invocation *call, Report *report, Error *error)
{
    for (int i = 0; i < call->operand_count; i++)
        if (!report_add(report, call->operands[i], error))
            return false;
    report_read(report, call->threads, cli_show_progress);
    cli_clear_progress();
    for (int i = 0; i < report->log_count; i++) {
        const ReportedLog *log = &report->logs[i];
        if (log->trouble)
            fprintf(stderr, "evodelve: warning: %s: %s%s\n", log->path, log->trouble,
                    log->run ? "" : "; the file is left out");
    }
    return report->run_count > 0 ||
           error_set(error,
                     "there is no run to report on; logs are the *.jsonl files in the user folder's runs/, "
                     "or those of `evodelve bot --out DIR`");
}

static ExitStatus write_report(const Invocation *call)
{
    Error error;
    const char *out = cli_option(call, "out");
    if (!out || !(text_ends_with(out, ".html") || text_ends_with(out, ".csv"))) {
        error_set(&error, "report needs --out FILE, with a name that ends in .html or .csv");
        return cli_misuse(call, &error);
    }
    Report report = {0};
    bool is_done = read_logs(call, &report, &error);
    if (is_done) {
        Text text = text_ends_with(out, ".csv") ? report_sheet(&report) : report_page(&report, call->threads);
        is_done = file_write(out, text.chars, (size_t)text.length, &error);
        free(text.chars);
    }
    report_free(&report);
    return is_done ? EXIT_DONE : cli_fail(&error);
}

static const Option OPTIONS[] = {
    {"out", "FILE", "a page (.html), or a table with one row for each floor played (.csv)", false},
    {0},
};

const Subcommand REPORT_COMMAND = {"report",
                                   "LOG_OR_DIR...",
                                   "Sum up run logs as a web page or a spreadsheet.",
                                   1,
                                   INT_MAX,
                                   OPTIONS,
                                   write_report,
                                   NULL};
