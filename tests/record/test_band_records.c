/* Saves, logs and replays of fights against warbands. */
#include "support/check.h"

#include "director/band_play.h"
#include "game/compare.h"
#include "game/reenact.h"
#include "game/rules/rules_file.h"
#include "game/view/preview.h"
#include "record/event_json.h"
#include "record/save.h"
#include "record/snapshot.h"

#include <string.h>

static int floors = QUICK_BAND_FLOORS;
static const RunLabel LABEL = {"one", .recipe = ""};
static int saves, saved_offers;

static void save_gives_the_same_game(const Moment *before, Trial *after, Random *random)
{
    bool is_eventful = trial_count(after, EVENT_PHASE) || trial_count(after, EVENT_SPAWN) ||
                       trial_count(after, EVENT_AIM_LOST) || trial_count(after, EVENT_RISE) ||
                       after->game->offer.kind != OFFER_NONE;
    if (!before->was_legal || after->game->outcome != OUTCOME_PLAYING ||
        random_below(random, is_eventful ? 2 : 25))
        return;
    char *text = save_to_text(after->run, &LABEL);
    Error error;
    cJSON *document = json_parse(text, &error);
    RunLabel label;
    Run *run = save_from_json(document, &label, &error);
    REQUIRE_OK(run, error);
    assert_same_game(run->game, after->game);
    EXPECT(snapshot_hash(run->game) == snapshot_hash(after->game));
    saved_offers += run->game->offer.kind != OFFER_NONE;
    cJSON *rules = rules_to_json(&run->rules);
    EXPECT(cJSON_Compare(rules, cJSON_GetObjectItem(document, "rules"), true));
    EXPECT(run->rules.warbands.fury_turn == after->run->rules.warbands.fury_turn);
    cJSON_Delete(rules);
    saves += game_in_fight(run->game);
    run_free(run);
    cJSON_Delete(document);
    free(text);
}

TEST(a_save_restores_any_moment_of_a_fight)
{
    band_play(floors, save_gives_the_same_game);
    assert_true(saves > 5 * floors && saved_offers > floors);
}

static int count_numbers(cJSON *value, int wanted, cJSON **found)
{
    int count = cJSON_IsNumber(value) || cJSON_IsBool(value);
    *found = count && wanted == 0 ? value : *found;
    for (cJSON *child = value->child; child; child = child->next)
        count += count_numbers(child, wanted - count, found);
    return count;
}

/* Changes a number or a flag of the fight, the build or the offer, or of a unit that is in it. */
static void damage(cJSON *state, const View *view, Random *random)
{
    int unit = view->units[random_below(random, view->unit_count)].id;
    cJSON *part = random_below(random, 3)   ? cJSON_GetArrayItem(cJSON_GetObjectItem(state, "units"), unit)
                  : random_below(random, 4) ? cJSON_GetObjectItem(state, "fight")
                                            : cJSON_GetObjectItem(state, "rooms");
    cJSON *build = cJSON_GetObjectItem(cJSON_GetObjectItem(state, "campaign"), "build");
    if (view->offer.kind != OFFER_NONE && random_below(random, 2))
        part = cJSON_GetObjectItem(state, random_below(random, 4) ? "offer" : "pickups");
    else if (!part || random_below(random, 4) == 0)
        part = build;
    cJSON *value = NULL;
    if (!part || !count_numbers(part, -1, &value))
        return;
    count_numbers(part, random_below(random, count_numbers(part, -1, &value)), &value);
    REQUIRE(value);
    if (cJSON_IsBool(value))
        value->type ^= cJSON_True | cJSON_False;
    else
        cJSON_SetNumberHelper(value,
                              random_below(random, 2) ? random_below(random, 4) : random_below(random, 48));
}

static int refused, played;

static void damaged_save_is_refused_or_plays(const Moment *before, Trial *after, Random *random)
{
    bool has_offer = after->game->offer.kind != OFFER_NONE;
    if (!before->was_legal || after->game->outcome != OUTCOME_PLAYING ||
        (!has_offer && (!game_in_fight(after->game) || random_below(random, 6))))
        return;
    cJSON *state = snapshot_take(after->game);
    for (int i = random_below(random, 3); i >= 0; i--)
        damage(state, &after->view, random);
    Game *game = game_clone(after->game);
    Error error = {""};
    bool is_read = snapshot_restore(game, state, &error);
    EXPECT(is_read || error.message[0]);
    refused += !is_read;
    played += is_read;
    View view = {0};
    Events events = {0};
    for (int i = 0; is_read && i < 30 && game->outcome == OUTCOME_PLAYING; i++) {
        view_update(&view, game);
        Command command = band_random_command(&view, random);
        Preview preview;
        if (i % 10 == 0)
            view_preview_reply(&view, &command, &preview);
        game_submit(game, command, &events, NULL);
    }
    events_free(&events);
    view_free(&view);
    game_free(game);
    cJSON_Delete(state);
}

TEST(a_damaged_fight_is_refused_with_a_reason_or_can_be_played)
{
    band_play(floors, damaged_save_is_refused_or_plays);
    assert_true(refused > floors && played > floors);
}

/* The events as a reader of the log gets them. */
static Events through_the_log(const Rules *rules, const Events *events)
{
    Vocabulary ids;
    rules_vocabulary(rules, &ids);
    Events logged = {0};
    for (const Event *event = events->items; event < events->items + events->count; event++) {
        if (!event_is_logged(event))
            continue;
        cJSON *line = event_write(&ids, event, cJSON_CreateObject());
        Event read;
        Error error;
        REQUIRE_OK(event_read(&ids, line, &read, &error), error);
        EXPECT(event_is_same(event, &read));
        bool is_heros_strike = event->kind == EVENT_STRIKE && event->unit < LEVEL_USUAL_PARTY;
        EXPECT(cJSON_HasObjectItem(line, "suspected") == is_heros_strike);
        EXPECT(cJSON_HasObjectItem(line, "monsters") == (event->kind == EVENT_FIGHT_BEGINS));
        events_add(&logged, read);
        cJSON_Delete(line);
    }
    return logged;
}

static void compare_builds(const View *acted, const View *real)
{
    const Build *one = &acted->campaign.build;
    const Build *other = &real->campaign.build;
    EXPECT(one->relic_count == other->relic_count && one->carried_count == other->carried_count);
    for (int i = 0; i < one->relic_count; i++)
        EXPECT(one->relics[i].relic == other->relics[i].relic &&
               one->relics[i].uses == other->relics[i].uses);
    EXPECT(memcmp(one->satchel, other->satchel, one->carried_count * sizeof *one->satchel) == 0);
    EXPECT(one->curse == other->curse && one->fights_won == other->fights_won);
    EXPECT(one->right_calls == other->right_calls && one->wrong_calls == other->wrong_calls);
    assert_same_offer(&acted->offer, &real->offer);
    EXPECT(acted->pickup_count == real->pickup_count);
    for (int i = 0; i < real->hero_count; i++) {
        const UnitView *hero = &acted->units[i];
        EXPECT(hero->upgrades == real->units[i].upgrades && hero->perks == real->units[i].perks);
        EXPECT(hero->has_used_ability == real->units[i].has_used_ability);
        EXPECT(hero->stats.speed == real->units[i].stats.speed);
        EXPECT(memcmp(&hero->traits, &real->units[i].traits, sizeof hero->traits) == 0);
    }
}

static void compare_boards(const View *acted, const View *real)
{
    EXPECT(acted->outcome == real->outcome && acted->turn == real->turn &&
           acted->unit_count == real->unit_count);
    EXPECT(acted->campaign.lives == real->campaign.lives && acted->campaign.gold == real->campaign.gold);
    for (int tile = 0; tile < real->width * real->height; tile++)
        EXPECT(acted->tiles[tile].terrain == real->tiles[tile].terrain &&
               acted->tiles[tile].sight == real->tiles[tile].sight);
    if (real->outcome != OUTCOME_PLAYING)
        return;
    compare_builds(acted, real);
    EXPECT(acted->fight.turn == real->fight.turn && acted->fight.aim == real->fight.aim);
    EXPECT(acted->fight.turns_left == real->fight.turns_left);
    assert_memory_equal(acted->fight.clues.banner, real->fight.clues.banner, sizeof real->fight.clues.banner);
    for (int i = 0; i < real->unit_count; i++) {
        const UnitView *one = &acted->units[i];
        const UnitView *other = &real->units[i];
        EXPECT(one->id == other->id && point_equal(one->at, other->at) && one->health == other->health);
        EXPECT(one->stats.health == other->stats.health && one->stats.strength == other->stats.strength);
        EXPECT(one->types == other->types || real->campaign.difficulty == DIFFICULTY_EASY);
        EXPECT(one->phase == other->phase && one->tell == other->tell && one->falls == other->falls);
        assert_same_intent(&one->intent, &other->intent);
        EXPECT(one->marked_count == other->marked_count &&
               memcmp(one->marked, other->marked, one->marked_count * sizeof *one->marked) == 0);
    }
}

/* It follows the real game from its first moment, and is never put right. */
static Game *acted;

static void events_alone_give_the_board(const Moment *before, Trial *after, Random *random)
{
    (void)random;
    if (before->is_first) {
        game_free(acted);
        acted = game_clone(before->game);
    }
    if (!before->was_legal)
        return;
    Events logged = through_the_log(after->game->rules, &after->events);
    Events shown = {0};
    EXPECT(game_reenact(acted, logged.items, logged.count, &shown));
    int count = 0;
    for (int i = 0; i < shown.count; i++)
        count += event_is_logged(&shown.items[i]);
    EXPECT(count == logged.count);
    View view = {0};
    view_update(&view, acted);
    compare_boards(&view, &after->view);
    view_free(&view);
    events_free(&shown);
    events_free(&logged);
}

TEST(logged_events_alone_show_the_same_board_intents_and_terrain)
{
    band_play(floors, events_alone_give_the_board);
    game_free(acted);
}

/* An argument is the number of floors. */
int main(int count, char **arguments)
{
    if (count > 1)
        floors = (int)strtol(arguments[1], NULL, 10);
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_save_restores_any_moment_of_a_fight),
        cmocka_unit_test(a_damaged_fight_is_refused_with_a_reason_or_can_be_played),
        cmocka_unit_test(logged_events_alone_show_the_same_board_intents_and_terrain),
    };
    int failures = cmocka_run_group_tests(tests, NULL, NULL);
    band_floors_free();
    return failures;
}
