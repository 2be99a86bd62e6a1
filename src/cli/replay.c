#include "base/jobs.h"
#include "base/memory.h"
#include "cli/window.h"
#include "record/verify.h"

#include <limits.h>
#include <stdio.h>

typedef struct {
    const Invocation *call;
    ExitStatus status;
} Audit;

typedef struct {
    bool agrees;
    Verdict verdict;
    Error error;
} Finding;

static void *verify_one(void *context, uint64_t job)
{
    const Audit *audit = context;
    Finding *finding = memory_new(1, sizeof *finding);
    finding->agrees = verify_log(audit->call->operands[job], &finding->verdict, &finding->error);
    return finding;
}

static bool print_finding(void *context, uint64_t job, void *result)
{
    Audit *audit = context;
    Finding *finding = result;
    const Verdict *verdict = &finding->verdict;
    if (verdict->has_warning)
        fprintf(stderr, "evodelve: warning: %s\n", verdict->warning.message);
    if (finding->agrees)
        printf("%s: ok (floors %d, commands %d, hashes %d)\n", audit->call->operands[job], verdict->floors,
               verdict->commands, verdict->turns);
    else
        audit->status = cli_fail(&finding->error);
    free(finding);
    return true;
}

static ExitStatus run_replay(const Invocation *call)
{
    Error error;
    if (cli_option(call, "verify")) {
        Audit audit = {call, EXIT_DONE};
        jobs_run(&(Jobs){verify_one, print_finding, &audit}, 0, (uint64_t)call->operand_count - 1,
                 call->threads);
        return audit.status;
    }
    if (call->operand_count > 1) {
        error_set(&error, "only one log can be watched; several need --verify");
        return cli_misuse(call, &error);
    }
    Recording *recording = recording_load(call->operands[0], &error);
    return recording ? cli_open_window(call, NULL, recording) : cli_fail(&error);
}

static const Option OPTIONS[] = {
    {"verify", NULL, "re-simulate each log without a window, and name the first line that differs", false},
    {0},
};

const Subcommand REPLAY_COMMAND = {"replay",   "LOG...", "Watch a run, or verify logs.", 1, INT_MAX, OPTIONS,
                                   run_replay, NULL};
