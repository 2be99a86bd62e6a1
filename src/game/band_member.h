/* One monster of a warband, with all that was bred into it; and how a level's entity says so. */
#pragma once

#include "game/rules/rules.h"

typedef struct {
    int species;
    int mutation; /* counted from 1; or 0 */
    bool is_giant;
    TypeSet leans; /* the types that it is likelier to have */
    int name;      /* of a survivor, counted from 1; or 0 */
    Point at;
} BandMember;

/* Sets all but the species and the place, from the entity's `bred`. */
bool band_member_read(const Rules *rules, const Entity *entity, BandMember *member, Error *error);
/* The other way round, with the species, for an entity that has no `bred` yet. */
void band_member_write(const Rules *rules, const BandMember *member, Entity *entity);
