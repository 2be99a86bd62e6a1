#include "bot/quick_fight.h"

#include "base/memory.h"
#include "bot/bands/options.h"

enum { LONGEST_PRACTICE = 12, MOST_TRIES = 4 };

struct QuickFighter {
    Position *position, *scratch;
    Search search;
    Reading reading; /* of the position as it stands */
    Options options;
};

QuickFighter *quick_fighter_new(void)
{
    QuickFighter *fighter = memory_new(1, sizeof *fighter);
    fighter->position = position_new();
    fighter->scratch = position_new();
    fighter->options.most = 1;
    return fighter;
}

void quick_fighter_free(QuickFighter *fighter)
{
    if (!fighter)
        return;
    position_free(fighter->position);
    position_free(fighter->scratch);
    search_free(&fighter->search);
    free(fighter);
}

static bool goes_on(const QuickFighter *fighter)
{
    return position_cast(fighter->position).fight->turn > 0 && !position_is_lost(fighter->position);
}

static Means means_of(QuickFighter *fighter)
{
    return (Means){&fighter->search, fighter->scratch, .barred = 0};
}

static int worth_of_best(const QuickFighter *fighter)
{
    return fighter->options.count ? fighter->options.list[0].worth : INT32_MIN + 1;
}

static int weigh_attacks(QuickFighter *fighter, int hero)
{
    fighter->options.count = 0;
    options_add_attacks_by(&fighter->options, &fighter->reading, hero, means_of(fighter));
    return worth_of_best(fighter);
}

static void play_if_worthwhile(QuickFighter *fighter)
{
    if (worth_of_best(fighter) <= options_least_worth(&fighter->reading))
        return;
    option_play(fighter->position, &fighter->options.list[0]);
    reading_make(&fighter->reading, fighter->position, fighter->reading.habits);
}

static void act(QuickFighter *fighter, int hero)
{
    fighter->options.count = 0;
    options_add_ability(&fighter->options, &fighter->reading, hero, MOST_TRIES, means_of(fighter));
    play_if_worthwhile(fighter);
    if (!goes_on(fighter))
        return;
    weigh_attacks(fighter, hero);
    play_if_worthwhile(fighter);
}

/* The heroes act in the order of their best attacks as the turn began. */
static void play_turn(QuickFighter *fighter, const Habits *habits)
{
    reading_make(&fighter->reading, fighter->position, habits);
    int hero_count = fighter->reading.cast.hero_count;
    int worths[MOST_HEROES] = {0};
    for (int hero = 0; hero < hero_count; hero++)
        worths[hero] = weigh_attacks(fighter, hero);
    for (int acted = 0; acted < hero_count && goes_on(fighter); acted++) {
        int next = 0;
        for (int hero = 1; hero < hero_count; hero++)
            next = worths[hero] > worths[next] ? hero : next;
        worths[next] = INT32_MIN;
        act(fighter, next);
    }
    for (int hero = 0; hero < hero_count && goes_on(fighter); hero++) {
        fighter->options.count = 0;
        options_add_places(&fighter->options, &fighter->reading, hero, means_of(fighter));
        if (fighter->options.count)
            option_play(fighter->position, &fighter->options.list[0]);
    }
    if (goes_on(fighter))
        position_play(fighter->position, (Command){.kind = COMMAND_END_TURN});
}

int quick_fight(QuickFighter *fighter, const PracticeFight *fight, const Habits *habits)
{
    position_begin_practice(fighter->position, fight, habits->reasons);
    /* The collapse ends every fight, unless other rules have put it off. */
    for (int turn = 0; turn < LONGEST_PRACTICE && goes_on(fighter); turn++)
        play_turn(fighter, habits);
    return position_wounds(fighter->position);
}
