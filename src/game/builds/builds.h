/* Relics, the satchel and offers in play. Inside the game library only. */
#pragma once

#include "game/game.h"

/* gains.c */
void hero_upgrade(Unit *hero, const Rules *rules, int upgrade);
/* All but its effects as it is taken. Returns false if the party has it already. */
bool party_hold_relic(Game *game, int relic);
void party_take_relic(Game *game, int relic, Events *out);
/* Those that the draft gives, and that the party does not have yet. */
void party_take_given_relics(Game *game);
void party_add_gold(Game *game, int hero, int amount, Events *out);

/* satchel.c */
void satchel_stow(Game *game, int hero, int item, Events *out);
bool satchel_use(Game *game, Command command, Events *out, Error *error);

/* cards.c. What is drawn depends on the seed and on what the party has, never on the clock of turns. */
PartyOffer cards_draw_reward(const Game *game, OfferKind kind);
PartyOffer cards_draw_shop(const Game *game, const Pickup *shop);
PartyOffer cards_draw_shrine(const Game *game, int hero);
int cards_draw_thing(const Rules *rules, Random *random, unsigned passed_over);

/* offers.c */
void offers_open(Game *game, PartyOffer offer, Events *out);
/* Before the band is put away. */
void offers_reward_fight(Game *game, FightAim met, Events *out);
/* After each command: opens the next offer that is owed. */
void offers_settle(Game *game, Events *out);
bool offers_choose(Game *game, int choice, Events *out, Error *error);
/* Does what a card says. It has been paid for. */
void offers_take_card(Game *game, OfferCard card, int shrine, Events *out);

/* fits.c */
bool card_fits(const Game *game, OfferCard card, int shrine);
bool offer_fits(const Game *game);
