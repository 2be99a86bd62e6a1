#include "director/evolution/trials.h"

#include "base/memory.h"
#include "bot/bot.h"
#include "director/band_room.h"
#include "game/game.h"

enum { FIGHTS_BETWEEN_REPORTS = 8 };

static void free_room(TrialRoom *room)
{
    game_free(room->for_model);
    for (int i = 0; i < STANDARD_PARTIES; i++)
        game_free(room->for_sound[i]);
    fight_room_free(&room->cut);
}

static Campaign standard_party(const Rules *rules, uint64_t seed, int depth, int party_size)
{
    Campaign party = campaign_new(rules, seed, MODE_CAMPAIGN, DIFFICULTY_NORMAL);
    party.build.draft = bot_draft(rules, party.build.draft, seed);
    descent_skip_to(&party, rules, depth, party_size);
    return party;
}

static void add_floor(Trials *trials, const Level *level, int floor, uint64_t seed, int depth)
{
    FloorPlan *plan = floor_plan_new(level, NULL);
    BandSite sites[MOST_FIGHT_ROOMS];
    int count = warbands_find(level, plan, sites, MOST_FIGHT_ROOMS);
    Random random = random_split(seed, "standard parties", (uint64_t)depth << 8 | (uint64_t)floor);
    for (int i = 0; i < count; i++) {
        TrialRoom *room = &trials->rooms[trials->room_count];
        *room = (TrialRoom){.floor = floor};
        bool is_playable =
            fight_room_cut(&room->cut, trials->rules, level, plan, sites[i]) &&
            band_room_space(room->cut.level, room->cut.plan, room->cut.plan->start_room) >= level->party_size;
        for (int j = 0; is_playable && j < STANDARD_PARTIES; j++) {
            Campaign party = standard_party(trials->rules, random_next(&random), depth, level->party_size);
            room->for_sound[j] = practice_new(trials->rules, room->cut.level, room->cut.plan, &party);
            is_playable = room->for_sound[j] != NULL;
        }
        if (is_playable)
            trials->room_count++;
        else
            free_room(room);
    }
    floor_plan_free(plan);
}

void trials_open(Trials *trials, const Rules *rules, Level *const *floors, int floor_count, uint64_t seed,
                 int depth)
{
    *trials = (Trials){rules, memory_new((size_t)floor_count * MOST_FIGHT_ROOMS, sizeof(TrialRoom)),
                       .sound = habits_of(PERSONA_PLANNER), .fighter = quick_fighter_new()};
    for (int floor = 0; floor < floor_count; floor++)
        if (floors[floor])
            add_floor(trials, floors[floor], floor, seed, depth);
}

void trials_close(Trials *trials)
{
    for (int i = 0; i < trials->room_count; i++)
        free_room(&trials->rooms[i]);
    free(trials->rooms);
    quick_fighter_free(trials->fighter);
}

void trials_set_player(Trials *trials, const PlayerSample *player)
{
    trials->model = player->habits;
    Campaign party = player->party;
    party.difficulty = DIFFICULTY_NORMAL;
    for (TrialRoom *room = trials->rooms; room < trials->rooms + trials->room_count; room++) {
        game_free(room->for_model);
        room->for_model = practice_new(trials->rules, room->cut.level, room->cut.plan, &party);
    }
}

static int fight(Trials *trials, const PracticeFight *practice, const Habits *habits)
{
    if (trials->observer && !trials->is_cancelled && trials->fights % FIGHTS_BETWEEN_REPORTS == 0)
        trials->is_cancelled = !trials->observer->report(trials->observer->context, &trials->progress);
    trials->fights++;
    return trials->is_cancelled || !practice->empty ? 0 : quick_fight(trials->fighter, practice, habits);
}

int trials_fight_model(Trials *trials, const TrialRoom *room, const BandLayout *band, uint64_t trial)
{
    return fight(trials, &(PracticeFight){room->for_model, band, room->cut.entrance, trial}, &trials->model);
}

int trials_fight_sound(Trials *trials, const TrialRoom *room, const BandLayout *band, uint64_t trial)
{
    return fight(trials,
                 &(PracticeFight){room->for_sound[trial % STANDARD_PARTIES], band, room->cut.entrance, trial},
                 &trials->sound);
}
