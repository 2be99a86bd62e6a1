/* The rooms of the floors being evolved, and the two bots that try bands out in them: the model of the player
 * with the player's party, and a sound bot with the standard party of that depth. Inside the director only.
 */
#pragma once

#include "bot/quick_fight.h"
#include "director/evolution/evidence.h"
#include "gen/observer.h"

/* Standard parties differ in their classes, upgrades and relics, so the sound bot has several in turn. */
enum { STANDARD_PARTIES = 8 };

typedef struct {
    FightRoom cut;
    int floor;
    Game *for_model, *for_sound[STANDARD_PARTIES]; /* without monsters */
} TrialRoom;

typedef struct {
    const Rules *rules;
    TrialRoom *rooms; /* floor by floor */
    int room_count;
    Habits model, sound;
    QuickFighter *fighter;
    int fights;
    const Observer *observer; /* or NULL */
    Progress progress;
    bool is_cancelled; /* from then on no fight is played, and each counts for 0 */
} Trials;

/* A floor may be NULL. */
void trials_open(Trials *trials, const Rules *rules, Level *const *floors, int floor_count, uint64_t seed,
                 int depth);
void trials_close(Trials *trials);
void trials_set_player(Trials *trials, const PlayerSample *player);
/* Both return the health that the party loses. */
int trials_fight_model(Trials *trials, const TrialRoom *room, const BandLayout *band, uint64_t trial);
int trials_fight_sound(Trials *trials, const TrialRoom *room, const BandLayout *band, uint64_t trial);
