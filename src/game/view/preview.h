/* What a command in a fight against a warband would do to everybody, found by playing it out for each type
 * that each monster may have. */
#pragma once

#include "game/view/view.h"

enum { MOST_PREVIEWED_UNITS = 32, MOST_PREVIEWED_TILES = 48 };

typedef struct {
    Range damage;
    Likelihood dies;
    Likelihood is_pushed; /* or swapped */
    Point pushed_to;      /* if it is; a chasm's tile, if that swallows it */
    bool crashes;         /* it may be pushed into a wall or a body */
    unsigned struck_by;   /* bit u if the unit at that place in the view may strike it */
    Range blow;           /* of one that strikes: the size of its largest blow */
} UnitPreview;

typedef struct {
    Point at;
    int terrain; /* what it may become */
} TilePreview;

typedef struct {
    UnitPreview units[MOST_PREVIEWED_UNITS]; /* by place in the view */
    TilePreview tiles[MOST_PREVIEWED_TILES];
    int tile_count;
    Point blasts[MOST_PREVIEWED_TILES]; /* each hurts the eight tiles around it too */
    int blast_count;
} Preview;

/* Of a move, an attack or an ability. It knows nothing of monsters that the command itself brings out. */
void view_preview(const View *view, Command command, Preview *preview);
/* Of the monsters' turn, as it would go after `first`, which may be NULL. It knows nothing of monsters that
 * are yet to be born, or of the type that a boss is about to take. With many types unsure it tries one
 * monster's at a time, and may then miss what only several together bring about. */
void view_preview_reply(const View *view, const Command *first, Preview *preview);
