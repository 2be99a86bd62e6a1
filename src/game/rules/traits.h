/* What sets a unit apart beyond its stats. Species are born with traits; heroes get theirs from perks and
 * items. */
#pragma once

#include "base/schema.h"

/* Each has an amount, n; 0 is not having it. */
typedef enum {
    /* Anyone */
    TRAIT_ARMOURED, /* takes n less from each blow */
    TRAIT_LEECH,    /* heals n after each of its attacks */
    TRAIT_EDGE,     /* deals n more with the advantage */
    TRAIT_RIPOSTE,  /* strikes back with n more strength */
    TRAIT_FOCUS,    /* its ability is ready n turns sooner */
    /* Monsters */
    TRAIT_RANGED,   /* strikes from up to n tiles away in its room, out of reach of a counterattack */
    TRAIT_SWIFT,    /* darts n steps back after its attack */
    TRAIT_HEALER,   /* each turn heals the most wounded other monster of its room by n */
    TRAIT_SPLITTER, /* leaves n of its spawn when it dies */
    TRAIT_PACK,     /* has n more strength for each other of its species in the room, up to two */
    TRAIT_SPORES,   /* hurts its killer for n */
    TRAIT_SUMMONER, /* calls one of its spawn every second turn, n in all */
    TRAIT_SNARES,   /* a hero that it strikes has only n moves next turn */
    TRAIT_REGROWS,  /* heals n each turn, unless a blow with the advantage has hit it since the last */
    TRAIT_CLEAVES,  /* its attack strikes every hero beside it */
    TRAIT_SHIFTS,   /* changes its type n times as its health runs out */
    TRAIT_RAGE,     /* has n more strength at half health or less */
    TRAIT_COUNT
} Trait;

enum { STRONGEST_TRAIT = 99, LARGEST_PACK = 2 };

typedef struct {
    int of[TRAIT_COUNT];
} Traits;

/* As written in files, and the names of their pictures. Ends with NULL. */
extern const char *const TRAIT_NAMES[];
/* An object of names and amounts: of any trait, and of those that a hero can have. */
extern const Field TRAIT_FIELDS[], HERO_TRAIT_FIELDS[];

void traits_add(Traits *traits, const Traits *more);
