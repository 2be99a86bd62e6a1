#include "base/seed.h"
#include "cli/cli.h"
#include "cli/window.h"
#include "game/rules/rules_file.h"

static ExitStatus run_play(const Invocation *call)
{
    Error error;
    Rules rules;
    RunStart start;
    Path recipe;
    /* The window tells of broken data in its own way. */
    if (!rules_load(call->data, &rules, &error)) {
        if (cli_option(call, "party") || cli_option(call, "rank") || cli_option(call, "relics"))
            return cli_fail(&error);
        rules.floors = MOST_FLOORS;
    }
    if (!cli_run_start(call, &rules, &start, &error))
        return cli_misuse(call, &error);
    const char *seed = cli_option(call, "seed");
    const char *recipe_given = cli_option(call, "recipe");
    if (recipe_given && !cli_find_recipe(call, recipe_given, &recipe, &error))
        return cli_fail(&error);
    RunOptions options = {.seed = seed ? seed_from_text(seed) : seed_fresh(),
                          .mode = start.mode,
                          .difficulty = start.difficulty,
                          .recipe = recipe_given ? recipe.text : NULL,
                          .level = cli_option(call, "level"),
                          .design = cli_option(call, "design") != NULL,
                          .depth = start.depth,
                          .floors = start.floors,
                          .draft = start.draft};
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
    {"depth", "N", "start on floor N with its standard party (default: the level's floor, or 1)", false},
    {"floors", "N", "end the run after N floors", false},
    {"party", "CLASS,...", "the classes of the campaign's heroes; a type left out has its usual one", false},
    {"rank", "N", "play the campaign at this rank above hard", false},
    {"relics", "RELIC,...", "start the campaign with these; the run is unranked", false},
    {"design", NULL, "R regenerates at once; the run is unranked and not saved", false},
    {0},
};

const Subcommand PLAY_COMMAND = {
    "play",   "",  "Play the game (the default). Any of its own options skips the menu.", 0, 0, OPTIONS,
    run_play, NULL};
