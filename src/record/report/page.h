/* The parts of the HTML page. Each appends to it. */
#pragma once

#include "record/report/map_list.h"
#include "record/report/plain_text.h"

void page_style(Text *page);

void page_win_rates(Text *page, const Summary *summary);
void page_depths(Text *page, const Summary *summary);
void page_fights(Text *page, const Summary *summary);
void page_builds(Text *page, const Summary *summary);
void page_recipes(Text *page, const Summary *summary);
void page_ratings(Text *page, const Summary *summary);
void page_ranges(Text *page, const Summary *summary);
void page_species(Text *page, const Summary *summary);
void page_maps(Text *page, const Report *report, const MapList *map_list);

/* The symbols that all maps use, and what they mean. */
void page_map_legend(Text *page);
/* Its remarks are numbered from `first_remark`, floor play by floor play, and link to the ids "note-1" and so
 * on. */
void page_map_picture(Text *page, const PlayedMap *map, int first_remark);

void page_recipe_name(Text *page, const char *name);
/* The player, mode, difficulty and rank, and whether the run is unranked. */
void page_run_terms(Text *page, const PlayedRun *run);
/* Such as "1 run" or "1,200 runs". */
void page_count(Text *page, int count, const char *one, const char *many);
