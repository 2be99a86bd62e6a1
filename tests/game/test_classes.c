/* Every shipped class's ability and upgrades do what their sentences say; and the shapes of attacks. */
#include "support/check.h"

#include "base/memory.h"
#include "base/text.h"
#include "game/builds/builds.h"
#include "game/scene.h"

#include <string.h>

#define A MONSTER_A
#define B MONSTER_B
#define C MONSTER_C

/* An id is a class, for its ability; or CLASS/UPGRADE. */
static const Scene SCENES[] = {
    {"warden", IN_THE_OPEN, "ew", {ABILITY(A)}, {MORE(COLUMN, A)}},
    {"warden/bulldoze", IN_A_ROW, "ews", {ABILITY(A)}, {MORE(COLUMN, A), MORE(COLUMN, B), MORE(COLUMN, C)}},
    {"warden/follow-through", IN_THE_OPEN, "ew", {ATTACK(A), ABILITY(A)}, {MORE(ATTACKS, HERO)}},
    {"warden/ringing-ears", IN_A_CORNER, "ew", {ABILITY(A)}, {GAINS(A, "chilled")}},
    {"warden/dig-in", IN_THE_OPEN, "ew", {ABILITY(A)}, {GAINS(HERO, "shielded")}},
    {"mauler",
     IN_A_GROUP,
     "ews",
     {ABILITY(HERO)},
     {LESS(HEALTH, A), LESS(HEALTH, B), MORE(COLUMN, A), SAME(HEALTH, C)}},
    {"mauler/fault-line", IN_A_GROUP, "ews", {ABILITY(HERO)}, {LESS(HEALTH, C), LESS(COLUMN, A)}},
    {"mauler/rubble-ring", IN_THE_OPEN, "ew", {ABILITY(HERO)}, {LAYS("rockfall")}},
    {"mauler/aftershock", IN_THE_OPEN, "ew", {ABILITY(HERO)}, {GAINS(A, "exposed"), GAINS(B, "exposed")}},
    {"mauler/momentum",
     IN_THE_OPEN,
     "ew",
     {SPEND_ABILITY(HERO), SET_HEALTH(A, 1), ATTACK(A)},
     {LESS(COOLDOWN, HERO)}},
    {"slinger", FAR_OFF, "ews", {ABILITY(A)}, {LAYS("rockfall"), LESS(HEALTH, A), LESS(SUSPECTS, A)}},
    {"slinger/landslide", FAR_OFF, "ews", {ABILITY(A)}, {LAYS("rockfall"), LESS(HEALTH, B)}},
    {"slinger/bowl-over", FAR_OFF, "ews", {ABILITY(A)}, {MORE(COLUMN, A)}},
    {"slinger/ricochet", FAR_OFF, "wes", {ATTACK(A)}, {LESS(HEALTH, B), SAME(HEALTH, A)}},
    {"slinger/concussion", FAR_OFF, "ews", {ABILITY(A)}, {GAINS(A, "staggered"), GAINS(A, "chilled")}},
    {"scribe", FAR_OFF, "ews", {ABILITY(A)}, {LESS(SUSPECTS, A)}},
    {"scribe/survey",
     FAR_OFF,
     "ews",
     {ABILITY(HERO)},
     {LESS(SUSPECTS, A), LESS(SUSPECTS, B), LESS(SUSPECTS, C)}},
    {"scribe/marginalia", FAR_OFF, "ews", {ABILITY(A)}, {GAINS(A, "exposed")}},
    {"scribe/cross-reference", IN_A_GROUP, "ews", {ATTACK(A)}, {LESS(SUSPECTS, B)}},
    {"scribe/paper-cuts", IN_THE_OPEN, "ew", {ATTACK(A), END_TURN}, {LESS(HEALTH, A)}},
    {"pyromancer", FAR_OFF, "ews", {ABILITY(A)}, {LAYS("fire"), GAINS(A, "burning")}},
    {"pyromancer/firewall", IN_A_ROW, "ews", {ABILITY(A)}, {LAYS("fire"), GAINS(C, "burning")}},
    {"pyromancer/hot-shot", FAR_OFF, "wes", {ATTACK(A)}, {GAINS(A, "burning")}},
    {"pyromancer/backdraft", FAR_OFF, "ews", {ABILITY(A)}, {MORE(ROW, B)}},
    {"pyromancer/feed-the-flame",
     FAR_OFF,
     "ews",
     {ABILITY(A), SPEND_ABILITY(HERO), ATTACK(A)},
     {LESS(COOLDOWN, HERO)}},
    {"mender", FAR_OFF, "ews", {SET_HEALTH(SECOND, 5), ABILITY(SECOND)}, {MORE(HEALTH, SECOND)}},
    {"mender/revive",
     FAR_OFF,
     "ews",
     {FELL(THIRD), ABILITY(SECOND)},
     {MORE(HEALTH, THIRD), SAME(LIVES, HERO)}},
    {"mender/overflow", FAR_OFF, "ews", {SET_HEALTH(THIRD, 5), ABILITY(SECOND)}, {MORE(HEALTH, THIRD)}},
    {"mender/tonic", FAR_OFF, "ews", {ABILITY(SECOND)}, {GAINS(SECOND, "enraged")}},
    {"mender/bloodletting", IN_THE_OPEN, "ew", {SET_HEALTH(THIRD, 5), ATTACK(A)}, {MORE(HEALTH, THIRD)}},
    {"duelist",
     IN_THE_OPEN,
     "ew",
     {ATTACK(A), ABILITY_AT(2, 1)},
     {MORE(COLUMN, HERO), MORE(ATTACKS, HERO), GAINS(HERO, "shielded")}},
    {"duelist/vault",
     FAR_OFF,
     "ews",
     {ABILITY_AT(2, 1)},
     {LESS(HEALTH, A), LESS(HEALTH, B), MORE(COLUMN, A)}},
    {"duelist/flourish",
     IN_THE_OPEN,
     "ew",
     {SPEND_ABILITY(HERO), SET_HEALTH(A, 1), ATTACK(A)},
     {LESS(COOLDOWN, HERO)}},
    {"duelist/lunge", FAR_OFF, "ews", {ABILITY_AT(2, 1), ATTACK(A)}, {LESS(HEALTH, A)}},
    {"duelist/footwork", IN_A_CORNER, "ew", {ATTACK(A), WALK(2, 1)}, {MORE(MOVES, HERO), MORE(HEALTH, HERO)}},
    {"lancer", FAR_OFF, "ews", {ABILITY(A)}, {LESS(COLUMN, A), SAME(HEALTH, A), SAME(HEALTH, HERO)}},
    {"lancer/harpoon", FAR_OFF, "ews", {ABILITY(A)}, {LESS(HEALTH, A), SAME(COLUMN, A)}},
    {"lancer/barbs", FAR_OFF, "ews", {ABILITY(A)}, {GAINS(A, "exposed")}},
    {"lancer/trip", FAR_OFF, "ews", {ABILITY(A)}, {GAINS(A, "staggered"), GAINS(A, "chilled")}},
    {"lancer/pole-vault", IN_THE_OPEN, "we", {ATTACK(A)}, {MORE(COLUMN, A), LEARNS(HERO, "topples")}},
    {"ranger",
     IN_A_ROW,
     "ews",
     {ABILITY(A)},
     {LAYS("blades"), LESS(HEALTH, A), LESS(HEALTH, B), SAME(HEALTH, C)}},
    {"ranger/volley",
     FAR_OFF,
     "ews",
     {ABILITY_AT(2, 1)},
     {LESS(HEALTH, B), LESS(SUSPECTS, B), SAME(HEALTH, C)}},
    {"ranger/bodkin", IN_A_ROW, "ews", {ATTACK(A)}, {LESS(HEALTH, B), SAME(HEALTH, C)}},
    {"ranger/hunters-mark", FAR_OFF, "ews", {ATTACK(A)}, {LESS(HEALTH, A)}},
    {"ranger/slip-away", FAR_OFF, "ews", {ABILITY(A)}, {MORE(MOVES, HERO), GAINS(HERO, "shielded")}},
    {"stalker", FAR_OFF, "ews", {ABILITY(A)}, {MORE(COLUMN, HERO), LESS(COLUMN, A)}},
    {"stalker/far-swap", FAR_OFF, "ews", {ATTACK(A), ABILITY(C)}, {MORE(ATTACKS, HERO)}},
    {"stalker/parting-gift", FAR_OFF, "ews", {ABILITY(A)}, {GAINS(A, "poisoned")}},
    {"stalker/parting-gift", FAR_OFF, "ews", {ABILITY(SECOND)}, {LACKS(SECOND, "poisoned")}},
    {"stalker/shed-skin", FAR_OFF, "ews", {ABILITY(A)}, {GAINS(HERO, "shielded")}},
    {"stalker/ambush", IN_THE_OPEN, "ew", {ABILITY(A), ATTACK(A)}, {LESS(HEALTH, A)}},
    {"tidecaller", IN_THE_OPEN, "ew", {ABILITY(A)}, {MORE(COLUMN, A), LAYS("water")}},
    {"tidecaller/whirlpool",
     FAR_OFF,
     "ews",
     {ABILITY_AT(2, 1)},
     {LAYS("water"), LESS(HEALTH, A), LESS(HEALTH, B)}},
    {"tidecaller/undertow", IN_THE_OPEN, "ew", {LAY(A, "water"), ATTACK(A)}, {LESS(HEALTH, A)}},
    {"tidecaller/cold-water", IN_THE_OPEN, "ew", {ABILITY(A)}, {GAINS(A, "chilled")}},
    {"tidecaller/spring-tide", IN_THE_OPEN, "ew", {SET_HEALTH(THIRD, 5), ABILITY(A)}, {MORE(HEALTH, THIRD)}},
    {"alchemist", FAR_OFF, "ews", {ABILITY(A)}, {LAYS("oil"), LESS(HEALTH, A), LESS(HEALTH, B)}},
    {"alchemist/grenade",
     IN_THE_OPEN,
     "ew",
     {LAY(A, "grass"), ABILITY(A)},
     {LAYS("fire"), LESS(HEALTH, SECOND)}},
    {"alchemist/fuse", FAR_OFF, "wes", {ATTACK(A)}, {LAYS("fire")}},
    {"alchemist/acid", FAR_OFF, "ews", {ABILITY(A)}, {GAINS(A, "exposed"), GAINS(B, "exposed")}},
    {"alchemist/fumes", FAR_OFF, "ews", {ABILITY(A)}, {GAINS(A, "poisoned"), GAINS(B, "poisoned")}},
    {"seer", IN_THE_OPEN, "ew", {ABILITY(HERO), ATTACK(A)}, {MORE(HEALTH, HERO)}},
    {"seer/aegis", FAR_OFF, "ews", {ABILITY(SECOND)}, {GAINS(HERO, "shielded"), GAINS(THIRD, "shielded")}},
    {"seer/repulse", IN_THE_OPEN, "ew", {ABILITY(HERO)}, {MORE(COLUMN, A)}},
    {"seer/foresight", FAR_OFF, "ews", {ABILITY(SECOND)}, {MORE(MOVES, SECOND), GAINS(SECOND, "enraged")}},
    {"seer/mind-meld",
     IN_THE_OPEN,
     "ew",
     {SPEND_ABILITY(HERO), ATTACK(A)},
     {LESS(COOLDOWN, HERO), GAINS(A, "dazed")}},
    {"frostweaver",
     FAR_OFF,
     "ews",
     {ABILITY(A)},
     {LAYS("ice"), GAINS(A, "chilled"), GAINS(B, "chilled"), LACKS(C, "chilled")}},
    {"frostweaver/blizzard", FAR_OFF, "ews", {ABILITY(HERO)}, {GAINS(A, "chilled"), GAINS(C, "chilled")}},
    {"frostweaver/shatter", FAR_OFF, "ews", {ABILITY(A), ATTACK(A)}, {LESS(HEALTH, A)}},
    {"frostweaver/rime", FAR_OFF, "ews", {ATTACK(A)}, {GAINS(A, "chilled")}},
    {"frostweaver/glissade", FAR_OFF, "wes", {ATTACK(A)}, {LAYS("ice"), MORE(COLUMN, A)}},
    {"marshal", FAR_OFF, "ews", {ABILITY(SECOND)}, {MORE(ATTACKS, SECOND)}},
    {"marshal/rally", FAR_OFF, "ews", {ABILITY(HERO)}, {GAINS(THIRD, "enraged"), MORE(MOVES, THIRD)}},
    {"marshal/cover-them", FAR_OFF, "ews", {ABILITY(SECOND)}, {GAINS(SECOND, "shielded")}},
    {"marshal/point-out", IN_THE_OPEN, "ew", {ATTACK(A)}, {GAINS(A, "exposed"), SAME(HEALTH, A)}},
    {"marshal/second-wind", FAR_OFF, "ews", {SPEND_ABILITY(THIRD), ABILITY(SECOND)}, {LESS(COOLDOWN, THIRD)}},
};

static Rules shipped;

/* The second hero has attacked. */
static Trial *stage(const Scene *scene, bool is_upgraded)
{
    char id[RULES_ID_SIZE];
    text_print(id, sizeof id, "%.*s", (int)strcspn(scene->id, "/"), scene->id);
    int index = 0;
    Error error;
    REQUIRE_OK(rules_find_class(&shipped, id, &index, &error), error);
    const PartyClass *class = &shipped.party_classes[index];
    Trial *trial = scene_stage(scene->drawing, scene->types, class->type);
    scene_give_class(trial, id);
    trial->game->units[SECOND].has_attacked = true;
    for (int i = 0; is_upgraded && i < class->upgrade_count; i++)
        if (strcmp(class->upgrades[i].passive.id, strchr(scene->id, '/') + 1) == 0)
            hero_upgrade(&trial->game->units[HERO], &shipped, i);
    return trial;
}

TEST(each_ability_and_upgrade_changes_its_scenes_as_it_says)
{
    for (const Scene *scene = SCENES; scene < SCENES + COUNT_OF(SCENES); scene++) {
        bool is_upgrade = strchr(scene->id, '/') != NULL;
        Trial *with = stage(scene, is_upgrade);
        Trial *without = stage(scene, false);
        REQUIRE_OK(scene_play(with, scene, false), with->error);
        scene_play(without, scene, !is_upgrade);
        scene_compare(scene, with, without);
    }
}

TEST(every_class_and_upgrade_has_a_scene)
{
    for (const PartyClass *class = shipped.party_classes;
         class < shipped.party_classes + shipped.party_class_count; class ++) {
        scenes_expect(SCENES, COUNT_OF(SCENES), class->id);
        for (int i = 0; i < class->upgrade_count; i++) {
            char id[2 * RULES_ID_SIZE];
            text_print(id, sizeof id, "%s/%s", class->id, class->upgrades[i].passive.id);
            scenes_expect(SCENES, COUNT_OF(SCENES), id);
        }
    }
}

/* The first hero has this trait, and no moves left. */
static Trial *armed(const char *drawing, const char *types, const char *trait, int amount)
{
    Trial *trial = scene_stage(drawing, types, TYPE_ROCK);
    Vocabulary names;
    rules_vocabulary(&shipped, &names);
    trial->game->units[HERO].traits.of[names_find(names.lists[TRAIT_IDS], trait)] = (uint8_t)amount;
    trial->game->units[HERO].moves = 0;
    trial_refresh(trial);
    return trial;
}

static bool can_attack(const char *drawing, const char *trait, int amount, int monster)
{
    Trial *trial = armed(drawing, "ee", trait, amount);
    bool is_legal = trial_submit(trial, command_move(HERO, trial_monster(trial, monster)->at));
    assert_monster_lost(trial, monster, is_legal * STRENGTH);
    assert_hero_lost(trial, HERO, 0);
    trial_free(trial);
    return is_legal;
}

TEST(a_shot_goes_down_a_line_past_heroes_and_pits_and_is_not_answered)
{
    assert_true(can_attack("1 2 C r .\n3 . . . g\n", "shoots", 3, 0));
    assert_false(can_attack("1 . . . r\n2 3 . . g\n", "shoots", 3, 0));
    assert_false(can_attack("1 . I r .\n2 3 . . g\n", "shoots", 3, 0));
    assert_false(can_attack("1 . r g .\n2 3 . . .\n", "shoots", 3, 1));
    assert_false(can_attack("1 . . . .\n2 r 3 . g\n", "shoots", 3, 0));
}

TEST(a_throw_goes_over_anything_and_pushes_only_what_is_beside_it)
{
    assert_true(can_attack("1 I r g .\n2 3 . . .\n", "throws", 3, 1));
    assert_true(can_attack("1 . . . .\n2 3 r . g\n", "throws", 3, 0));
    assert_false(can_attack("1 . . . .\n2 3 . r g\n", "throws", 3, 0));
    Trial *far = armed(FAR_OFF, "wes", "throws", 3);
    Trial *near = armed(IN_THE_OPEN, "we", "throws", 3);
    trial_move(far, HERO, 3, 1);
    trial_move(near, HERO, 1, 1);
    assert_true(trial_count(far, EVENT_PLACE) == 0 && trial_count(near, EVENT_PLACE) == 1);
    trial_free(far);
    trial_free(near);
}

TEST(a_sweep_hits_to_both_sides_and_a_thrust_behind)
{
    static const char cross[] = "2 r . .\n1 r r r\n3 r . .\n";
    for (int sweeps = 0; sweeps < 2; sweeps++) {
        Trial *trial = armed(cross, "eeeee", sweeps ? "sweeps" : "pierces", 50);
        trial_move(trial, HERO, 1, 2);
        const int lost[] = {sweeps * STRENGTH / 2, STRENGTH, !sweeps * STRENGTH / 2, 0,
                            sweeps * STRENGTH / 2};
        for (int i = 0; i < COUNT_OF(lost); i++)
            assert_monster_lost(trial, i, lost[i]);
        assert_int_equal(trial_count(trial, EVENT_COUNTER), 1);
        trial_free(trial);
    }
}

TEST(a_row_is_pushed_without_running_into_itself)
{
    Trial *trial = scene_stage("1 r g r . . . . . .\n2 3 . . . . . . . .\n", "ews", TYPE_ROCK);
    Vocabulary names;
    rules_vocabulary(&shipped, &names);
    trial->run->rules.classes[TYPE_ROCK].ability.kind = names_find(names.lists[ABILITY_IDS], "heave-row");
    arena_shove(trial, 1, 1);
    for (int i = 0; i < 3; i++) {
        assert_at(trial_monster(trial, i)->at, 1 + i + SHOVE_TILES, 1);
        assert_monster_lost(trial, i, 0);
    }
    trial_free(trial);
}

TEST(a_weaker_dose_of_a_status_leaves_the_stronger)
{
    static const Scene rime = {"frostweaver/rime",
                               FAR_OFF,
                               "ews",
                               {{STEP_SET_STATUS, A, 50, .name = "chilled"}, ATTACK(A)},
                               {LACKS(A, "chilled")}};
    Trial *with = stage(&rime, true);
    Trial *without = stage(&rime, false);
    REQUIRE(scene_play(with, &rime, false) && scene_play(without, &rime, false));
    scene_compare(&rime, with, without);
}

int main(void)
{
    if (!rules_load(shipped_data(), &shipped, NULL))
        return 1;
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_ability_and_upgrade_changes_its_scenes_as_it_says),
        cmocka_unit_test(every_class_and_upgrade_has_a_scene),
        cmocka_unit_test(a_shot_goes_down_a_line_past_heroes_and_pits_and_is_not_answered),
        cmocka_unit_test(a_throw_goes_over_anything_and_pushes_only_what_is_beside_it),
        cmocka_unit_test(a_sweep_hits_to_both_sides_and_a_thrust_behind),
        cmocka_unit_test(a_row_is_pushed_without_running_into_itself),
        cmocka_unit_test(a_weaker_dose_of_a_status_leaves_the_stronger),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
