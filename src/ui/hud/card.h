/* The inspector's card, which is first described, then measured and drawn. */
#pragma once

#include "ui/play/play.h"

enum { MOST_LINES = 24 };

typedef struct {
    Artwork icon; /* its folder is NULL for none */
    Words words;
    Colour colour;
    bool is_bold, is_small;
    bool is_flavour; /* it is left out where there is no room */
    TypeSet types;   /* their emblems come first */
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
/* Whole, near the pointer, and ending at this height if it can. */
void card_draw_above(Ui *ui, const Card *card, int bottom);

/* band_inspector.c */
void band_describe_monster(const Play *play, const UnitView *monster, Card *card);
void band_describe_hero(const Play *play, const UnitView *hero, Card *card);
void band_describe_move(const Play *play, Card *card);
void band_describe_door(const View *view, const DoorHint *hint, Card *card);
void band_describe_terrain(const View *view, TileView tile, Card *card);

/* build_cards.c */
void build_describe_relic(const View *view, HeldRelic held, Card *card);
void build_describe_thing(const Rules *rules, int item, Card *card);
void build_describe_hero(const View *view, const UnitView *hero, Card *card);
/* Adds the hero's attack, ability and upgrades. */
void build_describe_class(const View *view, const UnitView *hero, Card *card);
/* Returns false unless it is that of a relic, a thing or a hero. Accepts NULL. */
bool build_describe_hotspot(const View *view, const Hotspot *under, Card *card);
