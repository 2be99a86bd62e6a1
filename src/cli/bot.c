#include "cli/seed_sweep.h"
#include "game/run.h"
#include "level/formats/level_json.h"
#include "record/bot_run.h"

static cJSON *play_seed(const void *options, uint64_t seed, Error *error)
{
    return bot_run(options, seed, error);
}

static bool read_style(const Invocation *call, const Rules *rules, BotOptions *options, Error *error)
{
    const char *paths[PATH_COUNT + 1] = {0};
    const char *perks[MOST_PERKS + 1] = {0};
    for (int i = 0; i < PATH_COUNT; i++)
        paths[i] = rules->paths[i].name;
    for (int i = 0; i < rules->perk_count; i++)
        perks[i] = rules->perks[i].name;
    int persona = PERSONA_TACTICIAN;
    int without = NO_ABILITY;
    int ignores = IGNORES_NOTHING;
    Vocabulary ids;
    rules_vocabulary(rules, &ids);
    options->style = bot_style(PERSONA_TACTICIAN);
    bool read = cli_choice(call, "persona", PERSONA_NAMES, &persona, error) &&
                cli_run_start(call, rules, &options->start, error) &&
                cli_choice(call, "without", ids.lists[ABILITY_IDS], &without, error) &&
                cli_choice(call, "ignore", IGNORED_NAMES, &ignores, error) &&
                cli_choice(call, "path", paths, &options->style.path, error) &&
                cli_choice(call, "perk", perks, &options->style.preferred_perk, error);
    options->style.persona = (Persona)persona;
    options->style.without = without;
    options->style.ignores = (Ignored)ignores;
    return read;
}

static bool load_level(const char *path, const Rules *rules, Level **level, Error *error)
{
    *level = path ? level_load(path, error) : NULL;
    return !path || (*level && (run_can_play(rules, *level, error) || error_locate(error, "%s", path)));
}

static ExitStatus run_bots(const Invocation *call)
{
    Error error;
    Rules rules;
    SeedRange seeds;
    BotOptions options = {&rules, .log_folder = cli_option(call, "out"), .cache = cli_option(call, "cache")};
    if (!sweep_rules(call, &rules, &error))
        return cli_fail(&error);
    if (!sweep_range(call, &seeds, &error) || !read_style(call, &rules, &options, &error))
        return cli_misuse(call, &error);
    rules_apply_rank(&rules, options.start.draft.rank);
    Level *level = NULL;
    FloorSource *floor_source = sweep_floor_source(call, &rules, &error);
    bool is_ready = floor_source && load_level(cli_option(call, "level"), &rules, &level, &error) &&
                    (!options.log_folder || file_make_folder(options.log_folder, &error));
    options.floor_source = floor_source;
    options.level = level;
    ExitStatus status = is_ready ? sweep_seeds(call, seeds, play_seed, &options) : cli_fail(&error);
    level_free(level);
    floor_source_free(floor_source);
    return status;
}

static const Option OPTIONS[] = {
    {"seeds", "A..B", "a run for each seed from A to B (default: 1..1)", false},
    {"persona", "P",
     "tactician (the default), planner, camper, huddler, rusher, explorer, zealot, brawler or random", false},
    {"mode", "M", "campaign (the default) or classic", false},
    {"difficulty", "D", "easy, normal (the default) or hard", false},
    {"level", "FILE", "play this level; implies classic", false},
    {"recipe", "R", "make every floor with this recipe; implies classic", false},
    {"depth", "N", "start on floor N with its standard party (default: the level's floor, or 1)", false},
    {"floors", "N", "end the run after N floors", false},
    {"party", "CLASS,...", "the classes of the campaign's heroes; the bot drafts the types left out", false},
    {"rank", "N", "play the campaign at this rank above hard", false},
    {"relics", "RELIC,...", "start the campaign with these", false},
    {"out", "DIR", "write a run log for each seed there", false},
    {"cache", "DIR", "keep the floors there, for later sweeps over the same seeds", false},
    {"path", "NAME", "always take this way down", false},
    {"perk", "NAME", "take this perk whenever it is offered", false},
    {"without", "ABILITY", "never use this ability", false},
    {"ignore", "WHAT", "fight warbands blind to terrain, intents or clues (banners and tells)", false},
    {"no-tuning", NULL, "leave every floor as its recipe made it", false},
    {"no-breeding", NULL, "evolve nothing against the bot; a campaign then takes far less time", false},
    {0},
};

const Subcommand BOT_COMMAND = {
    "bot", "", "Let bots play, and print one line of JSON for each run.", 0, 0, OPTIONS, run_bots, NULL};
