/* What the dungeon says of an evolved floor: what it noticed on the floor above, and what it bred in answer.
 * Every number is counted, from the tally that the level holds or from its monsters. */
#pragma once

#include "director/evolution/outcome.h"

enum { MOST_NOTICES = 3, NOTICE_SIZE = 256 };

typedef struct {
    char noticed[NOTICE_SIZE]; /* empty if no habit explains the answer */
    char answer[NOTICE_SIZE];
    int species, mutation; /* of a monster that shows it */
    int terrain;           /* that shows it instead; or BARE_FLOOR */
} Notice;

typedef struct {
    int fights, monsters, mutants, giants;
    int danger, model_danger;     /* as in the outcome */
    int trials;                   /* the fights that were simulated */
    Notice notices[MOST_NOTICES]; /* the weightiest first */
    int notice_count;
} FloorNews;

/* `above` is the floor that it was evolved on, or NULL; `survivor` is the campaign's. Returns false for a
 * level that was not evolved. */
bool floor_news_read(const Rules *rules, const Level *level, const Level *above, const Survivor *survivor,
                     FloorNews *news);
