#include "game/unit.h"

#include "base/numbers.h"

const char *const MOOD_NAMES[] = {"patrolling", "attacking", "chasing", "retreating", NULL};

void unit_improve(Unit *unit, Stats bonus)
{
    unit->stats.health = int_min(unit->stats.health + bonus.health, TOP_STAT);
    unit->stats.strength = int_min(unit->stats.strength + bonus.strength, TOP_STAT);
    unit->stats.speed = int_min(unit->stats.speed + bonus.speed, TOP_SPEED);
    unit->health = int_min(unit->health + bonus.health, unit->stats.health);
}
