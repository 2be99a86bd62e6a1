#include "game/rules/traits.h"

#include "base/numbers.h"

const char *const TRAIT_NAMES[] = {"armoured", "leech",   "edge",     "riposte", "focus",  "ranged",
                                   "swift",    "healer",  "splitter", "pack",    "spores", "summoner",
                                   "snares",   "regrows", "cleaves",  "shifts",  "rage",   NULL};

#define TRAIT(text, trait, most)                                                                             \
    .name = (text), .offset = (trait) * sizeof(int), .size = sizeof(int), INT_FROM(0, most), SPARSE

const Field HERO_TRAIT_FIELDS[] = {
    {TRAIT("armoured", TRAIT_ARMOURED, STRONGEST_TRAIT)}, {TRAIT("leech", TRAIT_LEECH, STRONGEST_TRAIT)},
    {TRAIT("edge", TRAIT_EDGE, STRONGEST_TRAIT)},         {TRAIT("riposte", TRAIT_RIPOSTE, STRONGEST_TRAIT)},
    {TRAIT("focus", TRAIT_FOCUS, STRONGEST_TRAIT)},       {0},
};

const Field TRAIT_FIELDS[] = {
    {TRAIT("armoured", TRAIT_ARMOURED, STRONGEST_TRAIT)},
    {TRAIT("leech", TRAIT_LEECH, STRONGEST_TRAIT)},
    {TRAIT("edge", TRAIT_EDGE, STRONGEST_TRAIT)},
    {TRAIT("riposte", TRAIT_RIPOSTE, STRONGEST_TRAIT)},
    {TRAIT("focus", TRAIT_FOCUS, STRONGEST_TRAIT)},
    {TRAIT("ranged", TRAIT_RANGED, 8)},
    {TRAIT("swift", TRAIT_SWIFT, 8)},
    {TRAIT("healer", TRAIT_HEALER, STRONGEST_TRAIT)},
    {TRAIT("splitter", TRAIT_SPLITTER, 8)},
    {TRAIT("pack", TRAIT_PACK, STRONGEST_TRAIT)},
    {TRAIT("spores", TRAIT_SPORES, STRONGEST_TRAIT)},
    {TRAIT("summoner", TRAIT_SUMMONER, 8)},
    {TRAIT("snares", TRAIT_SNARES, 8)},
    {TRAIT("regrows", TRAIT_REGROWS, STRONGEST_TRAIT)},
    {TRAIT("cleaves", TRAIT_CLEAVES, 1)},
    {TRAIT("shifts", TRAIT_SHIFTS, 8)},
    {TRAIT("rage", TRAIT_RAGE, STRONGEST_TRAIT)},
    {0},
};

void traits_add(Traits *traits, const Traits *more)
{
    for (Trait trait = TRAIT_ARMOURED; trait < TRAIT_COUNT; trait++)
        traits->of[trait] = int_min(traits->of[trait] + more->of[trait], TRAIT_FIELDS[trait].high);
}
