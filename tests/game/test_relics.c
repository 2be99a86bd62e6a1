/* Every shipped relic does what its sentence says. */
#include "support/check.h"

#include "base/memory.h"
#include "game/builds/builds.h"
#include "game/scene.h"

#define A MONSTER_A
#define B MONSTER_B
#define WOUND_HERO SET_HEALTH(HERO, 10)

/* A scene whose first claim is of no difference shows that a condition matters. */
static const Scene SCENES[] = {
    {"ember-seal", IN_THE_OPEN, "ew", {RIGHT_CALL(A)}, {LAYS("fire"), GAINS(A, "burning")}},
    {"ember-seal", IN_THE_OPEN, "ew", {ATTACK(A)}, {LACKS(A, "burning")}},
    {"salamander-skin",
     "1 F . . r\n2 3 . . g\n",
     "we",
     {WOUND_HERO, WALK(1, 1)},
     {MORE(HEALTH, HERO), LAYS("ash")}},
    {"salamander-skin", IN_THE_OPEN, "we", {ATTACK(A)}, {GAINS(A, "burning")}},
    {"ash-cloak", "1 F . . r\n2 3 . . g\n", "we", {WALK(1, 1), END_TURN}, {MORE(HEALTH, HERO)}},
    {"ash-cloak", IN_A_GROUP, "wes", {SET_HEALTH(A, 1), ATTACK(A)}, {GAINS(B, "burning")}},
    {"bellows", IN_THE_OPEN, "ew", {SET_STATUS(A, "burning"), ATTACK(A)}, {LESS(HEALTH, A)}},
    {"bellows", IN_THE_OPEN, "ew", {ATTACK(A)}, {SAME(HEALTH, A)}},
    {"tinderbox", IN_A_CORNER, "we", {ATTACK(A)}, {GAINS(A, "burning")}},
    {"tinderbox", IN_THE_OPEN, "we", {ATTACK(A)}, {LACKS(A, "burning")}},
    {"pyre-urn",
     IN_A_GROUP,
     "wes",
     {SET_HEALTH(A, 1), SET_STATUS(A, "burning"), ATTACK(A)},
     {LESS(HEALTH, B), GAINS(B, "burning"), SAME(HEALTH, MONSTER_C)}},
    {"pyre-urn", IN_A_GROUP, "wes", {SET_HEALTH(A, 1), ATTACK(A)}, {SAME(HEALTH, B)}},
    {"leaky-lamp", IN_THE_OPEN, "we", {END_TURN}, {LAYS("oil")}},
    {"leaky-lamp", IN_THE_OPEN, "we", {{0}}, {GAINS(A, "exposed"), GAINS(B, "exposed")}},
    {"branding-iron", IN_THE_OPEN, "sw", {ATTACK(A)}, {GAINS(A, "burning")}},
    {"branding-iron", IN_THE_OPEN, "ew", {ATTACK(A)}, {LACKS(A, "burning")}},
    {"rain-stick", IN_THE_OPEN, "we", {{0}}, {LAYS("water"), GAINS(A, "chilled"), GAINS(B, "chilled")}},
    {"storm-rod",
     IN_A_GROUP,
     "ews",
     {LAY(A, "water"), LAY(MONSTER_C, "water"), ATTACK(A)},
     {LESS(HEALTH, A), LESS(HEALTH, MONSTER_C), SAME(HEALTH, B)}},
    {"storm-rod", IN_THE_OPEN, "ew", {ATTACK(A)}, {SAME(HEALTH, A), SAME(HEALTH, B)}},
    {"frost-charm", IN_THE_OPEN, "we", {ATTACK(A)}, {GAINS(A, "chilled")}},
    {"frost-charm", IN_THE_OPEN, "ew", {LAY(A, "water"), ATTACK(A)}, {GAINS(A, "chilled")}},
    {"glacier-shard", IN_THE_OPEN, "we", {ATTACK(A)}, {LAYS("ice"), MORE(COLUMN, A)}},
    {"glacier-shard", "1 r . .\n2 3 . g\n", "we", {ATTACK(A)}, {LESS(HEALTH, A)}},
    {"river-stone", "1 W . . r\n2 3 . . g\n", "we", {WALK(1, 1)}, {MORE(MOVES, HERO)}},
    {"river-stone", "1 W W W . r\n2 3 W W . g\n", "we", {WALK(4, 1)}, {MORE(COLUMN, HERO)}},
    {"river-stone", IN_THE_OPEN, "we", {WOUND_HERO, LAY(HERO, "ice"), END_TURN}, {MORE(HEALTH, HERO)}},
    {"river-stone", IN_THE_OPEN, "we", {WOUND_HERO, END_TURN}, {SAME(HEALTH, HERO)}},
    {"icicle", IN_THE_OPEN, "ew", {SET_STATUS(A, "chilled"), ATTACK(A)}, {LESS(HEALTH, A)}},
    {"icicle", IN_THE_OPEN, "ew", {ATTACK(A)}, {SAME(HEALTH, A)}},
    {"tide-horn", IN_THE_OPEN, "we", {ATTACK(A)}, {LAYS("water"), GAINS(A, "chilled")}},
    {"iron-knuckles", IN_A_CORNER, "we", {ABILITY(A)}, {LESS(HEALTH, A)}},
    {"ram-horn", IN_THE_OPEN, "we", {ATTACK(A)}, {MORE(COLUMN, A)}},
    {"crowbar", "1 B . . .\n2 3 . . g\n", "we", {ATTACK(A)}, {MORE(COLUMN, A)}},
    {"crowbar", IN_A_CORNER, "we", {ABILITY(A)}, {LESS(HEALTH, A)}},
    {"cracked-bell", IN_A_CORNER, "ew", {ABILITY(A), ATTACK(A)}, {GAINS(A, "exposed"), LESS(HEALTH, A)}},
    {"domino", IN_A_CORNER, "we", {ABILITY(A)}, {LESS(HEALTH, B), SAME(HEALTH, HERO)}},
    {"spurs", IN_THE_OPEN, "we", {ATTACK(A)}, {MORE(MOVES, HERO)}},
    {"spurs", IN_A_CORNER, "we", {WALK(2, 1)}, {MORE(HEALTH, HERO)}},
    {"pendulum", IN_A_CORNER, "we", {SPEND_ABILITY(HERO), ATTACK(A)}, {LESS(COOLDOWN, HERO)}},
    {"oracle-bone", IN_THE_OPEN, "ew", {RIGHT_CALL(A)}, {MORE(ATTACKS, HERO)}},
    {"oracle-bone", IN_THE_OPEN, "ew", {WRONG_CALL(A)}, {SAME(ATTACKS, HERO)}},
    {"tithe-bowl", IN_THE_OPEN, "ew", {RIGHT_CALL(A)}, {MORE(GOLD, HERO)}},
    {"laurel", IN_THE_OPEN, "ew", {SET_HEALTH(THIRD, 10), RIGHT_CALL(A)}, {MORE(HEALTH, THIRD)}},
    {"gavel", IN_THE_OPEN, "ew", {RIGHT_CALL(A)}, {GAINS(A, "exposed")}},
    {"loaded-die", IN_A_GROUP, "ews", {WRONG_CALL(A)}, {MORE(HEALTH, HERO)}},
    {"spyglass", IN_THE_OPEN, "we", {{0}}, {LESS(SUSPECTS, A)}},
    {"blindfold", IN_THE_OPEN, "ew", {ATTACK(A)}, {LESS(HEALTH, A), LESS(FULL_HEALTH, THIRD)}},
    {"blindfold", IN_THE_OPEN, "ee", {ATTACK(A)}, {SAME(HEALTH, A)}},
    {"twin-mirror", IN_A_GROUP, "ews", {ATTACK(A)}, {LESS(SUSPECTS, B)}},
    {"twin-mirror", IN_A_GROUP, "wes", {ATTACK(A)}, {SAME(SUSPECTS, B)}},
    {"tuning-fork", "1 B . . .\n2 3 . . g\n", "ew", {ATTACK(A)}, {MORE(COLUMN, A)}},
    {"kin-blood", IN_THE_OPEN, "ew", {WOUND_HERO, ATTACK(A)}, {MORE(HEALTH, HERO)}},
    {"spirit-level", IN_THE_OPEN, "ew", {ATTACK(A)}, {LESS(HEALTH, A)}},
    {"spirit-level", IN_THE_OPEN, "sw", {ATTACK(A)}, {SAME(HEALTH, A)}},
    {"echo-shell",
     IN_THE_OPEN,
     "ew",
     {ATTACK(A)},
     {MORE(HEALTH, HERO), GAINS(A, "staggered"), GAINS(A, "chilled")}},
    {"yoke", IN_THE_OPEN, "ew", {SPEND_ABILITY(THIRD), ATTACK(A)}, {LESS(COOLDOWN, THIRD)}},
    {"martyrs-candle",
     IN_THE_OPEN,
     "we",
     {WOUND_HERO, FELL(SECOND)},
     {MORE(HEALTH, HERO), GAINS(THIRD, "shielded"), SAME(HEALTH, SECOND)}},
    {"last-breath", IN_THE_OPEN, "we", {FELL(SECOND)}, {LESS(HEALTH, A), LESS(HEALTH, B)}},
    {"scar-needle",
     IN_THE_OPEN,
     "we",
     {FELL(SECOND), FELL(A), FELL(B), END_TURN},
     {MORE(STRENGTH, SECOND), MORE(FULL_HEALTH, SECOND), SAME(STRENGTH, HERO)}},
    {"blood-pact", IN_THE_OPEN, "we", {{0}}, {MORE(STRENGTH, THIRD), LESS(LIVES, HERO)}},
    {"grave-coin", IN_THE_OPEN, "we", {{0}}, {MORE(LIVES, HERO), LESS(FULL_HEALTH, THIRD)}},
    {"wolfs-tooth", IN_THE_OPEN, "ew", {SET_HEALTH(HERO, HERO_HEALTH / 2), ATTACK(A)}, {LESS(HEALTH, A)}},
    {"wolfs-tooth", IN_THE_OPEN, "ew", {SET_HEALTH(HERO, HERO_HEALTH / 2 + 1), ATTACK(A)}, {SAME(HEALTH, A)}},
    {"harvest-sickle", IN_THE_OPEN, "we", {SET_HEALTH(A, 1), ATTACK(A)}, {MORE(ATTACKS, HERO)}},
    {"war-drum", IN_THE_OPEN, "ew", {ATTACK(A)}, {LESS(HEALTH, A), MORE(MOVES, THIRD)}},
    {"war-drum", IN_THE_OPEN, "ew", {END_TURN, ATTACK(A)}, {SAME(HEALTH, A), SAME(MOVES, THIRD)}},
    {"prayer-beads", IN_THE_OPEN, "we", {WOUND_HERO, ABILITY(A)}, {MORE(HEALTH, HERO)}},
    {"grindstone", IN_THE_OPEN, "we", {ATTACK(A)}, {LESS(HEALTH, A)}},
    {"grindstone", IN_THE_OPEN, "ew", {ATTACK(A)}, {SAME(HEALTH, A)}},
    {"tower-shield",
     IN_THE_OPEN,
     "sw",
     {WOUND_HERO, ATTACK(A)},
     {MORE(HEALTH, HERO), LESS(FULL_HEALTH, THIRD)}},
    {"second-wind", IN_THE_OPEN, "we", {{0}}, {LESS(COOLDOWN, THIRD)}},
};

/* A boss is heavy, the third hero's ability is spent, and the first monster leads. */
static Trial *stage(const Scene *scene, const Relic *relic)
{
    Trial *trial = scene_stage(scene->drawing, scene->types,
                               relic->heroes ? type_set_member(relic->heroes, 0) : TYPE_ROCK);
    Game *game = trial->game;
    game->units[THIRD].cooldown = 1;
    for (int id = A; id < game->unit_count; id++) {
        game->units[id].is_leader = id == A;
        for (int trait = 0; trait < game->rules->trait_count; trait++)
            game->units[id].traits.of[trait] =
                game_is_boss(game, id) &&
                passive_modifies(&game->rules->traits[trait].passive, MODIFIER_HEAVY);
    }
    return trial;
}

TEST(each_relic_changes_its_scenes_as_it_says)
{
    Rules rules = arena_rules();
    for (const Scene *scene = SCENES; scene < SCENES + COUNT_OF(SCENES); scene++) {
        int relic = 0;
        Error error;
        REQUIRE_OK(rules_find_relic(&rules, scene->id, &relic, &error), error);
        Trial *with = stage(scene, &rules.relics[relic]);
        Trial *without = stage(scene, &rules.relics[relic]);
        party_take_relic(with->game, relic, &with->events);
        REQUIRE_OK(scene_play(with, scene, false), with->error);
        scene_play(without, scene, false);
        scene_compare(scene, with, without);
    }
}

TEST(every_relic_has_a_scene)
{
    Rules rules = arena_rules();
    for (int i = 0; i < rules.relic_count; i++)
        scenes_expect(SCENES, COUNT_OF(SCENES), rules.relics[i].passive.id);
}

TEST(a_relic_for_one_type_does_nothing_for_another)
{
    static const Scene scene = {
        "harvest-sickle", IN_THE_OPEN, "we", {SET_HEALTH(A, 1), ATTACK(A)}, {SAME(ATTACKS, HERO)}};
    Trial *with = scene_stage(scene.drawing, scene.types, TYPE_ROCK);
    Trial *without = scene_stage(scene.drawing, scene.types, TYPE_ROCK);
    int relic = 0;
    REQUIRE(rules_find_relic(with->game->rules, scene.id, &relic, NULL));
    with->run->rules.relics[relic].heroes = type_set_of(TYPE_SCISSORS);
    party_take_relic(with->game, relic, &with->events);
    REQUIRE(scene_play(with, &scene, false) && scene_play(without, &scene, false));
    scene_compare(&scene, with, without);
}

TEST(relics_that_set_each_other_off_for_ever_are_cut_short)
{
    Trial *trial = scene_stage(IN_A_CORNER, "we", TYPE_ROCK);
    Reaction again = {
        ON_CRASH, .effects = {{EFFECT_PUSH, TO_TARGET, .amount = 1}, {EFFECT_PUSH, TO_TARGET, .amount = 1}},
        .effect_count = 2};
    trial->run->rules.warbands.crash = 0;
    for (int relic = 0; relic < 3; relic++) {
        trial->run->rules.relics[relic] = (Relic){.passive = {.reactions = {again}, .reaction_count = 1}};
        party_take_relic(trial->game, relic, &trial->events);
    }
    trial_move(trial, HERO, 4, 1);
    assert_in_range(trial_count(trial, EVENT_RELIC), 3, 3 * 256);
    trial_free(trial);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_relic_changes_its_scenes_as_it_says),
        cmocka_unit_test(every_relic_has_a_scene),
        cmocka_unit_test(a_relic_for_one_type_does_nothing_for_another),
        cmocka_unit_test(relics_that_set_each_other_off_for_ever_are_cut_short),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
