/* The frame of the HTML page. */
#include "record/report/page.h"

static void add_number(Text *page, int number)
{
    if (number >= 1000)
        add_number(page, number / 1000);
    text_append(page, number >= 1000 ? ",%03d" : "%d", number % 1000);
}

void page_count(Text *page, int count, const char *one, const char *many)
{
    add_number(page, count);
    text_append(page, " %s", count == 1 ? one : many);
}

void page_recipe_name(Text *page, const char *name)
{
    plain_html(page, name[0] ? name : "(no recipe)");
}

void page_run_terms(Text *page, const PlayedRun *run)
{
    text_append(page, "<b>");
    plain_html(page, run->player);
    text_append(page, "%s</b> <span class=muted>", played_run_is_human(run) ? "" : " bot");
    plain_html(page, run->mode);
    text_append(page, ", ");
    plain_html(page, run->difficulty);
    if (run->party.rank)
        text_append(page, ", rank %d", run->party.rank);
    const char *name = played_run_level_name(run);
    text_append(page, "%s", name[0] ? ", " : "");
    plain_html(page, name);
    if (name[0] || played_run_first_depth(run) > 1)
        text_append(page, ", depth %d", played_run_first_depth(run));
    text_append(page, "</span>%s%s", run->is_unranked ? " <span class=tag>unranked</span>" : "",
                run->began_midway ? " <span class=tag>begun midway</span>" : "");
}

static void add_total(Text *page, int count, const char *one, const char *many)
{
    text_append(page, "<li><b>");
    add_number(page, count);
    text_append(page, "</b> %s</li>", count == 1 ? one : many);
}

static int count_troubles(const Report *report)
{
    int count = 0;
    for (int i = 0; i < report->log_count; i++)
        count += report->logs[i].trouble != NULL;
    return count;
}

static bool has_builds(const Summary *summary)
{
    return summary->runs_with_builds[BY_HUMANS] || summary->runs_with_builds[BY_BOTS];
}

static void add_header(Text *page, const Report *report, const Summary *summary)
{
    text_append(page, "<header><h1>Evodelve <span>playtest report</span></h1>\n<ul class=totals>");
    add_total(page, summary->runs[BY_HUMANS], "human run", "human runs");
    add_total(page, summary->runs[BY_BOTS], "bot run", "bot runs");
    add_total(page, summary->unfinished, "unfinished", "unfinished");
    add_total(page, summary->unranked, "unranked", "unranked");
    add_total(page, report->floor_count, "floor played", "floors played");
    add_total(page, summary->remarks, "note", "notes");
    add_total(page, summary->ratings, "rating", "ratings");
    text_append(page, "</ul>\n");
    if (count_troubles(report) > 0) {
        text_append(page, "<p class=warning>Warning: <a href=\"#files\">");
        page_count(page, count_troubles(report), "file", "files");
        text_append(page, "</a> could not be read in full.</p>\n");
    }
    text_append(page,
                "</header>\n<nav><a href=\"#wins\">Win rates</a><a href=\"#depths\">Lives lost</a>%s%s"
                "<a href=\"#recipes\">Recipes</a><a href=\"#ratings\">Ratings</a>"
                "<a href=\"#ranges\">Expressive range</a><a href=\"#species\">Species</a>"
                "<a href=\"#maps\">Maps and notes</a></nav>\n",
                summary->has_fights ? "<a href=\"#fights\">Fights</a>" : "",
                has_builds(summary) ? "<a href=\"#builds\">Classes and relics</a>" : "");
}

static void add_troubles(Text *page, const Report *report)
{
    if (count_troubles(report) == 0)
        return;
    text_append(page, "<h2 id=files>Files not read in full</h2>\n<ul class=files>\n");
    for (int i = 0; i < report->log_count; i++) {
        const ReportedLog *log = &report->logs[i];
        if (!log->trouble)
            continue;
        text_append(page, "<li><b>");
        plain_html(page, log->name);
        text_append(page, "</b> <span class=tag>%s</span> ", log->run ? "partly read" : "left out");
        plain_html(page, log->trouble);
        text_append(page, "</li>\n");
    }
    text_append(page, "</ul>\n");
}

Text report_page(const Report *report, int threads)
{
    Text page = {0};
    text_append(&page, "<!DOCTYPE html>\n<html lang=en><head><meta charset=utf-8>\n"
                       "<meta http-equiv=Content-Security-Policy "
                       "content=\"default-src 'none'; img-src data:; style-src 'unsafe-inline'\">\n"
                       "<meta name=viewport content=\"width=device-width, initial-scale=1\">\n"
                       "<meta name=generator content=\"Evodelve " EVODELVE_VERSION "\">\n"
                       "<title>Evodelve playtest report</title>\n");
    page_style(&page);
    text_append(&page, "</head><body>\n");
    Summary summary = summary_of(report);
    add_header(&page, report, &summary);
    text_append(&page, "<main>\n");
    page_win_rates(&page, &summary);
    page_depths(&page, &summary);
    if (summary.has_fights)
        page_fights(&page, &summary);
    if (has_builds(&summary))
        page_builds(&page, &summary);
    page_recipes(&page, &summary);
    page_ratings(&page, &summary);
    page_ranges(&page, &summary);
    page_species(&page, &summary);
    summary_free(&summary);
    MapList map_list = map_list_of(report, threads);
    page_maps(&page, report, &map_list);
    map_list_free(&map_list);
    add_troubles(&page, report);
    text_append(&page, "</main></body></html>\n");
    return page;
}
