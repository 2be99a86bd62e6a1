/* How the screen words what belongs to warbands. */
#pragma once

#include "render/figures.h"
#include "ui/words.h"

/* Whether it came after the fight began, and so is not on the banner. */
bool band_is_spawn(const View *view, const UnitView *monster);
/* `leader` says whose type a tell about the leader means, as in "its leader's". */
Words words_for_species_tell(const Species *species, Tell tell, const char *leader);
Words words_for_tell(const View *view, const UnitView *monster);
/* Empty for a species that keeps its type. */
Words words_for_shift(const BandForm *form);
/* "Giant Quaking Rat"; a survivor goes by its name. */
Words words_for_monster(const Rules *rules, const UnitView *monster);
/* "Hunts Ansa". */
Words words_for_intent(const View *view, const UnitView *monster);
/* All of it, with what the monster does if it is thwarted. */
Words words_for_whole_intent(const View *view, const UnitView *monster);
/* "2 Rock, 1 Spock". */
Words words_for_banner(const int banner[TYPE_COUNT]);
const char *name_of_aim(FightAim aim);
/* How it is met, and what comes of it. */
Words words_for_aim(const Rules *rules, FightAim aim);
Artwork artwork_of_aim(FightAim aim);
/* "will hit Paper" or "too far", for a hunter with these victims; empty if it strikes just its prey. */
Words words_for_victims(const View *view, const UnitView *monster, unsigned victims);
