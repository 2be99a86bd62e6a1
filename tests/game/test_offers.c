/* Things, shrines, shops and ranks; and that the numbers in each sentence are those of its row. */
#include "support/check.h"

#include "base/memory.h"
#include "base/text.h"
#include "game/builds/builds.h"
#include "game/compare.h"
#include "game/scene.h"
#include "game/view/travel.h"

#include <string.h>

#define A MONSTER_A
#define B MONSTER_B
#define C MONSTER_C

static Rules shipped;

static const Scene THINGS[] = {
    {"potion", FAR_OFF, "ews", {SET_HEALTH(HERO, 5), USE(HERO)}, {MORE(HEALTH, HERO)}},
    {"whetstone", FAR_OFF, "ews", {USE(HERO)}, {MORE(STRENGTH, HERO)}},
    {"heartstone", FAR_OFF, "ews", {USE(HERO)}, {MORE(FULL_HEALTH, HERO)}},
    {"boots", FAR_OFF, "ews", {USE(HERO)}, {MORE(SPEED, HERO)}},
    {"lens", FAR_OFF, "ews", {USE(HERO)}, {LESS(SUSPECTS, A)}},
    {"feather", FAR_OFF, "ews", {USE(HERO)}, {MORE(LIVES, HERO)}},
    {"tonic", FAR_OFF, "ews", {SET_HEALTH(THIRD, 5), USE(HERO)}, {MORE(HEALTH, THIRD)}},
    {"mail", IN_THE_OPEN, "sw", {USE(HERO), ATTACK(A)}, {MORE(HEALTH, HERO)}},
    {"hourglass", FAR_OFF, "ews", {USE(HERO)}, {LEARNS(HERO, "focus")}},
    {"fang", IN_THE_OPEN, "ew", {USE(HERO), ATTACK(A)}, {MORE(HEALTH, HERO)}},
    {"elixir", FAR_OFF, "ews", {USE(HERO)}, {MORE(STRENGTH, HERO), MORE(FULL_HEALTH, HERO)}},
    {"firebomb", FAR_OFF, "ews", {USE(A)}, {LAYS("fire"), GAINS(A, "burning"), GAINS(B, "burning")}},
    {"grenade",
     IN_A_GROUP,
     "ews",
     {USE(A)},
     {LESS(HEALTH, A), LESS(HEALTH, B), LESS(HEALTH, SECOND), SAME(HEALTH, C)}},
    {"oil-jar", FAR_OFF, "ews", {USE(A)}, {LAYS("oil"), GAINS(A, "exposed"), GAINS(B, "exposed")}},
    {"waterskin", FAR_OFF, "ews", {USE(A)}, {LAYS("water"), MORE(ROW, B)}},
    {"frost-vial", FAR_OFF, "ews", {USE(A)}, {LAYS("ice"), GAINS(A, "chilled"), GAINS(B, "chilled")}},
    {"flash-powder", FAR_OFF, "ews", {USE(A)}, {GAINS(A, "dazed"), GAINS(B, "dazed"), LACKS(C, "dazed")}},
    {"gust-scroll", FAR_OFF, "ews", {USE(A)}, {MORE(COLUMN, A)}},
    {"truth-serum", FAR_OFF, "ews", {USE(A)}, {LESS(SUSPECTS, A)}},
    {"haste-draught",
     FAR_OFF,
     "ews",
     {SPEND_ABILITY(HERO), ATTACK(A), USE(HERO)},
     {MORE(ATTACKS, HERO), MORE(MOVES, HERO), LESS(COOLDOWN, HERO)}},
    {"venom-dart", FAR_OFF, "ews", {USE(A)}, {LESS(HEALTH, A), GAINS(A, "poisoned")}},
};

TEST(each_thing_changes_its_scene_as_it_says_and_is_used_up)
{
    for (const Scene *scene = THINGS; scene < THINGS + COUNT_OF(THINGS); scene++) {
        Trial *with = scene_stage(scene->drawing, scene->types, TYPE_ROCK);
        Trial *without = scene_stage(scene->drawing, scene->types, TYPE_ROCK);
        Build *build = &with->game->campaign.build;
        REQUIRE(rules_find_item(&shipped, scene->id, &build->satchel[build->carried_count++], NULL));
        with->game->units[A].is_leader = true;
        REQUIRE_OK(scene_play(with, scene, false), with->error);
        assert_int_equal(build->carried_count, 0);
        scene_play(without, scene, true);
        scene_compare(scene, with, without);
    }
    for (int i = 0; i < shipped.item_count; i++)
        scenes_expect(THINGS, COUNT_OF(THINGS), shipped.items[i].id);
}

enum { GOLD = 500 };

/* A wounded party with gold, and no monsters. The first hero stands before (1, 0). */
static Trial *at_leisure(const char *drawing)
{
    Rules rules = arena_rules();
    rules.party_class_count = shipped.party_class_count;
    rules.rewards = shipped.rewards;
    Trial *trial = trial_with_rules(drawing, &rules);
    trial->game->campaign.gold = GOLD;
    trial->game->campaign.lives = 3;
    for (int hero = 0; hero < trial->game->hero_count; hero++)
        trial->game->units[hero].health -= 5;
    trial_refresh(trial);
    return trial;
}

static void choose(Trial *trial, int card)
{
    REQUIRE_OK(trial_submit(trial, command_choose(card)), trial->error);
}

#define TRADE(name, ...)                                                                                     \
    {                                                                                                        \
        name, .claims = { __VA_ARGS__ }                                                                      \
    }
#define PAYS LESS(GOLD, HERO)
#define CURSES MORE(CURSE, HERO)

/* An id is a shrine and the number of its trade. */
static const Scene TRADES[] = {
    TRADE("blood-altar/1", OFFERS("relic"), LESS(FULL_HEALTH, THIRD)),
    TRADE("blood-altar/2", MORE(STRENGTH, HERO), SAME(STRENGTH, THIRD), LESS(HEALTH, THIRD)),
    TRADE("wishing-well/1", MORE(HEALTH, THIRD), PAYS),
    TRADE("wishing-well/2", MORE(LIVES, HERO), PAYS),
    TRADE("forge/1", MORE(STRENGTH, HERO), LESS(FULL_HEALTH, HERO), SAME(FULL_HEALTH, THIRD)),
    TRADE("forge/2", LEARNS(HERO, "armoured"), PAYS),
    TRADE("sleeping-giant/1", OFFERS("relic"), CURSES),
    TRADE("sleeping-giant/2", MORE(GOLD, HERO), CURSES),
    TRADE("gambler/1", OFFERS("relic"), LESS(LIVES, HERO)),
    TRADE("gambler/2", OFFERS("thing"), PAYS),
    TRADE("library/1", OFFERS("upgrade"), LESS(HEALTH, THIRD)),
    TRADE("library/2", MORE(INSIGHTS, HERO), PAYS),
    TRADE("fountain/1", MORE(FULL_HEALTH, THIRD), CURSES),
    TRADE("fountain/2", MORE(SPEED, HERO), LESS(FULL_HEALTH, HERO)),
    TRADE("reliquary/1", OFFERS("relic"), PAYS),
    TRADE("reliquary/2", OFFERS("relic"), LESS(STRENGTH, HERO)),
    TRADE("beggar/1", OFFERS("upgrade"), PAYS),
    TRADE("beggar/2", MORE(GOLD, HERO), CURSES),
    TRADE("mirror-pool/1", OFFERS("upgrade"), LESS(FULL_HEALTH, THIRD)),
    TRADE("mirror-pool/2", LEARNS(HERO, "riposte"), LESS(FULL_HEALTH, HERO)),
    TRADE("bone-pile/1", OFFERS("thing"), MORE(GOLD, HERO), LESS(HEALTH, THIRD)),
    TRADE("bone-pile/2", MORE(FULL_HEALTH, THIRD), PAYS),
    TRADE("ferryman/1", MORE(LIVES, HERO), LESS(FULL_HEALTH, THIRD)),
    TRADE("ferryman/2", MORE(GOLD, HERO), LESS(LIVES, HERO)),
};

static Trial *at_shrine(int shrine)
{
    Trial *trial = at_leisure("1 . . .+O\n2 3 . . #\n");
    trial->run->rules.shrines[0] = shipped.shrines[shrine];
    trial->run->rules.shrine_count = 1;
    arena_lay(trial, 1, 0, "shrine");
    trial_move(trial, HERO, 1, 0);
    assert_int_equal(trial->view.offer.kind, OFFER_SHRINE);
    return trial;
}

TEST(each_trade_gives_and_costs_what_it_says_and_a_shrine_answers_once)
{
    for (int i = 0; i < shipped.shrine_count * (MOST_CARDS - 1); i++) {
        int shrine = i / (MOST_CARDS - 1);
        int card = 1 + i % (MOST_CARDS - 1);
        if (card > shipped.shrines[shrine].trade_count)
            continue;
        char id[2 * RULES_ID_SIZE];
        text_print(id, sizeof id, "%s/%d", shipped.shrines[shrine].id, card);
        scenes_expect(TRADES, COUNT_OF(TRADES), id);
        const Scene *scene = TRADES;
        while (strcmp(scene->id, id) != 0)
            scene++;
        Trial *with = at_shrine(shrine);
        Trial *without = at_shrine(shrine);
        choose(with, card);
        choose(without, 0);
        assert_terrain(with, 1, 0, "shrine-spent");
        scene_compare(scene, with, without);
    }
}

TEST(no_trade_takes_the_last_life_or_fells_a_hero)
{
    for (int i = 0; i < shipped.shrine_count * (MOST_CARDS - 1); i++) {
        Trial *trial = at_shrine(i / (MOST_CARDS - 1));
        trial->game->campaign.lives = 1;
        for (int hero = 0; hero < trial->game->hero_count; hero++)
            trial->game->units[hero].health = trial->game->units[hero].stats.health = 1;
        trial_submit(trial, command_choose(1 + i % (MOST_CARDS - 1)));
        assert_true(trial->game->campaign.lives >= 1 && trial_count(trial, EVENT_DEATH) == 0);
        trial_free(trial);
    }
}

static void visit_shop(Trial *trial)
{
    trial_end_turn(trial);
    trial_move(trial, HERO, 1, 0);
    assert_int_equal(trial->view.offer.kind, OFFER_SHOP);
}

TEST(a_shop_asks_first_and_keeps_its_stock_between_visits)
{
    Trial *trial = at_leisure("1 S . .+O\n2 3 . . #\n");
    const Campaign *campaign = &trial->game->campaign;
    visit_shop(trial);
    PartyOffer stock = trial->view.offer;
    assert_true(stock.card_count == MOST_CARDS && stock.cards[MOST_CARDS - 1].kind == CARD_RELIC);
    assert_true(campaign->gold == GOLD && campaign->build.carried_count == 0);
    assert_false(trial_submit(trial, (Command){.kind = COMMAND_END_TURN}));
    for (int card = 0; card < MOST_CARDS; card++) {
        choose(trial, 0);
        /* What the party has would change a new draw. */
        for (int relic = card; relic < shipped.relic_count; relic += 7)
            if (relic != stock.cards[MOST_CARDS - 1].what)
                party_hold_relic(trial->game, relic);
        visit_shop(trial);
        assert_same_offer(&trial->view.offer, &stock);
        int gold = campaign->gold;
        trial->game->campaign.lives = 3;
        choose(trial, card + 1);
        assert_int_equal(gold - campaign->gold, stock.cards[card].price);
        stock.cards[card].is_sold = true;
        assert_false(trial_submit(trial, command_choose(card + 1)));
        assert_string_equal(trial->error.message, "That is sold.");
    }
    assert_true(campaign->build.carried_count == 2 &&
                build_has_relic(&campaign->build, stock.cards[MOST_CARDS - 1].what));
    trial_free(trial);
}

TEST(a_shop_sells_nothing_without_gold_and_no_thing_into_a_full_satchel)
{
    Trial *trial = at_leisure("1 S . .+O\n2 3 . . #\n");
    Campaign *campaign = &trial->game->campaign;
    visit_shop(trial);
    campaign->gold = shipped.rewards.thing_price - 1;
    assert_false(trial_submit(trial, command_choose(1)));
    assert_contains(trial->error.message, "gold, and the party has");
    campaign->gold = GOLD;
    campaign->build.carried_count = shipped.rewards.satchel;
    assert_false(trial_submit(trial, command_choose(1)));
    assert_string_equal(trial->error.message, "The satchel is full.");
    assert_false(trial_submit(trial, command_choose(MOST_CARDS + 1)) ||
                 trial_submit(trial, command_choose(-1)));
    assert_int_equal(campaign->gold, GOLD);
    choose(trial, MOST_CARDS);
    assert_int_equal(campaign->build.relic_count, 1);
    trial_free(trial);
}

TEST(a_shop_in_a_doorway_lets_the_party_through_and_sells_nothing_unasked)
{
    Trial *trial = at_leisure("1 . .+S . .+O\n2 3 .|. . . #\n");
    for (int room = 0; room < trial->game->plan->room_count; room++)
        trial->game->rooms[room].known = true;
    trial->game->pickups[trial->game->pickup_at[3]].believed = true;
    trial_refresh(trial);
    Travel travel = {0};
    for (int i = 0; i < 40 && !view_unit_at(&trial->view, (Point){5, 1}); i++) {
        Command command = command_choose(0);
        travel_begin(&travel, &trial->view, TRAVEL_PARTY, HERO, (Goal){GOAL_NONE, {5, 1}, .hero = NOBODY});
        REQUIRE(trial->view.offer.kind == OFFER_SHOP ||
                travel_next(&travel, &trial->view, &command) == TRAVEL_GOING);
        REQUIRE_OK(trial_submit(trial, command), trial->error);
    }
    assert_true(view_unit_at(&trial->view, (Point){5, 1}) && trial->view.campaign.gold == GOLD);
    travel_free(&travel);
    trial_free(trial);
}

TEST(a_thing_on_the_floor_waits_until_the_satchel_has_room)
{
    Trial *trial = at_leisure("1 w . .+O\n2 3 . . #\n");
    Build *build = &trial->game->campaign.build;
    int strength = trial->game->units[HERO].stats.strength;
    for (; build->carried_count < shipped.rewards.satchel; build->carried_count++)
        REQUIRE(rules_find_item(&shipped, "potion", &build->satchel[build->carried_count], NULL));
    trial_move(trial, HERO, 1, 0);
    assert_non_null(view_pickup_at(&trial->view, (Point){1, 0}));
    REQUIRE(trial_submit(trial, command_use(HERO, 0, (Point){1, 0})));
    assert_string_equal(shipped.items[build->satchel[shipped.rewards.satchel - 1]].id, "whetstone");
    assert_int_equal(trial->game->units[HERO].stats.strength, strength);
    trial_free(trial);
}

TEST(a_locked_relic_is_never_offered)
{
    Trial *trial = at_leisure("1 . . .+O\n2 3 . . #\n");
    trial->game->campaign.build.draft.locked = ~UINT64_C(6);
    for (trial->game->offers_made = 0; trial->game->offers_made < 50; trial->game->offers_made++) {
        PartyOffer offer = cards_draw_reward(trial->game, OFFER_RELIC);
        assert_true(offer.card_count > 0);
        for (int i = 0; i < offer.card_count; i++)
            assert_in_range(offer.cards[i].what, 1, 2);
    }
    trial_free(trial);
}

static bool has_any(const Traits *traits)
{
    return amounts_next(traits->of, MOST_TRAITS, 0) < MOST_TRAITS;
}

TEST(each_rank_makes_a_rule_harder_than_the_rank_below)
{
    for (int rank = 1; rank <= shipped.rank_count; rank++) {
        Rules below = shipped;
        Rules rules = shipped;
        rules_apply_rank(&below, rank - 1);
        rules_apply_rank(&rules, rank);
        const BandRules *was = &below.warbands;
        const BandRules *is = &rules.warbands;
        const Rank *row = &shipped.ranks[rank - 1];
        bool is_larger = true;
        for (int i = 0; i < is->size_count; i++)
            is_larger &= is->sizes[i] > was->sizes[i];
        int harder = (is->recovery < was->recovery) + (is->fury_turn < was->fury_turn) +
                     (is->counter > was->counter) + (is->parting > was->parting) +
                     (is->hard.lives < was->hard.lives) + is_larger +
                     (is->hardship.hides_leaders > was->hardship.hides_leaders) +
                     (is->hardship.called != was->hardship.called) + has_any(&row->hardship.leader_traits) +
                     has_any(&row->hardship.boss_traits);
        Error which;
        error_set(&which, "rank %d", rank);
        REQUIRE_OK(harder >= 1, which);
        REQUIRE_OK(!strstr(row->about, "twice as much") || is->parting == 2 * was->parting, which);
        REQUIRE_OK(!strstr(row->about, "third turn") || is->fury_turn == 3, which);
        REQUIRE_OK(!strstr(row->about, "second turn") || is->fury_turn == 2, which);
        REQUIRE_OK(!strstr(row->about, "full strength") || is->counter == 100, which);
    }
}

TEST(hardships_reach_leaders_bosses_and_calls)
{
    Rules rules = arena_rules();
    rules.warbands.hardship = (Hardship){.hides_leaders = true, .called = STATUS_SCORCHED + 1};
    rules.warbands.hardship.leader_traits.of[TRAIT_ARMOURED] = 1;
    rules.warbands.hardship.boss_traits.of[TRAIT_RAGE] = 2;
    for (int has_boss = 0; has_boss < 2; has_boss++) {
        Trial *trial = arena_with_rules(has_boss ? "1 B . .\n2 3 . r\n" : "1 g . .\n2 3 . r\n", "RP", &rules);
        assert_true(trial_monster(trial, 0)->is_leader != trial_monster(trial, 1)->is_leader);
        for (int i = 0; i < 2; i++) {
            const Unit *monster = trial_monster(trial, i);
            assert_int_equal(monster->traits.of[TRAIT_ARMOURED], monster->is_leader && !has_boss);
            assert_int_equal(monster->traits.of[TRAIT_RAGE], 2 * (has_boss && i == 0));
            assert_true(monster->has_no_tell || !monster->is_leader);
        }
        REQUIRE(scene_play(trial, &(Scene){"call", .steps = {RIGHT_CALL(A)}}, false));
        assert_true(trial_monster(trial, 0)->statuses.of[STATUS_SCORCHED] &&
                    !trial_monster(trial, 0)->statuses.of[STATUS_DAZED]);
        trial_free(trial);
    }
}

/* Numbers up to TOP_DATA_STAT that a row holds. */
typedef struct {
    bool has[TOP_DATA_STAT + 1];
} Numbers;

static void note_effects(Numbers *numbers, Effects effects)
{
    for (const Effect *effect = effects.list; effect < effects.list + effects.count; effect++)
        numbers->has[effect->amount] = numbers->has[effect->adds.health] =
            numbers->has[effect->adds.strength] = numbers->has[effect->adds.speed] = true;
}

static Numbers numbers_of(const Passive *passive, const Traits *traits, const Ability *ability)
{
    Numbers numbers = {{false}};
    for (int i = 0; passive && i < passive->reaction_count; i++)
        note_effects(&numbers, reaction_effects(&passive->reactions[i]));
    for (int i = 0; traits && i < MOST_TRAITS; i++)
        numbers.has[traits->of[i]] = true;
    if (ability && ability->kind) {
        numbers.has[ability->power] = true;
        note_effects(&numbers, ability_effects(ability_kind(&shipped, ability)));
    }
    return numbers;
}

static void check_sentence(const Numbers *numbers, const char *sentence)
{
    for (char *rest = strpbrk(sentence, "0123456789"); rest; rest = strpbrk(rest, "0123456789")) {
        long number = strtol(rest, &rest, 10);
        Error failure;
        error_set(&failure, "its row has no %ld: %s", number, sentence);
        REQUIRE_OK(number <= TOP_DATA_STAT && numbers->has[number], failure);
    }
}

static void check_class(const PartyClass *class)
{
    Numbers numbers = numbers_of(NULL, &class->traits, NULL);
    check_sentence(&numbers, class->about);
    for (const Upgrade *upgrade = class->upgrades; upgrade < class->upgrades + class->upgrade_count;
         upgrade++) {
        numbers = numbers_of(&upgrade->passive, &upgrade->traits, &upgrade->ability);
        check_sentence(&numbers, upgrade->passive.about);
    }
}

TEST(every_number_in_a_sentence_is_one_of_its_row)
{
    for (const Relic *relic = shipped.relics; relic < shipped.relics + shipped.relic_count; relic++) {
        Numbers numbers = numbers_of(&relic->passive, &relic->traits, NULL);
        note_effects(&numbers, (Effects){relic->effects, relic->effect_count});
        check_sentence(&numbers, relic->passive.about);
        check_sentence(&numbers, relic->cost);
    }
    for (int i = 0; i < shipped.party_class_count; i++)
        check_class(&shipped.party_classes[i]);
    for (const Item *item = shipped.items; item < shipped.items + shipped.item_count; item++) {
        Numbers numbers = {{false}};
        ItemEffects room;
        note_effects(&numbers, item_effects(item, &room));
        check_sentence(&numbers, item->about);
    }
    for (const Shrine *shrine = shipped.shrines; shrine < shipped.shrines + shipped.shrine_count; shrine++) {
        for (const Trade *trade = shrine->trades; trade < shrine->trades + shrine->trade_count; trade++) {
            Numbers numbers = {{false}};
            note_effects(&numbers, (Effects){trade->effects, trade->effect_count});
            check_sentence(&numbers, trade->gain);
            check_sentence(&numbers, trade->cost);
        }
    }
}

int main(void)
{
    if (!rules_load(shipped_data(), &shipped, NULL))
        return 1;
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_thing_changes_its_scene_as_it_says_and_is_used_up),
        cmocka_unit_test(each_trade_gives_and_costs_what_it_says_and_a_shrine_answers_once),
        cmocka_unit_test(no_trade_takes_the_last_life_or_fells_a_hero),
        cmocka_unit_test(a_shop_asks_first_and_keeps_its_stock_between_visits),
        cmocka_unit_test(a_shop_sells_nothing_without_gold_and_no_thing_into_a_full_satchel),
        cmocka_unit_test(a_shop_in_a_doorway_lets_the_party_through_and_sells_nothing_unasked),
        cmocka_unit_test(a_thing_on_the_floor_waits_until_the_satchel_has_room),
        cmocka_unit_test(a_locked_relic_is_never_offered),
        cmocka_unit_test(each_rank_makes_a_rule_harder_than_the_rank_below),
        cmocka_unit_test(hardships_reach_leaders_bosses_and_calls),
        cmocka_unit_test(every_number_in_a_sentence_is_one_of_its_row),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
