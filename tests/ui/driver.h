/* Runs the whole app on SDL's dummy video driver, with time in the test's hands. */
#pragma once

#include "support/check.h"
#include "ui/play/play.h"
#include "ui/workbench/screen.h"

typedef struct {
    App *app;
    Path folder, level;
    const char *data; /* laid over the shipped data; NULL for that of tests/data */
} Driver;

/* On a level of tests/levels; or, given NULL, at the title. */
void driver_open(Driver *driver, const char *level);
/* On the campaign of small floors. */
void driver_open_campaign(Driver *driver, uint64_t seed);
/* On tests/levels/warband-call.json, under the fixed rules of tests/data/warbands. */
void driver_open_warband(Driver *driver);
/* On tests/levels/warband-offers.json, under the fixed rules of tests/data/builds; or, given NULL, at the
 * title. */
void driver_open_builds(Driver *driver, const PartyDraft *draft);
/* On the campaign as it is shipped, but with a brief evolution, from this floor. */
void driver_open_shipped(Driver *driver, uint64_t seed, int depth);
/* Quits and starts again at the title, with the same user folder. */
void driver_restart(Driver *driver);
void driver_close(Driver *driver);

/* Lets time pass until nothing moves, then draws. */
void driver_settle(Driver *driver);
/* Each of these settles afterwards. */
void driver_key(Driver *driver, SDL_Keycode key);
void driver_pad(Driver *driver, SDL_GameControllerButton button);
void driver_type(Driver *driver, const char *text);
void driver_click(Driver *driver, SDL_Point pixel);
void driver_click_tile(Driver *driver, Point at);
/* The hotspot must be on screen. */
void driver_click_hotspot(Driver *driver, Action action, int index);
/* By mouse. */
void driver_leave_offer(Driver *driver);
void driver_click_row(Driver *driver, const char *label);

/* Does not settle. */
void driver_drop(Driver *driver, const char *path);
/* Presses at one pixel, moves to the other, and lets go. */
void driver_drag(Driver *driver, SDL_Point from, SDL_Point to);
void driver_key_with_control(Driver *driver, SDL_Keycode key);
/* The first with this label, which must be on screen. */
const Control *driver_control(const Controls *controls, const char *label);
void driver_click_control(Driver *driver, const Controls *controls, const char *label);

const Screen *driver_screen(const Driver *driver);
const View *driver_view(const Driver *driver);
