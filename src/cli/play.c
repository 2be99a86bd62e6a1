#include "base/seed.h"
#include "cli/cli.h"
#include "cli/window.h"

static bool read_terms(const Invocation *call, RunOptions *options, Error *error)
{
    const char *seed = cli_option(call, "seed");
    const char *recipe = cli_option(call, "recipe");
    const char *level = cli_option(call, "level");
    int mode = recipe || level ? MODE_CLASSIC : MODE_CAMPAIGN;
    int difficulty = DIFFICULTY_NORMAL;
    if (!cli_choice(call, "mode", MODE_NAMES, &mode, error) ||
        !cli_choice(call, "difficulty", DIFFICULTY_NAMES, &difficulty, error))
        return false;
    *options = (RunOptions){.seed = seed ? seed_from_text(seed) : seed_fresh(),
                            .mode = (Mode)mode,
                            .difficulty = (Difficulty)difficulty,
                            .recipe = recipe,
                            .level = level,
                            .design = cli_option(call, "design") != NULL};
    return true;
}

static ExitStatus run_play(const Invocation *call)
{
    Error error;
    RunOptions options;
    if (!read_terms(call, &options, &error))
        return cli_misuse(call, &error);
    bool skips_menu = false;
    for (const Option *option = call->command->options; option->name; option++)
        skips_menu |= cli_option(call, option->name) != NULL;

    return cli_open_window(call, skips_menu ? &options : NULL, NULL);
}

static const Option OPTIONS[] = {
    {"seed", "S", "a number, or any text", false},
    {"mode", "M", "campaign (the default) or classic, which is one floor", false},
    {"difficulty", "D", "easy, normal (the default) or hard", false},
    {"level", "FILE", "play this level; implies classic", false},
    {"recipe", "R", "make floors with this recipe, a name or a file; implies classic", false},
    {"design", NULL, "R regenerates at once; the run is unranked and not saved", false},
    {0},
};

const Subcommand PLAY_COMMAND = {
    "play",   "",  "Play the game (the default). Any of its own options skips the menu.", 0, 0, OPTIONS,
    run_play, NULL};
