#include "base/jobs.h"
#include "base/memory.h"
#include "base/text.h"
#include "cli/cli.h"

#include <SDL.h>
#include <errno.h>
#include <signal.h>
#include <stdio.h>
#include <string.h>

static const Subcommand *const COMMANDS[] = {
    &PLAY_COMMAND,       &GEN_COMMAND, &CHECK_COMMAND, &METRICS_COMMAND, &CONVERT_COMMAND, &PHASE_COMMAND,
    &EXPERIMENT_COMMAND, &BOT_COMMAND, &TUNE_COMMAND,  &EVOLVE_COMMAND,  &REPLAY_COMMAND,  &REPORT_COMMAND,
};

static void print_options(const char *heading, const Option *options)
{
    if (options)
        printf("\n%s\n", heading);
    for (; options && options->name; options++) {
        char form[48];
        text_print(form, sizeof form, "%s%s %s", cli_dashes(options), options->name,
                   options->value ? options->value : "");
        printf("  %-20s %s\n", form, options->help);
    }
}

static void print_help(const Invocation *call, bool lists_commands)
{
    const Subcommand *command = call->command;
    if (lists_commands) {
        puts("Evodelve, a party roguelike whose dungeons are evolved.\n\nUsage: evodelve [COMMAND] "
             "[OPTIONS]\n\nCommands:");
        for (int i = 0; i < COUNT_OF(COMMANDS); i++)
            printf("  %-11s %s\n", COMMANDS[i]->name, COMMANDS[i]->summary);
    } else {
        printf("Usage: evodelve %s [OPTIONS] %s\n\n%s\n", command->name, command->operands, command->summary);
    }
    print_options(lists_commands ? "Options of play:" : "Options:", command->options);
    print_options("Options of every command:", COMMON_OPTIONS);
    if (command->more_help)
        command->more_help(call);
}

/* The build puts share/ beside the program; an installation puts it beside bin/. */
static bool find_resources(Invocation *call, Error *error)
{
    char *base = SDL_GetBasePath();
    Path share = path_join(base ? base : ".", "share/evodelve");
    Path installed = path_join(base ? base : ".", "../share/evodelve");
    SDL_free(base);
    if (!file_is_folder(share.text) && file_is_folder(installed.text))
        share = installed;
    call->shipped_data = path_join(share.text, "data");
    call->assets = path_join(share.text, "assets");
    call->data = (DataFolders){call->shipped_data.text, cli_option(call, "data")};
    if (!file_is_folder(call->data.shipped))
        return error_set(error, "%s: the game's data is missing; keep the program with its share folder",
                         call->data.shipped);
    return !call->data.overlay || file_is_folder(call->data.overlay) ||
           error_set(error, "--data: %s is not a folder", call->data.overlay);
}

static bool check_operands(const Invocation *call, Error *error)
{
    const Subcommand *command = call->command;
    if (call->operand_count < command->fewest_operands)
        return error_set(error, "%s needs %s", command->name, command->operands);
    return call->operand_count <= command->most_operands ||
           error_set(error, "unexpected argument \"%s\"", call->operands[command->most_operands]);
}

static ExitStatus run(Invocation *call, bool named)
{
    Error error;
    if (cli_option(call, "version")) {
        puts("evodelve " EVODELVE_VERSION);
        return EXIT_DONE;
    }
    bool has_resources = find_resources(call, &error);
    if (cli_option(call, "help")) {
        print_help(call, !named);
        return EXIT_DONE;
    }
    call->threads = jobs_default_threads();
    if (!cli_number(call, "threads", 1, JOBS_MOST_THREADS, &call->threads, &error) ||
        !check_operands(call, &error))
        return cli_misuse(call, &error);
    return has_resources ? call->command->run(call) : cli_fail(&error);
}

/* The options of every command may stand before its name. Returns where the name is, or 0 if there is none.
 */
static int find_name(int count, char **arguments)
{
    for (int i = 1; i < count; i++) {
        if (arguments[i][0] != '-')
            return i;
        const Option *option = COMMON_OPTIONS;
        size_t length = strcspn(arguments[i], "=");
        while (option->name && (length != strlen(option->name) + 2 ||
                                strncmp(arguments[i] + 2, option->name, length - 2) != 0))
            option++;
        if (!option->name)
            break;
        i += option->value && !arguments[i][length];
    }
    return 0;
}

static const Subcommand *find_command(const char *name, Error *error)
{
    const char *names[COUNT_OF(COMMANDS) + 1] = {0};
    for (int i = 0; i < COUNT_OF(COMMANDS); i++)
        names[i] = COMMANDS[i]->name;
    int index = names_find(names, name);
    if (index < 0)
        names_refuse(names, "command", name, error);
    return index < 0 ? NULL : COMMANDS[index];
}

int main(int count, char **arguments)
{
    /* Past a limit on file size a write then fails like any other, and its half is cleared away. */
    signal(SIGXFSZ, SIG_IGN);
    Error error;
    const Subcommand *command = &PLAY_COMMAND;
    int name = find_name(count, arguments);
    if (name) {
        command = find_command(arguments[name], &error);
        memmove(&arguments[name], &arguments[name + 1], (size_t)(--count - name) * sizeof *arguments);
    }
    if (!command) {
        cli_fail(&error);
        return EXIT_BAD_USAGE;
    }
    Invocation call;
    ExitStatus status = cli_parse(&call, command, count - 1, arguments + 1, &error)
                            ? run(&call, name)
                            : cli_misuse(&call, &error);
    cli_free(&call);
    if (fflush(stdout) != 0 || ferror(stdout)) {
        fprintf(stderr, "evodelve: cannot write the output: %s\n", strerror(errno));
        return EXIT_BAD_INPUT;
    }
    return (int)status;
}
