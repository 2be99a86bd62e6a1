/* All that there is to meet and to unlock, and how far the player has come with it. */
#pragma once

#include "ui/app.h"
#include "ui/words.h"

typedef struct {
    Rules rules;
    Deeds deeds;
    PlayerProgress progress;
} Catalogue;

/* With the rules of the run being played, if there is one. Damaged progress fails, and leaves the rest
 * loaded; bad data leaves no species. */
bool catalogue_load(App *app, Catalogue *catalogue, Error *error);
/* "Slinger, Pyre Urn"; or empty. */
Words words_for_unlocks(const Rules *rules, const Deed *deed);
/* "Push a monster into a chasm." */
const char *catalogue_deed_sentence(const Catalogue *catalogue, const char *deed);

/* A picture and a paragraph beside it. Returns the height used, which is 0 without text. */
int fact_draw(Ui *ui, Artwork picture, TextStyle style, Words text, Rect line);
/* A class's picture, numbers, attack, ability and upgrades; or, given a hero, those that it has now. */
void class_sheet_draw(Ui *ui, const Rules *rules, int class, const UnitView *hero, Rect area);
