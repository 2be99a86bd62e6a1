#include "game/rules/band_rules.h"

const char *const ROLE_NAMES[] = {"hunter",  "brute",     "shooter", "bomber", "charger",
                                  "support", "ritualist", "thief",   NULL};
const char *const INTENT_NAMES[] = {"wait", "hunt", "shoot",  "smash", "lob",  "charge",
                                    "heal", "ward", "summon", "chant", "flee", NULL};
const char *const TELL_NAMES[] = {"none",         "hunts_prey",
                                  "hunts_equal",  "hunts_threat",
                                  "shuns_threat", "shares_leader",
                                  "beats_leader", "fears_leader",
                                  "like_kin",     "unlike_kin",
                                  "unique",       "has_twin",
                                  "one_of",       NULL};
static const char *const SHIFT_NAMES[] = {"never",           "any_other",     "beats_former",
                                          "loses_to_former", "beats_striker", "copies_striker",
                                          "copies_fallen",   "to_next",       NULL};
static const char *const PATTERN_NAMES[] = {"corners", "ring", "rows", "pools", NULL};

const Field STATS_FIELDS[] = {
    {FIELD(Stats, health), INT_FROM(1, TOP_DATA_STAT)},
    {FIELD(Stats, strength), INT_FROM(1, TOP_DATA_STAT)},
    {FIELD(Stats, speed), INT_FROM(1, TOP_SPEED)},
    {0},
};

const Field CHALLENGE_FIELDS[] = {
    {FIELD(Challenge, lives), INT_FROM(1, 99)},
    {FIELD(Challenge, monster_health), INT_FROM(10, 1000)},
    {FIELD(Challenge, monster_strength), INT_FROM(10, 1000)},
    {0},
};

const Field MOVE_FIELDS[] = {
    {FIELD_NAMED("do", Move, kind), CHOICE_OF(INTENT_NAMES)},
    {FIELD(Move, range), INT_FROM(1, LONGEST_LINE), SPARSE},
    {FIELD(Move, power), INT_FROM(1, 1000), SPARSE},
    {FIELD(Move, wide), .kind = FIELD_BOOL, SPARSE},
    {FIELD(Move, jabs), .kind = FIELD_BOOL, SPARSE},
    {FIELD(Move, push), INT_FROM(0, TOP_SPEED), SPARSE},
    {FIELD(Move, lays), OPTIONAL_CHOICE_IN(TERRAIN_IDS)},
    {FIELD(Move, status), OPTIONAL_CHOICE_IN(STATUS_IDS)},
    {FIELD(Move, amount), INT_FROM(0, HIGHEST_AMOUNT), SPARSE},
    {0},
};

static const Field PHASE[] = {
    {FIELD(BossPhase, below), INT_FROM(1, 99)},
    {FIELD(BossPhase, news), .kind = FIELD_TEXT},
    {FIELD_LIST(BossPhase, moves, move_count), OBJECT_OF(MOVE_FIELDS), SPARSE},
    {FIELD(BossPhase, spawns), INT_FROM(0, LARGEST_BANNER), SPARSE},
    {FIELD(BossPhase, lays), OPTIONAL_CHOICE_IN(TERRAIN_IDS)},
    {0},
};

static const Field ARENA_LAYER[] = {
    {FIELD(ArenaLayer, terrain), CHOICE_IN(TERRAIN_IDS), .first = 1},
    {FIELD(ArenaLayer, pattern), CHOICE_OF(PATTERN_NAMES)},
    {0},
};

const Field BAND_FORM_FIELDS[] = {
    {FIELD(BandForm, stats), OBJECT_OF(STATS_FIELDS)},
    {FIELD(BandForm, traits), AMOUNTS_IN(TRAIT_IDS, HIGHEST_AMOUNT), SPARSE},
    {FIELD(BandForm, role), CHOICE_OF(ROLE_NAMES)},
    {FIELD(BandForm, tier), INT_FROM(0, MOST_FLOORS)},
    {FIELD(BandForm, elite), .kind = FIELD_BOOL, SPARSE},
    {FIELD(BandForm, tell), CHOICE_OF(TELL_NAMES), SPARSE},
    {FIELD(BandForm, among), SET_OF(TYPE_NAMES), SPARSE},
    {FIELD_LIST(BandForm, moves, move_count), OBJECT_OF(MOVE_FIELDS), SPARSE},
    {FIELD(BandForm, spawn), .kind = FIELD_TEXT, SPARSE},
    {FIELD(BandForm, spawns), INT_FROM(0, LARGEST_BANNER), SPARSE},
    {FIELD(BandForm, shift), CHOICE_OF(SHIFT_NAMES), SPARSE},
    {FIELD(BandForm, shifts_each_turn), .kind = FIELD_BOOL, SPARSE},
    {FIELD_LIST(BandForm, phases, phase_count), OBJECT_OF(PHASE), SPARSE},
    {FIELD_LIST(BandForm, arena, arena_count), OBJECT_OF(ARENA_LAYER), SPARSE},
    {0},
};

const Field HARDSHIP_FIELDS[] = {
    {FIELD(Hardship, leader_traits), AMOUNTS_IN(TRAIT_IDS, HIGHEST_AMOUNT), SPARSE},
    {FIELD(Hardship, boss_traits), AMOUNTS_IN(TRAIT_IDS, HIGHEST_AMOUNT), SPARSE},
    {FIELD(Hardship, hides_leaders), .kind = FIELD_BOOL, SPARSE},
    {FIELD(Hardship, called), OPTIONAL_CHOICE_IN(STATUS_IDS)},
    {0},
};

const Field BAND_RULES_FIELDS[] = {
    {FIELD(BandRules, easy), OBJECT_OF(CHALLENGE_FIELDS)},
    {FIELD(BandRules, normal), OBJECT_OF(CHALLENGE_FIELDS)},
    {FIELD(BandRules, hard), OBJECT_OF(CHALLENGE_FIELDS)},
    {FIELD(BandRules, growth), OBJECT_OF(BONUS_FIELDS)},
    {FIELD(BandRules, opening), OPTIONAL_CHOICE_IN(STATUS_IDS)},
    {FIELD(BandRules, opening_amount), INT_FROM(0, HIGHEST_AMOUNT), SPARSE},
    {FIELD(BandRules, stagger), OPTIONAL_CHOICE_IN(STATUS_IDS)},
    {FIELD(BandRules, counter), INT_FROM(1, 1000)},
    {FIELD(BandRules, crash), INT_FROM(1, TOP_DATA_STAT)},
    {FIELD(BandRules, parting), INT_FROM(0, TOP_DATA_STAT)},
    {FIELD(BandRules, fury_turn), INT_FROM(2, 99)},
    {FIELD(BandRules, collapse_turn), INT_FROM(2, 99)},
    {FIELD(BandRules, recovery), INT_FROM(0, 100)},
    {FIELD(BandRules, wound), INT_FROM(0, TOP_DATA_STAT)},
    {FIELD(BandRules, aim_turns), INT_FROM(1, 99)},
    {FIELD(BandRules, bounty), INT_FROM(0, TOP_DATA_STAT)},
    {FIELD_LIST(BandRules, sizes, size_count), INT_FROM(2, LARGEST_BANNER)},
    {FIELD_LIST(BandRules, menaces, menace_count), INT_FROM(10, 1000)},
    {FIELD(BandRules, hardship), OBJECT_OF(HARDSHIP_FIELDS), SPARSE},
    {0},
};
