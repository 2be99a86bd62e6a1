#include "ui/bench/bench.h"

#include "base/memory.h"
#include "base/seed.h"
#include "studio/edit.h"
#include "studio/shelf.h"
#include "ui/theatre.h"

#include <stdarg.h>
#include <stdio.h>

static const float NEWS_TIME = 4;
static const float ERROR_TIME = 12;

const Screen BENCH_SCREEN = {.draw = bench_draw, .input = bench_input, .drags = true};

void bench_say(Bench *bench, const char *format, ...)
{
    char text[2 * sizeof bench->message.message];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(text, sizeof text, format, arguments);
    va_end(arguments);
    error_set(&bench->message, "%s", text);
    bench->message_colour = COLOUR_GOOD;
    bench->message_left = NEWS_TIME;
}

bool bench_expect(Bench *bench, bool succeeded, const Error *error)
{
    if (succeeded)
        return true;
    bench->message = *error;
    bench->message_colour = COLOUR_DANGER;
    bench->message_left = ERROR_TIME;
    app_sound(bench->app, SOUND_ALERT);
    return false;
}

static bool set_up(App *app)
{
    Error error;
    Studio *studio = studio_new(app->folders.data, DEFAULT_RECIPE, seed_fresh(), &error);
    if (!studio) {
        app_notify(app, "The workbench could not be opened", &error);
        return false;
    }
    Bench *bench = app->bench = memory_new(1, sizeof *bench);
    bench->app = app;
    bench->studio = studio;
    bench->persona = PERSONA_TACTICIAN;
    bench->axes[0] = AXIS_ROOMS;
    bench->axes[1] = AXIS_LOOPS;

    text_print(bench->name, sizeof bench->name, "untitled");
    return true;
}

static void end_tryout(Bench *bench)
{
    const View *view = &bench->app->play->view;
    FloorStory story = campaign_totals(&view->campaign);
    Words deaths = words_for_count(story.deaths, "hero", "heroes");
    if (view->tiles && view->outcome != OUTCOME_PLAYING)
        bench_say(bench, "%s on turn %d, with %s lost.",
                  view->outcome == OUTCOME_LOST ? "Defeated" : "You took the orb", view->turn, deaths.text);
    app_close_run(bench->app);
}

static void bring_floor(Bench *bench, const LiveRun *live)
{
    const Page *page = album_page(&bench->studio->album);
    const Level *level = live->run->level;
    if (!level || (page && cJSON_Compare(page_level(page)->origin, level->origin, true)))
        return;
    if (live->label.recipe[0])
        studio_load_recipe(bench->studio, live->label.recipe, NULL);
    studio_adopt(bench->studio, level_clone(level));
}

void bench_open(App *app)
{
    if (!app->bench && !set_up(app))
        return;
    Bench *bench = app->bench;
    theatre_close(app);
    if (app->play && app->play->live->is_tryout)
        end_tryout(bench);
    else if (app->play && app->play->live->design)
        bring_floor(bench, app->play->live);
    if (!bench->studio->sketch && bench->studio->work == WORK_NONE)
        bench_remake(bench, STAGE_LAYOUT, 0);
    app_show(app, &BENCH_SCREEN);
}

void bench_open_dropped(App *app, const char *path)
{
    bench_open(app);
    if (app->bench)
        files_open(app->bench, path);
}

void bench_leave(Bench *bench)
{
    tools_release(bench);
    studio_cancel(bench->studio);
    if (bench->app->play)
        app_show(bench->app, &PLAY_SCREEN);
    else
        app_show_title(bench->app);
}

void bench_free(Bench *bench)
{
    if (!bench)
        return;
    Error error;
    if (!shelf_rescue(bench->app->folders.user_folder, &bench->studio->album, &error))
        fprintf(stderr, "evodelve: %s\n", error.message);
    studio_free(bench->studio);
    level_free(bench->toolbox.base);
    rule_book_free(bench->book);
    free(bench);
}

bool bench_advance(Bench *bench, float seconds)
{
    Studio *studio = bench->studio;
    bool moving = studio_advance(studio, seconds) || bench->terrain_is_behind;
    if (bench->reloads_seen != studio->reloads && studio_data_fault(studio))
        fprintf(stderr, "evodelve: %s\n", studio_data_fault(studio));
    else if (bench->reloads_seen != studio->reloads)
        bench_say(bench, "The data files were read again.");
    bench->reloads_seen = studio->reloads;
    bool was_shown = bench->message_left > 0;
    bench->message_left -= was_shown ? seconds : 0;
    return moving || (was_shown && bench->message_left <= 0);
}

static Wish wish_for(Bench *bench, StageKind first, int gesture)
{
    tools_release(bench);
    if (bench->tab == TAB_GALLERY || bench->tab == TAB_GRAMMAR) /* they would hide the level */
        bench_show_tab(bench, TAB_RECIPE);
    return (Wish){first, bench->tab == TAB_WATCH, gesture};
}

void bench_regenerate(Bench *bench, StageKind first, int gesture)
{
    if (bench)
        studio_regenerate(bench->studio, wish_for(bench, first, gesture));
}

void bench_remake(Bench *bench, StageKind first, int gesture)
{
    studio_wish(bench->studio, wish_for(bench, first, gesture));
}

void bench_show_tab(Bench *bench, Tab tab)
{
    Studio *studio = bench->studio;
    tools_release(bench);
    if (tab != TAB_WATCH && studio->work == WORK_WATCHED_LEVEL)
        studio_wish(studio, (Wish){.first = studio->granted.first});
    bench->tab = tab;
    bench->picks_start = false;
    bench->controls.scroll = 0;
    bench->book_age = -1;
}

void bench_play(Bench *bench, const Point *from)
{
    Studio *studio = bench->studio;
    Error error;
    if (!bench_expect(bench, studio_can_play(studio, &error), &error))
        return;
    const Page *page = album_page(&studio->album);
    Level *level = level_clone(page_level(page));
    Tryout tryout = {&studio->rules, studio->recipe, level,
                     sketch_party(&studio->rules, level, page->makings.seed, page->makings.depth, 0)};
    if (bench_expect(bench,
                     (!from || edit_begin_at(level, *from, &error)) &&
                         app_start_tryout(bench->app, &tryout, &error),
                     &error)) {
        studio_cancel(studio);
        bench->picks_start = false;
        KeyLabel key = ui_key_label(&bench->app->ui, ACTION_DESIGNER);
        play_toast(bench->app->play, COLOUR_GOLD, (Artwork){"icons", "sliders"},
                   words("%s returns to the workbench.", key.text));
    }
    level_free(level);
}
