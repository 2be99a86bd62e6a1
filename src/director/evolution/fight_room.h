/* A room of a floor in which a band is to fight, cut out so that it can be played by itself. */
#pragma once

#include "director/evolution/genome.h"
#include "director/warbands.h"
#include "game/practice.h"

enum { MOST_FIGHT_ROOMS = 8, MOST_SPOTS = 160 };

typedef struct {
    Point at;
    int distance, drawback;
    unsigned grounds; /* bit g if ground g leaves no place to stand here */
} Spot;

/* Its points are those of the cut-out level. */
typedef struct {
    BandSite site; /* in the whole level */
    Point corner;  /* of the cut in the whole level */
    Level *level;
    FloorPlan *plan;
    Point entrance;
    BandLayout plain; /* as the level had it */
    bool has_head;    /* the first of those is a boss, an elite, a thief or a ritualist, and stays */
    bool has_boss;
    int fewest, most; /* monsters */
    Spot spots[MOST_SPOTS];
    int spot_count;
    struct {
        Point tiles[MOST_GROUND_TILES];
        int count;
    } grounds[MOST_GROUNDS];
} FightRoom;

/* The monsters of a room that name their species, a head first. Returns whether there is one. */
bool fight_room_read_band(const Rules *rules, const Level *level, const Room *room, BandLayout *band);
/* Fails if the room cannot be played by itself. */
bool fight_room_cut(FightRoom *room, const Rules *rules, const Level *level, const FloorPlan *plan,
                    BandSite site);
void fight_room_free(FightRoom *room);

/* `growth` takes monsters away from as many as the room had, or adds some; past the most, it makes giants. */
void fight_room_lay_out(const FightRoom *room, const Rules *rules, const Genome *genome, int growth,
                        BandLayout *band);
/* Replaces the room's monsters in the whole level, which stays valid. */
void fight_room_write(const FightRoom *room, const Rules *rules, const BandLayout *band,
                      const FloorPlan *plan, Level *level);
