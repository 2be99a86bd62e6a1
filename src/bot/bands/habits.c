#include "bot/bands/habits.h"

Habits habits_of(Persona persona)
{
    Habits habits = {.caution = 100, .eagerness = 100, .curiosity = 100, .heeds_types = true};
    switch (persona) {
    case PERSONA_BRAWLER: habits.heeds_types = false; break;
    case PERSONA_ZEALOT: habits.zeal = 400; break;
    case PERSONA_PLANNER: habits.plans = true; break;
    case PERSONA_CAMPER:
        habits.caution = 140;
        habits.eagerness = 0;
        habits.cover = 40;
        habits.patience = 100;
        break;
    case PERSONA_HUDDLER: habits.huddling = 80; break;
    case PERSONA_RUSHER:
        habits.caution = 20;
        habits.eagerness = 400;
        habits.curiosity = -100;
        break;
    case PERSONA_RANDOM:
    case PERSONA_TACTICIAN:
    case PERSONA_EXPLORER: break;
    }
    return habits;
}
