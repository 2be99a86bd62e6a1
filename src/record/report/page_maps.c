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
    const PlayedFloor *floor = map->visits->floor;
    text_append(page, "<h3>");
    page_recipe_name(page, floor->recipe);
    text_append(page, ", depth %d <small>&middot; ", floor->depth);
    page_count(page, map->deaths, "life", "lives");
    text_append(page, " lost");
    if (map->visit_count > 1) {
        int humans = 0;
        for (int i = 0; i < map->visit_count; i++)
            humans += played_run_is_human(map->visits[i].log->run);
        text_append(page, " in %d plays", map->visit_count);
        if (humans > 0 && humans < map->visit_count)
            text_append(page, ", %d of them by bots", map->visit_count - humans);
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
    for (const Visit *visit = map->visits; visit < map->visits + map->visit_count; visit++) {
        for (int i = 0; i < visit->floor->death_count; i++) {
            const char *name = played_run_culprit(visit->log->run, visit->floor->deaths[i].cause)->name;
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

static void add_visit(Text *page, Visit visit)
{
    const PlayedFloor *floor = visit.floor;
    text_append(page, "<p>");
    page_run_terms(page, visit.log->run);
    text_append(page, " &middot; %s at turn %d",
                floor->ending == ENDING_WON ? "cleared" : ENDING_NAMES[floor->ending], floor->turns);
    if (floor->fun || floor->hardness)
        text_append(page, " &middot; rated %s%s%s", FUN_NAMES[floor->fun],
                    floor->fun && floor->hardness ? ", " : "", HARDNESS_NAMES[floor->hardness]);
    text_append(page, " <span class=file>(");
    plain_html(page, visit.log->name);
    text_append(page, ")</span></p>\n");
}

static void add_figure(Text *page, const PlayedMap *map, int first_remark)
{
    text_append(page, "<figure>");
    add_title(page, map);
    page_map_picture(page, map, first_remark);
    add_killers(page, map);
    for (int i = 0; i < map->visit_count && i < MOST_NAMED_LOGS; i++)
        add_visit(page, map->visits[i]);
    if (map->visit_count > MOST_NAMED_LOGS)
        text_append(page, "<p>and %d more</p>", map->visit_count - MOST_NAMED_LOGS);
    text_append(page, "</figure>");
}

static void add_noted_map(Text *page, const PlayedMap *map, int *number)
{
    text_append(page, "<div class=\"card noted\">");
    add_figure(page, map, *number);
    text_append(page, "<div>\n");
    for (const Visit *visit = map->visits; visit < map->visits + map->visit_count; visit++)
        for (int i = 0; i < visit->log->run->remark_count; i++)
            if (visit_has_remark(*visit, &visit->log->run->remarks[i]))
                add_remark(page, visit->log, &visit->log->run->remarks[i], (*number)++);
    text_append(page, "</div></div>\n");
}

static void add_other_remarks(Text *page, const Report *report, const Atlas *atlas, int first)
{
    int number = first;
    for (const ReportedLog *log = report->logs; log < report->logs + report->log_count; log++) {
        for (int i = 0; log->run && i < log->run->remark_count; i++) {
            if (atlas_shows(atlas, log->run, &log->run->remarks[i]))
                continue;
            if (number == first)
                text_append(page, "<h2>Notes on floors without a map</h2>\n<div class=pair>\n");
            add_remark(page, log, &log->run->remarks[i], number++);
        }
    }
    text_append(page, "%s", number > first ? "</div>\n" : "");
}

static void add_introduction(Text *page, const Report *report, const Atlas *atlas)
{
    int shown_floors = 0;
    for (int i = 0; i < atlas->map_count; i++)
        shown_floors += atlas->maps[i].visit_count;
    text_append(page,
                "<h2 id=maps>Maps and notes</h2>\n<p>Levels with notes come first, then those that took the "
                "most lives. All plays of one level share its map. ");
    if (atlas->map_count < atlas->level_count) {
        text_append(page, "Shown: ");
        page_count(page, atlas->map_count, "level", "levels");
        text_append(page, ". Left out: ");
        page_count(page, atlas->level_count - atlas->map_count, "level", "levels");
        text_append(page, " (");
        page_count(page, report->floor_count - shown_floors, "floor", "floors");
        text_append(page, " played); report on fewer logs to see them. ");
    }
    text_append(page, "Point at a death for its cause; click a screenshot to enlarge it.</p>\n");
}

void page_maps(Text *page, const Report *report, const Atlas *atlas)
{
    add_introduction(page, report, atlas);
    page_map_legend(page);
    int number = 1;
    int index = 0;
    for (; index < atlas->map_count && atlas->maps[index].remarks > 0; index++)
        add_noted_map(page, &atlas->maps[index], &number);
    text_append(page, "<div class=pair>\n");
    for (; index < atlas->map_count; index++) {
        text_append(page, "<div class=card>");
        add_figure(page, &atlas->maps[index], number);
        text_append(page, "</div>\n");
    }
    text_append(page, "</div>\n");
    add_other_remarks(page, report, atlas, number);
}
