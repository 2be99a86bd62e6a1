/* What the end screen shows of a campaign with builds. */
#pragma once

#include "ui/play/play.h"

typedef struct {
    int wounds; /* 0 if there was no fight, or the log cannot be read */
    int depth, turns;
    int species; /* that dealt most of them; or NOBODY */
} WorstFight;

/* The fight in which the heroes lost the most health. */
WorstFight worst_fight_of(const Recording *recording, int hero_count);

/* The party, its upgrades and its relics. */
void run_summary_draw_build(Ui *ui, const View *view, Rect area);
/* What decided the run, and its deeds. */
void run_summary_draw_story(Ui *ui, const Play *play, WorstFight worst, Rect area);
/* The page that comes first when the last floor is won. */
void run_summary_draw_ending(Ui *ui, const View *view, Rect area);
