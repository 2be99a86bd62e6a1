#include "game/descent.h"

#include "base/numbers.h"
#include "base/random.h"
#include "game/builds/builds.h"
#include "game/game.h"

#include <string.h>

static Campaign before_choices(const Game *game)
{
    Campaign next = game->campaign;
    next.floor_count = ++next.depth;
    next.regenerations = 0;
    next.party_count = game->hero_count;
    for (int place = 0; place < game->hero_count; place++) {
        Unit hero = game->units[place];
        if (unit_alive(&hero))
            unit_improve(&hero, rules_growth(game->rules, next.mode));
        else
            hero = campaign_recruit(&next, game->rules, place);
        hero.health = hero.stats.health;
        hero.cooldown = 0;
        hero.statuses = (Statuses){0};
        next.party[place] = hero;
    }
    if (!game->has_bands)
        breed_species(game, next.strains);
    return next;
}

static int draw_perk(const Rules *rules, unsigned taken, Random *random)
{
    int open[MOST_PERKS] = {0};
    for (int perk = 0; perk < rules->perk_count; perk++)
        open[perk] = !(taken >> perk & 1U);
    return random_weighted(random, open, rules->perk_count);
}

static void draw_offers(const Game *game, int place, int offers[PERKS_OFFERED])
{
    Random random = random_split(game->seed, "perks", (uint64_t)place);
    unsigned taken = game->units[place].perks;
    for (int i = 0; i < PERKS_OFFERED; i++) {
        offers[i] = unit_alive(&game->units[place]) && !game->has_builds
                        ? draw_perk(game->rules, taken, &random)
                        : NO_PERK;
        taken |= offers[i] == NO_PERK ? 0 : 1U << offers[i];
    }
}

static void gather_news(const Game *game, const Campaign *next, Descent *descent)
{
    const Rules *rules = game->rules;
    for (int i = 0; i < rules->species_count; i++) {
        News news = {i, next->strains[i].parent, breed_of(rules, next->mode, i, &game->campaign.strains[i]),
                     breed_of(rules, next->mode, i, &next->strains[i])};
        if (memcmp(&news.before, &news.after, sizeof news.after) == 0)
            continue;
        int place = descent->news_count;
        for (; place > 0 && rules->species[descent->news[place - 1].species].tier < rules->species[i].tier;
             place--)
            if (place < MOST_NEWS)
                descent->news[place] = descent->news[place - 1];
        if (place < MOST_NEWS)
            descent->news[place] = news;
        descent->news_count = int_min(descent->news_count + 1, MOST_NEWS);
    }
}

Descent descent_offer(const Game *game)
{
    Campaign next = before_choices(game);
    Descent descent = {.hero_count = game->hero_count};
    memcpy(descent.party, next.party, sizeof descent.party);
    for (int place = 0; place < game->hero_count; place++)
        draw_offers(game, place, descent.offers[place]);
    gather_news(game, &next, &descent);
    return descent;
}

void hero_learn(Unit *hero, const Rules *rules, int perk)
{
    if (perk == NO_PERK)
        return;
    hero->perks |= 1U << perk;
    unit_improve(hero, rules->perks[perk].adds);
    traits_add(rules, &hero->traits, &rules->perks[perk].traits);
}

Campaign descent_make(const Game *game, const DescentChoice *choice)
{
    Campaign next = before_choices(game);
    next.path = int_clamp(choice->path, 0, PATH_COUNT - 1);
    const Way *way = &game->rules->paths[next.path];
    next.lives = int_min(next.lives + way->lives, MOST_LIVES);
    next.build.owed_relics += game->has_builds * way->relics;
    next.gold = int_min(next.gold + way->gold, TOP_STAT);
    for (int place = 0; place < game->hero_count; place++) {
        int offers[PERKS_OFFERED];
        draw_offers(game, place, offers);
        hero_learn(&next.party[place], game->rules,
                   offers[int_clamp(choice->perks[place], 0, PERKS_OFFERED - 1)]);
        unit_improve(&next.party[place], way->adds);
    }
    return next;
}

/* A floor's worth of upgrades, and a relic without a cost. */
static void add_usual_gains(Campaign *campaign, const Rules *rules, Random *random)
{
    for (int i = 0; i < rules->rewards.upgrades; i++) {
        Unit *hero = &campaign->party[random_below(random, campaign->party_count)];
        int open[MOST_UPGRADES] = {0};
        for (int j = 0; hero->class && j < rules->party_classes[hero->class - 1].upgrade_count; j++)
            open[j] = !(hero->upgrades >> j & 1U);
        int upgrade = random_weighted(random, open, MOST_UPGRADES);
        if (upgrade >= 0)
            hero_upgrade(hero, rules, upgrade);
    }
    int open[MOST_RELICS] = {0};
    for (int i = 0; i < rules->relic_count; i++)
        open[i] = !rules->relics[i].cost[0] && !(campaign->build.draft.given >> i & 1U);
    int relic = random_weighted(random, open, rules->relic_count);
    campaign->build.draft.given |= relic < 0 ? 0 : UINT64_C(1) << relic;
}

void descent_skip_to(Campaign *campaign, const Rules *rules, int depth, int party_size)
{
    bool has_builds = rules_have_builds(rules, campaign->mode);
    campaign->floor_count = campaign->depth = depth;
    campaign->party_count = party_size;
    Random random = random_split(campaign->seed, "standard party", (uint64_t)campaign->trial);
    for (int place = 0; place < party_size; place++) {
        Unit *hero = &campaign->party[place];
        *hero = campaign_recruit(campaign, rules, place);
        for (int floor = 1; floor < depth; floor++) {
            unit_improve(hero, rules_growth(rules, campaign->mode));
            hero_learn(hero, rules, has_builds ? NO_PERK : draw_perk(rules, hero->perks, &random));
        }
    }
    for (int floor = 1; has_builds && floor < depth; floor++)
        add_usual_gains(campaign, rules, &random);
}

Campaign descent_standard(const Rules *rules, Mode mode, uint64_t seed, int depth, int party_size, int trial)
{
    Campaign campaign = campaign_new(rules, seed, mode, DIFFICULTY_NORMAL);
    campaign.lives = MOST_LIVES;
    campaign.trial = trial;
    descent_skip_to(&campaign, rules, depth, party_size);
    return campaign;
}
