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
