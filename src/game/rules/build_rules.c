#include "game/rules/build_rules.h"

#define TRAIT_AMOUNTS AMOUNTS_IN(TRAIT_IDS, HIGHEST_AMOUNT), SPARSE

const char *const AIM_NAMES[] = {"enemy",      "unknown_enemy", "hero", "other_hero", "free_tile",
                                 "other_unit", "tile",          "self", NULL};
const char *const FAMILY_NAMES[] = {"none", "fire", "water", "push", "call", "equal", "fallen", NULL};

const Field ABILITY_FIELDS[] = {
    {FIELD(Ability, kind), CHOICE_IN(ABILITY_IDS)},  {FIELD(Ability, name), .kind = FIELD_TEXT},
    {FIELD(Ability, range), INT_FROM(1, TOP_SPEED)}, {FIELD(Ability, power), INT_FROM(0, TOP_SPEED), SPARSE},
    {FIELD(Ability, cooldown), INT_FROM(1, 99)},     {0},
};

static const Field UPGRADE[] = {
    PASSIVE_FIELDS
    /* and its own: */
    {FIELD(Upgrade, traits), TRAIT_AMOUNTS},
    {FIELD(Upgrade, ability), OBJECT_OF(ABILITY_FIELDS), SPARSE},
    {0},
};

const Field PARTY_CLASS_FIELDS[] = {
    {FIELD(PartyClass, id), .kind = FIELD_TEXT},
    {FIELD(PartyClass, title), .kind = FIELD_TEXT},
    {FIELD(PartyClass, about), .kind = FIELD_TEXT, SPARSE},
    {FIELD(PartyClass, picture), .kind = FIELD_TEXT, SPARSE},
    {FIELD(PartyClass, deed), .kind = FIELD_TEXT, SPARSE},
    {FIELD(PartyClass, type), CHOICE_OF(TYPE_NAMES)},
    {FIELD(PartyClass, family), CHOICE_OF(FAMILY_NAMES), SPARSE},
    {FIELD(PartyClass, stats), OBJECT_OF(STATS_FIELDS)},
    {FIELD(PartyClass, traits), TRAIT_AMOUNTS},
    {FIELD(PartyClass, ability), OBJECT_OF(ABILITY_FIELDS), SPARSE},
    {FIELD_LIST(PartyClass, upgrades, upgrade_count), OBJECT_OF(UPGRADE), SPARSE},
    {0},
};

const Field RELIC_FIELDS[] = {
    PASSIVE_FIELDS
    /* and its own: */
    {FIELD(Relic, cost), .kind = FIELD_TEXT, SPARSE},
    {FIELD(Relic, deed), .kind = FIELD_TEXT, SPARSE},
    {FIELD(Relic, family), CHOICE_OF(FAMILY_NAMES), SPARSE},
    {FIELD(Relic, heroes), SET_OF(TYPE_NAMES), SPARSE},
    {FIELD(Relic, once), .kind = FIELD_BOOL, SPARSE},
    {FIELD(Relic, traits), TRAIT_AMOUNTS},
    {FIELD_LIST(Relic, effects, effect_count), OBJECT_OF(EFFECT_FIELDS), SPARSE},
    {0},
};

static const Field TRADE[] = {
    {FIELD(Trade, name), .kind = FIELD_TEXT},
    {FIELD(Trade, gain), .kind = FIELD_TEXT},
    {FIELD(Trade, cost), .kind = FIELD_TEXT, SPARSE},
    {FIELD(Trade, price), INT_FROM(0, TOP_DATA_STAT), SPARSE},
    {FIELD_LIST(Trade, effects, effect_count), OBJECT_OF(EFFECT_FIELDS)},
    {0},
};

const Field SHRINE_FIELDS[] = {
    {FIELD(Shrine, id), .kind = FIELD_TEXT},
    {FIELD(Shrine, name), .kind = FIELD_TEXT},
    {FIELD(Shrine, about), .kind = FIELD_TEXT},
    {FIELD_LIST(Shrine, trades, trade_count), OBJECT_OF(TRADE)},
    {0},
};

const Field RANK_FIELDS[] = {
    {FIELD(Rank, about), .kind = FIELD_TEXT},
    {FIELD(Rank, recovery), INT_FROM(1, 100), SPARSE},
    {FIELD(Rank, fury_turn), INT_FROM(2, 99), SPARSE},
    {FIELD(Rank, counter), INT_FROM(1, 1000), SPARSE},
    {FIELD(Rank, parting), INT_FROM(1, TOP_DATA_STAT), SPARSE},
    {FIELD(Rank, more_monsters), INT_FROM(0, LARGEST_BANNER), SPARSE},
    {FIELD(Rank, fewer_lives), INT_FROM(0, 99), SPARSE},
    {FIELD(Rank, hardship), OBJECT_OF(HARDSHIP_FIELDS), SPARSE},
    {0},
};

const Field REWARDS_FIELDS[] = {
    {FIELD(Rewards, satchel), INT_FROM(1, MOST_CARRIED)},
    {FIELD(Rewards, purse), INT_FROM(0, TOP_DATA_STAT)},
    {FIELD(Rewards, relic_price), INT_FROM(0, TOP_DATA_STAT)},
    {FIELD(Rewards, thing_price), INT_FROM(0, TOP_DATA_STAT)},
    {FIELD(Rewards, upgrades), INT_FROM(0, 9)},
    {0},
};
