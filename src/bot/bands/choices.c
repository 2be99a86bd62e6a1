#include "bot/bands/choices.h"

#include "base/numbers.h"

/* Worth is counted in gold. */
enum {
    WORTH_OF_A_RELIC = 80,
    WORTH_OF_KIN = 15,
    WORTH_OF_AN_UPGRADE = 45,
    WORTH_OF_A_LIFE = 130,
    WORTH_OF_A_THING = 22,
    WHIM = 30
};

PartyDraft bot_draft(const Rules *rules, PartyDraft given, uint64_t seed)
{
    Random random = random_split(seed, "draft", 0);
    int kin[FAMILY_COUNT] = {0};
    for (int i = 0; i < TYPE_COUNT; i++) {
        CombatType type = (CombatType)((seed + (uint64_t)i) % TYPE_COUNT);
        int weights[MOST_PARTY_CLASSES] = {0};
        for (int j = 0; j < rules->party_class_count; j++)
            weights[j] = (rules->party_classes[j].type == type) * (2 + kin[rules->party_classes[j].family]);
        int drawn = random_weighted(&random, weights, rules->party_class_count) + 1;
        given.classes[type] = given.classes[type] ? given.classes[type] : drawn;
        if (given.classes[type])
            kin[rules->party_classes[given.classes[type] - 1].family]++;
    }
    return given;
}

static int worth_of_stats(Stats stats)
{
    return 4 * stats.health + 28 * stats.strength + 20 * stats.speed;
}

static int worth_of_effect(const View *view, const Effect *effect)
{
    int count = effect->to == TO_PARTY ? view->hero_count : 1;
    int amount = effect_amount(effect, 1);
    int wounds = 0;
    for (int hero = 0; hero < view->hero_count; hero++)
        wounds += int_min(view->units[hero].stats.health - view->units[hero].health, amount);
    const int each[EFFECT_KIND_COUNT] = {
        [EFFECT_IMPROVE] = count * worth_of_stats(effect->adds),
        [EFFECT_WEAKEN] = -count * worth_of_stats(effect->adds),
        [EFFECT_HEAL] = wounds * count / view->hero_count,
        [EFFECT_BLEED] = -count * amount,
        [EFFECT_TRAIT] = WORTH_OF_AN_UPGRADE,
        [EFFECT_INSIGHT] = 6,
        [EFFECT_LIVES] = WORTH_OF_A_LIFE * amount,
        [EFFECT_LOSE_LIFE] = -WORTH_OF_A_LIFE * amount * (view->campaign.lives > 2 ? 1 : 2),
        [EFFECT_GOLD] = view->campaign.depth < view->campaign.last_depth ? amount * 2 / 3 : 0,
        [EFFECT_CURSE] = -28 * amount,
        [EFFECT_OFFER_RELIC] = WORTH_OF_A_RELIC * amount,
        [EFFECT_OFFER_UPGRADE] = WORTH_OF_AN_UPGRADE * amount,
        [EFFECT_OFFER_THING] = WORTH_OF_A_THING * amount,
    };
    return each[effect->kind];
}

static int worth_of_effects(const View *view, Effects effects)
{
    int worth = 0;
    for (int i = 0; i < effects.count; i++)
        worth += worth_of_effect(view, &effects.list[i]);
    return worth;
}

static bool needs_calls(const Passive *passive)
{
    return passive->reaction_count > 0 &&
           (passive->reactions[0].on == ON_RIGHT_CALL || passive->reactions[0].on == ON_WRONG_CALL);
}

static int worth_of_relic(const View *view, BotStyle style, const Relic *relic)
{
    const Rules *rules = view->rules;
    const Build *build = &view->campaign.build;
    if (needs_calls(&relic->passive) &&
        (style.persona != PERSONA_PLANNER || relic->passive.reactions[0].on == ON_WRONG_CALL))
        return 0;
    int kin = 0;
    for (int i = 0; i < build->relic_count; i++)
        kin += rules->relics[build->relics[i].relic].family == relic->family;
    for (int hero = 0; hero < view->hero_count; hero++)
        kin += view->units[hero].class &&
               rules->party_classes[view->units[hero].class - 1].family == relic->family;
    bool only_gives = relic->effect_count > 0 && !relic->passive.reaction_count &&
                      amounts_next(relic->traits.of, MOST_TRAITS, 0) == MOST_TRAITS;
    return only_gives ? worth_of_effects(view, (Effects){relic->effects, relic->effect_count})
                      : WORTH_OF_A_RELIC + (relic->family != FAMILY_NONE) * WORTH_OF_KIN * int_min(kin, 3);
}

static int worth_of_card(const View *view, BotStyle style, const OfferCard *card)
{
    const Rules *rules = view->rules;
    ItemEffects room;
    switch (card->kind) {
    case CARD_RELIC: return worth_of_relic(view, style, &rules->relics[card->what]);
    case CARD_UPGRADE: return WORTH_OF_AN_UPGRADE + 5 * __builtin_popcount(view->units[card->hero].upgrades);
    case CARD_PERK: return card->what == style.preferred_perk ? INT16_MAX : WORTH_OF_AN_UPGRADE;
    case CARD_THING:
        return int_max(worth_of_effects(view, item_effects(&rules->items[card->what], &room)),
                       WORTH_OF_A_THING / 2);
    case CARD_TRADE: break;
    }
    const Trade *trade = &rules->shrines[view->offer.shrine].trades[card->what];
    return worth_of_effects(view, (Effects){trade->effects, trade->effect_count});
}

Command choices_answer(const View *view, BotStyle style, Random *random)
{
    int chosen = 0;
    int best = 0;
    bool is_last_chance = view->campaign.depth == view->campaign.last_depth;
    for (int i = 0; i < view->offer.card_count; i++) {
        const OfferCard *card = &view->offer.cards[i];
        int worth = style.persona == PERSONA_RANDOM
                        ? 0
                        : worth_of_card(view, style, card) - (is_last_chance ? 0 : card->price * 3 / 4);
        worth += random_below(random, WHIM) - (view->offer.kind >= OFFER_SHOP ? WHIM / 2 : -1);
        if (worth > best && view_card(view, i, NULL)) {
            best = worth;
            chosen = i + 1;
        }
    }
    return command_choose(chosen);
}

/* The one who lacks most of the health that it heals, or has least of what it adds; or NOBODY. */
static int best_user(const View *view, Effects effects)
{
    const Effect *heals = effects_find(effects, EFFECT_HEAL);
    int user = NOBODY;
    int best = INT32_MIN;
    int wounds = 0;
    for (int hero = 0; hero < view->hero_count; hero++) {
        const UnitView *unit = &view->units[hero];
        int lack = unit->stats.health - unit->health;
        int need = heals ? lack : -worth_of_stats(unit->stats);
        wounds += heals ? int_min(lack, heals->amount) : 0;
        if (unit->health > 0 && need > best) {
            best = need;
            user = hero;
        }
    }
    if (!heals || user == NOBODY)
        return user;
    bool is_full = !build_can_carry_more(&view->campaign.build, view->rules);
    int percent = heals->to == TO_PARTY ? 100 * wounds / (view->hero_count * int_max(heals->amount, 1))
                                        : 200 * best / view->units[user].stats.health;
    return percent >= (is_full ? 40 : 70) ? user : NOBODY;
}

bool choices_use_thing(const View *view, Command *command)
{
    const Build *build = &view->campaign.build;
    for (int place = 0; place < build->carried_count; place++) {
        ItemEffects room;
        int hero = best_user(view, item_effects(&view->rules->items[build->satchel[place]], &room));
        if (hero != NOBODY && view_use(view, hero, place, view->units[hero].at, NULL)) {
            *command = command_use(hero, place, view->units[hero].at);
            return true;
        }
    }
    return false;
}
