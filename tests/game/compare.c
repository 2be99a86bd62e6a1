#include "game/compare.h"

#include "game/game.h"
#include "support/check.h"

#include <string.h>

#define SAME(field) REQUIRE(one->field == other->field)
#define SAME_POINT(field) REQUIRE(point_equal(one->field, other->field))
#define SAME_ITEMS(field, count)                                                                             \
    REQUIRE(memcmp(one->field, other->field, (count) * sizeof one->field[0]) == 0)

static void assert_same_stats(const Stats *one, const Stats *other)
{
    SAME(health);
    SAME(strength);
    SAME(speed);
}

void assert_same_intent(const Intent *one, const Intent *other)
{
    SAME(move.kind);
    SAME(move.range);
    SAME(move.power);
    SAME(move.wide);
    SAME(move.jabs);
    SAME(move.push);
    SAME(move.lays);
    SAME(move.status);
    SAME(move.amount);
    SAME(target);
    SAME(way);
    SAME_POINT(at);
}

static void assert_same_fight(const Fight *one, const Fight *other)
{
    SAME(turn);
    SAME(aim);
    SAME(turns_left);
    SAME(is_won);
    SAME(last_fallen);
    SAME_ITEMS(clues.banner, TYPE_COUNT);
    SAME(clues.banner_size);
    SAME(clues.slot_count);
    SAME_ITEMS(clues.slots, one->clues.slot_count);
    SAME(clues.pair_count);
    for (int i = 0; i < one->clues.pair_count; i++) {
        SAME(clues.pairs[i].one);
        SAME(clues.pairs[i].other);
        SAME(clues.pairs[i].pairs);
        SAME(clues.pairs[i].is_tell);
    }
}

static void assert_same_unit(const Unit *one, const Unit *other)
{
    assert_same_stats(&one->stats, &other->stats);
    SAME(type);
    SAME(health);
    SAME_POINT(at);
    SAME(name);
    SAME(moves);
    SAME(has_attacked);
    SAME(kills);
    SAME(species);
    SAME_POINT(post);
    SAME(duty);
    SAME(mood);
    SAME(has_lead);
    SAME_POINT(lead);
    SAME(turns_fled);
    SAME(perks);
    SAME(cooldown);
    SAME_ITEMS(statuses.of, MOST_STATUSES);
    SAME(bonus);
    SAME(cycle);
    SAME(shifts);
    SAME(master);
    SAME_ITEMS(traits.of, MOST_TRAITS);
    SAME(leg);
    SAME_ITEMS(suspects, MOST_HEROES);
    SAME(class);
    SAME(upgrades);
    SAME(falls);
    SAME(phase);
    SAME(is_awake);
    SAME(is_leader);
    SAME(has_no_tell);
    SAME(slot);
    SAME(suspected);
    SAME(reasoned);
    SAME(last_striker);
    assert_same_intent(&one->intent, &other->intent);
}

static void assert_same_build(const Build *one, const Build *other)
{
    SAME_ITEMS(draft.classes, TYPE_COUNT);
    SAME(draft.rank);
    SAME(draft.locked);
    SAME(draft.given);
    SAME(relic_count);
    SAME_ITEMS(relics, one->relic_count);
    SAME(carried_count);
    SAME_ITEMS(satchel, one->carried_count);
    SAME(owed_relics);
    SAME(owed_upgrades);
    SAME(owed_things);
    SAME(curse);
    SAME(shrines_met);
    SAME(fights_won);
    SAME(right_calls);
    SAME(wrong_calls);
}

void assert_same_offer(const PartyOffer *one, const PartyOffer *other)
{
    SAME(kind);
    SAME(shrine);
    SAME_POINT(at);
    SAME(card_count);
    for (int i = 0; i < one->card_count; i++) {
        SAME(cards[i].kind);
        SAME(cards[i].what);
        SAME(cards[i].hero);
        SAME(cards[i].price);
        SAME(cards[i].is_sold);
    }
}

static void assert_same_campaign(const Campaign *one, const Campaign *other)
{
    SAME(seed);
    SAME(mode);
    SAME(difficulty);
    SAME(depth);
    SAME(regenerations);
    SAME(unranked);
    SAME(lives);
    SAME(gold);
    assert_same_build(&one->build, &other->build);
    SAME(recruits);
    SAME(insights);
    SAME(party_count);
    for (int i = 0; i < one->party_count; i++)
        assert_same_unit(&one->party[i], &other->party[i]);
    SAME(floor_count);
    SAME_ITEMS(floors, one->floor_count);
    SAME(path);
    SAME(strain_count);
    for (int i = 0; i < one->strain_count; i++) {
        SAME(strains[i].build);
        SAME(strains[i].has_gift);
        SAME(strains[i].gift);
        SAME_ITEMS(strains[i].leans, TYPE_COUNT);
    }
    SAME(fallen_count);
    SAME_ITEMS(fallen, one->fallen_count);
}

void assert_same_game(const Game *one, const Game *other)
{
    assert_same_campaign(&one->campaign, &other->campaign);
    SAME(outcome);
    SAME(turn);
    SAME_ITEMS(species, one->species_count);
    assert_same_fight(&one->fight, &other->fight);
    assert_same_offer(&one->offer, &other->offer);
    SAME(offers_made);
    SAME(plain_fights);
    SAME(unit_count);
    for (int i = 0; i < one->unit_count; i++)
        assert_same_unit(&one->units[i], &other->units[i]);
    SAME(pickup_count);
    for (int i = 0; i < one->pickup_count; i++) {
        SAME(pickups[i].what);
        SAME(pickups[i].present);
        SAME(pickups[i].believed);
        SAME(pickups[i].is_visited);
        SAME(pickups[i].relic);
        SAME(pickups[i].sold);
    }
    for (int i = 0; i < one->plan->room_count; i++) {
        SAME(rooms[i].known);
        SAME(rooms[i].glimpsed);
        SAME(rooms[i].lit);
        SAME(rooms[i].in_arena);
        SAME(rooms[i].has_band);
        SAME(rooms[i].lair);
        SAME(rooms[i].bosses);
    }
    int tiles = one->plan->width * one->plan->height;
    SAME_ITEMS(keys_held, one->plan->key_count);
    SAME_ITEMS(secrets_found, one->plan->link_count);
    SAME(has_costs);
    SAME_ITEMS(terrain, tiles);
    SAME_ITEMS(unit_at, tiles);
    SAME_ITEMS(pickup_at, tiles);
    SAME_ITEMS(passages, tiles);
    SAME_ITEMS(chart, tiles);
}

static void assert_same_tile(const TileView *one, const TileView *other)
{
    SAME(sight);
    SAME_ITEMS(sides, DIRECTION_COUNT);
    SAME(role);
    SAME(look);
    SAME(key_style);
    SAME(terrain);
    SAME(age);
    SAME(hint);
    SAME(key);
    SAME(room);
}

static void assert_same_unit_view(const UnitView *one, const UnitView *other)
{
    assert_same_stats(&one->stats, &other->stats);
    SAME(id);
    SAME(is_hero);
    SAME(is_boss);
    SAME(species);
    SAME(name);
    SAME_POINT(at);
    SAME(health);
    SAME(types);
    SAME(moves);
    SAME(kills);
    SAME(may_attack);
    SAME(perks);
    SAME(cooldown);
    SAME_ITEMS(statuses.of, MOST_STATUSES);
    SAME_ITEMS(traits.of, MOST_TRAITS);
    SAME(duty);
    SAME(mood);
    SAME(class);
    SAME(upgrades);
    SAME(falls);
    SAME(is_leader);
    SAME(tell);
    SAME(callable);
    SAME(reasoned);
    SAME(slot);
    SAME(phase);
    SAME(bonus);
    assert_same_intent(&one->intent, &other->intent);
    SAME(marked_count);
    SAME_ITEMS(marked, one->marked_count);
}

static void assert_same_campaign_view(const CampaignView *one, const CampaignView *other)
{
    SAME(mode);
    SAME(difficulty);
    SAME(depth);
    SAME(last_depth);
    SAME(unranked);
    SAME(lives);
    SAME(gold);
    assert_same_build(&one->build, &other->build);
    SAME(floor_count);
    SAME_ITEMS(floors, one->floor_count);
    SAME(fallen_count);
    SAME_ITEMS(fallen, one->fallen_count);
}

void assert_same_view(const View *one, const View *other)
{
    assert_same_campaign_view(&one->campaign, &other->campaign);
    SAME(outcome);
    SAME(turn);
    assert_string_equal(one->theme, other->theme);
    SAME_ITEMS(suspected, MOST_SPECIES);
    SAME(width);
    SAME(height);
    for (int i = 0; i < one->width * one->height; i++)
        assert_same_tile(&one->tiles[i], &other->tiles[i]);
    SAME_ITEMS(chart, one->width * one->height);
    SAME(secret_count);
    SAME(has_bands);
    assert_same_fight(&one->fight, &other->fight);
    assert_same_offer(&one->offer, &other->offer);
    SAME(hint_count);
    for (int i = 0; i < one->hint_count; i++) {
        SAME_POINT(hints[i].at);
        SAME_ITEMS(hints[i].banner, TYPE_COUNT);
        SAME(hints[i].aim);
        SAME(hints[i].has_elite);
        SAME(hints[i].has_reward);
    }
    SAME(hero_count);
    SAME(unit_count);
    for (int i = 0; i < one->unit_count; i++)
        assert_same_unit_view(&one->units[i], &other->units[i]);
    SAME(pickup_count);
    for (int i = 0; i < one->pickup_count; i++) {
        SAME(pickups[i].kind);
        SAME_POINT(pickups[i].at);
        SAME(pickups[i].what);
        SAME(pickups[i].sealed);
    }
    SAME(key_count);
    for (int i = 0; i < one->key_count; i++) {
        assert_string_equal(one->keys[i].name, other->keys[i].name);
        SAME(keys[i].style);
        SAME(keys[i].is_bomb);
        SAME(keys[i].held);
    }
}
