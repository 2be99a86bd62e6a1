/* Sets off the reactions of traits and statuses, and lets statuses wear off. */
#include "base/numbers.h"
#include "game/actions/actions.h"

/* Rows of data can set each other off for ever; a chain this deep is cut. */
enum { DEEPEST_CHAIN = 8, MOST_CHAINED_REACTIONS = 256 };

void unit_announce_trait(const Game *game, int unit, int trait, Events *out)
{
    Event event = event_about(game, EVENT_TRAIT, unit);
    event.what = trait;
    events_add(out, event);
}

static bool is_weakened(const Unit *unit, int shares)
{
    return unit->shifts < shares &&
           unit->health * (shares + 1) <= unit->stats.health * (shares - unit->shifts);
}

static void react(Game *game, const Passive *passive, Trigger trigger, Cause cause, Events *out)
{
    Unit *unit = &game->units[cause.self];
    for (int i = 0; i < passive->reaction_count; i++) {
        const Reaction *reaction = &passive->reactions[i];
        if (reaction->on != trigger || (reaction->unless && unit->statuses.of[reaction->unless - 1]) ||
            (trigger == ON_WEAKENED && !is_weakened(unit, cause.amount)) ||
            (reaction->every && unit->cycle++ % reaction->every != 0))
            continue;
        if (game->chain.depth == 0)
            game->chain.length = 0;
        if (game->chain.depth == DEEPEST_CHAIN || game->chain.length++ >= MOST_CHAINED_REACTIONS)
            return;
        game->chain.depth++;
        cause.on = trigger;
        effects_apply(game, reaction_effects(reaction), cause, out);
        game->chain.depth--;
        unit->shifts += trigger == ON_WEAKENED;
    }
}

void cause_announce(Game *game, Cause *cause, Events *out)
{
    if (cause->trait)
        unit_announce_trait(game, cause->self, cause->trait - 1, out);
    if (cause->relic || cause->upgrade) {
        Event event = event_about(game, cause->relic ? EVENT_RELIC : EVENT_UPGRADE, cause->self);
        event.what = (cause->relic ? cause->relic : cause->upgrade) - 1;
        event.other = cause->target;
        event.amount = (int)cause->on;
        events_add(out, event);
    }
    Build *build = &game->campaign.build;
    for (int i = 0; cause->relic && i < build->relic_count; i++)
        build->relics[i].uses +=
            build->relics[i].relic == cause->relic - 1 && build->relics[i].uses < TOP_STAT;
    cause->trait = cause->relic = cause->upgrade = 0;
}

static bool is_first_to_react(const Game *game, const Relic *relic, int hero)
{
    for (int other = 0; other < hero; other++)
        if (unit_alive(&game->units[other]) && relic_works_for(relic, game->units[other].type))
            return false;
    return true;
}

static void trigger_build(Game *game, Trigger trigger, Cause cause, Events *out)
{
    const Unit *self = &game->units[cause.self];
    const Rules *rules = game->rules;
    cause.amount = 1;
    for (unsigned left = self->upgrades; left; left &= left - 1) {
        cause.upgrade = __builtin_ctz(left) + 1;
        react(game, &rules->party_classes[self->class - 1].upgrades[cause.upgrade - 1].passive, trigger,
              cause, out);
    }
    cause.upgrade = 0;
    for (int i = 0; i < game->campaign.build.relic_count; i++) {
        cause.relic = game->campaign.build.relics[i].relic + 1;
        const Relic *relic = &rules->relics[cause.relic - 1];
        if (relic_works_for(relic, self->type) &&
            (!relic->once || is_first_to_react(game, relic, cause.self)))
            react(game, &relic->passive, trigger, cause, out);
    }
}

void unit_trigger_by(Game *game, Trigger trigger, Cause cause, Events *out)
{
    const Unit *self = &game->units[cause.self];
    const Rules *rules = game->rules;
    for (int i = 0; (i = amounts_next(self->traits.of, MOST_TRAITS, i)) < MOST_TRAITS; i++) {
        cause.amount = self->traits.of[i];
        cause.trait = rules->traits[i].news[0] ? i + 1 : 0;
        react(game, &rules->traits[i].passive, trigger, cause, out);
    }
    cause.trait = 0;
    for (int i = 0; (i = amounts_next(self->statuses.of, MOST_STATUSES, i)) < MOST_STATUSES; i++) {
        cause.amount = self->statuses.of[i];
        react(game, &rules->statuses[i].passive, trigger, cause, out);
    }
    if (game->has_bands && game_is_hero(game, cause.self))
        trigger_build(game, trigger, cause, out);
}

void unit_trigger(Game *game, int unit, Trigger trigger, int target, Events *out)
{
    unit_trigger_by(game, trigger, (Cause){unit, target, .aim = game->units[unit].at}, out);
}

void unit_set_status(Game *game, int unit, int status, int amount, Events *out)
{
    Event event = event_about(game, EVENT_STATUS, unit);
    event.what = status;
    /* Saves hold most of the fixed statuses as true or false. */
    event.amount = int_min(amount, status < FIXED_STATUSES && status != STATUS_SNARED ? 1 : HIGHEST_AMOUNT);
    if (game->units[unit].statuses.of[status] == event.amount)
        return;
    game->units[unit].statuses.of[status] = (uint8_t)event.amount;
    events_add(out, event);
}

void unit_end_statuses(Game *game, int unit, StatusEnd end, Events *out)
{
    const Statuses *statuses = &game->units[unit].statuses;
    for (int i = 0; (i = amounts_next(statuses->of, MOST_STATUSES, i)) < MOST_STATUSES; i++)
        if (game->rules->statuses[i].ends == end)
            unit_set_status(game, unit, i, end == ENDS_COUNTING_DOWN ? statuses->of[i] - 1 : 0, out);
}

void unit_begin_acting(Game *game, int unit, bool sees_enemies, Events *out)
{
    unit_trigger(game, unit, ON_TURN, NOBODY, out);
    if (sees_enemies && unit_alive(&game->units[unit]))
        unit_trigger(game, unit, ON_FIGHTING_TURN, NOBODY, out);
    unit_end_statuses(game, unit, ENDS_ON_ACTING, out);
    unit_end_statuses(game, unit, ENDS_COUNTING_DOWN, out);
}
