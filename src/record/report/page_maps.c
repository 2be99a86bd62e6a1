/* The page's maps, each with its caption and its notes. */
#include "base/memory.h"
#include "record/report/page.h"

#include <string.h>

enum { MOST_NAMED_LOGS = 3 };

static void add_remark(Text *page, const ReportedLog *log, const FloorNote *remark, int number)
{
    text_append(page, "<div class=note id=note-%d><b class=pin>%d</b> <small>Depth %d, turn %d &middot; ",
                number, number, remark->depth, remark->turn);
    plain_html(page, log->name);
    text_append(page, "</small><blockquote dir=auto>");
    plain_html(page, remark->text);
    text_append(page, "</blockquote>");
    if (remark->picture)
        text_append(page, "<img tabindex=0 alt=\"The screen at note %d\" src=\"data:image/jpeg;base64,%s\">",
                    number, remark->picture);
    else if (remark->had_picture)
        text_append(page,
                    "<small>Its screenshot is left out: it is damaged, or the page has its %d MiB.</small>",
                    PICTURES_MOST_BYTES >> 20);
    text_append(page, "</div>\n");
}

static void add_title(Text *page, const PlayedMap *map)
{
    const PlayedFloor *floor = map->floor_plays->floor;
    text_append(page, "<h3>");
    page_recipe_name(page, floor->name[0] ? floor->name : floor->recipe);
    text_append(page, ", depth %d <small>&middot; ", floor->depth);
    page_count(page, map->deaths, "life", "lives");
    text_append(page, " lost");
    if (map->floor_play_count > 1) {
        int humans = 0;
        for (int i = 0; i < map->floor_play_count; i++)
            humans += played_run_is_human(map->floor_plays[i].log->run);
        text_append(page, " in %d plays", map->floor_play_count);
        if (humans > 0 && humans < map->floor_play_count)
            text_append(page, ", %d of them by %s", map->floor_play_count - humans,
                        map->floor_play_count - humans == 1 ? "a bot" : "bots");
        else
            text_append(page, " by %s", humans ? "humans" : "bots");
    }
    text_append(page, "</small></h3>\n");
}

static void add_killers(Text *page, const PlayedMap *map)
{
    struct {
        const char *name;
        int deaths;
    } *killers = memory_new((size_t)map->deaths, sizeof *killers);
    for (const FloorPlay *floor_play = map->floor_plays;
         floor_play < map->floor_plays + map->floor_play_count; floor_play++) {
        for (int i = 0; i < floor_play->floor->death_count; i++) {
            const char *name =
                played_run_damage_source(floor_play->log->run, floor_play->floor->deaths[i].cause)->name;
            int index = 0;
            while (killers[index].name && strcmp(killers[index].name, name) != 0)
                index++;
            killers[index].name = name;
            killers[index].deaths++;
        }
    }
    for (int i = 0; i < map->deaths && killers[i].name; i++) {
        text_append(page, "%s", i ? ", " : "<p>Killed by ");
        plain_html(page, killers[i].name);
        text_append(page, " (%d)", killers[i].deaths);
    }
    text_append(page, "%s", map->deaths ? "</p>\n" : "");
    free(killers);
}

static void add_floor_play(Text *page, FloorPlay floor_play)
{
    const PlayedFloor *floor = floor_play.floor;
    text_append(page, "<p>");
    page_run_terms(page, floor_play.log->run);
    text_append(page, " &middot; %s at turn %d",
                floor->ending == ENDING_WON ? "cleared" : ENDING_NAMES[floor->ending], floor->turns);
    if (floor->fun || floor->hardness)
        text_append(page, " &middot; rated %s%s%s", FUN_NAMES[floor->fun],
                    floor->fun && floor->hardness ? ", " : "", HARDNESS_NAMES[floor->hardness]);
    text_append(page, " <span class=file>(");
    plain_html(page, floor_play.log->name);
    text_append(page, ")</span></p>\n");
}

static void add_figure(Text *page, const PlayedMap *map, int first_remark)
{
    text_append(page, "<figure>");
    add_title(page, map);
    page_map_picture(page, map, first_remark);
    add_killers(page, map);
    for (int i = 0; i < map->floor_play_count && i < MOST_NAMED_LOGS; i++)
        add_floor_play(page, map->floor_plays[i]);
    if (map->floor_play_count > MOST_NAMED_LOGS)
        text_append(page, "<p>and %d more</p>", map->floor_play_count - MOST_NAMED_LOGS);
    text_append(page, "</figure>");
}

static void add_noted_map(Text *page, const PlayedMap *map, int *number)
{
    text_append(page, "<div class=\"card noted\">");
    add_figure(page, map, *number);
    text_append(page, "<div>\n");
    for (const FloorPlay *floor_play = map->floor_plays;
         floor_play < map->floor_plays + map->floor_play_count; floor_play++)
        for (int i = 0; i < floor_play->log->run->remark_count; i++)
            if (floor_play_has_remark(*floor_play, &floor_play->log->run->remarks[i]))
                add_remark(page, floor_play->log, &floor_play->log->run->remarks[i], (*number)++);
    text_append(page, "</div></div>\n");
}

static void add_other_remarks(Text *page, const Report *report, const MapList *map_list, int first)
{
    int number = first;
    for (const ReportedLog *log = report->logs; log < report->logs + report->log_count; log++) {
        for (int i = 0; log->run && i < log->run->remark_count; i++) {
            if (map_list_shows(map_list, log->run, &log->run->remarks[i]))
                continue;
            if (number == first)
                text_append(page, "<h2>Notes on floors without a map</h2>\n<div class=pair>\n");
            add_remark(page, log, &log->run->remarks[i], number++);
        }
    }
    text_append(page, "%s", number > first ? "</div>\n" : "");
}

static void add_introduction(Text *page, const Report *report, const MapList *map_list)
{
    int shown_floors = 0;
    for (int i = 0; i < map_list->map_count; i++)
        shown_floors += map_list->maps[i].floor_play_count;
    text_append(page,
                "<h2 id=maps>Maps and notes</h2>\n<p>Levels with notes come first, then those that took the "
                "most lives. All plays of one level share its map. ");
    if (map_list->map_count < map_list->level_count) {
        text_append(page, "Shown: ");
        page_count(page, map_list->map_count, "level", "levels");
        text_append(page, ". Left out: ");
        page_count(page, map_list->level_count - map_list->map_count, "level", "levels");
        text_append(page, " (");
        page_count(page, report->floor_count - shown_floors, "floor", "floors");
        text_append(page, " played); report on fewer logs to see them. ");
    }
    text_append(page, "Point at a death for its cause; click a screenshot to enlarge it.</p>\n");
}

void page_maps(Text *page, const Report *report, const MapList *map_list)
{
    add_introduction(page, report, map_list);
    page_map_legend(page);
    int number = 1;
    int index = 0;
    for (; index < map_list->map_count && map_list->maps[index].remarks > 0; index++)
        add_noted_map(page, &map_list->maps[index], &number);
    text_append(page, "<div class=pair>\n");
    for (; index < map_list->map_count; index++) {
        text_append(page, "<div class=card>");
        add_figure(page, &map_list->maps[index], number);
        text_append(page, "</div>\n");
    }
    text_append(page, "</div>\n");
    add_other_remarks(page, report, map_list, number);
}
