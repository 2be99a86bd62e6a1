/* The inspector's card, which is first described, then measured and drawn. */
#pragma once

#include "ui/play/play.h"

enum { MOST_LINES = 14 };

typedef struct {
    Artwork icon; /* its folder is NULL for none */
    Words words;
    Colour colour;
    bool is_bold, is_small, is_flavour;
    TypeSet types; /* their emblems come first */
} Line;

typedef struct {
    Artwork picture;
    Words title, subtitle;
    const UnitView *unit; /* adds its numbers and types; or NULL */
    bool hides_types, shows_mood;
    Line lines[MOST_LINES];
    int line_count;
} Card;

/* card.c. The icon is in assets/icons, or NULL. */
Line *card_add_line(Card *card, const char *icon, Colour colour, Words text);
/* It grows upwards only if the area is too low. */
void card_draw(Ui *ui, const Card *card, Rect area);

/* band_inspector.c */
void band_describe_monster(const Play *play, const UnitView *monster, Card *card);
void band_describe_hero(const Play *play, const UnitView *hero, Card *card);
void band_describe_move(const Play *play, Card *card);
void band_describe_door(const View *view, const DoorHint *hint, Card *card);
void band_describe_terrain(const View *view, TileView tile, Card *card);
