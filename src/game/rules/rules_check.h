/* What the tables of game/rules/rules_file.c cannot say of each file. Inside the game library only. */
#pragma once

#include "game/rules/rules.h"

bool rules_check_statuses(const Rules *rules, Error *error);
bool rules_check_traits(const Rules *rules, Error *error);
bool rules_check_abilities(const Rules *rules, Error *error);
bool rules_check_heroes(const Rules *rules, Error *error);
bool rules_check_monsters(const Rules *rules, Error *error);
bool rules_check_items(const Rules *rules, Error *error);
bool rules_check_perks(const Rules *rules, Error *error);
bool rules_check_campaign(const Rules *rules, Error *error);
bool rules_check_terrain(const Rules *rules, Error *error);
bool rules_check_numbers(const Rules *rules, Error *error);

/* builds_check.c */
bool rules_check_classes(const Rules *rules, Error *error);
bool rules_check_relics(const Rules *rules, Error *error);
bool rules_check_shrines(const Rules *rules, Error *error);
bool rules_check_ranks(const Rules *rules, Error *error);

/* What the checks share. */
bool check_amounts(const Rules *rules, const Traits *traits, bool for_heroes, Error *error);
bool check_effects(Effects effects, Error *error);
bool check_reactions(const Passive *passive, Error *error);
bool check_id(const char *id, Error *error);
bool rules_check_evolution(const Rules *rules, Error *error);
