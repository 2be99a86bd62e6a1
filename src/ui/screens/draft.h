/* The party of the next campaign: one class for each type. */
#pragma once

#include "ui/screens/catalogue.h"

/* Reads the classes and the player's progress afresh. */
void draft_refresh(App *app);
const Catalogue *draft_catalogue(const App *app);
/* The classes last picked, with the usual one for any that is locked, and a rank that may be played. With
 * `is_all_open`, or the setting for it, nothing is locked. */
PartyDraft draft_as_picked(const App *app, int rank, bool is_all_open);
/* Makes these the classes picked. */
void draft_pick(App *app, const PartyDraft *draft);
void draft_screen_open(App *app, bool is_all_open);
