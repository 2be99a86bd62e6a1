/* What the subcommands share: their description, their parsed options, and where things are. */
#pragma once

#include "base/data_folders.h"
#include "base/json.h"
#include "director/run_start.h"
#include "gen/recipe.h"

typedef enum { EXIT_DONE = 0, EXIT_BAD_INPUT = 1, EXIT_BAD_USAGE = 2 } ExitStatus;

typedef struct {
    const char *name;  /* without its two dashes, or with its one; a table ends with NULL */
    const char *value; /* what to call its value in the help, or NULL for a flag */
    const char *help;
    bool repeats;
} Option;

typedef struct {
    const char *name, *value;
} GivenOption;

typedef struct Subcommand Subcommand;

typedef struct {
    const Subcommand *command;
    GivenOption *options;
    int option_count;
    const char **operands;
    int operand_count;

    int threads;
    DataFolders data;
    Path shipped_data, assets;
} Invocation;

struct Subcommand {
    const char *name;
    const char *operands; /* as shown in the help */
    const char *summary;
    int fewest_operands, most_operands;
    const Option *options;
    ExitStatus (*run)(const Invocation *call);
    void (*more_help)(const Invocation *call); /* or NULL */
};

extern const Subcommand PLAY_COMMAND, GEN_COMMAND, CHECK_COMMAND, METRICS_COMMAND, CONVERT_COMMAND,
    PHASE_COMMAND, EXPERIMENT_COMMAND, BOT_COMMAND, TUNE_COMMAND, EVOLVE_COMMAND, REPLAY_COMMAND,
    REPORT_COMMAND;
extern const Option COMMON_OPTIONS[];

/* Sorts the arguments after the subcommand's name into options and operands. Free the result even on failure.
 */
bool cli_parse(Invocation *call, const Subcommand *command, int count, char **arguments, Error *error);
void cli_free(Invocation *call);

/* What is written before the option's name. */
const char *cli_dashes(const Option *option);
/* The option's value, "" for a flag that was given, or NULL. */
const char *cli_option(const Invocation *call, const char *name);
/* These leave the result alone if the option was not given. */
bool cli_number(const Invocation *call, const char *name, int low, int high, int *result, Error *error);
bool cli_choice(const Invocation *call, const char *name, const char *const *names, int *result,
                Error *error);

/* Reads --mode, --difficulty, --depth, --floors, --party, --rank and --relics. */
bool cli_run_start(const Invocation *call, const Rules *rules, RunStart *start, Error *error);

/* That of --user-dir, or else the platform's usual one; "" if there is none. */
Path cli_user_folder(const Invocation *call);
/* What to give recipe_load for a name or a file: the same, or the path of the recipe of that name in the user
 * folder if neither the data nor the working folder has one. */
bool cli_find_recipe(const Invocation *call, const char *name, Path *found, Error *error);
/* The recipe of --recipe, changed by each --set, and checked. */
Recipe *cli_recipe(const Invocation *call, Error *error);

/* These print to stderr and return the status to end with. */
ExitStatus cli_fail(const Error *error);
ExitStatus cli_misuse(const Invocation *call, const Error *error);
/* Prints one line of JSON to stdout. */
void cli_print(const cJSON *result);
/* A progress bar on stderr, if that is a terminal. Clear it before printing anything else. */
void cli_show_progress(const char *activity, int permille);
void cli_clear_progress(void);
/* Shows that bar, and never cancels. */
extern const Observer CLI_OBSERVER;
