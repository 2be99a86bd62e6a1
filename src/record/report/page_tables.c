/* The page's tables. Every bar stands beside its number. */
#include "base/memory.h"
#include "base/numbers.h"
#include "base/statistics.h"
#include "record/report/page.h"

#include <inttypes.h>

#define TABLE_END "</tbody></table></div>\n"
#define PERCENT_SCALE "<div class=scale><span>0%</span><span>&ensp;50%</span><span>100%</span></div>"
#define NO_FIGURE "<td class=muted>&ndash;</td>"

enum { MOST_DAMAGE_SOURCES = 12 };

static const char *const PLAYER_KIND_TITLES[PLAYER_KIND_COUNT] = {"Human results", "Bot results"};

static double mean(int64_t total, int count)
{
    return count ? (double)total / count : 0;
}

static void add_bar(Text *page, const char *kind, double value, double most)
{
    text_append(page, "<span class=\"bar %s\"><i style=\"width:%.0f%%\"></i></span>", kind,
                most > 0 ? 100 * value / most : 0);
}

static void add_group(Text *page, PlayerKind player_kind, int columns)
{
    text_append(page, "<tr class=group><th colspan=%d>%s</th></tr>\n", columns,
                PLAYER_KIND_TITLES[player_kind]);
}

static void begin_cohort(Text *page, const Summary *summary, int index, int columns)
{
    const PlayedRun *run = summary->cohorts[index].sample;
    if (index == 0 || player_kind_of(run) != player_kind_of(summary->cohorts[index - 1].sample))
        add_group(page, player_kind_of(run), columns);
    text_append(page, "<tr><th>");
    page_run_terms(page, run);
    text_append(page, "</th>");
}

static void add_win_rate(Text *page, int won, int decided)
{
    if (decided == 0) {
        text_append(page, NO_FIGURE NO_FIGURE "<td class=\"left muted\">none was won or lost</td>");
        return;
    }
    Interval interval = statistics_wilson(won, decided);
    double rate = 100 * mean(won, decided);
    text_append(page,
                "<td><b>%.0f%%</b></td><td>%.0f&ndash;%.0f%%</td><td><div class=interval>"
                "<i style=\"left:%.1f%%;width:%.1f%%\"></i><b style=\"left:%.1f%%\"></b></div></td>",
                rate, 100 * interval.low, 100 * interval.high, 100 * interval.low,
                100 * (interval.high - interval.low), rate);
}

void page_win_rates(Text *page, const Summary *summary)
{
    text_append(
        page,
        "<h2 id=wins>Win rates</h2>\n<p>Wins among the runs that were won or lost, with Wilson's 95%% "
        "confidence interval. Runs that were abandoned, stalled or are unfinished are not losses.</p>\n"
        "<div class=card><table><thead><tr><th>Player</th><th>Won</th><th>Lost</th><th>Win rate</th>"
        "<th>95%% interval</th><th>%s</th><th>Abandoned</th><th>Stalled</th><th>Unfinished</th></tr></thead>"
        "<tbody>\n",
        PERCENT_SCALE);
    for (int i = 0; i < summary->cohort_count; i++) {
        const int *endings = summary->cohorts[i].endings;
        begin_cohort(page, summary, i, 9);
        text_append(page, "<td>%d</td><td>%d</td>", endings[ENDING_WON], endings[ENDING_LOST]);
        add_win_rate(page, endings[ENDING_WON], endings[ENDING_WON] + endings[ENDING_LOST]);
        text_append(page, "<td>%d</td><td>%d</td><td>%d</td></tr>\n", endings[ENDING_ABANDONED],
                    endings[ENDING_STALLED], endings[ENDING_UNFINISHED]);
    }
    text_append(page, TABLE_END);
}

void page_depths(Text *page, const Summary *summary)
{
    text_append(page,
                "<h2 id=depths>Lives lost by depth</h2>\n<p>The mean for a floor. &ldquo;7 in 3&rdquo; is 7 "
                "lives lost in 3 floors played; only runs that got so far count at each depth.</p>\n"
                "<div class=card><table class=depths><thead><tr><th>Player</th>");
    double most = 0;
    for (int depth = 0; depth < summary->deepest; depth++) {
        text_append(page, "<th class=left>Depth %d</th>", depth + 1);
        for (int i = 0; i < summary->cohort_count; i++)
            most = fmax(most, mean(summary->cohorts[i].depths[depth].deaths,
                                   summary->cohorts[i].depths[depth].floors));
    }
    text_append(page, "</tr></thead><tbody>\n");
    for (int i = 0; i < summary->cohort_count; i++) {
        begin_cohort(page, summary, i, summary->deepest + 1);
        for (int depth = 0; depth < summary->deepest; depth++) {
            DepthFigures figures = summary->cohorts[i].depths[depth];
            if (figures.floors == 0) {
                text_append(page, NO_FIGURE);
                continue;
            }
            text_append(page, "<td>%.2f <small>%d in %d</small>", mean(figures.deaths, figures.floors),
                        figures.deaths, figures.floors);
            add_bar(page, "lives", mean(figures.deaths, figures.floors), most);
            text_append(page, "</td>");
        }
        text_append(page, "</tr>\n");
    }
    text_append(page, TABLE_END);
}

static void add_ratio(Text *page, int64_t total, int64_t count)
{
    if (count > 0)
        text_append(page, "<td>%.1f</td>", (double)total / (double)count);
    else
        text_append(page, NO_FIGURE);
}

static void add_fights(Text *page, const Cohort *cohort)
{
    const FightFigures *fights = &cohort->fights;
    text_append(page, "<td>%" PRId64 "</td>", fights->begun);
    add_ratio(page, cohort->cleared_fights, cohort->cleared);
    add_ratio(page, fights->turns, fights->ended);
    const int64_t counts[] = {fights->right_calls, fights->wrong_calls, fights->risen, fights->fled};
    for (int i = 0; i < COUNT_OF(counts); i++)
        text_append(page, "<td>%" PRId64 "</td>", counts[i]);
    const int64_t damages[] = {fights->terrain_damage, fights->crash_damage, fights->parting_damage};
    for (int i = 0; i < COUNT_OF(damages); i++)
        text_append(page, "<td>%.0f%%</td>", 100 * (double)damages[i] / fmax((double)cohort->damage, 1));
    text_append(page, "</tr>\n");
}

void page_fights(Text *page, const Summary *summary)
{
    enum { COLUMNS = 11 };
    text_append(
        page,
        "<h2 id=fights>Fights against warbands</h2>\n<p>Fights a floor are of the floors that were cleared, "
        "and turns a fight of the fights that the party lived through.</p>\n"
        "<div class=card><table><thead><tr><td colspan=4></td><th class=over colspan=2>Calls</th><td "
        "colspan=2></td>"
        "<th class=over colspan=3>Share of damage taken</th></tr><tr><th>Player</th><th>Fights</th>"
        "<th>Fights a floor</th><th>Turns a fight</th><th>Right</th><th>Wrong</th><th>Heroes who rose</th>"
        "<th>Monsters that fled</th><th>Terrain</th><th>Crashes</th><th>Parting "
        "blows</th></tr></thead><tbody>\n");
    PlayerKind group = PLAYER_KIND_COUNT;
    for (const Cohort *cohort = summary->cohorts; cohort < summary->cohorts + summary->cohort_count;
         cohort++) {
        if (cohort->fights.begun == 0)
            continue;
        if (group != player_kind_of(cohort->sample))
            add_group(page, group = player_kind_of(cohort->sample), COLUMNS);
        text_append(page, "<tr><th>");
        page_run_terms(page, cohort->sample);
        text_append(page, "</th>");
        add_fights(page, cohort);
    }
    text_append(page, TABLE_END);
}

static void add_choice(Text *page, const ChoiceFigures *row, int runs, bool is_offered)
{
    text_append(page, "<tr><th><b>");
    plain_html(page, row->name);
    text_append(page, "</b></th>");
    if (is_offered)
        text_append(page, "<td>%d</td>", row->offered);
    text_append(page, "<td>%d</td><td>%.0f%%", row->runs, 100 * mean(row->runs, runs));
    add_bar(page, "turns", row->runs, runs);
    text_append(page, "</td>");
    add_ratio(page, row->depths, row->runs);
    text_append(page, "<td>%d</td><td>%d</td>", row->won, row->lost);
    add_win_rate(page, row->won, row->won + row->lost);
    text_append(page, "</tr>\n");
}

static void add_choices(Text *page, const Summary *summary, const ChoiceTable *tables, bool are_relics)
{
    if (tables[BY_HUMANS].count + tables[BY_BOTS].count == 0)
        return;
    text_append(page,
                "<div class=card><table><thead><tr>%s<th>Taken in</th><th>Share of runs</th>"
                "<th>Mean last floor</th><th>Won</th><th>Lost</th><th>Win rate</th><th>95%% interval</th>"
                "<th>%s</th></tr></thead><tbody>\n",
                are_relics ? "<th>Relic</th><th>Offered in</th>" : "<th>Class</th>", PERCENT_SCALE);
    for (PlayerKind player_kind = BY_HUMANS; player_kind < PLAYER_KIND_COUNT; player_kind++) {
        if (tables[player_kind].count > 0)
            add_group(page, player_kind, 9 + are_relics);
        for (int i = 0; i < tables[player_kind].count; i++)
            add_choice(page, &tables[player_kind].rows[i], summary->runs_with_builds[player_kind],
                       are_relics);
    }
    text_append(page, TABLE_END);
}

void page_builds(Text *page, const Summary *summary)
{
    text_append(
        page, "<h2 id=builds>Classes and relics</h2>\n<p>The runs that had each, and how they ended. All "
              "difficulties and ranks are counted together. A run that lasts takes more relics, so compare a "
              "relic with other relics, and not with the win rates above.</p>\n");
    add_choices(page, summary, summary->classes, false);
    add_choices(page, summary, summary->relics, true);
}

static void begin_recipe(Text *page, const RecipeFigures *recipe)
{
    text_append(page, "<tr><th><b>");
    page_recipe_name(page, recipe->name);
    text_append(page, "</b></th>");
}

static void add_play(Text *page, const PlayFigures *play, double most_turns, double most_deaths)
{
    text_append(page, "<td>%d</td><td>%.1f</td><td>%d</td>", play->floors, mean(play->depths, play->floors),
                play->cleared);
    text_append(page, play->cleared ? "<td>%.0f" : "<td>&ndash;", mean(play->cleared_turns, play->cleared));
    add_bar(page, "turns", mean(play->cleared_turns, play->cleared), most_turns);
    text_append(page, "</td><td>%.2f", mean(play->deaths, play->floors));
    add_bar(page, "lives", mean(play->deaths, play->floors), most_deaths);
    text_append(page, "</td><td>%.0f</td><td>%d</td></tr>\n", mean(play->damage, play->floors), play->lost);
}

void page_recipes(Text *page, const Summary *summary)
{
    text_append(
        page,
        "<h2 id=recipes>Recipes: length and danger</h2>\n<p>Deeper floors are harder and players differ, "
        "so compare recipes that were met at like depths by like players.</p>\n"
        "<div class=card><table><thead><tr><th>Recipe or level</th><th>Floors played</th><th>Mean depth</th>"
        "<th>Cleared</th><th>Mean turns to clear</th><th>Lives lost a floor</th>"
        "<th>Damage taken a floor</th><th>Runs lost here</th></tr></thead><tbody>\n");
    double most_turns = 0;
    double most_deaths = 0;
    for (int i = 0; i < summary->recipe_count * PLAYER_KIND_COUNT; i++) {
        const PlayFigures *play = &summary->recipes[i / PLAYER_KIND_COUNT].play[i % PLAYER_KIND_COUNT];
        most_turns = fmax(most_turns, mean(play->cleared_turns, play->cleared));
        most_deaths = fmax(most_deaths, mean(play->deaths, play->floors));
    }
    for (PlayerKind player_kind = BY_HUMANS; player_kind < PLAYER_KIND_COUNT; player_kind++) {
        if (summary->runs[player_kind] > 0)
            add_group(page, player_kind, 8);
        for (int i = 0; i < summary->recipe_count; i++) {
            if (summary->recipes[i].play[player_kind].floors == 0)
                continue;
            begin_recipe(page, &summary->recipes[i]);
            add_play(page, &summary->recipes[i].play[player_kind], most_turns, most_deaths);
        }
    }
    text_append(page, TABLE_END);
}

static void add_ratings(Text *page, const RecipeFigures *recipe, const RatingFigures *ratings)
{
    if (ratings->floors == 0)
        return;
    begin_recipe(page, recipe);
    text_append(page, "<td class=left>%s</td><td>%d</td>", ratings == &recipe->blind ? "blind" : "not blind",
                ratings->floors);
    for (int i = 0; i < 2 * RATING_STEPS; i++) {
        int votes = (i < RATING_STEPS ? ratings->fun : ratings->hardness)[i % RATING_STEPS + 1];
        text_append(page, "<td>%d", votes);
        add_bar(page, i < RATING_STEPS ? "votes" : "hardness", votes, ratings->floors);
        text_append(page, "</td>");
    }
    text_append(page, "</tr>\n");
}

void page_ratings(Text *page, const Summary *summary)
{
    text_append(page, "<h2 id=ratings>Recipes: ratings</h2>\n");
    if (summary->ratings == 0) {
        text_append(page, "<p>No floor was rated.</p>\n");
        return;
    }
    text_append(page, "<p>How many floors got each answer. A blind player was not told the recipe.</p>\n"
                      "<div class=card><table><thead><tr><td colspan=3></td><th class=over colspan=3>Fun</th>"
                      "<th class=over colspan=3>Difficulty</th></tr><tr><th>Recipe or level</th><th "
                      "class=left>Rated</th><th>Floors</th>");
    for (int i = 0; i < 2 * RATING_STEPS; i++)
        text_append(page, "<th>%s</th>",
                    (i < RATING_STEPS ? FUN_NAMES : HARDNESS_NAMES)[i % RATING_STEPS + 1]);
    text_append(page, "</tr></thead><tbody>\n");
    for (int i = 0; i < summary->recipe_count; i++) {
        add_ratings(page, &summary->recipes[i], &summary->recipes[i].blind);
        add_ratings(page, &summary->recipes[i], &summary->recipes[i].sighted);
    }
    text_append(page, TABLE_END);
}

static void add_damage_sources(Text *page, const char *title, const DamageSource *damage_sources, int count)
{
    text_append(page,
                "<div class=card><h3>%s</h3><table><thead><tr><th>Species</th><th>Lives taken</th>"
                "<th>Floors</th><th>Lives a floor</th><th>Damage</th></tr></thead><tbody>\n",
                title);
    int other_deaths = 0;
    for (int i = MOST_DAMAGE_SOURCES; i < count; i++)
        other_deaths += damage_sources[i].deaths;
    for (const DamageSource *damage_source = damage_sources;
         damage_source < damage_sources + int_min(count, MOST_DAMAGE_SOURCES); damage_source++) {
        text_append(page, "<tr><th><b>");
        plain_html(page, damage_source->name);
        text_append(page, "</b></th><td>%d", damage_source->deaths);
        add_bar(page, "lives", damage_source->deaths, damage_sources[0].deaths);
        if (damage_source->floors > 0)
            text_append(page, "</td><td>%d</td><td>%.2f</td>", damage_source->floors,
                        mean(damage_source->deaths, damage_source->floors));
        else
            text_append(page, "</td>" NO_FIGURE NO_FIGURE);
        text_append(page, "<td>%" PRId64 "</td></tr>\n", damage_source->damage);
    }
    if (count > MOST_DAMAGE_SOURCES) {
        text_append(page, "<tr><th class=muted colspan=5>");
        page_count(page, count - MOST_DAMAGE_SOURCES, "other", "others");
        text_append(page, " took ");
        page_count(page, other_deaths, "life", "lives");
        text_append(page, ".</th></tr>\n");
    }
    text_append(page, TABLE_END);
}

void page_species(Text *page, const Summary *summary)
{
    text_append(page,
                "<h2 id=species>The deadliest species</h2>\n<p>By the lives that they took. Floors are the "
                "floors played on which the species stood, met or not.</p>\n<div class=pair>\n");
    for (PlayerKind player_kind = BY_HUMANS; player_kind < PLAYER_KIND_COUNT; player_kind++)
        if (summary->damage_source_counts[player_kind] > 0)
            add_damage_sources(page, PLAYER_KIND_TITLES[player_kind], summary->damage_sources[player_kind],
                               summary->damage_source_counts[player_kind]);
    text_append(page, "</div>\n");
}
