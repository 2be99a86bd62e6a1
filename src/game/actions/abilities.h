/* Where a hero's ability may be aimed. Like game/route.h, it serves the rules and the preview alike. */
#pragma once

#include "game/route.h"

/* The hero as it stands, and what the party knows of the tile aimed at. */
typedef struct {
    Point from, to;
    int cooldown;
    TypeSet suspects; /* of the monster there, if any */
    bool has_bands, in_fight;
    bool is_spent; /* it has been used this turn */
} AbilityUse;

/* The reason is fit to show the player. */
bool ability_check(const Rules *rules, const Ability *ability, Maze chart, AbilityUse use, Error *error);
bool item_check(const Item *item, Maze chart, AbilityUse use, Error *error);
/* The turns until it is ready again. */
int ability_cooldown(const Ability *ability, const Modifiers *hero);
