#include "bot/bands/habits.h"

#include "bot/bot.h"

Habits habits_of(Persona persona)
{
    Habits habits = {
        .caution = 35, .eagerness = 200, .curiosity = 250, .huddling = 70, .cover = 20, .heeds_types = true};
    switch (persona) {
    case PERSONA_BRAWLER: habits.heeds_types = false; break;
    case PERSONA_ZEALOT: habits.zeal = 650; break;
    case PERSONA_PLANNER:
        habits.plans = habits.reasons = true;
        habits.huddling = habits.cover = 0;
        habits.caution = 80;
        habits.eagerness = 150;
        habits.curiosity = 100;
        break;
    case PERSONA_CAMPER:
        habits.curiosity = 330;
        habits.eagerness = 0;
        habits.cover = 40;
        habits.huddling = 120;
        habits.patience = 50;
        habits.likes[STANCE_WALLED] = 400;
        break;
    case PERSONA_HUDDLER:
        habits.huddling = 250;
        habits.likes[STANCE_PACKED] = 700;
        break;
    case PERSONA_RUSHER:
        habits.caution = habits.huddling = habits.cover = 0;
        habits.eagerness = 600;
        habits.curiosity = -100;
        habits.likes[STANCE_ENGAGED] = 400;
        break;
    case PERSONA_RANDOM:
    case PERSONA_TACTICIAN:
    case PERSONA_EXPLORER: break;
    }
    return habits;
}
