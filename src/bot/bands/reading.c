#include "bot/bands/reading.h"

#include "base/numbers.h"

enum {
    FALL_IN_HEALTHS = 2, /* a fall costs as much again as this many full bars of health */
    WORTH_OF_A_TYPE = ONE_POINT * 2 / 3,
    COST_OF_A_BLOW_TO_RECHARGE = ONE_POINT / 2,
    COST_OF_DEFEAT = 1000 * ONE_POINT
};

static bool is_the_aim(const Reading *reading, const Species *species)
{
    FightAim aim = reading->cast.fight->aim;
    return species->boss || (aim == AIM_STOP_RITUAL && species->campaign.role == ROLE_RITUALIST) ||
           (aim == AIM_CATCH_THIEF && species->campaign.role == ROLE_THIEF);
}

/* A blow falls on few heroes, so what comes only with one counts for less. */
static void note_mutation(Reading *reading, int monster)
{
    const Rules *rules = reading->cast.rules;
    const Unit *unit = &reading->cast.units[monster];
    Stance stance = mutation_answers(rules, unit->mutation);
    if (stance == STANCE_COUNT || !reading_will_act(reading, monster))
        return;
    const Trait *trait = mutation_trait(rules, unit->mutation);
    reading->stance_harms[stance] += ONE_POINT * unit->traits.of[trait - rules->traits] /
                                     (trait->passive.reactions[0].on == ON_ROUND ? 1 : 3);
    reading->minds_stances = true;
}

void reading_make(Reading *reading, const Position *position, const Habits *habits)
{
    reading->position = position;
    reading->habits = habits;
    reading->cast = position_cast(position);
    const Cast *cast = &reading->cast;
    memset(reading->stance_harms, 0, sizeof reading->stance_harms);
    reading->minds_stances = false;
    int party_strength = 1;
    for (int id = 0; id < cast->unit_count; id++) {
        const Unit *unit = &cast->units[id];
        bool is_hero = id < cast->hero_count;
        party_strength += is_hero ? unit->stats.strength : 0;
        if (!unit_alive(unit))
            continue;
        reading->modifiers[id] = unit_modifiers(cast->rules, unit);
        TypeSet types = is_hero                                 ? type_set_of(unit->type)
                        : habits->heeds_types && unit->reasoned ? unit->reasoned
                                                                : ANY_TYPE;
        reading->fighters[id] = fighter_of(unit->stats, unit->health, types, &reading->modifiers[id]);
        if (is_hero)
            continue;
        /* A point of its health stands for the harm that it does while the party takes that point off. */
        const Species *species = &cast->rules->species[unit->species];
        reading->point_worth[id] = ONE_POINT / 5 + 3 * ONE_POINT * unit->stats.strength / party_strength;
        reading->point_worth[id] += is_the_aim(reading, species) ? reading->point_worth[id] / 3 : 0;
        reading->life_worth[id] = ONE_POINT * unit->stats.strength * (is_the_aim(reading, species) ? 4 : 1);
        if (unit->mutation)
            note_mutation(reading, id);
    }
}

bool reading_will_act(const Reading *reading, int monster)
{
    const Unit *unit = &reading->cast.units[monster];
    return unit_alive(unit) && (!reading->modifiers[monster].of[MODIFIER_SKIPS_TURN] ||
                                reading->cast.rules->species[unit->species].boss);
}

/* Of having lost so much in all. */
static int cost_of_loss(const Unit *hero, int loss)
{
    int full = ONE_POINT * hero->stats.health;
    if (loss >= full)
        return (2 + FALL_IN_HEALTHS) * full;
    return loss * 2 / 3 + (int)((int64_t)loss * loss * 3 / 4 / full);
}

int reading_cost_of_wound(const Reading *reading, int hero, int damage)
{
    const Unit *unit = &reading->cast.units[hero];
    int loss = ONE_POINT * (unit->stats.health - unit->health);
    return damage > 0 ? cost_of_loss(unit, loss + damage) - cost_of_loss(unit, loss) : 0;
}

int reading_worth_of_damage(const Reading *reading, int monster, int damage)
{
    int health = reading->cast.units[monster].health;
    damage = reading->modifiers[monster].of[MODIFIER_HOLDS_ON] ? int_min(damage, health - 1) : damage;
    return int_min(damage, health) * reading->point_worth[monster] +
           (damage >= health) * reading->life_worth[monster];
}

/* The mean in ONE_POINT, and the most. */
static Range blows_between(const Fighter *striker, const Fighter *target)
{
    /* A blow has three sizes: with the advantage, between equals, and against it. */
    bool is_striker_known = type_set_size(striker->types) == 1;
    int counts[3] = {0, type_set_size(striker->types & target->types), 0};
    for (TypeSet left = is_striker_known ? striker->types : target->types; left; left &= left - 1) {
        CombatType type = (CombatType)__builtin_ctz(left);
        counts[0] += type_set_size(is_striker_known ? types_beaten_by(type) & target->types
                                                    : types_that_beat(type) & striker->types);
    }
    int all = type_set_size(striker->types) * type_set_size(target->types);
    counts[2] = all - counts[0] - counts[1];
    Blow blow = {striker, target, false};
    const int sizes[3] = {combat_blow(blow, TYPE_ROCK, TYPE_SCISSORS),
                          combat_blow(blow, TYPE_ROCK, TYPE_ROCK), combat_blow(blow, TYPE_ROCK, TYPE_PAPER)};
    int sum = counts[0] * sizes[0] + counts[1] * sizes[1] + counts[2] * sizes[2];
    return (Range){ONE_POINT * sum / int_max(all, 1), ONE_POINT * sizes[counts[0] ? 0 : counts[1] ? 1 : 2]};
}

int reading_hazard(const Reading *reading, int unit, Point at)
{
    const Terrain *terrain = position_terrain(reading->position, at);
    const Modifiers *modifiers = &reading->modifiers[unit];
    if (!terrain->hurts || modifiers->of[MODIFIER_FLIES] ||
        (terrain_does(terrain, TERRAIN_IGNITES) &&
         (modifiers->of[MODIFIER_FIREPROOF] || modifiers->of[MODIFIER_FIRE_HEALS])))
        return 0;
    if (terrain->type)
        return blows_between(&(Fighter){.strength = terrain->hurts, .types = terrain->type},
                             &reading->fighters[unit])
            .least;
    return ONE_POINT * terrain->hurts * (1 + terrain->amount);
}

static Range intended_blow(const Reading *reading, int monster, int target)
{
    Fighter striker = reading->fighters[monster];
    striker.strength = strength_at(striker.strength, reading->cast.units[monster].intent.move.power);
    return blows_between(&striker, &reading->fighters[target]);
}

static void add_threat(Threats *threats, Point at, int reach, int mean, int most)
{
    if (threats->count == MOST_READ_MARKS)
        return;
    threats->threats[threats->count].at = at;
    threats->threats[threats->count].reach = reach;
    threats->threats[threats->count].mean = mean;
    threats->threats[threats->count++].most = most;
}

void reading_find_threats(const Reading *reading, int hero, Threats *threats)
{
    const Cast *cast = &reading->cast;
    threats->count = 0;
    for (int id = cast->hero_count; id < cast->unit_count; id++) {
        if (!reading_will_act(reading, id))
            continue;
        const Unit *monster = &cast->units[id];
        const Move *move = &monster->intent.move;
        Range blow = intended_blow(reading, id, hero);
        if (move->kind == INTENT_HUNT && monster->intent.target == hero) {
            /* Out of its reach, the blow mostly falls on another hero. */
            add_threat(threats, monster->at, monster->stats.speed + int_max(move->range, 1), blow.least / 2,
                       blow.most);
            add_threat(threats, monster->at, INT16_MAX, blow.least / 2, 0);
        } else if (move->kind == INTENT_HUNT) {
            add_threat(threats, monster->at, monster->stats.speed + int_max(move->range, 1), 0,
                       blow.most / 3);
        } else if (move->kind == INTENT_CHANT && monster->intent.target == hero) {
            add_threat(threats, monster->at, INT16_MAX, blow.least, blow.most);
        } else if (move->jabs || (move->kind >= INTENT_HEAL && move->kind <= INTENT_SUMMON)) {
            add_threat(threats, monster->at, 3, blow.least / 8, blow.most / 4);
        }
        Point tiles[MOST_MARKED_TILES];
        int extra = ONE_POINT * (move->push + 2 * (move->lays > 0));
        for (int i = intent_is_aimed(move->kind) ? position_marks(reading->position, id, hero, tiles) : 0;
             i > 0; i--)
            add_threat(threats, tiles[i - 1], 0, blow.least + extra, blow.most + extra);
    }
}

static bool will_catch_fire(const Reading *reading, Point at)
{
    const Terrain *terrain = position_terrain(reading->position, at);
    if (!terrain->burns_into || !rules_terrain(reading->cast.rules, terrain->burns_into - 1)->hurts)
        return false;
    for (Direction way = NORTH; way < DIRECTION_COUNT; way++)
        if (position_is_open(reading->position, at, way) &&
            terrain_does(position_terrain(reading->position, point_step(at, way)), TERRAIN_IGNITES))
            return true;
    return false;
}

int reading_risk(const Reading *reading, const Threats *threats, int hero, Point at, int spent)
{
    int mean = will_catch_fire(reading, at) ? 5 * ONE_POINT : 0;
    Stances stances = reading->minds_stances ? position_stances(reading->position, hero, at) : 0;
    for (Stances left = stances & ~(1U << STANCE_IDLE); left; left &= left - 1)
        mean += reading->stance_harms[__builtin_ctz(left)];
    int most = mean;
    bool is_shielded = reading->fighters[hero].blocks_blow;
    for (int i = 0; i < threats->count; i++) {
        if (point_distance(threats->threats[i].at, at) > threats->threats[i].reach)
            continue;
        if (is_shielded && threats->threats[i].mean > 0 && threats->threats[i].most > 0) {
            is_shielded = false;
            mean -= threats->threats[i].reach > 1 && threats->threats[i].reach < INT16_MAX
                        ? threats->threats[i].mean
                        : 0;
            continue;
        }
        mean += threats->threats[i].mean;
        most += threats->threats[i].most;
    }
    if (mean == 0 && most == 0)
        return 0;
    return (2 * reading_cost_of_wound(reading, hero, spent + mean) +
            reading_cost_of_wound(reading, hero, spent + most) -
            3 * reading_cost_of_wound(reading, hero, spent)) /
           3;
}

int reading_liking(const Reading *reading, int hero, Point at)
{
    const int *likes = reading->habits->likes;
    int any = 0;
    for (Stance stance = STANCE_PACKED; stance < STANCE_IDLE; stance++)
        any |= likes[stance];
    int liking = 0;
    for (Stances left = any ? position_stances(reading->position, hero, at) & ~(1U << STANCE_IDLE) : 0; left;
         left &= left - 1)
        liking += likes[__builtin_ctz(left)];
    return liking * ONE_POINT / 100;
}

/* What burns in a unit and has yet to hurt it. */
static int pending_harm(const Reading *reading, const Unit *unit)
{
    int harm = 0;
    for (int i = FIXED_STATUSES; i < reading->cast.rules->status_count; i++)
        if (unit->statuses.of[i] &&
            passive_has_effect(&reading->cast.rules->statuses[i].passive, EFFECT_HURT))
            harm += 2 * unit->statuses.of[i];
    return harm;
}

static int steps_to_a_monster(const Cast *cast, Point from)
{
    int least = INT16_MAX;
    for (int id = cast->hero_count; id < cast->unit_count; id++)
        least =
            unit_alive(&cast->units[id]) ? int_min(least, point_distance(from, cast->units[id].at)) : least;
    return least;
}

static int worth_of_bodies(const Reading *reading)
{
    const Cast *cast = &reading->cast;
    bool goes_on = cast->fight->turn > 0;
    int worth = -COST_OF_DEFEAT * position_is_lost(reading->position);
    for (int id = 0; id < cast->unit_count; id++) {
        const Unit *unit = &cast->units[id];
        int pending = goes_on ? pending_harm(reading, unit) : 0;
        if (id < cast->hero_count)
            worth -= cost_of_loss(unit, ONE_POINT * (unit->stats.health - unit->health + pending)) +
                     COST_OF_A_BLOW_TO_RECHARGE * unit->cooldown;
        else if (unit_alive(unit) && goes_on)
            worth -= int_max(unit->health - pending, 0) * reading->point_worth[id] + reading->life_worth[id] +
                     (type_set_size(reading->fighters[id].types) - 1) * WORTH_OF_A_TYPE *
                         reading->habits->curiosity / 100;
    }
    return worth;
}

int reading_worth_after_turn(const Reading *reading)
{
    const Cast *cast = &reading->cast;
    int worth = worth_of_bodies(reading);
    for (int id = 0; cast->fight->turn > 0 && id < cast->unit_count; id++) {
        const Unit *unit = &cast->units[id];
        if (!unit_alive(unit))
            continue;
        if (id >= cast->hero_count)
            worth -= ONE_POINT * unit->stats.strength / 2;
        else
            worth -=
                ONE_POINT *
                int_clamp(steps_to_a_monster(cast, unit->at) - unit->moves - reading_extra_reach(reading, id),
                          0, TOP_SPEED) *
                2 / 3;
    }
    return worth;
}

static int worth_of_attack_in_hand(const Reading *reading, int hero)
{
    const Cast *cast = &reading->cast;
    int best = 0;
    for (int id = cast->hero_count; !cast->units[hero].has_attacked && id < cast->unit_count; id++)
        if (unit_alive(&cast->units[id]) &&
            point_distance(cast->units[hero].at, cast->units[id].at) <=
                cast->units[hero].moves + 1 + reading_extra_reach(reading, hero))
            best = int_max(
                best, reading_worth_of_damage(
                          reading, id,
                          blows_between(&reading->fighters[hero], &reading->fighters[id]).least / ONE_POINT));
    return best * 3 / 4;
}

static int worth_of_friendly_fire(const Reading *reading, int monster)
{
    Point tiles[MOST_MARKED_TILES];
    int worth = 0;
    for (int i = position_marks(reading->position, monster, NOBODY, tiles) - 1; i >= 0; i--) {
        int body = position_unit_at(reading->position, tiles[i]);
        if (body >= reading->cast.hero_count && body != monster)
            worth += reading_worth_of_damage(reading, body,
                                             intended_blow(reading, monster, body).least / ONE_POINT);
    }
    return worth;
}

int reading_worth_in_turn(const Reading *reading)
{
    const Cast *cast = &reading->cast;
    int worth = worth_of_bodies(reading);
    Threats threats;
    for (int id = 0; cast->fight->turn > 0 && id < cast->unit_count; id++) {
        const Unit *unit = &cast->units[id];
        if (id >= cast->hero_count && reading_will_act(reading, id))
            worth += worth_of_friendly_fire(reading, id);
        if (id >= cast->hero_count || !unit_alive(unit))
            continue;
        reading_find_threats(reading, id, &threats);
        worth += worth_of_attack_in_hand(reading, id) - reading_risk(reading, &threats, id, unit->at, 0) *
                                                            reading->habits->caution /
                                                            (unit->moves > 1 ? 160 : 100);
    }
    return worth;
}
