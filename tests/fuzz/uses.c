#include "fuzz/uses.h"

#include "bot/bot.h"
#include "game/game.h"
#include "gen/generate.h"
#include "level/formats/level_json.h"
#include "level/formats/level_text.h"
#include "record/save.h"
#include "workbench/shown_level.h"

#include <stdio.h>
#include <stdlib.h>

enum { MOST_COMMANDS = 16, MOST_REPORTS = 12, SEED = 1 };

void promise_broken(const char *condition, const Error *error)
{
    fprintf(stderr, "A promise is broken: %s: %s\n", condition, error->message);
    abort();
}

static void play(Run *run)
{
    Bot *bot = bot_new(bot_style(PERSONA_TACTICIAN), SEED);
    View view = {0};
    Events events = {0};
    for (int i = 0; i < MOST_COMMANDS && run->game->outcome == OUTCOME_PLAYING; i++) {
        view_update(&view, run->game);
        run_submit(run, bot_choose(bot, &view), &events, NULL);
    }
    run_submit(run, (Command){.kind = COMMAND_UNDO}, &events, NULL);
    run_submit(run, (Command){.kind = COMMAND_END_TURN}, &events, NULL);
    if (run->game->outcome == OUTCOME_DESCENDING && run_can_go_on(run)) {
        Descent descent = descent_offer(run->game);
        view_update(&view, run->game);
        DescentChoice choice = bot_descend(bot, &view, &descent);
        run_descend(run, &choice);
    }
    events_free(&events);
    view_free(&view);
    bot_free(bot);
}

void use_run(Run *run)
{
    if (run && run->game)
        play(run);
    if (run && (!run->game || run_can_go_on(run))) {
        Error error = {{0}};
        RunLabel label = {0};
        cJSON *save = save_to_json(run, &label);
        Run *continued = save_from_json(save, &label, &error);
        PROMISED(continued, error);
        run_free(continued);
        cJSON_Delete(save);
    }
    run_free(run);
}

static void write_and_read(const Level *level)
{
    Error error = {{0}};
    cJSON *written = level_to_json(level);
    char *page = json_print_page(written);
    cJSON *parsed = json_parse(page, &error);
    Level *again = parsed ? level_from_json(parsed, &error) : NULL;
    PROMISED(again, error);
    level_free(again);
    cJSON_Delete(parsed);
    free(page);
    cJSON_Delete(written);
}

void use_level(Level *level, const Rules *rules)
{
    if (!level)
        return;
    write_and_read(level);
    ShownLevel *shown = shown_level_new(level, rules, SEED, 1);
    if (shown->fault_count == 0) {
        cJSON *measurements = cJSON_CreateObject();
        metrics_write(&shown->metrics, measurements);
        cJSON_Delete(measurements);
        free(level_to_text(level));
        Campaign campaign = campaign_new(rules, SEED, MODE_CAMPAIGN, DIFFICULTY_NORMAL);
        Run *run = run_new(rules, &campaign);
        run_begin_floor(run, level_clone(level), NULL);
        use_run(run);
    }
    shown_level_free(shown);
    level_free(level);
}

static bool count_report(void *context, const Progress *progress)
{
    (void)progress;
    int *reports = context;
    return ++*reports <= MOST_REPORTS;
}

void use_recipe(Recipe *recipe)
{
    if (!recipe)
        return;
    free(recipe_describe(recipe));
    cJSON_Delete(recipe_to_json(recipe));
    int reports = 0;
    level_free(generate(recipe, SEED, 2, &(Observer){.report = count_report, .context = &reports}, NULL));
    recipe_free(recipe);
}
