#include "cli/cli.h"

#include "base/memory.h"
#include "base/numbers.h"
#include "base/seed.h"
#include "base/text.h"

#include <SDL.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum { MOST_OPTIONS = 32, BAR_WIDTH = 30 };

const Option COMMON_OPTIONS[] = {
    {"threads", "N", "use up to N threads (default: one for each core)", false},
    {"data", "DIR", "lay the files of DIR over the shipped data", false},
    {"user-dir", "DIR", "keep saves, settings and run logs in DIR", false},
    {"help", NULL, "show this help", false},
    {"version", NULL, "show the version", false},
    {0},
};

const char *cli_dashes(const Option *option)
{
    return option->name[0] == '-' ? "" : "--";
}

/* An option of one dash may also be given with two. */
static const Option *find_option(const Subcommand *command, const char *argument, Error *error)
{
    int dashes = argument[1] == '-' ? 2 : 1;
    char name[64];
    text_print(name, sizeof name, "%.*s", (int)strcspn(argument + dashes, "="), argument + dashes);
    const char *names[MOST_OPTIONS + 1] = {0};
    const Option *options[MOST_OPTIONS] = {0};
    int count = 0;
    const Option *tables[] = {command->options, COMMON_OPTIONS};
    for (int i = 0; i < COUNT_OF(tables); i++) {
        for (const Option *option = tables[i]; option && option->name && count < MOST_OPTIONS; option++) {
            bool has_one_dash = option->name[0] == '-';
            if (strcmp(option->name + has_one_dash, name) == 0 && (has_one_dash || dashes == 2))
                return option;
            options[count] = option;
            names[count++] = option->name + has_one_dash;
        }
    }
    int nearest = names_nearest(names, name);
    const Option *meant = nearest >= 0 ? options[nearest] : NULL;
    if (meant)
        error_set(error, "unknown option %.*s%s; did you mean %s%s?", dashes, argument, name,
                  cli_dashes(meant), meant->name);
    else
        error_set(error, "unknown option %.*s%s", dashes, argument, name);
    return NULL;
}

/* Returns how many arguments it used, or 0 on failure. */
static int parse_option(Invocation *call, const char *argument, const char *following, Error *error)
{
    if (strcmp(argument, "-h") == 0)
        argument = "--help";
    const Option *option = find_option(call->command, argument, error);
    if (!option)
        return 0;
    const char *equals = strchr(argument, '=');
    const char *dashes = cli_dashes(option);
    const char *name = option->name;
    if (!option->repeats && cli_option(call, name))
        return error_set(error, "%s%s is given twice", dashes, name);
    if (!option->value && equals)
        return error_set(error, "%s%s takes no value", dashes, name);
    const char *value = equals ? equals + 1 : following;
    if (option->value && (!value || !value[0] || (!equals && strncmp(value, "--", 2) == 0)))
        return error_set(error, "%s%s needs a value: %s%s %s", dashes, name, dashes, name, option->value);
    call->options[call->option_count++] = (GivenOption){name, option->value ? value : ""};
    return option->value && !equals ? 2 : 1;
}

bool cli_parse(Invocation *call, const Subcommand *command, int count, char **arguments, Error *error)
{
    *call = (Invocation){.command = command,
                         .options = memory_new(count, sizeof *call->options),
                         .operands = memory_new(count, sizeof *call->operands)};
    bool options_ended = false;
    for (int i = 0; i < count;) {
        int used = 1;
        if (options_ended || arguments[i][0] != '-' || !arguments[i][1])
            call->operands[call->operand_count++] = arguments[i];
        else if (strcmp(arguments[i], "--") == 0)
            options_ended = true;
        else
            used = parse_option(call, arguments[i], i + 1 < count ? arguments[i + 1] : NULL, error);
        if (!used)
            return false;
        i += used;
    }
    return true;
}

void cli_free(Invocation *call)
{
    free(call->options);
    free(call->operands);
}

const char *cli_option(const Invocation *call, const char *name)
{
    for (int i = 0; i < call->option_count; i++)
        if (strcmp(call->options[i].name, name) == 0)
            return call->options[i].value;
    return NULL;
}

bool cli_number(const Invocation *call, const char *name, int low, int high, int *result, Error *error)
{
    const char *text = cli_option(call, name);
    uint64_t number = 0;
    if (!text)
        return true;
    if (!seed_parse_number(text, &number) || number < (uint64_t)low || number > (uint64_t)high)
        return error_set(error, "--%s: expected a whole number from %d to %d, found \"%s\"", name, low, high,
                         text);
    *result = (int)number;
    return true;
}

bool cli_choice(const Invocation *call, const char *name, const char *const *names, int *result, Error *error)
{
    const char *text = cli_option(call, name);
    if (!text)
        return true;
    *result = names_find(names, text);
    return *result >= 0 || names_refuse(names, name, text, error);
}

ExitStatus cli_fail(const Error *error)
{
    fprintf(stderr, "evodelve: %s\n", error->message);
    return EXIT_BAD_INPUT;
}

ExitStatus cli_misuse(const Invocation *call, const Error *error)
{
    fprintf(stderr, "evodelve: %s\nSee evodelve %s --help.\n", error->message, call->command->name);
    return EXIT_BAD_USAGE;
}

void cli_print(const cJSON *result)
{
    char *line = json_print_line(result);
    puts(line);
    free(line);
}

typedef bool (*DraftReader)(const Rules *rules, const char *id, PartyDraft *draft, Error *error);

static bool draft_class(const Rules *rules, const char *id, PartyDraft *draft, Error *error)
{
    int class = 0;
    if (!rules_find_class(rules, id, &class, error))
        return false;
    CombatType type = rules->party_classes[class].type;
    if (draft->classes[type])
        return error_set(error, "\"%s\" and \"%s\" are both %s; a party has one class of each type",
                         rules->party_classes[draft->classes[type] - 1].id, id, TYPE_NAMES[type]);
    draft->classes[type] = class + 1;
    return true;
}

static bool draft_relic(const Rules *rules, const char *id, PartyDraft *draft, Error *error)
{
    int relic = 0;
    if (!rules_find_relic(rules, id, &relic, error))
        return false;
    draft->given |= UINT64_C(1) << relic;
    return true;
}

static bool read_list(const Invocation *call, const char *name, const Rules *rules, DraftReader read,
                      PartyDraft *draft, Error *error)
{
    for (const char *rest = cli_option(call, name); rest;) {
        rest += strspn(rest, " ");
        size_t length = strcspn(rest, ",");
        char id[2 * RULES_ID_SIZE];
        text_print(id, sizeof id, "%.*s", (int)length, rest);
        if (!read(rules, id, draft, error))
            return error_locate(error, "--%s", name);
        rest = rest[length] ? rest + length + 1 : NULL;
    }
    return true;
}

static bool read_draft(const Invocation *call, const Rules *rules, RunStart *start, Error *error)
{
    if (!cli_option(call, "party") && !cli_option(call, "rank") && !cli_option(call, "relics"))
        return true;
    if (!rules_have_builds(rules, start->mode))
        return error_set(error, "--party, --rank and --relics are for the campaign, under rules with "
                                "\"warbands\" and \"rewards\"");
    if (!cli_number(call, "rank", 0, rules->rank_count, &start->draft.rank, error))
        return false;
    if (start->draft.rank && cli_option(call, "difficulty") && start->difficulty != DIFFICULTY_HARD)
        return error_set(error, "--rank: the ranks lie above hard; leave --difficulty out");
    start->difficulty = start->draft.rank ? DIFFICULTY_HARD : start->difficulty;
    return read_list(call, "party", rules, draft_class, &start->draft, error) &&
           read_list(call, "relics", rules, draft_relic, &start->draft, error);
}

bool cli_run_start(const Invocation *call, const Rules *rules, RunStart *start, Error *error)
{
    int mode = cli_option(call, "level") || cli_option(call, "recipe") ? MODE_CLASSIC : MODE_CAMPAIGN;
    int difficulty = DIFFICULTY_NORMAL;
    *start = (RunStart){0};
    if (!cli_choice(call, "mode", MODE_NAMES, &mode, error) ||
        !cli_choice(call, "difficulty", DIFFICULTY_NAMES, &difficulty, error) ||
        !cli_number(call, "depth", 1, rules->floors, &start->depth, error) ||
        !cli_number(call, "floors", 1, MOST_FLOORS, &start->floors, error))
        return false;
    start->mode = (Mode)mode;
    start->difficulty = (Difficulty)difficulty;
    if (!read_draft(call, rules, start, error))
        return false;
    return mode == MODE_CAMPAIGN || start->floors <= 1 ||
           error_set(error, "--floors: a classic run is one floor; give --mode campaign to play %d",
                     start->floors);
}

Path cli_user_folder(const Invocation *call)
{
    const char *given = cli_option(call, "user-dir");
    char *usual = given ? NULL : SDL_GetPrefPath(NULL, "evodelve");
    Path folder = {""};
    if (given || usual)
        text_print(folder.text, sizeof folder.text, "%s", given ? given : usual);
    SDL_free(usual);
    return folder;
}

bool cli_find_recipe(const Invocation *call, const char *name, Path *found, Error *error)
{
    if (recipe_find(call->data, name, found, error)) {
        text_print(found->text, sizeof found->text, "%s", name);
        return true;
    }
    Path user = cli_user_folder(call);
    if (!user.text[0])
        return false;
    /* Only names that the data lacks get here, so laying the user's over it hides nothing. */
    char **own = data_list((DataFolders){.shipped = user.text}, "recipes");
    bool is_meant = names_nearest((const char *const *)own, name) >= 0;
    data_list_free(own);
    return is_meant && recipe_find((DataFolders){call->data.shipped, user.text}, name, found, error);
}

Recipe *cli_recipe(const Invocation *call, Error *error)
{
    const char *name = cli_option(call, "recipe");
    Path found;
    Recipe *recipe = cli_find_recipe(call, name ? name : DEFAULT_RECIPE, &found, error)
                         ? recipe_load(call->data, found.text, error)
                         : NULL;
    if (recipe && cli_option(call, "campaign")) {
        Recipe *plain = recipe;
        recipe = recipe_for_campaign(plain);
        recipe_free(plain);
    }
    bool sound = recipe != NULL;
    for (int i = 0; sound && i < call->option_count; i++)
        if (strcmp(call->options[i].name, "set") == 0)
            sound = recipe_set(recipe, call->options[i].value, error) || error_locate(error, "--set");
    if (sound && recipe_check(recipe, error))
        return recipe;
    recipe_free(recipe);
    return NULL;
}

void cli_clear_progress(void)
{
    if (isatty(STDERR_FILENO))
        fputs("\r\033[K", stderr);
}

void cli_show_progress(const char *activity, int permille)
{
    char bar[BAR_WIDTH + 1] = {0};
    memset(bar, '#', (size_t)int_clamp(permille * BAR_WIDTH / 1000, 0, BAR_WIDTH));
    if (isatty(STDERR_FILENO))
        fprintf(stderr, "\r\033[K[%-*s] %3d%% %s", BAR_WIDTH, bar, permille / 10, activity);
}

static bool show_progress(void *context, const Progress *progress)
{
    (void)context;
    cli_show_progress(progress->activity, progress->permille);
    return true;
}

const Observer CLI_OBSERVER = {.report = show_progress};
