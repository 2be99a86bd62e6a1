/* How the screen names and pictures what a party is built from. */
#pragma once

#include "render/figures.h"
#include "ui/words.h"

/* A relic, a thing, an upgrade or a trade, as a card shows it. */
typedef struct {
    Artwork picture;
    const char *name;
    Words about, cost; /* the cost may be empty */
    Family family;
} Ware;

Ware ware_of_relic(const Rules *rules, int relic);
Ware ware_of_thing(const Rules *rules, int item);
Ware ware_of_upgrade(const Rules *rules, const PartyClass *class, int upgrade);
Ware ware_of_card(const View *view, OfferCard card, int shrine);

/* NULL for a hero that was not drafted. `class` is as in a Unit. */
const PartyClass *class_of(const Rules *rules, int class);
const char *title_of_hero(const Rules *rules, CombatType type, int class);

const char *name_of_family(Family family);
Colour colour_of_family(Family family);
/* The party's classes and relics of a family, as "Pyromancer, Bellows"; empty for none. */
Words words_for_kin(const View *view, Family family);
/* The one that most of the party's relics and classes have, with relics that took effect counting most. */
Family main_family(const View *view);

/* The shape of the attack of a hero with these modifiers. */
Words words_for_attack(const Modifiers *modifiers);
Artwork artwork_of_attack(const Modifiers *modifiers);
/* "Thrown up to 5 tiles, in a fight". */
Words words_for_use(const Item *item);
static inline bool is_heart_of_dungeon(const View *view, int depth)
{
    return view->has_builds && depth == view->rules->floors;
}

/* "Floor 3", or the name of the last one. */
Words words_for_floor(const View *view, int depth);
