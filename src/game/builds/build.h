/* What a party has gathered in a campaign, and the choice that it is being offered. Plain values, and no
 * secret.
 */
#pragma once

#include "base/grid.h"
#include "game/rules/rules.h"

typedef enum { OFFER_NONE, OFFER_RELIC, OFFER_UPGRADE, OFFER_THING, OFFER_SHOP, OFFER_SHRINE } OfferKind;
typedef enum { CARD_RELIC, CARD_UPGRADE, CARD_PERK, CARD_THING, CARD_TRADE } CardKind;
extern const char *const OFFER_NAMES[], *const CARD_NAMES[];

typedef struct {
    CardKind kind;
    int what;  /* in the rules' relics, perks or items, the hero's upgrades, or the shrine's trades */
    int hero;  /* of an upgrade, a perk or a trade */
    int price; /* in gold */
    bool is_sold;
} OfferCard;

/* While there is one, the only legal command is COMMAND_CHOOSE. */
typedef struct {
    OfferKind kind;
    OfferCard cards[MOST_CARDS];
    int card_count;
    int shrine;
    Point at; /* of a shop or a shrine */
} PartyOffer;

typedef struct {
    int relic;
    int uses; /* how often it has reacted */
} HeldRelic;

/* What is settled before a run begins. */
typedef struct {
    int classes[TYPE_COUNT]; /* in Rules.party_classes, counted from 1; 0 for the usual one */
    int rank;
    uint64_t locked; /* bit r if relic r is never offered */
    uint64_t given;  /* bit r if the party starts with relic r */
} PartyDraft;

typedef struct {
    PartyDraft draft;
    HeldRelic relics[MOST_RELICS]; /* in the order in which they were taken */
    int relic_count;
    int satchel[MOST_CARRIED]; /* in Rules.items */
    int carried_count;
    int owed_relics, owed_upgrades, owed_things; /* offers that wait their turn */
    int curse;                                   /* strength that the next band gains */
    unsigned shrines_met;                        /* bit s for shrine s */
    int fights_won, right_calls, wrong_calls;
} Build;

static inline bool build_has_relic(const Build *build, int relic)
{
    for (int i = 0; i < build->relic_count; i++)
        if (build->relics[i].relic == relic)
            return true;
    return false;
}

static inline bool build_can_carry_more(const Build *build, const Rules *rules)
{
    return build->carried_count < rules->rewards.satchel;
}

/* Whether the party can pay for a card and has room for it. The reason is fit to show the player. */
bool card_check(const Rules *rules, const Build *build, const PartyOffer *offer, int card, int gold,
                int lives, Error *error);

bool build_fits(const Build *build, const Rules *rules);
